/** The picture's colours. Each ramp changes steadily in lightness, so it reads without colour vision. */
export interface Palette {
  background: string;
  text: string;
  /** The edge that is selected or hovered. */
  accent: string;
  /** Nodes that have no score yet, or no value to be coloured by. */
  fadedNode: string;
  fadedEdge: string;
  /** Low to high, after ColorBrewer's YlGnBu (light) and matplotlib's viridis (dark). */
  nodes: string[];
  edges: string[];
  /** For edges where the nodes' colours say something else than the score. */
  greyEdges: string[];
  /** Loss, no change, gain. */
  change: string[];
}

export const LIGHT: Palette = {
  background: '#ffffff',
  text: '#1a2233',
  accent: '#d81b60',
  fadedNode: '#c3c9d4',
  fadedEdge: '#c9cfda',
  nodes: ['#94d3c1', '#41b0c4', '#1f7dba', '#25459c', '#141c5e'],
  edges: ['#c6d1de', '#9cc2d4', '#6aa5cc', '#3f68b0', '#28347f'],
  greyEdges: ['#b9c0cc', '#444d5e'],
  change: ['#1c5fb0', '#7fb0dc', '#cdd3dd', '#f2ac62', '#c24e00'],
};

export const DARK: Palette = {
  background: '#11151d',
  text: '#e8ecf4',
  accent: '#ff6b9d',
  fadedNode: '#4a5468',
  fadedEdge: '#3a4458',
  nodes: ['#48599c', '#2b8a9b', '#2fb884', '#95d846', '#fde725'],
  edges: ['#36435f', '#2f6180', '#298579', '#6db455', '#d8ce38'],
  greyEdges: ['#465166', '#c3cad8'],
  change: ['#6db8ff', '#3e77ad', '#4a5468', '#b97a3a', '#ffb05c'],
};

/** Okabe and Ito's seven, and three that stay as far from those under each kind of colour blindness. */
const GROUPS = [
  ...['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'],
  ...['#884422', '#88cc66', '#bb77ff'],
];
export const COLOURED_GROUPS = GROUPS.length;

/** The colour of a group, counted from 0. Those after the tenth share a dark grey. */
export function groupColour(group: number): string {
  return GROUPS[group] ?? '#8a8f99';
}

const STEPS = 64;

/** A function from 0..1 to a colour along `stops`. */
export function ramp(stops: string[]): (share: number) => string {
  const table = Array.from({ length: STEPS + 1 }, (_, step) => {
    const at = (step / STEPS) * (stops.length - 1);
    const below = Math.min(Math.floor(at), stops.length - 2);
    return mix(stops[below], stops[below + 1], at - below);
  });
  return (share) => table[Math.round(Math.min(1, Math.max(0, share)) * STEPS)];
}

export function mix(first: string, second: string, share: number): string {
  const channel = (colour: string, at: number): number => Number.parseInt(colour.slice(at, at + 2), 16);
  const blend = (at: number): string =>
    Math.round(channel(first, at) * (1 - share) + channel(second, at) * share)
      .toString(16)
      .padStart(2, '0');
  return `#${blend(1)}${blend(3)}${blend(5)}`;
}

/** Light or dark, as the element's text colour says. */
export function paletteOf(element: Element): Palette {
  const red = Number(/\d+/.exec(getComputedStyle(element).color)?.[0]);
  return red > 127 ? DARK : LIGHT;
}
