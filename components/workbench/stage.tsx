import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { formatPath } from '@/lib/errors';
import type { Stop } from '@/lib/server/ruler';
import { fromPage, toPage, WIDTH } from '../figure/geometry';
import { useEditing } from './editing';
import { nearest } from './fresh';
import { apart, type Grip, gripsOf, stopsFor } from './grips';

/** In pixels: the least that a finger or a pointer should have to hit, with a little between. */
const GRIP_SIZE = 29;
const SLOP = 4;
const MOVES: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -4,
  PageUp: 4,
  Home: -Infinity,
  End: Infinity,
};

/** How far along the beam a pointer is. */
export function fractionAt(stage: Element, clientX: number): number {
  const { left, width } = stage.getBoundingClientRect();
  return fromPage(((clientX - left) / width) * WIDTH);
}

interface Layout {
  readonly scale: number;
  /** From the top of the figure to the beam, in pixels. */
  readonly axis: number;
}

interface HandleProps {
  readonly grip: Grip;
  readonly top: number;
  readonly stage: RefObject<HTMLElement | null>;
  /** Takes the stops as a drag starts, and none as it ends. */
  readonly hold: (stops: readonly Stop[]) => void;
}

function Handle({ grip, top, stage, hold }: HandleProps): ReactNode {
  const { stops, set, endGesture, focus } = useEditing();
  const drag = useRef<{ x: number; at: number; stops: readonly Stop[] }>(undefined);
  const hasMoved = useRef(false);
  const item = grip.path.slice(0, 3);

  function start({ currentTarget, pointerId, clientX, button }: PointerEvent): void {
    if (button) return;
    currentTarget.setPointerCapture(pointerId);
    drag.current = { x: clientX, at: grip.at, stops: stopsFor(grip, stops) };
    hasMoved.current = false;
    hold(stops);
  }

  function follow({ clientX }: PointerEvent): void {
    const held = drag.current;
    if (!held || !stage.current || (!hasMoved.current && Math.abs(clientX - held.x) < SLOP)) return;
    hasMoved.current = true;
    const shift = fractionAt(stage.current, clientX) - fractionAt(stage.current, held.x);
    const stop = nearest(held.stops, held.at + shift);
    if (stop) set(grip.path, stop.text, `drag ${formatPath(grip.path)}`);
  }

  function finish(): void {
    drag.current = undefined;
    hold([]);
    endGesture();
  }

  function press(event: KeyboardEvent): void {
    const along = stopsFor(grip, stops);
    const index = along.indexOf(nearest(along, grip.at)!) + MOVES[event.key];
    if (event.key === 'Enter') focus(grip.path);
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      set(item, undefined);
      focus(item.slice(0, 2));
    } else if (Number.isNaN(index) || !along.length) return;
    else set(grip.path, along[Math.max(0, Math.min(along.length - 1, index))].text);
    event.preventDefault();
  }

  return (
    <div
      className="bench-grip"
      data-of={grip.path[1]}
      style={{ left: `${(100 * toPage(grip.at)) / WIDTH}%`, top }}
      role="slider"
      tabIndex={0}
      aria-label={grip.name}
      aria-valuemin={0}
      aria-valuemax={100}
      aria-valuenow={Math.round(grip.at * 100)}
      aria-valuetext={`x = ${grip.text}`}
      onPointerDown={start}
      onPointerMove={follow}
      onPointerUp={finish}
      onPointerCancel={finish}
      onClick={() => hasMoved.current || focus(grip.path)}
      onKeyDown={press}
    >
      <span>{grip.text}</span>
    </div>
  );
}

/** The server's figure, with a grip on each part of a beam. */
export function Stage({
  figure,
  isOld,
  stage,
}: {
  figure: ReactNode;
  isOld: boolean;
  stage: RefObject<HTMLDivElement | null>;
}): ReactNode {
  const { data, stops } = useEditing();
  const [layout, setLayout] = useState<Layout>();
  // A part that is dragged away from a place such as `a` must be able to come back to it.
  const [held, hold] = useState<readonly Stop[]>([]);

  useLayoutEffect(() => {
    const element = stage.current!;
    const measure = (): void => {
      const box = element.querySelector('svg')?.viewBox.baseVal;
      const scale = element.clientWidth / WIDTH;
      setLayout(box && { scale, axis: -box.y * scale });
    };
    const [resizes, redraws] = [new ResizeObserver(measure), new MutationObserver(measure)];
    resizes.observe(element);
    redraws.observe(element.firstElementChild!, {
      childList: true,
      subtree: true,
      attributeFilter: ['viewBox'],
    });
    return () => [resizes, redraws].forEach((observer) => observer.disconnect());
  }, [stage]);

  const { scale = 1, axis = 0 } = layout ?? {};
  const grips = layout ? gripsOf(data, [...stops, ...held]) : [];
  const heights = apart(
    grips.map(({ at, y }) => ({ x: toPage(at) * scale, y: y * scale })),
    GRIP_SIZE,
  );
  return (
    <div className="bench-stage" ref={stage} data-flat={!stops.length || undefined}>
      <div className={isOld ? 'bench-old' : undefined}>
        {figure ?? <p className="quiet">The figure will appear here.</p>}
      </div>
      {grips.map((grip, k) => (
        <Handle
          key={formatPath(grip.path)}
          grip={grip}
          top={axis + heights[k]}
          {...{ stage, hold }}
        />
      ))}
    </div>
  );
}
