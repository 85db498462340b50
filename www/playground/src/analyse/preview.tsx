/** A file's first rows, with a list over each column that says what it is for. */
import type { ReadOptions } from 'betweenness-wasm';
import type { JSX } from 'preact';
import type { Table } from '../state/preview.js';

const ROLES = { source: 'Edges start here', target: 'Edges end here', weight: 'Weight' };
type Role = keyof typeof ROLES;
export type Roles = { [Name in Role]?: string };

const MOST_COLUMNS = 300;

interface PreviewProps {
  table: Table;
  /** The column that has each role. */
  roles: Roles;
  /** False where the format fixes the edges' ends. */
  choosesEnds: boolean;
  onChange(changes: ReadOptions): void;
}

export function Preview({ table, roles, choosesEnds, onChange }: PreviewProps): JSX.Element {
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const titleOf = (column: string): string => (table.hasHeader ? column : `Column ${column}`);
  const roleOf = (column: string): Role | undefined =>
    (Object.keys(ROLES) as Role[]).find((role) => roles[role] === column);
  const assign = (column: string, role: Role | undefined): void => {
    const [before, next] = [roleOf(column), { ...roles }];
    // An end that loses its column takes the one that was given up, so that choosing the other end swaps the two.
    if (before) next[before] = before !== 'weight' && role && role !== 'weight' ? roles[role] : undefined;
    if (role) next[role] = column;
    const optionOf = (name?: string) => (name === undefined || table.hasHeader ? name : Number(name));
    onChange({
      ...(choosesEnds && { source: optionOf(next.source), target: optionOf(next.target) }),
      ...((role === 'weight' || before === 'weight') && { weight: optionOf(next.weight) ?? false }),
    });
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section class="preview" aria-label="Preview" tabIndex={0}>
      <table aria-label="The first rows">
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th key={column} scope="col" class={roleOf(column) && 'used'}>
                <b class="clipped">{titleOf(column)}</b>
                <select
                  aria-label={`Use of ${titleOf(column)}`}
                  value={roleOf(column) ?? ''}
                  disabled={!choosesEnds && at < 2}
                  onChange={(event) =>
                    assign(column, (event.currentTarget.value || undefined) as Role | undefined)
                  }
                >
                  <option value="">Attribute</option>
                  {Object.entries(ROLES).map(([role, text]) => (
                    <option key={role} value={role} disabled={!choosesEnds && role !== 'weight'}>
                      {text}
                    </option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, at) => (
            <tr key={at}>
              {columns.map((column, place) => (
                <td key={column} class={roleOf(column) ? 'clipped used' : 'clipped'}>
                  {row[place]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
