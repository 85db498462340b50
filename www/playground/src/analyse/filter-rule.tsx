/** The controls of one filter: a list of values, or a range. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { spanOf, tally, valuesOf } from '../state/attributes.js';
import type { Rule } from '../state/filters.js';
import type { Network } from '../state/network.js';
import { Checkbox, Field, NumberField } from '../ui/fields.js';
import { number } from '../ui/format.js';
import { IconButton } from '../ui/icon.js';
import { folded, matching } from '../ui/search.js';

export const NO_VALUE = '(no value)';
const MOST_LISTED = 10;

interface RuleProps {
  rule: Rule;
  onChange(rule: Rule): void;
}

function Values({ rule, onChange, uses }: RuleProps & { uses: ReturnType<typeof tally> }): JSX.Element {
  const [typed, setTyped] = useState('');
  const texts = useMemo(() => uses.map(([text]) => text), [uses]);
  const keys = useMemo(() => texts.map(folded), [texts]);
  const found = typed.trim() === '' ? uses : matching(texts, keys, typed).map((at) => uses[at]);
  const leftOut = new Set(rule.leftOut);
  const keep = (some: typeof uses, isKept: boolean): void => {
    for (const [text] of some) leftOut[isKept ? 'delete' : 'add'](text);
    onChange({ ...rule, leftOut: [...leftOut] });
  };
  return (
    <>
      {uses.length > MOST_LISTED && (
        <input
          type="text"
          aria-label={`Find a value of ${rule.attribute}`}
          placeholder="Find a value"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      )}
      {found.slice(0, MOST_LISTED).map((use) => (
        <div key={use[0]} class="row spread">
          <Checkbox
            label={use[0] || NO_VALUE}
            value={!leftOut.has(use[0])}
            onChange={(isOn) => keep([use], isOn)}
          />
          <span class="quiet number">{number(use[1])}</span>
        </div>
      ))}
      <div class="row apart">
        <button type="button" class="link" onClick={() => keep(found, true)}>
          Keep all
        </button>
        <button type="button" class="link" onClick={() => keep(found, false)}>
          Keep none
        </button>
        {found.length > MOST_LISTED && <span class="quiet">{number(found.length - MOST_LISTED)} more</span>}
      </div>
    </>
  );
}

function Range({
  rule,
  onChange,
  span,
}: RuleProps & { span: NonNullable<ReturnType<typeof spanOf>> }): JSX.Element {
  const end = (name: 'least' | 'most', label: string): JSX.Element =>
    span.scale === 'number' ? (
      <NumberField
        label={label}
        placeholder={String(span[name])}
        value={rule[name] as number | undefined}
        onChange={(level) => onChange({ ...rule, [name]: level })}
      />
    ) : (
      <Field label={label} help={`The ${name === 'least' ? 'first' : 'last'} is ${span[name]}.`}>
        {(link) => (
          <input
            {...link}
            type="date"
            defaultValue={rule[name]}
            onChange={(event) => onChange({ ...rule, [name]: event.currentTarget.value || undefined })}
          />
        )}
      </Field>
    );
  return (
    <>
      <div class={span.scale === 'number' ? 'row even' : 'stack'}>
        {end('least', span.scale === 'number' ? 'At least' : 'Not before')}
        {end('most', span.scale === 'number' ? 'At most' : 'Not after')}
      </div>
      {span.blanks > 0 && (
        <Checkbox
          label={`Keep the ${number(span.blanks)} with no ${span.scale}`}
          value={rule.keepsBlanks ?? false}
          onChange={(keepsBlanks) => onChange({ ...rule, keepsBlanks })}
        />
      )}
    </>
  );
}

export function FilterRule({
  whole,
  onRemove,
  ...props
}: RuleProps & { whole: Network; onRemove(): void }): JSX.Element {
  const { owner, attribute, scale } = props.rule;
  const [uses, span] = useMemo(() => {
    const values = valuesOf(whole, owner, attribute) ?? [];
    return [tally(values), spanOf(values)] as const;
  }, [whole, owner, attribute]);
  const title = `${owner === 'node' ? 'Nodes' : 'Edges'} by ${attribute}`;
  return (
    <fieldset class="rule stack" aria-label={title}>
      <div class="row spread">
        <h3>{title}</h3>
        <IconButton plain icon="close" label={`Remove the filter on ${attribute}`} onClick={onRemove} />
      </div>
      {uses.length === 0 && <p class="quiet">The network has no such column, so this does nothing.</p>}
      {scale && span ? <Range {...props} span={span} /> : <Values {...props} uses={uses} />}
      {span && (
        <button
          type="button"
          class="link"
          onClick={() => props.onChange({ owner, attribute, scale: scale ? undefined : span.scale })}
        >
          {scale ? 'Choose values instead' : 'Give a range instead'}
        </button>
      )}
    </fieldset>
  );
}
