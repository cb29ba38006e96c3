import { symbolsOf } from '../algebra/expr';
import { approximate } from '../algebra/numeric';
import { FlexureError } from '../errors';
import type { Answer } from '../mechanics/answer';
import { isBeam } from '../mechanics/beam/solve';
import type { Solution } from '../mechanics/solution';
import { isWithin, NEARLY, ROUGHLY } from './agreement';
import { type Clue, clueFor, rightInPart, shapeOf } from './clues';
import type { Claim } from './claim';
import { Comparison, MARKING } from './compare';
import { generalFault } from './general-faults';
import { goalOf } from './goal';
import { probesFor } from './fingerprint';
import { foremostOutcomes, type Outcome, outcomesOf } from './outcomes';
import { isDecimal } from './rounding';
import { FIXED_SLIPS } from './slips';

export interface Diagnosis extends Clue {
  /** The slip that reproduces the answer, and where in which method it is made. */
  readonly slip?: { readonly id: string; readonly method: string; readonly step: RegExp };
  /** The student's own elastic curve, at even intervals. */
  readonly shape?: readonly number[];
}

/** The ways in which a wrong answer could be meant. */
export interface Readings {
  readonly likeliest: readonly Claim[];
  /** Those whose unit suits the question. */
  readonly fitting: readonly (readonly Claim[])[];
  /** True when the likeliest has the wrong dimension. */
  readonly isOdd: boolean;
}

function matchSlip(
  solution: Solution,
  answer: Answer,
  comparison: Comparison,
  readings: Readings['fitting'],
  all: readonly Outcome[],
): Outcome | undefined {
  const { problem } = solution;
  const probes = probesFor(problem, answer.question.quantity);
  const length = problem.beam && probes[0].has('x') && approximate(problem.beam.length, probes[0]);
  const printOf = (claim: Claim, isSI: boolean): number[] =>
    length && !isSI
      ? probes.map((point) => approximate(point.get('x')!)).map(comparison.curveOf(claim, length))
      : probes.map((point) => comparison.numberAt(claim, point, isSI));
  const printsOf = (claims: readonly Claim[]): number[][][] => {
    try {
      return (problem.units ? [false, true] : [false]).map((isSI) =>
        claims.map((claim) => printOf(claim, isSI)),
      );
    } catch (error) {
      if (error instanceof FlexureError && error.code === 'invalid') return [];
      throw error;
    }
  };
  const candidates = readings.map((claims) => ({ claims, prints: printsOf(claims) }));
  const matches = (outcome: Outcome, tolerance: number): boolean => {
    const size = Math.max(...outcome.fingerprint.map(Math.abs));
    return candidates.some(({ claims, prints }) => {
      const isNear = prints.some((print) =>
        outcome.fingerprint.every((value, k) =>
          print.some((values) => isWithin(values[k], value, tolerance, size)),
        ),
      );
      const result = isNear && outcome.result();
      return (
        result &&
        new Comparison({ problem, result, dimension: answer.dimension }, MARKING).holds(claims)
      );
    });
  };
  // A rounded number may fit several outcomes, and then the closest is the likeliest.
  const outcomes = all.toSorted((a, b) => Number(!!a.trial.isRare) - Number(!!b.trial.isRare));
  const hasRoundedTerms = readings
    .flat()
    .some(({ expr }) => isDecimal(expr) && symbolsOf(expr).size);
  for (const tolerance of [1e-9, 0.002, hasRoundedTerms ? ROUGHLY : NEARLY]) {
    const found = outcomes.find((outcome) => matches(outcome, tolerance));
    if (found) return found;
  }
  return undefined;
}

/** Names the mistake in a wrong answer. A slip is named only if it reproduces that answer. */
export function diagnose(
  solution: Solution,
  answer: Answer,
  comparison: Comparison,
  readings: Readings,
): Diagnosis {
  const { likeliest, fitting, isOdd } = readings;
  // This throws if the answer cannot be evaluated at all, which makes it invalid and not wrong.
  comparison.sample(likeliest[0]);
  const [only] = likeliest.length === 1 ? likeliest : [];
  const shape = only && !isOdd ? shapeOf(solution, answer, comparison, only) : undefined;
  const general = generalFault(goalOf(solution, answer), comparison, readings);
  const inOneCase = only && answer.result.kind === 'cases' && rightInPart(answer, comparison, only);
  if (inOneCase) return inOneCase;
  const among = (find: typeof outcomesOf): Outcome | undefined =>
    matchSlip(solution, answer, comparison, fitting, find(solution, answer));
  // A wrong sign is common, and deriving every slip is slow.
  const outcome = general && !isOdd && !among(foremostOutcomes) ? undefined : among(outcomesOf);
  const outranks =
    outcome &&
    FIXED_SLIPS.some(({ id }) => id === outcome.slip.id) &&
    (isOdd || !outcome.trial.isRare);
  if (outcome && (outranks || !general || isOdd)) {
    const { id, message, step } = outcome.slip;
    const diagnosis = general && !outranks ? general.diagnosis : id;
    return {
      diagnosis,
      message,
      shape,
      slip: {
        id,
        step,
        method:
          outcome.trial.method ??
          ('trials' in outcome.slip && isBeam(solution) ? 'macaulay' : solution.method),
      },
    };
  }
  const clue = general ?? (only && clueFor(solution, answer, comparison, only));
  return {
    ...(clue ?? { message: 'That is not it. Check your working line by line.' }),
    shape,
  };
}
