/** The page's state in its address. It goes after the `#`, which a browser never sends to a server. */
import { RULES, type Settings, withoutDefaults } from './settings.js';

/** People keep links. Add names freely; to change the meaning of one, raise this and keep reading the old. */
const VERSION = '1';

export const VIEWS = { analyse: 'Analyse', streets: 'Streets', learn: 'Learn', race: 'Race', embed: 'Embed' };
export type View = keyof typeof VIEWS;

export interface Link {
  view: View;
  /** Absent while the user's own file is open. */
  sample?: string;
  lesson?: string;
  settings: Settings;
}

export function writeLink({ view, sample, lesson, settings }: Link): string {
  const query = new URLSearchParams({ v: VERSION, view });
  if (lesson) query.set('lesson', lesson);
  if (sample) query.set('sample', sample);
  for (const [name, value] of Object.entries(settings)) {
    for (const item of [value].flat(1))
      query.append(name, Array.isArray(item) ? item.join(':') : String(item));
  }
  return `#${query}`;
}

function numberIn(text: string): number | undefined {
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Undefined where the text does not fit the setting. */
function readSetting(name: keyof Settings, texts: string[]): unknown {
  const rule = RULES[name];
  const [text] = texts;
  if (rule === 'nodes') return texts;
  if (rule === 'number') return numberIn(text);
  if (rule === 'flag') return text === 'true' || text === 'false' ? text === 'true' : undefined;
  if (rule !== 'masses') return rule.find((choice) => choice === text);
  const masses = texts.map((pair) => [
    pair.slice(0, pair.lastIndexOf(':')),
    numberIn(pair.slice(pair.lastIndexOf(':') + 1)),
  ]);
  return masses.every(([, mass]) => mass !== undefined) ? masses : undefined;
}

/** `problem` tells the user of anything in the link that could not be followed. */
export function readLink(hash: string): Link & { problem?: string } {
  const query = new URLSearchParams(hash.slice(1));
  if ((query.get('v') ?? VERSION) !== VERSION) {
    const problem = 'This link was made by a newer playground, so its sample and options were not applied.';
    return { view: 'analyse', settings: {}, problem };
  }
  const link: Link = { view: 'analyse', settings: {} };
  const unread: string[] = [];
  for (const name of new Set(query.keys())) {
    const texts = query.getAll(name);
    const value = Object.hasOwn(RULES, name) ? readSetting(name as keyof Settings, texts) : undefined;
    if (value !== undefined) Object.assign(link.settings, { [name]: value });
    else if (name === 'sample' || name === 'lesson') link[name] = texts[0];
    else if (name === 'view' && Object.hasOwn(VIEWS, texts[0])) link.view = texts[0] as View;
    else if (name !== 'v') unread.push(`${name}=${texts[0]}`);
  }
  const problem =
    unread.length > 0
      ? `Part of this link was not understood, and left out: ${unread.join(', ')}.`
      : undefined;
  return { ...link, settings: withoutDefaults(link.settings), problem };
}
