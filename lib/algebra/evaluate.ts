import { FlexureError } from '../errors';
import { spend } from './budget';
import type { Expr, UnitParts } from './expr';
import { absolute, applyNamed, evidentSign, type SignOf, squareRoot } from './functions';
import { abs, bitLength } from './integers';
import type { Polynomial } from './polynomial';
import { Scalar } from './scalar';

export const MAX_EXPONENT = 100;
export const MAX_DIGITS = 300;

export interface Meaning {
  /** Values that stand in for symbols. */
  readonly values?: ReadonlyMap<string, Scalar>;
  readonly unit?: (parts: UnitParts) => Scalar;
  /** Decides whether a bracket is open, and what √(a²) is. */
  readonly signOf?: SignOf;
}

/** The exact value of a display tree. Trees are only ever walked, never run. */
export function toScalar(expr: Expr, meaning: Meaning = {}): Scalar {
  const value = (child: Expr): Scalar => toScalar(child, meaning);
  const signOf = meaning.signOf ?? evidentSign;
  switch (expr.kind) {
    case 'number':
      return Scalar.decimal(expr.digits);
    case 'symbol':
      return meaning.values?.get(expr.name) ?? Scalar.symbol(expr.name);
    case 'pi':
      return Scalar.PI;
    case 'sum':
      return Scalar.sum(expr.terms.map(value));
    case 'negation':
      return value(expr.operand).negated();
    case 'product':
      return expr.factors.reduce((total, factor) => total.times(value(factor)), Scalar.ONE);
    case 'quotient':
      return value(expr.top).over(value(expr.bottom));
    case 'power':
      return raise(value(expr.base), value(expr.exponent), signOf);
    case 'call':
      if (expr.name === 'sqrt') return squareRoot(value(expr.argument), signOf);
      if (expr.name === 'abs') return absolute(value(expr.argument), signOf);
      return applyNamed(expr.name, value(expr.argument));
    case 'bracket': {
      // An impulse is zero everywhere but at its origin.
      if (expr.power < 0) return Scalar.ZERO;
      const argument = value(expr.argument);
      const sign = signOf(argument);
      if (sign === undefined) {
        throw new FlexureError('invalid', 'Nothing decides whether this bracket is open or shut.');
      }
      return sign < 0 ? Scalar.ZERO : raise(argument, Scalar.integer(expr.power), signOf);
    }
    case 'unit':
      if (!meaning.unit) throw new Error('A unit was evaluated with no system of units.');
      return meaning.unit(expr.parts);
    case 'integral':
    case 'label':
      throw new Error(`The ${expr.kind} is only for show, and has no value.`);
  }
}

/** Whether a number or an exponent in `a` would pass its limit in this power of it. */
function outgrows(a: Polynomial, power: number): boolean {
  if (typeof a === 'bigint')
    return abs(a) > 15n && (bitLength(a) - 4) * power * Math.log10(2) > MAX_DIGITS;
  spend(a.coefficients.length);
  const degree = a.coefficients.length - 1;
  return degree * power > MAX_EXPONENT || a.coefficients.some((c) => outgrows(c, power));
}

function raise(base: Scalar, exponent: Scalar, signOf: SignOf): Scalar {
  const [top, bottom] = exponent.ratio ?? [];
  if (top === undefined || bottom === undefined || bottom > 4n) {
    throw new FlexureError(
      'invalid',
      'A power must be a whole number, or a number of halves, thirds or quarters.',
    );
  }
  const size = Math.abs(Number(top));
  if (size > MAX_EXPONENT || outgrows(base.top, size) || outgrows(base.bottom, size)) {
    throw new FlexureError(
      'too-large',
      `This power is too large. Exponents go up to ${MAX_EXPONENT}, and numbers to ${MAX_DIGITS} digits.`,
    );
  }
  let root = base;
  if (bottom === 3n) root = applyNamed('cbrt', base);
  else for (let index = bottom; index > 1n; index /= 2n) root = squareRoot(root, signOf);
  return root.pow(Number(top));
}
