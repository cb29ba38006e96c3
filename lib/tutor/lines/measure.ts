import { toScalar } from '../../algebra/evaluate';
import * as ex from '../../algebra/expr';
import type { Expr, Label } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { approximate, type Point } from '../../algebra/numeric';
import { isPolynomialIn } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series, Term } from '../../algebra/series';
import { seriesOf } from '../../algebra/series-of';
import { type Level, LEVELS } from '../../derivation/ask';
import type { Frame } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import type { Sense } from '../../mechanics/answer';
import type { Context } from '../../mechanics/beam/context';
import {
  combine,
  type Dimension,
  dimensionOf,
  FORCE,
  INTENSITY,
  LENGTH,
  MOMENT,
  PURE,
  sameDimension,
} from '../../notation/dimension';
import { dimensionOfUnit, sizeOfUnit, type UnitSystem } from '../../notation/units';
import type { Side, Stretch } from '../../problem/model';
import { aliasesOf, hasUnit } from '../claim';
import { linearIn } from './balance';
import type { Citation, Names } from './names';
import { openAt } from './stretches';

/** What the functions along a beam are, and its unknowns. After a mistake, a student has a world of their own. */
export interface World {
  /** In brackets, perhaps with unknowns in it. */
  readonly functionOf: (level: Level) => Series;
  readonly values: ReadonlyMap<string, Scalar>;
  /** Names that stand for something in the unknowns, as a student's constant of integration does. */
  readonly meanings: ReadonlyMap<string, Scalar>;
}

/** The choices that a student is free to make. */
export interface Habits {
  readonly units?: UnitSystem;
  /** The reaction couples that are drawn clockwise; δ, where it points the other way from v; a greatest value given as a size. */
  readonly turned: ReadonlySet<string>;
  /** By the segment. */
  readonly frames: ReadonlyMap<number, Frame>;
}

export const DELTA = 'δ';
export const SIZE = 'size';

/** One side of an equation: its own terms, and the functions that it cites. */
export interface Measured {
  readonly terms: Series;
  readonly cited: readonly (Citation & { readonly factor: Scalar })[];
}

const DIMENSIONS: Readonly<Record<Level, Dimension>> = {
  load: INTENSITY,
  shear: FORCE,
  moment: MOMENT,
  curvature: combine(PURE, LENGTH, -1),
  slope: PURE,
  deflection: LENGTH,
};

/** Stands for a greatest value, which has a number at each point and perhaps no formula. */
export const greatestName = (level: Level, isSize: boolean): string =>
  `#${isSize ? 'size' : 'peak'} ${level}`;
export const GREATEST = LEVELS.flatMap((level) =>
  [false, true].map((isSize) => ({ level, isSize, name: greatestName(level, isSize) })),
);

const refuse = (message: string): FlexureError => new FlexureError('invalid', message);

function termsOf(value: Scalar): Term[] {
  const terms = value.symbols.has('x') ? seriesOf(value) : value.isZero ? [] : [series.term(value)];
  if (terms) return terms;
  throw refuse('A function along a beam is a sum of powers of x and brackets. This is not one.');
}

/** factor · ⟨argument⟩ⁿ, in brackets that open to the right. */
function bracketTerms(argument: Scalar, power: number, factor: Scalar): Term[] {
  const [offset, rate, more] = isPolynomialIn(argument, 'x') ? argument.coefficientsOf('x') : [];
  if (!rate?.isConstant || more || (power < 0 && factor.symbols.has('x')))
    throw refuse('Write each bracket as ⟨x − a⟩, to a power.');
  const origin = offset.over(rate).negated();
  if (power < 0)
    return [
      series.term(factor.times(power === -2 ? Math.sign(approximate(rate)) : 1), power, {
        origin,
        isBracket: true,
      }),
    ];
  const open = series.expandAbout(termsOf(factor.times(argument.pow(power))), origin);
  return approximate(rate) > 0
    ? series.asBrackets(open)
    : [...open, ...series.scale(series.asBrackets(open), -1)];
}

/** Gives the sides of a student's equations their values, in one world. */
export class Measurer {
  private readonly point: Point;
  private readonly values = new Map<string, Scalar>();
  private readonly sides = new WeakMap<Expr, Measured>();

  constructor(
    private readonly context: Context,
    private readonly names: Names,
    readonly world: World,
    private readonly habits: Habits,
    /** Which side of a jump is meant, where the line does not say. */
    private readonly usualSide: Side = 'right',
  ) {
    const { setting, beam, order } = context;
    this.point = order.typical();
    if (habits.units)
      for (const name of setting.symbols)
        this.values.set(name, Scalar.symbol(name).times(this.scale(setting.dimensions?.get(name))));
    for (const [name, alias] of aliasesOf({ ...setting, beam }))
      this.values.set(name, substitute(alias, this.values));
    for (const [name, { value, freedom, joint }] of names.reactions) {
      const turn = habits.turned.has(context.reactionName(freedom, joint.name)) ? -1 : 1;
      this.values.set(
        name,
        value.times(this.scale(freedom === 'force' ? FORCE : MOMENT)).times(turn),
      );
    }
    for (const [name, segment] of names.variables) {
      const { origin, direction } = this.frameOf(segment);
      this.values.set(name, series.X.minus(origin).times(direction).times(this.scale(LENGTH)));
    }
    for (const [name, meaning] of world.meanings) this.values.set(name, meaning);
  }

