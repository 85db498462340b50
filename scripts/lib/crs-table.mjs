// Packs Esri's 15 MB list of coordinate systems into what www/src/streets/read/crs/table.ts reads.
//
// A projected system is its geographic one, a form, and the numbers that fill the form's blanks. Forms and areas of
// use repeat, so each is listed once.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

export const CRS_SOURCE = 'node_modules/@esri/proj-codes';

/** Esri lists no systems with heights. These are common ones of EPSG's, and their flat parts. */
const WITH_HEIGHTS = {
  3903: 3067,
  4937: 4258,
  5498: 4269,
  5555: 25832,
  5556: 25833,
  5698: 2154,
  5845: 3006,
  5972: 25832,
  5973: 25833,
  6190: 31370,
  7405: 27700,
  7415: 28992,
  7416: 25832,
  9518: 4326,
  9707: 4326,
};

const list = (kind) =>
  Object.values(JSON.parse(readFileSync(join(ROOT, CRS_SOURCE, `pe_list_${kind}.json`))))[0];

function indexIn(known, value) {
  if (!known.has(value)) known.set(value, known.size);
  return known.get(value);
}

/** In whole degrees. Of several parts, the whole world is kept, since they may lie on both sides of 180. */
function areaOf([part, ...others]) {
  if (!part || others.length) return [-180, -90, 180, 90];
  return [Math.floor(part.llon), Math.floor(part.slat), Math.ceil(part.rlon), Math.ceil(part.nlat)];
}

export function crsTable() {
  const [geographic, projected, renumbered] = [{}, {}, { ...WITH_HEIGHTS }];
  const [forms, areas] = [new Map(), new Map()];
  for (const { wkid, latestWkid, gcsWkid, description, extent, wkt } of [
    ...list('geogcs'),
    ...list('projcs'),
  ]) {
    if (wkid !== latestWkid) renumbered[wkid] = latestWkid;
    const common = [description, indexIn(areas, JSON.stringify(areaOf(extent ?? [])))];
    if (wkt?.startsWith('GEOGCS')) geographic[latestWkid] = [...common, wkt];
    const base = renumbered[gcsWkid] ?? gcsWkid;
    if (!wkt?.startsWith('PROJCS') || !geographic[base]) continue;
    const numbers = [];
    const form = wkt.slice(wkt.indexOf('PROJECTION['), -1).replace(/(?<=,)-?[\d.]+(?=\])/g, (number) => {
      numbers.push(Number(number));
      return '#';
    });
    projected[latestWkid] = [...common, base, indexIn(forms, form), ...numbers];
  }
  // EPSG's South African grids, Lo15 to Lo33 on two datums, are listed under Esri's own codes.
  for (let zone = 0; zone < 10; zone++) {
    renumbered[2046 + zone] = 102480 + zone;
    renumbered[22275 + 2 * zone] = 102470 + zone;
  }
  return JSON.stringify({
    geographic,
    projected,
    renumbered,
    forms: [...forms.keys()],
    areas: [...areas.keys()].map((area) => JSON.parse(area)),
  });
}
