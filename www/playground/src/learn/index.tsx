import type { JSX } from 'preact';
import { lesson } from '../state/store.js';
import { Tabs } from '../ui/tabs.js';
import { Brandes } from './brandes.js';
import { LowerBound } from './lower-bound.js';
import { Meaning } from './meaning.js';
import { Walkthrough } from './walkthrough.js';

/** The names are stored in links. */
const LESSONS = {
  meaning: 'Meaning',
  brandes: 'Brandes',
  algebraic: 'Matrices',
  forward: 'Sampling',
  backward: 'Backward',
  'lower-bound': 'Lower bound',
};
type Lesson = keyof typeof LESSONS;

const INTRODUCTIONS: Record<Lesson, string> = {
  meaning:
    'Betweenness finds the go-betweens of a network. Take a pair of nodes, and all the shortest paths between them. A node earns the share of those that pass through it, and its betweenness is the sum of its shares over all pairs.',
  brandes:
    'Brandes’s algorithm gets the same scores without listing a path. From each start node it goes outwards once to count the shortest paths, and back once to hand out the shares.',
  algebraic:
    'Kintali’s algebraic method treats every start node at once. Matrix products find the distances, count the shortest paths level by level, and pass the credit back.',
  forward:
    'Kintali’s randomized parallel algorithm never runs one long search. It runs many short ones side by side from random samples, and stitches them together.',
  backward:
    'Once the distances and counts are known, the parallel algorithm works out how much each start node depends on each other node.',
  'lower-bound':
    'On this graph, any algorithm that works by comparing paths needs on the order of n³ comparisons. Skip one path, and an adversary can make the answer wrong.',
};

function Sources(): JSX.Element {
  return (
    <section class="sources quiet" aria-labelledby="sources">
      <h3 id="sources">Sources</h3>
      <p>
        The measure: L. C. Freeman, “A set of measures of centrality based on betweenness”,{' '}
        <cite>Sociometry</cite> 40(1), 35–41, 1977.
      </p>
      <p>
        The usual algorithm: U. Brandes, “
        <a href="https://doi.org/10.1080/0022250X.2001.9990249" target="_blank" rel="noreferrer">
          A faster algorithm for betweenness centrality
        </a>
        ”, <cite>Journal of Mathematical Sociology</cite> 25(2), 163–177, 2001.
      </p>
      <p>
        The last four lessons: S. Kintali, “
        <a href="https://arxiv.org/abs/0809.1906" target="_blank" rel="noreferrer">
          Betweenness Centrality: Algorithms and Lower Bounds
        </a>
        ”, arXiv:0809.1906, 2008.
      </p>
    </section>
  );
}

function Exercise({ name }: { name: Lesson }): JSX.Element {
  if (name === 'meaning') return <Meaning />;
  if (name === 'brandes') return <Brandes />;
  return name === 'lower-bound' ? <LowerBound /> : <Walkthrough part={name} />;
}

export function Learn(): JSX.Element {
  const current = Object.hasOwn(LESSONS, lesson.value ?? '') ? (lesson.value as Lesson) : 'meaning';
  return (
    <div class="page learn">
      <div class="stack">
        <div>
          <h2 class="title">Learn betweenness</h2>
          <p class="lead">What it means and how it is found, on graphs small enough to check by hand.</p>
        </div>
        <Tabs label="Lessons" tabs={LESSONS} current={current} onChange={(name) => (lesson.value = name)}>
          <p class="introduction">{INTRODUCTIONS[current]}</p>
          <Exercise name={current} />
        </Tabs>
        <Sources />
      </div>
    </div>
  );
}
