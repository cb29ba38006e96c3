'use client';

import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Request } from '@/lib/server/sitting';
import type { Preview } from './line-input';
import { failureOf } from './messages';
import { type Marked, TaskCard, type TaskView } from './task-card';

export interface GuideView {
  readonly position: number;
  /** The finished steps, from the index `first` on. */
  readonly first: number;
  readonly steps: readonly ReactNode[];
  readonly task?: TaskView;
  readonly progress: string;
  readonly canRestart: boolean;
  /** Once every task is done. */
  readonly summary?: ReactNode;
  readonly marked?: Marked;
}

interface Props {
  readonly initial: GuideView;
  readonly send: (request: Request, held: number) => Promise<GuideView>;
  readonly preview: (text: string) => Promise<Preview>;
}

export function Guided({ initial, send, preview }: Props): ReactNode {
  const [view, setView] = useState(initial);
  const [marked, setMarked] = useState<Marked & { hasLeft?: boolean }>();
  const [isBusy, setBusy] = useState(false);
  const [run, setRun] = useState(0);
  const summary = useRef<HTMLDivElement>(null);
  const hasMoved = view.position !== initial.position;
  useEffect(() => void (hasMoved && summary.current?.focus()), [hasMoved, view.summary]);

  async function move(kind: Request['kind'], text?: string): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    try {
      const next = await send({ position: view.position, kind, text }, view.steps.length);
      setView({ ...next, steps: [...view.steps.slice(0, next.first), ...next.steps] });
      const hasLeft = next.task?.key !== view.task?.key;
      if (kind !== 'hint' || hasLeft) setMarked(next.marked && { ...next.marked, hasLeft });
      if (kind === 'restart') setRun(run + 1);
    } catch (error) {
      setMarked({ verdict: 'invalid', message: failureOf(error) });
    }
    setBusy(false);
  }

  // A verdict on the line before belongs under the steps, and not in the next box.
  const isPast = marked?.hasLeft;
  return (
    <>
      <ol className="steps">
        {view.steps}
        {view.task && (
          <TaskCard
            key={`${run} ${view.task.key}`}
            task={view.task}
            marked={isPast ? undefined : marked}
            takesFocus={hasMoved}
            edit={() => setMarked(undefined)}
            {...{ isBusy, move, preview }}
          />
        )}
      </ol>
      {view.summary && (
        <div className="notice" ref={summary} tabIndex={-1}>
          {view.summary}
        </div>
      )}
      <div className="step-controls">
        <span role="status">
          {isPast && <span className={`status ${marked.verdict}`}>{marked.message}</span>}
        </span>
        <span className="quiet">{view.progress}</span>
        {view.canRestart && view.steps.length > 0 && (
          <button className="button plain" onClick={() => move('restart')}>
            Start again
          </button>
        )}
      </div>
    </>
  );
}
