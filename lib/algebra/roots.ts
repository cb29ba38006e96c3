import { symbolAtom } from './atom';
import { factorise, takeOutMonomial } from './factor';
import { applyNamed, evidentSign, type SignOf, squareRoot } from './functions';
import { isolateRealRoots } from './isolate';
import { Decimal, precise } from './numeric';
import * as poly from './polynomial';
import { conjugate, hasRoot, Scalar } from './scalar';

/** One factor of an equation, and its roots if they have a closed form. Some may not be real. */
export interface RootFactor {
  readonly factor: Scalar;
  readonly roots?: readonly Scalar[];
}

/** Solves `expression = 0` for `name`, factor by factor. Clearing a root may add false solutions. */
export function solveFor(expression: Scalar, name: string, signOf: SignOf): RootFactor[] {
  const { powers, factors } = factorise(clearRoots(expression, name).top);
  const bases = [...powers.map(([atom]) => poly.atomPower(atom)), ...factors.map((f) => f.base)];
  return bases
    .map((base) => Scalar.of(base))
    .filter((factor) => factor.symbols.has(name))
    .map((factor) => ({
      factor,
      roots: isPolynomialIn(factor, name)
        ? closedForms(factor.coefficientsOf(name), signOf)
        : undefined,
    }));
}

export function isPolynomialIn(value: Scalar, name: string): boolean {
  const hides = value.atoms.some((a) => a.kind !== 'symbol' && Scalar.atom(a).symbols.has(name));
  return !hides && !Scalar.of(value.bottom).symbols.has(name);
}

function clearRoots(expression: Scalar, name: string): Scalar {
  let top = Scalar.of(expression.top);
  while (hasRoot(top.top) && !isPolynomialIn(top, name)) {
    top = top.times(Scalar.of(conjugate(top.top)));
  }
  return top;
}

function closedForms(coefficients: readonly Scalar[], signOf: SignOf): Scalar[] | undefined {
  const degree = coefficients.length - 1;
  const monic = coefficients.map((c) => c.over(coefficients[degree]));
  // Moving the origin to the mean of the roots removes the second-highest power.
  const centre = monic[degree - 1].over(-degree);
  const [r, q, p] = shifted(monic, centre);
  const plusMinus = (square: Scalar): Scalar[] => {
    if (evidentSign(square) === -1) return [];
    const root = squareRoot(square, signOf);
    return [root.negated(), root];
  };
  const quadratic = (b: Scalar, c: Scalar): Scalar[] =>
    plusMinus(b.pow(2).over(4).minus(c)).map((root) => root.minus(b.over(2)));

  let offsets: Scalar[] | undefined;
  if (degree === 1) offsets = [Scalar.ZERO];
  else if (degree === 2) offsets = plusMinus(r.negated());
  else if (degree === 3 && q.isZero) offsets = [applyNamed('cbrt', r.negated())];
  else if (degree === 4 && q.isZero) offsets = quadratic(p, r).flatMap(plusMinus);
  else if (degree === 4) {
    // Ferrari: y⁴ + py² + qy + r is (y² + sy + m − q/2s)(y² − sy + m + q/2s), with 2m = p + s².
    const square = resolventRoot(p, q, r);
    offsets =
      square &&
      plusMinus(square).flatMap((s) => quadratic(s, p.plus(square).minus(q.over(s)).over(2)));
  }
  return offsets?.map((offset) => offset.plus(centre));
}

function resolventRoot(p: Scalar, q: Scalar, r: Scalar): Scalar | undefined {
  const name = '#z';
  const cubic = [q.pow(2).negated(), p.pow(2).minus(r.times(4)), p.times(2), Scalar.ONE];
  return factorise(evaluateAt(cubic, Scalar.symbol(name)).top)
    .factors.map((factor) => poly.coefficientsIn(factor.base, symbolAtom(name)))
    .filter((coefficients) => coefficients.length === 2)
    .map(([constant, slope]) => Scalar.of(poly.negate(constant), slope))
    .find((root) => evidentSign(root) !== -1);
}

function evaluateAt(coefficients: readonly Scalar[], x: Scalar): Scalar {
  return coefficients.reduceRight((sum, c) => sum.times(x).plus(c), Scalar.ZERO);
}

/** The coefficients of f(origin + y), from those of f. */
function shifted(coefficients: readonly Scalar[], origin: Scalar): Scalar[] {
  const result = [...coefficients];
  for (let low = 0; low < result.length - 1; low++) {
    for (let k = result.length - 2; k >= low; k--) {
      result[k] = result[k].plus(result[k + 1].times(origin));
    }
  }
  return result;
}

export function approximation(value: Scalar): Scalar {
  return Scalar.atom({ kind: 'approximation', key: `#root(${value.key})`, rank: 0, value });
}

const ROOT_SCALE = 10n ** 60n;

function constantRoots(coefficients: readonly Scalar[]): Scalar[] {
  const values = coefficients.map((c) => precise(c));
  const largest = Decimal.max(...values.map((value) => value.abs()));
  const integers = values.map((value) => BigInt(value.div(largest).times('1e68').toFixed(0)));
  while (integers.at(-1) === 0n) integers.pop();
  if (integers.length < 2) return [];
  return isolateRealRoots(integers, ROOT_SCALE).map((n) => approximation(Scalar.of(n, ROOT_SCALE)));
}

/** A product of symbols that all the roots are multiples of, as L is for 15x⁴ − 30L²x² + 7L⁴. */
function scaleOfRoots(coefficients: readonly Scalar[]): Scalar | undefined {
  const degree = coefficients.length - 1;
  const product = coefficients[0].over(coefficients[degree]);
  const [top, bottom] = [product.top, product.bottom].map((part) =>
    poly.fromMonomial({
      coefficient: 1n,
      powers: takeOutMonomial(part)
        .powers.filter(([atom]) => atom.kind === 'symbol')
        .map(([atom, k]) => [atom, Math.floor(k / degree)]),
    }),
  );
  const scale = Scalar.of(top, bottom);
  const isPure = coefficients.every(
    (c, k) => c.over(coefficients[degree]).over(scale.pow(degree - k)).isConstant,
  );
  return isPure ? scale : undefined;
}

/** The real roots of a factor with no closed form, where they are decimals times a symbolic scale. */
export function numericRoots(factor: Scalar, name: string): Scalar[] | undefined {
  const coefficients = isPolynomialIn(factor, name) ? factor.coefficientsOf(name) : [];
  const degree = coefficients.length - 1;
  if (degree > 0 && coefficients[0].isZero) {
    const rest = factor.over(Scalar.symbol(name));
    const others = rest.symbols.has(name) ? numericRoots(rest, name) : [];
    return others && [Scalar.ZERO, ...others];
  }
  const scale = degree > 0 && scaleOfRoots(coefficients);
  if (!scale) return undefined;
  const pure = coefficients.map((c, k) => c.over(coefficients[degree]).over(scale.pow(degree - k)));
  return constantRoots(pure).map((root) => root.times(scale));
}
