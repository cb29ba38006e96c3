'use client';

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { UNREACHABLE } from './messages';
import { PrincipleQuiz, type Quiz } from './principle-quiz';
import { useSpotlight } from './spotlight';

/** With a quiz, that stands in for the last step. */
export interface Opened {
  readonly steps: readonly ReactNode[];
  readonly quiz?: Quiz;
}

interface Props {
  readonly initial: readonly ReactNode[];
  readonly total: number;
  /** Fetches the steps past those `held`, up to `wanted`. */
  readonly open: (held: number, wanted: number, asks: boolean) => Promise<Opened>;
  /** Fetches the step behind a quiz, with the verdict in it. */
  readonly choose: (index: number, name: string) => Promise<ReactNode>;
}

export function Steps({ initial, total, open, choose }: Props): ReactNode {
  const [shown, setShown] = useState<Opened>({ steps: initial });
  const [asks, setAsks] = useState(true);
  const [hasFailed, setFailed] = useState(false);
  const { light, finish } = useSpotlight();
  const list = useRef<HTMLOListElement>(null);
  const held = useRef(shown);
  const queue = useRef(Promise.resolve());
  const newest = useRef<{ index: number; takesFocus?: boolean }>(undefined);

  useEffect(() => {
    const step =
      newest.current && (list.current?.children[newest.current.index] as HTMLElement | undefined);
    if (!step) return;
    light(step);
    if (newest.current?.takesFocus) step.focus({ preventScroll: true });
    step.scrollIntoView({ block: 'nearest' });
  }, [shown, light]);

  // Presses wait their turn, so that three quick ones open three steps.
  function inTurn(change: (before: Opened) => Promise<Opened>): void {
    queue.current = queue.current.then(async () => {
      try {
        held.current = await change(held.current);
        setShown(held.current);
        setFailed(false);
        if (held.current.steps.length === total) finish();
      } catch {
        setFailed(true);
      }
    });
  }

  function show(count: (now: number) => number): void {
    inTurn(async ({ steps, quiz }) => {
      const now = steps.length + Number(!!quiz);
      const wanted = Math.min(count(now), total);
      const more = await open(steps.length, wanted, asks && wanted === now + 1);
      newest.current = { index: Math.min(now, wanted - 1) };
      return { steps: [...steps, ...more.steps].slice(0, wanted), quiz: more.quiz };
    });
  }

  function answer(name: string): void {
    inTurn(async ({ steps, quiz }) => {
      if (!quiz) return { steps };
      const step = await choose(steps.length, name);
      newest.current = { index: steps.length, takesFocus: true };
      return { steps: [...steps, step] };
    });
  }

  const { steps, quiz } = shown;
  const isDone = steps.length >= total;
  return (
    <>
      <ol className="steps" ref={list}>
        {steps}
        {quiz && <PrincipleQuiz quiz={quiz} number={steps.length + 1} choose={answer} />}
      </ol>
      <div className="step-controls">
        {!isDone && (
          <button className="button primary" onClick={() => show((count) => count + 1)}>
            Next step
          </button>
        )}
        {!isDone && (
          <button className="button" onClick={() => show(() => total)}>
            Show all
          </button>
        )}
        {steps.length > 1 && (
          <button className="button plain" onClick={() => show(() => 1)}>
            Start again
          </button>
        )}
        {!isDone && (
          <label className="quiet">
            <input
              type="checkbox"
              checked={asks}
              onChange={({ target }) => setAsks(target.checked)}
            />{' '}
            Quiz me
          </label>
        )}
        <span className="quiet" role="status">
          Step {steps.length + Number(!!quiz)} of {total}
        </span>
        {hasFailed && (
          <p className="status incorrect" role="alert">
            {UNREACHABLE}
          </p>
        )}
      </div>
    </>
  );
}
