/** A picture as a file. Loaded on first use. */
import { BetweennessError } from '../errors.js';
import { checkOptions, flag, oneOf, rule, wholeNumber } from '../rules.js';
import type { Size } from './camera.js';
import { type Figure, figureAsPng, figureAsSvg, figureOf } from './figure.js';
import { pageDataOf } from './page-data.js';
import { DARK, LIGHT } from './palette.js';
import type { Picture } from './picture.js';
import type { Placed } from './placement.js';
import type { Scene } from './scene.js';
import type { PageOptions, PictureOptions } from './types.js';

const SIDE = wholeNumber(16, 16_384);
const PICTURE_RULES = { width: SIDE, height: SIDE, theme: oneOf('light', 'dark') };
const PAGE_RULES = {
  title: rule('text', (value) => typeof value === 'string'),
  theme: PICTURE_RULES.theme,
  attributes: flag,
  list: wholeNumber(0),
};
/** Of nodes, and of edges, in the picture for readers without scripts. */
const MOST_IN_A_STILL = 1500;

function scenesOf(picture: Picture, theme: PictureOptions['theme']): (size?: Size) => Scene {
  const sceneAt = picture.sceneMaker(theme && { light: LIGHT, dark: DARK }[theme]);
  if (!sceneAt)
    throw new BetweennessError('INVALID_GRAPH', 'there is no graph to draw; set `src` or `graph` first');
  return sceneAt;
}

function figureFor(picture: Picture, options: PictureOptions | undefined, density: number): Figure {
  const wanted: PictureOptions = checkOptions(options, PICTURE_RULES, undefined);
  return figureOf(scenesOf(picture, wanted.theme), picture.camera.bounds, wanted, density);
}

export function toSvg(picture: Picture, options?: PictureOptions): string {
  return figureAsSvg(figureFor(picture, options, 1));
}

export function toPng(picture: Picture, options?: PictureOptions): Promise<Blob> {
  return figureAsPng(figureFor(picture, options, devicePixelRatio), picture.font);
}

export async function toHtml(picture: Picture, options?: PageOptions): Promise<string> {
  const wanted: PageOptions = checkOptions(options, PAGE_RULES, undefined);
  const scene = scenesOf(picture, wanted.theme ?? 'light')();
  const { appearance, look } = scene;
  const [nodes, edges] = [appearance.nodes, appearance.edges].map((all) => all.subarray(0, MOST_IN_A_STILL));
  const stillScene = { ...scene, selected: null, appearance: { ...appearance, nodes, edges } };
  const still = figureAsSvg(figureOf(() => stillScene, picture.camera.bounds, {}, 1));
  const content = { ...scene, look: { ...look, list: wanted.list ?? look.list } };
  const data = pageDataOf(content, picture.arrangement.placed as Placed, wanted.attributes ?? true);
  const { pageOf } = await import('./page.js');
  return pageOf(wanted.title?.trim() || 'Betweenness centrality', data, still, wanted.theme);
}
