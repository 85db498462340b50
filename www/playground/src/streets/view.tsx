import type { JSX } from 'preact';

export function View(): JSX.Element | null {
  return null;
}

export function Export(): JSX.Element | null {
  return null;
}
