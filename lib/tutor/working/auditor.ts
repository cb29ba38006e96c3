import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { toText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import { type Level, LEVELS } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Context } from '../../mechanics/beam/context';
import { Curve } from '../../mechanics/beam/curve';
import { Landscape } from '../../mechanics/beam/questions/peaks';
import { FIELD_NAMES } from '../../mechanics/beam/working';
import type { Field, Side, Stretch } from '../../problem/model';
import { FUNCTION_RULES, type Rule } from '../lines/function-rules';
import { fitConstants, residualOf, vanishesAt } from '../lines/balance';
import {
  Claims,
  holds,
  readingsOf,
  sensible,
  statedFunction,
  symbolsIn,
  variesAlongBeam,
  zeroOf,
} from '../lines/claims';
import { Measurer } from '../lines/measure';
import type { Names } from '../lines/names';
import type { Statement } from '../lines/read-line';
import type { Guess } from './habits';
import { type Laws, Ledger } from './ledger';

/** How a statement holds, and what has to be assumed for that. */
export interface Finding {
  readonly guess: Guess;
  readonly claims: Claims;
  readonly within: Stretch;
  readonly constants: ReadonlyMap<string, Scalar>;
  readonly note?: string;
}

/** Where the last function was stated, to guess where the next is meant. */
export interface Trail {
  readonly level: Level;
  readonly within: Stretch;
}

/** A turning point, or a point of inflection, is where one of these is zero. */
const VANISHING: readonly Field[] = ['slope', 'shear', 'moment'];
/** These may be greatest at an end, where nothing vanishes. */
const PEAKING: readonly Field[] = ['deflection', 'moment'];

/** Tests statements in one world, and builds that world from those that it is told to take. */
export class Auditor {
  readonly ledger: Ledger;
  private readonly whole: Stretch;

  /** `places` are those at which a bare “v = …” might be meant. */
  constructor(
    private readonly context: Context,
    laws: Laws,
    private readonly places: readonly Scalar[],
  ) {
    this.ledger = new Ledger(context, laws);
    this.whole = { from: Scalar.ZERO, to: context.beam.length };
  }

  find(
    statement: Statement,
    names: Names,
    guesses: readonly Guess[],
    trail?: Trail,
  ): Finding | undefined {
    const hasPlace =
      !!statement.place ||
      statement.sides.some(([side]) => ex.someNode(side, ({ kind }) => kind === 'label'));
    for (const guess of guesses)
      for (const exprs of readingsOf(statement))
        for (const side of hasPlace ? (['right', 'left'] as const) : (['right'] as const)) {
          const measurer = this.measurer(names, guess, side);
          const claims = new Claims(this.context, measurer, exprs, statement);
          if (side === 'left' && claims.isFunction && claims.sides.slice(1).some(variesAlongBeam))
            continue;
          const found = this.test(claims, measurer, statement, names, trail);
          if (found) return { guess, claims, ...found };
        }
    return undefined;
  }

  sensible(statement: Statement, names: Names, guess: Guess): Statement {
    return sensible(statement, this.measurer(names, guess));
  }

  /** Keeps a statement that holds here. */
  keep({ claims, constants, within }: Finding): void {
    for (const [name, value] of constants) this.ledger.meanings.set(name, value);
    if (claims.isFunction) return;
    const [subject] = claims.exprs;
    const zero = zeroOf(claims.link(0, claims.sides.length - 1, within));
    if (!zero.symbols.has('x')) this.ledger.keep(zero, subject.kind === 'symbol');
  }

  /** Makes a statement hold here, as far as it can. Returns where it is a function. */
  impose(
    statement: Statement,
    names: Names,
    guess: Guess,
    exprs: readonly Expr[],
    within?: Stretch,
    trail?: Trail,
  ): Trail | undefined {
    const { context, ledger } = this;
    const read = (): Claims => new Claims(context, this.measurer(names, guess), exprs, statement);
    const first = read();
    const last = first.sides.length - 1;
    if (!first.isFunction) {
      if (!this.freeIn(exprs, names).size) ledger.impose(zeroOf(first.link(0, last, this.whole)));
      return undefined;
    }
    const [subject] = first.sides[0].cited;
    if (!subject) return undefined;
    const stretch =
      within ?? this.stretchesFor(first, this.measurer(names, guess), statement, trail).likeliest;
    for (const name of this.freeIn(exprs, names)) ledger.adopt(name);
    const claims = read();
    const end = ex.isNumber(exprs[last], '0') && last > 1 ? last - 1 : last;
    const terms = statedFunction(claims.sides[0], claims.link(0, end, stretch).right);
    if (terms) ledger.patch(subject.level, stretch, terms);
    return { level: subject.level, within: stretch };
  }

  /** The slip that turns this world's function into the one stated. */
  ruleBehind(
    statement: Statement,
    names: Names,
    guess: Guess,
    exprs: readonly Expr[],
    trail?: Trail,
  ): Rule | undefined {
    const { context, ledger } = this;
    const measurer = this.measurer(names, guess);
    const claims = new Claims(context, measurer, exprs, statement);
    const [subject] = claims.sides[0].cited;
    if (!subject || !claims.isFunction) return undefined;
    const within = this.stretchesFor(claims, measurer, statement, trail).likeliest;
    const link = claims.link(0, exprs.length - 1, within);
    const own = ledger.world.functionOf(subject.level);
    const hidden = new Set([...symbolsIn(own)].filter((name) => name.startsWith('#')));
    const facts = {
      isIntegral: LEVELS.indexOf(subject.level) > LEVELS.indexOf('curvature'),
      constants: hidden,
      kinks: new Set<string>(),
    };
    const right = statedFunction(claims.sides[0], link.right);
    const free = this.freeIn(exprs, names);
    return (
      right &&
      FUNCTION_RULES.find(({ lines }) =>
        lines(own, facts).some((left) => {
          const slipped = { ...link, left, right };
          return holds(
            context,
            ledger.world,
            slipped,
            fitConstants(slipped, free, context.order.typical()),
          );
        }),
      )
    );
  }

