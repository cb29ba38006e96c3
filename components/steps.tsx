'use client';

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { UNREACHABLE } from './messages';
import { useSpotlight } from './spotlight';

interface Props {
  readonly initial: readonly ReactNode[];
  readonly total: number;
  /** Fetches the steps past those `held`, up to `wanted`. */
  readonly open: (held: number, wanted: number) => Promise<ReactNode[]>;
}

export function Steps({ initial, total, open }: Props): ReactNode {
  const [steps, setSteps] = useState(initial);
  const [hasFailed, setFailed] = useState(false);
  const { light, finish } = useSpotlight();
  const list = useRef<HTMLOListElement>(null);
  const held = useRef(initial.length);
  const queue = useRef(Promise.resolve());
  const newest = useRef<number>(undefined);

  useEffect(() => {
    const step = newest.current === undefined ? undefined : list.current?.children[newest.current];
    if (!step) return;
    light(step);
    step.scrollIntoView({ block: 'nearest' });
  }, [steps, light]);

  // Presses wait their turn, so that three quick ones open three steps.
  function show(count: (held: number) => number): void {
    queue.current = queue.current.then(async () => {
      const [before, wanted] = [held.current, Math.min(count(held.current), total)];
      try {
        const more = await open(before, wanted);
        held.current = wanted;
        newest.current = Math.min(before, wanted - 1);
        setSteps((shown) => [...shown, ...more].slice(0, wanted));
        setFailed(false);
        if (wanted === total) finish();
      } catch {
        setFailed(true);
      }
    });
  }

  const isDone = steps.length >= total;
  return (
    <>
      <ol className="steps" ref={list}>
        {steps}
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
        <span className="quiet" role="status">
          Step {steps.length} of {total}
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
