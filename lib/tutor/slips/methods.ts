import { Scalar } from '../../algebra/scalar';
import { scale } from '../../algebra/series';
import { type Context, isElastic } from '../../mechanics/beam/context';
import type { MethodId } from '../../mechanics/beam/methods';
import { redundancy } from '../../mechanics/beam/statics';
import type { Tampering } from '../../mechanics/beam/tampering';
import type { BeamQuantity } from '../../problem/model';
import type { Slip } from './slip';

// Slips that belong to the methods that find one value at a time.

type Applies = (context: Context, quantity: BeamQuantity) => boolean;

const isMovement: Applies = (_, quantity) => quantity.kind === 'point' && isElastic(quantity.field);
const isDeflection: Applies = (_, quantity) =>
  quantity.kind === 'point' && quantity.field === 'deflection';
/** A redundant is found from movements too. */
const restsOnMovement: Applies = (context, quantity) =>
  isMovement(context, quantity) || (quantity.kind === 'reaction' && redundancy(context) > 0);
const hasSpandrel: Applies = (context, quantity) =>
  restsOnMovement(context, quantity) && context.loads.some(({ type }) => type === 'distributed');

function by(method: MethodId, applies: Applies, ...tamperings: Tampering[]): Slip['trials'] {
  return (context, quantity) =>
    applies(context, quantity) ? tamperings.map((tampering) => ({ method, tampering })) : [];
}

export const METHOD_SLIPS: readonly Slip[] = [
  {
    id: 'deviation-for-deflection',
    message:
      'That is the distance from the reference tangent, not from the beam’s first position. The tangent itself has moved.',
    step: /^reference-tangent/,
    trials: by('moment-area', isDeflection, { ignoresTangent: true }),
  },
  {
    id: 'centroid-wrong-end',
    message:
      'A centroid has been measured from the wrong end of its area. It lies nearer the tall end.',
    step: /^areas/,
    trials: by('moment-area', restsOnMovement, {
      area: ({ area, mirrored }) => ({ area, arm: mirrored }),
    }),
  },
  {
    id: 'spandrel-area',
    message:
      'A curved part of the M/EI diagram has the wrong area. Under a parabola that starts level, it is a third of base times height.',
    step: /^areas/,
    trials: by(
      'moment-area',
      hasSpandrel,
      ...[3, 4].map((halves): Tampering => ({
        area: ({ area, arm, power }) => ({
          area: power === 2 ? area.times(halves).over(2) : area,
          arm,
        }),
      })),
    ),
  },
  {
    id: 'rigid-rotation',
    message:
      'A part that does not bend has been left where it was. It still swings with the slope at its root.',
    step: /^case/,
    trials: by('superposition', restsOnMovement, { runOn: (drop) => drop }),
  },
  {
    id: 'dummy-zeroed-early',
    message:
      'This is what comes of setting the dummy load to zero too soon. Differentiate with respect to it first.',
    step: /^derivative/,
    trials: by('energy', isMovement, { rate: (rate, isDummy) => (isDummy ? [] : rate) }),
  },
  {
    id: 'energy-half',
    message:
      'A factor of two is astray. If you used energy: differentiating M²/2EI cancels its half.',
    step: /^strain-energy/,
    trials: by('energy', isMovement, { rate: (rate) => scale(rate, Scalar.ONE.over(2)) }),
  },
];
