import type { Streets } from 'betweenness-wasm/streets';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Choices as List, NumberField, Select } from '../ui/fields.js';
import { choose } from './opening.js';
import { type Choices, streetChoices } from './state.js';
import { MEASURES, SCORING_LABELS, VALUES } from './wording.js';

const RADII: List = [
  ['400', '400 m: a 5-minute walk'],
  ['800', '800 m: a 10-minute walk'],
  ['1600', '1.6 km: a 20-minute walk'],
  ['5000', '5 km: a bicycle ride'],
  ['', 'The whole network'],
];
const OWN = 'own';
const ID = /^(u|v|key|f?id|osm_?id|ref)$|[_:]id$/i;

function Radius({ radius }: Pick<Choices, 'radius'>): JSX.Element {
  const [wantsOwn, setWantsOwn] = useState(false);
  const isOwn = wantsOwn || !RADII.some(([metres]) => metres === String(radius ?? ''));
  const pick = (choice: string): void => {
    setWantsOwn(choice === OWN);
    if (choice !== OWN) choose({ radius: choice ? Number(choice) : undefined });
  };
  return (
    <>
      <Select
        label={SCORING_LABELS.radii}
        value={isOwn ? OWN : String(radius ?? '')}
        choices={[...RADII, [OWN, 'Another distance…']]}
        onChange={pick}
      />
      {isOwn && (
        <NumberField
          label="Radius (m)"
          value={radius}
          placeholder="Such as 250"
          onChange={(metres) => choose({ radius: metres })}
        />
      )}
    </>
  );
}

const listed = (names: string[]): List => names.toSorted().map((name) => [name, name]);

/** The attributes that could be masses. OpenStreetMap has hundreds of tags, and none that every street has a number for. */
function massesOf({ attributes, info }: Streets): List {
  const isAmount = (name: string): boolean =>
    attributes[name].some((value) => value !== null) &&
    attributes[name].every((value) => typeof value !== 'boolean' && Number(value) >= 0);
  const names = info.format.startsWith('osm') ? [] : Object.keys(attributes);
  return listed(names.filter((name) => name !== 'length' && !ID.test(name) && isAmount(name)));
}

export function OptionsPanel({ streets }: { streets: Streets }): JSX.Element {
  const { cost = 'metric', measure = 'betweenness', radius, mass, decay, nameBy } = streetChoices.value;
  const masses = useMemo(() => massesOf(streets), [streets]);
  return (
    <section class="settings stack" aria-labelledby="trips">
      <h2 id="trips">Options</h2>
      <Select
        label={SCORING_LABELS.cost}
        value={cost}
        choices={Object.entries(VALUES.cost)}
        onChange={(choice) =>
          choose({ cost: choice as Choices['cost'], measure: measure === 'nach' ? undefined : measure })
        }
      />
      <Radius radius={radius} />
      <Select
        label="Show"
        help={MEASURES[measure].help}
        value={measure}
        choices={Object.entries(MEASURES).map(([id, { name }]) => [id, name])}
        onChange={(choice) =>
          choose({ measure: choice as Choices['measure'], cost: choice === 'nach' ? 'angular' : cost })
        }
      />
      <details>
        <summary>Masses and names</summary>
        <div class="stack">
          <Select
            label={SCORING_LABELS.mass}
            help="A trip counts as the product of its two ends."
            value={mass ?? ''}
            choices={[['', 'One'], ['length', 'Its length'], ...masses]}
            onChange={(name) => choose({ mass: name || undefined })}
          />
          <NumberField
            label={SCORING_LABELS.decay}
            help="A trip this long counts 37% towards betweenness."
            value={decay}
            placeholder="They never fade"
            onChange={(metres) => choose({ decay: metres })}
          />
          <Select
            label="Name streets by"
            value={nameBy ?? ''}
            choices={[['', 'Best guess'], ...listed(Object.keys(streets.attributes))]}
            onChange={(name) => choose({ nameBy: name || undefined })}
          />
        </div>
      </details>
    </section>
  );
}
