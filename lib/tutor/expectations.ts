import { withBudget } from '../algebra/budget';
import { symbolsOf } from '../algebra/expr';
import { Scalar } from '../algebra/scalar';
import { FlexureError } from '../errors';
import type { Solution } from '../mechanics/solution';
import { answerToText } from '../mechanics/summary';
import { sameDimension } from '../notation/dimension';
import { parseReadings } from '../notation/parse';
import { WORK } from '../problem/limits';
import { quoted, suggest } from '../problem/validate';
import { dimensionOfClaim, hasUnit, vocabularyOf } from './claim';
import { Comparison } from './compare';
import { judgeOption } from './options';

function checkOne(solution: Solution, id: string, text: string): void {
  const { problem, answers } = solution;
  const answer = answers.find(({ question }) => question.id === id);
  if (!answer) {
    const ids = answers.map(({ question }) => question.id);
    throw new FlexureError('invalid', `There is no question ${quoted(id)}. ${suggest(id, ids)}`);
  }
  const { dimension, sign } = answer;
  const rules = { tolerance: problem.tolerance ?? 0, isForAll: true, bareIsSI: true };
  const comparison = new Comparison({ ...answer, problem }, rules);
  const isMet = answer.options
    ? judgeOption(answer, answer.options, text).verdict === 'correct'
    : parseReadings(text, { vocabulary: vocabularyOf(problem) }).some((expr) => {
        const claim = { expr, factor: Scalar.integer(sign) };
        const found =
          hasUnit(expr) && !symbolsOf(expr).size && comparison.sample(claim).value
            ? dimensionOfClaim(problem, expr)
            : dimension;
        return (
          (!dimension || (found && sameDimension(found, dimension))) && comparison.holds([claim])
        );
      });
  if (isMet) return;
  const hint =
    problem.tolerance === undefined && /\.\d/.test(text)
      ? ' For a rounded value, add a “tolerance”.'
      : '';
  const actual = answerToText(solution, answer).join('; ');
  throw new FlexureError(
    'mismatch',
    `You expect ${quoted(text)}, but the solution has ${actual}.${hint}`,
  );
}

/** Where the author's own answers and the solution disagree. */
export function checkExpectations(solution: Solution): FlexureError[] {
  const { expect, lineOf } = solution.problem;
  return [...expect].flatMap(([id, text]) => {
    try {
      withBudget(WORK.judging, () => checkOne(solution, id, text));
      return [];
    } catch (error) {
      if (!(error instanceof FlexureError)) throw error;
      const path = ['expect', id];
      return [new FlexureError(error.code, error.message, { path, line: lineOf(path) })];
    }
  });
}
