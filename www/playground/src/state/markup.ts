/** Markup that shows the picture in a plain page beside the package's `dist` folder. It is ASCII, for any encoding. */
import type { BetweennessGraphElement } from 'betweenness-wasm/element';
import { namesOf } from './attributes.js';
import { given, literal, ownFile, scoringOptions } from './code.js';
import { layout, look } from './look.js';
import { opened, shown } from './store.js';
import type { Reading } from './work.js';

type Entry = [name: string, value: unknown];
export type Paint = Partial<Pick<BetweennessGraphElement, 'overlay' | 'marked' | 'colorDomain'>>;

/** A value for each of more nodes would be most of the page. */
const MOST_LISTED_NODES = 1000;
const IS_COLUMN = /^(source|target|weight)$/;

/** The user's own file, if attributes can say how to read it and the element would draw the same edges from it. */
export function fileToName(): Reading | undefined {
  const own = ownFile();
  if (!own || opened.value?.from.length !== shown.value?.from.length) return undefined;
  // An attribute takes a numeral for a column's place, not for its name.
  const isNumeral = ([option, value]: Entry): boolean =>
    IS_COLUMN.test(option) && /^\d+$/.test(String(value));
  return own.outcome?.info.header && given(own.options).some(isNumeral) ? undefined : own;
}

const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The element's attributes for the chosen colours and labels. */
export function lookAttributes(): Record<string, string> {
  const { colorBy, colorScale, labels, labelBy } = look.value;
  const names = shown.value ? namesOf(shown.value, 'node') : [];
  const ifKnown = (name?: string): string | undefined => names.find((known) => known === name);
  const chosen = given({ colorBy: ifKnown(colorBy), colorScale, labels, labelBy: ifKnown(labelBy) });
  return Object.fromEntries(chosen.map(([name, value]) => [kebab(name), String(value)]));
}

function attribute([name, value]: Entry): string {
  const text = String(value).replace(/[&"<>]|[^ -~]/gu, (mark) => `&#${mark.codePointAt(0)};`);
  return value === true ? kebab(name) : `${kebab(name)}="${text}"`;
}

function fitsAnAttribute([, value]: Entry): boolean {
  if (!Array.isArray(value)) return typeof value !== 'object';
  return value.length > 0 && value.every((id) => id === id.trim() && !id.includes(','));
}

function readingAttributes({ file, options }: Reading): Entry[] {
  return given({ src: file, ...options }).map(([option, value]): Entry => {
    if (value instanceof File)
      return [option === 'src' ? option : `${option}Src`, encodeURIComponent(value.name)];
    return [IS_COLUMN.test(option) ? `${option}Column` : option, value];
  });
}

/** The positions of the nodes on show, which the user's own file lacks. */
function shortLayout(): object | undefined {
  const [saved, count] = [layout.value, shown.value?.nodeCount ?? 0];
  if (!saved || count > MOST_LISTED_NODES) return undefined;
  // Places on a map differ only in their last digits.
  const digits = shown.value?.positions || saved.geographic ? 9 : 4;
  const positions = Array.from(saved.positions, (value) => Number(value.toPrecision(digits)));
  return { ...saved, ids: saved.ids.slice(0, count), positions: positions.slice(0, 2 * count) };
}

/** Sets what attributes cannot hold. With no `<`, no text of the user's can end the script. */
function script(properties: Entry[]): string[] {
  const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const lines = properties.map(
    ([name, source]) => `    ${name}: ${String(source).replace(/<|[^ -~]/g, escaped)},`,
  );
  if (lines.length === 0) return [];
  return [
    '<script>',
    '  Object.assign(document.currentScript.previousElementSibling, {',
    ...lines,
    '  });',
    '</script>',
  ];
}

/** `source` is the user's own file, or the address of the GraphML export. */
export function markup(source: Reading | string, { overlay, marked, colorDomain }: Paint): string {
  const isExport = typeof source === 'string';
  const options = given({ edgeScores: false, ...scoringOptions(isExport) }).filter(
    // The element scores edges unless it is told not to.
    ([name, value]) => name !== 'edgeScores' || !value,
  );
  const labelled = given({ labelled: look.value.labelled?.filter((id) => shown.value?.indexOf.has(id)) });
  const attributes = new Map([
    ...(isExport
      ? given({ geographic: shown.value?.positions && layout.value?.geographic })
      : readingAttributes(source)),
    ...[...options, ...labelled].filter(fitsAnAttribute),
    ...Object.entries(lookAttributes()),
    // Last, since it may be long.
    ...given({ ...(isExport && { src: source }) }),
  ]);
  const unfit = options.filter((entry) => !fitsAnAttribute(entry));
  const isPart = colorDomain?.length !== shown.value?.nodeCount;
  const data = {
    labelled: labelled.find((entry) => !fitsAnAttribute(entry) && String(entry[1]))?.[1],
    marked: marked ?? undefined,
    colorDomain:
      isPart && colorDomain && colorDomain.length <= MOST_LISTED_NODES ? colorDomain.toSorted() : undefined,
    overlay: overlay ? { ...overlay, nodes: Array.from(overlay.nodes) } : undefined,
    layout: isExport ? undefined : shortLayout(),
  };
  return [
    '<script type="module" src="dist/element.js"></script>',
    `<betweenness-graph ${[...attributes].map(attribute).join(' ')}></betweenness-graph>`,
    ...script([
      ...given({
        options: unfit.length > 0 ? literal(Object.fromEntries(unfit)).replace(/\n\s*/g, ' ') : undefined,
      }),
      ...given(data).map(([name, value]): Entry => [name, JSON.stringify(value)]),
    ]),
  ].join('\n');
}

/** A frame around the exported page, which needs nothing but to run its script. */
export function frameMarkup(file: string, title: string): string {
  const attributes = {
    src: encodeURIComponent(file),
    title,
    sandbox: 'allow-scripts',
    width: '100%',
    height: 600,
    style: 'border: 0',
  };
  return `<iframe ${Object.entries(attributes).map(attribute).join(' ')}></iframe>`;
}
