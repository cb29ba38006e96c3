import { toScalar } from '../algebra/evaluate';
import * as ex from '../algebra/expr';
import type { Expr } from '../algebra/expr';
import { approximate } from '../algebra/numeric';
import { conditionToCode, toCode } from '../algebra/print-code';
import { conditionsToLatex, equationToLatex, toLatex } from '../algebra/print-latex';
import type { Scalar } from '../algebra/scalar';
import { scale } from '../algebra/series';
import { proseToText } from '../derivation/prose';
import type { Step } from '../derivation/step';
import { type FlexureError, formatPath } from '../errors';
import type { Answer, Case } from '../mechanics/answer';
import { describeTest } from '../mechanics/beam/questions/cases';
import { RADIANS } from '../mechanics/numbers';
import { curveInSI, inSI } from '../mechanics/si';
import type { Solution } from '../mechanics/solution';
import { sameDimension, STRESS } from '../notation/dimension';
import { UnitSystem } from '../notation/units';

// The shapes that --json prints. Programs rely on them: add keys, and never change one.

interface Formula {
  expr?: string;
  latex?: string;
}

export interface AnswerJson extends Formula {
  value?: number;
  unit?: string;
  /** False when `expr` has a rounded coefficient, because there is no closed form. */
  exact?: boolean;
  cases?: (Formula & { when: string })[];
  /** The name of the candidate that is chosen. `value` is then its index. */
  choice?: string;
  step: string;
}

const formula = (expr: Expr): Formula => ({ expr: toCode(expr), latex: toLatex(expr) });

function unitName({ unit, dimension }: Answer): string | undefined {
  if (unit === RADIANS) return 'rad';
  if (dimension && sameDimension(dimension, STRESS)) return 'Pa';
  const parts = dimension ? UnitSystem.SI.unitFor(dimension) : [];
  const side = (sign: number): string[] =>
    parts
      .filter(([, k]) => k * sign > 0)
      .map(([name, k]) => (k * sign === 1 ? name : `${name}^${k * sign}`));
  return parts.length ? [side(1).join('*') || '1', ...side(-1)].join('/') : undefined;
}

function casesToJson(
  { write, problem }: Solution,
  cases: readonly Case[],
  show: (value: Scalar) => Expr,
): Omit<AnswerJson, 'step'> {
  // A case that is switched off must still be a real number, or it would spoil the sum.
  const keptReal = (node: Expr): Expr => {
    const expr = ex.mapChildren(node, keptReal);
    const guarded = (argument: Expr): Expr =>
      ex.someNode(argument, ({ kind }) => kind === 'bracket') ||
      problem.hasQuantities ||
      problem.order.sign(toScalar(argument)) !== 1
        ? { kind: 'bracket', argument, power: 1 }
        : argument;
    if (expr.kind === 'call' && expr.name === 'sqrt')
      return { ...expr, argument: guarded(expr.argument) };
    return expr.kind === 'power' && expr.exponent.kind === 'quotient'
      ? { ...expr, base: guarded(expr.base) }
      : expr;
  };
  const rows = cases.map(({ value, tests }) => {
    const inUnits = tests.map(({ margin, passes }) => ({ margin: inSI(problem, margin), passes }));
    const switches = inUnits.map(({ margin, passes }): Expr => {
      const step: Expr = { kind: 'bracket', argument: write.length(margin), power: 0 };
      return passes ? step : ex.sum([ex.ONE, ex.negation(step)]);
    });
    return {
      shown: show(value),
      switches,
      when: inUnits.map((test) => describeTest(write, { ...test, margin: test.margin.numerator })),
    };
  });
  const lines = rows.map(
    ({ shown, when }) => `\\displaystyle ${toLatex(shown)} & ${conditionsToLatex(when)}`,
  );
  return {
    expr: toCode(
      ex.sum(rows.map(({ shown, switches }) => ex.product([keptReal(shown), ...switches]))),
    ),
    latex: `\\begin{cases}${lines.join(' \\\\ ')}\\end{cases}`,
    cases: rows.map(({ shown, when }) => ({
      when: when.map(conditionToCode).join(' and '),
      ...formula(shown),
    })),
    ...(cases.every(({ value }) => value.isExact) ? {} : { exact: false }),
  };
}

function answerToJson(solution: Solution, answer: Answer): AnswerJson {
  const { problem, write } = solution;
  const { result, dimension, sign, number, step } = answer;
  const show = (value: Scalar): Expr => write.value(inSI(problem, value.times(sign), dimension));
  if (result.kind === 'implicit') return { step };
  if (result.kind === 'cases') return { ...casesToJson(solution, result.cases, show), step };
  if (result.kind === 'curve') {
    const { terms, divisor } = curveInSI(problem, result.curve, dimension);
    const isExact = terms.every((t) => t.coefficient.isExact && t.origin.isExact);
    return {
      ...formula(write.factoredSeries(scale(terms, sign), divisor)),
      ...(isExact ? {} : { exact: false }),
      step,
    };
  }
  const isOnlyNumber =
    !result.value.isExact &&
    number &&
    (result.restsOnGiven || inSI(problem, result.value).isConstant);
  const { expr, latex } = formula(show(result.value));
  return {
    ...(isOnlyNumber ? { latex } : { expr, latex }),
    ...(number && {
      value: approximate(inSI(problem, number.times(sign), dimension)) + 0,
      unit: problem.units && unitName(answer),
    }),
    ...(result.value.isExact ? {} : { exact: false }),
    choice: number && answer.options?.[approximate(number)],
    step,
  };
}

function stepToJson({
  id,
  kind,
  skill,
  title,
  why,
  substeps,
  equations,
  conclusion = [],
  dependsOn,
}: Step): object {
  const words = [why, ...substeps.map((substep) => substep.why), conclusion].map(proseToText);
  const latex = [...substeps.flatMap((substep) => substep.equations), ...equations].map(
    equationToLatex,
  );
  return { id, kind, title, text: words.filter(Boolean).join(' '), latex, skill, dependsOn };
}

export function solutionToJson(solution: Solution): object {
  const { method, answers, steps, warnings } = solution;
  return {
    method,
    answers: Object.fromEntries(
      answers.map((answer) => [answer.question.id, answerToJson(solution, answer)]),
    ),
    steps: steps.map(stepToJson),
    warnings,
  };
}

export function errorToJson({ code, message, place: { path, line } }: FlexureError): object {
  return {
    code,
    message: line ? `Line ${line}: ${message}` : message,
    path: path?.length ? formatPath(path) : undefined,
    line,
  };
}
