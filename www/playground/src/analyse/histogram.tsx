import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { count, largest, number } from '../ui/format.js';

const BINS = 24;

interface HistogramProps {
  noun: string;
  scores: Float64Array;
  /** The selected one's score, whose bar is marked. */
  marked?: number;
}

export function Histogram({ noun, scores, marked }: HistogramProps): JSX.Element {
  const highest = useMemo(() => largest(scores), [scores]);
  const binOf = (score: number): number => Math.min(BINS - 1, Math.floor((score / (highest || 1)) * BINS));
  const bins = useMemo(() => {
    const sizes = new Array<number>(BINS).fill(0);
    for (const score of scores) sizes[binOf(score)]++;
    const edge = (bin: number): string => number((bin * highest) / BINS);
    return sizes.map((size, bin) => ({
      bin,
      size,
      text: `${count(size, noun)} from ${edge(bin)} to ${edge(bin + 1)}`,
    }));
  }, [scores]);
  // Most nodes score near zero, so on a linear scale only the first bar would show.
  const tallest = Math.log1p(largest(bins.map(({ size }) => size))) || 1;
  const summary = bins.flatMap(({ size, text }) => (size > 0 ? [text] : [])).join('; ');

  return (
    <figure class="histogram">
      <figcaption class="row spread">
        <b>Spread of scores</b>
        <span class="quiet">{noun}s, log scale</span>
      </figcaption>
      <div class="bins" role="img" aria-label={summary || `No ${noun}s`}>
        {bins.map(({ bin, size, text }) => (
          <div
            key={bin}
            title={text}
            class={marked !== undefined && binOf(marked) === bin ? 'marked' : undefined}
            style={{ height: `${(100 * Math.log1p(size)) / tallest}%` }}
          />
        ))}
      </div>
      <div class="row spread quiet" aria-hidden="true">
        {[0, 0.5, 1].map((share) => (
          <span key={share}>{number(share * highest)}</span>
        ))}
      </div>
    </figure>
  );
}
