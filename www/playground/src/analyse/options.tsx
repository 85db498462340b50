/** Every option of the package, in plain words. */
import type { ComponentChildren, JSX } from 'preact';
import { labelOf } from '../state/names.js';
import type { Network } from '../state/network.js';
import { SAMPLES } from '../state/samples.js';
import { type Settings, withoutDefaults } from '../state/settings.js';
import { change, ESTIMATE, settings } from '../state/store.js';
import { origin } from '../state/work.js';
import { Checkbox, Field, NumberField, Select } from '../ui/fields.js';
import { IconButton } from '../ui/icon.js';
import { NodeChips } from '../ui/node-chips.js';
import { NodePicker } from '../ui/node-picker.js';
import { SETTING_CHOICES, SETTING_LABELS } from '../ui/wording.js';
import { explainWeights } from './weight-question.js';

type NameOf<Value> = {
  [Name in keyof Settings]-?: NonNullable<Settings[Name]> extends Value ? Name : never;
}[keyof Settings];

interface Setting<Value> {
  name: NameOf<Value>;
  help?: string;
}

function Flag({
  name,
  initially = false,
  ...words
}: Setting<boolean> & { initially?: boolean }): JSX.Element {
  return (
    <Checkbox
      label={SETTING_LABELS[name]}
      {...words}
      value={settings.value[name] ?? initially}
      onChange={(value) => change({ [name]: value })}
    />
  );
}

