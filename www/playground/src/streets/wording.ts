/** What the Streets view calls the package's options and their values. */
export const READING_LABELS = {
  layer: 'Layer',
  network: 'Streets for',
  oneWay: 'Obey one-way streets',
  join: 'Lines meet',
  snap: 'Ends meet within (m)',
  crs: 'Coordinate system',
  encoding: 'Text encoding',
};

export const SCORING_LABELS = {
  cost: 'Trips take',
  radii: 'Trips reach',
  mass: 'Each segment counts as',
  decay: 'Trips fade over (m)',
};

export const VALUES = {
  network: { walk: 'Walking', cycle: 'Cycling', drive: 'Driving', all: 'Everything' },
  join: {
    vertices: 'Where they share a point',
    ends: 'Only at their ends',
    crossings: 'Wherever they cross',
  },
  cost: { metric: 'The shortest route', angular: 'The straightest route' },
};

export const MEASURES = {
  betweenness: { name: 'Betweenness', heading: 'The busiest streets', help: 'The trips that pass through.' },
  reach: { name: 'Reach', heading: 'Streets that reach the most', help: 'How much lies within the radius.' },
  farness: {
    name: 'Farness',
    heading: 'Streets farthest from the rest',
    help: 'The summed cost of reaching all within the radius.',
  },
  nach: {
    name: 'NACH',
    heading: 'The busiest streets, by NACH',
    help: 'Normalised angular choice, to compare towns.',
  },
};
