import type { JSX } from 'preact';
import { count, duration, largest, number } from '../ui/format.js';
import { CONTESTANTS, disagreement, isRun, type Outcome, type Run } from './run.js';

const ROUNDING = 1e-9;

function agreement(run: Run, reference: Outcome | undefined): string {
  if (!isRun(reference)) return '–';
  if (run === reference) return 'Reference';
  const difference = disagreement(run, reference);
  if (difference === 0) return 'Identical';
  return `${difference < ROUNDING ? 'Within' : 'Differs by'} ${difference.toExponential(0).replace('-', '−')}`;
}

function Bar({ share, text }: { share: number; text: string }): JSX.Element {
  return (
    <div class="bar">
      <span class="number">{text}</span>
      <div>
        <div class="meter" style={{ width: `${100 * share}%` }} />
      </div>
    </div>
  );
}

export function AlgorithmTable({ outcomes }: { outcomes: Record<string, Outcome> }): JSX.Element {
  const slowest = largest(
    Object.values(outcomes)
      .filter(isRun)
      .map(({ info }) => info.ms),
  );
  const counted = (amount: number | undefined): string => (amount === undefined ? '–' : number(amount));
  return (
    <table class="figures race" aria-label="Algorithms">
      <thead>
        <tr>
          <th scope="col">Algorithm</th>
          <th scope="col" class="wide">
            Time
          </th>
          {['Work', 'Depth', 'Agreement'].map((name) => (
            <th key={name} scope="col" class="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.keys(CONTESTANTS).map((name) => {
          const outcome = outcomes[name];
          return (
            <tr key={name}>
              <th scope="row">{name}</th>
              {isRun(outcome) ? (
                <>
                  <td>
                    <Bar share={outcome.info.ms / slowest} text={duration(outcome.info.ms)} />
                  </td>
                  <td class="number">{counted(outcome.info.work)}</td>
                  <td class="number">{counted(outcome.info.depth)}</td>
                  <td class="number">{agreement(outcome, outcomes.Brandes)}</td>
                </>
              ) : (
                <td colSpan={4} class="quiet">
                  {outcome ?? 'Not run yet'}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function ThreadTable({
  counts,
  outcomes,
}: {
  counts: number[];
  outcomes: Record<number, Outcome>;
}): JSX.Element {
  const alone = outcomes[1];
  const speed = (run: Run): number => (isRun(alone) ? alone.info.ms / run.info.ms : 1);
  const best = largest(Object.values(outcomes).filter(isRun).map(speed));
  return (
    <table class="figures race" aria-label="Threads">
      <thead>
        <tr>
          <th scope="col">Threads</th>
          <th scope="col" class="wide">
            Speed, against one thread
          </th>
          <th scope="col" class="number">
            Time
          </th>
        </tr>
      </thead>
      <tbody>
        {counts.map((threads) => {
          const outcome = outcomes[threads];
          return (
            <tr key={threads}>
              <th scope="row">
                {count(threads, 'thread')}
                {isRun(outcome) && outcome.info.threads !== threads && ` (${outcome.info.threads} ran)`}
              </th>
              {isRun(outcome) ? (
                <>
                  <td>
                    <Bar share={speed(outcome) / best} text={`${speed(outcome).toFixed(2)}×`} />
                  </td>
                  <td class="number">{duration(outcome.info.ms)}</td>
                </>
              ) : (
                <td colSpan={2} class="quiet">
                  {outcome ?? 'Not run yet'}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
