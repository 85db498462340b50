// The API's messages name options as code does, such as `directed: false`. Here they become flags.

import { FLAGS, type Group, optionOf } from './flags.js';

/** An option between backticks, with its value if it has one. */
const OPTION = /`(\w+)(?:: (?:'([^`]*)'|"([^`]*)"|([\w.+-]+)))?`/g;

/** The flag that gives `option` this value. Of several, a scoring flag with that choice, or else one of `group`. */
function flagFor(option: string, value: string | undefined, group: Group, flags = FLAGS): string | undefined {
  const fitting = Object.keys(flags).filter((name) => {
    const { value: takesValue, choices, sets = true } = flags[name];
    if (optionOf(name, flags) !== option) return false;
    return value === undefined || (takesValue ? (choices?.includes(value) ?? true) : value === String(sets));
  });
  const isChoice = (name: string) =>
    value !== undefined && flags[name].group === 'score' && flags[name].choices;
  return fitting.find(isChoice) ?? fitting.find((name) => flags[name].group === group) ?? fitting[0];
}

/** Such that a shell takes it for one word, and runs none of it. */
function quoted(value: string): string {
  return /^[\p{L}\p{N}_.+:/@-]+$/u.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
}

/** Rewrites the options in a message as the flags of `group` that set them. */
export function inFlags(message: string, group: Group, flags = FLAGS): string {
  // The core ends a message with its remedy, in no backticks.
  const marked = message.replace(/\w+: '\w+'$/, '`$&`');
  return marked.replace(OPTION, (whole, option: string, single?: string, double?: string, bare?: string) => {
    if (option === 'weight' && bare === 'false') return '--weight none';
    if (option === 'readStreets') return '"betweenness streets"';
    const value = single ?? double ?? bare;
    const name = flagFor(option, value, group, flags);
    if (name === undefined) return whole;
    if (value === undefined || !flags[name].value) return `--${name}`;
    return `--${name}${value.startsWith('--') ? '=' : ' '}${quoted(value)}`;
  });
}

/**
 * A reader does not know the scoring flags, so its warning may offer only a choice that they have made. Weights of 0
 * or less need no warning at all: scoring refuses them if they matter.
 */
export function isAnswered(warning: string, score: Record<string, unknown>): boolean {
  const offers = [...warning.matchAll(OPTION)];
  return (
    offers.length > 0 &&
    offers.every(([offer, option, choice]) => {
      if (offer === '`weight: false`') return score.weight === 'none';
      return (
        FLAGS[flagFor(option, choice, 'read') ?? '']?.group === 'score' &&
        choice !== undefined &&
        (option in score || option === 'nonPositive')
      );
    })
  );
}
