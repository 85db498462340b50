import type { JSX } from 'preact';

/** Says what this browser keeps of a view's work. It keeps nothing yet. */
export function SavedWork(_: { of?: 'streets' }): JSX.Element | null {
  return null;
}
