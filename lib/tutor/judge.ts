import { withBudget } from '../algebra/budget';
import { childrenOf, type Expr, nodesOf, replaceSymbols, symbolsOf } from '../algebra/expr';
import { isQuantity } from '../algebra/grouping';
import { unitToText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import { FlexureError } from '../errors';
import { type Answer, SENSE_WORDS } from '../mechanics/answer';
import type { Solution } from '../mechanics/solution';
import { PURE, sameDimension } from '../notation/dimension';
import { dimensionOfUnit } from '../notation/units';
import { Vocabulary } from '../notation/vocabulary';
import { WORK } from '../problem/limits';
import { type Claim, dimensionOfClaim, hasUnit, vocabularyOf } from './claim';
import { Comparison, markingOf } from './compare';
import { type Diagnosis, diagnose, type Readings } from './diagnose';
import { type Goal, goalOf } from './goal';
import { judgeOption } from './options';
import { type Part, readResponse } from './response';

export interface Judgement extends Diagnosis {
  /** `invalid` means that it could not be read, and never costs an attempt. */
  readonly verdict: 'correct' | 'incorrect' | 'invalid';
  /** From 1: where in the answer the fault is. */
  readonly column?: number;
  /** How the answer was read. */
  readonly read?: readonly Expr[];
  readonly direction?: string;
}

const directionOf = (parts: readonly Part[]): string | undefined =>
  parts.length === 1 ? parts[0].direction?.word : undefined;

const refuse = (message: string): FlexureError => new FlexureError('invalid', message);
const isNumber = (expr: Expr): boolean => !symbolsOf(expr).size;

/** Says what is wrong with an answer that has been read, and is not right. */
export type Explain = (comparison: Comparison, readings: Readings) => Diagnosis;

function partsOf({ problem, known }: Goal, text: string): Part[] {
  const own = vocabularyOf(problem);
  return readResponse(text, known ? new Vocabulary([...own.symbols, ...known.keys()]) : own);
}

class Judge {
  private readonly comparison: Comparison;

  constructor(
    private readonly goal: Goal,
    private readonly explain: Explain,
  ) {
    this.comparison = new Comparison(goal, markingOf(goal.problem));
  }

  judge(text: string): Judgement {
    const parts = partsOf(this.goal, text);
    const { kind } = this.goal.result;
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
      (claims) => claims.every((claim) => this.fitsUnit(claim)) && this.comparison.holds(claims),
    );
    if (right) {
      const slipped =
        parts.length > 1
          ? undefined
          : parts[0].earlier
              .map((side) => judgeGoal(this.goal, side, this.explain))
              .find(({ verdict }) => verdict === 'incorrect');
      if (slipped)
        return {
          ...slipped,
          message: `The last value is right, but what stands before it is not. ${slipped.message}`,
        };
      return {
        verdict: 'correct',
        message: 'That is right.',
        read: right.map(({ typed, expr }) => typed ?? expr),
        direction: directionOf(parts),
      };
    }
    const likeliest =
      readings.find((claims) => claims.every(({ expr }) => this.hasDimension(expr))) ?? readings[0];
    const candidates = [likeliest, ...readings.filter((claims) => claims !== likeliest)];
    const isOdd = likeliest.some(({ expr }) => !this.hasDimension(expr));
    const fitting = candidates.filter((claims) =>
      claims.every((claim) => !isNumber(claim.expr) || this.fitsUnit(claim)),
    );
    const found = this.explain(this.comparison, {
      likeliest,
      fitting,
      isOdd,
    });
    return {
      verdict: 'incorrect',
      ...found,
      read: likeliest.map(({ typed, expr }) => typed ?? expr),
      direction: directionOf(parts),
    };
  }

  private claimsOf(part: Part): Claim[] {
    const { known, problem } = this.goal;
    const putIn = (name: string): Expr | undefined => {
      const value = known?.get(name);
      return value && problem.typesetter.factored(value);
    };
    const readings = part.readings.map((typed) => ({
      typed,
      expr: known ? replaceSymbols(typed, putIn) : typed,
    }));
    const faults = readings.map(({ expr }) => this.faultIn(expr));
    const usable = readings.filter((_, k) => !faults[k]);
    if (!usable.length) throw refuse(faults[0] ?? '');
    const factor = this.factorOf(part, usable[0].expr);
    return usable.map((reading) => ({ ...reading, factor, range: part.range }));
  }

  /** Why a reading is not an answer of the kind asked for. */
  private faultIn(expr: Expr): string | undefined {
    const { problem, form, dimension = PURE, unit, result } = this.goal;
    const isCurve = result.kind === 'curve';
    const letters = [...symbolsOf(expr)].filter((name) => !isCurve || name !== 'x');
    const isZero =
      isNumber(expr) && this.comparison.sample({ expr, factor: Scalar.ONE }).value === 0;
    const units = nodesOf(expr).flatMap((node) =>
      node.kind === 'unit' ? [dimensionOfUnit(node.parts)] : [],
    );
    if (!problem.units && !isZero && units.some((own) => !sameDimension(own, PURE))) {
      return 'This problem has no units. Answer in its own symbols and numbers.';
    }
    if (form === 'numeric' && letters.length)
      return 'This question asks for a number, not a formula.';
    if (form === 'symbolic' && !letters.length && !isZero)
      return 'This question asks for a formula, not a number.';
    if (
      problem.units &&
      unit &&
      isNumber(expr) &&
      !isZero &&
      !units.length &&
      !sameDimension(dimension, PURE)
    ) {
      return `A number needs its unit. Add “${unitToText(unit)}”, or any unit that fits.`;
    }
    return undefined;
  }

  private factorOf({ direction, label }: Part, expr: Expr): Scalar {
    const { sign, sense, result, rigidity, hasDelta } = this.goal;
    const isScaled = /^\(?E[ *]?I\)?[ *]*[vyθδ]/u.test(label);
    const scale = isScaled && rigidity ? rigidity.inverse() : Scalar.ONE;
    if (!direction) return scale.times(hasDelta && /δ|delta/u.test(label) ? -1 : 1);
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
    const { problem, dimension, result } = this.goal;
    if (!dimension || !hasUnit(expr) || result.kind === 'curve') return true;
    const size = expr.kind === 'negation' ? expr.operand : expr;
    const last = isQuantity(size) && !isNumber(expr) ? childrenOf(size).slice(-1) : [];
    const found = [expr, ...last].map((part) => dimensionOfClaim(problem, part));
    const isZero = (): boolean => this.comparison.sample({ expr, factor: Scalar.ONE }).value === 0;
    return found.some((own) => (own ? sameDimension(own, dimension) : !isNumber(expr))) || isZero();
  }

  /** True also where it cannot be told, because the numbers in a formula carry hidden units. */
  private hasDimension(expr: Expr): boolean {
    const { problem, dimension, result } = this.goal;
    const isFormula = [...symbolsOf(expr)].some((name) => name !== 'x');
    const canTell = isFormula
      ? problem.dimensions && !problem.hasQuantities && !problem.implied.size
      : hasUnit(expr) && result.kind !== 'curve';
    const found = dimensionOfClaim(problem, expr);
    return !canTell || !dimension || (!!found && sameDimension(found, dimension));
  }
}