function Amount({ name, ...words }: Setting<number> & { placeholder?: string }): JSX.Element {
  return (
    <NumberField
      label={SETTING_LABELS[name]}
      {...words}
      value={settings.value[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
}

function Choice({ name }: { name: keyof typeof SETTING_CHOICES }): JSX.Element {
  const choices = SETTING_CHOICES[name];
  // Each of these belongs to one algorithm.
  const dependents = name === 'algorithm' ? { backward: undefined, distances: undefined } : {};
  return (
    <Select
      label={SETTING_LABELS[name]}
      choices={Object.entries(choices)}
      value={settings.value[name] ?? Object.keys(choices)[0]}
      onChange={(value) =>
        name === 'weight'
          ? explainWeights(value as Settings['weight'])
          : change({ ...dependents, [name]: value })
      }
    />
  );
}

function NodeList({ name, network }: Setting<string[]> & { network: Network }): JSX.Element {
  return (
    <NodeChips
      label={SETTING_LABELS[name]}
      placeholder="Every node"
      network={network}
      ids={settings.value[name] ?? []}
      onChange={(ids) => change({ [name]: ids })}
    />
  );
}

function Masses({ network }: { network: Network }): JSX.Element {
  const masses = settings.value.nodeMass ?? [];
  const set = (node: string, mass = 1): void => change({ nodeMass: [...new Map([...masses, [node, mass]])] });
  return (
    <>
      <Field
        label={SETTING_LABELS.nodeMass}
        help="Such as population. A trip counts as the product of its two ends. Others count 1."
      >
        {(link) => (
          <NodePicker {...link} network={network} placeholder="Add a node" onPick={(id) => set(id, 2)} />
        )}
      </Field>
      {masses.map(([node, mass]) => (
        <div key={node} class="row bottom">
          <div class="grow">
            <NumberField
              label={`Importance of ${labelOf(network, node)}`}
              value={mass}
              onChange={(value) => set(node, value)}
            />
          </div>
          <IconButton
            icon="close"
            label={`Remove ${labelOf(network, node)}`}
            onClick={() => change({ nodeMass: masses.filter(([other]) => other !== node) })}
          />
        </div>
      ))}
    </>
  );
}

const EXACT: Settings = { epsilon: undefined, delta: undefined, top: undefined, samples: undefined };

function Accuracy({ network }: { network: Network }): JSX.Element {
  const { epsilon, delta, top, samples } = settings.value;
  const bounded = (epsilon ?? delta ?? top) !== undefined;
  const method = bounded ? 'bounded' : samples === undefined ? 'exact' : 'sampled';
  const starts: Record<string, Settings> = {
    bounded: ESTIMATE,
    sampled: { samples: Math.min(500, Math.ceil(network.ids.length / 2)) },
  };
  return (
    <>
      <Select
        label="Accuracy"
        value={method}
        choices={[
          ['exact', 'Exact'],
          ['bounded', 'Estimate within an error bound'],
          ['sampled', 'Estimate from some start nodes'],
        ]}
        onChange={(chosen) => change({ ...EXACT, ...starts[chosen] })}
      />
      {bounded && (
        <>
          <div class="row even">
            <Amount name="epsilon" />
            <Amount name="delta" placeholder="0.1" />
          </div>
          <p class="quiet">
            This error is on the scale of 0 to 1. The ranking gives it on the scale of the scores.
          </p>
          <Amount name="top" placeholder="All nodes" />
        </>
      )}
      {samples !== undefined && <Amount name="samples" />}
    </>
  );
}

function Section({
  title,
  names,
  children,
}: {
  title: string;
  names: (keyof Settings)[];
  children: ComponentChildren;
}): JSX.Element {
  const changed = names.filter((name) => name in settings.value).length;
  return (
    <details>
      <summary>
        {title} {changed > 0 && <span class="badge">{changed} set</span>}
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}

export function OptionsPanel({ network }: { network: Network }): JSX.Element {
  const current = settings.value;
  // The least weight is a filter, and what the weights of the user's file mean is a fact about it.
  const { weight, minWeight } = current;
  const sample = SAMPLES[origin.value?.sample ?? ''];
  const initial = withoutDefaults({ minWeight, ...(sample ? sample.settings : { weight }) });
  const isReset = Object.keys({ ...current, ...initial }).every(
    (name) => current[name as keyof Settings] === initial[name as keyof Settings],
  );
  const hasWeights = network.weights !== undefined || current.parallelEdges === 'sum';
  return (
    <section class="settings stack" aria-labelledby="options">
      <div class="row spread">
        <h2 id="options">Options</h2>
        {!isReset && (
          <button type="button" class="link" onClick={() => (settings.value = initial)}>
            Reset
          </button>
        )}
      </div>
      {(hasWeights || current.weight) && <Choice name="weight" />}
      <Accuracy network={network} />
      {(network.directed || current.directed === false) && <Flag name="directed" initially />}
      <Flag name="normalized" />
      {(network.modes || current.twoModeNormalized) && (
        <Flag
          name="twoModeNormalized"
          help="From 0 to 1, where 1 is the most that a node of its kind can score."
        />
      )}
      <Flag name="edgeScores" initially />

      <Section
        title="Which paths count"
        names={[
          'sources',
          'targets',
          'cutoff',
          'stretch',
          'stretchBudget',
          'nodeMass',
          'endpoints',
          'orderedPairs',
          'parallelEdges',
          'nonPositive',
        ]}
      >
        <NodeList name="sources" network={network} />
        <NodeList name="targets" network={network} />
        <Amount
          name="cutoff"
          placeholder="No limit"
          help="In steps, or in length where edges have weights."
        />
        <Amount
          name="stretch"
          placeholder="0"
          help="0.2 also counts paths up to 20% longer than the shortest. Slow on large networks."
        />
        {(current.stretch ?? current.stretchBudget) !== undefined && (
          <Amount name="stretchBudget" placeholder="10 million" />
        )}
        <Masses network={network} />
        <Flag name="endpoints" />
        <Flag name="orderedPairs" help="Doubles the scores of an undirected network." />
        <Choice name="parallelEdges" />
        {(network.weights || current.nonPositive) && <Choice name="nonPositive" />}
      </Section>

      <Section
        title="Engine"
        names={['algorithm', 'backward', 'distances', 'tolerance', 'threads', 'seed', 'mode']}
      >
        <Choice name="algorithm" />
        {(current.algorithm === 'parallel' || current.backward) && <Choice name="backward" />}
        {(current.algorithm === 'algebraic' || current.distances) && <Choice name="distances" />}
        {(network.weights || current.tolerance !== undefined) && (
          <Amount
            name="tolerance"
            placeholder="Automatic"
            help="Paths tie if they differ by no more than this share of their length."
          />
        )}
        <div class="row even">
          <Amount name="threads" placeholder="All cores" />
          <Amount name="seed" placeholder="Any" />
        </div>
        <Choice name="mode" />
      </Section>
    </section>
  );
}
