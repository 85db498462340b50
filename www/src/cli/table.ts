// A ranked table for people.

import type { Cell, Listing } from '../formats/write.js';
import { printable } from './errors.js';

const MAX_CELL = 48;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** In a terminal's cells. */
function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, '')].length + (text.match(WIDE)?.length ?? 0);
}

function shorten(text: string): string {
  const characters = [...printable(text)];
  return characters.length > MAX_CELL
    ? `${characters.slice(0, MAX_CELL - 1).join('')}…`
    : characters.join('');
}

/** One number of decimals for a column, so that its points line up: six digits of its highest value. */
function numberWriter(column: number[]): (value: number) => string {
  const highest = column.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const digits = Math.min(12, Math.max(2, 5 - Math.floor(Math.log10(highest))));
  const decimals = column.every(Number.isInteger) ? 0 : digits;
  return new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .format;
}

function columnLines(name: string, cells: Cell[]): string[] {
  const isNumeric = cells.every((cell) => typeof cell === 'number');
  const write = isNumeric && numberWriter(cells as number[]);
  const texts = [name, ...cells.map((cell) => (write ? write(cell as number) : shorten(String(cell))))];
  const width = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  return texts.map((text) => {
    const padding = ' '.repeat(width - widthOf(text));
    return isNumeric ? padding + text : text + padding;
  });
}

export function tableLines({ names, rows, cells }: Listing, isRanked = true): string[] {
  const body = Array.from(rows, (row, index) => [index + 1, ...cells(row)]);
  const columns = ['rank', ...names].map((name, column) =>
    columnLines(
      name,
      body.map((row) => row[column]),
    ),
  );
  // A label reads best beside its id.
  if (names[2] === 'label') columns.splice(2, 0, ...columns.splice(3, 1));
  if (!isRanked) columns.shift();
  return columns[0].map(
    (_, line) =>
      `${columns
        .map((column) => column[line])
        .join('  ')
        .trimEnd()}\n`,
  );
}
