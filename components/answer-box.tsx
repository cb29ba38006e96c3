'use client';

import { type FormEvent, type ReactNode, useId, useRef, useState } from 'react';
import { UNREACHABLE } from './messages';

export interface Feedback {
  readonly verdict: 'correct' | 'incorrect' | 'invalid';
  readonly message: string;
  /** From 1: where the fault is. */
  readonly column?: number;
  /** How the answer was read, typeset. */
  readonly read?: ReactNode;
}

interface Props {
  readonly label: ReactNode;
  readonly hint: string;
  readonly last?: { readonly text: string; readonly isCorrect: boolean };
  readonly tries: number;
  readonly check: (text: string) => Promise<Feedback>;
}

const HEADINGS = { correct: 'Correct.', incorrect: 'Incorrect.', invalid: 'Not counted.' };

export function AnswerBox({ label, hint, last, tries: triesBefore, check }: Props): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [tries, setTries] = useState(triesBefore);
  const [isBusy, setBusy] = useState(false);
  const [feedback, setFeedback] = useState<Feedback | undefined>(
    last && {
      verdict: last.isCorrect ? 'correct' : 'incorrect',
      message: 'This was your last answer.',
    },
  );
  const marked = useRef<string>(undefined);

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    const text = input.current?.value ?? '';
    // A second press on the same answer is not a second attempt.
    if (isBusy || (feedback && marked.current === text)) return;
    setBusy(true);
    const result = await check(text).catch((): Feedback => ({
      verdict: 'invalid',
      message: UNREACHABLE,
    }));
    setBusy(false);
    setFeedback(result);
    marked.current = result.verdict === 'invalid' ? undefined : text;
    if (result.verdict !== 'invalid') setTries((count) => count + 1);
    if (result.column) {
      input.current?.focus();
      input.current?.setSelectionRange(result.column - 1, result.column);
    }
  }

  return (
    <form className="answer" data-verdict={feedback?.verdict} onSubmit={send}>
      <label htmlFor={id}>{label}</label>
      <div className="answer-row">
        <input
          id={id}
          ref={input}
          type="text"
          defaultValue={last?.text}
          onInput={() => setFeedback(undefined)}
          aria-describedby={`${id}-hint`}
          aria-invalid={feedback && feedback.verdict !== 'correct'}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
        />
        <button className="button" aria-busy={isBusy}>
          Check
        </button>
      </div>
      <p className="hint" id={`${id}-hint`}>
        {hint} {tries > 0 && `${tries} attempt${tries > 1 ? 's' : ''} so far.`}
      </p>
      <div role="status">
        {feedback && (
          <div className="feedback">
            <p>
              <strong className={`status ${feedback.verdict}`}>{HEADINGS[feedback.verdict]}</strong>{' '}
              {feedback.message}
            </p>
            {feedback.read && (
              <p className="read-as">
                <span className="quiet">Read as</span> {feedback.read}
              </p>
            )}
          </div>
        )}
      </div>
    </form>
  );
}
