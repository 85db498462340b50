import { type WriteOptions, writeScores } from 'betweenness-wasm';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { javascript } from '../state/code.js';
import { distinctNames } from '../state/network.js';
import { baseName, origin } from '../state/opening.js';
import { scoring } from '../state/scoring.js';
import { type Scored, scored } from '../state/store.js';
import { CodeBlock } from '../ui/code-block.js';
import { Dialog } from '../ui/dialog.js';
import { Icon } from '../ui/icon.js';
import { copy, toast } from '../ui/toast.js';
import { Item, save } from './export-item.js';
import { picture } from './picture.js';

/** The layout goes with the graph, so that it looks the same in the next program. */
function writeGraph({ network, result }: Scored, format: 'graphml' | 'gexf'): () => Promise<BlobPart> {
  const graph = { ...network, positions: picture.current?.positions ?? undefined };
  return async () => writeScores(result, { graph, format });
}

function writeCsv({ network, result }: Scored, options: WriteOptions): () => Promise<BlobPart> {
  const attributes =
    Object.keys(network[options.edges ? 'edgeAttributes' : 'nodeAttributes'] ?? {}).length > 0;
  // The labels are among `columns` where they say more than the ids.
  const graph = { ...network, labels: undefined };
  return async () => writeScores(result, { graph, attributes, ...options });
}

/** Many formats number their nodes, and a list of edges has no column for labels. */
function writeEdgesByName({ network, result }: Scored): () => Promise<BlobPart> {
  const ids = distinctNames(network);
  return writeCsv(
    { network: { ...network, ids }, result: { ...result, ids } as Scored['result'] },
    { edges: true },
  );
}

function Menu(now: Scored): JSX.Element {
  const { ids, labels } = now.network;
  const { bounds } = now.result;
  const hasLabels = labels.some((label, node) => label !== ids[node]);
  const columns = {
    ...(hasLabels && { label: labels }),
    ...(bounds && { lower: bounds.lower, upper: bounds.upper }),
  };
  return (
    <div id="export" class="menu" popover="auto">
      <Item
        what="Node scores"
        kind="CSV"
        onClick={() => save(`${baseName()}-betweenness.csv`, writeCsv(now, { columns }))}
      />
      <Item
        what="Edge scores"
        kind="CSV"
        disabled={!now.result.edgeScores}
        onClick={() => save(`${baseName()}-edge-betweenness.csv`, writeCsv(now, { edges: true }))}
      />
      {hasLabels && (
        <Item
          what="Edges by name"
          kind="CSV"
          disabled={!now.result.edgeScores}
          onClick={() => save(`${baseName()}-named-edge-betweenness.csv`, writeEdgesByName(now))}
        />
      )}
      <Item
        what="Scored graph"
        kind="GraphML"
        onClick={() => save(`${baseName()}-betweenness.graphml`, writeGraph(now, 'graphml'))}
      />
      <Item
        what="Scored graph"
        kind="GEXF"
        onClick={() => save(`${baseName()}-betweenness.gexf`, writeGraph(now, 'gexf'))}
      />
      <Item
        what="Picture"
        kind="PNG"
        onClick={() => save(`${baseName()}-betweenness.png`, async () => (await picture.current?.toPng()) as Blob)}
      />
      <Item
        what="Copy link"
        kind={origin.value?.sample ? 'sample and options' : 'options only'}
        onClick={async () => toast(await copy(location.href))}
      />
    </div>
  );
}

export function ExportButtons(): JSX.Element {
  const [showsCode, setShowsCode] = useState(false);
  const now = scoring.progress.value ? null : scored.value;
  return (
    <>
      <button type="button" class="plain" aria-label="Copy code" onClick={() => setShowsCode(true)}>
        <Icon name="code" /> <span class="wide-only">Copy code</span>
      </button>
      <button type="button" popovertarget="export" disabled={!now}>
        <Icon name="save" /> Export
      </button>
      {now && <Menu {...now} />}
      {showsCode && (
        <Dialog title="The same scores in code" onClose={() => setShowsCode(false)}>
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
