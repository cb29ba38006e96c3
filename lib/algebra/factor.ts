import type { Atom } from './atom';
import { gcd, gcdOfAll } from './gcd';
import { integerGcd } from './integers';
import { rationalRoots } from './isolate';
import * as poly from './polynomial';
import type { Polynomial } from './polynomial';

export interface Factor {
  readonly base: Polynomial;
  readonly exponent: number;
}

export interface Factored {
  /** The signed integer content. */
  readonly coefficient: bigint;
  readonly powers: poly.Monomial['powers'];
  /** Each is square-free and has more than one term. */
  readonly factors: readonly Factor[];
}

/** Takes out the integer and the atoms that every term shares, and leaves the rest whole. */
export function takeOutMonomial(a: Polynomial): Factored {
  const [first, ...others] = poly.monomialsOf(a);
  if (!others.length) return { ...(first ?? { coefficient: 0n, powers: [] }), factors: [] };
  const content = others.reduce((g, term) => integerGcd(g, term.coefficient), first.coefficient);
  const coefficient = poly.leadingInteger(a) < 0n ? -content : content;
  const powers = first.powers.flatMap(([atom, exponent]) => {
    const shared = others.reduce(
      (least, term) => Math.min(least, term.powers.find(([b]) => b.key === atom.key)?.[1] ?? 0),
      exponent,
    );
    return shared ? [[atom, shared] as const] : [];
  });
  const base = poly.divideExactly(a, poly.fromMonomial({ coefficient, powers }));
  return { coefficient, powers, factors: [{ base, exponent: 1 }] };
}

/**
 * Finds the factors that a person would: shared atoms, repeated factors, factors that lack an atom,
 * and linear ones. A product of two irreducible quadratics is left whole.
 */
export function factorise(a: Polynomial): Factored {
  const { coefficient, powers, factors } = takeOutMonomial(a);
  const merged = new Map<string, Factor>();
  for (const base of factors.flatMap((factor) => split(factor.base))) {
    const key = poly.keyOf(base);
    merged.set(key, { base, exponent: (merged.get(key)?.exponent ?? 0) + 1 });
  }
  return { coefficient, powers, factors: [...merged.values()] };
}

function split(a: Polynomial): Polynomial[] {
  const divisor = properDivisor(a);
  return divisor ? [...split(divisor), ...split(poly.divideExactly(a, divisor))] : [a];
}

function properDivisor(a: Polynomial): Polynomial | undefined {
  const atoms = [...poly.atomsOf(a).values()];
  const views = atoms
    .map((atom) => ({ atom, coefficients: poly.coefficientsIn(a, atom) }))
    .sort((p, q) => p.coefficients.length - q.coefficients.length);
  for (const { coefficients } of views) {
    const content = gcdOfAll(coefficients);
    if (content !== 1n) return content;
    if (coefficients.length === 2) return undefined;
  }
  const { atom } = views[0];
  const linear = linearDivisor(a, atom, atoms);
  if (linear) return linear;
  const repeated = gcd(a, poly.derivative(a, atom));
  return repeated === 1n ? undefined : repeated;
}

const PROBES = [13n, 5n, 31n, 47n, 19n, 71n, 101n, 59n];

function valueAt(a: Polynomial, values: ReadonlyMap<string, bigint>): bigint {
  if (typeof a === 'bigint') return a;
  const x = values.get(a.atom.key) ?? 0n;
  return a.coefficients.reduceRight<bigint>((sum, c) => sum * x + valueAt(c, values), 0n);
}

/** A linear factor is a plane on which `a` vanishes: find a rational point of it, and the gradient there. */
function linearDivisor(a: Polynomial, main: Atom, atoms: readonly Atom[]): Polynomial | undefined {
  const others = atoms.filter((atom) => atom.key !== main.key);
  const probe = new Map(
    others.map((atom, k) => [atom.key, PROBES[k % PROBES.length] + BigInt(k >> 3) * 100n]),
  );
  const slice = (p: Polynomial): bigint[] =>
    poly.coefficientsIn(p, main).map((c) => valueAt(c, probe));
  const line = slice(a);
  if (line.at(-1) === 0n) return undefined;

  for (const [top, bottom] of rationalRoots(line)) {
    const slopeAlong = (atom: Atom): bigint =>
      slice(poly.derivative(a, atom)).reduce(
        (sum, c, k) => sum + c * top ** BigInt(k) * bottom ** BigInt(line.length - 1 - k),
        0n,
      );
    const offset = (atom: Atom): Polynomial =>
      poly.subtract(
        poly.multiply(poly.atomPower(atom), bottom),
        atom === main ? top : (probe.get(atom.key) ?? 0n) * bottom,
      );
    const plane = [main, ...others].reduce<Polynomial>(
      (sum, atom) => poly.add(sum, poly.multiply(offset(atom), slopeAlong(atom))),
      0n,
    );
    const candidate = takeOutMonomial(plane).factors[0]?.base;
    if (candidate && poly.tryDivide(a, candidate) !== undefined) return candidate;
  }
  return undefined;
}
