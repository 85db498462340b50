/** What every menu of exports is made of. */
import type { JSX } from 'preact';
import { messageOf } from '../ui/format.js';
import { toast } from '../ui/toast.js';

export async function save(name: string, make: () => Promise<BlobPart>): Promise<void> {
  try {
    const url = URL.createObjectURL(new Blob([await make()]));
    Object.assign(document.createElement('a'), { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
  } catch (error) {
    toast(`Could not export it: ${messageOf(error)}`);
  }
}

interface ItemProps {
  what: string;
  kind: string;
  /** The id of the menu, which a click closes. */
  menu?: string;
  onClick(): void;
  disabled?: boolean;
}

export function Item({ what, kind, menu = 'export', ...rest }: ItemProps): JSX.Element {
  return (
    <button type="button" class="plain" popovertarget={menu} popovertargetaction="hide" {...rest}>
      {what} <span class="quiet">{kind}</span>
    </button>
  );
}