  /** The constants in a line that no earlier line has brought in. */
  freeIn(exprs: readonly Expr[], names: Names): Set<string> {
    return new Set(
      exprs
        .flatMap((expr) => [...ex.symbolsOf(expr)])
        .filter((name) => names.constants.has(name) && !this.ledger.meanings.has(name)),
    );
  }

  define(name: string, expr: Expr, names: Names, guess: Guess): void {
    const measurer = this.measurer(names, guess);
    const terms = measurer.expanded(measurer.side(expr));
    if (terms.some((t) => t.isBracket))
      throw new FlexureError('invalid', 'A name of your own cannot stand for a bracket.');
    this.ledger.meanings.set(name, series.valueAt(terms, series.X));
  }

  private measurer(names: Names, { habits }: Guess, side?: Side): Measurer {
    return new Measurer(this.context, names, this.ledger.world, habits, side);
  }

  private test(
    claims: Claims,
    measurer: Measurer,
    statement: Statement,
    names: Names,
    trail?: Trail,
  ): Omit<Finding, 'guess' | 'claims'> | undefined {
    const { context, whole } = this;
    if (!claims.isFunction) {
      const found = claims.test(whole);
      return found && { within: whole, constants: found.constants };
    }
    const { exprs, sides } = claims;
    const last = exprs.length - 1;
    // In “v′ = … = 0”, the last link only asks where the slope vanishes.
    const seeksZero = ex.isNumber(exprs[last], '0') && last > 1 && sides[0].cited.length > 0;
    const own = seeksZero ? new Claims(context, measurer, exprs.slice(0, -1), statement) : claims;
    for (const within of this.stretchesFor(own, measurer, statement, trail).all) {
      const found = own.test(within, this.freeIn(exprs, names));
      const index =
        statement.range || sides[0].cited[0]?.segment !== undefined
          ? -1
          : context.segments.findIndex(({ from }) => within !== whole && from === within.from);
      if (found)
        return {
          within,
          constants: found.constants,
          note: index < 0 ? undefined : `in segment ${index + 1}`,
        };
    }
    const note = this.atSomePlace(claims) ?? this.locates(claims);
    return note ? { within: whole, constants: new Map(), note } : undefined;
  }

  private stretchesFor(
    claims: Claims,
    measurer: Measurer,
    { range }: Statement,
    trail?: Trail,
  ): { all: Stretch[]; likeliest: Stretch } {
    const { segments } = this.context;
    const [subject] = claims.sides[0].cited;
    const named = range
      ? measurer.stretchOf(range)
      : subject?.segment === undefined
        ? undefined
        : segments[subject.segment];
    const hasBrackets = claims.exprs.some((expr) =>
      ex.someNode(expr, ({ kind }) => kind === 'bracket'),
    );
    if (named || hasBrackets || segments.length < 2)
      return { all: [named ?? this.whole], likeliest: named ?? this.whole };
    const goesOn = trail && subject && LEVELS.indexOf(subject.level) > LEVELS.indexOf(trail.level);
    const next = segments.find(({ from }) => from === trail?.within.to) ?? segments[0];
    const likeliest = goesOn ? trail.within : next;
    return { all: [...new Set([this.whole, likeliest, ...segments])], likeliest };
  }

  /** “δ = PL³/3EI” names no place, and is right if it holds at one that matters. */
  private atSomePlace(claims: Claims): string | undefined {
    const { context } = this;
    const [subject, ...rest] = claims.sides;
    if (subject.cited.length !== 1 || rest.some(variesAlongBeam)) return undefined;
    const place = this.places.find((at) => claims.test(this.whole, new Set(), at));
    if (place) return `at x = ${toText(context.write.length(place))}`;
    return claims.exprs.length === 2 && ex.isNumber(claims.exprs[1], '0')
      ? 'as the condition for a place still to be found'
      : undefined;
  }

  /** An equation in x alone, such as L² − 3x² = 0 or x = L/√3, is right if its root is a turning point. */
  private locates(claims: Claims): string | undefined {
    const { context } = this;
    if (claims.sides.some(({ cited }) => cited.length)) return undefined;
    const { world } = this.ledger;
    const point = context.order.typical();
    const link = claims.link(0, claims.sides.length - 1, this.whole);
    const residual = series.substituteIn(residualOf(link), world.values);
    if ([...symbolsIn(residual)].some((name) => !point.has(name))) return undefined;
    const placesOf = (
      level: Field,
      kind: 'crossings' | 'highest',
    ): { x: number; note: string }[] => {
      const terms = series.substituteIn(world.functionOf(level), world.values);
      const note = `where the ${FIELD_NAMES[level]} is ${kind === 'highest' ? 'greatest' : 'zero'}`;
      const land = new Landscape(Curve.ofBrackets(context, terms).pieces);
      return land[kind](point).map(({ x }) => ({ x, note }));
    };
    const roots = [
      ...VANISHING.flatMap((level) => placesOf(level, 'crossings')),
      ...PEAKING.flatMap((level) => placesOf(level, 'highest')),
    ];
    return roots.find(({ x }) => vanishesAt(residual, x, point, link.isRounded))?.note;
  }
}
