// Coordinate systems, and what can be told of one without loading any projection.

import type { ReadStreetsOptions } from '../../types.js';

export type Crs = NonNullable<ReadStreetsOptions['crs']>;
export type Box = [west: number, south: number, east: number, north: number];

export interface System {
  name: string;
  /** Set for a plan, which has no place on Earth. */
  metresPerUnit?: number;
  /** Whether its coordinates are longitudes and latitudes. */
  isAngular?: boolean;
  /** Turns the point at `at` into WGS 84, and tells whether it could. */
  convert?(positions: Float64Array, at: number, isChecked: boolean): boolean;
  /** Where it is meant to be used. */
  area?: Box;
  /** A warning for whoever uses it. */
  doubt?: string;
}

interface ProjJson {
  type?: string;
  id?: { authority?: string; code?: string | number };
  components?: Crs[];
  coordinate_system?: { axis?: { unit?: string | { conversion_factor?: number } }[] };
}

/** Older names of Web Mercator, and WGS 84 with heights. */
const ALIASES: Record<number, number> = { 900913: 3857, 3785: 3857, 102100: 3857, 102113: 3857, 4979: 4326 };

const SPELLINGS = [
  /^(\d+)$/,
  // EPSG:27700, EPSG:27700+5701, +init=epsg:27700, {'init': 'epsg:27700'}, OGC's URNs and addresses
  /^[^[]*?\b(?:EPSG|ESRI)\D{0,5}(?:[\d.]+[:/](?=\d))?(\d+)[^[]*$/i,
  // The identifier of WKT's outermost element.
  /,\s*(?:AUTHORITY|ID)\[\s*"(?:EPSG|ESRI)"\s*,\s*"?(\d+)"?\s*\]\s*(?:,\s*REMARK\[".*"\]\s*)?\]$/is,
];

/** The number that EPSG or Esri give it, if it says. The two do not overlap. */
export function codeOf(crs: Crs): number | undefined {
  const { id } = crs as ProjJson;
  const text = (typeof crs === 'object' ? `${id?.authority}:${id?.code}` : String(crs)).trim();
  if (/^[^[]*\bCRS:?84h?$|^WGS[ _]?(19)?84$/i.test(text)) return 4326;
  const digits = SPELLINGS.map((spelling) => spelling.exec(text)?.[1]).find(Boolean);
  return digits === undefined ? undefined : (ALIASES[Number(digits)] ?? Number(digits));
}

/** `'metres'`, `'feet'`, or the local system of a drawing. */
export function planOf(crs: Crs): System | undefined {
  const plan = (metresPerUnit: number) => ({
    name: metresPerUnit === 1 ? 'metres' : `units of ${metresPerUnit} m`,
    metresPerUnit,
  });
  if (typeof crs === 'object') {
    const { type, coordinate_system: axes } = crs as ProjJson;
    const unit = axes?.axis?.[0]?.unit;
    return type === 'EngineeringCRS'
      ? plan((typeof unit === 'object' && unit.conversion_factor) || 1)
      : undefined;
  }
  const text = String(crs).trim();
  if (/^(m|metres?|meters?)$/i.test(text)) return plan(1);
  if (/^(ft|feet|foot)$/i.test(text)) return { name: 'feet', metresPerUnit: 0.3048 };
  if (!/^(LOCAL_CS|ENG(INEERING)?CRS)\s*\[/i.test(text)) return undefined;
  return plan(Number(/UNIT\["[^"]*",\s*([\d.e-]+)/i.exec(text)?.[1]) || 1);
}
