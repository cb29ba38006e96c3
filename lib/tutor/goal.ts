import type { UnitParts } from '../algebra/expr';
import type { Scalar } from '../algebra/scalar';
import { isElastic } from '../mechanics/beam/context';
import type { Answer, Sense } from '../mechanics/answer';
import { fieldOf } from '../mechanics/beam/questions/wording';
import type { Solution } from '../mechanics/solution';
import type { Target } from './compare';

/** What a typed answer is marked against: a question's answer, or a value on the way to it. */
export interface Goal extends Target {
  /** Times this, the result has the default signs. */
  readonly sign: 1 | -1;
  /** The directions that may stand for its sign. */
  readonly sense?: Sense;
  /** Present when a number needs a unit: the usual one. */
  readonly unit?: UnitParts;
  /** Present when “EI v = …” is a way to give it. */
  readonly rigidity?: Scalar;
  /** True when “δ = …” gives it with the opposite sign. */
  readonly hasDelta?: boolean;
  readonly options?: readonly string[];
  /** The working's own unknowns that may stand in the answer, with their values. */
  readonly known?: ReadonlyMap<string, Scalar>;
}

export function goalOf({ problem, convention }: Solution, answer: Answer): Goal {
  const { question, result, dimension, isTied, sign, number, sense, unit, options } = answer;
  const field = fieldOf(question.quantity);
  return {
    problem,
    result,
    dimension,
    isTied,
    form: question.form,
    sign,
    sense,
    options,
    unit: number && unit,
    rigidity: field && isElastic(field) ? problem.beam?.rigidity : undefined,
    hasDelta: convention.usesDelta && field === 'deflection',
  };
}
