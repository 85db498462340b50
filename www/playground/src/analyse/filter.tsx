/** Leaving nodes and edges out, and saying what is left out. */
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { namesOf, type Owner, spanOf, valuesOf } from '../state/attributes.js';
import type { Rule } from '../state/filters.js';
import type { Network } from '../state/network.js';
import { change, filters, opened, settings, unedited } from '../state/store.js';
import { Checkbox, NumberField, Select } from '../ui/fields.js';
import { count, number } from '../ui/format.js';
import { SETTING_LABELS } from '../ui/wording.js';
import { FilterRule, NO_VALUE } from './filter-rule.js';

/** So few numbers are more likely codes than amounts. */
const FEW_VALUES = 4;

function newRule(whole: Network, owner: Owner, attribute: string): Rule {
  const values = valuesOf(whole, owner, attribute) ?? [];
  return { owner, attribute, scale: new Set(values).size > FEW_VALUES ? spanOf(values)?.scale : undefined };
}

export function FilterPanel({ whole }: { whole: Network }): JSX.Element {
  const { rules, linkedOnly = false } = filters.value;
  const { minWeight, parallelEdges } = settings.value;
  const [picked, setPicked] = useState('');
  const setRules = (changed: Rule[]): void => {
    filters.value = { ...filters.value, rules: changed };
  };
  const offered = (['node', 'edge'] as const)
    .flatMap((owner) =>
      namesOf(whole, owner).map((attribute) => ({ owner, attribute, key: `${owner}s by ${attribute}` })),
    )
    .filter(
      ({ owner, attribute }) => !rules.some((rule) => rule.owner === owner && rule.attribute === attribute),
    );
  const next = offered.find(({ key }) => key === picked) ?? offered[0];
  const active = rules.length + Number(linkedOnly) + Number(minWeight !== undefined);
  return (
    <details>
      <summary>Filter {active > 0 && <span class="badge">{active} set</span>}</summary>
      <div class="stack">
        {next && (
          // With a button, since an arrow key on a closed list already changes it.
          <div class="row bottom">
            <div class="grow">
              <Select
                label="Filter the"
                value={next.key}
                choices={offered.map(({ key }) => [key, key])}
                onChange={setPicked}
              />
            </div>
            <button
              type="button"
              aria-label="Add the filter"
              onClick={() => setRules([...rules, newRule(whole, next.owner, next.attribute)])}
            >
              Add
            </button>
          </div>
        )}
        {rules.map((rule, at) => (
          <FilterRule
            key={`${rule.owner} ${rule.attribute}`}
            whole={whole}
            rule={rule}
            onChange={(changed) => setRules(rules.with(at, changed))}
            onRemove={() => setRules(rules.toSpliced(at, 1))}
          />
        ))}
        {(whole.weights || parallelEdges === 'sum' || minWeight !== undefined) && (
          <NumberField
            label={SETTING_LABELS.minWeight}
            placeholder="Any"
            help="Lighter edges are left out, even if weights are ignored."
            value={minWeight}
            onChange={(least) => change({ minWeight: least })}
          />
        )}
        <Checkbox
          label="Leave out nodes with no edges"
          value={linkedOnly}
          onChange={(isOn) => (filters.value = { rules, ...(isOn && { linkedOnly: true }) })}
        />
      </div>
    </details>
  );
}

const MOST_NAMED = 3;

/** What a rule leaves out, if anything. */
function lossOf({ owner, attribute, scale, least, most, leftOut = [], keepsBlanks }: Rule): string[] {
  const [under, over] = scale === 'date' ? ['before', 'after'] : ['under', 'over'];
  const named = leftOut.slice(0, MOST_NAMED).map((text) => text || NO_VALUE);
  const parts = scale
    ? [
        ...(least === undefined ? [] : [`${under} ${least}`]),
        ...(most === undefined ? [] : [`${over} ${most}`]),
      ]
    : [...named, ...(leftOut.length > MOST_NAMED ? [`${number(leftOut.length - MOST_NAMED)} more`] : [])];
  if (parts.length === 0) return [];
  const values = opened.value && valuesOf(opened.value, owner, attribute);
  if (scale && !keepsBlanks && spanOf(values ?? [])?.blanks) parts.push('unknown');
  return values ? [`${owner}s whose ${attribute} is ${parts.join(' or ')}`] : [];
}

/** It stands beside the scores, so that nobody takes them for the whole network's. */
export function LeftOut(): JSX.Element | null {
  const [whole, rest] = [opened.value, unedited.value?.network];
  if (!whole || !rest || whole === rest) return null;
  const { minWeight, nonPositive } = settings.value;
  const reasons = [
    ...filters.value.rules.flatMap(lossOf),
    ...(minWeight === undefined ? [] : [`edges lighter than ${minWeight}`]),
    ...(nonPositive === 'drop'
      ? ['edges of weight 0 or less']
      : nonPositive === 'absolute'
        ? ['edges of weight 0']
        : []),
    ...(filters.value.linkedOnly ? ['nodes with no edges'] : []),
  ];
  const losses = [
    [whole.nodeCount, rest.nodeCount, 'node'] as const,
    [whole.from.length, rest.from.length, 'edge'] as const,
  ].flatMap(([all, kept, noun]) => (kept < all ? [`${number(all - kept)} of ${count(all, noun)}`] : []));
  const clear = (): void =>
    batch(() => {
      filters.value = { rules: [] };
      change({ minWeight: undefined });
    });
  return (
    <p class="left-out" role="status">
      <b>Left out: {losses.join(' and ')}.</b> The scores are without {reasons.join('; ')}.{' '}
      {(filters.value.rules.length > 0 || filters.value.linkedOnly || minWeight !== undefined) && (
        <button type="button" class="link" onClick={clear}>
          Clear the filters
        </button>
      )}
    </p>
  );
}
