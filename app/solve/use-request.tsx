import { type ReactNode, useState } from 'react';
import type { Outcome } from '@/components/workbench/preview';

interface Request {
  /** What came of the last request. */
  readonly note: ReactNode;
  readonly say: (text: string, isRefusal?: boolean) => void;
  /** `done` takes the result, and returns what to say. */
  readonly send: <T>(request: Promise<Outcome<T>>, done: (value: T) => string) => Promise<void>;
}

export function useRequest(): Request {
  const [said, setSaid] = useState({ text: '', isRefusal: false });
  const say = (text: string, isRefusal = false): void => setSaid({ text, isRefusal });
  return {
    say,
    note: (
      <p role="status" className={said.isRefusal ? 'bench-fault' : 'quiet'}>
        {said.text}
      </p>
    ),
    async send(request, done) {
      const outcome = await request.catch(() => ({
        refusal: 'The server did not answer. Your model is still here, so try again.',
      }));
      if ('value' in outcome) say(done(outcome.value));
      else say(outcome.refusal, true);
    },
  };
}
