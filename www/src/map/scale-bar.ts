import { formatScore } from '../element/text.js';
import type { Plane, View } from './plane.js';

const MOST_PIXELS = 110;

export function formatDistance(metres: number): string {
  return metres >= 1000 ? `${formatScore(metres / 1000)}\u00a0km` : `${formatScore(metres)}\u00a0m`;
}

/** A round distance and its length in pixels, true in the middle of the view. */
export function scaleBarOf(plane: Plane, view: View): { label: string; pixels: number } {
  const metresAPixel = plane.metresAt(view.y) / view.scale;
  const most = MOST_PIXELS * metresAPixel;
  const unit = 10 ** Math.floor(Math.log10(most));
  const metres = unit * ([5, 2].find((step) => step * unit <= most) ?? 1);
  return { label: formatDistance(metres), pixels: metres / metresAPixel };
}
