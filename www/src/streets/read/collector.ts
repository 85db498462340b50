// Gathers a file's features, point by point, into `Lines`.

import { counted } from '../../counted.js';
import { BetweennessError, show } from '../../errors.js';
import { type Lookup, lazyTable } from '../../formats/attributes.js';
import type { AttributeValue } from '../../formats/types.js';
import type { Lines } from '../types.js';

const MAX_POINTS = 30_000_000;

export const invalidFile = (message: string, cause?: unknown): BetweennessError =>
  new BetweennessError('INVALID_FILE', message, cause === undefined ? undefined : { cause });

/** The second `name` is `name_2`. */
export function freeName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let copy = 2; taken.has(free); copy++) free = `${name}_${copy}`;
  return free;
}

/** What a reader calls for each feature in turn: `point` and `endLine`, or `skip`, then `set`, then `endFeature`. */
export class Collector {
  readonly warnings: string[] = [];
  readonly notes: string[] = [];
  /** The feature that is being read, from 0. */
  feature = 0;
  hasArcs = false;
  #positions = new Float64Array(1024);
  #pointCount = 0;
  readonly #starts = [0];
  /** For each line, its feature. */
  readonly #features: number[] = [];
  /** By feature, with holes. */
  readonly #columns = new Map<string, AttributeValue[]>();
  readonly #skipped = { point: 0, polygon: 0, empty: 0 };
  #lastSkipped = -1;

  /** `noun` is what the format calls a feature. */
  constructor(private readonly noun = 'feature') {}

  broken(fault: string): BetweennessError {
    return invalidFile(`${this.noun} ${this.feature + 1} has broken geometry: ${fault}; mend or remove it`);
  }

  point(x: number, y: number): void {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw this.broken(`a coordinate is ${show(Number.isFinite(x) ? y : x)}, not a finite number`);
    }
    const at = 2 * this.#pointCount++;
    if (this.#pointCount > MAX_POINTS) {
      const message = `the lines pass the limit of ${counted(MAX_POINTS, 'point')}; cut out a smaller area`;
      throw new BetweennessError('LIMIT_EXCEEDED', message);
    }
    if (at === this.#positions.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.#positions);
      this.#positions = larger;
    }
    this.#positions[at] = x;
    this.#positions[at + 1] = y;
  }

  endLine(): void {
    const count = this.#pointCount - this.#starts[this.#starts.length - 1];
    if (count === 0) return;
    if (count === 1) throw this.broken('a line has only one point');
    this.#starts.push(this.#pointCount);
    this.#features.push(this.feature);
  }

  /** Counts a shape that is not a line. */
  skip(kind: 'point' | 'polygon'): void {
    this.#skipped[kind]++;
    this.#lastSkipped = this.feature;
  }

  /** Whether the current feature has any. If not, its attributes need no reading. */
  get hasLines(): boolean {
    return this.#features.at(-1) === this.feature;
  }

  /** An attribute's values, by feature. */
  column(name: string): AttributeValue[] {
    let values = this.#columns.get(name);
    if (!values) {
      values = [];
      this.#columns.set(name, values);
    }
    return values;
  }

  /** For formats whose columns may share a name. */
  addColumn(name: string): AttributeValue[] {
    return this.column(freeName(name, this.#columns));
  }

  set(name: string, value: AttributeValue): void {
    const values = this.column(name);
    if (value !== null) values[this.feature] = value;
  }

  endFeature(): void {
    if (!this.hasLines && this.#lastSkipped !== this.feature) this.#skipped.empty++;
    this.feature++;
  }

  /** For each line, its feature. */
  get features(): readonly number[] {
    return this.#features;
  }

  /** `others` are attributes that the reader keeps itself, by feature. */
  finish(crs: Lines['crs'], others: [name: string, open: () => Lookup][] = []): Lines {
    const features = this.#features;
    const { point, polygon, empty } = this.#skipped;
    const skipped = [
      point && counted(point, 'point'),
      polygon && counted(polygon, 'polygon'),
      empty && `${counted(empty, this.noun)} with no geometry`,
    ].filter(Boolean);
    if (features.length === 0) {
      const found = skipped.length ? `, only ${skipped.join(' and ')}` : '';
      throw invalidFile(`the file has no lines${found}; give the streets' centre lines`);
    }
    if (skipped.length) this.notes.push(`skipped what is not a line: ${skipped.join(', ')}`);
    if (this.hasArcs) this.notes.push('circular arcs were turned into short straight lines');
    const own = [...this.#columns].map(([name, values]): (typeof others)[0] => [
      name,
      () => (feature) => values[feature] ?? null,
    ]);
    const byLine = [...own, ...others].map(([name, open]): (typeof others)[0] => [
      name,
      () => {
        const lookup = open();
        return (line) => lookup(features[line]);
      },
    ]);
    return {
      positions: this.#positions.slice(0, 2 * this.#pointCount),
      starts: Uint32Array.from(this.#starts),
      attributes: lazyTable(byLine, features.length),
      crs,
      warnings: [...this.warnings, ...this.notes],
      notes: this.notes,
    };
  }
}
