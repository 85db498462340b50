import type { JSX } from 'preact';
import { type Labels, optionsIn, sentence } from '../ui/wording.js';
import { readAgain } from './opening.js';
import { READING_LABELS, SCORING_LABELS, VALUES } from './wording.js';

const LABELS = new Map(Object.entries({ ...READING_LABELS, ...SCORING_LABELS }));

/** A message of the package in the page's words. A click follows its advice on how to read the file. */
export function Advice({ message }: { message: string }): JSX.Element {
  const parts = sentence(message)
    .split(/(`[^`]+`)/)
    .map((part) => {
      const [{ name, value } = { name: '' }] = optionsIn(part);
      const label = LABELS.get(name);
      if (!label) return part;
      if (value === undefined) return `“${label}”`;
      const words = (VALUES as Record<string, Labels>)[name]?.[String(value)] ?? value;
      const text = value === true ? `“${label}”` : `“${label}: ${value === false ? 'Off' : words}”`;
      if (!Object.hasOwn(READING_LABELS, name)) return text;
      return (
        <button key={part} type="button" class="link remedy" onClick={() => readAgain({ [name]: value })}>
          {text}
        </button>
      );
    });
  return <>{parts}</>;
}
