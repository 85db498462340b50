import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { exportName, javascript } from '../state/code.js';
import { baseName, origin } from '../state/opening.js';
import { scoring } from '../state/scoring.js';
import { type Scored, scored } from '../state/store.js';
import { CodeBlock } from '../ui/code-block.js';
import { Dialog } from '../ui/dialog.js';
import { Icon } from '../ui/icon.js';
import { copy, toast } from '../ui/toast.js';
import { edgeTable, graphFile, hasLabels, nodeTable } from './export-data.js';
import { Item, save } from './export-item.js';
import { SizeDialog, savePage, savePng, saveSvg } from './export-picture.js';

function Menu({ now, onChooseSize }: { now: Scored; onChooseSize(): void }): JSX.Element {
  const saving = (ending: string, write: () => string) => () =>
    save(`${baseName()}-${ending}`, async () => write());
  const lacksEdges = !now.result.edgeScores;
  return (
    <div id="export" class="menu" popover="auto">
      <Item what="Node scores" kind="CSV" onClick={saving('betweenness.csv', () => nodeTable(now))} />
      <Item
        what="Edge scores"
        kind="CSV"
        disabled={lacksEdges}
        onClick={saving('edge-betweenness.csv', () => edgeTable(now))}
      />
      {hasLabels(now) && (
        <Item
          what="Edges by name"
          kind="CSV"
          disabled={lacksEdges}
          onClick={saving('named-edge-betweenness.csv', () => edgeTable(now, true))}
        />
      )}
      <Item
        what="Scored graph"
        kind="GraphML"
        onClick={() => save(exportName(), async () => graphFile(now, 'graphml'))}
      />
      <Item
        what="Scored graph"
        kind="GEXF"
        onClick={saving('betweenness.gexf', () => graphFile(now, 'gexf'))}
      />
      <Item what="Picture" kind="SVG" onClick={() => saveSvg()} />
      <Item what="Picture" kind="PNG" onClick={() => savePng()} />
      <Item what="Picture" kind="at a chosen size…" onClick={onChooseSize} />
      <Item what="Interactive page" kind="HTML" onClick={() => savePage()} />
      <Item
        what="Copy link"
        kind={origin.value?.sample ? 'sample and options' : 'options only'}
        onClick={async () => toast(await copy(location.href))}
      />
    </div>
  );
}

export function ExportButtons(): JSX.Element {
  const [dialog, setDialog] = useState<'code' | 'size'>();
  const close = (): void => setDialog(undefined);
  const now = scoring.progress.value ? null : scored.value;
  return (
    <>
      <button type="button" class="plain" aria-label="Copy code" onClick={() => setDialog('code')}>
        <Icon name="code" /> <span class="wide-only">Copy code</span>
      </button>
      <button type="button" popovertarget="export" disabled={!now}>
        <Icon name="save" /> Export
      </button>
      {now && <Menu now={now} onChooseSize={() => setDialog('size')} />}
      {dialog === 'size' && <SizeDialog onClose={close} />}
      {dialog === 'code' && (
        <Dialog title="The same scores in code" onClose={close}>
          <p>
            After <code>npm install betweenness-wasm</code>, save this as <code>score.mjs</code> and run it
            with Node.
          </p>
          <CodeBlock name="to the clipboard" code={javascript()} />
        </Dialog>
      )}
    </>
  );
}
