/** From the element's attributes to streets and options. */
import { flag, number, type Parser, parse, word } from '../element/attributes.js';
import { fetchFile, fileNameOf } from '../element/source.js';
import { readStreets, type StreetOptions, type Streets } from '../streets/index.js';

const distance: Parser = (text) => (text.trim() === 'all' ? Infinity : number(text));

const READING: Record<string, Parser> = {
  layer: word,
  crs: word,
  encoding: word,
  network: word,
  'one-way': flag,
  join: word,
  snap: number,
};

const SCORING: Record<string, Parser> = {
  cost: word,
  radii: (text) => text.split(',').map(distance),
  mass: (text) => (text === '1' ? 1 : text),
  decay: number,
  threads: number,
};

export const READING_ATTRIBUTES = ['src', ...Object.keys(READING)];
export const SCORING_ATTRIBUTES = Object.keys(SCORING);

export function radiusOf(element: Element): unknown {
  return parse(element, { radius: distance }).radius;
}

/** Without `radii`, the radius to show is the one to score. */
export function scoringOptions(element: Element): StreetOptions {
  return { radii: [(radiusOf(element) as number | undefined) ?? Infinity], ...parse(element, SCORING) };
}

/** A Shapefile's table, projection and encoding lie beside it, and it may lack any of them. */
async function fetchCompanions(src: string, signal: AbortSignal): Promise<File[]> {
  const fetched = ['dbf', 'prj', 'cpg'].map(async (ending) => {
    const address = new URL(src, document.baseURI);
    address.pathname = address.pathname.replace(/shp$/, ending).replace(/SHP$/, ending.toUpperCase());
    const response = await fetch(address, { signal }).catch(() => null);
    // Some hosts answer every address with their front page.
    if (!response?.ok || response.headers.get('content-type')?.includes('html')) return [];
    return [new File([await response.blob()], fileNameOf(address.href) as string)];
  });
  return (await Promise.all(fetched)).flat();
}

export async function fetchStreets(element: Element, signal: AbortSignal): Promise<Streets> {
  const src = element.getAttribute('src') ?? '';
  const options = { ...parse(element, READING), signal };
  const file = new File([await fetchFile(src, 'src', signal)], fileNameOf(src) ?? '');
  const isShapes = /\.(shp|SHP)$/.test(file.name);
  return readStreets(isShapes ? [file, ...(await fetchCompanions(src, signal))] : file, options);
}

/** OpenStreetMap's licence asks for credit. Its data keeps its tags in other formats. */
export function attributionOf({ info, attributes }: Streets): string {
  const isOsm =
    info?.format.startsWith('osm') ||
    Object.keys(attributes).some((name) => /^(@?osm_?id|highway)$/.test(name));
  return isOsm ? '© OpenStreetMap contributors' : '';
}
