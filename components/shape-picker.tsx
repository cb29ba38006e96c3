'use client';

import { type FormEvent, type ReactNode, useState } from 'react';
import { UNREACHABLE } from './messages';
import { Verdict, type VerdictKind } from './verdict';

interface Props {
  readonly figures: readonly ReactNode[];
  readonly choose: (index: number) => Promise<{ isCorrect: boolean; message: string }>;
}

export function ShapePicker({ figures, choose }: Props): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const [marked, setMarked] = useState<{ verdict: VerdictKind; message: string }>();

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (marked && marked.verdict !== 'invalid') return;
    const result = chosen === undefined ? undefined : await choose(chosen).catch(() => undefined);
    setMarked(
      result
        ? { verdict: result.isCorrect ? 'correct' : 'incorrect', message: result.message }
        : {
            verdict: 'invalid',
            message: chosen === undefined ? 'Pick a shape first.' : UNREACHABLE,
          },
    );
  }

  return (
    <form onSubmit={send}>
      <fieldset className="shapes">
        <legend>Which is the deflected shape? Each of the others breaks one rule.</legend>
        {figures.map((figure, k) => (
          <label key={k} className="card">
            <input
              type="radio"
              name="shape"
              checked={chosen === k}
              onChange={() => {
                setChosen(k);
                setMarked(undefined);
              }}
            />{' '}
            Shape {k + 1}
            {figure}
          </label>
        ))}
      </fieldset>
      <p>
        <button className="button primary">Check</button>
      </p>
      <div role="status">
        {marked && <Verdict verdict={marked.verdict}>{marked.message}</Verdict>}
      </div>
    </form>
  );
}
