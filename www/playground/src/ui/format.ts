const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const short = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** About four digits, whatever the size. */
export function number(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e7) return size < 1e15 ? compact.format(value) : value.toExponential(2);
  if (size > 0 && size < 1e-4) return value.toExponential(2);
  return (size < 1000 ? short : whole).format(value);
}

/** Three digits of a bound, rounded outwards so that it still holds. */
export function roughly(bound: number, way: 'floor' | 'ceil'): string {
  if (!(bound > 0)) return '0';
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 2);
  const rounded = Math[way](Number((bound / unit).toPrecision(12))) * unit;
  return rounded >= 1e5 && rounded < 1e7 ? compact.format(rounded) : number(rounded);
}

export function count(amount: number, noun: string): string {
  return `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function duration(ms: number): string {
  if (ms < 1000) return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  if (ms < 90_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 1 : 0)} s`;
  return ms < 5_400_000 ? `${Math.round(ms / 60_000)} min` : `${number(Math.round(ms / 360_000) / 10)} h`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The largest of `values`, or 0. Spreading a long array into Math.max overflows the stack. */
export function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) if (value > most) most = value;
  return most;
}
