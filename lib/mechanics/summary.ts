import * as ex from '../algebra/expr';
import type { Equation } from '../algebra/expr';
import { approximate } from '../algebra/numeric';
import { equationToText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { chain } from '../derivation/writer';
import type { Setting } from '../problem/model';
import type { Answer } from './answer';
import { isBeam } from './beam/solve';
import { curveEquations } from './beam/working';
import { inUnit, RADIANS, withDerived } from './numbers';
import type { Solution } from './solution';

/** A large angle is worked in radians, and pictured in degrees. */
function withAngle(start: Equation, setting: Setting, angle: Scalar): Equation {
  if (angle.isZero) return ex.extend(start, '=', ex.ZERO);
  const bare = { ...setting, units: undefined };
  const amounts = [
    inUnit(bare, angle, RADIANS),
    inUnit(bare, angle.times(180).over(Scalar.PI), [['deg', 1]]),
  ];
  return amounts.reduce(
    (line, { expr, isExact }) =>
      ex.extend(line, isExact && !line.relations.includes('≈') ? '=' : '≈', expr),
    start,
  );
}

/** An answer as a person would quote it: the formula, then the number with its unit. Empty if it has no formula. */
export function summarise(
  solution: Solution,
  { question, name, result, dimension, number, unit, written }: Answer,
): Equation[] {
  const { write, problem } = solution;
  if (result.kind === 'implicit') return [];
  if (result.kind === 'cases')
    return result.cases.map(({ value, when }) => ({ ...write.result([name], value), when }));
  if (result.kind === 'curve') {
    const hasFrames = result.curve.isPiecewise && result.curve.pieces.some(({ frame }) => frame);
    if (!hasFrames && 'field' in question.quantity && isBeam(solution))
      return curveEquations(solution.context, question.quantity.field, result.curve);
    return [chain(name, write.factoredSeries(result.curve.brackets, result.curve.divisor))];
  }
  const value = number ? result.value : withDerived(problem, result.value);
  const formula =
    written && value.equals(result.value)
      ? chain(name, written)
      : write.result([name], value, dimension);
  if (!number || result.value.isZero) return [formula];
  if (unit === RADIANS && !isBeam(solution) && !problem.frame)
    return [withAngle(value.isConstant ? chain(name) : formula, problem, number)];
  const isStated = value.isConstant && (problem.units?.measure(unit).isOne ?? true);
  if (isStated && (problem.hasQuantities || !problem.units)) return [formula];
  const { expr, isExact } = inUnit(problem, number, unit);
  return [ex.extend(value.isConstant ? chain(name) : formula, isExact ? '=' : '≈', expr)];
}

export function answerToText(solution: Solution, answer: Answer): string[] {
  const chosen = answer.options?.[approximate(answer.number!)];
  return chosen === undefined ? summarise(solution, answer).map(equationToText) : [chosen];
}
