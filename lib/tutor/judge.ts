import { withBudget } from '../algebra/budget';
import { childrenOf, type Expr, nodesOf, symbolsOf } from '../algebra/expr';
import { isQuantity } from '../algebra/grouping';
import { equationToText, unitToText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { FlexureError } from '../errors';
import type { Answer } from '../mechanics/beam/questions/answer';
import { unitOfAnswer } from '../mechanics/beam/questions/numbers';
import { fieldOf, SENSE_WORDS, senseOf } from '../mechanics/beam/questions/wording';
import type { Solution } from '../mechanics/beam/solve';
import { describeDimension, PURE, sameDimension } from '../notation/dimension';
import { dimensionOfUnit } from '../notation/units';
import { WORK } from '../problem/limits';
import { isWithin } from './agreement';
import { type Claim, Comparison, dimensionOfClaim, hasUnit, vocabularyOf } from './compare';
import { type Part, readResponse } from './response';

export const DECIMAL_TOLERANCE = 0.01;

export interface Judgement {
  /** `invalid` means that it could not be read, and never costs an attempt. */
  readonly verdict: 'correct' | 'incorrect' | 'invalid';
  readonly diagnosis?: string;
  readonly message: string;
  /** From 1: where in the answer the fault is. */
  readonly column?: number;
  /** How the answer was read. */
  readonly read?: readonly Expr[];
}

const refuse = (message: string): FlexureError => new FlexureError('invalid', message);
const isNumber = (expr: Expr): boolean => !symbolsOf(expr).size;

class Judge {
  private readonly comparison: Comparison;

  constructor(
    private readonly solution: Solution,
    private readonly answer: Answer,
  ) {
    const { result, dimension, question } = answer;
    const target = { problem: solution.problem, result, dimension, form: question.form };
    this.comparison = new Comparison(target, { tolerance: DECIMAL_TOLERANCE });
  }

  judge(text: string): Judgement {
    const parts = readResponse(text, vocabularyOf(this.solution.problem));
    const { kind } = this.answer.result;
    if (parts.length > 1 && kind !== 'curve' && kind !== 'cases')
      throw refuse('Give one answer, without a semicolon.');
    const options = parts.map((part) => this.claimsOf(part));
    const count = Math.max(...options.map((claims) => claims.length));
    const readings = Array.from({ length: count }, (_, k) =>
      options.map((claims) => claims[k] ?? claims[0]),
    );
    const orders =
      kind === 'cases' ? [...readings, ...readings.map((claims) => claims.toReversed())] : readings;
    const right = orders.find(
      (claims) => claims.every((claim) => this.fitsUnit(claim)) && this.holds(claims),
    );
    if (right)
      return { verdict: 'correct', message: 'That is right.', read: right.map(({ expr }) => expr) };
    const likeliest =
      readings.find((claims) => claims.every(({ expr }) => this.hasDimension(expr))) ?? readings[0];
    return {
      verdict: 'incorrect',
      ...this.diagnose(likeliest),
      read: likeliest.map(({ expr }) => expr),
    };
  }

  /** A reading that cannot be evaluated, such as one that divides by zero, is just not the one meant. */
  private holds(claims: readonly Claim[]): boolean {
    try {
      return this.comparison.holds(claims);
    } catch (error) {
      if (error instanceof FlexureError && error.code === 'invalid') return false;
      throw error;
    }
  }

  private claimsOf(part: Part): Claim[] {
    const faults = part.readings.map((expr) => this.faultIn(expr));
    const usable = part.readings.filter((_, k) => !faults[k]);
    if (!usable.length) throw refuse(faults[0] ?? '');
    const factor = this.factorOf(part, usable[0]);
    return usable.map((expr) => ({ expr, factor }));
  }

  /** Why a reading is not an answer of the kind asked for. */
  private faultIn(expr: Expr): string | undefined {
    const { problem } = this.solution;
    const { question, dimension = PURE, number, result } = this.answer;
    const isCurve = result.kind === 'curve';
    const letters = [...symbolsOf(expr)].filter((name) => !isCurve || name !== 'x');
    const isZero =
      isNumber(expr) && this.comparison.sample({ expr, factor: Scalar.ONE }).value === 0;
    const units = nodesOf(expr).flatMap((node) =>
      node.kind === 'unit' ? [dimensionOfUnit(node.parts)] : [],
    );
    if (!problem.units && !isZero && units.some((unit) => !sameDimension(unit, PURE))) {
      return 'This problem has no units. Answer in its own symbols and numbers.';
    }
    if (question.form === 'numeric' && letters.length)
      return 'This question asks for a number, not a formula.';
    if (question.form === 'symbolic' && !letters.length && !isZero)
      return 'This question asks for a formula, not a number.';
    if (
      problem.units &&
      number &&
      isNumber(expr) &&
      !isZero &&
      !units.length &&
      !sameDimension(dimension, PURE)
    ) {
      return `A number needs its unit. Add “${unitToText(unitOfAnswer(problem, question.quantity, dimension))}”, or any unit that fits.`;
    }
    return undefined;
  }

  private factorOf({ direction, label }: Part, expr: Expr): Scalar {
    const { convention, problem } = this.solution;
    const { question, sign, result } = this.answer;
    const field = fieldOf(question.quantity);
    const isScaled =
      /^\(?E[ *]?I\)?[ *]*[vyθδ]/u.test(label) && (field === 'slope' || field === 'deflection');
    const scale = isScaled ? problem.beam.rigidity.inverse() : Scalar.ONE;
    if (!direction)
      return scale.times(
        convention.usesDelta && field === 'deflection' && /δ|delta/u.test(label) ? -1 : 1,
      );
    const sense = senseOf(question.quantity);
    if (sense !== direction.sense) {
      throw refuse(
        `“${direction.word}” does not describe this. Give it a sign${sense ? `, or say ${SENSE_WORDS[sense].join(' or ')}` : ''}.`,
      );
    }
    if (result.kind !== 'curve' && this.comparison.sample({ expr, factor: Scalar.ONE }).value < 0) {
      throw refuse(
        `A minus sign and “${direction.word}” together could mean either way. Keep just one.`,
      );
    }
    return scale.times(direction.sign * sign);
  }

  /** 5 kN is not 5 m, though both come to 5 in the working units. A formula may end in its unit. */
  private fitsUnit({ expr }: Claim): boolean {
    const { dimension, result } = this.answer;
    if (!dimension || !hasUnit(expr) || result.kind === 'curve') return true;
    const size = expr.kind === 'negation' ? expr.operand : expr;
    const last = isQuantity(size) && !isNumber(expr) ? childrenOf(size).slice(-1) : [];
    const found = [expr, ...last].map((part) => dimensionOfClaim(this.solution.problem, part));
    const isZero = (): boolean => this.comparison.sample({ expr, factor: Scalar.ONE }).value === 0;
    return found.some((own) => (own ? sameDimension(own, dimension) : !isNumber(expr))) || isZero();
  }

  /** True also where it cannot be told, because the numbers in a formula carry hidden units. */
  private hasDimension(expr: Expr): boolean {
    const { problem } = this.solution;
    const { dimension, result } = this.answer;
    const isFormula = [...symbolsOf(expr)].some((name) => name !== 'x');
    const canTell = isFormula
      ? problem.dimensions && !problem.hasQuantities && !problem.implied.size
      : hasUnit(expr) && result.kind !== 'curve';
    const found = dimensionOfClaim(problem, expr);
    return !canTell || !dimension || (!!found && sameDimension(found, dimension));
  }

  private diagnose(claims: readonly Claim[]): Pick<Judgement, 'diagnosis' | 'message'> {
    const { dimension = PURE, result, question } = this.answer;
    const [claim] = claims;
    // This throws if the answer cannot be evaluated at all.
    const { value, truth } = this.comparison.sample(claim);
    const odd = claims.find(({ expr }) => !this.hasDimension(expr));
    if (odd) {
      const found = dimensionOfClaim(this.solution.problem, odd.expr);
      const is = found ? `is ${describeDimension(found)}` : 'adds terms of different dimensions';
      return {
        diagnosis: 'dimension',
        message: `Your answer ${is}, but it should be ${describeDimension(dimension)}. Check its ${isNumber(odd.expr) ? 'unit' : 'powers'}.`,
      };
    }
    const scaledBy = (factor: Scalar): Claim[] =>
      claims.map((c) => ({ ...c, factor: c.factor.times(factor) }));
    if (this.holds(scaledBy(Scalar.ONE.negated()))) {
      const sense = senseOf(question.quantity);
      const rule = sense
        ? ` Here ${SENSE_WORDS[sense][this.answer.sign > 0 ? 0 : 1]} is positive.`
        : '';
      return { diagnosis: 'sign', message: `The size is right, but the sign is not.${rule}` };
    }
    const ratio = value / truth;
    if (isNumber(claim.expr) || this.solution.problem.hasQuantities) {
      const power = (base: number): Scalar =>
        Scalar.integer(base).pow(-Math.round(Math.log(ratio) / Math.log(base)));
      const isScale = ratio > 1e-30 && ratio < 1e30;
      if (isScale && this.holds(scaledBy(power(10)))) {
        return {
          diagnosis: 'unit-scale',
          message:
            'The digits are right, but a power of ten is not. Check each conversion of units.',
        };
      }
      if (isScale && this.holds(scaledBy(power(12)))) {
        return {
          diagnosis: 'unit-scale',
          message: 'You are out by a power of 12. Check where feet meet inches.',
        };
      }
      if (
        fieldOf(question.quantity) === 'slope' &&
        [180 / Math.PI, Math.PI / 180].some((f) => isWithin(ratio, f, DECIMAL_TOLERANCE))
      ) {
        return {
          diagnosis: 'angle-unit',
          message:
            'Degrees and radians have been mixed up. A slope from the formula is in radians.',
        };
      }
    }
    const held =
      claims.length === 1 && result.kind !== 'value' ? this.comparison.partsHeld(claim) : [];
    if (held.includes(true) && result.kind === 'cases') {
      const when = result.cases[held.indexOf(true)].when.map(equationToText).join(' and ');
      return {
        diagnosis: 'one-case',
        message: `That holds only when ${when}. Give a formula for each case, with semicolons between.`,
      };
    }
    if (held.includes(true)) {
      const message =
        'That is right on part of the beam only. Use brackets such as <x-a>^3, or one formula for each segment with semicolons between.';
      return { diagnosis: 'one-segment', message };
    }
    if (isNumber(claim.expr) && result.kind === 'value' && !this.answer.number && value) {
      return {
        message: 'That is not it. The answer depends on the problem’s symbols, so give a formula.',
      };
    }
    return { message: 'That is not it. Check your working, or open the next step.' };
  }
}

/** Marks one typed answer. What a person types can never make this throw. */
export function judge(solution: Solution, answer: Answer, text: string): Judgement {
  try {
    return withBudget(WORK.judging, () => new Judge(solution, answer).judge(text));
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { verdict: 'invalid', message: error.message, column: error.place.column };
  }
}
