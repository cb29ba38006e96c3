'use client';

import { type FormEvent, type ReactNode, useState } from 'react';
import { UNREACHABLE } from './messages';

interface Marked {
  readonly isCorrect?: boolean;
  readonly message: string;
}

export function MistakePicker({
  titles,
  choose,
}: {
  titles: readonly string[];
  choose: (step: number) => Promise<Marked>;
}): ReactNode {
  const [step, setStep] = useState(0);
  const [marked, setMarked] = useState<Marked>();

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (marked?.isCorrect === undefined)
      setMarked(await choose(step).catch(() => ({ message: UNREACHABLE })));
  }

  return (
    <form className="step-controls" onSubmit={send}>
      <select
        aria-label="The first wrong step"
        value={step}
        onChange={({ target }) => {
          setStep(Number(target.value));
          setMarked(undefined);
        }}
      >
        {titles.map((title, k) => (
          <option key={k} value={k}>
            {k + 1}. {title}
          </option>
        ))}
      </select>
      <button className="button primary">Check</button>
      <p className="feedback" role="status">
        {marked?.isCorrect !== undefined && (
          <strong className={marked.isCorrect ? 'status correct' : 'status incorrect'}>
            {marked.isCorrect ? 'Correct. ' : 'Incorrect. '}
          </strong>
        )}
        {marked?.message}
      </p>
    </form>
  );
}
