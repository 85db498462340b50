import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { opened, version } from '../state/store.js';
import { keepFocus } from '../ui/focus.js';
import { FilterPanel } from './filter.js';
import { LookPanel } from './look.js';
import { OptionsPanel } from './options.js';
import { Picture } from './picture.js';
import { ResultsPanel } from './results.js';
import { SourceDetails, SourcePanel } from './source.js';

export function Analyse(): JSX.Element {
  const [current, whole] = [version.value, opened.value];
  useEffect(keepFocus, []);
  return (
    <div class="analyse">
      <div class="sidebar">
        <SourcePanel />
        <SourceDetails />
        {current && whole && (
          <section class="shaping stack" aria-label="Colours, labels and filters">
            <LookPanel network={current.network} />
            <FilterPanel whole={whole} />
          </section>
        )}
        {current && <OptionsPanel network={current.network} />}
      </div>
      <Picture />
      {current && <ResultsPanel current={current} />}
    </div>
  );
}
