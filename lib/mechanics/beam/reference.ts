import type { Scalar } from '../../algebra/scalar';
import type { Plot } from '../../derivation/sketch';
import { Context } from './context';
import { macaulay } from './methods/macaulay';
import { Profile } from './profile';
import { OnTable } from './table/table';
import type { Working } from './working';

/** The same beam by Macaulay's method, with the working thrown away. It serves checks and drawings, never answers. */
export function referenceFor(context: Context): Working {
  const { table } = context.beam;
  return table ? new OnTable(context.afresh(), table, macaulay) : macaulay(context.afresh());
}

/** The bent shape, up being up whatever the convention, and its tangent at one place. */
export function plotDeflection(context: Context, tangentAt: Scalar): Plot[] {
  const { beam, setting, drawnAt } = context;
  const working = macaulay(new Context(beam, { ...setting, order: setting.order.giving(drawnAt) }));
  const [slope, { curve }] = [working.curve('slope').curve, working.curve('deflection')];
  const [length, x0] = [beam.length, tangentAt].map((value) => context.drawn(value));
  const side = context.sideAt(tangentAt);
  const [v0, gradient] = [curve, slope].map((c) =>
    context.drawn(c.valueAt(tangentAt, side).times(c.divisor)),
  );
  const pieces = curve.pieces.map((piece) => ({
    to: context.drawn(piece.to),
    f: new Profile(piece).at(drawnAt),
  }));
  const bent = Array.from({ length: 61 }, (_, k) => {
    const x = (length * k) / 60;
    return (pieces.find(({ to }) => x <= to) ?? pieces[pieces.length - 1]).f(x);
  });
  const tangent = [0, length].map((x) => v0 + gradient * (x - x0));
  const tallest = Math.max(...[...bent, ...tangent].map(Math.abs)) || 1;
  const plot = (style: Plot['style'], heights: number[]): Plot => ({
    style,
    from: 0,
    to: 1,
    heights: heights.map((h) => h / tallest),
  });
  return [plot('curve', bent), plot('tangent', tangent)];
}
