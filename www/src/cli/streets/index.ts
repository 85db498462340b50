// `betweenness streets FILE`: from a map file to a scored one.

import { extname } from 'node:path';
import { BetweennessError } from '../../errors.js';
import { StreetNames } from '../../map/names.js';
import { wholeNumber } from '../../rules.js';
import { readStreets, streetBetweenness } from '../../streets/index.js';
import { streetPieces } from '../../streets/write.js';
import { inFlags } from '../advice.js';
import type { Arguments } from '../arguments.js';
import { UsageError } from '../errors.js';
import type { Group } from '../flags.js';
import { checkPath, pathOf, writeText } from '../output.js';
import { say, withStatus } from '../status.js';
import { sayNotes, warn } from '../warnings.js';
import { misleadingPrj, openFile, withCompanions } from './files.js';
import { STREET_FLAGS } from './flags.js';
import { factsOf, summaryOf } from './summary.js';

export { STREET_FLAGS, STREET_HELP } from './flags.js';

type Format = 'table' | 'geojson' | 'csv';

interface Output {
  format?: Format;
  output?: string;
  limit?: number;
  nameBy?: string;
  quiet?: boolean;
}

const ENDINGS: Record<string, Format> = {
  '.geojson': 'geojson',
  '.json': 'geojson',
  '.csv': 'csv',
  '': 'geojson',
};

/** Refuses what would otherwise fail only after the scores are computed. */
function checkedFormat(output: Output, inputs: string[]): Format {
  const path = pathOf(output);
  const byPlace = path ? ENDINGS[extname(path).toLowerCase()] : process.stdout.isTTY ? 'table' : 'geojson';
  const isRanked = output.limit !== undefined || output.nameBy !== undefined;
  const format = output.format ?? (isRanked && !path ? 'table' : byPlace);
  if (path !== undefined) checkPath(path, inputs);
  if (!format) {
    throw new UsageError(`${extname(path ?? '')} files are not written; end the name in .geojson or .csv`);
  }
  if (output.limit !== undefined) wholeNumber(0)(output.limit, 'limit', undefined);
  if (isRanked && format !== 'table') {
    throw new UsageError(`--limit and --name-by are for the table; ${format} holds every segment`);
  }
  return format;
}

/** Runs a step, with the options that its errors name as flags. */
function inOwnWords<T>(step: Promise<T>, group: Group, prefix = ''): Promise<T> {
  return step.catch((error) => {
    if (!(error instanceof BetweennessError)) throw error;
    throw new BetweennessError(error.code, prefix + inFlags(error.message, group, STREET_FLAGS));
  });
}

export async function scoreStreets(given: string[], args: Arguments): Promise<void> {
  if (given.length === 0) throw new UsageError('give a FILE, or - for standard input; see streets --help');
  const output: Output = args.output;
  const paths = withCompanions(given);
  const format = checkedFormat(output, paths);

  const files = await Promise.all(paths.map(openFile));
  const reading = withStatus('Reading', output.quiet, () => readStreets(files, args.read));
  const streets = await inOwnWords(reading, 'read', `${given[0] === '-' ? 'standard input' : given[0]}: `);
  if (!output.quiet) warn(streets, 'read', STREET_FLAGS);
  const path = pathOf(output);
  const prj = path && format === 'csv' && misleadingPrj(path, streets.geometry.geographic);
  if (prj && !output.quiet) {
    const fault = `GDAL and QGIS will take the system of ${path} from ${prj}, and put it in the wrong place`;
    say(`warning: ${fault}; give --output another name`, 'loud');
  }
  const names = format === 'table' ? new StreetNames(streets, output.nameBy) : undefined;

  // A flag that repeats gives a list of lists.
  const options = Object.entries(args.score).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.flat() : value,
  ]);
  const scoring = withStatus('Scoring', output.quiet, (onProgress) =>
    streetBetweenness(streets, { ...Object.fromEntries(options), onProgress }),
  );
  const result = await inOwnWords(scoring, 'score');
  sayNotes();

  if (names) return writeText(summaryOf(streets, result, names, output.limit), output);
  const writing = () => writeText(streetPieces(streets, result, { format: format as 'csv' }), output);
  await withStatus('Writing', output.quiet || !path, writing);
  if (path && !output.quiet) say(`wrote ${path}: ${factsOf(streets, result)}`);
}
