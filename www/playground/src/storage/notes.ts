/** What the user should know of saved work that did not come back as it was. */
import { signal } from '@preact/signals';
import type { Draft } from './format.js';

export interface Note {
  text: string;
  /** Absent if it concerns both views. */
  kind?: Draft['kind'];
  /** Offered as downloads, since these may be the user's only copies. */
  files?: File[];
  /** Deletes the work that the note is about. */
  remove?(): unknown;
}

export const notes = signal<Note[]>([]);

export function note(added: Note): void {
  notes.value = [...notes.value, added];
}
