/** How a file was read, with its first rows and a control to correct each choice. */
import type { FileFormat, ReadInfo, ReadOptions } from 'betweenness-wasm';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Attempt, attempt, openFile, opening } from '../state/opening.js';
import { previewOf, sheetAsFile, type Table } from '../state/preview.js';
import { Dialog } from '../ui/dialog.js';
import { Checkbox, type Choices, Select } from '../ui/fields.js';
import { count } from '../ui/format.js';
import { useComputed } from '../ui/hooks.js';
import { FORMATS, HEADER_CHOICES, READING_LABELS } from '../ui/wording.js';
import { Doubts, Folded, unanswered } from './advice.js';
import { Preview, type Roles } from './preview.js';

const DIRECTION_FROM: Record<ReadInfo['directionFrom'], string | undefined> = {
  option: undefined,
  file: 'The file states the direction.',
  format: 'The direction follows from the format.',
  symmetry: 'The direction follows from whether the matrix is symmetric.',
  default: 'The file states no direction.',
};

const ENCODINGS = {
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
};

const UNKNOWN: Choices = [['', 'Automatic']];

const NO_COLUMNS: ReadOptions = { source: undefined, target: undefined, weight: undefined };

function Columns({
  reading,
  info,
  onChange,
}: {
  reading: Attempt;
  info?: ReadInfo;
  onChange(changes: ReadOptions): void;
}): JSX.Element {
  const { file, options } = reading;
  // The last rows stay while the next are read, and with them the focus.
  const table = useRef<Table>(undefined);
  const [fresh, task] = useComputed(
    ({ signal }) => previewOf(reading, table.current?.columns ?? [], signal),
    [file, options],
  );
  table.current = task.error.value ? undefined : (fresh ?? table.current);
  if (!table.current) return <p class="quiet">{task.error.value ? 'No rows can be shown.' : 'Reading…'}</p>;

  const { columns, rows, rowCount } = table.current;
  const choosesEnds = !info || info.source !== undefined;
  const columnOf = (role: keyof Roles): string | undefined => {
    const chosen = info?.[role] ?? options[role];
    return typeof chosen === 'number' ? columns[chosen - 1] : typeof chosen === 'string' ? chosen : undefined;
  };
  const [source, target] = choosesEnds ? [columnOf('source'), columnOf('target')] : columns;
  return (
    <>
      <p class="quiet">
        The first {rows.length} of {count(rowCount, choosesEnds ? 'row' : 'edge')}, in{' '}
        {count(columns.length, 'column')}. Say over each column what it is for.
      </p>
      <Preview
        table={table.current}
        roles={{ source, target, weight: columnOf('weight') }}
        choosesEnds={choosesEnds}
        onChange={onChange}
      />
    </>
  );
}

function Sheets({
  reading: { file, options },
  info,
  sheets,
}: {
  reading: Attempt;
  info?: ReadInfo;
  sheets: string[];
}): JSX.Element {
  const sheet = String(options.sheet ?? info?.sheet ?? '');
  const choices = sheets.map((name) => [name, name] as const);
  const joinSheet = async (name: string): Promise<void> => {
    const nodes = name ? await opening.run(({ signal }) => sheetAsFile(file, name, signal)) : undefined;
    if (nodes || !name) await openFile(file, { ...options, nodes });
  };
  return (
    <div class="row even">
      <Select
        label="Sheet of edges"
        value={sheet}
        choices={[...UNKNOWN, ...choices]}
        // Choices of columns were for the sheet before.
        onChange={(name) => void openFile(file, { sheet: name || undefined, nodes: options.nodes })}
      />
      <Select
        label="Sheet of nodes"
        value={sheets.find((name) => `${name}.csv` === (options.nodes as File | undefined)?.name) ?? ''}
        choices={[...UNKNOWN, ...choices.filter(([name]) => name !== sheet)]}
        onChange={joinSheet}
      />
    </div>
  );
}

export function ReadingDialog({ reading, onClose }: { reading: Attempt; onClose(): void }): JSX.Element {
  const { file, options, outcome } = reading;
  // After a failed correction, how the file was read before says nothing of the present choices.
  const info = reading === attempt.value ? undefined : outcome?.info;
  const correct = (changes: ReadOptions): void => void openFile(file, { ...options, ...changes });
  const sheets = outcome?.info.sheets ?? reading.sheets ?? [];
  const error = opening.error.value;
  const direction =
    options.directed === undefined ? (info?.direction ?? '') : options.directed ? 'directed' : 'undirected';
  return (
    <Dialog title={`How to read “${file.name}”`} onClose={onClose}>
      {sheets.length > 1 && <Sheets reading={reading} info={info} sheets={sheets} />}
      <Columns reading={reading} info={info} onChange={correct} />
      {error && (
        <div class="notice error" role="alert">
          <Folded message={error} labels={READING_LABELS} about={reading} />
        </div>
      )}
      {info && <Doubts of={unanswered(outcome)} labels={READING_LABELS} />}
      <div class="fields">
        <Select
          label={READING_LABELS.directed}
          help={info && DIRECTION_FROM[info.directionFrom]}
          value={direction}
          choices={[
            ...UNKNOWN,
            ['undirected', 'Both ways'],
            ['directed', 'One way'],
            ...(direction === 'mixed' ? ([['mixed', 'Mixed']] as const) : []),
          ]}
          onChange={(chosen) => correct({ directed: chosen ? chosen === 'directed' : undefined })}
        />
        {(!info || info.header !== undefined) && (
          <Select
            label={READING_LABELS.header}
            value={String(options.header ?? info?.header ?? '')}
            choices={[...(info ? [] : UNKNOWN), ...Object.entries(HEADER_CHOICES)]}
            onChange={(header) => correct({ ...NO_COLUMNS, header: header ? header === 'true' : undefined })}
          />
        )}
        <Select
          label={READING_LABELS.format}
          value={options.format ?? info?.format ?? ''}
          choices={[...UNKNOWN, ...Object.entries(FORMATS)]}
          onChange={(format) =>
            correct({
              ...NO_COLUMNS,
              header: undefined,
              directed: undefined,
              format: (format || undefined) as FileFormat | undefined,
            })
          }
        />
        {(!info || options.encoding || !/^utf/i.test(info.encoding)) && (
          <Select
            label={READING_LABELS.encoding}
            value={options.encoding ?? ''}
            choices={[...UNKNOWN, ...Object.entries(ENCODINGS)]}
            onChange={(encoding) => correct({ encoding: encoding || undefined })}
          />
        )}
      </div>
      <Checkbox
        label={READING_LABELS.twoMode}
        help="Such as people and events: edges start at one kind and end at the other."
        value={options.twoMode ?? false}
        onChange={(isOn) => correct({ twoMode: isOn || undefined })}
      />
      <button type="button" class="primary" onClick={onClose}>
        Done
      </button>
    </Dialog>
  );
}
