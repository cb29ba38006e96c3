import * as ex from '../../algebra/expr';
import type { Equation, Expr, UnitParts } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { approximate, type Point } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { Typesetter } from '../../algebra/typesetter';
import type { ValueAsk } from '../../derivation/ask';
import { BlankWriter } from '../../derivation/blank-writer';
import type { Prose } from '../../derivation/prose';
import type { Derivation } from '../../derivation/step';
import { chain, Writer } from '../../derivation/writer';
import {
  type Dimension,
  LENGTH,
  MOMENT,
  PURE,
  sameDimension,
  STRESS,
} from '../../notation/dimension';
import { UnitSystem } from '../../notation/units';
import type { Setting } from '../../problem/model';
import { inUnit, RADIANS } from '../numbers';
import type { Sheet } from '../report';

/** Leaves out the forms that help nobody: 37800000/23 before its decimal, πr² multiplied out, and kip/in². */
class SectionWriter extends Writer {
  constructor(private readonly own: Setting) {
    super(own);
  }

  override quantity(value: Scalar, dimension?: Dimension, expr = this.value(value)): Expr {
    const plain = super.quantity(value, dimension, expr);
    const { units } = this.own;
    if (plain === expr || !units || !dimension || !sameDimension(dimension, STRESS)) return plain;
    const name = ['MPa', 'psi', 'ksi'].find((unit) => units.measure([[unit, 1]]).isOne);
    return name ? ex.withUnit(expr, [[name, 1]]) : plain;
  }

  override result(sides: readonly Expr[], value: Scalar, dimension?: Dimension): Equation {
    const line = super.result(sides, value, dimension);
    if (line.relations.at(-1) !== '≈' || !value.isExact) return line;
    if (value.isConstant && this.own.hasQuantities)
      return ex.extend(chain(...sides), '≈', line.sides.at(-1)!);
    const hasPi = value.atoms.some(({ kind }) => kind === 'pi');
    return hasPi && !value.isConstant ? chain(...sides, this.value(value)) : line;
  }
}

/** A section is written in newtons and millimetres, or in inches, even where its beam is in metres or feet. */
export class Desk implements Sheet {
  readonly write: Writer;
  private readonly units?: UnitSystem;

  constructor(
    readonly setting: Setting,
    readonly steps: Derivation,
    /** Values at which the pieces fit together. */
    readonly point: Point,
  ) {
    const { units, typesetter, hasQuantities } = setting;
    this.units =
      units &&
      (units.isCustomary
        ? new UnitSystem(units.force === 'lb' ? 'lb' : 'kip', 'in')
        : new UnitSystem('N', 'mm'));
    this.write = new (steps.isUnread ? BlankWriter : SectionWriter)(
      hasQuantities && !steps.isUnread
        ? { ...setting, typesetter: new Typesetter({ ...typesetter.style, prefersDecimals: true }) }
        : setting,
    );
  }

  unitFor(dimension: Dimension): UnitParts {
    const { units } = this;
    if (!units || !sameDimension(dimension, STRESS)) return units?.unitFor(dimension) ?? [];
    return [[units.isCustomary ? (units.force === 'lb' ? 'psi' : 'ksi') : 'MPa', 1]];
  }

  /** For a moment or a long radius, as an engineer would quote it. */
  largeUnit(dimension: Dimension): UnitParts {
    return this.units
      ? (this.units.isCustomary ? new UnitSystem('kip', 'ft') : new UnitSystem('kN', 'm')).unitFor(
          dimension,
        )
      : [];
  }

  /** As the author wrote it, if it is one of the given values. */
  moment(value: Scalar): Expr {
    const { given, dimensions } = this.setting;
    for (const [name, own] of given)
      if (own.value.equals(value) && sameDimension(dimensions?.get(name) ?? PURE, MOMENT))
        return own.expr;
    return value.isConstant
      ? inUnit(this.setting, value, this.largeUnit(MOMENT)).expr
      : this.write.value(value);
  }

