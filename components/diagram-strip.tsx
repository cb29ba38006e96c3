import type { ReactNode } from 'react';
import { formatAmount } from '@/lib/derivation/scale';
import type { Diagram } from '@/lib/mechanics/beam/diagrams';
import { toPage, WIDTH } from './figure/geometry';
import { Labeller, LabelText } from './figure/labels';

const HEIGHT = 84;
/** Room for labels, above and below. */
const MARGIN = 17;
const FONT = 12.5;

/** At a jump, the value on the right. */
export function heightAt({ line }: Diagram, x: number): number {
  const next = line.findIndex(([at]) => at > x);
  if (next <= 0) return line[next ? line.length - 1 : 0][1];
  const [[x0, y0], [x1, y1]] = [line[next - 1], line[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export function Strip({ diagram, cursor }: { diagram: Diagram; cursor?: number }): ReactNode {
  const { field, title, line, arrows, labels, scale } = diagram;
  const shrink = arrows.length ? 0.6 : 1;
  const heights = [0, ...line.map(([, y]) => y * shrink), ...arrows.map(({ y }) => y)];
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const down = (y: number): number =>
    high > low ? MARGIN + ((HEIGHT - 2 * MARGIN) * (high - y)) / (high - low) : HEIGHT / 2;
  const path = line
    .map(([x, y]) => `L${toPage(x).toFixed(1)} ${down(y * shrink).toFixed(1)}`)
    .join('');
  const labeller = new Labeller(FONT, { top: 0, bottom: HEIGHT });
  const placed = labels.flatMap(({ x, y, text }) => {
    // A zero's label goes on the side where the curve is not.
    const way = y ? Math.sign(y) : -Math.sign(heightAt(diagram, x + 0.03)) || 1;
    const shifts = y ? [0, 0.5, -0.5] : [0.56];
    const spot = labeller.tryPlace(
      text,
      shifts.map((shift) => ({ x: toPage(x), y: down(y * shrink) - way * 9, shift })),
    );
    return spot ? [{ ...spot, dot: [toPage(x), down(y * shrink)] }] : [];
  });
  const here = cursor === undefined ? undefined : heightAt(diagram, cursor);
  const spoken = labels.map(({ text }) => text).join(', ');
  return (
    <div className="diagram" data-field={field}>
      <p>
        <span>{title}</span>
        {scale && here !== undefined && (
          <output>{formatAmount(Math.abs(here) < 1e-4 ? 0 : here * scale.size, scale, 3)}</output>
        )}
      </p>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`${title} diagram${spoken && `: ${spoken}`}`}
      >
        <path className="axis" d={`M${toPage(0)} ${down(0)}H${toPage(1)}`} />
        <path className="area" d={`M${toPage(0)} ${down(0)}${path}V${down(0)}`} />
        <path
          className="line"
          d={
            field === 'slope' || field === 'deflection'
              ? `M${path.slice(1)}`
              : `M${toPage(0)} ${down(0)}${path}V${down(0)}`
          }
        />
        {arrows.map(({ x, y }) => (
          <path
            key={x}
            className="line"
            d={`M${toPage(x)} ${down(0)}V${down(y)}m-4 ${y * 7}l4 ${-y * 7}l4 ${y * 7}`}
          />
        ))}
        {placed.map(({ dot: [cx, cy], ...label }, k) => (
          <g key={k}>
            <circle cx={cx} cy={cy} r={2} />
            <LabelText {...label} />
          </g>
        ))}
        {cursor !== undefined && here !== undefined && (
          <g className="cursor">
            <path d={`M${toPage(cursor)} 0V${HEIGHT}`} />
            <circle cx={toPage(cursor)} cy={down(here * shrink)} r={3.5} />
          </g>
        )}
      </svg>
    </div>
  );
}
