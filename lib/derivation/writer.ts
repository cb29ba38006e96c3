import { spend } from '../algebra/budget';
import * as ex from '../algebra/expr';
import type { Equation, Expr } from '../algebra/expr';
import { takeOutMonomial } from '../algebra/factor';
import { commonFactor, type Linear } from '../algebra/linear';
import { fromMonomial } from '../algebra/polynomial';
import { toText } from '../algebra/print-text';
import { Scalar } from '../algebra/scalar';
import * as series from '../algebra/series';
import type { Direction, Series, Term } from '../algebra/series';
import { shortDecimal, type Typesetter } from '../algebra/typesetter';
import type { Dimension } from '../notation/dimension';
import type { Setting } from '../problem/model';

/** A coordinate along the beam: x = origin + direction · variable. */
export interface Frame {
  readonly variable: string;
  readonly origin: Scalar;
  readonly direction: Direction;
}

export const ALONG_BEAM: Frame = { variable: 'x', origin: Scalar.ZERO, direction: 1 };

const LONGEST_SURD = 60;
/** Writing a term does little algebra, and must count against the budget all the same. */
const TERM_COST = 60;

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [first, second] = [a, b].map(Object.values);
  return first.length === second.length && first.every((part, k) => isSame(part, second[k]));
}

/** a = b = c, without a side that only repeats the one before. */
export function chain(...sides: Expr[]): Equation {
  const kept = sides.filter((side, k) => k < 2 || !isSame(side, sides[k - 1]));
  return ex.equation(...kept);
}

export function between(from: Expr, variable: string, to: Expr): Equation {
  return { sides: [from, ex.symbol(variable), to], relations: ['<', '<'] };
}

/** True for √2·a or wL⁴/π⁴, which a decimal coefficient makes plainer. */
export function hasOnlyNumericSurds(value: Scalar): boolean {
  const irrational = value.atoms.filter((atom) => atom.kind !== 'symbol');
  return irrational.length > 0 && irrational.every((atom) => Scalar.atom(atom).isConstant);
}

/** Writes a problem's values, series and equations as a teacher would on the board. */
export class Writer {
  private readonly typesetter: Typesetter;

  constructor(
    protected readonly setting: Setting,
    readonly frame: Frame = ALONG_BEAM,
  ) {
    this.typesetter = setting.typesetter;
  }

  inFrame(frame: Frame): Writer {
    return new Writer(this.setting, frame);
  }

  readonly value = (value: Scalar): Expr => this.show(value);

  /** A position or a length. */
  readonly length = (value: Scalar): Expr => this.typesetter.expanded(value);

  get variable(): Expr {
    return ex.symbol(this.frame.variable);
  }

  /** A place on the beam, in this frame. */
  place(x: Scalar): Expr {
    return this.length(x.minus(this.frame.origin).times(this.frame.direction));
  }

  range(from: Scalar, to: Scalar): Equation {
    const [low, high] = this.frame.direction > 0 ? [from, to] : [to, from];
    return between(this.place(low), this.frame.variable, this.place(high));
  }

  /** With its unit, where it is a plain number in a problem that has units. */
  quantity(value: Scalar, dimension?: Dimension, expr = this.value(value)): Expr {
    const { units, hasQuantities } = this.setting;
    const hasUnit = units && hasQuantities && dimension && value.isConstant && !value.isZero;
    return hasUnit ? ex.withUnit(expr, units.unitFor(dimension)) : expr;
  }

  /** name = ... = value, with a decimal after an awkward number, or in place of a very long one. */
  result(sides: readonly Expr[], value: Scalar, dimension?: Dimension): Equation {
    const exact = this.value(value);
    const working = sides.filter((side, k) => k === 0 || !isSame(side, exact));
    const isAwkward = value.ratio ? !shortDecimal(...value.ratio) : hasOnlyNumericSurds(value);
    if (!isAwkward) return chain(...working, this.quantity(value, dimension, exact));
    const decimal = this.quantity(value, dimension, this.typesetter.decimal(value));
    const isWorthShowing = value.isExact && toText(exact).length <= LONGEST_SURD;
    return ex.extend(chain(...working, ...(isWorthShowing ? [exact] : [])), '≈', decimal);
  }

  series(terms: Series): Expr {
    return ex.sum(terms.map((t) => this.term(t)));
  }

