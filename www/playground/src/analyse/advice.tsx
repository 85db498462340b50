/** The package's warnings and refusals, in which a click follows the advice. */
import type { JSX } from 'preact';
import { openFile } from '../state/opening.js';
import { change, filters, settings } from '../state/store.js';
import { origin, type Reading } from '../state/work.js';
import { count } from '../ui/format.js';
import {
  inPlainWords,
  isReading,
  type Labels,
  type Named,
  optionsIn,
  reworded,
  SETTING_LABELS,
  sentence,
} from '../ui/wording.js';

/** An option with its value, any that go with it, and the stop that a button would leave alone on a line. */
const REMEDY = /(`\w+: [^`]+`(?:(?: and| with) `\w+: [^`]+`)*[.,;]?)/;
const MOST_SHOWN = 3;
/** A reader has no option that mends this, but a filter does. */
const ISOLATED = /table of nodes added \d+ isolated/;

const objectOf = (options: Named[]) => Object.fromEntries(options.map(({ name, value }) => [name, value]));

async function follow(options: Named[], about: Reading | undefined): Promise<void> {
  const [reading, scoring] = [options.filter(isReading), options.filter((option) => !isReading(option))];
  if (about && reading.length > 0) await openFile(about.file, { ...about.options, ...objectOf(reading) });
  if (scoring.length > 0) change(objectOf(scoring));
}

interface AdviceProps {
  message: string;
  labels: Labels;
  /** The file that it speaks of. By default, the open one. */
  about?: Reading;
}

export function Advice({ message, labels, about = origin.value?.reading }: AdviceProps): JSX.Element {
  const canFollow = (option: Named): boolean =>
    isReading(option) ? about !== undefined : Object.hasOwn(SETTING_LABELS, option.name);
  const parts = sentence(message)
    .split(REMEDY)
    .map((part, place) => {
      const options = place % 2 === 1 ? optionsIn(part) : [];
      if (options.length === 0 || !options.every(canFollow)) return reworded(part, labels);
      return (
        <button key={part} type="button" class="link remedy" onClick={() => follow(options, about)}>
          {reworded(part, labels)}
        </button>
      );
    });
  const leaveOut = (): unknown => (filters.value = { ...filters.value, linkedOnly: true });
  return (
    <>
      {parts}{' '}
      {ISOLATED.test(message) && (
        <button type="button" class="link remedy" onClick={leaveOut}>
          Leave out nodes with no edges.
        </button>
      )}
    </>
  );
}

/**
 * A reader does not know the settings, so its warning may offer only a choice that they have made. Weights of 0 or
 * less need no warning at all: scoring refuses them if they matter. What weights mean has a question of its own.
 */
function isAnswered(warning: string): boolean {
  if (ISOLATED.test(warning)) return filters.value.linkedOnly === true;
  const [offers, chosen] = [optionsIn(warning), settings.value];
  const isMade = ({ name, value }: Named): boolean => {
    if (name === 'weight' && value === false) return chosen.weight === 'none';
    return (
      !isReading({ name, value }) &&
      value !== undefined &&
      (name in chosen || ['nonPositive', 'weight'].includes(name))
    );
  };
  return offers.length > 0 && offers.every(isMade);
}

interface Said {
  of: { warnings: string[]; notes: string[] } | undefined;
  labels: Labels;
}

/** What a reader said, less what the settings have answered. */
export function unanswered(said: Said['of']): Said['of'] {
  return said && { notes: said.notes, warnings: said.warnings.filter((warning) => !isAnswered(warning)) };
}

/** A longer message shows what was found, and folds its remedies away. */
const LONG = 150;
const FINDING_AND_REMEDY = /^((?:[^;"`]|"[^"]*"|`[^`]*`)+); (.+)$/s;

export function Folded({ message, ...rest }: AdviceProps): JSX.Element {
  const [, finding = message, remedy] = (message.length > LONG && FINDING_AND_REMEDY.exec(message)) || [];
  if (!remedy) {
    return (
      <p>
        <Advice message={message} {...rest} />
      </p>
    );
  }
  return (
    <details>
      <summary>{inPlainWords(finding, rest.labels)}</summary>
      <Advice message={remedy} {...rest} />
    </details>
  );
}

/** What may make the scores wrong. */
export function Doubts({ of, labels }: Said): JSX.Element | null {
  const list = of?.warnings.filter((warning) => !of.notes.includes(warning)) ?? [];
  if (list.length === 0) return null;
  const doubts = list.map((message) => <Folded key={message} message={message} labels={labels} />);
  return (
    <div class="notice doubts stack">
      {doubts.slice(0, MOST_SHOWN)}
      {list.length > MOST_SHOWN && (
        <details>
          <summary>{count(list.length - MOST_SHOWN, 'more doubt')}</summary>
          <div class="stack">{doubts.slice(MOST_SHOWN)}</div>
        </details>
      )}
    </div>
  );
}

/** What is routine, folded away. */
export function Notes({ of, labels, about }: Said & { about: string }): JSX.Element | null {
  const list = of?.warnings.filter((warning) => of.notes.includes(warning)) ?? [];
  if (list.length === 0) return null;
  return (
    <details class="notes quiet">
      <summary>
        {count(list.length, 'note')} on {about}
      </summary>
      <div class="stack">
        {list.map((message) => (
          <p key={message}>
            <Advice message={message} labels={labels} />
          </p>
        ))}
      </div>
    </details>
  );
}