/** How an answer would be read, or why it cannot be. It says nothing of whether it is right. */
export interface Preview {
  readonly read?: readonly Expr[];
  readonly direction?: string;
  readonly fault?: string;
}

export function preview(goal: Goal, text: string): Preview {
  const { problem, dimension } = goal;
  if (goal.options) return {};
  try {
    const fits = (expr: Expr): boolean => {
      const found = dimensionOfClaim(problem, expr);
      return !!found && !!dimension && sameDimension(found, dimension);
    };
    const parts = withBudget(WORK.reading, () => partsOf(goal, text));
    return {
      read: parts.map(({ readings }) => readings.find(fits) ?? readings[0]),
      direction: directionOf(parts),
    };
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { fault: error.message };
  }
}

/** What a person types can never make this throw. */
export function judgeGoal(goal: Goal, text: string, explain: Explain): Judgement {
  if (goal.options) return judgeOption(goal, goal.options, text);
  try {
    return withBudget(WORK.judging, () => new Judge(goal, explain).judge(text));
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { verdict: 'invalid', message: error.message, column: error.place.column };
  }
}

/** Marks one typed answer to a question. */
export function judge(solution: Solution, answer: Answer, text: string): Judgement {
  return judgeGoal(goalOf(solution, answer), text, (comparison, readings) =>
    diagnose(solution, answer, comparison, readings),
  );
}
