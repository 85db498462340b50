/** Streets by name: the segments of one name are one street, and a segment with no name is a street of its own. */
import { BetweennessError, show } from '../errors.js';
import type { AttributeValue } from '../formats/types.js';
import type { Streets } from '../streets/types.js';

export interface RankedStreet {
  name: string;
  /** The street's highest value, and the segment that has it. */
  value: number;
  segment: number;
}

export interface RankOptions {
  /** 100 by default. */
  limit?: number;
  /** Only names that hold this, whatever their case and accents. */
  search?: string;
}

/** Best first, without case or punctuation. */
const NAME_PATTERNS = [
  /^names?$/,
  /^(full|street|road|str?|rd)(full)?(names?|nm)\d?$/,
  /^(street|road|nom|nome|nombre|naam|namn|navn|nimi|nazev|nazwa|stra(ss|ß)e|straat|calle|rua|via|ulice|名称)$/,
  /^(name\d|nameen|nom(voie|rue|bre|e).*|stra(ss|ß)enname|straatnaam|sttnaam|label)$/,
  /^(?!file|layer|user|county|city|state|town|old|bridge|tunnel).*name$/,
];
const NUMBER_PATTERNS = [/^ref$/, /^(route|roadnumber|roadno|routenum(ber)?)$/];
const KIND_PATTERN = /^(highway|class|fclass|roadclass)$/;

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** OSMnx writes a merged street's names as Python's text of a list, and Overture has `{ primary }`. */
function textOf(value: AttributeValue | undefined): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(textOf).sort().join(' / ');
  if (typeof value === 'object') return textOf(value.primary);
  const text = String(value).trim();
  const listed = /^\[['"](.*)['"]\]$/.exec(text);
  return listed ? textOf(listed[1].split(/['"], ['"]/)) : text;
}

/** The best attribute of names, and the best of road numbers. A column of ids names nothing, whatever it is called. */
function guessAttributes({ attributes }: Streets): string[] {
  const hasWords = (name: string): boolean => attributes[name].some((value) => /\p{L}/u.test(textOf(value)));
  return [NAME_PATTERNS, NUMBER_PATTERNS].flatMap(
    (patterns) =>
      patterns
        .flatMap((pattern) => Object.keys(attributes).filter((name) => pattern.test(bare(name))))
        .find(hasWords) ?? [],
  );
}

export class StreetNames {
  /** The attributes that the names come from. A segment takes the first that it has. */
  readonly attributes: string[];
  readonly #names: string[];
  /** For each segment, its place in `#names`, or -1. */
  readonly #streetOf: Int32Array;
  readonly #members: number[][] = [];
  readonly #kinds: AttributeValue[] | undefined;

  /** Without `attribute`, it is guessed. */
  constructor(streets: Streets, attribute?: string) {
    const known = Object.keys(streets.attributes);
    if (attribute !== undefined && !known.includes(attribute)) {
      const message = `there is no attribute ${show(attribute)} to name streets by; there are: ${known.join(', ') || 'none'}`;
      throw new BetweennessError('INVALID_OPTION', message);
    }
    this.attributes = attribute === undefined ? guessAttributes(streets) : [attribute];
    const kind = known.find((name) => KIND_PATTERN.test(bare(name)));
    this.#kinds = kind === undefined ? undefined : streets.attributes[kind];
    const columns = this.attributes.map((name) => streets.attributes[name]);
    const places = new Map<string, number>();
    this.#streetOf = new Int32Array(streets.segmentCount).map((_, segment) => {
      const name = columns.reduce((found, column) => found || textOf(column[segment]), '');
      if (!name) return -1;
      if (!places.has(name)) places.set(name, this.#members.push([]) - 1);
      const street = places.get(name) as number;
      this.#members[street].push(segment);
      return street;
    });
    this.#names = [...places.keys()];
  }

  isNamed(segment: number): boolean {
    return this.#streetOf[segment] >= 0;
  }

  /** For a segment with no name, its index and its kind, as in "Segment 12, footway". */
  nameOf(segment: number): string {
    if (this.isNamed(segment)) return this.#names[this.#streetOf[segment]];
    const kind = textOf(this.#kinds?.[segment]).replaceAll('_', ' ');
    return `Segment ${segment}${kind && `, ${kind}`}`;
  }

  /** All the segments of the street that this one is part of. */
  segmentsOf(segment: number): readonly number[] {
    return this.#members[this.#streetOf[segment]] ?? [segment];
  }

  /** The streets by their highest value, highest first. Unnamed segments count only where none has a name. NaN is left out. */
  rank(values: ArrayLike<number>, { limit = 100, search = '' }: RankOptions = {}): RankedStreet[] {
    const higher = (best: number, next: number): number =>
      values[next] > values[best] || Number.isNaN(values[best]) ? next : best;
    const wanted = folded(search.trim());
    let peaks = (
      this.#members.length > 0
        ? Uint32Array.from(this.#members, (segments) => segments.reduce(higher))
        : new Uint32Array(this.#streetOf.length).map((_, segment) => segment)
    ).filter(
      (peak) => !Number.isNaN(values[peak]) && (!wanted || folded(this.nameOf(peak)).includes(wanted)),
    );
    // Numbers sort far faster with no comparator, so that sort finds the few that need one.
    const least =
      new Float64Array(peaks)
        .map((peak) => values[peak])
        .sort()
        .at(-limit) ?? -Infinity;
    peaks = peaks.filter((peak) => values[peak] >= least).sort((a, b) => values[b] - values[a] || a - b);
    return Array.from(peaks.subarray(0, limit), (segment) => ({
      name: this.nameOf(segment),
      value: values[segment],
      segment,
    }));
  }
}
