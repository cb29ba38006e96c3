'use client';

import Link from 'next/link';
import { type FormEvent, type ReactNode, useId, useRef, useState } from 'react';
import { UNREACHABLE } from './messages';

export interface Preview {
  /** How the answer is read, typeset. */
  readonly read?: ReactNode;
  readonly fault?: string;
}

export interface Feedback extends Preview {
  readonly verdict: 'correct' | 'incorrect' | 'invalid';
  readonly message: string;
  /** From 1: where the fault is. */
  readonly column?: number;
  readonly link?: { readonly href: string; readonly text: string };
  /** The curve that the answer describes. */
  readonly figure?: ReactNode;
}

interface Props {
  readonly label: ReactNode;
  readonly hint: string;
  readonly last?: { readonly text: string; readonly isCorrect: boolean };
  readonly tries: number;
  readonly preview: (text: string) => Promise<Preview>;
  readonly check: (text: string) => Promise<Feedback>;
}

const PAUSE_MS = 350;
const HEADINGS = { correct: 'Correct.', incorrect: 'Incorrect.', invalid: 'Not counted.' };

export function AnswerBox({
  label,
  hint,
  last,
  tries: triesBefore,
  preview,
  check,
}: Props): ReactNode {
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

  const [previewed, setPreviewed] = useState<Preview>();
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);

  function edit(): void {
    const text = input.current?.value ?? '';
    setFeedback(undefined);
    clearTimeout(pause.current);
    if (!text.trim()) return setPreviewed(undefined);
    pause.current = setTimeout(async () => {
      const result = await preview(text).catch(() => undefined);
      if (input.current?.value === text) setPreviewed(result);
    }, PAUSE_MS);
  }

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    const text = input.current?.value ?? '';
    // A second press on the same answer is not a second attempt.
    if (isBusy || (feedback && marked.current === text)) return;
    clearTimeout(pause.current);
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

  const { read } = feedback ?? previewed ?? {};
  return (
    <form className="answer" data-verdict={feedback?.verdict} onSubmit={send}>
      <label htmlFor={id}>{label}</label>
      <div className="answer-row">
        <input
          id={id}
          ref={input}
          type="text"
          defaultValue={last?.text}
          onInput={edit}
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
      {read && (
        <p className="read-as">
          <span className="quiet">Read as</span> {read}
        </p>
      )}
      {!feedback && previewed?.fault && (
        <p className="quiet">Not readable yet. {previewed.fault}</p>
      )}
      <div role="status">
        {feedback && (
          <p className="feedback">
            <strong className={`status ${feedback.verdict}`}>{HEADINGS[feedback.verdict]}</strong>{' '}
            {feedback.message}{' '}
            {feedback.link && (
              <Link href={feedback.link.href} prefetch={false}>
                {feedback.link.text}
              </Link>
            )}
          </p>
        )}
      </div>
      {feedback?.figure}
    </form>
  );
}
