import { type ComponentProps, type ReactNode, useId } from 'react';
import { UNITS } from '@/lib/problem/syllabus';

interface Labelled {
  readonly label: string;
  readonly help?: string;
}

function Row({
  id,
  label,
  help,
  children,
}: Labelled & { id: string; children: ReactNode }): ReactNode {
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children}
      {help && (
        <span className="quiet" id={`${id}-help`}>
          {help}
        </span>
      )}
    </div>
  );
}

export function Field({ label, help, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  const id = useId();
  return (
    <Row {...{ id, label, help }}>
      <input id={id} aria-describedby={help && `${id}-help`} {...input} />
    </Row>
  );
}

export type Options = readonly (readonly [value: string | number, text: string])[];

export function Select({
  label,
  help,
  options,
  ...select
}: Labelled & { options: Options } & ComponentProps<'select'>): ReactNode {
  const id = useId();
  return (
    <Row {...{ id, label, help }}>
      <select id={id} aria-describedby={help && `${id}-help`} {...select}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Row>
  );
}

interface TicksProps {
  readonly legend: string;
  readonly name: string;
  readonly options: Options;
  readonly ticked?: readonly (string | number)[];
}

export function Ticks({ legend, name, options, ticked = [] }: TicksProps): ReactNode {
  return (
    <fieldset className="ticks">
      <legend>{legend}</legend>
      {options.map(([value, text]) => (
        <label key={value}>
          <input
            type="checkbox"
            name={name}
            value={value}
            defaultChecked={ticked.includes(value)}
          />{' '}
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export const UNIT_OPTIONS: Options = UNITS.map(({ number, title }) => [
  number,
  `${number}. ${title}`,
]);