  /** Term by term, so that the size of what cancels can still be seen. */
  side(expr: Expr): Measured {
    const known = this.sides.get(expr);
    if (known) return known;
    const parts = (expr.kind === 'sum' ? expr.terms : [expr]).map((term) => this.term(term));
    const side = {
      terms: parts.flatMap(({ terms }) => terms),
      cited: parts.flatMap(({ cited }) => cited),
    };
    this.sides.set(expr, side);
    return side;
  }

  /** Whether a name stands for the same thing to both. */
  agreesOn(name: string, other: Measurer): boolean {
    const [ours, theirs] = [this, other].map(({ values }) => values.get(name));
    return ours && theirs ? ours.equals(theirs) : ours === theirs;
  }

  /** With the functions that it cites written out. */
  expanded({ terms, cited }: Measured): Series {
    return [
      ...terms,
      ...cited.flatMap((citation) => series.scale(this.functionOf(citation), citation.factor)),
    ];
  }

  /** Each term's value at one place. */
  at(terms: Series, place: Scalar, side = this.usualSide): Term[] {
    const [x, length] = [place, this.context.beam.length].map((value) => this.numberOf(value));
    if (x < -1e-9 * length || x > length * 1.005) throw refuse('That place is not on the beam.');
    const isLeft = x >= length * (1 - 1e-9) || (x > 0 && side === 'left');
    return openAt(terms, x, this.point, isLeft).map((t) =>
      series.term(t.coefficient.times(series.shapeAt(t, place))),
    );
  }

  /** A position as the student gives it, in x. */
  placeOf(expr: Expr, segment?: number): Scalar {
    const { origin, direction } = this.frameOf(segment);
    return origin.plus(this.scalar(expr).over(this.scale(LENGTH)).times(direction));
  }

  /** Where none of these is negative. */
  stretchOf(range: readonly Expr[]): Stretch {
    let stretch: Stretch = { from: Scalar.ZERO, to: this.context.beam.length };
    for (const margin of range.map((expr) => this.scalar(expr))) {
      const [offset, rate, more] = isPolynomialIn(margin, 'x') ? margin.coefficientsOf('x') : [];
      if (!rate || more) continue;
      const place = offset.over(rate).negated();
      const { stations, beam } = this.context;
      const isNear = (x: Scalar): boolean =>
        Math.abs(this.numberOf(x.minus(place))) < 0.004 * this.numberOf(beam.length);
      stretch = {
        ...stretch,
        [this.numberOf(rate) > 0 ? 'from' : 'to']: stations.find(isNear) ?? place,
      };
    }
    if (this.numberOf(stretch.to.minus(stretch.from)) > 0) return stretch;
    throw refuse('That range holds no part of the beam.');
  }

  /** 5 kN is not 5 m, though both come to 5 in the working units. */
  fitsUnit(subject: Expr, side: Expr): boolean {
    const citation = subject.kind === 'label' ? this.names.citationOf(subject) : undefined;
    const reaction = subject.kind === 'symbol' ? this.names.reactions.get(subject.name) : undefined;
    const wanted = citation
      ? combine(DIMENSIONS[citation.level], LENGTH, -citation.derivatives)
      : reaction && (reaction.freedom === 'force' ? FORCE : MOMENT);
    const found =
      hasUnit(side) && dimensionOf(side, { ofSymbol: () => undefined, ofUnit: dimensionOfUnit });
    return !wanted || !found || sameDimension(wanted, found);
  }

  /** +1 where what a side names is positive upward, anticlockwise or sagging. */
  signOf(subject: Expr, sense?: Sense): number {
    const [node] = ex.nodesOf(subject).filter((part) => part.kind === 'label');
    if (!node) {
      if (subject.kind !== 'symbol') return 1;
      // An anticlockwise couple makes the beam hog at its left end, and sag at its right.
      const isLeft = sense === 'bending' && this.names.reactions.get(subject.name)?.at.isZero;
      return this.habits.turned.has(subject.name) === !!isLeft ? 1 : -1;
    }
    const { level, isDelta } = this.names.citationOf(node);
    return (
      this.context.sign(level === 'curvature' ? 'slope' : level) *
      (isDelta && this.habits.turned.has(DELTA) ? -1 : 1)
    );
  }

  private numberOf(value: Scalar): number {
    const stranger = [...value.symbols].find((name) => !this.point.has(name));
    if (stranger) throw refuse('A position can hold only the problem’s own symbols.');
    return approximate(value, this.point);
  }

