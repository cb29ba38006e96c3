'use client';

import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useId,
  useRef,
  useState,
} from 'react';
import type { SketchJudgement } from '@/lib/tutor/sketching/judge-sketch';
import type { Drawn, Knot, Sketched } from '@/lib/tutor/sketching/pad';
import { toPage, WIDTH } from './figure/geometry';
import { pathThrough, REACH } from './figure/knots';
import { UNREACHABLE } from './messages';
import { clamp, heightsAfter, nearestKnot, type PenPoint, placeOf } from './stroke';
import { Verdict } from './verdict';

/** The true shape comes only with a right sketch. */
export type MarkedSketch = SketchJudgement & { readonly truth?: Drawn };

interface Props {
  readonly field: Sketched;
  readonly knots: readonly Knot[];
  readonly figure: ReactNode;
  readonly check: (drawn: Drawn) => Promise<MarkedSketch>;
}

const HALF = REACH + 12;
const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: 0.05,
  ArrowDown: -0.05,
  PageUp: 0.25,
  PageDown: -0.25,
};
const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function SketchPad({ field, knots, figure, check }: Props): ReactNode {
  const id = useId();
  const blank: Drawn = { heights: knots.map(() => 0), corners: [] };
  const [drawn, setDrawn] = useState(blank);
  const [current, setCurrent] = useState(0);
  const [marked, setMarked] = useState<MarkedSketch>();
  const pen = useRef<{ before: readonly number[]; points: PenPoint[] }>({ before: [], points: [] });
  const canTurn = field === 'deflection' && current > 0 && current < knots.length - 1;

  function change(update: (old: Drawn) => Partial<Drawn>): void {
    setDrawn((old) => ({ ...old, ...update(old) }));
    setMarked(undefined);
  }

  function draw(event: PointerEvent<SVGSVGElement>): void {
    const box = event.currentTarget.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * WIDTH;
    const height = (HALF - ((event.clientY - box.top) / box.height) * 2 * HALF) / REACH;
    const { before, points } = pen.current;
    points.push({ x, height });
    const heights = heightsAfter(knots, before, points);
    change(() => ({ heights }));
    setCurrent(nearestKnot(knots, x));
  }

  function toggleCorner(): void {
    if (canTurn)
      change(({ corners }) => ({
        corners: corners.includes(current)
          ? corners.filter((k) => k !== current)
          : [...corners, current],
      }));
  }

  function press(event: KeyboardEvent<SVGGElement>): void {
    const { key, currentTarget } = event;
    const set = (next: (old: number) => number): void =>
      change(({ heights }) => ({ heights: heights.with(current, clamp(next(heights[current]))) }));
    if (key in STEPS) set((old) => old + STEPS[key]);
    else if (key === '0') set(() => 0);
    else if (key === '=') set(() => drawn.heights[current - 1] ?? 0);
    else if (key === ' ') toggleCorner();
    else if (key in MOVES)
      (currentTarget.children[current + MOVES[key]] as SVGElement | undefined)?.focus();
    else return;
    event.preventDefault();
  }

  async function send(): Promise<void> {
    if (marked && marked.verdict !== 'invalid') return;
    setMarked(
      await check(drawn).catch((): MarkedSketch => ({
        verdict: 'invalid',
        message: UNREACHABLE,
        faults: [],
      })),
    );
  }

  const tallest = Math.max(...drawn.heights.map(Math.abs));
  return (
    <div className="sketch-pad" data-field={field}>
      <div className="sketch-sheet">
        {figure}
        <svg
          className="pad"
          viewBox={`0 ${-HALF} ${WIDTH} ${2 * HALF}`}
          role="group"
          aria-label={`Your sketch of the ${field}`}
          aria-describedby={id}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            pen.current = { before: drawn.heights, points: [] };
            draw(event);
          }}
          onPointerMove={(event) =>
            event.currentTarget.hasPointerCapture(event.pointerId) && draw(event)
          }
        >
          {marked?.faults.map(({ from, to }, k) => (
            <rect
              key={k}
              className="fault"
              x={toPage(from) - 8}
              y={-HALF}
              width={toPage(to) - toPage(from) + 16}
              height={2 * HALF}
            />
          ))}
          <path
            className="guides"
            d={`M${toPage(0)} 0H${toPage(1)}${knots.map(({ at, isStation }) => (isStation ? `M${toPage(at)} ${-HALF}V${HALF}` : '')).join('')}`}
          />
          {marked?.truth && (
            <path
              className="truth"
              d={pathThrough(knots, {
                ...marked.truth,
                heights: marked.truth.heights.map((height) => height * tallest),
              })}
            />
          )}
          <path className="stroke" d={pathThrough(knots, drawn)} />
          <g onKeyDown={press}>
            {knots.map((knot, k) => {
              const [percent, isCorner] = [
                Math.round(drawn.heights[k] * 100),
                drawn.corners.includes(k),
              ];
              return (
                <rect
                  key={k}
                  className={k === current ? 'knot chosen' : 'knot'}
                  x={placeOf(knot) - 5}
                  y={-drawn.heights[k] * REACH - 5}
                  width={10}
                  height={10}
                  rx={isCorner ? 0 : 5}
                  role="slider"
                  tabIndex={k === current ? 0 : -1}
                  aria-label={knot.side ? `Just ${knot.side} of ${knot.name}` : knot.name}
                  aria-orientation="vertical"
                  aria-valuemin={-100}
                  aria-valuemax={100}
                  aria-valuenow={percent}
                  aria-valuetext={`${percent ? `${Math.abs(percent)} ${percent > 0 ? 'up' : 'down'}` : 'on the axis'}${isCorner ? ', a corner' : ''}`}
                  onFocus={() => setCurrent(k)}
                />
              );
            })}
          </g>
        </svg>
      </div>
      <p className="hint" id={id}>
        Draw across the box, or drag a point. By keyboard, ← and → pick a point, ↑ and ↓ move it, 0
        puts it on the axis, and = levels it with the one before.
        {field === 'deflection' ? ' Space makes a corner.' : ' Positive is up.'}
      </p>
      <p className="actions">
        <button className="button primary" onClick={send}>
          Check
        </button>
        {field === 'deflection' && (
          <button
            className="button"
            onClick={toggleCorner}
            disabled={!canTurn}
            aria-pressed={drawn.corners.includes(current)}
          >
            Corner at this point
          </button>
        )}
        <button className="button plain" onClick={() => change(() => blank)}>
          Clear
        </button>
      </p>
      <div role="status">
        {marked && <Verdict verdict={marked.verdict}>{marked.message}</Verdict>}
        {!!marked?.faults.length && (
          <ul className="feedback">
            {marked.faults.map(({ message, from, to }, k) => (
              <li key={k}>
                {message}{' '}
                {from < to && (
                  <span className="quiet">
                    ({Math.round(from * 100)}% to {Math.round(to * 100)}% of the way along)
                  </span>
                )}
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}
