import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import { resultantsOf } from '../../mechanics/beam/actions';
import type { Context } from '../../mechanics/beam/context';
import type { Tampering } from '../../mechanics/beam/tampering';
import type { Action, DistributedLoad } from '../../problem/model';
import { isSloping, withLoads } from './model';
import type { Slip, Trial } from './slip';

// Slips in the reactions and in M(x).

const spreadsOf = ({ loads }: Context): DistributedLoad[] =>
  loads.filter((load) => load.type === 'distributed');

function inMomentOf(target: Action, change: (terms: series.Series) => series.Series): Tampering {
  return { moment: (terms, action) => (action.id === target.id ? change(terms) : terms) };
}

export const uncancelledLoad: Slip = {
  id: 'uncancelled-load',
  message:
    'A distributed load runs on to the end of the beam. A bracket never shuts, so cancel the load where it stops.',
  step: /^moment/,
  trials: (context) => {
    const { length } = context.beam;
    const partial = spreadsOf(context).filter(({ to }) => !to.equals(length));
    return [
      ...partial.map((load) => ({
        tampering: inMomentOf(load, (terms) => terms.filter((t) => t.origin.equals(load.from))),
      })),
      ...withLoads(context, (load) =>
        load.type === 'distributed' && partial.includes(load) ? [{ ...load, to: length }] : [],
      ),
    ];
  },
};

/** At the middle of the load or of the beam, at a third from either end, or at an end. */
function wrongPlaces({ beam }: Context, load: DistributedLoad): Scalar[] {
  const length = load.to.minus(load.from);
  const fractions = isSloping(load)
    ? [
        [1, 2],
        [1, 3],
        [2, 3],
        [1, 1],
        [0, 1],
      ]
    : [
        [1, 1],
        [0, 1],
      ];
  const places = fractions.map(([top, bottom]) => load.from.plus(length.times(top).over(bottom)));
  return [...places, beam.length.over(2), length.over(2)];
}

export const resultantPosition: Slip = {
  id: 'resultant-position',
  message:
    'The resultant of a distributed load is in the wrong place. It acts through the centroid of the load’s area.',
  step: /^(free-body|equilibrium)/,
  trials: (context) =>
    spreadsOf(context).flatMap((load) => {
      const parts = resultantsOf(load, context.order).filter(({ type }) => type === 'point');
      const value = Scalar.sum(parts.map((part) => part.value));
      const places = [
        ...new Map(wrongPlaces(context, load).map((at) => [at.key, at])).values(),
      ].filter((at) => parts.length > 1 || !parts[0]?.at.equals(at));
      const inStatics = places.map((at): Tampering => ({
        balanced: (actions) =>
          actions.map((action) =>
            action.id === load.id ? { id: load.id, type: 'point', at, value } : action,
          ),
      }));
      // At a cut, the arm is taken as all of the loaded length, or as half or two thirds of a triangle's.
      const factors = isSloping(load)
        ? [
            [2, 1],
            [3, 2],
          ]
        : [[2, 1]];
      const atCut = factors.map(([top, bottom]) =>
        inMomentOf(load, (terms) => series.scale(terms, Scalar.integer(top).over(bottom))),
      );
      const both = atCut.flatMap((cut) =>
        inStatics.slice(0, 3).map((statics) => ({ ...cut, ...statics })),
      );
      const isAtEnd = (at?: Scalar): boolean => !at || at.equals(load.from);
      return [...inStatics, ...atCut, ...both].map((tampering, k) => ({
        tampering,
        isRare: isAtEnd(places[k]),
      }));
    }),
};

export const MOMENT_SLIPS: readonly Slip[] = [
  {
    id: 'couple-power',
    message:
      'A couple has been given a lever arm. It adds the same moment at every cut beyond it, so its bracket has the power 0.',
    step: /^moment/,
    trials: ({ loads }) =>
      loads
        .filter(({ type }) => type === 'couple')
        .map((load) => ({
          tampering: inMomentOf(load, (terms) => terms.map((t) => ({ ...t, power: 1 }))),
        })),
  },
  {
    id: 'missing-reaction',
    message:
      'A reaction is missing from the bending moment. Everything on the free body of the cut counts, a wall’s couple too.',
    step: /^moment/,
    trials: ({ beam, joints }) =>
      joints
        .filter(({ at }) => !at.equals(beam.length))
        .flatMap(({ at, marks, force, moment }) =>
          [moment && 'couple', force && 'point'].filter(Boolean).map((type): Trial => ({
            tampering: {
              moment: (terms, action) =>
                marks.includes(action.id) &&
                action.type === type &&
                'at' in action &&
                action.at.equals(at)
                  ? []
                  : terms,
            },
          })),
        ),
  },
  {
    id: 'bracket-origin',
    message:
      'A load’s lever arm has been measured from the end of the beam. It runs from the load to the cut.',
    step: /^moment/,
    trials: ({ loads, beam }) =>
      loads
        .filter((load) => load.type === 'point' && !load.at.isZero && !load.at.equals(beam.length))
        .map((load) => ({
          tampering: inMomentOf(load, (terms) =>
            series.asBrackets(
              series.expandAbout(
                series.translate(terms, terms[0].origin.negated()),
                terms[0].origin,
              ),
            ),
          ),
        })),
  },
];
