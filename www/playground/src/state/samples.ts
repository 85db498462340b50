/** The networks on offer. Their ids are stored in links, so an id keeps its network for good. */
import { readGraph } from 'betweenness-wasm';
import airportsUrl from 'vega-datasets/data/airports.csv?url';
import classesUrl from 'vega-datasets/data/flare.json?url';
import importsUrl from 'vega-datasets/data/flare-dependencies.json?url';
import flightsUrl from 'vega-datasets/data/flights-airport.csv?url';
import miserablesUrl from 'vega-datasets/data/miserables.json?url';
import { riverTown, scaleFree } from './generators.js';
import { type Link, type Network, networkFrom, networkOf } from './network.js';
import type { Settings } from './settings.js';

export interface Sample {
  title: string;
  about: string;
  credit: string;
  /** Applied when the sample is chosen from the list. */
  settings?: Settings;
  load(): Network | Promise<Network>;
}

async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The sample did not load (${response.status}). Try again.`);
  return response;
}

interface Ends {
  source: number;
  target: number;
}

async function miserables(): Promise<Network> {
  const data: { nodes: { name: string }[]; links: (Ends & { value: number })[] } = await (
    await download(miserablesUrl)
  ).json();
  return networkFrom(
    data.nodes.map(({ name }) => name),
    data.links.map(({ source, target, value }) => [source, target, value]),
  );
}

async function airports(): Promise<Network> {
  const [flights, places] = await Promise.all(
    [flightsUrl, airportsUrl].map(async (url) => (await download(url)).text()),
  );
  const graph = await readGraph(flights, {
    source: 'origin',
    target: 'destination',
    weight: 'count',
    directed: true,
  });
  // Counted from the row's end, because an airport's name may hold a comma: city, state, country, latitude, longitude.
  const rows = new Map(places.split('\n').map((row) => [row.split(',')[0], row.split(',').slice(-5)]));
  const details = graph.ids.map((id) => rows.get(id) ?? []);
  const [latitude, longitude] = [3, 4].map((column) => details.map((row) => Number(row[column])));
  return networkOf({
    ...graph,
    labels: details.map(([city = 'NA'], node) =>
      city === 'NA' ? graph.ids[node] : `${city} ${graph.ids[node]}`,
    ),
    positions: Float64Array.from(longitude.flatMap((east, node) => [east, latitude[node]])),
    nodeAttributes: {
      state: details.map(([, state = 'NA']) => (state === 'NA' ? null : state)),
      latitude,
      longitude,
    },
  });
}

async function flare(): Promise<Network> {
  const classes: { id: number; name: string }[] = await (await download(classesUrl)).json();
  const imports: Ends[] = await (await download(importsUrl)).json();
  const used = classes.filter(({ id }) =>
    imports.some(({ source, target }) => id === source || id === target),
  );
  const indexOf = (id: number): number => used.findIndex((item) => item.id === id);
  return networkFrom(
    used.map(({ id }) => String(id)),
    imports.map(({ source, target }) => [indexOf(source), indexOf(target)]),
    { directed: true, labels: used.map(({ name }) => name) },
  );
}

async function social(name: 'karateClub' | 'florentineFamilies'): Promise<Network> {
  const [{ UndirectedGraph }, generators] = await Promise.all([
    import('graphology'),
    import('graphology-generators/social'),
  ]);
  const graph = generators[name](UndirectedGraph);
  const ids = graph.nodes();
  return networkFrom(
    ids,
    graph.mapEdges((_edge, _attributes, from, to): Link => [ids.indexOf(from), ids.indexOf(to)]),
  );
}

export const FIRST_SAMPLE = 'miserables';

export const SAMPLES: Record<string, Sample> = {
  miserables: {
    title: 'Les Misérables',
    about: 'Characters of the novel, linked by the number of chapters they share.',
    credit: 'D. E. Knuth, The Stanford GraphBase (1993), from vega-datasets',
    settings: { weight: 'none' },
    load: miserables,
  },
  airports: {
    title: 'US flights, 2008',
    about: 'Airports on the map, linked by the number of flights between them.',
    credit: 'US Bureau of Transportation Statistics and FAA, from vega-datasets',
    settings: { weight: 'none' },
    load: airports,
  },
  florentine: {
    title: 'Florentine families',
    about: 'Marriages among the leading families of Renaissance Florence.',
    credit: 'Breiger and Pattison (1986), from graphology-generators',
    load: () => social('florentineFamilies'),
  },
  karate: {
    title: 'Karate club',
    about: 'Friendships in a club that later split in two.',
    credit: 'W. W. Zachary (1977), from graphology-generators',
    load: () => social('karateClub'),
  },
  flare: {
    title: 'Software imports',
    about: 'Classes of the Flare library, each pointing to those it imports.',
    credit: 'The Flare visualization library, from vega-datasets',
    load: flare,
  },
  town: {
    title: 'River town',
    about: 'Streets with their lengths, and three bridges. Try closing one.',
    credit: 'Generated',
    load: riverTown,
  },
  'scale-free': {
    title: 'Scale-free, 20,000 nodes',
    about: 'Each new node links to two others, and prefers the well linked.',
    credit: 'Generated, after Barabási and Albert’s model',
    load: () => scaleFree(20_000),
  },
};
