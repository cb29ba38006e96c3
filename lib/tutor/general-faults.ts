import { symbolsOf } from '../algebra/expr';
import { Scalar } from '../algebra/scalar';
import { SENSE_WORDS } from '../mechanics/answer';
import { describeDimension, PURE } from '../notation/dimension';
import { isWithin } from './agreement';
import { type Claim, dimensionOfClaim } from './claim';
import type { Clue } from './clues';
import { type Comparison, MARKING } from './compare';
import type { Goal } from './goal';

// Faults that any quantity can have: its dimension, its sign, its units.

function wrongDimension({ problem, dimension = PURE }: Goal, [{ expr }]: readonly Claim[]): Clue {
  const found = dimensionOfClaim(problem, expr);
  const is = found ? `is ${describeDimension(found)}` : 'adds terms of different dimensions';
  const advice = `Check its ${symbolsOf(expr).size ? 'powers' : 'unit'}.`;
  return {
    diagnosis: 'dimension',
    message: `Your answer ${is}, but it should be ${describeDimension(dimension)}. ${advice}`,
  };
}

function wrongScale(
  { problem, sense, sign, hasDelta, unit }: Goal,
  comparison: Comparison,
  claims: readonly Claim[],
): Clue | undefined {
  const holdsTimes = (factor: Scalar): boolean =>
    comparison.holds(claims.map((claim) => ({ ...claim, factor: claim.factor.times(factor) })));
  if (holdsTimes(Scalar.ONE.negated())) {
    const rule = sense ? ` Here ${SENSE_WORDS[sense][sign > 0 ? 0 : 1]} is positive.` : '';
    const delta = hasDelta ? ' That is for v; δ is the other way.' : '';
    return { diagnosis: 'sign', message: `The size is right, but the sign is not.${rule}${delta}` };
  }
  const { value, truth } = comparison.sample(claims[0]);
  const ratio = value / truth;
  if (
    (symbolsOf(claims[0].expr).size && !problem.hasQuantities) ||
    !(ratio > 1e-30 && ratio < 1e30)
  )
    return undefined;
  const isPowerOf = (base: number): boolean =>
    holdsTimes(Scalar.integer(base).pow(-Math.round(Math.log(ratio) / Math.log(base))));
  if (isPowerOf(10))
    return {
      diagnosis: 'unit-scale',
      message: 'The digits are right, but a power of ten is not. Check each conversion of units.',
    };
  if (isPowerOf(12))
    return {
      diagnosis: 'unit-scale',
      message: 'You are out by a power of 12. Check where feet meet inches.',
    };
  const isAngle =
    unit?.[0]?.[0] === 'rad' &&
    [180 / Math.PI, Math.PI / 180].some((factor) => isWithin(ratio, factor, MARKING.tolerance));
  return isAngle
    ? {
        diagnosis: 'angle-unit',
        message: 'Degrees and radians have been mixed up. An angle from a formula is in radians.',
      }
    : undefined;
}

export function generalFault(
  goal: Goal,
  comparison: Comparison,
  { likeliest, isOdd }: { likeliest: readonly Claim[]; isOdd: boolean },
): Clue | undefined {
  return isOdd ? wrongDimension(goal, likeliest) : wrongScale(goal, comparison, likeliest);
}
