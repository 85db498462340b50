// Projections and datum shifts, by proj4js.

import proj4 from 'proj4';
import { BetweennessError, show } from '../../../errors.js';
import { type Definition, mendsOf } from './dialects.js';
import { type Crs, codeOf, type System } from './system.js';
import { baseNamed, type Entry, entryOf } from './table.js';

type Projection = Definition & { a: number; datum: { datum_params?: number[] } };

/** NAD27 is shifted by grids, which are large. This is EPSG's transformation 1173, for the United States. */
const NAD27 = { code: 4267, shift: [-8, 160, 176] };
/** How far a point may move, in the file's units, when converted there and back. */
const ROUND_TRIP = 10;
const DEGREES_PER_GRAD = 0.9;

const open = (definition: Definition) => new proj4.Proj(definition as never) as unknown as Projection;

function parse(crs: Crs): Definition {
  proj4.defs('file', crs as string);
  const definition = proj4.defs('file') as unknown as Definition;
  if (!definition.projName) throw new Error('no projection');
  return { ...definition, ...mendsOf(definition) };
}

/** The names of a definition's geographic system and its datum, in WKT or PROJJSON. */
function baseNamesIn(text: string): string[] {
  const names = /(?:GEOGCS|GEO[GD]CRS|DATUM)\s*\[\s*"([^"]+)"|"name":"([^"]+)","datum(?:_ensemble)?":/gi;
  return [...text.matchAll(names)].map((match) => match[1] ?? match[2]);
}

/** proj4js knows the shifts by the codes of geographic systems, but few by the names that .prj files give. */
function datumOf({ datumCode, datum_params: stated }: Definition, base: number | undefined): Definition {
  if (base === NAD27.code || datumCode === 'nad27') {
    return { datumCode: undefined, datum_params: stated ?? NAD27.shift };
  }
  const known = { datumCode: `EPSG_${base}` };
  return open({ ...known, projName: 'longlat' }).datum.datum_params ? known : {};
}

function converterOf(projection: Projection, scale: number): System['convert'] {
  const { forward, inverse } = proj4(projection as never, 'WGS84');
  const isAngular = projection.projName === 'longlat';
  return (positions, at, isChecked) => {
    const point = { x: scale * positions[at], y: scale * positions[at + 1] };
    try {
      const { x, y } = forward(point, true);
      positions[at] = x;
      positions[at + 1] = y;
      if (!(Math.abs(x) <= 360 && Math.abs(y) <= 90)) return false;
      const back = isChecked && !isAngular ? inverse({ x, y }, true) : point;
      return Math.hypot(back.x - point.x, back.y - point.y) < ROUND_TRIP;
    } catch {
      return false;
    }
  };
}

export function projectionOf(given: Crs, isOption: boolean): System {
  const unknown = (reason: string) =>
    new BetweennessError(
      isOption ? 'INVALID_OPTION' : 'INVALID_FILE',
      `${isOption ? '`crs`' : "the file's coordinate system"} is ${reason}; ` +
        "give an EPSG code, WKT or a PROJ string as `crs`, or `crs: 'metres'` for a plan",
    );
  let crs = typeof given === 'string' ? given.trim() : given;
  let definition: Definition;
  let entry: Entry | undefined;
  try {
    if (typeof crs === 'string' && /^\{\s*"/.test(crs)) crs = JSON.parse(crs);
    entry = entryOf(codeOf(crs) ?? 0);
    definition = parse(entry?.wkt ?? crs);
  } catch {
    throw unknown(`${show(typeof crs === 'number' ? `EPSG:${crs}` : crs)}, an unknown projection`);
  }
  const text = entry?.wkt ?? (typeof crs === 'string' ? crs : JSON.stringify(crs));
  const own = definition.name === 'unknown' ? definition.projName : definition.name?.replaceAll('_', ' ');
  const name = entry?.name ?? own ?? text;
  const datum = datumOf(definition, entry?.base ?? baseNamed(baseNamesIn(text)));
  let projection: Projection;
  try {
    if (definition.projName === 'geocent') throw new Error('not a map');
    projection = open({ ...definition, ...datum, nadgrids: undefined });
  } catch {
    throw unknown(`${show(name)}, in the unknown projection ${show(definition.projName)}`);
  }
  const isAngular = projection.projName === 'longlat';
  // Datums on GRS 80 or WGS 84's own ellipsoid are within a few metres of it.
  const isPlaced = projection.datum.datum_params || Math.abs(projection.a - 6378137) < 2 || projection.sphere;
  const doubt = `no shift from the datum of ${show(name)} to WGS 84 is known, so places may be some hundred metres off; lengths are right`;
  return {
    name,
    isAngular,
    area: entry?.area,
    doubt: isPlaced ? undefined : doubt,
    convert: converterOf(projection, isAngular && /"grad"/i.test(text) ? DEGREES_PER_GRAD : 1),
  };
}
