/** Turns one value a segment into pens, a drawing order and a legend. */
import type { LegendRow } from '../element/colouring.js';
import { DARK, type Palette, ramp } from '../element/palette.js';
import { formatScore } from '../element/text.js';

/** Values to colour the map by. NaN fades a segment. */
export interface MapOverlay {
  /** The legend's heading. */
  title: string;
  /** `'amount'` runs from the least value to the greatest, and `'change'` has gains and losses. */
  scale: 'amount' | 'change';
  /** One value a segment. */
  values: ArrayLike<number>;
}

export interface Pen {
  colour: string;
  /** From 0 for the thinnest line to 1 for the widest. */
  weight: number;
}

export interface Appearance {
  palette: Palette;
  /** From the faintest to the boldest. */
  pens: Pen[];
  penOf: Uint8Array;
  /** Every segment, in the order of their pens, so that the busiest lie on top. */
  order: Uint32Array;
  legend: LegendRow[];
}

/** Pens along a ramp. A change has as many for gains as for losses, and pen 0 is for no value. */
const STEPS = 48;
export const MOST_PENS = 2 * STEPS + 1;

/** Quiet streets are the base map, so the ramps start from a grey that shows as a hairline. */
function coloursOf(palette: Palette): { base: string; amount: string[] } {
  const base = palette === DARK ? '#434f66' : '#b6bfcd';
  return { base, amount: [base, ...palette.nodes.slice(1)] };
}

interface Scale {
  /** From 0 to 1. */
  shareOf(value: number): number;
  /** At the ramp's start, middle and end. */
  ticks: string[];
}

/**
 * The scale is a power. Where a few streets carry nearly all trips, it is low enough to lift the top twentieth of the
 * segments into the ramp's upper half. Where most are high, as in reach, it keeps half of them in the lowest third.
 */
function amountScale(values: Float64Array): Scale {
  const sorted = values.filter(Number.isFinite).sort();
  const most = sorted.at(-1) ?? 0;
  // Equal values, as of reach over a whole network, would leave the ramp no span.
  const least = sorted[0] < most ? sorted[0] : Math.min(0, most);
  const linear = (value: number): number => Math.max(0, Math.min(1, (value - least) / (most - least) || 0));
  const powerFor = (quantile: number, share: number): number =>
    Math.abs(Math.log(share) / Math.log(linear(sorted[Math.floor(quantile * sorted.length)])));
  const power = Math.min(4, Math.max(0.35, Math.min(1, powerFor(0.95, 1 / 2)), powerFor(0.5, 1 / 3)));
  const middle = least + (most - least) / 2 ** (1 / power);
  return { shareOf: (value) => linear(value) ** power, ticks: [least, middle, most].map(formatScore) };
}

function changeScale(values: Float64Array): Scale {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  return {
    shareOf: (value) => Math.sqrt(Math.abs(value) / largest || 0),
    ticks: [`−${formatScore(largest)}`, '0', `+${formatScore(largest)}`],
  };
}

function orderOf(penOf: Uint8Array): Uint32Array {
  const next = new Uint32Array(MOST_PENS + 1);
  for (const pen of penOf) next[pen + 1]++;
  for (let pen = 1; pen < next.length; pen++) next[pen] += next[pen - 1];
  const order = new Uint32Array(penOf.length);
  penOf.forEach((pen, segment) => {
    order[next[pen]++] = segment;
  });
  return order;
}

export function appearanceOf(count: number, shown: MapOverlay | null, palette: Palette): Appearance {
  const { base, amount } = coloursOf(palette);
  const pens: Pen[] = [{ colour: base, weight: 0 }];
  const penOf = new Uint8Array(count);
  if (!shown) return { palette, pens, penOf, order: orderOf(penOf), legend: [] };

  const isChange = shown.scale === 'change';
  const values = new Float64Array(shown.values);
  const { shareOf, ticks } = (isChange ? changeScale : amountScale)(values);
  const colours = isChange ? palette.change.with(2, base) : amount;
  const colour = ramp(colours);
  const signs = isChange ? [-1, 1] : [1];

  let total = 0;
  values.forEach((value, segment) => {
    if (Number.isNaN(value)) return;
    const share = shareOf(value);
    total += share ** 2;
    const isGain = isChange && value > 0;
    penOf[segment] = 1 + signs.length * Math.round(share * (STEPS - 1)) + Number(isGain);
  });
  // Where most streets are near the top, wide lines would fill the map.
  const boldest = Math.min(1, 0.15 / (total / count));
  for (let step = 0; step < STEPS; step++) {
    const share = step / (STEPS - 1);
    for (const sign of signs)
      pens.push({
        colour: colour(isChange ? (1 + sign * share) / 2 : share),
        weight: boldest * share ** 1.5,
      });
  }
  const legend: LegendRow[] = [{ title: shown.title, kind: 'nodes', colours, ticks }];
  return { palette, pens, penOf, order: orderOf(penOf), legend };
}

/** Each pen's width in pixels, where a typical segment is `grain` pixels long. Lines thicken as the view closes in. */
export function widthsOf({ pens }: Appearance, grain: number): number[] {
  const thinnest = Math.max(0.55, Math.min(2, 0.32 * grain ** 0.42));
  const widest = Math.max(2.6, Math.min(9, 2.6 * grain ** 0.3));
  return pens.map(({ weight }) => thinnest + weight * (widest - thinnest));
}