  /** terms / divisor, with what the terms share taken out in front. */
  factoredSeries(terms: Series, divisor: Scalar): Expr {
    const { prefersDecimals } = this.typesetter.style;
    const isPolynomial = terms.every((t) => !t.wave && !this.showsBracket(t));
    if (isPolynomial && !prefersDecimals) {
      const { origin, direction, variable } = this.frame;
      const x = origin.plus(Scalar.symbol(variable).times(direction));
      return this.value(series.valueAt(terms, x).over(divisor));
    }
    if (terms.length < 2) return this.series(series.scale(terms, divisor.inverse()));
    const common = commonFactor(terms.map((t) => t.coefficient));
    const [top, bottom] = [common.top, common.bottom].map((part) => {
      const { coefficient, powers } = takeOutMonomial(part);
      return fromMonomial({ coefficient: prefersDecimals ? 1n : coefficient, powers });
    });
    const shared = Scalar.of(top, prefersDecimals ? bottom : common.bottom);
    const body = this.series(series.scale(terms, shared.inverse()));
    const front = this.typesetter.factored(shared.over(divisor));
    return ex.isNumber(front, '1') ? body : { kind: 'product', factors: [front, body] };
  }

  /** coefficient · distanceⁿ with the distance still in view, unless that would only repeat a letter. */
  product(coefficient: Scalar, distance: Scalar, power = 1): Expr {
    spend(TERM_COST);
    const front = this.value(coefficient);
    const isUnit = coefficient.isOne || coefficient.negated().isOne;
    const staysApart = distance.isConstant
      ? !distance.isOne && (power > 1 || (coefficient.isConstant && !isUnit))
      : !distance.isMonomial && front.kind !== 'sum';
    if (!power || !staysApart) return this.value(coefficient.times(distance.pow(power)));
    return ex.scaled(front, ex.power(this.length(distance), power));
  }

  /** Each term with a position put in for x. */
  substituted(terms: Series, x: Scalar): Expr {
    const exprs = terms.map((t) => {
      if (t.wave) return this.value(t.coefficient.times(series.shapeAt(t, x)));
      const distance = series.distanceTo(t, x);
      if (!t.power || !distance.isZero) return this.product(t.coefficient, distance, t.power);
      const front = this.value(t.coefficient);
      return t.power === 1 && front.kind === 'symbol' ? ex.product([front, ex.ZERO]) : ex.ZERO;
    });
    const isLong = exprs.length > 5;
    return ex.sum(isLong ? exprs.filter((expr) => !ex.isNumber(expr, '0')) : exprs);
  }

  /** Unknowns first. `values` are put in for them, term by term. */
  linear({ coefficients, constant }: Linear, values?: ReadonlyMap<string, Scalar>): Expr {
    const terms = [...coefficients].flatMap(([name, coefficient]) => {
      const part = coefficient.times(values?.get(name) ?? Scalar.symbol(name));
      return part.isZero ? [] : [values ? this.value(part) : this.typesetter.factored(part)];
    });
    if (constant.isZero) return ex.sum(terms);
    const last = this.value(constant);
    const isLeading =
      terms[0]?.kind === 'negation' && last.kind !== 'negation' && last.kind !== 'sum';
    return ex.sum(isLeading ? [last, ...terms] : [...terms, last]);
  }

  protected show(value: Scalar): Expr {
    return this.typesetter.show(value);
  }

  private showsBracket(t: Term): boolean {
    return t.isBracket && (t.power < 0 || !t.origin.isZero || t.direction < 0);
  }

  private term(t: Term): Expr {
    spend(TERM_COST);
    const { origin, direction, variable } = this.frame;
    const factors: Expr[] = [];
    if (t.wave) {
      const x = origin.plus(Scalar.symbol(variable).times(direction));
      const argument = this.length(t.wave.rate.times(x).plus(t.wave.phase));
      factors.push({ kind: 'call', name: t.wave.name, argument });
    }
    if (this.showsBracket(t)) {
      factors.push({ kind: 'bracket', argument: this.distance(t), power: t.power });
    } else if (t.power) factors.push(ex.power(this.distance(t), t.power));
    const coefficient = this.value(t.coefficient);
    if (!factors.length) return coefficient;
    const isNegative =
      coefficient.kind === 'sum' && coefficient.terms.every(({ kind }) => kind === 'negation');
    const front = isNegative
      ? ex.negation(ex.sum(coefficient.terms.map(ex.negation)))
      : coefficient;
    return ex.scaled(front, ex.product(factors));
  }

  private distance(t: Term): Expr {
    const offset = series.distanceTo(t, this.frame.origin);
    const variable =
      t.direction * this.frame.direction > 0 ? this.variable : ex.negation(this.variable);
    if (offset.isZero) return variable;
    if (variable.kind === 'negation') return ex.sum([this.length(offset), variable]);
    const isBehind = this.frame.origin.isZero || (this.setting.order.sign(offset) ?? -1) < 0;
    return ex.sum([
      variable,
      isBehind ? ex.negation(this.length(offset.negated())) : this.length(offset),
    ]);
  }
}
