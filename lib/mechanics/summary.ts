import * as ex from '../algebra/expr';
import type { Equation } from '../algebra/expr';
import { approximate } from '../algebra/numeric';
import { equationToText } from '../algebra/print-text';
import { chain } from '../derivation/writer';
import type { Answer } from './answer';
import { isBeam } from './beam/solve';
import { curveEquations } from './beam/working';
import { inUnit, withDerived } from './numbers';
import type { Solution } from './solution';

/** An answer as a person would quote it: the formula, then the number with its unit. Empty if it has no formula. */
export function summarise(
  solution: Solution,
  { question, name, result, dimension, number, unit }: Answer,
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
  const formula = write.result(
    [name],
    number ? result.value : withDerived(problem, result.value),
    dimension,
  );
  const isStated = result.value.isConstant && (problem.units?.measure(unit).isOne ?? true);
  if (!number || number.isZero || (isStated && (problem.hasQuantities || !problem.units)))
    return [formula];
  const { expr, isExact } = inUnit(problem, number, unit);
  return [ex.extend(result.value.isConstant ? chain(name) : formula, isExact ? '=' : '≈', expr)];
}

export function answerToText(solution: Solution, answer: Answer): string[] {
  const chosen = answer.options?.[approximate(answer.number!)];
  return chosen === undefined ? summarise(solution, answer).map(equationToText) : [chosen];
}
