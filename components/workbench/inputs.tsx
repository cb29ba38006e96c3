import { type ReactNode, useId, useRef, useState } from 'react';
import { formatPath, type Path } from '@/lib/errors';
import { entriesAt, getAt, normalKey, setAt, textAt } from '@/lib/problem/paths';
import { FaultNote, useEditing } from './editing';
import type { Options } from './specs';

interface Labelled {
  readonly path: Path;
  readonly label: string;
  readonly isWide?: boolean;
}

interface Wiring {
  readonly id: string;
  readonly 'aria-invalid'?: true;
  readonly 'aria-describedby'?: string;
}

const AS_TYPED = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  spellCheck: false,
};

/** A label, a control, and after them any fault at this path. */
function Field({
  path,
  label,
  isWide,
  control,
}: Labelled & { control: (wiring: Wiring) => ReactNode }): ReactNode {
  const { faultAt, faultId } = useEditing();
  const id = useId();
  const name = formatPath(path);
  return (
    <>
      <div className={isWide ? 'bench-field wide' : 'bench-field'} data-path={name}>
        <label htmlFor={id}>{label}</label>
        {control(
          name === faultAt ? { id, 'aria-invalid': true, 'aria-describedby': faultId } : { id },
        )}
      </div>
      <FaultNote paths={[path]} />
    </>
  );
}

const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;

/** Someone who types 12 over “10 kN” means 12 kN. */
export function withUnitOf(before: string, text: string): string {
  const [, unit] = new RegExp(`^${NUMBER} +([\\p{L}°/][^\\s+]*)$`, 'iu').exec(before.trim()) ?? [];
  const isBare = new RegExp(`^${NUMBER}$`, 'i').test(text.trim()) && Number(text) !== 0;
  return unit && isBare ? `${text.trim()} ${unit}` : text;
}

interface TextProps extends Labelled {
  readonly hint?: string;
  /** Emptied, the key stays. */
  readonly isNeeded?: boolean;
  /** In place of the value at `path`. */
  readonly text?: string;
  /** The data with this text in it, where that is more than one value at `path`. */
  readonly write?: (text: string) => unknown;
  readonly onFocus?: () => void;
}

export function TextField({
  hint,
  isNeeded,
  text,
  write,
  onFocus,
  ...labelled
}: TextProps): ReactNode {
  const { data, stops, change, endGesture } = useEditing();
  const { path, isWide } = labelled;
  const shown = text ?? textAt(data, path);
  const before = useRef(shown);
  const put = (next: string): void =>
    change(
      write ? write(next) : setAt(data, path, next || (isNeeded ? '' : undefined)),
      formatPath(path),
    );

  function finish(): void {
    const isPosition = path[0] !== 'frame' && /^(at|from|to)$/.test(`${path.at(-1)}`);
    const model = isPosition ? (stops[1]?.text ?? '') : '';
    const whole = withUnitOf(model, withUnitOf(before.current, shown));
    if (!isWide && shown !== before.current && whole !== shown) put(whole);
    endGesture();
  }

  return (
    <Field
      {...labelled}
      control={(wiring) => (
        <input
          {...wiring}
          {...AS_TYPED}
          value={shown}
          placeholder={hint}
          onFocus={() => {
            before.current = shown;
            onFocus?.();
          }}
          onChange={({ target }) => put(target.value)}
          onBlur={finish}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            finish();
          }}
        />
      )}
    />
  );
}

interface ChoiceProps extends Labelled {
  readonly options: Options;
  /** In place of the value at `path`. */
  readonly chosen?: string;
  readonly choose?: (option: string) => void;
}

export function ChoiceField({ options, chosen, choose, ...labelled }: ChoiceProps): ReactNode {
  const { data, set } = useEditing();
  const [usual = ''] = Object.keys(options);
  const value = chosen ?? (normalKey(textAt(data, labelled.path)) || usual);
  const put = choose ?? ((option) => set(labelled.path, option === usual ? undefined : option));
  return (
    <Field
      {...labelled}
      control={(wiring) => (
        <select {...wiring} value={value} onChange={({ target }) => put(target.value)}>
          {!Object.hasOwn(options, value) && <option value={value}>{value || 'Choose…'}</option>}
          {Object.entries(options).map(([option, name]) => (
            <option key={option} value={option}>
              {name}
            </option>
          ))}
        </select>
      )}
    />
  );
}

export function FlagField(labelled: Labelled): ReactNode {
  const { data, set } = useEditing();
  const isOn = /^(true|yes)$/i.test(textAt(data, labelled.path).trim());
  return (
    <ChoiceField
      {...labelled}
      options={{ false: 'No', true: 'Yes' }}
      chosen={`${isOn}`}
      choose={(option) => set(labelled.path, option === 'true' ? option : undefined)}
    />
  );
}

/** Two coordinates. An optional point goes when both are emptied. */
export function PointFields({
  path,
  labels,
  isNeeded,
}: {
  path: Path;
  labels: readonly string[];
  isNeeded?: boolean;
}): ReactNode {
  const { data } = useEditing();
  const isThere = getAt(data, path) !== undefined;
  const texts = [0, 1].map((k) => textAt(data, [...path, k]));
  const write = (k: number, text: string): unknown => {
    const pair = (isThere ? texts : ['0', '0']).with(k, text);
    const isEmpty = !isNeeded && !text && ['', '0'].includes(pair[1 - k]);
    return setAt(data, path, isEmpty ? undefined : pair);
  };
  return labels.map((label, k) => (
    <TextField
      key={k}
      path={[...path, k]}
      label={label}
      hint={isThere ? undefined : '0'}
      write={(text) => write(k, text)}
    />
  ));
}

interface NameProps {
  /** Of the map that has the name. */
  readonly path: Path;
  readonly name: string;
  readonly label: string;
  /** Changes whatever else in the data uses the name. */
  readonly follow?: (data: unknown, from: string, to: string) => unknown;
}

/** A key of a map. It changes when the field is left, so that a half-typed name never overwrites another. */
export function NameField({ path, name, label, follow }: NameProps): ReactNode {
  const { data, change } = useEditing();
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const entries = entriesAt(data, path);
  const wanted = draft?.trim() ?? name;
  const isTaken = wanted !== name && entries.some(([key]) => key === wanted);

  function finish(): void {
    if (isTaken) return;
    setDraft(undefined);
    if (!wanted || wanted === name) return;
    const renamed = entries.map(([key, value]) => [key === name ? wanted : key, value]);
    const next = setAt(data, path, Object.fromEntries(renamed));
    change(follow ? follow(next, name, wanted) : next);
  }

  return (
    <>
      <div className="bench-field">
        <label htmlFor={id}>{label}</label>
        <input
          {...AS_TYPED}
          id={id}
          value={draft ?? name}
          aria-invalid={isTaken || undefined}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={finish}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            finish();
          }}
        />
      </div>
      {isTaken && (
        <p className="bench-fault" role="alert">
          “{wanted}” is taken, so this is still “{name}”. Choose another name.
        </p>
      )}
    </>
  );
}
