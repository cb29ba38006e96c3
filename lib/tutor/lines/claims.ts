import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { approximate, fromNumber, type Point } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series } from '../../algebra/series';
import type { Level } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Context } from '../../mechanics/beam/context';
import { Curve } from '../../mechanics/beam/curve';
import { Landscape } from '../../mechanics/beam/questions/peaks';
import type { Stretch } from '../../problem/model';
import { isDecimal } from '../rounding';
import { type Agreement, agreementOf, fitConstants, type Link, residualOf } from './balance';
import { GREATEST, type Measured, type Measurer, type World } from './measure';
import type { Statement } from './read-line';

const MOST_READINGS = 12;
const POINTS = 3;

/** Every way of taking one reading of each side, the usual ones first. */
export function readingsOf({ sides }: Statement): Expr[][] {
  return sides.reduce<Expr[][]>(
    (chains, readings) =>
      readings.flatMap((side) => chains.map((chain) => [...chain, side])).slice(0, MOST_READINGS),
    [[]],
  );
}

/** Without the readings that no beam could mean, as R/(2x²) for “R/2 x^2”. A side keeps at least one. */
export function sensible(statement: Statement, measurer: Measurer): Statement {
  const isSound = (expr: Expr): boolean => {
    try {
      return !!measurer.side(expr);
    } catch (error) {
      if (error instanceof FlexureError && error.code !== 'too-large') return false;
      throw error;
    }
  };
  const sides = statement.sides.map((readings) => {
    const sound = readings.length > 1 ? readings.filter(isSound) : readings;
    return sound.length ? sound : readings;
  });
  return { ...statement, sides };
}

export function isRounded(side: Expr): boolean {
  const hasNumber = ex.someNode(
    side,
    (node) => node.kind === 'number' && Number(node.digits) !== 0,
  );
  const lettered = (node: Expr): Expr =>
    node.kind === 'label' ? ex.symbol(node.name) : ex.mapChildren(node, lettered);
  return hasNumber && isDecimal(lettered(side));
}

export function variesAlongBeam({ terms, cited }: Measured): boolean {
  return cited.length > 0 || terms.some((t) => t.power || t.isBracket || t.wave);
}

export function symbolsIn(terms: Series): Set<string> {
  const names = new Set<string>();
  for (const { coefficient } of terms) for (const name of coefficient.symbols) names.add(name);
  return names;
}

/** The function that “EI v′ = …” states, where the left side cites just one and the right side none. */
export function statedFunction(left: Measured, right: Series): Series | undefined {
  const [subject, another] = left.cited;
  if (!subject || another || subject.derivatives) return undefined;
  return series.collect(
    series.scale(residualOf({ left: right, right: left.terms }), subject.factor.inverse()),
  );
}

/** What an equation with no x in it sets to zero. */
export function zeroOf(link: Pick<Link, 'left' | 'right'>): Scalar {
  return Scalar.sum(residualOf(link).map(({ coefficient }) => coefficient));
}

function landscapeOf(context: Context, world: World, level: Level): Landscape {
  const terms = series.substituteIn(world.functionOf(level), world.values);
  return new Landscape(Curve.ofBrackets(context, terms).pieces);
}

/** Values of the problem's symbols, with any greatest values that the terms need. */
function pointsFor(context: Context, world: World, terms: Series): Point[] {
  const names = symbolsIn(terms);
  const points = context.order.points().slice(0, POINTS);
  const peaks = GREATEST.filter(({ name }) => names.has(name)).map((peak) => ({
    ...peak,
    landscape: landscapeOf(context, world, peak.level),
  }));
  if (!peaks.length) return points;
  return points.map((point) => {
    const values = peaks.map(({ name, isSize, landscape }) => {
      const height = landscape.highest(point)[0]?.height ?? 0;
      return [name, fromNumber(isSize ? Math.abs(height) : height)] as const;
    });
    return new Map([...point, ...values]);
  });
}

