import type { Atom } from './atom';
import { attempt } from './budget';
import * as ex from './expr';
import type { Expr } from './expr';
import { type Factor, type Factored, factorise, takeOutMonomial } from './factor';
import { abs } from './integers';
import { approximate, Decimal, type Point, precise } from './numeric';
import * as poly from './polynomial';
import type { Monomial, Polynomial } from './polynomial';
import { hasRoot, Scalar } from './scalar';
import { divideOut, outerSurd, simplerInverse, splitBySurd } from './surds';
import { TypesetMemory } from './typeset-memory';

export interface Style {
  /** Symbols in the order that a product lists them. Others, such as unknown reactions, come first. */
  readonly order: readonly string[];
  /** A sum is gathered into one term for each of these, and for each symbol outside `order`. */
  readonly loads: ReadonlySet<string>;
  /** Symbols in the order that a sum lists their powers. */
  readonly sumOrder: readonly string[];
  /** Write 2.5 for 5/2. */
  readonly prefersDecimals: boolean;
  /** A factor is turned so as to be positive here: L − a, not a − L. */
  readonly typical: Point;
}

const LARGEST_TO_FACTORISE = 120;
const FACTORISING_WORK = 200_000;
const LONGEST_DECIMAL = 7;
const MANY_TENS = 10n ** 40n;
export const SHOWN_FIGURES = 4;

export function rounded(value: Decimal, shown = SHOWN_FIGURES): Expr {
  const digits = value.abs().toSignificantDigits(17).toString().replace('e+', 'e');
  const size: Expr = { kind: 'number', digits, shown };
  return value.lt(0) ? ex.negation(size) : size;
}

/** The decimal that equals top/bottom, if there is a short one. */
export function shortDecimal(top: bigint, bottom: bigint): string | undefined {
  if (MANY_TENS % bottom !== 0n) return undefined;
  const value = new Decimal(top.toString()).div(bottom.toString());
  const isShort = value.sd() <= (value.dp() > LONGEST_DECIMAL - 1 ? 3 : LONGEST_DECIMAL);
  return isShort ? value.toString().replace('e+', 'e') : undefined;
}

/** Turns canonical values into what a textbook would print. */
export class Typesetter {
  private readonly memory: TypesetMemory;

  constructor(readonly style: Style) {
    const { order, loads, sumOrder, prefersDecimals } = style;
    this.memory = new TypesetMemory(
      [order, [...loads], sumOrder, prefersDecimals].join(' '),
      (base) => this.readsBackwards(base),
    );
  }

  /** Factored, with a term for each load: −PL³/(3EI) − Wa(L − a)/L. */
  show(value: Scalar): Expr {
    return this.memory.of(value.key, () =>
      value.isExact ? this.byLoad(value) : this.decimal(value),
    );
  }

  /** Term by term, as positions and distances are written: a + b/2. */
  expanded(value: Scalar): Expr {
    if (typeof value.bottom !== 'bigint' || value.isMonomial || !value.isExact) {
      return this.show(value);
    }
    const terms = this.ordered(poly.monomialsOf(value.top));
    return ex.sum(terms.map((term) => this.show(Scalar.of(poly.fromMonomial(term), value.bottom))));
  }

  /** With every constant collected into a rounded coefficient: 0.006522 wL⁴/(EI). */
  decimal(value: Scalar, shown = SHOWN_FIGURES): Expr {
    const groups = groupTerms(value, (atom) => !Scalar.atom(atom).isConstant);
    const constant = constantFactorOf(value.bottom);
    const terms = groups.flatMap(({ shared, rest }) => {
      const number = precise({ top: rest, bottom: constant });
      if (number.isZero()) return [];
      const scale = this.factored(Scalar.of(shared, poly.divideExactly(value.bottom, constant)));
      const [top, bottom] = scale.kind === 'quotient' ? [scale.top, scale.bottom] : [scale, ex.ONE];
      return [ex.quotient(ex.product([rounded(number, shown), top]), bottom)];
    });
    return ex.sum(terms);
  }

  /** One fraction, with its factors. */
  factored(value: Scalar): Expr {
    if (value.isZero) return ex.ZERO;
    if (value.isMonomial && !hasRoot(value.top)) return this.singleProduct(value);
    return this.memory.of(`=${value.key}`, () => {
      const inverse = simplerInverse(value);
      return inverse ? reciprocal(this.overSurd(inverse)) : this.overSurd(value);
    });
  }

