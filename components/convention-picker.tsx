'use client';

import { type ReactNode, useState, useTransition } from 'react';
import { UNREACHABLE } from './messages';

interface Props {
  readonly chosen: string;
  readonly options: readonly { readonly id: string; readonly name: string }[];
  readonly description: string;
  readonly choose: (id: string) => Promise<void>;
}

export function ConventionPicker({ chosen, options, description, choose }: Props): ReactNode {
  const [isChanging, startChange] = useTransition();
  const [hasFailed, setFailed] = useState(false);
  const change = (id: string): void =>
    startChange(() =>
      choose(id).then(
        () => setFailed(false),
        () => setFailed(true),
      ),
    );
  return (
    <p className="convention">
      <label>
        Signs{' '}
        <select
          value={chosen}
          aria-busy={isChanging}
          onChange={({ target }) => change(target.value)}
        >
          {options.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <span>{hasFailed ? UNREACHABLE : description}</span>
    </p>
  );
}
