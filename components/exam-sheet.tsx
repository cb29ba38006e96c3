'use client';

import { useRouter } from 'next/navigation';
import {
  createContext,
  type ReactNode,
  useContext,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import type { Draft } from '@/lib/server/exams';
import { Drafts } from './exam-drafts';
import { LineInput, type Preview } from './line-input';

interface Props {
  /** Under which the browser keeps its own copy. */
  readonly name: string;
  readonly now: number;
  readonly endsAt: number;
  readonly saved: readonly Draft[];
  readonly save: (drafts: readonly Draft[], isLast: boolean) => Promise<Record<number, string>>;
  readonly children: ReactNode;
}

const Sheet = createContext<{ drafts?: Drafts; faults: Record<number, string> }>({ faults: {} });
const TICK_MS = 1000;

function clockFace(left: number): string {
  const seconds = Math.max(0, Math.ceil(left / 1000));
  return `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
}

/** Keeps the time, saves each second, and hands in when the time is up or as soon afterwards as the network allows. */
export function ExamSheet({ name, now, endsAt, saved, save, children }: Props): ReactNode {
  const router = useRouter();
  const [drafts] = useState(() => new Drafts(name, saved, now));
  const [left, setLeft] = useState(endsAt - now);
  const [faults, setFaults] = useState<Record<number, string>>({});
  const [isOffline, setOffline] = useState(false);
  const [isHandedIn, setHandedIn] = useState(false);
  const isSending = useRef(false);
  const isOver = isHandedIn || left <= 0;

  useEffect(() => {
    async function tick(): Promise<void> {
      setLeft(endsAt - drafts.now());
      const waiting = drafts.waiting();
      if (isSending.current || !(waiting.length || isOver)) return;
      isSending.current = true;
      try {
        const found = await save(waiting, isOver);
        drafts.confirm(waiting);
        setFaults((old) => ({ ...old, ...found }));
        setOffline(false);
        if (isOver) {
          drafts.forget();
          window.scrollTo(0, 0);
          return router.refresh();
        }
      } catch {
        setOffline(true);
      }
      isSending.current = false;
    }
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, [drafts, endsAt, isOver, router, save]);

  const state = isOffline
    ? 'No connection. Your answers are kept in this browser, and will be sent when it is back.'
    : isOver
      ? 'Handing in…'
      : left < 5 * 60_000
        ? 'Under five minutes left.'
        : 'Answers save as you type.';
  return (
    <Sheet value={{ drafts, faults }}>
      <div className="exam-bar">
        <strong role="timer" aria-label="Time left">
          {clockFace(left)}
        </strong>
        <span className="quiet" role="status">
          {state}
        </span>
        <button
          className="button"
          disabled={isOver}
          onClick={() =>
            setHandedIn(window.confirm('Hand in now? The answers cannot be changed afterwards.'))
          }
        >
          Hand in
        </button>
      </div>
      <fieldset className="exam-paper" disabled={isOver} aria-label="Questions">
        {children}
      </fieldset>
    </Sheet>
  );
}

interface AnswerProps {
  readonly position: number;
  readonly label: ReactNode;
  readonly hint: string;
  readonly symbols: readonly string[];
  readonly preview: (text: string) => Promise<Preview>;
}

export function ExamAnswer({ position, label, ...line }: AnswerProps): ReactNode {
  const { drafts, faults } = useContext(Sheet);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current && drafts) input.current.value ||= drafts.textOf(position);
  }, [drafts, position]);
  return (
    <div className="answer">
      <label htmlFor={id}>{label}</label>
      <LineInput
        {...line}
        {...{ id, input }}
        fault={faults[position]}
        edit={() => drafts?.type(position, input.current?.value ?? '')}
      />
    </div>
  );
}
