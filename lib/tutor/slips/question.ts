import type { Scalar } from '../../algebra/scalar';
import type { BeamQuantity } from '../../problem/model';
import type { Slip, Trial } from './slip';

// Slips that answer a slightly different question.

function assumedAt(quantity: BeamQuantity, places: readonly Scalar[]): Trial[] {
  if (quantity.kind !== 'extreme') return [];
  // The position of the greatest value over a stretch of no length is that place itself.
  return places.map((at) => ({
    quantity:
      quantity.wants === 'value'
        ? { kind: 'point', field: quantity.field, at }
        : { ...quantity, from: at, to: at },
  }));
}

export const midspanAssumed: Slip = {
  id: 'midspan-assumed',
  message:
    'The greatest value has been taken to be at midspan. Without symmetry it need not be: find where the gradient is zero.',
  step: /^greatest/,
  trials: ({ beam, joints }, quantity) =>
    assumedAt(quantity, [
      beam.length.over(2),
      ...joints.slice(1).map(({ at }, k) => at.plus(joints[k].at).over(2)),
    ]),
};

export const QUESTION_SLIPS: readonly Slip[] = [
  {
    id: 'under-load-assumed',
    message:
      'The greatest value has been taken to be under a load. Compare every place where it could be.',
    step: /^greatest/,
    trials: ({ loads }, quantity) =>
      assumedAt(
        quantity,
        loads.flatMap((load) => (load.type === 'point' ? [load.at] : [])),
      ),
  },
  {
    id: 'lesser-peak',
    message:
      'That is the peak of one stretch, but another is larger. Compare them all by size, whatever their signs.',
    step: /^greatest/,
    trials: (context, quantity) => {
      if (quantity.kind !== 'extreme' || quantity.from || quantity.to) return [];
      const ends = context.order.sorted([
        ...context.joints.map(({ at }) => at),
        ...context.beam.steps.flatMap(({ from, to }) => [from, to]),
      ]);
      return ends.length > 2
        ? ends.slice(1).map((to, k) => ({ quantity: { ...quantity, from: ends[k], to } }))
        : [];
    },
  },
  {
    id: 'wrong-side',
    message:
      'The diagram jumps here, and that is the value on the other side. With no side named, the right one is meant.',
    step: /^(curve|moment)/,
    trials: (_, quantity) =>
      quantity.kind === 'point'
        ? [{ quantity: { ...quantity, side: quantity.side === 'left' ? 'right' : 'left' } }]
        : [],
  },
  {
    id: 'other-reaction',
    message:
      'That is the reaction at another support. Taking moments about one support gives the reaction at the other.',
    step: /^equilibrium/,
    trials: ({ joints }, quantity) =>
      quantity.kind === 'reaction'
        ? joints
            .filter((joint) => joint[quantity.of] && !joint.at.equals(quantity.at))
            .map(({ at }) => ({ quantity: { ...quantity, at } }))
        : [],
  },
];
