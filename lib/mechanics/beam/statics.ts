import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { flatMapped } from '../../algebra/lists';
import { Scalar } from '../../algebra/scalar';
import type { ChoiceAsk, Option } from '../../derivation/ask';
import { capitalised, counted, listOf, prose, type Prose } from '../../derivation/prose';
import type { Draft } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { FORCE, LENGTH, MOMENT } from '../../notation/dimension';
import type { Action, PointAction } from '../../problem/model';
import { actionsWithin, concentrated, resultantsOf } from './actions';
import type { Context, Reaction } from './context';
import { sketchFreeBody } from './sketches';
import { FREEDOMS, type Joint, SUPPORT_NOUNS } from './structure';

/** One equation of statics, before it is written. */
export interface Balance {
  readonly draft: Omit<Draft, 'kind'>;
  readonly label: Expr;
  readonly parts: readonly { readonly expr: () => Expr; readonly value: Scalar }[];
}

/** Gives each held movement an unknown reaction. On a symmetric beam, the right half repeats the left. */
export function nameReactions(context: Context, isSymmetric = false): void {
  const { joints, unknowns } = context;
  context.reactions = joints.flatMap((joint, k) =>
    FREEDOMS.filter((freedom) => joint[freedom]).map((freedom): Reaction => {
      const twin = isSymmetric ? joints.length - 1 - k : Infinity;
      const isForce = freedom === 'force';
      const unknown = (): Scalar =>
        unknowns.declare(
          context.reactionName(freedom, joints[Math.min(k, twin)].name),
          isForce ? FORCE : MOMENT,
        );
      const value =
        isForce || twin > k ? unknown() : twin === k ? Scalar.ZERO : unknown().negated();
      const type = isForce ? 'point' : 'couple';
      return { id: joint[freedom]!.support.id, type, at: joint.at, value, joint, freedom };
    }),
  );
}

/** How many reactions statics cannot find. */
export function redundancy({ joints, hinges }: Context): number {
  return flatMapped(joints, (joint) => FREEDOMS.filter((f) => joint[f])).length - 2 - hinges.length;
}

export function verticalBalance(context: Context, actions: readonly Action[]): Balance {
  const forces = concentrated(actions, context.order).filter(({ type }) => type === 'point');
  return {
    draft: {
      id: 'equilibrium-vertical',
      title: 'Vertical forces',
      why: prose`The forces on the beam add up to zero, with upward positive.`,
      marks: forces.map(({ id }) => id),
    },
    label: ex.label('F_y', { prefix: 'Σ' }),
    parts: forces.map(({ value }) => ({ value, expr: () => context.write.value(value) })),
  };
}

/** Anticlockwise moments about a point: each force times its lever arm, and each couple. */
export function momentParts(
  context: Context,
  actions: readonly Action[],
  about: Scalar,
): Balance['parts'] {
  const { write, order } = context;
  return flatMapped(concentrated(actions, order), ({ type, value, at }: PointAction) => {
    if (type === 'couple') return [{ value, expr: () => write.value(value) }];
    const arm = at.minus(about);
    const expr = (): Expr => {
      const side = context.drawn(arm) < 0 ? -1 : 1;
      return write.product(value.times(side), arm.times(side));
    };
    return arm.isZero ? [] : [{ value: value.times(arm), expr }];
  });
}

function momentBalance(context: Context, actions: readonly Action[], joint: Joint): Balance {
  const force = context.reactions.find((r) => r.joint === joint && r.freedom === 'force');
  const drops = force
    ? prose` ${context.write.value(force.value)} has no lever arm, and drops out.`
    : '';
  return {
    draft: {
      id: `equilibrium-moment-${joint.name}`,
      title: `Moments about ${joint.name}`,
      why: prose`The moments about ${joint.name} add up to zero, with anticlockwise positive.${drops}`,
      marks: joint.marks,
    },
    label: ex.label(`M_${joint.name}`, { prefix: 'Σ' }),
    parts: momentParts(context, actions, joint.at),
  };
}

function hingeBalances(context: Context, actions: readonly Action[], joint: Joint): Balance[] {
  return (['left', 'right'] as const).map((side) => {
    const reach = side === 'left' ? { to: joint.at } : { from: joint.at };
    return {
      draft: {
        id: `equilibrium-hinge-${joint.name}`,
        title: `No moment at the hinge ${joint.name}`,
        why: prose`A hinge passes on no moment, so the part to the ${side} of ${joint.name} balances
          about it alone. Anticlockwise is positive.`,
        marks: joint.marks,
      },
      label: ex.label(`M_${joint.name}`, { prefix: 'Σ' }),
      parts: momentParts(context, actionsWithin(actions, reach, context.order), joint.at),
    };
  });
}

