/** Says what `'auto'` is, and what it did on this network. */
import type { Route } from 'betweenness-wasm';
import type { JSX } from 'preact';
import { count, number } from '../ui/format.js';
import { isRun, type Outcome } from './run.js';

const REDUCTIONS: Record<string, string> = {
  symmetry: 'Every edge has its reverse, so it scored the network as if edges had no direction.',
  detours: 'It dropped edges that are longer than a way round, since no shortest path takes them.',
  blocks:
    'It split the network wherever one node holds two parts together. Each part is searched alone, and dead ends need no search.',
  twins: 'It merged nodes that have the same neighbours, since one search serves them all.',
  sides: 'It set aside nodes whose neighbours are all joined, since no shortest path passes them.',
  peeling: 'It removed nodes with only one edge, and credited their paths to the node at its other end.',
  chains: 'It shortened each run of nodes with two neighbours to one edge.',
  regions: 'It cut the network into regions. The start nodes of a region share a shrunken copy of the rest.',
};

const KERNELS: Record<string, string> = {
  levels: 'from up to 16 start nodes at once, level by level',
  wave: 'from up to 16 nearby start nodes at once, in one wave',
  single: 'from one start node at a time',
};

function stepsOf(
  { reductions, searches, coreNodes, coreEdges, kernel = '' }: Route,
  plain?: Route,
): string[] {
  const shrinking = reductions.map((name) => REDUCTIONS[name] ?? `It applied the reduction “${name}”.`);
  if (searches === 0)
    return [...shrinking, 'That left nothing to search: the scores follow from counting nodes.'];
  const size = `${count(coreNodes, 'node')} and ${count(coreEdges, 'edge')}`;
  return [
    ...(shrinking.length > 0 ? shrinking : ['It did not shrink this network.']),
    `It searched the ${shrinking.length > 0 ? 'hardest part left' : 'network'}, of ${size}, ${KERNELS[kernel] ?? 'for shortest paths'}.`,
    `In all it searched from ${count(searches, 'start node')}${plain ? `, against ${number(plain.searches)} for Brandes` : ''}.`,
  ];
}

export function Automatic({ outcomes }: { outcomes: Record<string, Outcome> }): JSX.Element {
  const [route, plain] = [outcomes.Automatic, outcomes.Brandes].map((outcome) =>
    isRun(outcome) ? outcome.info.route : undefined,
  );
  return (
    <section class="card stack prose" aria-labelledby="automatic">
      <h3 id="automatic">What Automatic does</h3>
      <p>
        Automatic (<code>'auto'</code>) is the default. It is Brandes’s algorithm with shortcuts that change
        no score: it shrinks the network, then searches what is left from many start nodes at once.{' '}
        {route ? 'On this network:' : 'Start the race to see what it does on this network.'}
      </p>
      {route && (
        <ol>
          {stepsOf(route, plain).map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      )}
    </section>
  );
}
