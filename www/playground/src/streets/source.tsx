/** Choosing the streets, and how their file is read. */
import type { Streets } from 'betweenness-wasm/streets';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { SavedWork } from '../storage/panel.js';
import { Checkbox, Facts, Field, NumberField, Select } from '../ui/fields.js';
import { number } from '../ui/format.js';
import { Icon, IconButton } from '../ui/icon.js';
import { Advice } from './advice.js';
import { attempted, offeredLayers, opened, readAgain, reading, titleOf } from './opening.js';
import { offered, openStreetFiles, type Reading } from './state.js';
import { READING_LABELS, VALUES } from './wording.js';

function TextOption({ name, placeholder }: { name: 'crs' | 'encoding'; placeholder: string }): JSX.Element {
  const value = attempted.value.reading[name] ?? '';
  return (
    <Field label={READING_LABELS[name]}>
      {(link) => (
        <input
          {...link}
          key={value}
          type="text"
          defaultValue={value}
          placeholder={placeholder}
          spellcheck={false}
          onChange={({ currentTarget }) => readAgain({ [name]: currentTarget.value.trim() || undefined })}
        />
      )}
    </Field>
  );
}

/** `streets` are absent where the file has not opened. */
function ReadingOptions({ streets, error }: { streets?: Streets; error: string | null }): JSX.Element {
  const source = attempted.value;
  const { layer = streets?.info.layer, network = 'walk', join = 'vertices', oneWay, snap } = source.reading;
  const layers = offeredLayers.value ?? streets?.info.layers ?? [];
  const isOsm = streets ? streets.info.format.startsWith('osm') : /\.(osm|pbf)\b/i.test(titleOf(source));
  const select = (name: 'network' | 'join', value: string): JSX.Element => (
    <Select
      label={READING_LABELS[name]}
      value={value}
      choices={Object.entries(VALUES[name])}
      onChange={(choice) => readAgain({ [name]: choice } as Reading)}
    />
  );
  return (
    <>
      {layers.length > 1 && (
        <Select
          label={READING_LABELS.layer}
          value={layer ?? ''}
          choices={[
            ...(layer ? [] : [['', 'Choose one'] as const]),
            ...layers.map((name) => [name, name] as const),
          ]}
          onChange={(name) => readAgain({ layer: name })}
        />
      )}
      {isOsm && select('network', network)}
      <details open={/`(crs|encoding|snap)\b/.test(error ?? '') || undefined}>
        <summary>How the file is read</summary>
        <div class="stack">
          {select('join', join)}
          <NumberField
            label={READING_LABELS.snap}
            value={snap}
            placeholder="0.01"
            onChange={(metres) => readAgain({ snap: metres })}
          />
          <Checkbox
            label={READING_LABELS.oneWay}
            value={oneWay ?? network === 'drive'}
            onChange={(obeyed) => readAgain({ oneWay: obeyed })}
          />
          <TextOption name="crs" placeholder={streets?.info.crs ?? 'Such as EPSG:27700, or metres'} />
          {!isOsm && <TextOption name="encoding" placeholder="As the file says" />}
          {streets?.notes.map((note) => (
            <p key={note} class="quiet">
              <Advice message={note} />
            </p>
          ))}
        </div>
      </details>
    </>
  );
}

function Summary({ streets }: { streets: Streets }): JSX.Element {
  const kilometres = streets.lengths.reduce((sum, metres) => sum + metres, 0) / 1000;
  return (
    <Facts
      facts={{
        Segments: number(streets.segmentCount),
        Length: `${number(kilometres < 100 ? Number(kilometres.toPrecision(3)) : Math.round(kilometres))} km`,
        Direction: streets.network.ways ? 'As signed' : 'Both ways',
      }}
    />
  );
}

export function SourcePanel(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [now, source, error] = [opened.value, attempted.value, reading.error.value];
  const streets = now?.source.files === source.files ? now.streets : undefined;
  const isOwn = !!now?.source.files.length;
  // A stored file that no longer opens has no good map to go back to.
  const dismiss = (): void => {
    if (offered.value) offered.value = null;
    else openStreetFiles([]);
  };

  return (
    <section class="source stack" aria-labelledby="streets">
      <div class="row spread">
        <h2 id="streets" class="clipped">
          {now ? titleOf(now.source) : 'Streets'}
        </h2>
        {isOwn && (
          <button type="button" class="link" onClick={() => openStreetFiles([])}>
            Sample town
          </button>
        )}
      </div>
      {now && !isOwn && (
        <p class="quiet">A made-up town. Click a street, close it, and see where its trips go.</p>
      )}
      {now && <Summary streets={now.streets} />}
      <div class="dropzone stack">
        <button type="button" class="primary" onClick={() => picker.current?.click()}>
          <Icon name="open" /> Open a map
        </button>
        <p class="quiet" role="status">
          {reading.progress.value
            ? `Reading ${titleOf(source)}… `
            : 'Or drop OpenStreetMap, GeoJSON, GeoPackage, GeoParquet or a Shapefile’s files. They never leave your machine.'}
          {reading.progress.value && now && (
            <button type="button" class="link" onClick={dismiss}>
              Stop
            </button>
          )}
        </p>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.length) openStreetFiles([...input.files]);
            input.value = '';
          }}
        />
      </div>
      <SavedWork of="streets" />
      {error && (
        <div class="notice error row dismissible" role="alert">
          <p class="grow">
            Could not read “{titleOf(source)}”. <Advice message={error} />
          </p>
          <IconButton plain icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
      {source.files.length > 0 &&
        streets?.warnings
          .filter((warning) => !streets.notes.includes(warning))
          .map((doubt) => (
            <p key={doubt} class="notice">
              <Advice message={doubt} />
            </p>
          ))}
      {source.files.length > 0 && (streets || error?.includes('`')) && (
        <ReadingOptions streets={streets} error={error} />
      )}
    </section>
  );
}
