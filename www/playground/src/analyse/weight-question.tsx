import { batch, computed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Settings } from '../state/settings.js';
import { change, explainedWeight, opened, settings } from '../state/store.js';
import { origin } from '../state/work.js';

const ANSWERS = {
  strength: ['Closer', 'letters, meetings'],
  distance: ['Farther', 'miles, minutes'],
  none: ['Neither', 'ignore it'],
};

const REPEATS = 'number of repeats';

/** What gives the weights of the user's own file, if they differ: equal ones give the same paths either way. */
const weightColumn = computed((): string | undefined => {
  const [info, weights] = [origin.value?.reading?.outcome?.info, opened.value?.weights];
  if (weights?.some((weight) => weight !== weights[0])) return info && (info.weight ?? '');
  return info && settings.value.parallelEdges === 'sum' ? REPEATS : undefined;
});

export function explainWeights(weight: Settings['weight']): void {
  batch(() => {
    explainedWeight.value = weightColumn.value;
    change({ weight });
  });
}

/** Asked once for each column, since the wrong meaning turns the ranking round. */
export function WeightQuestion(): JSX.Element | null {
  const [column, explained] = [weightColumn.value, explainedWeight.value];
  const isAnswered = explained === undefined ? settings.value.weight !== undefined : explained === column;
  if (column === undefined || isAnswered) return null;
  const what = /^(\d*|weights?)$/i.test(column) ? 'weight' : column === REPEATS ? column : `“${column}”`;
  const meanwhile = ANSWERS[settings.value.weight ?? 'distance'][0].toLowerCase();
  return (
    <fieldset class="question stack" aria-labelledby="question">
      <b id="question">Does a larger {what} mean closer or farther?</b>
      <div class="answers">
        {Object.entries(ANSWERS).map(([meaning, [answer, examples]]) => (
          <button key={meaning} type="button" onClick={() => explainWeights(meaning as Settings['weight'])}>
            {answer} <span class="quiet">{examples}</span>
          </button>
        ))}
      </div>
      <p class="quiet">Until you say, the scores assume “{meanwhile}”.</p>
    </fieldset>
  );
}
