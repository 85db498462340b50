/** Panning and zooming that leave scrolling to the page. d3-zoom follows the reader's hand. */
import { type ZoomBehavior, zoom } from 'd3-zoom';
import { create } from './text.js';

const HINT_MS = 1500;
const LARGEST_WHEEL_STEP = 0.4;

/**
 * Whether a wheel or a touch is for the view and not for scrolling the page: a pinch, a second finger, the wheel with
 * Ctrl or ⌘, or any wheel in a page that has nowhere to scroll. A frame cannot see whether the page around it has.
 */
function movesView(event: Event): boolean {
  if ('touches' in event) return (event as TouchEvent).touches.length > 1;
  const { ctrlKey, metaKey, button } = event as MouseEvent;
  if (event.type !== 'wheel') return !button && !ctrlKey;
  return ctrlKey || metaKey || !(window !== parent || event.composedPath().some(scrolls));
}

function scrolls(target: EventTarget): boolean {
  if (!(target instanceof Element) || target.scrollHeight <= target.clientHeight + 1) return false;
  return target === document.scrollingElement || /auto|scroll/.test(getComputedStyle(target).overflowY);
}

/** No gesture starts while `isHeld()`. */
export function gestures(isHeld = (): boolean => false): ZoomBehavior<HTMLElement, unknown> {
  // d3 takes Ctrl and the wheel for a pinch, and would leap at each notch of a mouse's wheel.
  const wheelDelta = ({ deltaY, deltaMode, ctrlKey }: WheelEvent): number =>
    -Math.sign(deltaY) *
    Math.min(LARGEST_WHEEL_STEP, Math.abs(deltaY) * (deltaMode ? 0.05 : ctrlKey ? 0.02 : 0.003));
  return zoom<HTMLElement, unknown>()
    .filter((event) => !isHeld() && movesView(event))
    .touchable(true)
    .clickDistance(4)
    .wheelDelta(wheelDelta);
}

/** A card that says for a moment how to move the view, when a gesture on `canvas` scrolls the page instead. */
export function gestureHint(canvas: HTMLElement): HTMLElement {
  const hint = create('p', { class: 'card hint', 'aria-hidden': 'true' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const texts = {
    wheel: `To zoom, hold ${/Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl'} and scroll`,
    touchmove: 'Use two fingers to move and zoom',
  };
  for (const [type, text] of Object.entries(texts)) {
    const show = (event: Event): void => {
      if (movesView(event) || event.defaultPrevented) return;
      hint.textContent = text;
      clearTimeout(timer);
      timer = setTimeout(() => hint.replaceChildren(), HINT_MS);
    };
    canvas.addEventListener(type, show, { passive: true });
  }
  return hint;
}
