'use client';

import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import type { Path } from '@/lib/errors';
import { entriesAt, getAt, isKeyed, listOf, setAt, textAt } from '@/lib/problem/paths';
import { ALL_METHODS, DIFFICULTY_NAMES } from '@/lib/problem/syllabus';
import { Field, Select, UNIT_OPTIONS } from '../forms/fields';
import type { Review } from './use-autosave';

interface Props {
  readonly data: unknown;
  readonly change: (next: unknown) => void;
}

/** An empty value is left out of the file, and so is whatever that leaves empty. */
function withValue(data: unknown, path: Path, value: unknown): unknown {
  const isEmpty = value === '' || (typeof value === 'object' && !Object.keys(value ?? {}).length);
  const next = setAt(data, path, isEmpty ? undefined : value);
  const parent = path.slice(0, -1);
  return isEmpty && parent.length ? withValue(next, parent, getAt(next, parent) ?? '') : next;
}

function bind(
  { data, change }: Props,
  ...path: Path
): { value: string; onChange: (event: { target: { value: string } }) => void } {
  return {
    value: textAt(data, path),
    onChange: ({ target }) => change(withValue(data, path, target.value)),
  };
}

function Area({ label, ...area }: { label: string } & ComponentProps<'textarea'>): ReactNode {
  const id = useId();
  return (
    <div className="field wide">
      <label htmlFor={id}>{label}</label>
      <textarea id={id} rows={3} {...area} />
    </div>
  );
}

export function WordsForm({ statement, ...props }: Props & Pick<Review, 'statement'>): ReactNode {
  return (
    <div className="form">
      <Field label="Title" {...bind(props, 'title')} />
      <Area
        label="Statement, in Markdown with $mathematics$"
        placeholder="Left empty, it is worded from the model."
        {...bind(props, 'statement')}
      />
      {statement && <div className="as-read">{statement}</div>}
    </div>
  );
}

function Ranges(props: Props): ReactNode {
  const { data, change } = props;
  const constraints = listOf(getAt(data, ['constraints'])).join(';');
  return (
    <section className="form" aria-label="Ranges">
      <h2>Ranges</h2>
      <p className="quiet">
        Each student gets their own values from these. A value needs to be given before it can vary.
      </p>
      {entriesAt(data, ['given']).map(([name, given]) => {
        const range = getAt(data, ['vary', name]);
        return range && !isKeyed(range) ? (
          <p key={name}>{name} is one of a list of choices, which the file shows.</p>
        ) : (
          <div key={name} className="range">
            <Field
              label={`${name} from`}
              placeholder={`${given}`}
              {...bind(props, 'vary', name, 'from')}
            />
            <Field label={`${name} to`} {...bind(props, 'vary', name, 'to')} />
            <Field label={`${name} step`} {...bind(props, 'vary', name, 'step')} />
          </div>
        );
      })}
      <Field
        label="Constraints"
        help="Such as a < L/2, with semicolons between."
        value={constraints}
        onChange={({ target }) => change(withValue(data, ['constraints'], target.value))}
      />
    </section>
  );
}

function Notes({ steps, ...props }: Props & Pick<Review, 'steps'>): ReactNode {
  const [chosen, setChosen] = useState('');
  const noted = entriesAt(props.data, ['notes']).map(([id]) => id);
  const all = new Map([...noted.map((id) => [id, id] as const), ...steps]);
  return (
    <section className="form" aria-label="Hints and notes">
      <h2>Hints and notes</h2>
      <Select
        label="Step"
        help="Every step has hints already. Yours comes with the first."
        value={chosen}
        onChange={({ target }) => setChosen(target.value)}
        options={[
          ['', 'Choose'],
          ...[...all].map(
            ([id, title]) => [id, noted.includes(id) ? `${title} (written)` : title] as const,
          ),
        ]}
      />
      {chosen && <Area label="Hint" {...bind(props, 'notes', chosen, 'hint')} />}
      {chosen && (
        <Area label="Note, shown under the step" {...bind(props, 'notes', chosen, 'note')} />
      )}
    </section>
  );
}

export function TeachingForm({ steps, ...props }: Props & Pick<Review, 'steps'>): ReactNode {
  const { data, change } = props;
  const allowed = listOf(getAt(data, ['methods']));
  const toggle = (method: string): void =>
    change(
      withValue(
        data,
        ['methods'],
        ALL_METHODS.filter((one) => allowed.includes(one) !== (one === method)),
      ),
    );
  return (
    <>
      <Ranges {...props} />
      <section className="form" aria-label="Teaching">
        <h2>Teaching</h2>
        <div className="range">
          <Select label="Unit" options={[['', 'None'], ...UNIT_OPTIONS]} {...bind(props, 'unit')} />
          <Select
            label="Difficulty"
            options={[['', 'None'], ...Object.entries(DIFFICULTY_NAMES)]}
            {...bind(props, 'difficulty')}
          />
          <Field label="Tolerance" placeholder="1%" {...bind(props, 'marking')} />
        </div>
        <fieldset className="ticks">
          <legend>Allowed methods. With none ticked, any.</legend>
          {ALL_METHODS.map((method) => (
            <label key={method}>
              <input
                type="checkbox"
                checked={allowed.includes(method)}
                onChange={() => toggle(method)}
              />{' '}
              {method}
            </label>
          ))}
        </fieldset>
      </section>
      <Notes {...props} steps={steps} />
    </>
  );
}
