import { FlexureError } from '../errors';
import { type Atom, type Fraction, PI_ATOM, symbolAtom } from './atom';
import { gcd } from './gcd';
import { integerGcd } from './integers';
import * as poly from './polynomial';
import type { Nested, Polynomial } from './polynomial';
import { symbolsAmong } from './symbol-sets';

type Operand = Scalar | number;

const POWERS_OF_TEN = Array.from({ length: 40 }, (_, k) => 10n ** BigInt(k));
const tenTo = (power: number): bigint => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

/**
 * An exact value: a quotient of polynomials in lowest terms, with no square root below the line and
 * none squared above it. The form is canonical, so equality is a comparison of structure.
 */
export class Scalar implements Fraction {
  static readonly ZERO = new Scalar(0n, 1n);
  static readonly ONE = new Scalar(1n, 1n);
  static readonly PI = Scalar.atom(PI_ATOM);

  /** For `approximate` alone: the last number that it gave, and where. */
  lastNumber?: number;
  lastPoint?: object;
  private cachedKey?: string;
  private cachedAtoms?: readonly Atom[];
  private cachedSymbols?: ReadonlySet<string>;

  private constructor(
    readonly top: Polynomial,
    readonly bottom: Polynomial,
  ) {}

  static integer(n: number | bigint): Scalar {
    return new Scalar(BigInt(n), 1n);
  }

  static symbol(name: string): Scalar {
    return Scalar.atom(symbolAtom(name));
  }

  static atom(atom: Atom): Scalar {
    return new Scalar(poly.atomPower(atom), 1n);
  }

  /** Reads `2.5` or `3.33e7` exactly. */
  static decimal(text: string): Scalar {
    const mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    const end = mark < 0 ? text.length : mark;
    const point = text.indexOf('.');
    const digits = BigInt(
      point < 0 ? text.slice(0, end) : text.slice(0, point) + text.slice(point + 1, end),
    );
    const shift = Number(text.slice(end + 1)) - (point < 0 ? 0 : end - point - 1);
    if (shift >= 0) return new Scalar(digits * tenTo(shift), 1n);
    const scale = tenTo(-shift);
    // Only twos and fives can cancel. Unless there are many, the last digits show them all.
    const tail = tenTo(Math.min(-shift, 8));
    const common = integerGcd(digits % tail, tail);
    return common % 2n ** 8n && common % 5n ** 8n
      ? new Scalar(digits / common, scale / common)
      : Scalar.of(digits, scale);
  }

  static of(numerator: Polynomial, denominator: Polynomial = 1n): Scalar {
    let top = reduceRoots(numerator);
    if (denominator === 1n) return new Scalar(top, 1n);
    let bottom = reduceRoots(denominator);
    while (hasRoot(bottom)) {
      const other = conjugate(bottom);
      top = reduceRoots(poly.multiply(top, other));
      bottom = reduceRoots(poly.multiply(bottom, other));
    }
    if (bottom === 0n) throw new FlexureError('invalid', 'This divides by zero.');
    const common = gcd(top, bottom);
    const divisor = poly.leadingInteger(bottom) < 0n ? poly.negate(common) : common;
    return new Scalar(poly.divideExactly(top, divisor), poly.divideExactly(bottom, divisor));
  }

  static sum(terms: readonly Scalar[]): Scalar {
    return terms.reduce((total, term) => total.plus(term), Scalar.ZERO);
  }

  plus(operand: Operand): Scalar {
    const other = lift(operand);
    if (this.isZero) return other;
    if (other.isZero) return this;
    // Only the shared part of the denominators can cancel, which keeps the second gcd small.
    const shared = gcd(this.bottom, other.bottom);
    const mine = poly.divideExactly(this.bottom, shared);
    const theirs = poly.divideExactly(other.bottom, shared);
    const top = poly.add(poly.multiply(this.top, theirs), poly.multiply(other.top, mine));
    if (top === 0n) return Scalar.ZERO;
    const common = gcd(top, shared);
    return new Scalar(
      poly.divideExactly(top, common),
      poly.multiply(mine, poly.divideExactly(other.bottom, common)),
    );
  }

  minus(operand: Operand): Scalar {
    return this.plus(lift(operand).negated());
  }

  negated(): Scalar {
    return new Scalar(poly.negate(this.top), this.bottom);
  }

  times(operand: Operand): Scalar {
    if (operand === 1 || operand === -1) return operand > 0 ? this : this.negated();
    const other = lift(operand);
    if (this.isZero || other.isOne) return this;
    if (other.isZero || this.isOne) return other;
    if (hasRoot(this.top) && hasRoot(other.top)) {
      return Scalar.of(
        poly.multiply(this.top, other.top),
        poly.multiply(this.bottom, other.bottom),
      );
    }
    const first = gcd(this.top, other.bottom);
    const second = gcd(other.top, this.bottom);
    const divide = poly.divideExactly;
    return new Scalar(
      poly.multiply(divide(this.top, first), divide(other.top, second)),
      poly.multiply(divide(this.bottom, second), divide(other.bottom, first)),
    );
  }

