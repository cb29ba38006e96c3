import type { Scalar } from '../../algebra/scalar';
import type { Diagram } from '../../mechanics/beam/diagrams';
import { plotDeflection } from '../../mechanics/beam/reference';
import type { BeamSolution } from '../../mechanics/beam/solve';

/** A diagram whose heights are values, so that those of several stages can share one scale. */
export interface Trace extends Pick<Diagram, 'field' | 'title' | 'line' | 'labels'> {
  readonly kind: 'trace';
  /** The least and greatest heights that the axis must hold. */
  readonly range: readonly [number, number];
  /** A place to mark, as a fraction of the length. */
  readonly cursor?: number;
  /** The heights of a tangent at the two ends of the beam. */
  readonly tangent?: readonly number[];
}

function rangeOf(heights: readonly number[]): Trace['range'] {
  return [Math.min(0, ...heights), Math.max(0, ...heights)];
}

export function traceOf({ field, title, line, labels, scale }: Diagram, cursor?: number): Trace {
  const size = Math.abs(scale!.size);
  return {
    kind: 'trace',
    field,
    title,
    cursor,
    line: line.map(([x, y]) => [x, y * size]),
    labels: labels.map((label) => ({ ...label, y: label.y * size })),
    range: rangeOf(line.map(([, y]) => y * size)),
  };
}

export function withTangent(deflection: Trace, { context }: BeamSolution, at: Scalar): Trace {
  const [curve, { heights }] = plotDeflection(context, at);
  const tallest = (all: readonly number[]): number => Math.max(...all.map(Math.abs));
  const factor = tallest(deflection.range) / (tallest(curve.heights) || 1);
  const tangent = heights.map((height) => height * factor);
  return {
    ...deflection,
    title: `${deflection.title}, and its tangent`,
    labels: [],
    tangent,
    range: rangeOf([...deflection.range, ...tangent]),
  };
}

export function onOneScale(trace: Trace, all: readonly Trace[]): Trace {
  const alike = all.filter(({ title }) => title === trace.title);
  return { ...trace, range: rangeOf(alike.flatMap(({ range }) => range)) };
}
