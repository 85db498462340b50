/** Says what this browser keeps, and offers to forget it. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { save } from '../analyse/export-item.js';
import { reopen } from '../state/opening.js';
import { shelf } from '../state/work.js';
import { Dialog } from '../ui/dialog.js';
import { messageOf } from '../ui/format.js';
import { IconButton } from '../ui/icon.js';
import type { Draft } from './format.js';
import { states } from './ledger.js';
import { nameOf } from './loading.js';
import { type Note, note, notes } from './notes.js';
import { drafts, forgetAll, forgotten, onShow, saveAll } from './saving.js';
import { reopenStreets, streetShelf } from './streets.js';

function LinkButton({ children, onClick }: { children: string | string[]; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={onClick}>
      {children}
    </button>
  );
}

const orNote = (deleting: unknown): void =>
  void Promise.resolve(deleting).catch((error) =>
    note({
      text: `The browser would not delete it (${messageOf(error)}). Clear this site’s data in its settings.`,
    }),
  );

function NoteView({ shown }: { shown: Note }): JSX.Element {
  const { text, files = [], remove } = shown;
  const dismiss = (): void => {
    notes.value = notes.value.filter((other) => other !== shown);
  };
  return (
    <div class="notice" role="alert">
      {text}
      <div class="row wrap">
        {files.map((file) => (
          <LinkButton key={file.name} onClick={() => save(file.name, async () => file)}>
            Download {file.name}
          </LinkButton>
        ))}
        {remove && <LinkButton onClick={() => [dismiss(), orNote(remove())]}>Delete it</LinkButton>}
        <LinkButton onClick={dismiss}>Dismiss</LinkButton>
      </div>
    </div>
  );
}

function Failure({ failed }: { failed: Draft[] }): JSX.Element {
  const isFull = failed.some(({ id }) => (states.value[id] as Error).name === 'QuotaExceededError');
  return (
    <p class="notice" role="alert">
      Your latest work on {failed.map((draft) => `“${nameOf(draft)}”`).join(', ')} is not saved:{' '}
      {isFull ? 'the browser’s storage is full' : 'the browser does not let this page store it'}. It stays on
      screen until you leave, so export what you need. <LinkButton onClick={saveAll}>Try again</LinkButton>
    </p>
  );
}

function ForgetDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Forget all saved work?" onClose={onClose}>
      <ul>
        {drafts.value.map((draft) => (
          <li key={draft.id}>{nameOf(draft)}</li>
        ))}
      </ul>
      <p>
        These are removed from this browser with their choices, edits and layouts, as is anything else that
        this page has saved, in any tab or version. What is open stays on screen until you leave. The files on
        your disk are not touched.
      </p>
      <div class="row">
        <button type="button" class="primary" onClick={() => [onClose(), orNote(forgetAll())]}>
          Forget all
        </button>
        <button type="button" onClick={onClose}>
          Keep
        </button>
      </div>
    </Dialog>
  );
}

function StreetShelf(): JSX.Element[] {
  return streetShelf.value.map((work) => {
    const name = nameOf({ kind: 'streets', ...work });
    return (
      <div key={work.id} class="row spread">
        <LinkButton onClick={() => reopenStreets(work)}>Back to {name}</LinkButton>
        <IconButton
          plain
          icon="close"
          label={`Forget ${name}`}
          onClick={() => (streetShelf.value = streetShelf.value.filter((other) => other !== work))}
        />
      </div>
    );
  });
}

/** The latest is one click away, and the others are in the list of networks. */
function SetAside({ kept: [latest, ...others] }: { kept: Draft[] }): JSX.Element {
  const work = shelf.value.find(({ id }) => id === latest.id);
  return (
    <>
      Saved in this browser: <LinkButton onClick={() => work && reopen(work)}>{nameOf(latest)}</LinkButton>
      {others.length > 0 && ` and ${others.length} more, in the list above`}.
    </>
  );
}

export function SavedWork({ of: kind = 'network' }: { of?: Draft['kind'] }): JSX.Element {
  const [asking, setAsking] = useState(false);
  const open = onShow.value[kind];
  const own = drafts.value.filter((draft) => draft.kind === kind);
  const failed = own.filter(({ id }) => states.value[id] instanceof Error);
  const kept = own.filter(({ id }) => typeof states.value[id] === 'string');
  const isForgotten = open !== undefined && forgotten.value.includes(open.id);

  let status: string | JSX.Element = '';
  if (isForgotten) status = 'Forgotten: this work is on screen only.';
  else if (open && states.value[open.id] === 'saving') status = 'Saving in this browser…';
  else if (open && kept.includes(open)) status = 'Saved in this browser.';
  else if (kept.length > 0)
    status = kind === 'streets' ? 'Your maps are saved in this browser.' : <SetAside kept={kept} />;
  const act = (): void => {
    if (isForgotten) forgotten.value = forgotten.value.filter((id) => id !== open.id);
    else setAsking(true);
  };

  return (
    <div class="saved stack">
      {kind === 'streets' && <StreetShelf />}
      <p class="quiet">
        <span role="status">{status}</span>{' '}
        {(status || failed.length > 0) && (
          <LinkButton onClick={act}>{isForgotten ? 'Save it again' : 'Forget…'}</LinkButton>
        )}
      </p>
      {failed.length > 0 && <Failure failed={failed} />}
      {notes.value.map((shown) => (shown.kind ?? kind) === kind && <NoteView key={shown} shown={shown} />)}
      {asking && <ForgetDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
