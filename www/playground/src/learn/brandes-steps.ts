/** Brandes's algorithm from one start node, as scenes: a node at a time outwards, then a node at a time back. */
import { equals, predecessors, rounded, sum, type Tables } from './paths.js';
import type { Scene } from './scene.js';

const listed = new Intl.ListFormat('en-GB');

export function brandesScenes(tables: Tables, start: number): Scene[] {
  const { nodes, network } = tables;
  const name = (node: number): string => network.ids[node];
  const names = (some: number[]): string => listed.format(some.map(name));
  const distance = (node: number): number => tables.distance(start, node);
  const paths = (node: number): number => tables.count(start, node);
  const dependency = (node: number): number => tables.dependency(start, node);
  const before = (node: number): number[] => predecessors(tables, start, node);
  const after = (node: number): number[] => nodes.filter((other) => before(other).includes(node));

  const outwards = nodes.toSorted((a, b) => distance(a) - distance(b));
  const back = outwards.slice(1).reverse();
  const among = (known: number[], value: (node: number) => number) => (node: number) =>
    known.includes(node) ? rounded(value(node)) : undefined;
  const columns = (reached: number[], settled: number[]): Scene['columns'] => ({
    Distance: among(reached, distance),
    'Paths σ': among(reached, paths),
    'Dependency δ': among(settled, dependency),
  });
  const look = (node: number, current: number): string =>
    node === start ? 'sample' : node === current ? 'lit' : '';

  const forward = outwards.map((node, step): Scene => {
    const [reached, sources] = [outwards.slice(0, step + 1), before(node)];
    const terms = sources.length > 1 ? ` = ${sources.map(paths).join(' + ')}` : '';
    return {
      ...(node === start
        ? {
            title: `Start at ${name(start)}`,
            text: `The search goes outwards, nearest node first. For each it notes the distance from ${name(start)}, and σ, the number of shortest paths from ${name(start)}. The start has one: the path of no edges.`,
            workings: [`σ(${name(start)}) = 1`],
          }
        : {
            title: `Outwards: count the paths to ${name(node)}`,
            text: `Node ${name(node)} is at distance ${distance(node)}. Its shortest paths arrive from ${names(sources)}, so ${sources.length > 1 ? 'their counts add up' : 'it has the same count'}.`,
            workings: [
              `σ(${name(node)}) = ${sources.map((each) => `σ(${name(each)})`).join(' + ')}${terms} = ${paths(node)}`,
            ],
          }),
      key: `Numbers count the shortest paths from ${name(start)}.`,
      dot: (each) => ({ look: look(each, node), tag: among(reached, paths)(each) }),
      isLit: (from, to) => to === node && sources.includes(from),
      columns: columns(reached, []),
    };
  });

  const backward = back.map((node, step): Scene => {
    const [settled, next, own] = [back.slice(0, step + 1), after(node), name(node)];
    // A line may break only between terms.
    const formula = (term: (each: number) => string): string =>
      next.map((each) => term(each).replaceAll(' ', '\u00a0')).join(' +\u00a0');
    const definition =
      step === 0
        ? `A node’s dependency δ is the sum of its shares of all the pairs that start at ${name(start)}. `
        : '';
    return {
      title: `Back: the dependency on ${own}`,
      ...(next.length === 0
        ? {
            text: `${definition}No shortest path from ${name(start)} goes on beyond ${own}, so it has no share.`,
            workings: [`δ(${own}) = 0`],
          }
        : {
            text: `Shortest paths go on from ${own} to ${names(next)}. ${next.length > 1 ? 'Each' : 'It'} passes back 1 for being an end, and its own δ for the ends beyond. Of that, ${own} gets the share of the paths that came through ${own}.`,
            workings: [
              `δ(${own}) = ${formula((each) => `σ(${own})/σ(${name(each)}) × (1 + δ(${name(each)}))`)}`,
              `= ${formula((each) => `${paths(node)}/${paths(each)} × (1 + ${rounded(dependency(each))})`)}`,
              equals(dependency(node)),
            ],
          }),
      key: `Numbers are the dependencies of ${name(start)}.`,
      dot: (each) => ({ look: look(each, node), tag: among(settled, dependency)(each) }),
      isLit: (from, to) => from === node && next.includes(to),
      columns: columns(nodes, settled),
    };
  });

  const dependenciesOn = (node: number): number[] => nodes.map((from) => tables.dependency(from, node));
  const score = (node: number): number => sum(dependenciesOn(node)) / 2;
  const [top] = nodes.toSorted((a, b) => score(b) - score(a));
  const total: Scene = {
    title: 'Repeat from every node, and add up',
    text: `A node’s betweenness is the sum of its dependencies from all ${nodes.length} starts. Each pair is met from both its ends, so the sum is halved. For ${name(top)}:`,
    workings: [`(${dependenciesOn(top).map(rounded).join(' + ')}) / 2`, equals(score(top))],
    key: 'Numbers are the scores.',
    dot: (node) => ({ look: node === top ? 'lit' : '', tag: rounded(score(node)) }),
    isLit: () => false,
    columns: {
      [`δ from ${name(start)}`]: among(back, dependency),
      'From all starts': among(nodes, (node) => 2 * score(node)),
      Betweenness: among(nodes, score),
    },
  };
  return [...forward, ...backward, total];
}
