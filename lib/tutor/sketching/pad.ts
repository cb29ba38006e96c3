import { withBudget } from '../../algebra/budget';
import { toText } from '../../algebra/print-text';
import { Context } from '../../mechanics/beam/context';
import { Profile } from '../../mechanics/beam/profile';
import { referenceFor } from '../../mechanics/beam/reference';
import type { BeamSolution } from '../../mechanics/beam/solve';
import type { Joint } from '../../mechanics/beam/structure';
import { WORK } from '../../problem/limits';

export const SKETCHED = ['deflection', 'shear', 'moment'] as const;
export type Sketched = (typeof SKETCHED)[number];

/** A point of a sketch that can be moved up and down. Where a diagram could jump there are two, one for each side. */
export interface Knot {
  /** A fraction of the length. */
  readonly at: number;
  readonly side?: 'left' | 'right';
  readonly name: string;
  /** True where something acts on the beam or holds it. */
  readonly isStation: boolean;
}

/** A height from −1 to 1 for each knot, upward on the page, and the knots that are marked as corners. */
export interface Drawn {
  readonly heights: readonly number[];
  readonly corners: readonly number[];
}

/** One sketch to make, and what it should look like. Only the knots may go to the browser. */
export interface Pad {
  readonly field: Sketched;
  readonly knots: readonly Knot[];
  readonly truth: Drawn;
  /** By the index of the knot. */
  readonly joints: ReadonlyMap<number, Joint>;
}

export interface Fault {
  readonly diagnosis: string;
  readonly message: string;
  /** The stretch to point at, as fractions of the length. */
  readonly from: number;
  readonly to: number;
}

const INTERVALS = 12;

function draw({ problem, convention }: BeamSolution, field: Sketched): Pad {
  const context = new Context(
    problem.beam,
    { ...problem, order: problem.order.giving(problem.order.typical()) },
    { convention },
  );
  const length = context.drawn(context.beam.length);
  const { pieces } = referenceFor(context).curve(field).curve;
  const profiles = pieces.map((piece) => ({
    to: context.drawn(piece.to) / length,
    f: new Profile(piece).at(context.drawnAt),
  }));
  const isShape = field === 'deflection';
  const heightAt = ({ at, side }: Knot): number => {
    const { f } =
      profiles.find(({ to }) => at < to + (side === 'right' ? -1e-9 : 1e-9)) ??
      profiles[profiles.length - 1];
    return f(at * length) * (isShape ? context.sign(field) : 1);
  };
  const stations = context.stations.map((x) => {
    const joint = context.joints.find(({ at }) => context.isAt(at, x));
    return {
      at: context.drawn(x) / length,
      name: joint?.name ?? `x = ${toText(context.write.length(x))}`,
      joint,
      isStation: true,
    };
  });
  const knots = stations.slice(1).flatMap((end, k): (Knot & { joint?: Joint })[] => {
    const start = stations[k];
    const width = end.at - start.at;
    // Quarter points tell a curve from a triangle, where there is room for them.
    const count = isShape ? Math.max(2, Math.round(width * INTERVALS)) : width > 0.55 ? 4 : 2;
    const inner = Array.from(
      { length: count - 1 },
      (_, n) => start.at + ((end.at - start.at) * (n + 1)) / count,
    ).map((at) => ({ at, name: `${Math.round(at * 100)}% of the way along`, isStation: false }));
    if (isShape) return [...(k ? [] : [start]), ...inner, end];
    return [{ ...start, side: 'right' }, ...inner, { ...end, side: 'left' }];
  });
  const heights = knots.map(heightAt);
  const tallest = Math.max(...heights.map(Math.abs)) || 1;
  const joints = new Map(knots.flatMap(({ joint }, k) => (joint ? [[k, joint] as const] : [])));
  return {
    field,
    knots: knots.map(({ at, side, name, isStation }) => ({ at, side, name, isStation })),
    truth: {
      heights: heights.map((height) => Math.round((height / tallest) * 1e6) / 1e6),
      corners: isShape ? [...joints].flatMap(([k, { isHinge }]) => (isHinge ? [k] : [])) : [],
    },
    joints,
  };
}

/** Open symbols take the values that the figure is drawn with. */
export function padFor(solution: BeamSolution, field: Sketched): Pad {
  return withBudget(WORK.solving, () => draw(solution, field));
}
