/** Shows streets and their scores: the stage, the ranking and the reader's warnings. */
import { paletteOf } from '../element/palette.js';
import { Ranking } from '../element/ranking.js';
import { create, formatCount, formatScore } from '../element/text.js';
import type { Streets } from '../streets/index.js';
import { type Appearance, appearanceOf } from './appearance.js';
import type { Scores } from './measures.js';
import type { StreetNames } from './names.js';
import { type Plane, planeOf } from './plane.js';
import { remembering, type Shown } from './shown.js';
import { Stage } from './stage.js';

function factsOf({ streets, scores, overlay, closed }: Shown, segment: number): [string, string][] {
  const length: [string, string] = [
    'Length',
    `${formatScore(Number(streets.lengths[segment].toFixed(1)))} m`,
  ];
  if (closed.includes(segment)) return [['Closed', 'both ways'], length];
  const facts = [...(scores?.factsOf(segment) ?? []), length];
  if (!overlay || Number.isNaN(overlay.values[segment])) return facts;
  const value = overlay.values[segment];
  if (overlay.scale !== 'change') return [[overlay.title, formatScore(value)], ...facts];
  return [['Change', `${value > 0 ? '+' : value < 0 ? '−' : ''}${formatScore(Math.abs(value))}`], ...facts];
}

export class Presenter {
  readonly stage: Stage;
  readonly element: HTMLElement;
  readonly #ranking: Ranking;
  readonly #warnings = create('details', { class: 'card doubts', part: 'warnings', hidden: '' });
  readonly #planeOf = remembering(planeOf);
  readonly #appearanceOf = remembering(appearanceOf);
  readonly #sceneOf = remembering(
    (plane: Plane, appearance: Appearance, names: StreetNames, closed: readonly number[]) => ({
      plane,
      appearance,
      names,
      closed,
    }),
  );
  readonly #rank = remembering((names: StreetNames, scores: Scores | null, limit: number) =>
    scores && limit > 0 ? names.rank(scores.values, { limit }) : [],
  );
  readonly #warn = remembering((streets: Streets | undefined) => {
    const doubts = streets?.warnings?.filter((warning) => !streets.notes?.includes(warning)) ?? [];
    const summary = create('summary', {}, formatCount(doubts.length, 'warning'));
    this.#warnings.replaceChildren(summary, ...doubts.map((doubt) => create('p', {}, doubt)));
    this.#warnings.hidden = doubts.length === 0;
  });

  /** `onPick` is told whether the pick was made in the list, where the reader cannot see its place. */
  constructor(onPick: (segment: number | null, isListed: boolean) => void) {
    this.stage = new Stage((segment) => onPick(segment, false));
    this.#ranking = new Ranking((segment) => onPick(segment, true));
    this.stage.element.append(this.#warnings);
    this.element = create(
      'div',
      { class: 'frame', part: 'frame' },
      this.stage.element,
      this.#ranking.element,
    );
  }

  show(shown: Shown | null): void {
    this.#warn(shown?.streets);
    if (!shown) {
      this.#ranking.show('', null);
      this.stage.show(null);
      return;
    }
    const { streets, names, scores, overlay, closed, selected, attribution, listed } = shown;
    const top = this.#rank(names, scores, listed);
    const rows = top.map(({ name, value, segment }) => ({
      key: segment,
      label: name,
      score: formatScore(value),
    }));
    this.#ranking.show(scores?.title ?? 'Streets', listed > 0 ? rows : null);
    const street = selected === null ? [] : names.segmentsOf(selected);
    this.#ranking.mark(top.find(({ segment }) => street.includes(segment))?.segment ?? null);

    const appearance = this.#appearanceOf(streets.segmentCount, overlay ?? scores, paletteOf(this.element));
    const scene = this.#sceneOf(this.#planeOf(streets.geometry), appearance, names, closed);
    this.stage.show({ scene, selected, attribution, factsOf: (segment) => factsOf(shown, segment) });
  }
}
