'use client';

import Link from 'next/link';
import { type FormEvent, type ReactNode, useId, useRef, useState } from 'react';
import { LineInput, pointAt, type Preview } from './line-input';
import { UNREACHABLE } from './messages';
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
  readonly preview: (text: string) => Promise<Preview>;
  readonly check: (text: string) => Promise<Feedback>;
}

export function AnswerBox({
  label,
  hint,
  symbols,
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
    pointAt(input.current, result.column);
  }

  return (
    <form className="answer" data-verdict={feedback?.verdict} onSubmit={send}>
      <label htmlFor={id}>{label}</label>
      <LineInput
        {...{ id, input, symbols, isBusy, preview }}
        initial={last?.text}
        hint={`${hint}${tries ? ` ${tries} attempt${tries > 1 ? 's' : ''} so far.` : ''}`}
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
