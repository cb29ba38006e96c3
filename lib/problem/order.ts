import { substitute } from '../algebra/functions';
import { approximate, type Point } from '../algebra/numeric';
import { Region } from '../algebra/region';
import type { Scalar } from '../algebra/scalar';
import { FlexureError, type Path } from '../errors';

/** How a position is written in a message, and where the file has it. */
export type Describe = (position: Scalar) => { readonly text: string; readonly path?: Path };

/** Decides which of two positions comes first: by `assume` and positivity, else by `given`. */
export class Order {
  private readonly remaining: Region;
  private readonly signs = new Map<string, number | undefined>();
  private cachedPoints?: readonly Point[];
  private cachedTypical?: Point;

  constructor(
    readonly region: Region,
    readonly given: Point,
    private readonly describe: Describe,
  ) {
    this.remaining = region.fixing(given);
  }

  readonly sign = (value: Scalar): number | undefined => {
    if (value.isConstant) return Math.sign(approximate(value));
    if (this.signs.has(value.key)) return this.signs.get(value.key);
    const sign =
      this.region.sign(value) ??
      (this.given.size ? this.remaining.sign(substitute(value, this.given)) : undefined);
    this.signs.set(value.key, sign);
    return sign;
  };

  /** Negative when `a` comes first. */
  readonly compare = (a: Scalar, b: Scalar): number => {
    if (a.equals(b)) return 0;
    const pair = `${a.key} ${b.key}`;
    const sign = this.signs.get(pair) ?? this.sign(a.minus(b));
    this.signs.set(pair, sign);
    if (sign !== undefined) return sign;
    const isInOrder = approximate(a.minus(b), this.typical()) < 0;
    throw isInOrder ? this.undecided(a, b) : this.undecided(b, a);
  };

  /** The error for an open order, which suggests that `a` comes first. */
  undecided(a: Scalar, b: Scalar): FlexureError {
    const [first, second] = [a, b].map(this.describe);
    return new FlexureError(
      'ambiguous-order',
      `Nothing says whether ${first.text} or ${second.text} comes first. ` +
        `Add the order, as in “assume: [${first.text} < ${second.text}]”, or give the symbols values.`,
      { path: a.isZero ? second.path : (first.path ?? second.path) },
    );
  }

  /** Left to right, each place once. */
  sorted(positions: readonly Scalar[]): Scalar[] {
    const distinct = [...new Map(positions.map((position) => [position.key, position])).values()];
    // Sorting by a typical case first means that only neighbours need a proof.
    const guessed = distinct
      .map((position) => ({ position, x: approximate(position, this.typical()) }))
      .sort((a, b) => a.x - b.x)
      .map(({ position }) => position);
    return guessed
      .sort(this.compare)
      .filter((position, k, all) => k === 0 || this.compare(all[k - 1], position) !== 0);
  }

  /** A value for every symbol, for drawing. */
  typical(): Point {
    return (this.cachedTypical ??= this.completed(this.remaining.typical()));
  }

  /** Values from all over what the problem allows; just one when everything is given. */
  points(): readonly Point[] {
    return (this.cachedPoints ??= this.remaining.symbols.length
      ? [this.typical(), ...this.remaining.samples().map((point) => this.completed(point))]
      : [this.typical()]);
  }

  /** With one more symbol, which keeps each of `conditions` positive. */
  adding(symbol: string, conditions: readonly Scalar[]): Order {
    const { symbols, conditions: known } = this.region;
    const region = new Region([...symbols, symbol], [...known, ...conditions]);
    return new Order(region, this.given, this.describe);
  }

  /** With each of these kept positive too. */
  requiring(conditions: readonly Scalar[]): Order {
    return new Order(
      new Region(this.region.symbols, [...this.region.conditions, ...conditions]),
      this.given,
      this.describe,
    );
  }

  /** With a symbol's given value set aside, but these positions kept in the order that it gave them. */
  freeing(symbol: string, positions: readonly Scalar[]): Order {
    if (!this.given.has(symbol)) return this;
    const moving = positions.filter((position) => position.symbols.has(symbol));
    const gaps = moving.flatMap((a) => positions.map((b) => a.minus(b)));
    const kept = gaps.map((gap) => gap.times(this.sign(gap) ?? 0)).filter((gap) => !gap.isConstant);
    const region = new Region(this.region.symbols, [...this.region.conditions, ...kept]);
    return new Order(
      region,
      new Map([...this.given].filter(([name]) => name !== symbol)),
      this.describe,
    );
  }

  /** With these in place of the given values. */
  giving(values: Point): Order {
    return new Order(this.region, values, this.describe);
  }

  get isEmpty(): boolean {
    return this.remaining.isEmpty;
  }

  /** With the given values, which may depend on the others, put in. */
  completed(point: Point): Point {
    const given = [...this.given].map(([name, value]) => [name, substitute(value, point)] as const);
    return new Map([...point, ...given]);
  }
}
