import * as ex from '../../../algebra/expr';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import { prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import type { Side } from '../../../problem/model';
import { actionsWithin, loadTerms } from '../actions';
import { type Condition, imposeCondition, supportConditions } from '../conditions';
import type { Context } from '../context';
import { explainBrackets, onBeam, type Written } from '../moment';
import { sketchFreeBody } from '../sketches';
import { nameReactions } from '../statics';
import type { Working } from '../working';
import { bendInBrackets, integrateOnce } from './integrating';
import { inBrackets } from './macaulay';

function writeLoad(context: Context): Written {
  const { beam, write, convention, order } = context;
  const sign = context.sign('load');
  const inside = actionsWithin(context.actions, { from: Scalar.ZERO, to: beam.length }, order);
  const own = series.scale(
    onBeam(
      inside.flatMap((action) => loadTerms(action)),
      beam.length,
    ),
    sign,
  );
  const name = ex.label(convention.letters.load, { argument: write.variable });
  const ask = context.steps.askFunction('load', { name, level: 'load', terms: () => own });
  const terms = ask.terms();
  const fourth = context.scaledLabel('slope', undefined, { primes: 4 });
  const law = chain(fourth, sign === context.sign('deflection') ? name : ex.negation(name));
  const isPlain = beam.steps.length === 1 && beam.loads.length === context.loads.length;
  const impulses = [
    terms.some((t) => t.power === -1) ? ' A point force has the power −1.' : '',
    terms.some((t) => t.power === -2) ? ' A couple has the power −2.' : '',
  ];
  const step = context.steps.add({
    id: 'load',
    kind: 'load-equation',
    title: 'The load as one function',
    why: prose`Write everything that acts between the ends as a load per length, positive
      ${sign > 0 ? 'upward' : 'downward'}${isPlain ? prose`, for ${law}` : ''}. What acts at an end enters
      through the conditions there.${impulses.join('')}${explainBrackets(context, terms)}`,
    equations: [chain(name, write.series(terms))],
    marks: inside.map(({ id }) => id),
    dependsOn: [context.steps.last],
    sketch: () => sketchFreeBody(context),
    asks: [ask],
  });
  return { terms, step };
}

/** The shear and moment just inside an end balance what acts on that end. */
function endConditions(
  context: Context,
  end: Side,
): (Condition & { readonly findsReaction: boolean })[] {
  const at = end === 'left' ? Scalar.ZERO : context.beam.length;
  const joint = context.joints.find((candidate) => context.isAt(candidate.at, at));
  const acting = [...context.reactions, ...context.loads].flatMap((action) =>
    'at' in action && context.isAt(action.at, at) ? [action] : [],
  );
  return (['moment', 'shear'] as const).map((field) => {
    const [type, noun] = field === 'shear' ? ['point', 'force'] : ['couple', 'couple'];
    const here = acting.filter((action) => action.type === type);
    const sense = (end === 'left' ? 1 : -1) * (field === 'shear' ? context.sign('shear') : -1);
    const hold = joint?.[field === 'shear' ? 'force' : 'moment'];
    const findsReaction = !!hold?.flexibility.isZero;
    return {
      id: `condition-${field}-${end}`,
      kind: findsReaction ? 'equilibrium' : 'boundary-condition',
      title: findsReaction
        ? `The reaction ${noun} at ${joint?.name}`
        : `${here.length ? 'The' : 'No'} ${field} at the ${end} end`,
      why: here.length
        ? prose`The ${field} just inside the end balances the ${noun} that acts on it.`
        : prose`No ${noun} acts on this end, so the ${field} there is zero.`,
      marks: [...here.map(({ id }) => id), context.markOf(at)],
      field,
      at,
      side: context.sideAt(at),
      target: Scalar.sum(here.map(({ value }) => value)).times(sense),
      findsReaction,
    };
  });
}

function hingeConditions({ hinges }: Context): Condition[] {
  return hinges.map(({ name, at, marks }) => ({
    id: `condition-moment-${name}`,
    kind: 'boundary-condition',
    title: `No moment at the hinge ${name}`,
    why: prose`A hinge passes on no moment.`,
    marks,
    field: 'moment',
    at,
    side: 'left',
    target: Scalar.ZERO,
  }));
}

/** The load in singularity functions, integrated four times. It needs no equations of equilibrium. */
export function loadEquation(context: Context): Working {
  nameReactions(context);
  const load = writeLoad(context);
  const minus = (sign: number): string => (sign > 0 ? '' : 'minus ');
  const shearSign = context.sign('shear');
  const shear = integrateOnce(context, load, {
    field: 'shear',
    constant: 1,
    sign: shearSign * context.sign('load'),
    title: 'Integrate for the shear',
    why: prose`The shear force is ${minus(shearSign * context.sign('load'))}the integral of the load.${
      load.terms.some((t) => t.power < 0)
        ? ' A negative power rises by one, and is not divided.'
        : ''
    }`,
  });
  const moment = integrateOnce(context, shear, {
    field: 'moment',
    constant: 2,
    sign: shearSign,
    title: 'Integrate for the moment',
    why: prose`The bending moment is ${minus(shearSign)}the integral of the shear force.`,
  });
  const written = { shear, moment, ...bendInBrackets(context, moment, 3) };

  const ends = [...endConditions(context, 'left'), ...endConditions(context, 'right')];
  const impose = (condition: Condition): string =>
    imposeCondition(context, condition, written[condition.field]);
  [
    ...ends.filter(({ findsReaction }) => !findsReaction),
    ...hingeConditions(context),
    ...supportConditions(context),
  ]
    .sort((a, b) => context.drawn(a.at) - context.drawn(b.at))
    .forEach(impose);
  context.unknowns.solveAll();
  ends.filter(({ findsReaction }) => findsReaction).forEach(impose);
  return inBrackets(context, written);
}
