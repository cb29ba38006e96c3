import * as ex from '../../algebra/expr';
import type { Equation } from '../../algebra/expr';
import { chain } from '../../derivation/writer';
import type { Answer } from './questions/answer';
import { inUnit, unitOfAnswer } from './questions/numbers';
import type { Solution } from './solve';
import { curveEquations } from './working';

/** An answer as a person would quote it: the formula, then the number with its unit. Empty if it has no formula. */
export function summarise(
  { context, problem }: Solution,
  { question, name, result, dimension, number }: Answer,
): Equation[] {
  const { write } = context;
  if (result.kind === 'implicit') return [];
  if (result.kind === 'cases')
    return result.cases.map(({ value, when }) => ({ ...write.result([name], value), when }));
  if (result.kind === 'curve') {
    const hasFrames = result.curve.isPiecewise && result.curve.pieces.some(({ frame }) => frame);
    if (!hasFrames && 'field' in question.quantity)
      return curveEquations(context, question.quantity.field, result.curve);
    return [chain(name, write.factoredSeries(result.curve.brackets, result.curve.divisor))];
  }
  const formula = write.result([name], result.value, dimension);
  const unit = unitOfAnswer(problem, question.quantity, dimension);
  const isStated = result.value.isConstant && (problem.units?.measure(unit).isOne ?? true);
  if (!number || number.isZero || (isStated && (problem.hasQuantities || !problem.units)))
    return [formula];
  const { expr, isExact } = inUnit(problem, number, unit);
  return [ex.extend(result.value.isConstant ? chain(name) : formula, isExact ? '=' : '≈', expr)];
}
