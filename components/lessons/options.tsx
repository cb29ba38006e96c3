import { type ReactNode, useId } from 'react';

interface Props {
  readonly legend: ReactNode;
  readonly names: readonly string[];
  readonly chosen: number;
  readonly choose: (index: number) => void;
}

export function Options({ legend, names, chosen, choose }: Props): ReactNode {
  const group = useId();
  return (
    <fieldset className="lesson-options">
      <legend>{legend}</legend>
      {names.map((name, k) => (
        <label key={name}>
          <input type="radio" name={group} checked={k === chosen} onChange={() => choose(k)} />
          {name}
        </label>
      ))}
    </fieldset>
  );
}
