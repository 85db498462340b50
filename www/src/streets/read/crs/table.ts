// The coordinate systems that EPSG and Esri have numbered. scripts/lib/crs-table.mjs says how they are packed.

import text from 'generated:table/crs';
import type { Box } from './system.js';

interface Table {
  geographic: Record<number, [name: string, area: number, wkt: string]>;
  projected: Record<number, [name: string, area: number, base: number, form: number, ...numbers: number[]]>;
  renumbered: Record<number, number>;
  forms: string[];
  areas: Box[];
}

export interface Entry {
  name: string;
  /** In Esri's dialect. */
  wkt: string;
  /** The code of its geographic system. */
  base: number;
  area: Box;
}

const { geographic, projected, renumbered, forms, areas }: Table = JSON.parse(text);

export function entryOf(given: number): Entry | undefined {
  const code = renumbered[given] ?? given;
  if (geographic[code]) {
    const [name, area, wkt] = geographic[code];
    return { name, wkt, base: code, area: areas[area] };
  }
  if (!projected[code]) return undefined;
  const [name, area, base, form, ...numbers] = projected[code];
  const projection = forms[form].replaceAll('#', () => String(numbers.shift()));
  return { name, wkt: `PROJCS["",${geographic[base][2]},${projection}]`, base, area: areas[area] };
}

const plain = (name: string) => name.toLowerCase().replace(/^(gcs|d)_|[^a-z\d]/g, '');

/** The code of the geographic system that has one of these names, or whose datum has. */
export function baseNamed(names: string[]): number | undefined {
  const rows = Object.entries(geographic).map(([code, [name, , wkt]]) => ({
    code: Number(code),
    known: [name, ...wkt.split('"', 4).filter((_, index) => index % 2)].map(plain),
  }));
  return names.map((name) => rows.find(({ known }) => known.includes(plain(name)))?.code).find(Boolean);
}
