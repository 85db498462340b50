// The types of a table's columns, from the text of their cells.

import { show } from '../../errors.js';
import type { AttributeValue } from '../../formats/types.js';
import { MISSING } from './csv-layout.js';

/** With no zero in front, which would make it a code. */
const NUMBER = /^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** As in 1.234,5 and 1 234,5. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.\s]\d{3})+(,\d+)?$/;

function isNumber(text: string): boolean {
  const losesDigits = /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(Number(text));
  return NUMBER.test(text) && !losesDigits;
}

/** Beside decimal commas, a point can only part thousands. Any other makes the cell no number. */
function withDecimalPoint(cell: string): string {
  if (GROUPED.test(cell)) return cell.replace(/[.\s]/g, '').replace(',', '.');
  return cell.includes('.') ? '' : cell.replace(',', '.');
}

/**
 * A column becomes numbers, or true and false, only if all of it can with nothing lost. Gives a warning where its
 * points might part thousands.
 */
export function setTypes(name: string, values: AttributeValue[], mayHaveCommas: boolean): string | undefined {
  const cells = values as string[];
  // 1,200 alone might be over a thousand.
  const hasDecimalCommas = mayHaveCommas && cells.some((cell) => /,(?!\d{3}$)|^0,|\.\d{3}[.,]/.test(cell));
  const pointed = hasDecimalCommas ? withDecimalPoint : String;
  const types: [(cell: string) => boolean, (cell: string) => AttributeValue][] = [
    [(cell) => isNumber(pointed(cell)), (cell) => Number(pointed(cell))],
    [(cell) => /^(true|false)$/i.test(cell), (cell) => /^t/i.test(cell)],
  ];
  const [, convert] =
    types.find(([fits]) => cells.some(fits) && cells.every((cell) => fits(cell) || MISSING.test(cell))) ?? [];
  if (!convert) return undefined;
  const doubtful = mayHaveCommas && !hasDecimalCommas ? cells.filter((cell) => cell.includes('.')) : [];
  cells.forEach((cell, row) => {
    values[row] = MISSING.test(cell) ? null : convert(cell);
  });
  if (doubtful.length === 0 || !doubtful.every((cell) => GROUPED.test(cell))) return undefined;
  return `in the column ${show(name)}, ${show(doubtful[0])} was read as ${Number(doubtful[0])}; if its point parts thousands, save the file without such points`;
}
