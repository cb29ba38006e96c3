// The last steps on a lifted part: where it meets the table, and that the table only pushes.

import * as ex from '../../../algebra/expr';
import type { Equation } from '../../../algebra/expr';
import { substituteOne } from '../../../algebra/functions';
import { approximate } from '../../../algebra/numeric';
import type { Scalar } from '../../../algebra/scalar';
import { prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import { FORCE, LENGTH } from '../../../notation/dimension';
import type { Exact } from '../../answer';
import type { Context } from '../context';
import { allRoots } from '../questions/roots';
import { explainRejected, pointWith } from '../questions/unknown';
import type { Working } from '../working';
import { type Fit, spareCondition } from './arrange';
import type { Contact } from './trials';

export interface Settled {
  /** The unknown distance, as the working has it. */
  readonly root?: Exact;
  /** True when a wrong line or a slip has left its equation without a root. The true one is then asked for. */
  readonly isDeadEnd?: boolean;
  readonly step?: string;
}

/** After a wrong line or a slip the equation may be another, and then its admissible root nearest the true one is taken. */
function rootOf(
  outer: Context,
  { symbol, low, high }: Contact,
  equation: Scalar,
  roots: readonly Exact[],
  truth: Exact,
): Exact | undefined {
  if (!outer.options.tampering && !outer.steps.own.size) return truth;
  if (equation.isZero) return undefined;
  const point = pointWith(outer.drawnAt, symbol, truth.value);
  if (point && approximate(equation, point) === 0) return truth;
  const gap = ({ value }: Exact): number => Math.abs(outer.drawn(value.minus(truth.value)));
  return roots
    .filter(({ value }) => outer.drawn(value.minus(low)) > 0 && outer.drawn(high.minus(value)) >= 0)
    .sort((a, b) => gap(a) - gap(b))[0];
}

function findContact(working: Working, outer: Context, fit: Fit, contact: Contact): Settled {
  const { write, steps } = working.context;
  const { symbol, name, spare, low, high } = contact;
  const marks = [fit.trial.beam.supports[0].id];
  const { value, sides, equations = [], why, ...rest } = spareCondition(working, contact);
  const stated = steps.add({
    ...rest,
    id: `contact-condition-${name}`,
    kind: 'contact',
    title:
      spare === 'slope' ? `The rod is level at ${name}` : `The table gives no couple at ${name}`,
    why: prose`Use the condition that is left. ${why}`,
    equations: [...equations, chain(sides[0], write.value(value), ex.ZERO)],
    marks,
  });
  const roots = allRoots(value, symbol, outer.order) ?? [];
  const own = rootOf(outer, contact, value, roots, fit.root!);
  const root = own ?? fit.root!;
  const range: Equation = {
    sides: [write.length(low), ex.symbol(symbol), write.length(high)],
    relations: [low.isZero ? '<' : '≤', '≤'],
  };
  const deadEnd = prose`That equation fixes no ${ex.symbol(symbol)} in ${range}, which shows that an earlier line is
    wrong. Mend it, and find ${ex.symbol(symbol)}.`;
  const ask = steps.askValue(symbol, {
    name: ex.symbol(symbol),
    value: root.value,
    dimension: LENGTH,
    prompt: own ? undefined : deadEnd,
    isDeadEnd: !own,
  });
  const isAsFound = own && ask.value === root.value;
  const others = isAsFound ? roots.filter((other) => !other.value.equals(root.value)) : [];
  const step = steps.add({
    id: `contact-root-${name}`,
    kind: 'solve',
    title: 'The admissible root',
    why: own
      ? prose`Solve for ${ex.symbol(symbol)}${root.restsOnGiven ? ', with the given values put in' : ''}. The working holds only for ${range}.`
      : deadEnd,
    equations: [write.result([ex.symbol(symbol)], ask.value, LENGTH)],
    conclusion: explainRejected(outer, symbol, others, 'cannot be where the rod meets the table'),
    marks,
    dependsOn: [stated],
    asks: [ask],
  });
  return { root: { ...root, value: ask.value }, isDeadEnd: !own, step };
}

/** The equation for the unknown distance, its admissible root, and the check that the table only pushes. */
export function settle(working: Working, outer: Context, fit: Fit): Settled {
  const { context } = working;
  const { write, steps } = context;
  const { contact, beam } = fit.trial;
  const found = contact ? findContact(working, outer, fit, contact) : {};
  const { root, step = steps.last } = found;
  const forces = context.reactions
    .filter(({ type }) => type === 'point')
    .map(({ value, joint }) => {
      const known = context.unknowns.value(value);
      const force = contact && root ? substituteOne(known, contact.symbol, root.value) : known;
      return { name: ex.symbol(context.reactionName('force', joint.name)), force };
    });
  // A working that has gone wrong must not say that it has passed.
  const isAstray =
    found.isDeadEnd ||
    (root && !root.value.equals(fit.root!.value)) ||
    (steps.own.size > 0 && forces.some(({ force }) => outer.drawn(force) < 0));
  if (isAstray || outer.options.tampering) return { ...found, step };
  const check = steps.add({
    id: 'contact-check',
    kind: 'contact',
    title: 'The table only pushes',
    why: prose`Each contact force is upward, and between them the rod stays clear of the table, so this is how it lies.`,
    equations: forces.map(({ name, force }) =>
      ex.extend(write.result([name], force, FORCE), '≥', ex.ZERO),
    ),
    marks: [beam.supports[0].id],
    dependsOn: [step],
  });
  return { ...found, step: check };
}
