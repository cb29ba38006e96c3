import { FlexureError } from '../errors';
import type { Atom, FunctionName } from './atom';
import { factorise, takeOutMonomial } from './factor';
import { abs, integerRoot, splitSquare } from './integers';
import { approximate } from './numeric';
import * as poly from './polynomial';
import type { Polynomial } from './polynomial';
import { Scalar } from './scalar';

/** The sign of a value wherever the problem's symbols may lie, or undefined if it varies. */
export type SignOf = (value: Scalar) => number | undefined;

/** What follows from the symbols being positive, and nothing else. */
export const evidentSign: SignOf = (value) => {
  if (value.isConstant) return Math.sign(approximate(value));
  if (value.atoms.some((atom) => atom.kind === 'call' || atom.kind === 'approximation')) return;
  const [top, bottom] = [value.top, value.bottom].map((part) => {
    const signs = new Set(poly.monomialsOf(part).map((term) => (term.coefficient < 0n ? -1 : 1)));
    return signs.size === 1 ? [...signs][0] : undefined;
  });
  return top && bottom && top * bottom;
};

function rootAtom(radicand: Polynomial): Scalar {
  const rank = 1 + (typeof radicand === 'bigint' ? 0 : radicand.atom.rank);
  return Scalar.atom({ kind: 'root', key: `#sqrt(${poly.keyOf(radicand)})`, rank, radicand });
}

/** Squares come out, and primes and symbols get a root each, so that √8 and 2√2 are one value. */
export function squareRoot(value: Scalar, signOf: SignOf = evidentSign): Scalar {
  if (value.isZero) return value;
  if (evidentSign(value) === -1) {
    throw new FlexureError('invalid', 'This takes the square root of something negative.');
  }
  const bottom = Scalar.of(value.bottom);
  const whole = poly.multiply(value.top, value.bottom);
  const { coefficient, powers, factors } = factorise(whole);
  const { outside, inside } = splitSquare(abs(coefficient));
  let result = inside.reduce((r, n) => r.times(rootAtom(n)), Scalar.integer(outside));
  let radicand: Polynomial = coefficient < 0n ? -1n : 1n;

  const atoms = powers.map(([atom, exponent]) => ({ base: poly.atomPower(atom), exponent }));
  for (const { base, exponent } of [...atoms, ...factors]) {
    const scalar = Scalar.of(base);
    if (exponent > 1) result = result.times(absolute(scalar, signOf).pow(exponent >> 1));
    if (exponent % 2 === 0) continue;
    if (scalar.isMonomial && evidentSign(scalar) === 1) result = result.times(rootAtom(base));
    else radicand = poly.multiply(radicand, base);
  }
  if (radicand !== 1n) result = result.times(rootAtom(Scalar.of(radicand).top));
  return result.over(absolute(bottom, signOf));
}

export function absolute(value: Scalar, signOf: SignOf = evidentSign): Scalar {
  const sign = evidentSign(value) ?? signOf(value);
  if (sign !== undefined) return sign < 0 ? value.negated() : value;
  return rootAtom(value.times(Scalar.of(value.bottom)).pow(2).top).over(
    absolute(Scalar.of(value.bottom), signOf),
  );
}

function opaque(name: FunctionName, argument: Scalar): Scalar {
  const atom: Atom = { kind: 'call', key: `#${name}(${argument.key})`, rank: 0, name, argument };
  return Scalar.atom(atom);
}

function cubeRoot(value: Scalar): Scalar {
  if (value.isZero) return value;
  const [top, bottom] = [value.top, value.bottom].map((part) => {
    const { coefficient, powers } = takeOutMonomial(part);
    const root = integerRoot(abs(coefficient), 3n);
    const whole = root ** 3n === abs(coefficient) ? root : 1n;
    return poly.fromMonomial({
      coefficient: coefficient < 0n ? -whole : whole,
      powers: powers.map(([atom, k]) => [atom, Math.floor(k / 3)]),
    });
  });
  const outside = Scalar.of(top, bottom);
  const rest = value.over(outside.pow(3));
  return rest.isOne ? outside : outside.times(opaque('cbrt', rest));
}

/** Four times the square of the sine, by twelfths of π, for the angles that everyone knows. */
const KNOWN_SINES: Readonly<Record<number, number>> = { 0: 0, 2: 1, 3: 2, 4: 3, 6: 4 };

function knownSine(angle: Scalar): Scalar | undefined {
  const [twelfths, bottom] = angle.over(Scalar.PI).times(12).ratio ?? [];
  if (twelfths === undefined || bottom !== 1n) return undefined;
  const turn = Number(((twelfths % 24n) + 24n) % 24n);
  const square = KNOWN_SINES[Math.min(turn % 12, 12 - (turn % 12))];
  if (square === undefined) return undefined;
  return squareRoot(Scalar.integer(square)).over(turn < 12 ? 2 : -2);
}

export function applyNamed(name: FunctionName, argument: Scalar): Scalar {
  if (name === 'cbrt') return cubeRoot(argument);
  if (name === 'atan') return argument.isZero ? argument : opaque(name, argument);
  const angle = name === 'sin' ? argument : argument.plus(Scalar.PI.over(2));
  return knownSine(angle) ?? opaque(name, argument);
}

/** The powers of symbols that divide every term above the line, over those below it. */
export function symbolicScale({ top, bottom }: Scalar): Scalar {
  const [above, below] = [top, bottom].map((part) => {
    const powers = takeOutMonomial(part).powers.filter(([atom]) => atom.kind === 'symbol');
    return poly.fromMonomial({ coefficient: 1n, powers });
  });
  return Scalar.of(above, below);
}

function holdsAny({ atoms }: Scalar, values: ReadonlyMap<string, Scalar>): boolean {
  for (const { kind, key } of atoms) if (kind === 'symbol' && values.has(key)) return true;
  return false;
}

/** Puts values in for symbols, all at once. */
export function substitute(value: Scalar, values: ReadonlyMap<string, Scalar>): Scalar {
  if (!holdsAny(value, values)) return value;
  const replaced = new Map<string, Scalar>();
  const replace = (atom: Atom): Scalar => {
    if (atom.kind === 'root') return squareRoot(inPolynomial(atom.radicand));
    if (atom.kind !== 'call') return values.get(atom.key) ?? Scalar.atom(atom);
    const { top, bottom } = atom.argument;
    return applyNamed(atom.name, inPolynomial(top).over(inPolynomial(bottom)));
  };
  const stays = (a: Polynomial): boolean =>
    typeof a === 'bigint' ||
    (a.atom.kind === 'symbol' && !values.has(a.atom.key) && a.coefficients.every(stays));
  const inPolynomial = (a: Polynomial): Scalar => {
    if (typeof a === 'bigint' || stays(a)) return Scalar.of(a);
    const x = replaced.get(a.atom.key) ?? replace(a.atom);
    replaced.set(a.atom.key, x);
    return a.coefficients.reduceRight((sum, c) => sum.times(x).plus(inPolynomial(c)), Scalar.ZERO);
  };
  return inPolynomial(value.top).over(inPolynomial(value.bottom));
}

export function substituteOne(value: Scalar, name: string, replacement: Scalar): Scalar {
  return substitute(value, new Map([[name, replacement]]));
}