function describeResultants(context: Context): Prose {
  const { write, order } = context;
  const spread = context.loads.filter((load) => load.type === 'distributed');
  const parts = spread.flatMap((load) => resultantsOf(load, order));
  if (!parts.length) return [];
  if (parts.length > 4 || parts.some(({ type }) => type === 'couple')) {
    return prose` For equilibrium, each distributed load is replaced by its resultant.`;
  }
  const phrases = parts.map(({ value, at }) => {
    const isUp = context.drawn(value) > 0;
    const size = write.quantity(isUp ? value : value.negated(), FORCE);
    return prose`${size} ${isUp ? 'up' : 'down'} at ${chain(write.variable, write.quantity(at, LENGTH, write.length(at)))}`;
  });
  return prose` For equilibrium, a distributed load acts as its area through its centroid: ${listOf(phrases)}.`;
}

function askReactions({ joints, steps }: Context): ChoiceAsk {
  const optionsAt = (joint: Joint): Option[] => {
    const support = (joint.force ?? joint.moment)?.support;
    const noun = support ? SUPPORT_NOUNS[support.type] : 'hinge';
    return FREEDOMS.map((freedom) => {
      const motion = freedom === 'force' ? 'moving up or down' : 'turning';
      return {
        label: `A ${freedom === 'force' ? 'vertical force' : 'couple'} at ${joint.name}`,
        isRight: !!joint[freedom],
        fault: `Look again at the ${noun} at ${joint.name}. Does it hold the beam against ${motion}?`,
      };
    });
  };
  return {
    kind: 'choice',
    key: steps.unique('choice:free-body'),
    prompt: prose`Take the supports away. What must stand in their place?`,
    options: () => joints.flatMap(optionsAt),
    diagnosis: 'wrong-support',
  };
}

export function drawFreeBody(context: Context, isSymmetric = false): string {
  nameReactions(context, isSymmetric);
  const { reactions, hinges, unknowns } = context;
  const extra = redundancy(context);
  const names = listOf(unknowns.open.map(ex.symbol));
  const senses = reactions.some(({ type }) => type === 'couple')
    ? 'forces upward and couples anticlockwise'
    : 'drawn upward';
  const fromHinges = hinges.length ? `, and ${counted(hinges.length, 'equation')} from hinges` : '';
  const verdict = extra
    ? `the beam is statically indeterminate to degree ${extra}, and its deflection must supply the rest`
    : 'the beam is statically determinate';
  const count = isSymmetric
    ? prose`The beam and its loads are symmetric, so the reactions on the right mirror those on
        the left, and only ${names} ${unknowns.open.length > 1 ? 'are' : 'is'} unknown.`
    : prose`${capitalised(counted(reactions.length, 'unknown'))}, two equations of equilibrium${fromHinges}: ${verdict}.`;
  return context.steps.add({
    id: 'free-body',
    kind: 'free-body',
    title: 'Free body',
    why: prose`Replace the supports by ${isSymmetric ? 'their reactions' : names}, ${senses}. ${count}${describeResultants(context)}`,
    marks: reactions.map(({ id }) => id),
    dependsOn: [context.steps.last],
    sketch: () => sketchFreeBody(context),
    asks: context.options.isPart ? [] : [askReactions(context)],
  });
}

/** The equations of statics, each as the ways in which it could be written. */
export function balancesOf(
  context: Context,
  actions: readonly Action[],
  isSymmetric = false,
): Balance[][] {
  const { joints, hinges } = context;
  const ownHinges = isSymmetric ? hinges.slice(0, Math.ceil(hinges.length / 2)) : hinges;
  // Past a few supports, only the ends are worth trying as the centre of moments.
  const centres = joints.length > 4 ? [joints[0], joints[joints.length - 1]] : joints;
  const moments = centres.toReversed().map((joint) => momentBalance(context, actions, joint));
  const vertical = [verticalBalance(context, actions)];
  return [
    ...ownHinges.map((joint) => hingeBalances(context, actions, joint)),
    ...(isSymmetric ? [vertical] : joints.length > 1 ? [moments, vertical] : [vertical, moments]),
  ];
}

/** The free body and each equation of equilibrium, the one with the fewest unknowns first. */
export function solveStatics(context: Context, isSymmetric = false): void {
  const { unknowns } = context;
  const freeBody = drawFreeBody(context, isSymmetric);
  const actions = [...context.reactions.filter(({ value }) => !value.isZero), ...context.loads];
  let waiting = balancesOf(context, context.tampering.balanced?.(actions) ?? actions, isSymmetric);
  while (waiting.length) {
    const open = new Set(unknowns.open);
    const count = ({ parts }: Balance): number =>
      parts.filter(({ value }) => [...value.symbols].some((name) => open.has(name))).length ||
      Infinity;
    const balance = waiting
      .flat()
      .reduce((best, next) => (count(next) < count(best) ? next : best));
    waiting = waiting.filter((ways) => !ways.includes(balance));
    const { draft, label, parts } = balance;
    const equations = [chain(label, ex.sum(parts.map(({ expr }) => expr())), ex.ZERO)];
    const form = unknowns.linear(...parts.map(({ value }) => value));
    unknowns.impose(
      { form, draft: { ...draft, kind: 'equilibrium', equations, dependsOn: [freeBody] } },
      true,
    );
  }
  if (!redundancy(context)) unknowns.solveAll();
}