  /** In degrees, where that is tidy. */
  angle(value: Scalar): Expr {
    const degrees = value.times(180).over(Scalar.PI);
    return degrees.ratio
      ? ex.withUnit(this.write.value(degrees), [['deg', 1]])
      : this.write.value(value);
  }

  /** Without its unit. An awkward number is rounded. */
  bare(value: Scalar, dimension: Dimension = PURE): Expr {
    const { setting, write } = this;
    if (this.steps.isUnread) return ex.BLANK;
    if (!value.isConstant)
      return sameDimension(dimension, LENGTH) ? write.length(value) : write.value(value);
    const amount = setting.units
      ? value.over(setting.units.measure(this.unitFor(dimension)))
      : value;
    const exact = write.value(amount);
    const isPlain =
      !ex.someNode(exact, ({ kind }) => kind === 'quotient' || kind === 'call' || kind === 'pi') &&
      Math.abs(approximate(amount)) < 1e7;
    return isPlain || !setting.units
      ? exact
      : inUnit({ ...setting, units: undefined }, amount, []).expr;
  }

  quantity(value: Scalar, dimension: Dimension): Expr {
    return value.isConstant && !value.isZero
      ? ex.withUnit(this.bare(value, dimension), this.unitFor(dimension))
      : this.bare(value, dimension);
  }

  /** name = ... = value. */
  line(
    sides: readonly Expr[],
    value: Scalar,
    dimension: Dimension = PURE,
    unit = this.unitFor(dimension),
  ): Equation {
    if (this.steps.isUnread || !value.isConstant || !this.setting.units)
      return this.write.result(sides, value);
    const last =
      JSON.stringify(unit) === JSON.stringify(this.unitFor(dimension))
        ? this.quantity(value, dimension)
        : inUnit(this.setting, value, unit).expr;
    const isRounded = (expr: Expr): boolean =>
      ex.someNode(
        expr,
        (node) =>
          node.kind === 'number' &&
          node.shown !== undefined &&
          Number(node.digits) !== Number(Number(node.digits).toPrecision(node.shown)),
      );
    const all = [
      ...sides.filter(
        (side, k) => !k || JSON.stringify(side) !== JSON.stringify(this.bare(value, dimension)),
      ),
      last,
    ];
    return { sides: all, relations: all.slice(1).map((side) => (isRounded(side) ? '≈' : '=')) };
  }

  /** In radians, and then in degrees. */
  angleLine(sides: readonly Expr[], value: Scalar): Equation {
    if (this.steps.isUnread || !value.isConstant || value.isZero)
      return this.write.result(sides, value);
    const bare = { ...this.setting, units: undefined };
    const radians = inUnit(bare, value, RADIANS);
    const degrees = inUnit(bare, value.times(180).over(Scalar.PI), [['deg', 1]]);
    return degrees.isExact
      ? chain(...sides, this.write.value(value), degrees.expr)
      : ex.extend(ex.extend(chain(...sides), '≈', radians.expr), '≈', degrees.expr);
  }

  ask(key: string, name: Expr, value: Scalar, dimension: Dimension, prompt: Prose): ValueAsk {
    const isNumber = substitute(value, this.setting.order.given).isConstant;
    return this.steps.askValue(key, {
      name,
      value,
      dimension,
      prompt,
      unit: isNumber ? this.unitFor(dimension) : undefined,
    });
  }

  number(value: Scalar): number {
    return approximate(value, this.point);
  }
}

/** A product that shows each factor, as ½(20)(100) does. */
export function spelt(...factors: Expr[]): Expr {
  return {
    kind: 'product',
    factors: factors.map((factor) =>
      factor.kind === 'symbol' ||
      factor.kind === 'label' ||
      factor.kind === 'power' ||
      factor.kind === 'pi'
        ? factor
        : ex.grouped(factor),
    ),
  };
}

export const raised = (base: Expr, exponent: number): Expr =>
  ex.power(base.kind === 'symbol' || base.kind === 'label' ? base : ex.grouped(base), exponent);