  /** (a√r + br)/r is (a + b√r)/√r. */
  private overSurd(value: Scalar): Expr {
    const surd = outerSurd(value.top);
    const sinks =
      surd?.free && [surd.free, value.bottom].every((part) => divideOut(part, surd.radicand).count);
    if (!sinks) return this.fraction(value);
    const divisor = surd.root.pow(2 * divideOut(value.bottom, surd.radicand).count - 1);
    return dividedBy(this.fraction(value.times(divisor)), this.fraction(divisor));
  }

  private fraction(value: Scalar): Expr {
    const [top, bottom] = [value.top, value.bottom].map((part) => this.tidyFactors(part));
    const rooted = this.gatherRoots(top, bottom);
    const decimal = rooted.below.length
      ? undefined
      : this.decimalFor(abs(top.coefficient), abs(rooted.bottom.coefficient));
    const number = (side: Factored): Expr => ex.integer(abs(side.coefficient));
    const result = ex.quotient(
      this.productOf(
        decimal ? { kind: 'number', digits: decimal } : number(top),
        rooted.top,
        rooted.above,
      ),
      this.productOf(decimal ? ex.ONE : number(rooted.bottom), rooted.bottom, rooted.below),
    );
    return rooted.top.coefficient * rooted.bottom.coefficient < 0n ? negated(result) : result;
  }

  /** Most values are one product, with nothing to factorise. */
  private singleProduct(value: Scalar): Expr {
    const [top] = poly.monomialsOf(value.top);
    const [bottom] = poly.monomialsOf(value.bottom);
    const size = abs(top.coefficient);
    const digits = this.decimalFor(size, bottom.coefficient);
    const above = digits
      ? ex.product([
          { kind: 'number', digits },
          this.monomial({ coefficient: 1n, powers: top.powers }),
        ])
      : this.monomial({ coefficient: size, powers: top.powers });
    const result = ex.quotient(
      above,
      this.monomial(digits ? { coefficient: 1n, powers: bottom.powers } : bottom),
    );
    return top.coefficient < 0n ? ex.negation(result) : result;
  }

  private decimalFor(top: bigint, bottom: bigint): string | undefined {
    return this.style.prefersDecimals && bottom !== 1n ? shortDecimal(top, bottom) : undefined;
  }

  private byLoad(value: Scalar): Expr {
    if (value.isMonomial) return this.factored(value);
    const isLoad = (atom: Atom): boolean =>
      atom.kind === 'symbol' &&
      (this.style.loads.has(atom.key) || !this.style.order.includes(atom.key));
    const isEntangled =
      [...poly.atomsOf(value.bottom).values()].some(isLoad) ||
      value.atoms.some((atom) => atom.kind === 'root' && Scalar.atom(atom).atoms.some(isLoad));
    if (isEntangled) return this.factored(value);
    const groups = groupTerms(value, isLoad);
    const rank = ({ shared }: Group): number =>
      Math.min(...[...poly.atomsOf(shared).values()].map((atom) => this.rank(atom)), 1000);
    const terms = groups
      .sort((a, b) => rank(a) - rank(b))
      .map(({ shared, rest }) =>
        this.factored(Scalar.of(poly.multiply(shared, rest), value.bottom)),
      );
    return ex.sum(terms);
  }

  private tidyFactors(part: Polynomial): Factored {
    const size = poly.termCount(part);
    let factored =
      (size <= LARGEST_TO_FACTORISE && attempt(FACTORISING_WORK, () => factorise(part))) ||
      takeOutMonomial(part);
    const factors = joinConjugates(factored.factors);
    const terms = factors.reduce((count, { base }) => count + poly.termCount(base), 0);
    // (L − x)(L² + Lx − x²) is no easier to read than L³ − 2Lx² + x³.
    const isWorse = terms > size + 1 && factors.some(({ base }) => poly.termCount(base) > 2);
    factored = isWorse ? takeOutMonomial(part) : { ...factored, factors };

    let { coefficient } = factored;
    const turned = factored.factors.map(({ base, exponent }) => {
      if (!this.memory.isTurned(base)) return { base, exponent };
      if (exponent % 2) coefficient = -coefficient;
      return { base: poly.negate(base), exponent };
    });
    return { coefficient, powers: factored.powers, factors: turned };
  }

  private readsBackwards(base: Polynomial): boolean {
    const value = Scalar.of(base);
    const { typical } = this.style;
    const size =
      [...value.symbols].every((name) => typical.has(name)) && approximate(value, typical);
    return size ? size < 0 : this.sorted(poly.monomialsOf(base))[0].coefficient < 0n;
  }

