import DecimalBase from 'decimal.js';
import type { Atom, Fraction, FunctionName } from './atom';
import { spend } from './budget';
import type { Estimate } from './in-doubles';
import type { Polynomial } from './polynomial';
import { rationalValue } from './rational';
import { Scalar } from './scalar';

export const Decimal = DecimalBase.clone({ precision: 70 });
export type Decimal = DecimalBase;

/** A constant value for each symbol. */
export type Point = ReadonlyMap<string, Scalar>;

const NO_SYMBOLS: Point = new Map();
/** A sum this much smaller than its terms is zero: approximate roots carry about 50 digits. */
const VANISHING = 1e-42;
/** Doubles are trusted until cancellation has eaten three digits. */
const TRUSTED = 1e-3;
const DECIMAL_COST = 30;
const PI = Decimal.acos(-1);

const isTrusted = ({ value, size }: Estimate): boolean =>
  size < Infinity && Math.abs(value) >= size * TRUSTED;

function valueOfSymbol(name: string, point: Point): Scalar {
  const value = point.get(name);
  if (!value) throw new Error(`The symbol ${name} has no value.`);
  return value;
}

/** Remembers the value of each atom at each point. */
function cachedByPoint<T>(compute: (atom: Atom, point: Point) => T): typeof compute {
  const caches = new WeakMap<Point, Map<string, T>>();
  let last: { point: Point; cache: Map<string, T> } | undefined;
  return (atom, point) => {
    if (point === NO_SYMBOLS) return compute(atom, point);
    if (last?.point !== point) {
      if (!caches.has(point)) caches.set(point, new Map());
      last = { point, cache: caches.get(point)! };
    }
    const { cache } = last;
    let value = cache.get(atom.key);
    if (value === undefined) cache.set(atom.key, (value = compute(atom, point)));
    return value;
  };
}

const roughAtom = cachedByPoint((atom, point): number => {
  if (atom.kind === 'pi') return Math.PI;
  if (atom.kind === 'call') {
    const argument = approximate(atom.argument, point);
    const value = Math[atom.name](argument);
    if (Math.abs(value) > TRUSTED * Math.max(1, Math.abs(argument))) return value;
  }
  if (atom.kind !== 'root') return preciseAtom(atom, point).toNumber();
  return Math.sqrt(approximate({ top: atom.radicand, bottom: 1n }, point));
});

const preciseAtom = cachedByPoint((atom, point): Decimal => {
  switch (atom.kind) {
    case 'symbol':
      return precise(valueOfSymbol(atom.key, point));
    case 'pi':
      return PI;
    case 'root':
      spend(DECIMAL_COST * 20);
      return precisePolynomial(atom.radicand, point).sqrt();
    case 'call':
      return applyFunction(atom.name, precise(atom.argument, point));
    case 'approximation':
      return precise(atom.value);
  }
});

function applyFunction(name: FunctionName, argument: Decimal): Decimal {
  spend(DECIMAL_COST * 500);
  // The library holds π to about a thousand digits, and throws where it would need more.
  const isTooWide = name !== 'cbrt' && Math.abs(argument.e) > 100;
  return isTooWide ? new Decimal(Math[name](argument.toNumber())) : argument[name]();
}

function estimate(a: Polynomial, point: Point): Estimate {
  if (typeof a === 'bigint') {
    const value = Number(a);
    return { value, size: Math.abs(value) };
  }
  spend(1);
  const x =
    a.atom.kind === 'symbol'
      ? approximate(valueOfSymbol(a.atom.key, point))
      : roughAtom(a.atom, point);
  let value = 0;
  let size = 0;
  for (let k = a.coefficients.length - 1; k >= 0; k--) {
    const coefficient = a.coefficients[k];
    value *= x;
    size *= Math.abs(x);
    if (typeof coefficient === 'bigint') {
      const term = Number(coefficient);
      value += term;
      size += Math.abs(term);
    } else {
      const term = estimate(coefficient, point);
      value += term.value;
      size += term.size;
    }
  }
  return { value, size };
}

function precisePolynomial(a: Polynomial, point: Point): Decimal {
  if (typeof a === 'bigint') return new Decimal(a.toString());
  const x = preciseAtom(a.atom, point);
  return a.coefficients.reduceRight<Decimal>((sum, coefficient) => {
    spend(DECIMAL_COST);
    const raised = sum.times(x);
    if (coefficient === 0n) return raised;
    const total = raised.plus(precisePolynomial(coefficient, point));
    return total.abs().lt(raised.abs().times(VANISHING)) ? new Decimal(0) : total;
  }, new Decimal(0));
}

/** The value to some forty digits at least; NaN where it is not real. */
export function precise(value: Fraction, point: Point = NO_SYMBOLS): Decimal {
  return precisePolynomial(value.top, point).div(precisePolynomial(value.bottom, point));
}

function findNumber(value: Fraction, point: Point): number {
  const top = estimate(value.top, point);
  const bottom = estimate(value.bottom, point);
  if (Number.isNaN(top.size + bottom.size)) return NaN;
  return isTrusted(top) && isTrusted(bottom)
    ? top.value / bottom.value
    : (rationalValue(value, point) ?? precise(value, point).toNumber());
}

/** The value to about twelve digits whatever cancels, and exactly 0 where it vanishes. */
export function approximate(value: Fraction, point: Point = NO_SYMBOLS): number {
  if (!(value instanceof Scalar)) return findNumber(value, point);
  // The same origins and coefficients are asked for many times over.
  if (value.lastPoint !== point && value.lastPoint !== NO_SYMBOLS) {
    value.lastNumber = findNumber(value, point);
    value.lastPoint = value.ratio ? NO_SYMBOLS : point;
  }
  return value.lastNumber!;
}

export function fromNumber(value: number, digits = 15): Scalar {
  return Scalar.decimal(value.toExponential(digits - 1));
}
