import { substitute, substituteOne } from '../algebra/functions';
import { isPolynomialIn } from '../algebra/roots';
import type { Scalar } from '../algebra/scalar';
import type { Order } from './order';

/** Two places on the beam that the given values make one, and the symbol that is given up for it. */
export interface Tie {
  readonly symbol: string;
  readonly value: Scalar;
}

/**
 * A formula worked with both a and L, where they are equal, would hold for no other beam and would
 * differ from method to method. So one is written in terms of the other. The length's symbols are kept.
 */
export function findTies([length, ...others]: readonly Scalar[], order: Order): Tie[] {
  const ties: Tie[] = [];
  const first = new Map<string, Scalar>();
  for (const position of order.given.size ? [length, ...others] : []) {
    const { key } = substitute(position, order.given);
    const gap = applyTies(position.minus(first.get(key) ?? position), ties);
    if (!first.has(key)) first.set(key, position);
    const symbol = [...gap.symbols]
      .sort(
        (a, b) =>
          Number(length.symbols.has(a)) - Number(length.symbols.has(b)) || b.localeCompare(a),
      )
      .find((name) => isPolynomialIn(gap, name) && gap.coefficientsOf(name).length === 2);
    if (!symbol) continue;
    const [rest, coefficient] = gap.coefficientsOf(symbol);
    ties.push({ symbol, value: rest.over(coefficient).negated() });
  }
  return ties;
}

export function applyTies(value: Scalar, ties: readonly Tie[]): Scalar {
  return ties.reduce((result, tie) => substituteOne(result, tie.symbol, tie.value), value);
}
