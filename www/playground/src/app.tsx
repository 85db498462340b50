import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ExportButtons } from './analyse/export.js';
import { Analyse } from './analyse/index.js';
import { Embed } from './embed.js';
import { Learn } from './learn/index.js';
import logo from './logo.svg';
import { Race } from './race/index.js';
import { addressOf } from './state/address.js';
import { openFiles } from './state/intake.js';
import { VIEWS, type View } from './state/link.js';
import { openText } from './state/opening.js';
import { linkProblem, view } from './state/store.js';
import { Streets, StreetsExport } from './streets/index.js';
import { openStreetFiles } from './streets/state.js';
import { toggleTheme } from './theme.js';
import { IconButton } from './ui/icon.js';
import { Toast } from './ui/toast.js';

/** Opens a file dropped anywhere, or anything pasted outside a field. */
function Intake(): JSX.Element | null {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const take = (event: Event, data: DataTransfer | null): void => {
      const [files, text] = [[...(data?.files ?? [])], data?.getData('text/plain').trim()];
      // A spreadsheet puts a picture of the cells on the clipboard beside their text.
      if (text?.includes('\n') && event.type === 'paste') {
        view.value = 'analyse';
        void openText(text);
      } else if (files.length === 0) return;
      else if (view.value === 'streets') openStreetFiles(files);
      else void openFiles(files);
      event.preventDefault();
    };
    addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    });
    addEventListener('dragleave', (event) => event.relatedTarget === null && setDragging(false));
    addEventListener('drop', (event) => {
      setDragging(false);
      take(event, event.dataTransfer);
    });
    addEventListener('paste', (event) => {
      if (!(event.target as Element).closest?.('input, textarea, dialog')) take(event, event.clipboardData);
    });
  }, []);
  return dragging ? <div class="drop">Drop your files to score them</div> : null;
}

export function App(): JSX.Element {
  const current = view.value;
  return (
    <div class="shell">
      <header class="masthead">
        <h1>
          <img src={logo} alt="" width="26" height="26" /> Betweenness
        </h1>
        <nav aria-label="Views">
          {(Object.keys(VIEWS) as View[]).map((name) => (
            <a key={name} href={addressOf(name)} aria-current={name === current ? 'page' : undefined}>
              {VIEWS[name]}
            </a>
          ))}
        </nav>
        <div class="row">
          <IconButton plain icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
          {current === 'analyse' && <ExportButtons />}
          {current === 'streets' && <StreetsExport />}
        </div>
      </header>
      {linkProblem.value && (
        <div class="notice banner" role="alert">
          {linkProblem}
          <IconButton plain icon="close" label="Dismiss" onClick={() => (linkProblem.value = undefined)} />
        </div>
      )}
      {/* Hidden rather than removed, so that it keeps its layout and its place. */}
      <main hidden={current !== 'analyse'}>
        <Analyse />
      </main>
      {current !== 'analyse' && (
        <main>
          {current === 'streets' && <Streets />}
          {current === 'learn' && <Learn />}
          {current === 'race' && <Race />}
          {current === 'embed' && <Embed />}
        </main>
      )}
      <Intake />
      <Toast />
    </div>
  );
}
