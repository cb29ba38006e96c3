import { approximate, type Point } from '../../algebra/numeric';
import type { Context } from '../../mechanics/beam/context';
import type { BeamQuantity, Stretch } from '../../problem/model';
import type { RoughBeam } from './beam';
import { firstCrossing, peakOf, piecesOf } from './terms';

/** A quantity's values at the probes: NaN where it has none, and undefined where only a derivation can tell. */
export function roughPrint(
  context: Context,
  { beam, joints, unknowns, curve, valueAt }: RoughBeam,
  quantity: BeamQuantity,
  probes: readonly Point[],
): number[] | undefined {
  const ends = ({ from, to = beam.length }: Partial<Stretch>): [number, number] => [
    from ? context.drawn(from) : 0,
    context.drawn(to),
  ];
  switch (quantity.kind) {
    case 'curve':
      return probes.map((point) => valueAt(quantity.field, approximate(point.get('x')!), 'left'));
    case 'point': {
      const { field, at, side } = quantity;
      return [valueAt(field, context.drawn(at), context.sideAt(at, side))];
    }
    case 'reaction': {
      const joint = joints.find((j) => (j.force ?? j.moment) && context.isAt(j.at, quantity.at));
      return [joint ? (unknowns.get(context.reactionName(quantity.of, joint.name)) ?? 0) : NaN];
    }
    case 'extreme': {
      const [from, to] = ends(quantity);
      if (quantity.from && quantity.from === quantity.to) return [from];
      const { x, height } = peakOf(piecesOf(curve(quantity.field), from, to));
      return [quantity.wants === 'position' ? x : height];
    }
    case 'inflection':
      return beam.loads.some(({ type }) => type === 'thermal')
        ? undefined
        : [firstCrossing(piecesOf(curve('moment'), ...ends(quantity)))];
    case 'stiffness': {
      const [load, another] = beam.loads.flatMap((part) => (part.type === 'point' ? part : []));
      if (!load || another) return [NaN];
      const under = valueAt('deflection', context.drawn(load.at), context.sideAt(load.at));
      return [Math.abs(context.drawn(load.value) / under)];
    }
    default:
      return undefined;
  }
}
