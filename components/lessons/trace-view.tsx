import type { ReactNode } from 'react';
import type { Trace } from '@/lib/server/lessons/traces';
import { toPage, WIDTH } from '../figure/geometry';
import { Labeller, LabelText } from '../figure/labels';

const FONT = 15;
const MARGIN = 22;

export function TraceView({ trace }: { trace: Trace }): ReactNode {
  const { field, title, line, labels, range, cursor, tangent } = trace;
  const [low, high] = range;
  const height = tangent ? 190 : 104;
  const level = (y: number): number =>
    high > low
      ? Math.round(10 * (MARGIN + ((height - 2 * MARGIN) * (high - y)) / (high - low))) / 10
      : height / 2;
  const points = line.map(([x, y]) => `${toPage(x).toFixed(1)} ${level(y)}`).join('L');
  const closed = `M${toPage(0)} ${level(0)}L${points}V${level(0)}`;
  const isShape = field === 'slope' || field === 'deflection';
  const labeller = new Labeller(FONT, { top: 0, bottom: height });
  const values = labels.filter(({ y }) => y);
  const placed = values.flatMap(({ x, y, text }) => {
    const anchors = [0, 0.5, -0.5].map((shift) => ({
      x: toPage(x),
      y: level(y) - Math.sign(y) * 11,
      shift,
    }));
    return labeller.tryPlace(text, anchors) ?? [];
  });
  return (
    <div className="diagram" data-field={field}>
      <p>{title}</p>
      <svg
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={[title, ...values.map(({ text }) => text)].join('; ')}
      >
        <path className="axis" d={`M${toPage(0)} ${level(0)}H${toPage(1)}`} />
        {!isShape && <path className="area" d={closed} />}
        <path className="line" d={isShape ? `M${points}` : closed} />
        {tangent && (
          <path
            className="tangent"
            d={`M${toPage(0)} ${level(tangent[0])}L${toPage(1)} ${level(tangent[1])}`}
          />
        )}
        {tangent && (
          <path
            className="deviation"
            d={`M${toPage(1)} ${level(tangent[1])}V${level(line.at(-1)![1])}`}
          />
        )}
        {cursor !== undefined && <path className="place" d={`M${toPage(cursor)} 0V${height}`} />}
        {placed.map((label, k) => (
          <LabelText key={k} {...label} />
        ))}
      </svg>
    </div>
  );
}
