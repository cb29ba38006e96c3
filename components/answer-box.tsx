'use client';

import Link from 'next/link';
import { type FormEvent, type ReactNode, useId, useRef, useState } from 'react';
import { LineInput, pointAt, type Preview } from './line-input';
import { failureOf } from './messages';
import { Verdict } from './verdict';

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
  readonly symbols: readonly string[];
  readonly last?: { readonly text: string; readonly isCorrect: boolean };
  readonly tries: number;
  readonly limit?: number;
  readonly preview: (text: string) => Promise<Preview>;
  readonly check: (text: string) => Promise<Feedback>;
}

export function AnswerBox({
  label,
  hint,
  symbols,
  last,
  tries: triesBefore,
  limit,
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
  // The same answer again is not a second attempt.
  const marked = useRef(last?.text);

  async function send(event: FormEvent): Promise<void> {
    event.preventDefault();
    const text = input.current?.value.trim() ?? '';
    if (isBusy) return;
    setBusy(true);
    const result = await check(input.current?.value ?? '').catch((error): Feedback => ({
      verdict: 'invalid',
      message: failureOf(error),
    }));
    setBusy(false);
    setFeedback(result);
    if (result.verdict !== 'invalid') {
      if (marked.current !== text) setTries((count) => count + 1);
      marked.current = text;
    }
    pointAt(input.current, result.column);
  }

  return (
    <form className="answer" data-verdict={feedback?.verdict} onSubmit={send}>
      <label htmlFor={id}>{label}</label>
      <LineInput
        {...{ id, input, symbols, isBusy, preview }}
        initial={last?.text}
        hint={
          limit
            ? `${hint} ${tries} of ${limit} attempts used.`
            : `${hint}${tries ? ` ${tries} attempt${tries > 1 ? 's' : ''} so far.` : ''}`
        }
        marked={feedback}
        edit={() => setFeedback(undefined)}
      />
      <div role="status">
        {feedback && (
          <Verdict verdict={feedback.verdict}>
            {feedback.message}{' '}
            {feedback.link && (
              <Link href={feedback.link.href} prefetch={false}>
                {feedback.link.text}
              </Link>
            )}
          </Verdict>
        )}
      </div>
      {feedback?.figure}
    </form>
  );
}
