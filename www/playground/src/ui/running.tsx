import type { ComponentChildren, JSX } from 'preact';
import type { Progress, Task } from '../state/task.js';
import { duration } from './format.js';

interface RunningProps {
  label: string;
  progress: Progress;
  onCancel(): void;
  /** More buttons. */
  children?: ComponentChildren;
}

/** Progress, time left and Cancel. */
export function Running({
  label,
  progress: { share, msLeft },
  onCancel,
  children,
}: RunningProps): JSX.Element {
  const left =
    msLeft === undefined
      ? ''
      : msLeft < 1000
        ? 'nearly done'
        : `about ${duration(Math.round(msLeft / 1000) * 1000).replace('.0', '')} left`;
  return (
    <div class="stack">
      <div class="row spread">
        <b>
          {label}: {Math.floor(100 * share)}%
        </b>
        <span class="quiet">{left}</span>
      </div>
      <progress aria-label={label} value={share} />
      <div class="row">
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        {children}
      </div>
    </div>
  );
}

interface RunButtonProps {
  task: Task;
  label: string;
  /** What it is doing meanwhile. */
  running: string;
  onRun(): void;
}

/** A button that gives way to its task's progress. */
export function RunButton({ task, label, running, onRun }: RunButtonProps): JSX.Element {
  const progress = task.progress.value;
  return (
    <div class="stack">
      {progress ? (
        <Running label={running} progress={progress} onCancel={() => task.cancel()} />
      ) : (
        <button type="button" class="primary" onClick={onRun}>
          {label}
        </button>
      )}
    </div>
  );
}
