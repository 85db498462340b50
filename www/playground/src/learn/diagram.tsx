import type { JSX } from 'preact';
import type { Network } from '../state/network.js';

export interface Dot {
  label: string;
  x: number;
  y: number;
  /** CSS classes: `lit`, `sample`, `focus`, `special`. */
  look?: string;
  /** A value shown beside it. */
  tag?: string;
}

export interface Line {
  from: number;
  to: number;
  /** CSS classes: `lit`, `special`, `faint`; `arc` is curved and dashed. */
  look?: string;
  tag?: string;
}

export function dotsOf(
  { ids, positions = new Float64Array() }: Network,
  dress: (node: number) => Partial<Dot>,
): Dot[] {
  return ids.map((label, node) => ({
    label,
    x: positions[2 * node],
    y: positions[2 * node + 1],
    ...dress(node),
  }));
}

/** An edge is lit if `isLit` says so of either of its directions. */
export function linesOf(
  network: Network,
  isLit: (from: number, to: number, length: number) => boolean,
): Line[] {
  return Array.from(network.from, (from, edge) => {
    const [to, length] = [network.to[edge], network.weights?.[edge] ?? 1];
    const look = isLit(from, to, length) || isLit(to, from, length) ? 'lit' : '';
    return { from, to, look, tag: network.weights && String(length) };
  });
}

interface DiagramProps {
  description: string;
  dots: Dot[];
  lines: Line[];
  height?: number;
  /** A shortcut for the pointer: the keyboard needs a control of its own. */
  onPick?(dot: number): void;
}

const [WIDTH, MARGIN] = [460, 42];

/** A small graph, scaled to fit. */
export function Diagram({ description, dots, lines, height = 230, onPick }: DiagramProps): JSX.Element {
  const fit = (axis: 'x' | 'y', size: number): number[] => {
    const values = dots.map((dot) => dot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const span = Math.min(size - 2 * MARGIN, (high - low) * 190);
    return values.map((value) => size / 2 + (span * (value - (low + high) / 2)) / (high - low || 1));
  };
  const [xs, ys] = [fit('x', WIDTH), fit('y', height)];
  return (
    <svg
      class={onPick ? 'diagram pickable' : 'diagram'}
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label={description}
    >
      {lines.map(({ from, to, look = '', tag }) => {
        const [dx, dy] = [xs[to] - xs[from], ys[to] - ys[from]];
        const bend = look.includes('arc') ? Math.min(0.3, 60 / Math.hypot(dx, dy)) : 0;
        const [x, y] = [xs[from] + dx / 2 + bend * dy, ys[from] + dy / 2 - bend * dx];
        return (
          <g key={`${from} ${to} ${look}`} class={`line ${look}`}>
            <path d={`M${xs[from]} ${ys[from]}Q${x} ${y} ${xs[to]} ${ys[to]}`} />
            {tag && (
              <text class="tag" x={x} y={y}>
                {tag}
              </text>
            )}
          </g>
        );
      })}
      {dots.map(({ label, look = '', tag }, dot) => (
        <g
          key={label}
          class={`dot ${look}`}
          transform={`translate(${xs[dot]} ${ys[dot]})`}
          onPointerUp={() => onPick?.(dot)}
        >
          <circle class="ring" r="18" />
          <circle class="body" r="14" />
          <text class="name">{label}</text>
          {tag && (
            <text class="tag" y={ys[dot] > height / 2 + 1 ? 28 : -28}>
              {tag}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
