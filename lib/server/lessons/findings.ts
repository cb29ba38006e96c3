import { type Equation, equation, extend, someNode, ZERO } from '../../algebra/expr';
import { approximate } from '../../algebra/numeric';
import { capitalised } from '../../derivation/prose';
import type { Answer } from '../../mechanics/answer';
import type { Solution } from '../../mechanics/solution';
import { summarise } from '../../mechanics/summary';

export interface Finding {
  readonly label: string;
  readonly equations: readonly Equation[];
  /** Where the answer is one of several things, and not a formula. */
  readonly chosen?: string;
}

/** Away from the steps, which state their units, 26/EI or a bare angle would mislead. The number stands alone. */
function equationsOf(solution: Solution, answer: Answer): Equation[] {
  const { problem } = solution;
  const { name, number, sense } = answer;
  if (!number || !problem.hasQuantities) return summarise(solution, answer);
  if (number.isZero) return [equation(name, ZERO)];
  const [quoted] = summarise(solution, answer);
  const isBareAngle =
    sense === 'turning' && !someNode(quoted.sides.at(-1)!, ({ kind }) => kind === 'unit');
  const [{ sides, relations }] = isBareAngle
    ? summarise(solution, { ...answer, unit: [['deg', 1]] })
    : [quoted];
  return [extend(equation(name), relations.includes('≈') ? '≈' : '=', sides.at(-1)!)];
}

/** The key of a question is its label: `tip_slope` reads “Tip slope”. */
export function findingOf(solution: Solution, answer: Answer): Finding {
  const chosen = answer.number && answer.options?.[approximate(answer.number)];
  return {
    label: capitalised(answer.question.id.replaceAll('_', ' ')),
    equations: chosen ? [] : equationsOf(solution, answer),
    chosen,
  };
}
