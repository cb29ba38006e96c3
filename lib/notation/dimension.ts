import type { Expr, UnitParts } from '../algebra/expr';
import { toScalar } from '../algebra/evaluate';
import { approximate } from '../algebra/numeric';

/** Powers of force and length. An angle has neither. */
export interface Dimension {
  readonly force: number;
  readonly length: number;
}

export const PURE: Dimension = { force: 0, length: 0 };
export const LENGTH: Dimension = { force: 0, length: 1 };
export const FORCE: Dimension = { force: 1, length: 0 };
export const MOMENT: Dimension = { force: 1, length: 1 };
export const INTENSITY: Dimension = { force: 1, length: -1 };
export const STRESS: Dimension = { force: 1, length: -2 };
export const RIGIDITY: Dimension = { force: 1, length: 2 };
export const SECOND_MOMENT: Dimension = { force: 0, length: 4 };

const NAMES: readonly (readonly [Dimension, string])[] = [
  [PURE, 'a pure number'],
  [LENGTH, 'a length'],
  [FORCE, 'a force'],
  [MOMENT, 'a moment'],
  [INTENSITY, 'a force per length'],
  [STRESS, 'a stress'],
  [RIGIDITY, 'a flexural rigidity (force × length²)'],
  [SECOND_MOMENT, 'a second moment of area (length⁴)'],
  [{ force: 0, length: 2 }, 'an area'],
];

/** The dimension of a · bⁿ. */
export function combine(a: Dimension, b: Dimension, exponent = 1): Dimension {
  return { force: a.force + b.force * exponent, length: a.length + b.length * exponent };
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return Math.abs(a.force - b.force) + Math.abs(a.length - b.length) < 1e-9;
}

export function describeDimension(dimension: Dimension): string {
  const named = NAMES.find(([known]) => sameDimension(known, dimension));
  if (named) return named[1];
  return Object.entries(dimension)
    .filter(([, exponent]) => exponent)
    .map(([name, exponent]) => (exponent === 1 ? name : `${name}^${+exponent.toFixed(2)}`))
    .join(' × ');
}

export interface Dimensions {
  readonly ofSymbol: (name: string) => Dimension | undefined;
  readonly ofUnit: (parts: UnitParts) => Dimension;
}

export function exponentOf(exponent: Expr): number {
  const value = toScalar(exponent, { unit: () => toScalar({ kind: 'pi' }) });
  return value.ratio ? approximate(value) : NaN;
}

export function isZero(expr: Expr): boolean {
  return expr.kind === 'number' && Number(expr.digits) === 0;
}

/** Undefined where a symbol has no dimension, or unlike things are added. */
export function dimensionOf(expr: Expr, known: Dimensions): Dimension | undefined {
  const of = (child: Expr): Dimension | undefined => dimensionOf(child, known);
  const times = (a: Dimension | undefined, b: Expr, n: number): Dimension | undefined => {
    const other = a && of(b);
    return other && combine(a, other, n);
  };
  switch (expr.kind) {
    case 'number':
    case 'pi':
      return PURE;
    case 'symbol':
      return known.ofSymbol(expr.name);
    case 'unit':
      return known.ofUnit(expr.parts);
    case 'negation':
      return of(expr.operand);
    case 'sum': {
      const [first, ...rest] = expr.terms.filter((term) => !isZero(term)).map(of);
      return first && rest.every((other) => other && sameDimension(first, other))
        ? first
        : undefined;
    }
    case 'product':
      return expr.factors.reduce<Dimension | undefined>((total, f) => times(total, f, 1), PURE);
    case 'quotient':
      return times(of(expr.top), expr.bottom, -1);
    case 'power':
      return times(PURE, expr.base, exponentOf(expr.exponent));
    case 'bracket':
      return times(PURE, expr.argument, expr.power);
    case 'call':
      return times(PURE, expr.argument, POWER_OF_CALL[expr.name] ?? 0);
    case 'integral':
    case 'label':
      return undefined;
  }
}

/** The functions that act as powers. The others take and give pure numbers. */
export const POWER_OF_CALL: Readonly<Record<string, number | undefined>> = {
  sqrt: 1 / 2,
  cbrt: 1 / 3,
  abs: 1,
};
