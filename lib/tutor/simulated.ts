import { substitute } from '../algebra/functions';
import { toText } from '../algebra/print-text';
import type { Random } from '../algebra/random';
import { scale } from '../algebra/series';
import type { Answer } from '../mechanics/answer';
import { inUnit } from '../mechanics/numbers';
import type { Solution } from '../mechanics/solution';
import { isFinal, type Task } from './guide/tasks';
import { outcomesOf } from './outcomes';

// What a simulated student types, for the demo class and the load benchmark.

/** With `random`, the outcome of one of the first few slips, so that a class has favourites. */
export function simulatedAnswer(solution: Solution, answer: Answer, random?: Random): string {
  const { problem, write } = solution;
  const slips = random ? outcomesOf(solution, answer).filter(({ trial }) => !trial.isRare) : [];
  const slipped = slips[Math.floor((random?.next() ?? 0) ** 2 * 6)]?.result();
  const result = slipped ?? answer.result;
  const factor = random && !slipped ? 3 : 1;
  if (result.kind === 'curve')
    return toText(
      write.series(scale(result.curve.brackets, result.curve.divisor.inverse().times(factor))),
    );
  if (result.kind !== 'value') return '';
  const value = result.value.times(factor);
  return toText(
    answer.number
      ? inUnit(problem, substitute(value, problem.order.given), answer.unit).expr
      : write.value(value),
  );
}

export function simulatedLine(solution: Solution, task: Task, isWrong: boolean): string {
  const { ask, answer, sheet, step } = task;
  if (answer && (!ask || (isFinal(task) && step.id === answer.step)))
    return simulatedAnswer(solution, answer);
  if (!ask || ask.kind === 'choice')
    return (ask?.options() ?? [])
      .flatMap(({ label, isRight }) => (isRight ? label : []))
      .join('; ');
  if (ask.kind === 'equation') return `${toText(sheet.write.linear(ask.zero))} = 0`;
  if (ask.kind === 'value') return toText(sheet.write.value(ask.value.times(isWrong ? -1 : 1)));
  const terms = ask.terms();
  return toText(sheet.write.series(isWrong && terms.length > 1 ? terms.slice(1) : terms));
}