  /** Square roots are split by prime and by symbol. Join them, and undo the rationalised denominator. */
  private gatherRoots(
    top: Factored,
    bottom: Factored,
  ): { top: Factored; bottom: Factored; above: Expr[]; below: Expr[] } {
    const radicands = top.powers.flatMap(([atom]) => (atom.kind === 'root' ? [atom.radicand] : []));
    if (!radicands.length) return { top, bottom, above: [], below: [] };
    const root = (argument: Expr): Expr => ({ kind: 'call', name: 'sqrt', argument });
    let outer: Factored = { ...top, powers: top.powers.filter(([atom]) => atom.kind !== 'root') };
    let under = bottom;
    const [above, below]: Expr[][] = [[], []];
    const isAlone = radicands.filter((radicand) => typeof radicand !== 'bigint').length === 1;
    let [number, inside] = [1n, Scalar.ONE];

    for (const radicand of radicands) {
      if (typeof radicand === 'bigint') {
        number *= radicand;
        continue;
      }
      const isSum = poly.termCount(radicand) > 1;
      const whole = expand(under);
      const [raised, sunk] = [expand(outer), whole].map((side) => divideOut(side, radicand));
      const halves = (count: number): Expr => {
        const base = this.factored(Scalar.of(radicand));
        const exponent = ex.quotient(ex.integer(count), ex.integer(2));
        return count === 1 ? root(base) : { kind: 'power', base, exponent };
      };
      if (isSum && raised.count) {
        above.push(halves(2 * raised.count + 1));
        outer = this.tidyFactors(raised.rest);
      } else if (isSum && sunk.count && isAlone) {
        below.push(halves(2 * sunk.count - 1));
        under = this.tidyFactors(sunk.rest);
      } else if (sunk.count) {
        inside = inside.over(Scalar.of(radicand));
        under = this.tidyFactors(poly.divideExactly(whole, radicand));
      } else inside = inside.times(Scalar.of(radicand));
    }
    const sinks = number > 1n && under.coefficient % number === 0n && abs(top.coefficient) === 1n;
    if (sinks) under = { ...under, coefficient: under.coefficient / number };
    if (!inside.isOne) {
      const factor = Scalar.integer(number);
      above.push(root(this.factored(sinks ? inside.over(factor) : inside.times(factor))));
    } else if (number > 1n) (sinks ? below : above).push(root(ex.integer(number)));
    return { top: outer, bottom: under, above, below };
  }

  private productOf(number: Expr, side: Factored, roots: readonly Expr[]): Expr {
    const sums = side.factors
      .map(({ base, exponent }) => ({
        base,
        terms: this.ordered(poly.monomialsOf(base)),
        exponent,
      }))
      .sort((a, b) => complexity(a.terms) - complexity(b.terms))
      .map(({ base, terms, exponent }) => ex.power(this.sumOf(base, terms), exponent));
    const isNumeric = (expr: Expr): boolean =>
      expr.kind === 'call' && expr.argument.kind === 'number';
    return ex.product([
      number,
      ...roots.filter(isNumeric),
      this.monomial({ coefficient: 1n, powers: side.powers }),
      ...sums,
      ...roots.filter((expr) => !isNumeric(expr)),
    ]);
  }

  /** Terms that share the root of a sum are written as one. */
  private sumOf(base: Polynomial, terms: readonly Monomial[]): Expr {
    const parts = splitBySurd(base, terms);
    return ex.sum(
      parts.map((part) => (part instanceof Scalar ? this.factored(part) : this.monomial(part))),
    );
  }

  private monomial(term: Monomial): Expr {
    if (term.powers.some(([atom]) => atom.kind === 'root')) {
      return this.factored(Scalar.of(poly.fromMonomial(term)));
    }
    const powers = [...term.powers].sort(([a], [b]) => this.rank(a) - this.rank(b));
    return ex.product([
      ex.integer(term.coefficient),
      ...powers.map(([atom, exponent]) => ex.power(this.atom(atom), exponent)),
    ]);
  }

  private atom(atom: Atom): Expr {
    if (atom.kind === 'symbol') return ex.symbol(atom.key);
    if (atom.kind !== 'call')
      return atom.kind === 'pi' ? { kind: 'pi' } : this.show(Scalar.atom(atom));
    const argument = this.factored(Scalar.of(atom.argument.top, atom.argument.bottom));
    return { kind: 'call', name: atom.name, argument };
  }

