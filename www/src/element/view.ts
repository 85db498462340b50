/** The stage and the rankings in a shadow root. It computes no scores, so an exported page is made of it too. */
import { type Content, highest, isRepeat, scoresOf, scoreTextOf, titleOf } from './content.js';
import type { Item } from './network.js';
import type { PictureListeners } from './picture.js';
import { Ranking, type RankingRow } from './ranking.js';
import { Stage } from './stage.js';
import { STYLES } from './styles.js';
import { create } from './text.js';
import type { Layout } from './types.js';

const HEADINGS = { node: 'Highest betweenness', edge: 'Highest edge betweenness' };

function rowsOf(content: Content, kind: Item['kind']): RankingRow[] | null {
  const count = content.look[kind === 'node' ? 'list' : 'listEdges'];
  if (count === 0) return null;
  const keys = Float64Array.from(scoresOf(content, kind) ?? [], (score, index) =>
    isRepeat(content, { kind, index }) ? Number.NaN : score,
  );
  return [...highest(keys, count)]
    .filter((index) => !Number.isNaN(keys[index]))
    .map((index) => ({
      key: index,
      label: titleOf(content, { kind, index }),
      score: scoreTextOf(content, { kind, index }),
    }));
}

export class View {
  readonly stage: Stage;
  readonly #rankings: [Item['kind'], Ranking][];

  constructor(host: HTMLElement, listeners: Omit<PictureListeners, 'onScene'>) {
    this.stage = new Stage(listeners);
    this.#rankings = (['node', 'edge'] as const).map((kind) => [
      kind,
      new Ranking((index) => listeners.onPick(index === null ? null : { kind, index })),
    ]);
    const lists = create('div', { class: 'lists' }, ...this.#rankings.map(([, { element }]) => element));
    const frame = create('div', { class: 'frame', part: 'frame' }, this.stage.element, lists);
    frame.addEventListener('transitionend', () => this.stage.picture.restyle());
    // Unlike a <style> element, a constructed sheet is allowed under a strict content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(frame);
  }

  show(content: Content | null, layout?: Layout | null): void {
    for (const [kind, ranking] of this.#rankings) {
      ranking.show(HEADINGS[kind], content && rowsOf(content, kind));
    }
    this.stage.picture.show(content, layout);
  }

  select(item: Item | null): void {
    for (const [kind, ranking] of this.#rankings) ranking.mark(item?.kind === kind ? item.index : null);
    this.stage.picture.select(item);
  }
}
