import type { JSX } from 'preact';
import { type Labels, type Named, optionsIn, sentence } from '../ui/wording.js';
import { readAgain } from './opening.js';
import { READING_LABELS, SCORING_LABELS, VALUES } from './wording.js';

const LABELS = new Map(Object.entries({ ...READING_LABELS, ...SCORING_LABELS }));
/** An option, or several values that are advised together, with the stop that a button would leave alone on a line. */
const OPTIONS = /(`\w+: [^`]+`(?: (?:and|with) `\w+: [^`]+`)*[.,;]?|`[^`]+`)/;

function wordsFor({ name, value }: Named): string {
  const choice =
    (VALUES as Record<string, Labels>)[name]?.[String(value)] ?? (value === false ? 'Off' : value);
  return `“${LABELS.get(name)}${value === undefined || value === true ? '' : `: ${choice}`}”`;
}

/** A message of the package in the page's words. A click follows its advice on how to read the file. */
export function Advice({ message }: { message: string }): JSX.Element {
  const parts = sentence(message)
    .split(OPTIONS)
    .map((part) => {
      const options = optionsIn(part);
      if (options.length === 0 || !options.every(({ name }) => LABELS.has(name))) return part;
      const text = options.map(wordsFor).join(' and ') + part.slice(part.lastIndexOf('`') + 1);
      if (!options.every(({ name, value }) => name in READING_LABELS && value !== undefined)) return text;
      const advised = Object.fromEntries(options.map(({ name, value }) => [name, value]));
      return (
        <button key={part} type="button" class="link remedy" onClick={() => readAgain(advised)}>
          {text}
        </button>
      );
    });
  return <>{parts}</>;
}