  private rank(atom: Atom): number {
    if (atom.kind === 'symbol') return this.style.order.indexOf(atom.key);
    return atom.kind === 'pi' ? -2 : this.style.order.length;
  }

  private sorted(terms: readonly Monomial[]): Monomial[] {
    const degree = (term: Monomial, name: string): number =>
      term.powers.find(([atom]) => atom.key === name)?.[1] ?? 0;
    return [...terms].sort((a, b) => {
      const name = this.style.sumOrder.find((n) => degree(a, n) !== degree(b, n));
      return name ? degree(b, name) - degree(a, name) : a.powers.length - b.powers.length;
    });
  }

  /** In order of powers, from whichever end is positive. */
  private ordered(terms: readonly Monomial[]): Monomial[] {
    const sorted = this.sorted(terms);
    if (sorted[0].coefficient > 0n) return sorted;
    if (sorted[sorted.length - 1].coefficient > 0n) return sorted.reverse();
    const first = sorted.find((term) => term.coefficient > 0n);
    return first ? [first, ...sorted.filter((term) => term !== first)] : sorted;
  }
}

/** −(a − b) is b − a. */
function negated(expr: Expr): Expr {
  if (expr.kind !== 'sum') return ex.negation(expr);
  const terms = expr.terms.map(ex.negation);
  return ex.sum(terms.at(-1)?.kind === 'negation' ? terms : terms.reverse());
}

function reciprocal(expr: Expr): Expr {
  if (expr.kind === 'negation') return ex.negation(reciprocal(expr.operand));
  return expr.kind === 'quotient' ? ex.quotient(expr.bottom, expr.top) : ex.quotient(ex.ONE, expr);
}

function dividedBy(expr: Expr, divisor: Expr): Expr {
  if (expr.kind === 'negation') return ex.negation(dividedBy(expr.operand, divisor));
  return expr.kind === 'quotient'
    ? ex.quotient(expr.top, ex.product([expr.bottom, divisor]))
    : ex.quotient(expr, divisor);
}

function expand({ coefficient, powers, factors }: Factored): Polynomial {
  return factors.reduce(
    (total, { base, exponent }) => poly.multiply(total, poly.power(base, exponent)),
    poly.fromMonomial({ coefficient, powers }),
  );
}

function complexity(terms: readonly Monomial[]): number {
  return terms.reduce((total, term) => total + 100 + Math.log(Number(abs(term.coefficient))), 0);
}

/** (L − b)(L + b) is L² − b². */
function joinConjugates(factors: readonly Factor[]): Factor[] {
  const joined: Factor[] = [];
  for (const factor of factors) {
    const index = joined.findIndex(
      ({ base, exponent }) =>
        exponent === factor.exponent && poly.termCount(poly.multiply(base, factor.base)) === 2,
    );
    if (index < 0) joined.push(factor);
    else joined[index] = { ...factor, base: poly.multiply(joined[index].base, factor.base) };
  }
  return joined;
}

interface Group {
  readonly shared: Polynomial;
  readonly rest: Polynomial;
}

/** The numerator as a sum of shared × rest, where `shared` holds the atoms that `picks` accepts. */
export function groupTerms(value: Scalar, picks: (atom: Atom) => boolean): Group[] {
  const groups = new Map<string, Group>();
  for (const { coefficient, powers } of poly.monomialsOf(value.top)) {
    const shared = poly.fromMonomial({ coefficient: 1n, powers: powers.filter(([a]) => picks(a)) });
    const rest = poly.fromMonomial({ coefficient, powers: powers.filter(([a]) => !picks(a)) });
    const key = poly.keyOf(shared);
    groups.set(key, { shared, rest: poly.add(groups.get(key)?.rest ?? 0n, rest) });
  }
  return [...groups.values()];
}

/** All of it but a product of symbols, where that leaves a number, such as π² − 8; else its plain numerical factors. */
function constantFactorOf(whole: Polynomial): Polynomial {
  const { coefficient, powers } = takeOutMonomial(whole);
  const having = (isConstant: boolean): typeof powers =>
    powers.filter(([atom]) => Scalar.atom(atom).isConstant === isConstant);
  const rest = poly.divideExactly(
    whole,
    poly.fromMonomial({ coefficient: 1n, powers: having(false) }),
  );
  return Scalar.of(rest).isConstant
    ? rest
    : poly.fromMonomial({ coefficient, powers: having(true) });
}
