// Projections and datum shifts, by proj4js.

import proj4 from 'proj4';
import { BetweennessError, show } from '../../../errors.js';
import { type Crs, codeOf, type System } from './system.js';
import { baseNamed, entryOf } from './table.js';

/** The members of proj4js's parsed definitions that are read or mended here. */
interface Definition {
  name?: string;
  projName?: string;
  axis?: string;
  datumCode?: string;
  datum_params?: (string | number)[];
  nadgrids?: string;
  [parameter: string]: unknown;
}

/** NAD27 is shifted by grids, which are large. This is EPSG's transformation 1173, good to 10 m in the US. */
const NAD27 = { code: 4267, shift: [-8, 160, 176] };
/** How far a point may move, in the file's units, when converted there and back. */
const ROUND_TRIP = 10;

function parse(crs: Crs): Definition {
  proj4.defs('file', crs as string);
  return { ...proj4.defs('file') } as Definition;
}

/** The names of a definition's geographic system and its datum, in WKT or PROJJSON. */
function baseNamesIn(text: string): string[] {
  const names =
    /(?:GEOGCS|GEO[GD]CRS|DATUM)\s*\[\s*"([^"]+)"|"(?:base_crs|datum)":\{[^{]*?"name":"([^"]+)"/gi;
  return [...text.matchAll(names)].map((match) => match[1] ?? match[2]);
}

/** proj4js knows the shifts by the codes of geographic systems, but few by the names that .prj files give. */
function setDatum(definition: Definition, base: number | undefined): void {
  if (base === NAD27.code || /^nad27$/i.test(definition.datumCode ?? '')) {
    definition.datum_params ??= NAD27.shift;
    definition.datumCode = undefined;
  } else if (base !== undefined && hasShift({ projName: 'longlat', datumCode: `EPSG_${base}` })) {
    definition.datumCode = `EPSG_${base}`;
  }
  definition.nadgrids = undefined;
}

const open = (definition: Definition) =>
  new proj4.Proj(definition as never) as unknown as Definition & Opened;
interface Opened {
  a: number;
  datum: { datum_params?: number[] };
}
const hasShift = (definition: Definition) => open(definition).datum.datum_params !== undefined;

export function projectionOf(given: Crs, isOption: boolean): System {
  const unknown = (reason: string) =>
    new BetweennessError(
      isOption ? 'INVALID_OPTION' : 'INVALID_FILE',
      `${isOption ? '`crs`' : "the file's coordinate system"} is ${reason}; ` +
        "give an EPSG code, WKT or a PROJ string as `crs`, or `crs: 'metres'` for a plan",
    );
  let crs = typeof given === 'string' ? given.trim() : given;
  let definition: Definition;
  let entry: ReturnType<typeof entryOf>;
  try {
    if (typeof crs === 'string' && crs.startsWith('{"')) crs = JSON.parse(crs);
    entry = entryOf(codeOf(crs) ?? 0);
    definition = parse(entry?.wkt ?? crs);
    if (!definition.projName) throw new Error();
  } catch {
    throw unknown(`${show(typeof crs === 'number' ? `EPSG:${crs}` : crs)}, an unknown projection`);
  }
  const text = typeof crs === 'string' ? crs : JSON.stringify(crs);
  const name = entry?.name ?? definition.name?.replaceAll('_', ' ') ?? text;
  setDatum(definition, entry?.base ?? baseNamed(baseNamesIn(text)));
  let projection: Definition & Opened;
  try {
    projection = open(definition);
  } catch {
    throw unknown(`${show(name)}, in the unknown projection ${show(definition.projName)}`);
  }
  const { forward, inverse } = proj4(projection as never, 'WGS84');
  const isAngular = definition.projName === 'longlat';
  // Files give x before y, whatever order the system's authority chose. Only a PROJ string says otherwise.
  const hasAxes = text.startsWith('+') || /^(ws|sw)/.test(definition.axis ?? '');
  const isModern = Math.abs(projection.a - 6378137) < 2 || projection.sphere;
  return {
    name,
    isAngular,
    area: entry?.area,
    doubt:
      projection.datum.datum_params || isModern
        ? undefined
        : `no shift from the datum of ${show(name)} to WGS 84 is known, so places may be some hundred metres off; ` +
          'lengths are right',
    convert(positions, at, isChecked) {
      const point = { x: positions[at], y: positions[at + 1] };
      try {
        const { x, y } = forward(point, hasAxes);
        positions[at] = x;
        positions[at + 1] = y;
        if (!(Math.abs(x) <= 360 && Math.abs(y) <= 90)) return false;
        const back = isChecked && !isAngular ? inverse({ x, y }, hasAxes) : point;
        return Math.hypot(back.x - point.x, back.y - point.y) < ROUND_TRIP;
      } catch {
        return false;
      }
    },
  };
}
