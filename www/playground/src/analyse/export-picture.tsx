/** The picture as a file. */
import { signal } from '@preact/signals';
import type { BetweennessGraphElement, PageOptions, PictureOptions } from 'betweenness-wasm/element';
import type { JSX } from 'preact';
import { baseName } from '../state/opening.js';
import { Dialog } from '../ui/dialog.js';
import { NumberField, Select } from '../ui/fields.js';
import { toast } from '../ui/toast.js';
import { save } from './export-item.js';
import { picture } from './picture.js';

/** Eight inches at 300 dots each. */
const PRINT_WIDTH = 2400;
const THEMES = [
  ['light', 'Light, for print'],
  ['dark', 'Dark'],
] as const;

const chosen = signal<PictureOptions>({ width: PRINT_WIDTH, theme: 'light' });

/** The picture, after a word on the wait if its nodes still move. */
function finishedPicture(): BetweennessGraphElement {
  const element = picture.current as BetweennessGraphElement;
  if (!element.layout) toast('The file follows when the layout has ended.');
  return element;
}

export function saveSvg(options?: PictureOptions): Promise<void> {
  return save(`${baseName()}-betweenness.svg`, () => finishedPicture().toSvg(options));
}

export function savePng(options: PictureOptions = { width: PRINT_WIDTH }): Promise<void> {
  return save(`${baseName()}-betweenness.png`, () => finishedPicture().toPng(options));
}

export function savePage(options: PageOptions = {}, element = finishedPicture()): Promise<void> {
  return save(`${baseName()}-betweenness.html`, () =>
    element.toHtml({ title: baseName(), list: 10, ...options }),
  );
}

export function SizeDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { width, height, theme = 'light' } = chosen.value;
  const choose = (changes: PictureOptions): void => {
    chosen.value = { ...chosen.value, ...changes };
  };
  const saveWith = (write: typeof savePng) => (): void => {
    void write(chosen.value);
    onClose();
  };
  return (
    <Dialog title="Save the picture at a chosen size" onClose={onClose}>
      <NumberField
        label="Width in pixels"
        help="For print, allow 300 pixels an inch, or 118 a centimetre."
        placeholder="As on screen"
        value={width}
        onChange={(value) => choose({ width: value })}
      />
      <NumberField
        label="Height in pixels"
        placeholder="In proportion"
        value={height}
        onChange={(value) => choose({ height: value })}
      />
      <Select
        label="Background"
        choices={THEMES}
        value={theme}
        onChange={(value) => choose({ theme: value as typeof theme })}
      />
      <div class="row">
        <button type="button" class="primary" onClick={saveWith(savePng)}>
          Save PNG
        </button>
        <button type="button" onClick={saveWith(saveSvg)}>
          Save SVG
        </button>
      </div>
    </Dialog>
  );
}
