import { type Atom, compareAtoms } from './atom';
import { spend } from './budget';
import { weight } from './integers';

/**
 * A polynomial over the integers, nested by atom: `coefficients[k]` multiplies atomᵏ and holds only
 * lower atoms. The last coefficient is never zero, so equal polynomials have equal structure.
 */
export type Polynomial = bigint | Nested;

export interface Nested {
  readonly atom: Atom;
  readonly coefficients: readonly Polynomial[];
}

export interface Monomial {
  readonly coefficient: bigint;
  readonly powers: readonly (readonly [Atom, number])[];
}

export function nest(atom: Atom, coefficients: Polynomial[]): Polynomial {
  while (coefficients.length && coefficients[coefficients.length - 1] === 0n) coefficients.pop();
  return coefficients.length > 1 ? { atom, coefficients } : (coefficients[0] ?? 0n);
}

const ZEROS: readonly Polynomial[] = Array.from({ length: 16 }, () => 0n);

/** A slice is several times quicker than `fill`, and keeps no spare room as a pushed array does. */
function zeros(length: number): Polynomial[] {
  return length <= ZEROS.length ? ZEROS.slice(0, length) : Array.from({ length }, () => 0n);
}

export function atomPower(atom: Atom, exponent = 1): Polynomial {
  const coefficients = zeros(exponent + 1);
  coefficients[exponent] = 1n;
  return nest(atom, coefficients);
}

/** Positive when a's outer atom is the higher, zero when they share it or both are integers. */
export function compareOuter(a: Polynomial, b: Polynomial): number {
  if (typeof a === 'bigint') return typeof b === 'bigint' ? 0 : -1;
  return typeof b === 'bigint' ? 1 : compareAtoms(a.atom, b.atom);
}

export function add(a: Polynomial, b: Polynomial): Polynomial {
  if (a === 0n) return b;
  if (b === 0n) return a;
  spend(1);
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  const order = compareOuter(a, b);
  if (order < 0) return add(b, a);
  const sum = [...(a as Nested).coefficients];
  const addend = order > 0 ? [b] : (b as Nested).coefficients;
  for (let k = 0; k < addend.length; k++)
    sum[k] = k < sum.length ? add(sum[k], addend[k]) : addend[k];
  return nest((a as Nested).atom, sum);
}

export function negate(a: Polynomial): Polynomial {
  return typeof a === 'bigint' ? -a : { atom: a.atom, coefficients: a.coefficients.map(negate) };
}

export function subtract(a: Polynomial, b: Polynomial): Polynomial {
  return add(a, negate(b));
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  if (a === 0n || b === 1n) return a;
  if (b === 0n || a === 1n) return b;
  if (typeof a === 'bigint' && typeof b === 'bigint') {
    spend(weight(a) * weight(b));
    return a * b;
  }
  const order = compareOuter(a, b);
  if (order < 0) return multiply(b, a);
  const { atom, coefficients } = a as Nested;
  spend(coefficients.length);
  if (order > 0) {
    const scaled = coefficients.slice();
    for (let k = 0; k < scaled.length; k++) scaled[k] = multiply(scaled[k], b);
    return { atom, coefficients: scaled };
  }
  const others = (b as Nested).coefficients;
  spend(coefficients.length * others.length);
  const product = zeros(coefficients.length + others.length - 1);
  for (let i = 0; i < coefficients.length; i++) {
    if (coefficients[i] === 0n) continue;
    for (let j = 0; j < others.length; j++)
      product[i + j] = add(product[i + j], multiply(coefficients[i], others[j]));
  }
  return { atom, coefficients: product };
}

export function power(base: Polynomial, exponent: number): Polynomial {
  let result: Polynomial = 1n;
  for (let k = 0; k < exponent; k++) result = multiply(result, base);
  return result;
}

/** a / b, or undefined when b does not divide a. */
export function tryDivide(a: Polynomial, b: Polynomial): Polynomial | undefined {
  if (a === 0n || b === 1n) return a;
  if (typeof a === 'bigint' && typeof b === 'bigint') {
    spend(weight(a));
    return a % b === 0n ? a / b : undefined;
  }
  const order = compareOuter(a, b);
  if (order < 0) return undefined;
  if (order > 0) return divideEach(a as Nested, b);
  const divisor = (b as Nested).coefficients;
  const degree = divisor.length - 1;
  const rest = [...(a as Nested).coefficients];
  spend(rest.length);
  const quotient: Polynomial[] = [];
  for (let k = rest.length - 1 - degree; k >= 0; k--) {
    const digit = tryDivide(rest[k + degree], divisor[degree]);
    if (digit === undefined) return undefined;
    quotient.push(digit);
    for (let j = 0; j < degree; j++) {
      rest[k + j] = subtract(rest[k + j], multiply(digit, divisor[j]));
    }
  }
  if (rest.slice(0, degree).some((c) => c !== 0n)) return undefined;
  return nest((a as Nested).atom, quotient.reverse());
}