/** Whether a link holds in a world, with its unknowns put in. */
export function holds(
  context: Context,
  world: World,
  link: Link,
  constants: ReadonlyMap<string, Scalar> = new Map(),
): Agreement {
  const settle = (terms: Series): Series =>
    series.substituteIn(series.substituteIn(terms, constants), world.values);
  const [left, right] = [link.left, link.right].map(settle);
  return agreementOf({ ...link, left, right }, pointsFor(context, world, [...left, ...right]));
}

/** One reading of a statement, measured in one world. */
export class Claims {
  readonly sides: readonly Measured[];

  constructor(
    private readonly context: Context,
    private readonly measurer: Measurer,
    readonly exprs: readonly Expr[],
    private readonly statement: Pick<Statement, 'place' | 'direction'> = {},
  ) {
    this.sides = exprs.map((expr) => measurer.side(expr));
  }

  get isFunction(): boolean {
    return !this.statement.place && this.sides.some(variesAlongBeam);
  }

  /** Between two of the sides; at one place, if one is given or the line names one. */
  link(a: number, b: number, within: Stretch, place?: Scalar): Link {
    const { measurer, statement, sides, exprs } = this;
    const at =
      place ?? (statement.place && measurer.placeOf(statement.place, sides[0].cited[0]?.segment));
    const [left, right] = [a, b].map((k) => {
      const terms = measurer.expanded(sides[k]);
      const own = at ? measurer.at(terms, at) : terms;
      return k ? this.directed(own) : own;
    });
    const hasImpulses = !at && sides[0].cited.some(({ level }) => level === 'load');
    return {
      left,
      right,
      within,
      hasImpulses,
      isRounded: isRounded(exprs[a]) || isRounded(exprs[b]),
    };
  }

  /** Whether every side equals the next. `free` are constants that the line may give any value. */
  test(
    within: Stretch,
    free: ReadonlySet<string> = new Set(),
    place?: Scalar,
  ): { agreement: NonNullable<Agreement>; constants: Map<string, Scalar> } | undefined {
    const { context, measurer } = this;
    if (!this.exprs.every((side) => measurer.fitsUnit(this.exprs[0], side))) return undefined;
    const links = this.sides.slice(1).map((_, k) => this.link(k, k + 1, within, place));
    const constants = new Map<string, Scalar>();
    let agreement: Agreement = 'exact';
    for (const link of links) {
      const open = [...symbolsIn(residualOf(link))].filter(
        (name) => free.has(name) && !constants.has(name),
      );
      const known = {
        ...link,
        left: series.substituteIn(link.left, constants),
        right: series.substituteIn(link.right, constants),
      };
      for (const [name, value] of fitConstants(known, new Set(open), context.order.typical()))
        constants.set(name, value);
      const found = holds(context, measurer.world, link, constants);
      if (!found) return undefined;
      if (found === 'rounded') agreement = found;
    }
    return { agreement, constants };
  }

  /** “5 mm down” is a size. It takes the sign that the direction has for the subject of the line. */
  private directed(terms: Series): Series {
    const { context, measurer, statement, exprs } = this;
    if (!statement.direction) return terms;
    const total = substitute(zeroOf({ left: terms, right: [] }), measurer.world.values);
    const point = context.order.typical();
    const own = [...total.symbols].every((name) => point.has(name))
      ? Math.sign(approximate(total, point)) || 1
      : 1;
    const { sign, sense } = statement.direction;
    const subject = symbolsIn(this.sides[0].terms);
    const size = GREATEST.find(({ isSize, name }) => isSize && subject.has(name));
    if (!size) return series.scale(terms, own * sign * measurer.signOf(exprs[0], sense));
    // A size has no sign, but one of the peaks of that size must lie the way that the line says.
    const upward = context.sign(size.level === 'curvature' ? 'slope' : size.level);
    const isThatWay = landscapeOf(context, measurer.world, size.level)
      .highest(point)
      .some(({ height }) => height * upward * sign > 0);
    return series.scale(terms, isThatWay ? own : -own);
  }
}
