/** The user's own file: how it was read, and why another could not be read. */
import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { copyOf, openAsStreets, passedOver } from '../state/intake.js';
import { attempt, dismiss, openFile, opening } from '../state/opening.js';
import { isNodeTable } from '../state/pairing.js';
import { origin, type Reading } from '../state/work.js';
import { hasLines } from '../streets/sniff.js';
import { useComputed } from '../ui/hooks.js';
import { IconButton } from '../ui/icon.js';
import { FORMATS, inPlainWords, READING_LABELS } from '../ui/wording.js';
import { Folded, Notes, unanswered } from './advice.js';
import { ReadingDialog } from './reading.js';

/** The file whose reading is being corrected. */
const correcting = signal<File | null>(null);
const corrected = computed(() =>
  [attempt.value, origin.value?.reading].find((reading) => reading?.file === correcting.value),
);

function pickFile(onPick: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', async () => input.files?.[0] && onPick(await copyOf(input.files[0])));
  input.click();
}

function NodesFile({ file, options }: Reading): JSX.Element {
  const table = options.nodes as File | undefined;
  const join = (nodes?: File): Promise<void> => openFile(file, { ...options, nodes });
  const openAlone = async (alone: File): Promise<void> => {
    await join(undefined);
    await openFile(alone);
  };
  if (!table) {
    return (
      <button type="button" class="link" onClick={() => pickFile(join)}>
        Add a table of nodes
      </button>
    );
  }
  return (
    <>
      <p class="quiet">{`${READING_LABELS.nodes}: ${table.name}`}</p>
      <div class="row apart">
        <button type="button" class="link" onClick={() => join(undefined)}>
          Remove the table
        </button>
        <button type="button" class="link" onClick={() => openAlone(table)}>
          Open it alone
        </button>
      </div>
    </>
  );
}

function summaryOf({ outcome }: Reading): string {
  if (!outcome) return '';
  const { format, sheet, source, target, weight, header } = outcome.info;
  const named = (column: string): string => (header === false ? `column ${column}` : `“${column}”`);
  return [
    sheet === undefined ? FORMATS[format] : `Sheet “${sheet}”`,
    ...(source && target ? [`from ${named(source)} to ${named(target)}`] : []),
    ...(weight ? [`weights in ${named(weight)}`] : []),
  ].join(', ');
}

export function HowItWasRead(reading: Reading): JSX.Element {
  const { file, outcome } = reading;
  const [holdsLines] = useComputed(() => hasLines([file]), [file]);
  return (
    <div class="reading stack">
      <p class="quiet">{summaryOf(reading)}.</p>
      <button type="button" class="link" onClick={() => (correcting.value = file)}>
        Choose columns and format
      </button>
      <NodesFile {...reading} />
      {holdsLines && (
        <button type="button" class="link" onClick={() => openAsStreets([file])}>
          Open it as streets
        </button>
      )}
      <Notes of={unanswered(outcome)} labels={READING_LABELS} about="the file" />
    </div>
  );
}

/** Why the last file or sample did not open. */
export function Failure(): JSX.Element | null {
  const [error, failed] = [opening.error.value, attempt.value];
  if (!error || corrected.value) return null;
  const isHalf = failed !== null && isNodeTable(error);
  const [open, table] = [origin.value?.reading, failed?.options.nodes as File | undefined];
  return (
    <div class={isHalf ? 'notice closable' : 'notice error closable'} role="alert">
      <div class="stack">
        <p>
          {!failed
            ? inPlainWords(error, READING_LABELS)
            : isHalf
              ? `“${failed.file.name}” is a table of nodes. Open its table of edges, and the two will be joined.`
              : `Could not read “${failed.file.name}”.`}
        </p>
        {failed && !isHalf && <Folded message={error} labels={READING_LABELS} about={failed} />}
        {table && failed?.file !== open?.file && (
          <p>“{table.name}” waits to be joined as its table of nodes.</p>
        )}
        {isHalf && open && open.file !== failed.file && (
          <button type="button" onClick={() => openFile(open.file, { ...open.options, nodes: failed.file })}>
            Join it to the open network
          </button>
        )}
        {failed && (
          <button type="button" onClick={() => (correcting.value = failed.file)}>
            {isHalf ? 'No, it holds edges' : failed.columns ? 'Choose its columns' : 'Say how to read it'}
          </button>
        )}
      </div>
      <IconButton plain icon="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}

export function PassedOver(): JSX.Element | null {
  if (passedOver.value.length === 0) return null;
  return (
    <div class="notice closable" role="alert">
      <div class="stack">
        {passedOver.value.map(({ name, isShelved, error }, at) => (
          <p key={at}>
            {error
              ? `Could not read “${name}”. ${inPlainWords(error, READING_LABELS)}`
              : isShelved
                ? `“${name}” seems to be another network. It is in the list above.`
                : `“${name}” was not joined: a network takes one table of nodes, which must hold its ids.`}
          </p>
        ))}
      </div>
      <IconButton plain icon="close" label="Dismiss" onClick={() => (passedOver.value = [])} />
    </div>
  );
}

/** It outlives the failure that it mends, so it stands apart from both. */
export function Correction(): JSX.Element | null {
  const reading = corrected.value;
  return reading ? <ReadingDialog reading={reading} onClose={() => (correcting.value = null)} /> : null;
}
