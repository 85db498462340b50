/** The values of a file's attributes, as the filters and the tables need them. */
import type { AttributeValue } from 'betweenness-wasm';
import type { Network } from './network.js';

export type Owner = 'node' | 'edge';

/** Those that only name a node, or say where and how it is drawn. */
export const DULL =
  /^(id|suid|key|label|(shared.)?name|selected|lat(itude)?|lng|lon(g|gitude)?|x|y|z|r|g|b|size|colou?r|viz\W.*)$/i;

/** In the order of the file, but with the dull ones last. */
export function namesOf(network: Network, owner: Owner): string[] {
  const names = Object.keys(network[`${owner}Attributes`] ?? {});
  return names.sort((a, b) => Number(DULL.test(a)) - Number(DULL.test(b)));
}

export function valuesOf(network: Network, owner: Owner, name: string): AttributeValue[] | undefined {
  const table = network[`${owner}Attributes`];
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Empty where there is no value. */
export function textOf(value: AttributeValue | undefined): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return value instanceof Object ? JSON.stringify(value) : String(value ?? '');
}

/** A number, or a day as `1650-03-02`. Two of a kind compare with `<`. */
export type Level = number | string;
export type Scale = 'number' | 'date';

/** Undefined where the value is not on the scale. A year or a month alone stands for its first day. */
export function levelOf(value: AttributeValue, scale: Scale): Level | undefined {
  const text = textOf(value).trim();
  if (scale === 'number') return text !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
  const [, year, month = '01', day = '01'] = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ].*)?)?)?$/.exec(text) ?? [];
  return year && `${year}-${month}-${day}`;
}

/** Historical data has "unknown" and "c. 1650" among its years. */
const MOSTLY = 0.75;

/** The scale that most values are on, with their range and the number that are off it. */
export function spanOf(
  values: AttributeValue[],
): { scale: Scale; least: Level; most: Level; blanks: number } | undefined {
  const given = values.filter((value) => textOf(value) !== '');
  const [numbers, dates] = (['number', 'date'] as const).map((scale) =>
    given.map((value) => levelOf(value, scale)).filter((level) => level !== undefined),
  );
  const levels = dates.length > numbers.length ? dates : numbers;
  if (levels.length === 0 || levels.length < MOSTLY * given.length) return undefined;
  let [least, most] = [levels[0], levels[0]];
  for (const level of levels) {
    if (level < least) least = level;
    if (level > most) most = level;
  }
  return { scale: levels === dates ? 'date' : 'number', least, most, blanks: values.length - levels.length };
}

/** Each value with its number of uses, commonest first. */
export function tally(values: AttributeValue[]): [text: string, uses: number][] {
  const uses = new Map<string, number>();
  for (const text of values.map(textOf)) uses.set(text, (uses.get(text) ?? 0) + 1);
  return [...uses].sort((a, b) => b[1] - a[1]);
}
