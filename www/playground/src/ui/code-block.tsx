import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { copy } from './toast.js';

/** Code with a button that copies it. `name` completes the button's label. */
export function CodeBlock({ name, code }: { name: string; code: string }): JSX.Element {
  const [outcome, setOutcome] = useState({ code: '', text: '' });
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <pre tabIndex={0}>{code}</pre>
      <div class="row">
        <button type="button" onClick={async () => setOutcome({ code, text: await copy(code) })}>
          Copy {name}
        </button>
        <span class="quiet" role="status">
          {outcome.code === code && outcome.text}
        </span>
      </div>
    </>
  );
}