  private frameOf(segment?: number): Omit<Frame, 'variable'> {
    return this.habits.frames.get(segment ?? -1) ?? { origin: Scalar.ZERO, direction: 1 };
  }

  /** How many of the student's units make one of the working's. */
  private scale(dimension: Dimension = PURE): Scalar {
    const [working, own] = [this.context.setting.units, this.habits.units];
    return working && own ? working.sizeFor(dimension).over(own.sizeFor(dimension)) : Scalar.ONE;
  }

  private scalar(expr: Expr, more: ReadonlyMap<string, Scalar> = new Map()): Scalar {
    if (ex.someNode(expr, ({ kind }) => kind === 'label'))
      throw refuse('A function cannot stand inside a bracket or a position.');
    const units = this.habits.units ?? this.context.setting.units;
    const signOf = (value: Scalar): number | undefined => {
      const known = substitute(value, this.world.values);
      return [...known.symbols].every((name) => this.point.has(name))
        ? Math.sign(approximate(known, this.point))
        : undefined;
    };
    return toScalar(expr, {
      values: more.size ? new Map([...this.values, ...more]) : this.values,
      unit: units?.measure ?? sizeOfUnit,
      signOf,
    });
  }

  private functionOf({ level, derivatives }: Citation): Series {
    let terms = this.world.functionOf(level);
    for (let k = 0; k < derivatives; k++) terms = series.differentiate(terms);
    return terms;
  }

  /** What a citation's function is multiplied by, for the student's units, signs and coordinate. */
  private factorOf({ level, derivatives, segment, isDelta }: Citation): Scalar {
    const isBackward =
      this.frameOf(segment).direction < 0 && (derivatives + Number(level === 'slope')) % 2 === 1;
    const isTurned = isDelta && this.habits.turned.has(DELTA);
    return this.scale(combine(DIMENSIONS[level], LENGTH, -derivatives)).times(
      isBackward === isTurned ? 1 : -1,
    );
  }

  /** Undefined where the label names a whole function. */
  private valueOf(label: Label, citation: Citation): Scalar | undefined {
    const { argument, side } = label;
    const { at, segment, level } = citation;
    const factor = this.factorOf(citation);
    if (at === 'greatest') {
      const isSize = this.habits.turned.has(SIZE);
      return Scalar.symbol(greatestName(level, isSize))
        .times(factor)
        .times(isSize ? Math.sign(approximate(factor)) : 1);
    }
    const isVariable =
      !argument || (argument.kind === 'symbol' && this.names.variables.has(argument.name));
    const place = at ?? (isVariable ? undefined : this.placeOf(argument, segment));
    if (!place) return undefined;
    // No force and no moment gets past an end.
    const end = side === 'right' ? this.context.beam.length : Scalar.ZERO;
    if (side && place.equals(end) && (level === 'shear' || level === 'moment')) return Scalar.ZERO;
    const terms = this.functionOf(citation);
    const own = segment === undefined ? undefined : this.context.segments[segment];
    // A segment's formula holds wherever it is put, even outside the segment.
    const piece =
      own &&
      series.asBrackets(openAt(terms, this.numberOf(own.from.plus(own.to)) / 2, this.point), false);
    return Scalar.sum(this.at(piece ?? terms, place, side).map((t) => t.coefficient)).times(factor);
  }

  private term(expr: Expr): Measured {
    const known = new Map<string, Scalar>();
    const standIns = new Map<string, Citation | { argument: Scalar; power: number }>();
    const replace = (node: Expr): Expr => {
      const name = `#${known.size + standIns.size}`;
      if (node.kind === 'label') {
        const citation = this.names.citationOf(node);
        const value = this.valueOf(node, citation);
        if (value) known.set(name, value);
        else standIns.set(name, citation);
        return ex.symbol(name);
      }
      const argument = node.kind === 'bracket' && this.scalar(node.argument);
      if (!argument || !argument.symbols.has('x')) return ex.mapChildren(node, replace);
      this.numberOf(substitute(argument, new Map([['x', Scalar.ZERO]])));
      standIns.set(name, { argument, power: node.power });
      return ex.symbol(name);
    };
    const value = this.scalar(replace(expr), known);
    const { coefficients, constant } = linearIn(value, new Set(standIns.keys()));
    const [terms, cited] = [termsOf(constant), [] as Measured['cited'][number][]];
    for (const [name, factor] of coefficients) {
      const standIn = standIns.get(name)!;
      if ('argument' in standIn)
        terms.push(...bracketTerms(standIn.argument, standIn.power, factor));
      else if (factor.symbols.has('x'))
        throw refuse('Write the function out before you multiply it by x.');
      else cited.push({ ...standIn, factor: factor.times(this.factorOf(standIn)) });
    }
    return { terms, cited };
  }
}
