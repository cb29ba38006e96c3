import * as ex from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series } from '../../algebra/series';
import { listOf, prose, type Prose } from '../../derivation/prose';
import type { Draft } from '../../derivation/step';
import { chain, type Writer } from '../../derivation/writer';
import type { Field, Side } from '../../problem/model';
import type { Context } from './context';
import { isOpen } from './curve';
import type { Written } from './moment';
import { type Freedom, type Joint, SUPPORT_NOUNS } from './structure';

/** A field has a known value at a place. The value may hold a reaction, as it does at a spring. */
export interface Condition extends Pick<Draft, 'id' | 'kind' | 'title' | 'why' | 'marks'> {
  readonly field: Field;
  readonly at: Scalar;
  readonly side: Side;
  readonly target: Scalar;
}

export const MOVEMENTS = { force: 'deflection', moment: 'slope' } as const;

/** How far a support lets the beam move or turn, in the convention's signs. */
export function movementAt(context: Context, joint: Joint, freedom: Freedom): Scalar | undefined {
  const hold = joint[freedom];
  const reaction = context.reactions.find((r) => r.joint === joint && r.freedom === freedom);
  const give = hold?.flexibility.times(reaction?.value ?? Scalar.ZERO);
  return give && hold?.movement.minus(give).times(context.sign(MOVEMENTS[freedom]));
}

function supportCondition(context: Context, joint: Joint, freedom: Freedom): Condition[] {
  const [hold, target] = [joint[freedom], movementAt(context, joint, freedom)];
  if (!hold || !target) return [];
  const isForce = freedom === 'force';
  const subject = `The ${context.options.isPart ? 'rod' : SUPPORT_NOUNS[hold.support.type]} at ${joint.name}`;
  const [verb, why] = !hold.flexibility.isZero
    ? [
        'gives way',
        `It ${isForce ? 'shortens' : 'turns'} by its reaction divided by its stiffness.`,
      ]
    : target.isZero
      ? [`cannot ${isForce ? 'move' : 'turn'}`, `The ${MOVEMENTS[freedom]} there is zero.`]
      : [isForce ? 'settles' : 'is turned', 'The beam goes with it.'];
  const field = MOVEMENTS[freedom];
  const place = { field, at: joint.at, side: context.sideAt(joint.at), target };
  const words = { title: `${subject} ${verb}`, why: [why], marks: [hold.support.id] };
  return [
    { id: `condition-${field}-${joint.name}`, kind: 'boundary-condition', ...words, ...place },
  ];
}

export function supportConditions(context: Context, joints = context.joints): Condition[] {
  return joints.flatMap((joint) => [
    ...supportCondition(context, joint, 'moment'),
    ...supportCondition(context, joint, 'force'),
  ]);
}

/** Those of the left half, and a level middle unless a hinge or a support is there to say otherwise. */
export function symmetricConditions(context: Context): Condition[] {
  const { joints, beam } = context;
  const own = joints.slice(0, Math.ceil(joints.length / 2));
  const centre = joints.length % 2 ? own[own.length - 1] : undefined;
  const at = beam.length.over(2);
  const conditions = supportConditions(context, own).map((condition) => ({
    ...condition,
    side: condition.at.equals(at) ? ('left' as const) : condition.side,
  }));
  if (centre?.isHinge || centre?.moment) return conditions;
  const level: Condition = {
    id: 'condition-symmetry',
    kind: 'symmetry',
    title: 'The middle is level',
    why: prose`The beam bends symmetrically, so its slope is zero half way along.`,
    marks: [context.markOf(at)],
    field: 'slope',
    at,
    side: 'left',
    target: Scalar.ZERO,
  };
  return [...conditions, level];
}

function explainShut(context: Context, shut: Series, at: Scalar): Prose {
  const { write } = context;
  const origins = [...new Map(shut.map(({ origin }) => [origin.key, origin])).values()];
  const brackets = origins
    .filter((origin) => !origin.equals(at))
    .map((origin): ex.Expr => {
      const argument = ex.sum([write.length(at), ex.negation(write.length(origin))]);
      return { kind: 'bracket', argument, power: 1 };
    });
  if (brackets.length > 3) return prose` The brackets that open further on are zero here.`;
  if (!brackets.length) return [];
  return prose` ${listOf(brackets)} ${brackets.length > 1 ? 'are' : 'is'} zero, being negative inside.`;
}

/** The terms that count at a place, and a sentence on the brackets that do not. */
export function openTerms(
  context: Context,
  terms: Series,
  at: Scalar,
  side: Side,
): { open: Series; note: Prose } {
  const acting = terms.filter((t) => t.power >= 0);
  const open = acting.filter((t) => isOpen(t, at, side, context));
  return {
    open,
    note: explainShut(
      context,
      acting.filter((t) => !open.includes(t)),
      at,
    ),
  };
}

/** With the short values that are already known put in. */
export function shortened({ unknowns }: Context, terms: Series): Series {
  return terms
    .map((t) => ({ ...t, coefficient: unknowns.shortened(t.coefficient) }))
    .filter((t) => !t.coefficient.isZero);
}

export function partsAt(terms: Series, at: Scalar): Scalar[] {
  return terms.map((t) => t.coefficient.times(series.shapeAt(t, at)));
}

/** Puts a condition into a function that has been written, and so gains an equation. */
export function imposeCondition(
  context: Context,
  { field, at, side, target, ...draft }: Condition,
  source: Written,
  local: { readonly segment?: number; readonly write?: Writer } = {},
): string {
  const { unknowns } = context;
  const { write = context.write, segment } = local;
  const { open, note } = openTerms(context, source.terms, at, side);
  // A coordinate that runs leftward turns the slope round.
  const turn = field === 'slope' ? write.frame.direction : 1;
  const terms = series.scale(shortened(context, open), turn);
  const wanted = unknowns.shortened(target).times(turn);
  const scaled = wanted.times(context.divisor(field));
  const equations = [
    chain(context.label(field, write.place(at), { segment }), write.value(wanted)),
    chain(write.value(scaled), write.substituted(terms, at)),
  ];
  const form = unknowns.linear(...partsAt(terms, at), scaled.negated());
  const dependsOn = [source.step, ...unknowns.sourcesOf(open.map((t) => t.coefficient))];
  return unknowns.impose({
    form,
    draft: { ...draft, why: prose`${draft.why}${note}`, equations, dependsOn },
    states: { field, at },
  });
}
