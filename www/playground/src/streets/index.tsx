/** The Streets view and its export button, whose code loads when the view first shows. */
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ErrorNotice } from '../ui/fields.js';
import { messageOf } from '../ui/format.js';

const parts = signal<typeof import('./view.js') | null>(null);
const failure = signal('');

export function Streets(): JSX.Element {
  useEffect(() => {
    import('./view.js').then(
      (loaded) => (parts.value = loaded),
      (error) => (failure.value = `Could not load this view (${messageOf(error)}). Reload the page.`),
    );
  }, []);
  const View = parts.value?.View;
  return View ? <View /> : <ErrorNotice>{failure.value}</ErrorNotice>;
}

export function StreetsExport(): JSX.Element | null {
  const Export = parts.value?.Export;
  return Export ? <Export /> : null;
}
