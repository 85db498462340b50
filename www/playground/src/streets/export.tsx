import { type Streets, writeStreets } from 'betweenness-wasm/streets';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Item, save } from '../analyse/export-item.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/fields.js';
import { Icon, IconButton } from '../ui/icon.js';
import { opened, titleOf } from './opening.js';
import { map } from './picture.js';
import { changes, measure, scored, scoring } from './scoring.js';

const MENU = 'streets-export';
const SIZES = { Slide: [1920, 1080], 'A4 at 300 dpi': [3508, 2480], 'A3 at 300 dpi': [4961, 3508] };

function fileName(ending: string): string {
  const title = opened.value?.source.files.length ? titleOf(opened.value.source) : 'town';
  return `${title.replace(/(\.osm(nx)?)?\.\w+(\.gz)?$/i, '')}-scored.${ending}`;
}

/** Under closures, the file also says which segments are closed, and what the others gained. */
function withChanges(streets: Streets): Streets {
  if (!changes.value) return streets;
  const gains = Array.from(changes.value, (gain) => (Number.isNaN(gain) ? null : gain));
  // Copied unread, since OpenStreetMap's hundreds of tags are each made on first use.
  const attributes = Object.defineProperties(
    {},
    {
      ...Object.getOwnPropertyDescriptors(streets.attributes),
      ...Object.getOwnPropertyDescriptors({
        is_closed: gains.map((gain) => gain === null),
        [`${measure.value}_change`]: gains,
      }),
    },
  );
  return { ...streets, attributes };
}

function PictureDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [size, setSize] = useState(SIZES['A4 at 300 dpi'].map(String));
  const submit = (event: Event): void => {
    event.preventDefault();
    const [width, height] = size.map(Number);
    void save(fileName('png'), async () => (await map.current?.toPng({ width, height })) as Blob);
    onClose();
  };
  return (
    <Dialog title="Save the map as a picture" onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <p class="quiet">It shows what is in view, with the legend and the scale bar.</p>
        <div class="row wrap">
          {Object.entries(SIZES).map(([name, sides]) => (
            <button key={name} type="button" onClick={() => setSize(sides.map(String))}>
              {name}
            </button>
          ))}
          <IconButton icon="swap" label="Swap width and height" onClick={() => setSize(size.toReversed())} />
        </div>
        <div class="row even">
          {['Width in pixels', 'Height in pixels'].map((label, side) => (
            <Field key={label} label={label}>
              {(link) => (
                <input
                  {...link}
                  type="number"
                  required
                  min={200}
                  max={10_000}
                  value={size[side]}
                  onInput={({ currentTarget }) => setSize(size.with(side, currentTarget.value))}
                />
              )}
            </Field>
          ))}
        </div>
        <button type="submit" class="primary">
          Save PNG
        </button>
      </form>
    </Dialog>
  );
}

export function Export(): JSX.Element {
  const [isSizing, setSizing] = useState(false);
  const now = scoring.progress.value ? null : scored.value;
  return (
    <>
      <button type="button" popovertarget={MENU} disabled={!now}>
        <Icon name="save" /> Export
      </button>
      {now && (
        <div id={MENU} class="menu" popover="auto">
          {(['GeoJSON', 'CSV'] as const).map((kind) => {
            const format = kind === 'CSV' ? 'csv' : 'geojson';
            const write = async () => writeStreets(withChanges(now.streets), now.result, { format });
            return (
              <Item
                key={kind}
                menu={MENU}
                what="Scored streets"
                kind={kind}
                onClick={() => save(fileName(format), write)}
              />
            );
          })}
          <Item menu={MENU} what="Map…" kind="PNG" onClick={() => setSizing(true)} />
        </div>
      )}
      {isSizing && <PictureDialog onClose={() => setSizing(false)} />}
    </>
  );
}
