import type { FileInput } from '../formats/options.js';
import type { Attributes } from '../formats/types.js';

/** A file format that `readStreets` reads. */
export type StreetFormat =
  'geojson' | 'osm' | 'osm-pbf' | 'shapefile' | 'geopackage' | 'geoparquet' | 'graphml' | 'csv';

/** A GeoJSON feature collection, feature or geometry. */
export interface GeoJsonObject {
  type: string;
}

/** A file's text or bytes, the files of a Shapefile together, or GeoJSON as an object. */
export type StreetInput = FileInput | readonly FileInput[] | GeoJsonObject;

export interface ReadStreetsOptions {
  /** The file's name, for messages and for its layer's name. A `File` brings its own. */
  name?: string;
  /** The layer of a GeoPackage, or the file of a zip archive. A file with one layer of lines needs none. */
  layer?: string;
  /**
   * The coordinates' system, for a file that states none or a wrong one: `'EPSG:27700'` or `27700`, WKT, PROJJSON
   * or a PROJ string. `'metres'` and `'feet'` are for a plan with no place on Earth.
   */
  crs?: string | number | object;
  /** The encoding of a Shapefile's table or of text that does not state one, such as `'windows-1250'`. */
  encoding?: string;
  /** For OpenStreetMap: whose ways to keep. `'walk'` by default. */
  network?: 'walk' | 'cycle' | 'drive' | 'all';
  /** Whether one-way streets are obeyed. By default only under `network: 'drive'`. */
  oneWay?: boolean;
  /**
   * `'vertices'` (default): lines are cut where they share a point. `'ends'`: they are never cut. `'crossings'`:
   * they are cut wherever they cross, as drawn axial maps need.
   */
  join?: 'vertices' | 'ends' | 'crossings';
  /** Ends within this many metres meet. 0.01 by default. */
  snap?: number;
  signal?: AbortSignal;
}

export interface StreetGeometry {
  /** x and y of each point in turn. */
  positions: Float64Array;
  /** Line `i` has the points from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array;
  /** Whether the positions are WGS 84 longitudes and latitudes. If not, they are metres with no place on Earth. */
  geographic: boolean;
}

/** How the segments meet. */
export interface StreetNetwork {
  /** Two a segment: the junctions at its first and last point. */
  ends: Uint32Array;
  junctionCount: number;
  /** Two a segment: the true bearing in degrees of travel from first to last point, at the start and at the end. */
  headings: Float64Array;
  /** The degrees turned along each segment, each turn rounded to a hundredth. */
  bends: Float64Array;
  /** For each segment, 0: both ways, 1: only as drawn, 2: only against. `null` where one-way streets are not obeyed. */
  ways: Uint8Array | null;
}

/** How a file was read. To correct a choice, pass the option of the same name. */
export interface StreetsInfo {
  format: StreetFormat;
  /** The name of the system that the file's coordinates were taken to be in. */
  crs: string;
  /** Set for GeoPackages and archives: the layer that was read, and the layers of lines to choose from. */
  layer?: string;
  layers?: string[];
}

/** A street network. It is plain data, and goes straight into `streetBetweenness`. */
export interface Streets {
  segmentCount: number;
  /** Metres on the ground. */
  lengths: Float64Array;
  geometry: StreetGeometry;
  /** By name, one value for each segment, or `null` where it has none. */
  attributes: Attributes;
  network: StreetNetwork;
  /** What was assumed, skipped or looks wrong. Show these to whoever chose the file. */
  warnings: string[];
  /** The warnings that are routine. The others are doubts. */
  notes: string[];
  info: StreetsInfo;
}

/** The lines of a file, before they are joined. Each has at least two points, all finite; some may coincide. */
export interface Lines {
  /** x and y of each point in turn, in the file's own system. */
  positions: Float64Array;
  /** Line `i` has the points from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array;
  /** By name, one value for each line. The parts of a multi-line each have their feature's. */
  attributes: Attributes;
  /** The system that the file states, in any form that the option `crs` takes. */
  crs?: ReadStreetsOptions['crs'];
  /** For each line, as in `StreetNetwork`, where the format itself says which way it runs. */
  ways?: Uint8Array;
  /** For each point, where the format says which are one and the same: OpenStreetMap's node ids. */
  pointIds?: Float64Array;
  warnings: string[];
  notes: string[];
}

/** Lines whose positions have become WGS 84 longitudes and latitudes, or else plain metres. */
export type PlacedLines = Omit<Lines, 'crs'> & StreetGeometry;
