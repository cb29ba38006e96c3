import { useMemo, useState } from 'react';

const MOST_UNDOS = 200;

/** Equal for equal data. A YAML anchor can make data that holds itself. */
export function keyOf(value: unknown): string {
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    return 'endless';
  }
}

interface Timeline {
  readonly past: readonly unknown[];
  readonly present: unknown;
  readonly future: readonly unknown[];
  /** The field or the drag that made the present. */
  readonly gesture?: string;
}

export interface History {
  /** Changes in a row with one `gesture` are undone together. */
  readonly change: (next: unknown, gesture?: string) => void;
  readonly endGesture: () => void;
  readonly undo?: () => void;
  readonly redo?: () => void;
}

function advance(line: Timeline, next: unknown, gesture?: string): Timeline {
  const goesOn = gesture !== undefined && gesture === line.gesture;
  const past = goesOn ? line.past : [...line.past, line.present].slice(-MOST_UNDOS);
  return { past, present: next, future: [], gesture };
}

/** Undo and redo for a controlled value. A change from outside, such as an opened file, can be undone too. */
export function useHistory(value: unknown, onChange: (next: unknown) => void): History {
  const key = useMemo(() => keyOf(value), [value]);
  const [line, setLine] = useState<Timeline>({ past: [], present: value, future: [] });
  const [seen, setSeen] = useState(key);
  if (key !== seen) {
    setSeen(key);
    if (key !== keyOf(line.present)) setLine(advance(line, value));
  }

  function go(next: Timeline): void {
    setLine(next);
    onChange(next.present);
  }

  const { past, present, future } = line;
  const back = { past: past.slice(0, -1), present: past.at(-1), future: [present, ...future] };
  const forward = { past: [...past, present], present: future[0], future: future.slice(1) };
  return {
    change: (next, gesture) => {
      if (keyOf(next) !== key) go(advance(line, next, gesture));
    },
    endGesture: () => setLine((now) => (now.gesture ? { ...now, gesture: undefined } : now)),
    undo: past.length ? () => go(back) : undefined,
    redo: future.length ? () => go(forward) : undefined,
  };
}
