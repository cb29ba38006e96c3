import type { Equation, Expr, UnitParts } from '../algebra/expr';
import { substitute } from '../algebra/functions';
import type { Scalar } from '../algebra/scalar';
import { capitalised, prose, type Prose, proseToText } from '../derivation/prose';
import type { Derivation, Draft } from '../derivation/step';
import type { Writer } from '../derivation/writer';
import { dimensionOfQuantity, type Question, type Setting } from '../problem/model';
import { type Answer, type Sense, SENSE_WORDS } from './answer';
import { putInValue, sizeInWords } from './numbers';

/** Where a derivation is being written. */
export interface Sheet {
  readonly setting: Setting;
  readonly steps: Derivation;
  readonly write: Writer;
}

/** The last move to an answer. */
export interface Finding extends Pick<
  Draft,
  'why' | 'substeps' | 'dependsOn' | 'marks' | 'sketch'
> {
  readonly wording: Prose;
  /** A name for the value, then any forms that it takes on the way. */
  readonly sides: readonly Expr[];
  readonly value: Scalar;
  readonly unit: UnitParts;
  readonly sense?: Sense;
  readonly restsOnGiven?: boolean;
  /** Writes the result, where the working's units will not do. */
  readonly state?: (sides: readonly Expr[], value: Scalar) => Equation;
}

/** Adds the step that answers a question, and one that puts the numbers in. */
export function report(sheet: Sheet, question: Question, finding: Finding): Answer {
  const { setting, steps, write } = sheet;
  const { wording, sides, unit, sense, restsOnGiven, state, value: own, ...draft } = finding;
  const [name] = sides;
  const id = `answer-${question.id}`;
  const dimension = dimensionOfQuantity(question.quantity, setting.dimensions);
  const ask = steps.askValue(id, { name, value: own, dimension, prompt: prose`Find ${wording}.` });
  const { value } = ask;
  const known = substitute(value, setting.order.given);
  const number = known.isConstant ? known : undefined;
  const words = (amount: Scalar, size?: Expr): Prose => {
    const sign = setting.order.sign(amount);
    return sense && sign
      ? prose`That is ${sizeInWords(amount, unit, size)}${SENSE_WORDS[sense][sign > 0 ? 0 : 1]}.`
      : [];
  };
  const step = steps.add({
    ...draft,
    id,
    kind: 'answer',
    title: capitalised(proseToText(wording)),
    equations: [state?.(sides, value) ?? write.result(sides, value, dimension)],
    conclusion: number && !value.isConstant ? undefined : words(value),
    asks: [ask],
  });
  const answer: Answer = {
    question,
    name,
    wording,
    unit,
    sense,
    dimension,
    number,
    step,
    sign: 1,
    isTied: false,
    result: { kind: 'value', value, restsOnGiven },
  };
  return state && value.isConstant
    ? answer
    : { ...answer, step: putInValue(sheet, answer, words) ?? step };
}
