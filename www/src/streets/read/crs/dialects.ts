// proj4js takes some spellings of WKT without understanding them, and would put the streets in the wrong place.

/** The members of proj4js's parsed definitions that are read or mended. Angles are radians unless noted. */
export interface Definition {
  name?: string;
  projName?: string;
  /** Set where the definition was a PROJ string. */
  projStr?: string;
  axis?: string;
  datumCode?: string;
  datum_params?: (string | number)[];
  nadgrids?: string;
  k0?: number;
  lat1?: number;
  /** Esri's parameters, in degrees. */
  Longitude_Of_Origin?: number;
  XY_Plane_Rotation?: number;
  [parameter: string]: unknown;
}

const RADIANS = Math.PI / 180;

/** The members to change. Files give x before y, whatever order their system's authority chose. */
export function mendsOf(definition: Definition): Definition {
  const { projName = '', axis = 'enu', k0 = 1, lat1 } = definition;
  const { Longitude_Of_Origin: origin, XY_Plane_Rotation: rotation } = definition;
  if (definition.projStr) return {};
  const name = projName
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
  const mends: Definition = { axis: /^(sw|ws)/.test(axis) ? axis : 'enu' };
  if (origin !== undefined) mends.long0 = origin * RADIANS;
  // The grids of southern Africa count west and south, and the old Czech one south and west.
  if (name.endsWith('south orientated') || k0 < 0) return { ...mends, axis: 'wsu', k0: Math.abs(k0) };
  if (name === 'krovak' && rotation === 0) return { ...mends, axis: 'swu' };
  if (/pseudo mercator$|^mercator auxiliary sphere$/.test(name)) return { ...mends, sphere: true };
  if (/^mercator( 2sp| variant b)?$/.test(name) && lat1)
    return { ...mends, projName: 'merc', lat_ts: lat1, lat0: 0 };
  if (/^behrmann$|cylindrical equal area$/.test(name))
    return { ...mends, projName: 'cea', lat_ts: name === 'behrmann' ? 30 * RADIANS : (lat1 ?? 0) };
  if (name === 'stereographic') return { ...mends, projName: 'stere' };
  if (name === 'stereographic north pole')
    return { ...mends, projName: 'stere', lat_ts: lat1, lat0: Math.PI / 2 };
  if (name.startsWith('rectified skew orthomorphic')) {
    const start = name.endsWith('natural origin') ? { no_uoff: true } : {};
    return { ...mends, ...start, projName: 'omerc', rectified_grid_angle: (rotation ?? 0) * RADIANS };
  }
  return mends;
}
