import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import { resultantsOf } from '../../mechanics/beam/actions';
import type { Context } from '../../mechanics/beam/context';
import type { DistributedLoad, Load, Support } from '../../problem/model';
import { eachChanged, rare, type Slip, type Trial } from './slip';

// Slips that come to solving a different beam.

export function withLoads(
  { beam }: Context,
  change: (load: Load) => readonly (Load | undefined)[],
): Trial[] {
  return eachChanged(beam.loads, change).map((loads) => ({ beam: { ...beam, loads } }));
}

function withSupports(
  { beam }: Context,
  change: (support: Support) => readonly (Support | undefined)[],
): Trial[] {
  const all = beam.supports.flatMap((support) => {
    const [first = support] = change(support);
    return [first];
  });
  const several = all.filter((support) => !beam.supports.includes(support)).length > 1;
  return [...eachChanged(beam.supports, change), ...(several ? [all] : [])].map((supports) => ({
    beam: { ...beam, supports },
  }));
}

export function isSloping(load: Load): load is DistributedLoad {
  return (
    load.type === 'distributed' &&
    load.intensity.every((t) => !t.wave && t.power <= 1) &&
    load.intensity.some((t) => t.power)
  );
}

function reversed(load: Load): Load {
  if (load.type === 'thermal') return { ...load, curvature: load.curvature.negated() };
  return 'at' in load
    ? { ...load, value: load.value.negated() }
    : { ...load, intensity: series.scale(load.intensity, -1) };
}

export const missingLoad: Slip = {
  id: 'missing-load',
  message: 'One of the loads has been left out. Tick each one off against the figure.',
  step: /^(free-body|no-tipping)/,
  trials: (context) => {
    const fromMoment = context.loads.map((load): Trial => ({
      tampering: { moment: (terms, action) => (action.id === load.id ? [] : terms) },
    }));
    return context.beam.loads.length > 1
      ? [...withLoads(context, () => [undefined]), ...rare(fromMoment)]
      : [];
  },
};

export const wrongSupport: Slip = {
  id: 'wrong-support',
  message:
    'A support has been taken for another kind. A pin or a roller lets the beam turn; a fixed end does not.',
  step: /^(condition|free-body)/,
  trials: (context) =>
    withSupports(context, (support) => {
      if (support.type === 'fixed') return [{ ...support, type: 'pin', rotation: undefined }];
      return support.type === 'pin' || support.type === 'roller'
        ? [{ ...support, type: 'fixed' }]
        : [];
    }),
};

export const MODEL_SLIPS: readonly Slip[] = [
  {
    id: 'couple-sign',
    message:
      'A couple has the wrong sign. Seen from the left of a cut, a clockwise couple makes the beam sag.',
    step: /^moment/,
    trials: (context) => [
      ...withLoads(context, (load) => (load.type === 'couple' ? [reversed(load)] : [])),
      ...[
        ...(context.loads.some(({ type }) => type === 'couple') ? [true] : []),
        ...(context.joints.some(({ moment }) => moment) ? [false] : []),
      ].map((isLoad): Trial => ({
        tampering: {
          moment: (terms, action) =>
            action.type === 'couple' && context.loads.some(({ id }) => id === action.id) === isLoad
              ? series.scale(terms, -1)
              : terms,
        },
      })),
    ],
  },
  {
    id: 'load-direction',
    message: 'One load acts the wrong way. Check each sign against its arrow.',
    step: /^free-body/,
    trials: (context) =>
      withLoads(context, (load) => (load.type === 'couple' ? [] : [reversed(load)])),
  },
  {
    id: 'load-as-resultant',
    message:
      'A distributed load has been replaced by its resultant throughout. That serves for the reactions, but not for bending.',
    step: /^moment/,
    trials: ({ beam, order }) => {
      const spread = beam.loads.filter((load) => load.type === 'distributed');
      return spread.map((load) => ({
        beam: {
          ...beam,
          loads: beam.loads.flatMap((other): readonly Load[] =>
            other === load ? resultantsOf(load, order) : [other],
          ),
        },
      }));
    },
  },
  {
    id: 'triangle-reversed',
    message: 'A varying load has been turned end for end. Check which end is the heavier.',
    step: /^free-body/,
    trials: (context) =>
      withLoads(context, (load) =>
        isSloping(load)
          ? [
              {
                ...load,
                intensity: series.expandAbout(
                  series.reflect(load.intensity, load.from.plus(load.to)),
                  load.from,
                ),
              },
            ]
          : [],
      ),
  },
  {
    id: 'triangle-as-uniform',
    message:
      'A varying load has been taken as uniform. Use the area and the centroid of its real shape.',
    step: /^free-body/,
    trials: (context) =>
      withLoads(context, (load) => {
        const heights = isSloping(load)
          ? [load.from, load.to, load.from.plus(load.to).over(2)].map((x) =>
              series.valueAt(load.intensity, x),
            )
          : [];
        return heights
          .filter((height) => !height.isZero)
          .map((height) => ({ ...(load as DistributedLoad), intensity: [series.term(height)] }));
      }),
  },
  {
    id: 'position-from-wrong-end',
    message: 'A load’s position has been measured from the wrong end. x runs from the left.',
    step: /^free-body/,
    trials: (context) => {
      const isInner = (x: Scalar): boolean => !x.isZero && !x.equals(context.beam.length);
      return withLoads(context, (load) =>
        'at' in load && isInner(load.at)
          ? [{ ...load, at: context.beam.length.minus(load.at) }]
          : [],
      );
    },
  },
  {
    id: 'uniform-rigidity',
    message:
      'One EI has been used for the whole beam. Divide the moment in each stretch by its own.',
    step: /^curvature/,
    trials: ({ beam }) =>
      beam.steps.length > 1
        ? beam.steps.map(({ value }) => ({
            beam: { ...beam, steps: [{ from: Scalar.ZERO, to: beam.length, value }] },
          }))
        : [],
  },
  {
    id: 'rigid-spring',
    message:
      'A spring has been taken as rigid. It gives way by its reaction divided by its stiffness.',
    step: /^condition/,
    trials: (context) =>
      withSupports(context, (support) =>
        support.stiffness
          ? [
              {
                ...support,
                stiffness: undefined,
                type: support.type === 'spring' ? 'roller' : 'guided',
              },
            ]
          : [],
      ),
  },
  {
    id: 'support-movement',
    message:
      'A support’s own movement is missing, or has the wrong sign. The beam must go with its support.',
    step: /^condition/,
    trials: (context) =>
      withSupports(context, (support) =>
        (support.settlement ?? support.rotation)
          ? [0, -1].map((factor) => ({
              ...support,
              settlement: support.settlement?.times(factor),
              rotation: support.rotation?.times(factor),
            }))
          : [],
      ),
  },
  {
    id: 'missing-support',
    message:
      'One support has been ignored. Its reaction bends the beam too, and must be found first.',
    step: /^free-body/,
    trials: (context) => withSupports(context, () => [undefined]),
  },
];