  over(operand: Operand): Scalar {
    return operand === 1 || operand === -1
      ? this.times(operand)
      : this.times(lift(operand).inverse());
  }

  inverse(): Scalar {
    if (this.isZero || hasRoot(this.top)) return Scalar.of(this.bottom, this.top);
    return poly.leadingInteger(this.top) < 0n
      ? new Scalar(poly.negate(this.bottom), poly.negate(this.top))
      : new Scalar(this.bottom, this.top);
  }

  pow(exponent: number): Scalar {
    if (exponent === 0 || exponent === 1) return exponent ? this : Scalar.ONE;
    if (exponent < 0) return this.inverse().pow(-exponent);
    const [top, bottom] = [poly.power(this.top, exponent), poly.power(this.bottom, exponent)];
    return hasRoot(top) ? Scalar.of(top, bottom) : new Scalar(top, bottom);
  }

  equals(other: Scalar): boolean {
    return poly.equal(this.top, other.top) && poly.equal(this.bottom, other.bottom);
  }

  get numerator(): Scalar {
    return new Scalar(this.top, 1n);
  }

  get isZero(): boolean {
    return this.top === 0n;
  }

  get isOne(): boolean {
    return this.top === 1n && this.bottom === 1n;
  }

  /** Numerator and denominator, when this is a ratio of two integers. */
  get ratio(): readonly [bigint, bigint] | undefined {
    const { top, bottom } = this;
    return typeof top === 'bigint' && typeof bottom === 'bigint' ? [top, bottom] : undefined;
  }

  /** True for a single product such as −5wL⁴/384EI. */
  get isMonomial(): boolean {
    return poly.termCount(this.top) <= 1 && poly.termCount(this.bottom) === 1;
  }

  get key(): string {
    return (this.cachedKey ??= `${poly.keyOf(this.top)}/${poly.keyOf(this.bottom)}`);
  }

  /** Every atom, those inside roots and functions included. */
  get atoms(): readonly Atom[] {
    if (this.cachedAtoms) return this.cachedAtoms;
    const found: Atom[] = [];
    gather(this.top, found);
    gather(this.bottom, found);
    for (const atom of found) {
      if (atom.kind === 'root') gather(atom.radicand, found);
      if (atom.kind !== 'call') continue;
      gather(atom.argument.top, found);
      gather(atom.argument.bottom, found);
    }
    // An array that was pushed to keeps room for sixteen more.
    return (this.cachedAtoms = found.slice());
  }

  get symbols(): ReadonlySet<string> {
    return (this.cachedSymbols ??= symbolsAmong(this.atoms));
  }

  get isConstant(): boolean {
    return this.symbols.size === 0;
  }

  /** False when this rests on a root that was found numerically. */
  get isExact(): boolean {
    return this.atoms.every((atom) => atom.kind !== 'approximation');
  }

  /** The coefficients of name⁰, name¹, ..., for a symbol that stands only in the numerator. */
  coefficientsOf(name: string): Scalar[] {
    if (!this.symbols.has(name)) return [this];
    return poly.coefficientsIn(this.top, symbolAtom(name)).map((c) => Scalar.of(c, this.bottom));
  }
}

/** A value has so few atoms that a list is quicker than a map. */
function gather(a: Polynomial, found: Atom[]): void {
  if (typeof a === 'bigint') return;
  let k = 0;
  while (k < found.length && found[k].key !== a.atom.key) k++;
  found[k] = a.atom;
  for (const coefficient of a.coefficients) gather(coefficient, found);
}

function lift(operand: Operand): Scalar {
  return typeof operand === 'number' ? Scalar.integer(operand) : operand;
}

/** Roots outrank all other atoms, so the outer atom tells. */
export function hasRoot(a: Polynomial): a is Nested {
  return typeof a !== 'bigint' && a.atom.kind === 'root';
}

/** p + q√r becomes p − q√r. */
export function conjugate({ atom, coefficients }: Nested): Polynomial {
  return { atom, coefficients: [coefficients[0], poly.negate(coefficients[1])] };
}

function reduceRoots(a: Polynomial): Polynomial {
  if (typeof a === 'bigint' || a.atom.kind !== 'root') return a;
  const folded = [...a.coefficients];
  for (let k = folded.length - 1; k >= 2; k--) {
    folded[k - 2] = poly.add(folded[k - 2], poly.multiply(folded[k], a.atom.radicand));
  }
  return poly.nest(a.atom, folded.slice(0, 2).map(reduceRoots));
}
