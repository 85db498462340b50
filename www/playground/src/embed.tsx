/** Two ways to put the picture in a page of one's own. */
import type { BetweennessGraphElement, PageOptions } from 'betweenness-wasm/element';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { graphFile } from './analyse/export-data.js';
import { save } from './analyse/export-item.js';
import { savePage } from './analyse/export-picture.js';
import { picture } from './analyse/picture.js';
import { exportName } from './state/code.js';
import { groupOverlay } from './state/communities.js';
import { layout, look } from './state/look.js';
import { fileToName, frameMarkup, lookAttributes, markup, type Paint } from './state/markup.js';
import { baseName } from './state/opening.js';
import { scoring } from './state/scoring.js';
import { painted, type Scored, scored, settings } from './state/store.js';
import { CodeBlock } from './ui/code-block.js';
import { Checkbox, Field, Select } from './ui/fields.js';
import { messageOf } from './ui/format.js';

/** Of nodes and edges together. A larger network would hold up the page that it is pasted into. */
const MOST_INLINE_ITEMS = 10_000;
const THEMES = [
  ['', 'As the reader prefers'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;

/** The file in an address, gzipped. */
async function dataAddressOf(text: string): Promise<string> {
  const packed = await new Response(
    new Blob([text]).stream().pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  const bytes = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte));
  return `data:application/gzip;base64,${btoa(bytes.join(''))}`;
}

function OneFile({ preview }: { preview(): BetweennessGraphElement }): JSX.Element {
  const [title, setTitle] = useState(baseName());
  const [theme, setTheme] = useState<PageOptions['theme']>();
  const [attributes, setAttributes] = useState(true);
  return (
    <section class="card stack">
      <h3>One file, for any site</h3>
      <p class="quiet">
        The scored picture in one HTML file. It opens from a disk, and asks nothing of any server.
      </p>
      <Field label="Title">
        {(link) => (
          <input
            {...link}
            type="text"
            value={title}
            onInput={(event) => setTitle(event.currentTarget.value)}
          />
        )}
      </Field>
      <Select
        label="Background"
        choices={THEMES}
        value={theme ?? ''}
        onChange={(value) => setTheme((value || undefined) as typeof theme)}
      />
      <Checkbox
        label="Show attributes on hover"
        help="Whoever has the file can read them. Turn this off if some are private."
        value={attributes}
        onChange={setAttributes}
      />
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() => savePage({ title, attributes, theme }, preview())}
        >
          Download the HTML file
        </button>
      </div>
      <p class="quiet">Upload it beside your post, and paste this into the post.</p>
      <CodeBlock name="the frame" code={frameMarkup(`${baseName()}-betweenness.html`, title)} />
    </section>
  );
}

function Markup({ now, paint }: { now: Scored; paint: Paint }): JSX.Element {
  const own = fileToName();
  const canInline = now.network.nodeCount + now.network.from.length <= MOST_INLINE_ITEMS;
  const [wantsInline, setWantsInline] = useState<boolean>();
  const isInline = canInline && (wantsInline ?? !own);
  const [inline, setInline] = useState<{ address?: string; problem?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    const pack = async (): Promise<typeof inline> => ({
      address: await dataAddressOf(graphFile(now, 'graphml')),
    });
    if (isInline)
      void pack()
        .catch((error) => ({ problem: messageOf(error) }))
        .then((outcome) => isCurrent && setInline(outcome));
    return () => {
      isCurrent = false;
    };
  }, [now, isInline, layout.value]);
  const source = isInline ? inline.address : (own ?? encodeURIComponent(exportName()));
  const files = own
    ? [own.file, own.options.nodes as File | undefined].flatMap((file) => file?.name ?? [])
    : [exportName()];
  return (
    <section class="card stack">
      <h3>The element, which scores in the reader’s browser</h3>
      <p class="quiet">
        Paste this into a page on a web server, beside the package’s <code>dist</code> folder
        {!isInline && ` and ${files.join(' and ')}`}. With a bundler,{' '}
        <code>import 'betweenness-wasm/element'</code> takes the place of the first line.
      </p>
      {canInline && (
        <Checkbox label="Put the network inside the markup" value={isInline} onChange={setWantsInline} />
      )}
      {!isInline && !own && (
        <div class="row">
          <button type="button" onClick={() => save(exportName(), async () => graphFile(now, 'graphml'))}>
            Download the network
          </button>
        </div>
      )}
      {source ? <CodeBlock name="the markup" code={markup(source, paint)} /> : <p>{inline.problem}</p>}
    </section>
  );
}

export function Embed(): JSX.Element {
  const preview = useRef<BetweennessGraphElement>(null);
  const element = (): BetweennessGraphElement => preview.current as BetweennessGraphElement;
  const now = scoring.progress.value ? null : scored.value;
  const showsGroups = look.value.byCommunity || painted.value?.overlay === groupOverlay.value;
  const { marked, colorDomain } = picture.current ?? {};
  const paint: Paint = { overlay: showsGroups ? groupOverlay.value : null, marked, colorDomain };
  // The two pictures share one layout, whichever of them made it.
  useLayoutEffect(() => {
    const { network = null, result = null } = now ?? {};
    Object.assign(element(), { graph: network, result, ...(now && paint), layout: layout.peek() });
    element().labelled = look.value.labelled ?? null;
  }, [now, paint.overlay]);
  useEffect(() => {
    element().addEventListener('layout', ({ detail }) => {
      if (picture.current) picture.current.layout = detail;
      layout.value = detail;
    });
  }, []);
  return (
    <div class="page">
      <div class="stack">
        <div>
          <h2 class="title">Put it in your own page</h2>
          <p class="lead">
            Your readers get this picture, with the scores, colours, labels and layout that you chose in
            Analyse.
          </p>
        </div>
        <betweenness-graph
          ref={preview}
          manual
          directed={settings.value.directed === false ? 'false' : undefined}
          {...lookAttributes()}
        />
        {now ? (
          <div class="columns">
            <OneFile key={baseName()} preview={element} />
            <Markup now={now} paint={paint} />
          </div>
        ) : (
          <p class="quiet">{scoring.progress.value ? 'Scoring…' : 'There are no scores yet: see Analyse.'}</p>
        )}
      </div>
    </div>
  );
}
