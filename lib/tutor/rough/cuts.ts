import { flatMapped } from '../../algebra/lists';
import { momentInSegment } from '../../mechanics/beam/actions';
import type { Context } from '../../mechanics/beam/context';
import { isSymmetric } from '../../mechanics/beam/symmetry';
import { type Action, type Beam, positionsOf, type Stretch } from '../../problem/model';
import type { Trial } from '../slips/slip';
import type { RoughBeam } from './beam';
import type { RoughSeries } from './terms';

const stationsOf = (beam: Beam): string =>
  [...new Set(positionsOf(beam).map(({ key }) => key))].sort().join(' ');

/**
 * What a cut in one segment could give for M(x) after a slip: from either side, since a slip can make the two differ.
 * Undefined where only a derivation can tell.
 */
export function roughCuts(
  context: Context,
  segment: Stretch,
  { beam, tampering }: Trial,
  { curve, reactions, unknowns }: RoughBeam,
): RoughSeries[] | undefined {
  // With other stations, the segment of the same number lies elsewhere.
  if (beam)
    return !tampering && stationsOf(beam) === stationsOf(context.beam)
      ? [curve('moment')]
      : undefined;
  // Symmetry takes the place of an equation, and of any slip in it.
  if (tampering?.balanced && isSymmetric(context)) return undefined;
  const sizes = new Map<Action, number>(
    reactions.map((unit) => [
      unit,
      unknowns.get(context.reactionName(unit.freedom, unit.joint.name))!,
    ]),
  );
  return ([1, -1] as const).map((direction) =>
    flatMapped([...reactions, ...context.loads], (action) =>
      momentInSegment([action], segment, direction, context.order, tampering?.moment).terms.map(
        (t) => ({
          size: (sizes.get(action) ?? 1) * context.drawn(t.coefficient) * t.direction ** t.power,
          origin: context.drawn(t.origin),
          power: t.power,
          isBracket: false,
          unknown: undefined,
        }),
      ),
    ),
  );
}
