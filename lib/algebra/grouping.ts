import { shownNumber } from './digits';
import type { Expr } from './expr';

// Where brackets are needed. The printers for people share these rules.

export function isQuantity(expr: Expr): boolean {
  return expr.kind === 'product' && expr.factors.at(-1)?.kind === 'unit';
}

function hasPowerOfTen(expr: Expr): boolean {
  return expr.kind === 'number' && shownNumber(expr).exponent !== undefined;
}

export function needsGroupAsFactor(expr: Expr): boolean {
  return expr.kind === 'sum' || expr.kind === 'negation' || isQuantity(expr);
}

export function needsGroupAsBase(expr: Expr): boolean {
  if (expr.kind === 'number') return hasPowerOfTen(expr);
  return expr.kind !== 'symbol' && expr.kind !== 'pi' && (expr.kind !== 'label' || !!expr.primes);
}

/** Under a minus sign. */
export function needsGroupAsSubtrahend(expr: Expr): boolean {
  return expr.kind === 'sum' || expr.kind === 'negation';
}

/** Such a factor needs a dot before it, or it would run into the one before. */
export function startsWithDigit(expr: Expr): boolean {
  if (expr.kind === 'power') return !needsGroupAsBase(expr.base) && startsWithDigit(expr.base);
  if (expr.kind === 'product') return !isQuantity(expr) && startsWithDigit(expr.factors[0]);
  return expr.kind === 'number' || expr.kind === 'quotient';
}