function divideEach({ atom, coefficients }: Nested, divisor: Polynomial): Polynomial | undefined {
  spend(coefficients.length);
  const quotients = coefficients.slice();
  for (let k = 0; k < quotients.length; k++) {
    const quotient = tryDivide(quotients[k], divisor);
    if (quotient === undefined) return undefined;
    quotients[k] = quotient;
  }
  return { atom, coefficients: quotients };
}

export function divideExactly(a: Polynomial, b: Polynomial): Polynomial {
  const quotient = tryDivide(a, b);
  if (quotient === undefined) throw new Error('A polynomial division left a remainder.');
  return quotient;
}

export function equal(a: Polynomial, b: Polynomial): boolean {
  if (typeof a === 'bigint' || typeof b === 'bigint') return a === b;
  return (
    a.atom.key === b.atom.key &&
    a.coefficients.length === b.coefficients.length &&
    a.coefficients.every((c, k) => equal(c, b.coefficients[k]))
  );
}

export function keyOf(a: Polynomial): string {
  if (typeof a === 'bigint') return a === 0n ? '' : a.toString();
  let key = `${a.atom.key}[`;
  for (const coefficient of a.coefficients) key += `${keyOf(coefficient)},`;
  return `${key}]`;
}

export function leadingInteger(a: Polynomial): bigint {
  return typeof a === 'bigint' ? a : leadingInteger(a.coefficients[a.coefficients.length - 1]);
}

export function atomsOf(a: Polynomial, found = new Map<string, Atom>()): Map<string, Atom> {
  if (typeof a !== 'bigint') {
    found.set(a.atom.key, a.atom);
    for (const coefficient of a.coefficients) atomsOf(coefficient, found);
  }
  return found;
}

/** The coefficients of atom⁰, atom¹, ... wherever the atom lies in the nesting. */
export function coefficientsIn(a: Polynomial, atom: Atom): readonly Polynomial[] {
  if (typeof a === 'bigint') return [a];
  const order = compareAtoms(a.atom, atom);
  if (order <= 0) return order < 0 ? [a] : a.coefficients;
  spend(a.coefficients.length);
  const rows = a.coefficients.map((c) => coefficientsIn(c, atom));
  const length = Math.max(...rows.map((row) => row.length));
  if (length === 1) return [a];
  return Array.from({ length }, (_, k) =>
    nest(
      a.atom,
      rows.map((row) => row[k] ?? 0n),
    ),
  );
}

export function fromCoefficients(coefficients: readonly Polynomial[], atom: Atom): Polynomial {
  const variable = atomPower(atom);
  return coefficients.reduceRight((sum, c) => add(multiply(sum, variable), c), 0n);
}

export function derivative(a: Polynomial, atom: Atom): Polynomial {
  const lowered = coefficientsIn(a, atom).slice(1);
  return fromCoefficients(
    lowered.map((c, k) => multiply(c, BigInt(k + 1))),
    atom,
  );
}

export function monomialsOf(a: Polynomial): Monomial[] {
  const found: Monomial[] = [];
  const visit = (part: Polynomial, powers: Monomial['powers']): void => {
    if (typeof part === 'bigint') {
      if (part !== 0n) found.push({ coefficient: part, powers });
      return;
    }
    spend(part.coefficients.length);
    for (let k = 0; k < part.coefficients.length; k++) {
      const c = part.coefficients[k];
      if (c !== 0n) visit(c, k ? [[part.atom, k], ...powers] : powers);
    }
  };
  visit(a, []);
  return found;
}

export function fromMonomial({ coefficient, powers }: Monomial): Polynomial {
  let result: Polynomial = coefficient;
  for (const [atom, k] of powers) result = multiply(result, atomPower(atom, k));
  return result;
}

export function termCount(a: Polynomial): number {
  if (typeof a === 'bigint') return a === 0n ? 0 : 1;
  return a.coefficients.reduce<number>((count, c) => count + termCount(c), 0);
}
