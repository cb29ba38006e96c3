import type { ReactNode } from 'react';
import type { Arrow, Spread } from '@/lib/derivation/sketch';
import { HALF_DEPTH, toPage } from './geometry';

export const COUPLE_RADIUS = 19;
export const SPREAD_HEIGHT = 28;

function Head({
  x,
  y,
  angle,
  size = 1,
}: {
  x: number;
  y: number;
  angle: number;
  size?: number;
}): ReactNode {
  return (
    <path
      className="head"
      d="M0 0l-4 -9h8z"
      transform={`translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${angle}) scale(${size})`}
    />
  );
}

export function Shaft({
  x,
  tail,
  tip,
  size = 1,
}: {
  x: number;
  tail: number;
  tip: number;
  size?: number;
}): ReactNode {
  const way = Math.sign(tip - tail);
  return (
    <>
      <path d={`M${x.toFixed(1)} ${tail.toFixed(1)}V${(tip - way * 5 * size).toFixed(1)}`} />
      <Head x={x} y={tip} angle={way > 0 ? 0 : 180} size={size} />
    </>
  );
}

/** An arc that opens toward the beam, on the side given by `outward`. */
export function Couple({
  x,
  arrow,
  outward,
}: {
  x: number;
  arrow: Pick<Arrow, 'isPositive'>;
  outward: number;
}): ReactNode {
  const [dx, dy] = [-outward * COUPLE_RADIUS * 0.34, COUPLE_RADIUS * 0.94];
  // Anticlockwise on the page, an arc on the right ends at its top, and one on the left at its foot.
  const end = arrow.isPositive === outward > 0 ? -dy : dy;
  return (
    <>
      <path
        d={`M${x + dx} ${-end}A${COUPLE_RADIUS} ${COUPLE_RADIUS} 0 1 ${arrow.isPositive ? 0 : 1} ${x + dx} ${end}`}
      />
      <Head x={x + dx - outward * 5} y={end * 0.94} angle={outward * (90 + (end > 0 ? 10 : -10))} />
    </>
  );
}

export function heightIn({ from, to, heights = [0, 0] }: Spread, at: number): number {
  const place = Math.min(1, Math.max(0, (at - from) / (to - from))) * (heights.length - 1);
  const k = Math.min(Math.floor(place), heights.length - 2);
  return heights[k] + (heights[k + 1] - heights[k]) * (place - k);
}

/** A row of arrows standing on `base`, or for heat a wavy line along the warmer face. */
export function SpreadSymbol({ spread, base }: { spread: Spread; base: number }): ReactNode {
  const { from, to, heights, isOnTop } = spread;
  const [left, right] = [toPage(from), toPage(to)];
  if (!heights) {
    const waves = Math.max(1, Math.round((right - left) / 8));
    const step = (right - left) / waves;
    return (
      <path
        d={`M${left} ${isOnTop ? base - 4 : HALF_DEPTH + 5}q${step / 2} -5 ${step} 0${`t${step} 0`.repeat(waves - 1)}`}
      />
    );
  }
  const top = (height: number): number => base - Math.abs(height) * SPREAD_HEIGHT;
  const outline = heights
    .map(
      (height, k) =>
        `L${(left + ((right - left) * k) / (heights.length - 1)).toFixed(1)} ${top(height).toFixed(1)}`,
    )
    .join('');
  const count = Math.max(1, Math.round((right - left) / 22));
  const arrows = Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count)
    .map((at) => ({ x: toPage(at), height: heightIn(spread, at) }))
    .filter(({ height }) => Math.abs(height) * SPREAD_HEIGHT > 7);
  return (
    <>
      <path className="wash" d={`M${left} ${base}${outline}V${base}`} />
      {arrows.map(({ x, height }) => (
        <Shaft
          key={x}
          x={x}
          size={0.7}
          tail={height > 0 ? top(height) : base}
          tip={height > 0 ? base : top(height)}
        />
      ))}
    </>
  );
}
