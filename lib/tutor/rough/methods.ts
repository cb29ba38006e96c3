// The slips of moment-area and energy, as what they add to the true movement or make of it.

import { flatMapped } from '../../algebra/lists';
import { Scalar } from '../../algebra/scalar';
import { term, valueAt } from '../../algebra/series';
import { momentTerms } from '../../mechanics/beam/actions';
import type { Context } from '../../mechanics/beam/context';
import { centresTangent } from '../../mechanics/beam/methods/moment-area';
import { firmestJoint } from '../../mechanics/beam/methods/primary';
import type { Tampering } from '../../mechanics/beam/tampering';
import type { BeamQuantity } from '../../problem/model';
import type { Trial } from '../slips/slip';
import { roughPrint } from './answers';
import type { Estimator, Excess, RoughBeam } from './beam';
import { excessOfSwings } from './cases';
import * as rough from './terms';

/** What faulty areas add to a slope or a deflection. The diagram is drawn by parts as `partsBetween` draws it. */
function excessOfAreas(
  context: Context,
  estimator: Estimator,
  slip: NonNullable<Tampering['area']>,
): Excess {
  const { beam, joints } = context;
  const [root, last] = [firmestJoint(context), joints.at(-1)!].map(({ at }) => context.drawn(at));
  const faults: { factor: number; mirroring: number }[] = [];
  const faultAt = (power: number): (typeof faults)[number] => {
    const { area, arm } = slip({ area: Scalar.ONE, arm: Scalar.ZERO, mirrored: Scalar.ONE, power });
    return { factor: context.drawn(area), mirroring: context.drawn(arm) };
  };
  return (field, x, actions, unknownOf) => {
    const way = Math.sign(x - root);
    const direction = Math.min(x, root) >= last * (1 - rough.NOISE) ? -1 : 1;
    // Drawn from the right, the diagram is its own mirror image drawn from the left.
    const along = (a: number, b: number): number[] =>
      direction > 0 ? [Math.min(a, b), Math.max(a, b)] : [-Math.max(a, b), -Math.min(a, b)];
    const [start, end] = along(root, x);
    const terms = flatMapped(actions, (action) =>
      estimator
        .inDoubles(direction > 0 ? estimator.momentOf(action) : momentTerms(action, -1))
        .map((t) => ({ ...t, origin: direction * t.origin, unknown: unknownOf(action) })),
    );
    return flatMapped(beam.steps, (step) => {
      const [low, high] = along(context.drawn(step.from), context.drawn(step.to));
      const scale =
        context.sign(field) * (context.drawn(beam.rigidity) / context.drawn(step.value));
      return flatMapped(terms, (t) => {
        const [from, to] = [Math.max(start, low, t.origin), Math.min(end, high)];
        const armOf = (centroid: number): number => way * (x - direction * centroid);
        return (to > from ? rough.about(t, from) : []).map(({ size, power, unknown }) => {
          const { factor, mirroring } = (faults[power] ??= faultAt(power));
          const area = (scale * size * (to - from) ** (power + 1)) / (power + 1);
          const inset = (to - from) / (power + 2);
          const [arm, mirrored] = [armOf(to - inset), armOf(from + inset)];
          const faulty = arm + mirroring * (mirrored - arm);
          const gain = field === 'slope' ? way * (factor - 1) : factor * faulty - arm;
          return rough.flat(area * gain, unknown);
        });
      });
    });
  };
}

/** The factor by which a faulty ∂M/∂Q changes a movement, where the bending alone gives that movement. */
function factorOfRate(
  context: Context,
  slip: NonNullable<Tampering['rate']>,
  at: Scalar,
): number | undefined {
  const { supports, loads } = context.beam;
  const [ofDummy, ofReal] = [true, false].map((isDummy) =>
    context.drawn(valueAt(slip([term(Scalar.ONE)], isDummy), Scalar.ZERO)),
  );
  const isMoved = supports.some((held) => held.stiffness ?? held.settlement ?? held.rotation);
  const mayBeReal = loads.some((load) => 'at' in load && load.at.equals(at));
  return isMoved || (mayBeReal && ofDummy !== ofReal) ? undefined : ofDummy;
}

/** The deflection at a place, measured from the reference tangent. */
function deviationAt(context: Context, beam: RoughBeam, at: Scalar): number {
  const root = centresTangent(context) ? context.beam.length.over(2) : firmestJoint(context).at;
  const [x, origin] = [at, root].map((place) => context.drawn(place));
  const [height, gradient] = (['deflection', 'slope'] as const).map((field) =>
    beam.valueAt(field, origin, context.sideAt(root)),
  );
  if (context.isAt(at, root)) return height;
  const parts = [beam.valueAt('deflection', x, 'left'), -height, -gradient * (x - origin)];
  return rough.valueAt(
    parts.map((size) => rough.flat(size)),
    0,
    'right',
  );
}

/** A quantity's value after a slip that belongs to another method. Undefined where only a derivation can tell. */
export function printByMethod(
  context: Context,
  estimator: Estimator,
  { tampering: { area, ignoresTangent, rate, runOn } = {} }: Trial,
  quantity: BeamQuantity,
): number[] | undefined {
  if (area) {
    const beam = centresTangent(context)
      ? undefined
      : estimator.of({}, excessOfAreas(context, estimator, area));
    return beam && roughPrint(context, beam, quantity, []);
  }
  if (runOn) {
    const beam = estimator.of({}, excessOfSwings(context, estimator, runOn));
    return beam && roughPrint(context, beam, quantity, []);
  }
  if (quantity.kind !== 'point' || !(ignoresTangent || rate)) return undefined;
  const beam = estimator.of({});
  if (!beam || !rate) return beam && [deviationAt(context, beam, quantity.at)];
  const factor = factorOfRate(context, rate, quantity.at);
  return factor === undefined
    ? undefined
    : roughPrint(context, beam, quantity, [])?.map((value) => value * factor);
}
