import './streets.css';
import type { JSX } from 'preact';
import { names, opened } from './opening.js';
import { OptionsPanel } from './options.js';
import { Picture } from './picture.js';
import { ResultsPanel } from './results.js';
import { SourcePanel } from './source.js';

export { Export } from './export.js';

export function View(): JSX.Element {
  return (
    <div class="analyse streets">
      <div class="sidebar">
        <SourcePanel />
        {opened.value && <OptionsPanel streets={opened.value.streets} />}
      </div>
      <Picture />
      {names.value && <ResultsPanel names={names.value} />}
    </div>
  );
}
