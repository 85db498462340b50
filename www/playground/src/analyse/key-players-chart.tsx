/** The largest component as nodes are removed, in three orders. */
import type { JSX } from 'preact';
import type { Removal } from '../state/key-players.js';
import { count, number } from '../ui/format.js';

const ORDERS = { betweenness: 'By betweenness', degree: 'By degree', random: 'At random' };
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [328, 190, 44, 14, 8, 36];
/** No more points than this are drawn of a curve. */
const POINTS = 600;

export function RemovalChart({ curves }: Pick<Removal, 'curves'>): JSX.Element {
  const [steps, whole] = [curves.betweenness.length - 1, curves.betweenness[0]];
  const x = (step: number): number => LEFT + ((WIDTH - LEFT - RIGHT) * step) / steps;
  const y = (size: number): number => TOP + (HEIGHT - TOP - BOTTOM) * (1 - size / whole);
  const isDrawn = (step: number): boolean => step % Math.ceil(steps / POINTS) === 0 || step === steps;
  const points = (sizes: number[]): string =>
    sizes
      .flatMap((size, step) => (isDrawn(step) ? `${x(step).toFixed(1)},${y(size).toFixed(1)}` : []))
      .join(' ');
  const ticks = (most: number): number[] => [...new Set([0, Math.round(most / 2), most])];
  const orders = Object.entries(ORDERS) as [keyof typeof ORDERS, string][];
  const summary = `The largest component has ${count(whole, 'node')} at first. Its size after ${count(steps, 'removal')} follows.`;

  return (
    <figure class="removals stack">
      <figcaption>
        <b>Nodes in the largest component</b>
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summary}>
        {ticks(whole).map((size) => (
          <g key={size}>
            <line x1={LEFT} x2={WIDTH - RIGHT} y1={y(size)} y2={y(size)} />
            <text x={LEFT - 6} y={y(size) + 4} text-anchor="end">
              {number(size)}
            </text>
          </g>
        ))}
        {ticks(steps).map((step) => (
          <text key={step} x={x(step)} y={y(0) + 16} text-anchor="middle">
            {number(step)}
          </text>
        ))}
        <text x={x(steps / 2)} y={HEIGHT - 3} text-anchor="middle">
          Nodes removed
        </text>
        {[...orders].reverse().map(([order]) => (
          <polyline key={order} class={order} points={points(curves[order])} />
        ))}
      </svg>
      <table class="nodes" aria-label="Orders of removal">
        <thead>
          <tr>
            <th scope="col">Order</th>
            <th scope="col" class="number">
              After {number(steps)}
            </th>
          </tr>
        </thead>
        <tbody>
          {orders.map(([order, name]) => (
            <tr key={order}>
              <th scope="row">
                <svg viewBox="0 0 26 8" aria-hidden="true">
                  <polyline class={order} points="1,4 25,4" />
                </svg>
                {name}
              </th>
              <td class="number">{number(Math.round(curves[order][steps]))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </figure>
  );
}
