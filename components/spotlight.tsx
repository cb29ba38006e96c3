'use client';

import {
  createContext,
  type ReactNode,
  type SyntheticEvent,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { toPage } from './figure/geometry';

interface Shared {
  /** Lights up what a step uses, in the main figure. */
  readonly light: (step: Element) => void;
  /** Says that a solution has been read to its end. */
  readonly finish: () => void;
  readonly isFinished: boolean;
}

const SpotlightContext = createContext<Shared>({
  light: () => {},
  finish: () => {},
  isFinished: false,
});

export function useSpotlight(): Shared {
  return useContext(SpotlightContext);
}

/** The figure and the steps come from the server as plain markup, so they are linked by their attributes. */
export function Spotlight({
  className,
  children,
}: {
  className: string;
  children: ReactNode;
}): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [isFinished, setFinished] = useState(false);

  // With this, a formula that is copied comes as its LaTeX, which an answer box can read.
  useEffect(() => void import('katex/contrib/copy-tex'), []);

  const light = useCallback((step: Element) => {
    const marks = step.getAttribute('data-marks')?.split(' ') ?? [];
    for (const other of root.current?.querySelectorAll('.step') ?? [])
      other.classList.toggle('current', other === step);
    for (const part of root.current?.querySelectorAll('.problem-figure [data-part]') ?? []) {
      part.classList.toggle('lit', marks.includes(part.getAttribute('data-part') ?? ''));
    }
    const places = marks
      .filter((mark) => mark.startsWith('at-'))
      .map((mark) => Number(mark.slice(3)));
    root.current?.querySelectorAll('.problem-figure .marker').forEach((marker, k) => {
      marker.classList.toggle('lit', k < places.length);
      marker.setAttribute('transform', `translate(${toPage(places[k] ?? 0)} 0)`);
    });
  }, []);

  function follow({ target }: SyntheticEvent): void {
    const step = target instanceof Element ? target.closest('.step') : null;
    if (step && !step.classList.contains('current')) light(step);
  }

  const shared = useMemo(
    () => ({ light, isFinished, finish: () => setFinished(true) }),
    [light, isFinished],
  );
  return (
    <SpotlightContext value={shared}>
      <div ref={root} className={className} onPointerMove={follow} onFocus={follow}>
        {children}
      </div>
    </SpotlightContext>
  );
}
