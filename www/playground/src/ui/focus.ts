/** Keeps the keyboard's place when the control that has the focus goes, as "Cancel" and "Dismiss" do. */

/** No text fields, which would bring up a phone's keyboard. */
const CONTROLS = 'button:enabled, select:enabled, summary, a[href]';

const isUsable = (element: Element): boolean => element.isConnected && !element.matches(':disabled');

/** Returns a function that stops it. */
export function keepFocus(): () => void {
  /** The focused element and its ancestors, each with the siblings before it, nearest first. */
  let trail: { element: Element; before: Element[] }[] = [];

  const remember = ({ target }: Event): void => {
    trail = [];
    for (let element = target as Element | null; element?.parentElement; element = element.parentElement) {
      const siblings = [...element.parentElement.children];
      trail.push({ element, before: siblings.slice(0, siblings.indexOf(element)).reverse() });
    }
  };
  const forgetIfLeft = (): void => {
    const element = trail[0]?.element;
    if (element && isUsable(element) && document.activeElement !== element) trail = [];
  };
  const restore = (): void => {
    if (trail.length === 0 || isUsable(trail[0].element)) return;
    if (![document.body, trail[0].element].includes(document.activeElement as Element)) return;
    const kept = trail.findIndex(({ element }, level) => level > 0 && element.isConnected);
    const anchor = trail[kept - 1]?.before.find((sibling) => sibling.isConnected);
    const isAfter = (control: Element): boolean =>
      anchor
        ? anchor.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING
        : Boolean(trail[kept].element.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING);
    // What took its place, else the last control before it, looking ever farther out.
    for (const { element } of kept > 0 ? trail.slice(kept) : []) {
      const controls = [...element.querySelectorAll<HTMLElement>(CONTROLS)].filter((one) =>
        one.checkVisibility(),
      );
      const heir = controls.find(isAfter) ?? controls.at(-1);
      heir?.focus({ preventScroll: true });
      if (heir) return;
    }
  };

  const [observer, listening] = [new MutationObserver(restore), new AbortController()];
  observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
  addEventListener('focusin', remember, listening);
  addEventListener('focusout', () => setTimeout(forgetIfLeft), listening);
  return () => {
    observer.disconnect();
    listening.abort();
  };
}
