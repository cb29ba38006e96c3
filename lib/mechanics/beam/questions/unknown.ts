import * as ex from '../../../algebra/expr';
import type { Equation } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { bisect } from '../../../algebra/isolate';
import { approximate, fromNumber, type Point, precise } from '../../../algebra/numeric';
import { nameToText, toText } from '../../../algebra/print-text';
import { approximation } from '../../../algebra/roots';
import { Scalar } from '../../../algebra/scalar';
import { listOf, prose, type Prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import { FlexureError } from '../../../errors';
import type { Context } from '../context';
import type { Exact, Found, Test } from '../../answer';
import { allRoots } from './roots';

interface Root extends Exact {
  /** The share of the problem's values for which it is admissible. */
  readonly share: number;
}

/** The point with one symbol set to a formula's value there, to forty digits at least; undefined if that is not real. */
export function pointWith(point: Point, symbol: string, value: Scalar): Point | undefined {
  const isRational =
    value.atoms.every(({ kind, key }) => kind === 'symbol' && point.get(key)?.ratio) &&
    approximate({ top: value.bottom, bottom: 1n }, point) !== 0;
  if (isRational) return new Map([...point, [symbol, substitute(value, point)]]);
  const number = precise(value, point);
  return number.isFinite()
    ? new Map([...point, [symbol, Scalar.decimal(number.toExponential(55))]])
    : undefined;
}

/** Clearing a square root can bring in roots that do not satisfy the equation. */
function satisfies(equation: Scalar, symbol: string, point: Point): boolean {
  const beside = new Map([
    ...point,
    [symbol, point.get(symbol)!.times(Scalar.decimal('1.0000001'))],
  ]);
  const residue = Math.abs(approximate(equation, point));
  return residue === 0 || residue < 1e-9 * Math.abs(approximate(equation, beside));
}

function rootsOf(
  { order }: Context,
  equation: Scalar,
  symbol: string,
  tests: readonly Test[],
): Root[] | undefined {
  const points = order.points().slice(0, 60);
  const isRational = equation.atoms.every(({ kind }) => kind === 'symbol');
  const isFree =
    !tests.length && !order.region.conditions.some(({ symbols }) => symbols.has(symbol));
  return allRoots(equation, symbol, order)?.map((root) => {
    const isSure = isRational && root.value.isExact && !root.restsOnGiven;
    const admitted = points.filter((base) => {
      const number = approximate(root.value, base);
      if (!(number > 0 && number < Infinity)) return false;
      if (isSure && isFree) return order.region.contains(base);
      const point = pointWith(base, symbol, root.value);
      if (!point || !order.region.contains(point)) return false;
      const inCase = tests.every(
        ({ margin, passes }) => approximate(margin, point) >= 0 === passes,
      );
      return inCase && (isSure || satisfies(equation, symbol, point));
    });
    return { ...root, share: admitted.length / points.length };
  });
}

/** With no formula to solve, and every other symbol given, the root is bracketed among the samples. */
function searchedRoots(
  { order }: Context,
  f: (point: Point) => number,
  symbol: string,
): Root[] | undefined {
  if (order.region.symbols.some((name) => name !== symbol && !order.given.has(name)))
    return undefined;
  const at = (value: number): number =>
    f(order.completed(new Map([[symbol, fromNumber(value, 17)]])));
  const sampled = order.points().map((point) => approximate(point.get(symbol)!));
  const decades = Array.from({ length: 121 }, (_, k) => 10 ** (k / 4 - 15)).filter((value) =>
    order.region.contains(order.completed(new Map([[symbol, fromNumber(value)]]))),
  );
  const posts = [...sampled, ...decades].sort((a, b) => a - b).map((x) => ({ x, y: at(x) }));
  return posts.slice(1).flatMap(({ x, y }, k) => {
    if (!(posts[k].y < 0 !== y < 0) || Number.isNaN(posts[k].y + y)) return [];
    const root = bisect(at, posts[k].x, x);
    const isJump = Math.abs(at(root)) > 1e-6 * Math.abs(y - posts[k].y);
    return isJump ? [] : [{ value: approximation(fromNumber(root)), restsOnGiven: true, share: 1 }];
  });
}

/** Says which roots are set aside, and why. */
export function explainRejected(
  context: Context,
  symbol: string,
  rejected: readonly Exact[],
  rule: string,
): Prose {
  const typical = context.order.typical();
  const real = rejected.filter(({ value }) => !Number.isNaN(approximate(value, typical)));
  const shown = real.map(({ value }) => context.write.result([ex.symbol(symbol)], value));
  if (!shown.length) return [];
  return prose` ${listOf(shown)} also ${shown.length > 1 ? 'fit' : 'fits'} the algebra, but ${rule}.`;
}

/** The admissible value of `symbol` at which `measured` comes to `target`. */
export function solveUnknown(
  context: Context,
  symbol: string,
  measured: Found,
  target: Scalar,
  id: string,
): Found {
  const { write, order } = context;
  const { result } = measured;
  const formulas =
    result.kind === 'cases'
      ? result.cases
      : result.kind === 'value'
        ? [{ ...result, tests: [] }]
        : [];
  const equations = formulas.map(({ value, restsOnGiven }) =>
    value.minus(restsOnGiven ? substitute(target, order.given) : target),
  );
  const text = nameToText(symbol);
  if (
    formulas.length &&
    equations.every((equation) => !substitute(equation, order.given).symbols.has(symbol))
  ) {
    throw new FlexureError(
      'no-solution',
      `The condition does not depend on ${text}, so it cannot fix it.`,
    );
  }
  const solved = formulas.map(({ tests }, k) => rootsOf(context, equations[k], symbol, tests));
  const numeric = (point: Point): number => {
    if (result.kind === 'implicit') return result.at(point) - approximate(target, point);
    const index = formulas.findIndex(({ tests }) =>
      tests.every((t) => approximate(t.margin, point) >= 0 === t.passes),
    );
    return approximate(equations[index], point);
  };
  const roots =
    solved.length && solved.every(Boolean)
      ? solved.flatMap((list) => list ?? [])
      : searchedRoots(context, numeric, symbol);
  if (!roots) {
    const message = `The condition has no formula for ${text}. Give the other symbols values.`;
    throw new FlexureError('no-solution', message);
  }
  const admissible = [
    ...new Map(
      roots.filter(({ share }) => share > 0).map((root) => [root.value.key, root]),
    ).values(),
  ];
  const [root, another] = admissible.some(({ share }) => share === 1)
    ? admissible.filter(({ share }) => share === 1)
    : admissible;
  if (!root) {
    const message = `No positive value of ${text} that keeps to the assumptions meets the condition.`;
    throw new FlexureError(
      'no-solution',
      `${message} Check its sign: deflections are positive up.`,
    );
  }
  if (another) {
    const both = [root, another].map(({ value }) => toText(write.value(value))).join(' and ');
    throw new FlexureError(
      'no-solution',
      `Both ${both} meet the condition. Narrow ${text} with “assume”.`,
    );
  }

  const name = ex.symbol(symbol);
  const condition: Equation[] = formulas.length
    ? formulas.map((formula) => ({
        ...chain(write.value(formula.value), write.value(target)),
        when: 'when' in formula ? formula.when : undefined,
      }))
    : [chain(measured.name, write.value(target))];
  const rejected = explainRejected(
    context,
    symbol,
    roots.filter(({ share }) => !share),
    `${text} must be positive and keep to the assumptions`,
  );
  const step = context.steps.add({
    id,
    kind: 'answer',
    title: `The value of ${text}`,
    why: prose`Set ${chain(measured.name, write.value(target))}, and solve for ${name}${formulas.length ? '' : ' by trial'}.`,
    equations: [
      ...condition,
      write.result([name], root.value, context.setting.dimensions?.get(symbol)),
    ],
    conclusion: prose`${rejected}${root.share < 1 ? ' This holds only while it is positive and keeps to the assumptions.' : ''}`,
    dependsOn: [measured.step],
    asks: [
      context.steps.askValue(id, {
        name,
        value: root.value,
        dimension: context.setting.dimensions?.get(symbol),
      }),
    ],
  });
  const restsOnGiven = root.restsOnGiven || formulas.some((formula) => formula.restsOnGiven);
  return { name, result: { kind: 'value', value: root.value, restsOnGiven }, step };
}
