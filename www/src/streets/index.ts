// `betweenness-wasm/streets`: from a map file to the scores of its streets.

export { readStreets } from './read/index.js';
export type { StreetCost, StreetOptions, StreetResult, StreetScoresInfo } from './score.js';
export { streetBetweenness } from './score.js';
export type {
  GeoJsonObject,
  ReadStreetsOptions,
  StreetFormat,
  StreetGeometry,
  StreetInput,
  StreetNetwork,
  Streets,
  StreetsInfo,
} from './types.js';
export { type WriteStreetsOptions, writeStreets } from './write.js';
