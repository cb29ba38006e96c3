import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';

export interface Review {
  readonly faults: readonly { readonly message: string; readonly line?: number }[];
  readonly warnings: readonly string[];
  /** As a student will read it. */
  readonly statement?: ReactNode;
  readonly steps: readonly (readonly [id: string, title: string])[];
}

export interface Saved {
  readonly revision: number;
  readonly review?: Review;
  /** What another tab has saved meanwhile. */
  readonly theirs?: string;
  readonly fault?: string;
}

export interface Kept {
  readonly text: string;
  readonly revision: number;
  readonly review: Review;
}

export interface Autosave {
  readonly kept: Kept;
  readonly fault?: string;
  /** Until `settle` is called, nothing more is saved. */
  readonly conflict?: Kept;
  readonly settle: () => void;
  /** Saves at once. Undefined if that could not be done. */
  readonly flush: () => Promise<Kept | undefined>;
}

const PAUSE_MS = 700;
const RETRY_MS = 4000;
const OFFLINE = 'The server did not answer, so this is not saved yet. Keep the page open.';

export function useAutosave(
  text: string,
  initial: Kept,
  save: (revision: number, text: string) => Promise<Saved>,
): Autosave {
  const [state, setState] = useState<Pick<Autosave, 'kept' | 'fault' | 'conflict'>>({
    kept: initial,
  });
  const latest = useRef({ text, state });
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    latest.current.text = text;
  }, [text]);
  const update = useCallback((next: typeof state) => setState((latest.current.state = next)), []);

  const flush = useCallback(() => {
    async function send(): Promise<Kept | undefined> {
      const {
        text: typed,
        state: { kept, conflict },
      } = latest.current;
      if (conflict) return undefined;
      if (typed === kept.text) return kept;
      const {
        revision,
        review = kept.review,
        theirs,
        fault,
      } = await save(kept.revision, typed).catch((): Saved => ({ revision: 0, fault: OFFLINE }));
      const isSaved = !fault && theirs === undefined;
      const next = { text: theirs ?? typed, revision, review };
      update(isSaved ? { kept: next } : fault ? { kept, fault } : { kept, conflict: next });
      return isSaved ? next : undefined;
    }
    // One at a time, or a save would meet our own last one as a conflict.
    const sent = queue.current.then(send);
    queue.current = sent;
    return sent;
  }, [save, update]);

  useEffect(() => {
    if (text === state.kept.text) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    const timer = setTimeout(flush, state.fault ? RETRY_MS : PAUSE_MS);
    window.addEventListener('beforeunload', warn);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('beforeunload', warn);
    };
  }, [text, state, flush]);
  // A link within the app leaves the page without unloading it.
  useEffect(() => () => void flush(), [flush]);

  return { ...state, flush, settle: () => update({ kept: state.conflict ?? state.kept }) };
}
