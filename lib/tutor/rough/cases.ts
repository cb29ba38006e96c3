// The slip of superposition, as what it takes from the true deflection.

import { flatMapped } from '../../algebra/lists';
import { Scalar } from '../../algebra/scalar';
import { momentTerms } from '../../mechanics/beam/actions';
import type { Context } from '../../mechanics/beam/context';
import { primarySpan } from '../../mechanics/beam/methods/superposition';
import { firmestJoint } from '../../mechanics/beam/methods/primary';
import type { Tampering } from '../../mechanics/beam/tampering';
import type { Estimator, Excess } from './beam';
import * as rough from './terms';
import type { RoughTerm } from './terms';

/** The area under a bracket between two places, and its first moment about the first. */
function integrals(t: RoughTerm, from: number, to: number): [area: number, moment: number] {
  const [near, far] = [from, to].map((x) => Math.max(x - t.origin, 0));
  const raised = (power: number): number => (t.size * (far ** power - near ** power)) / power;
  const area = raised(t.power + 1);
  return [area, raised(t.power + 2) + (t.origin - from) * area];
}

/** What is lost where a standard case ends short of x, and the beam beyond does not swing with it. */
export function excessOfSwings(
  context: Context,
  estimator: Estimator,
  slip: NonNullable<Tampering['runOn']>,
): Excess {
  const { beam } = context;
  const gain = context.drawn(slip(Scalar.ZERO, Scalar.ONE)) - 1;
  const span = primarySpan(context);
  const root = firmestJoint(context);
  const [left, right] = (span?.ends ?? [root, root]).map(({ at }) => context.drawn(at));
  const factorFor = (rigidity: Scalar): number =>
    (gain * context.sign('deflection') * context.drawn(beam.rigidity)) / context.drawn(rigidity);

  return (field, x, actions, unknownOf) => {
    if (field !== 'deflection' || (x >= left && x <= right)) return [];
    // Everything is measured from x's side inward, so that each bracket opens toward the supports.
    const inward = x < left ? 1 : -1;
    const [here, near, far] = (inward > 0 ? [x, left, right] : [x, right, left]).map(
      (place) => inward * place,
    );
    const terms = flatMapped(actions, (action) =>
      estimator
        .inDoubles(inward > 0 ? estimator.momentOf(action) : momentTerms(action, -1))
        .map((t) => ({ ...t, origin: inward * t.origin, unknown: unknownOf(action) })),
    );
    const ofCantilevers = flatMapped(beam.steps, (step) => {
      const ends = [step.from, step.to].map((place) => inward * context.drawn(place));
      const wall = Math.min(Math.max(...ends), near);
      return flatMapped(terms, (t) => {
        const tip = Math.max(Math.min(...ends), t.origin);
        if (tip <= here || tip >= wall) return [];
        const [turn] = integrals(t, tip, wall);
        return [rough.flat(factorFor(step.value) * turn * (tip - here), t.unknown)];
      });
    });
    if (!span) return ofCantilevers;
    const ofSpan = terms.map((t) => {
      const [area, moment] = integrals(t, near, far);
      const turn = area - moment / (far - near);
      return rough.flat(factorFor(span.rigidity) * turn * (near - here), t.unknown);
    });
    return [...ofCantilevers, ...ofSpan];
  };
}
