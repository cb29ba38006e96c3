'use client';

import { type FormEvent, type ReactNode, useId, useRef, useState } from 'react';
import { UNREACHABLE } from './messages';

export interface CheckedWorking {
  readonly summary: string;
  readonly lines?: ReactNode;
  /** From 1. */
  readonly firstWrong?: number;
}

interface Props {
  readonly initial?: string;
  readonly hint: string;
  readonly check: (text: string) => Promise<CheckedWorking>;
}

export function WorkingBox({ initial, hint, check }: Props): ReactNode {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [checked, setChecked] = useState<CheckedWorking>();
  const [isBusy, setBusy] = useState(false);

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    setBusy(true);
    setChecked(await check(box.current?.value ?? '').catch(() => ({ summary: UNREACHABLE })));
    setBusy(false);
  }

  function selectLine(number: number): void {
    const lines = box.current?.value.split('\n') ?? [];
    const start = lines.slice(0, number - 1).reduce((total, line) => total + line.length + 1, 0);
    box.current?.focus();
    box.current?.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  }

  return (
    <form className="answer" onSubmit={send}>
      <label htmlFor={id}>Type or paste your working, one line at a time, by any method.</label>
      <textarea
        id={id}
        ref={box}
        rows={10}
        defaultValue={initial}
        aria-describedby={`${id}-hint`}
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
      />
      <p className="hint" id={`${id}-hint`}>
        {hint}
      </p>
      <p>
        <button className="button primary" aria-busy={isBusy}>
          Check
        </button>
      </p>
      <p className="feedback" role="status">
        {checked?.summary}{' '}
        {checked?.firstWrong && (
          <button type="button" className="link" onClick={() => selectLine(checked.firstWrong!)}>
            Go to that line
          </button>
        )}
      </p>
      {checked?.lines}
    </form>
  );
}
