/** Choosing the network: a sample, a file or pasted text. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { openFiles } from '../state/intake.js';
import { closeWork, dismiss, opening, openSample, openText, reopen } from '../state/opening.js';
import { SAMPLES } from '../state/samples.js';
import { version } from '../state/store.js';
import { type Origin, origin, shelf } from '../state/work.js';
import { SavedWork } from '../storage/panel.js';
import { Dialog } from '../ui/dialog.js';
import { ErrorNotice, Facts, Field } from '../ui/fields.js';
import { number } from '../ui/format.js';
import { Icon, IconButton } from '../ui/icon.js';
import { inPlainWords, READING_LABELS } from '../ui/wording.js';
import { Doubts, unanswered } from './advice.js';
import { Correction, Failure, HowItWasRead, PassedOver } from './own-file.js';
import { WeightQuestion } from './weight-question.js';

function PasteDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [text, setText] = useState('');
  const [tried, setTried] = useState(false);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    await openText(text);
    if (opening.error.value) setTried(true);
    else onClose();
  };
  return (
    <Dialog title="Paste a network" onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <Field
          label="Rows from a spreadsheet, or the text of a network file"
          help="One edge a row: its two nodes, then a weight if you like."
        >
          {(link) => (
            <textarea
              {...link}
              rows={10}
              required
              autofocus
              spellcheck={false}
              placeholder={'source,target\nAda,Ben\nBen,Cleo'}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          )}
        </Field>
        <ErrorNotice>
          {tried && opening.error.value ? inPlainWords(opening.error.value, READING_LABELS) : null}
        </ErrorNotice>
        <button type="submit" class="primary">
          Score it
        </button>
      </form>
    </Dialog>
  );
}

function titleOf({ sample, reading }: Origin): string {
  return reading ? reading.file.name : `${SAMPLES[sample]?.title ?? sample}, changed`;
}

/** The user's own work, and the samples. */
export function SampleSelect(link: { id?: string; 'aria-label'?: string }): JSX.Element {
  const open = origin.value;
  // In an order that choosing does not change, so that the arrow keys lead back.
  const own = [...(open?.reading ? [open] : []), ...shelf.value].sort((a, b) => a.id.localeCompare(b.id));
  const choose = (value: string): void => {
    const work = shelf.value.find(({ id }) => id === value);
    if (value === open?.id) dismiss();
    else void (work ? reopen(work) : openSample(value));
  };
  const samples = Object.entries(SAMPLES).map(([id, { title }]) => (
    <option key={id} value={id}>
      {title}
    </option>
  ));
  return (
    <select
      {...link}
      value={open?.sample ?? open?.id ?? ''}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {!open && <option value="">Loading…</option>}
      {own.length > 0 && (
        <optgroup label="Your work">
          {own.map((work, at) => {
            const earlier = own.slice(0, at).filter((other) => titleOf(other) === titleOf(work)).length;
            return (
              <option key={work.id} value={work.id}>
                {earlier > 0 ? `${titleOf(work)} (${earlier + 1})` : titleOf(work)}
              </option>
            );
          })}
        </optgroup>
      )}
      <optgroup label="Samples">{samples}</optgroup>
    </select>
  );
}

function CloseDialog({ name, onClose }: { name: string; onClose(): void }): JSX.Element {
  const close = (): void => {
    onClose();
    void closeWork();
  };
  return (
    <Dialog title={`Close “${name}”?`} onClose={onClose}>
      <p>Its choices, changes and layout will be forgotten. The file on your disk is not touched.</p>
      <button type="button" class="primary" onClick={close}>
        Close and forget it
      </button>
    </Dialog>
  );
}

export function SourcePanel(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [asking, setAsking] = useState<'paste' | 'close'>();
  const network = version.value?.network;
  const { sample, reading } = origin.value ?? {};
  const done = (): void => setAsking(undefined);

  return (
    <section class="source stack" aria-labelledby="network">
      <h2 id="network">Network</h2>
      <div class="row">
        <SampleSelect aria-label="Sample or file" />
        {reading && <IconButton icon="close" label="Close this file" onClick={() => setAsking('close')} />}
      </div>
      {sample && (
        <p class="quiet">
          {SAMPLES[sample].about} <cite>{SAMPLES[sample].credit}.</cite>
        </p>
      )}
      {network && (
        <Facts
          facts={{
            Nodes: number(network.nodeCount),
            Edges: number(network.from.length),
            Direction: network.oneWay ? 'Mixed' : network.directed ? 'One way' : 'Both ways',
          }}
        />
      )}
      <div class={reading ? 'dropzone stack used' : 'dropzone stack'}>
        <div class="row even">
          <button
            type="button"
            class={reading ? undefined : 'primary'}
            onClick={() => input.current?.click()}
          >
            <Icon name="open" /> Open files
          </button>
          <button type="button" onClick={() => setAsking('paste')}>
            <Icon name="paste" /> Paste
          </button>
        </div>
        <p class="quiet" role="status">
          {opening.progress.value
            ? 'Reading…'
            : !reading &&
              'Or drop tables of edges and nodes, a workbook or a network file. They never leave your machine.'}
        </p>
        <input
          ref={input}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => {
            void openFiles([...(currentTarget.files ?? [])]);
            // So that choosing the same file again, after mending it, is a change.
            currentTarget.value = '';
          }}
        />
      </div>
      {asking !== 'paste' && <Failure />}
      <PassedOver />
      <WeightQuestion />
      <Doubts of={unanswered(reading?.outcome)} labels={READING_LABELS} />
      <Correction />
      {asking === 'paste' && <PasteDialog onClose={done} />}
      {asking === 'close' && reading && <CloseDialog name={reading.file.name} onClose={done} />}
    </section>
  );
}

/** What is routine. On a phone it stands under the picture. */
export function SourceDetails(): JSX.Element {
  const reading = origin.value?.reading;
  return (
    <div class="particulars stack">
      {reading && <HowItWasRead {...reading} />}
      <SavedWork />
    </div>
  );
}
