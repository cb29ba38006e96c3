import { spend } from '../../../algebra/budget';
import type { Expr } from '../../../algebra/expr';
import { bareName } from '../../../algebra/names';
import { approximate, type Point } from '../../../algebra/numeric';
import type { Scalar } from '../../../algebra/scalar';
import { LENGTH } from '../../../notation/dimension';
import type { Setting } from '../../../problem/model';
import { hasUnit } from '../../claim';
import { isRounded } from '../../lines/claims';
import { bulkOf, calculate, type Leaves } from './calculate';
import type { Chooser, Trial } from './choices';
import type { Glossary } from './glossary';
import type { Meaning, Scene } from './model';
import { type Entry, leavesOf, type Record } from './record';
import type { Scales } from './units';

/** One set of the problem's values, at which lines are tried. */
export interface Sample {
  readonly point: Point;
  readonly probe: number;
  readonly numbers: Map<Scalar, number>;
}

/** What every world shares while one statement is tried with one set of choices. */
export interface Ground {
  readonly setting: Setting;
  readonly glossary: Glossary;
  readonly systems: readonly Scales[];
  readonly record: Record;
  readonly trial: Trial;
  readonly entry: Entry;
  readonly mentioned: ReadonlySet<Meaning | undefined>;
  readonly slip?: string;
}

/**
 * In the `true` world a name has its true value, and in `theirs` the one that the student's lines lead to.
 * The `mended` world is the true one, but there a number that an earlier line got wrong stands for the right one.
 */
export type Kind = 'true' | 'theirs' | 'mended';

interface State {
  readonly kind: Kind;
  readonly sample: Sample;
  readonly place?: number;
  /** The earlier lines that are being used, and the values being tried for their unknowns. */
  readonly busy: readonly Entry[];
  readonly held: ReadonlyMap<Meaning, number>;
}

export interface Measured {
  readonly value: number;
  /** Of its largest term. */
  readonly size: number;
  readonly bulk: () => number;
}

/** Starts the key of each choice about how one entry is read. */
export const keyOf = ({ id }: Entry): string => `entry ${id} `;

const DEGREE = Math.PI / 180;
const MOST_NESTED = 12;
const MOST_SOLVED = 2;

/** A formula of numbers alone may hold rounded ones, though it has no decimal point. */
function mayBeRounded(expr: Expr): boolean {
  const leaves = leavesOf(expr);
  const isArithmetic = !leaves.some(({ kind }) => kind === 'symbol' || kind === 'label');
  return (
    isRounded(expr) ||
    leaves.some(
      (leaf) => leaf.kind === 'number' && (isArithmetic ? /\d\d|\./ : /\./).test(leaf.digits),
    )
  );
}

const roundings = new WeakMap<Expr, boolean>();

/** By the secant method. */
function rootNear(f: (x: number) => number, guess: number): number {
  let [a, b] = [guess, guess * 1.05];
  let [atA, atB] = [f(a), f(b)];
  for (let k = 0; k < 20 && Number.isFinite(atB); k++) {
    [a, atA, b] = [b, atB, b - (atB * (b - a)) / (atB - atA)];
    if (Math.abs(b - a) <= 1e-11 * Math.max(Math.abs(b), Math.abs(guess))) return b;
    atB = f(b);
  }
  return NaN;
}

/** Gives the names and the sides of a student's lines their values. */
export class World implements Scene {
  constructor(
    private readonly ground: Ground,
    private readonly state: State,
  ) {}

  static of(ground: Ground, kind: Kind, sample: Sample): World {
    return new World(ground, { kind, sample, busy: [], held: new Map() });
  }

  get point(): Point {
    return this.state.sample.point;
  }

  get probe(): number {
    return this.state.sample.probe;
  }

  get place(): number | undefined {
    return this.state.place;
  }

  get slip(): string | undefined {
    return this.ground.slip;
  }

  get isTheirs(): boolean {
    return this.state.kind === 'theirs';
  }

  get hasErred(): boolean {
    return this.isTheirs && this.ground.record.hasErred;
  }

  readonly either: Chooser['either'] = (...choice) => this.ground.trial.either(...choice);
  readonly habit: Chooser['habit'] = (...choice) => this.ground.trial.habit(...choice);

  number(value: Scalar): number {
    const { numbers, point } = this.state.sample;
    if (!numbers.has(value)) numbers.set(value, approximate(value, point));
    return numbers.get(value)!;
  }

  symbol(name: string): number {
    const value = this.point.get(name);
    return value ? this.number(value) : NaN;
  }

  at(place: number): World {
    return this.with({ place });
  }

  truth(): World {
    return this.with({ kind: 'true' });
  }

  theirs(): World {
    return this.with({ kind: 'theirs' });
  }

  mentions(meaning: Meaning): boolean {
    return this.ground.mentioned.has(meaning);
  }

  stated(meaning: Meaning): number | undefined {
    const held = this.state.held.get(meaning);
    const entry = held === undefined && this.latest(meaning);
    return entry ? this.resultOf(entry, meaning) : held;
  }

  get(meaning: Meaning): number {
    spend(4);
    const { record, entry } = this.ground;
    const { held, busy } = this.state;
    if (!this.isTheirs || meaning.isVariable) return meaning.value(this);
    if (held.has(meaning)) return held.get(meaning)!;
    const own = this.latest(meaning);
    const isOpen = !busy.length && (meaning.isReused || meaning === entry.subject);
    if (own && !isOpen) return this.resultOf(own, meaning);
    const equations =
      record.hasErred && held.size < MOST_SOLVED && (held.size > 0 || this.mentions(meaning))
        ? record.equationsIn(meaning).filter((equation) => !busy.includes(equation))
        : [];
    const sources = [...(own ? [own] : []), undefined, ...equations];
    if (sources.length < 2) return meaning.value(this);
    const source = this.either(`source ${sources.map((one) => one?.id)} ${idOf(meaning)}`, sources);
    if (!source) return meaning.value(this);
    return source === own ? this.resultOf(own, meaning) : this.solve(source, meaning);
  }

  /** In the working units. */
  side(entry: Entry, index: number): Measured {
    const { sides, subject, direction, place } = entry;
    const expr = this.readingOf(entry, index);
    const isName = !!subject && !index;
    // Where the quantity is known, each side may be in units of its own.
    const dimension = subject?.dimension;
    const system =
      dimension && !place && !this.hasPlainNumbers(expr)
        ? this.ground.systems[0]
        : this.systemFor(entry, dimension && index, index === sides.length - 1 && !hasUnit(expr));
    const world = place ? this.at(this.placeOf(place, system)) : this;
    const leaves = isName ? world.leaves(system, new Map(), true) : world.leaves(system);
    const terms = (expr.kind === 'sum' ? expr.terms : [expr]).map((term) =>
      calculate(term, leaves),
    );
    const total = terms.reduce((a, b) => a + b, 0);
    const isBare =
      subject?.isAngle &&
      !isName &&
      leavesOf(expr).every(({ kind }) => !/unit|pi|call|symbol/.test(kind));
    const factor =
      (isBare
        ? this.either(
            `${keyOf(entry)}degrees ${index}`,
            [1, DEGREE],
            (_, k) => k > 0 && 'in degrees',
          )
        : 1) / system.of(dimension);
    // “5 kN down” is a size, and takes the sign that the direction has for the subject.
    const way =
      direction && (index > 0 || !subject)
        ? Math.sign(total) * direction.sign * (subject?.way?.(world) ?? 1)
        : 1;
    return {
      value: total * factor * way,
      size: Math.max(...terms.map(Math.abs)) * factor,
      bulk: () => bulkOf(expr, leaves) * factor,
    };
  }

  private with(change: Partial<State>): World {
    return new World(this.ground, { ...this.state, ...change });
  }

  private readingOf(entry: Entry, index: number): Expr {
    const { readings } = entry.sides[index];
    const expr =
      readings.length > 1 ? this.either(`${keyOf(entry)}reading ${index}`, readings) : readings[0];
    if (!roundings.has(expr)) roundings.set(expr, mayBeRounded(expr));
    this.ground.trial.isRounded ||= entry.isRough || roundings.get(expr)!;
    return expr;
  }

  /** Without them, a side has the same value in any units. */
  private hasPlainNumbers(expr: Expr): boolean {
    const leaves = leavesOf(expr);
    const numbers = leaves.filter(({ kind }) => kind === 'number').length;
    return (
      numbers > Number(hasUnit(expr)) ||
      leaves.some((leaf) => leaf.kind === 'symbol' && this.ground.record.definitionOf(leaf.name))
    );
  }

  private systemFor(entry: Entry, side: number | undefined, isNoted: boolean): Scales {
    const { systems } = this.ground;
    if (systems.length < 2) return systems[0];
    return this.either(
      `${keyOf(entry)}units ${side}`,
      systems,
      ({ note }, k) => isNoted && k > 0 && note,
    );
  }

  private placeOf(expr: Expr, system: Scales, bound?: ReadonlyMap<string, number>): number {
    return calculate(expr, this.leaves(system, bound)) / system.of(LENGTH);
  }

  /** The student's last value for it that holds here. “θ(L) = …” holds at one place only. */
  private latest(meaning: Meaning): Entry | undefined {
    const { record, systems } = this.ground;
    if (!this.isTheirs) return undefined;
    return record.valuesOf(meaning).find((entry) => {
      if (this.state.busy.includes(entry)) return false;
      const [name] = entry.sides[0].readings;
      const at = entry.place ?? (name.kind === 'label' ? name.argument : undefined);
      if (!at || record.meaningOf(at)?.isCoordinate) return true;
      const [own, here = NaN] = [this.using(entry).placeOf(at, systems[0]), this.place];
      return Math.abs(own - here) <= 1e-9 * Math.abs(here);
    });
  }

  private using(entry: Entry): World {
    return this.with({ busy: [...this.state.busy, entry] });
  }

  private resultOf(entry: Entry, meaning: Meaning): number {
    if (this.state.busy.length > MOST_NESTED) return NaN;
    const factor = entry.subject === meaning ? 1 : entry.subject!.standsFor!.factor(this);
    return factor * this.using(entry).side(entry, entry.sides.length - 1).value;
  }

  private solve(equation: Entry, unknown: Meaning): number {
    const residual = (value: number): number => {
      const world = this.using(equation).with({
        held: new Map([...this.state.held, [unknown, value]]),
      });
      return world.side(equation, 0).value - world.side(equation, equation.sides.length - 1).value;
    };
    return rootNear(residual, unknown.value(this.truth()) || 1);
  }

  /** With `isSubject`, a name has the model's meaning even if the student has used it before. */
  private leaves(
    system: Scales,
    bound: ReadonlyMap<string, number> = new Map(),
    isSubject = false,
  ): Leaves {
    const { glossary, record, setting } = this.ground;
    const valueOf: Leaves['valueOf'] = (leaf) => {
      if (leaf.kind === 'number') return this.numeral(Number(leaf.digits));
      if (leaf.kind === 'unit') return system.measure(leaf.parts);
      const local = leaf.kind === 'symbol' ? bound.get(bareName(leaf.name)) : undefined;
      if (local !== undefined) return local;
      // In σ = My/I, y may be any fibre's, though the student has given it a value.
      const isGeneral = (): boolean =>
        !!glossary.meaningOf(leaf)?.isReused &&
        !!record.definitionOf(leaf.name) &&
        this.either(`general ${leaf.name}`, [false, true]);
      const meaning = (isSubject || isGeneral() ? glossary : record).meaningOf(leaf);
      const argument = leaf.kind === 'label' ? leaf.argument : undefined;
      const isFree = !argument || (record.meaningOf(argument)?.isCoordinate && !bound.size);
      const world = isFree ? this : this.at(this.placeOf(argument, system, bound));
      if (meaning) return world.get(meaning) * system.of(meaning.dimension);
      if (record.definitionOf(leaf.name)) return this.defined(leaf.name, system);
      return this.symbol(leaf.name) * system.of(setting.dimensions?.get(leaf.name));
    };
    const binding: Leaves['binding'] = (variable, value) => {
      const isCoordinate = glossary.named(variable)?.isCoordinate;
      const world = isCoordinate ? this.at(value / system.of(LENGTH)) : this;
      return world.leaves(system, new Map([...bound, [bareName(variable), value]]));
    };
    return { valueOf, binding, bareAngle: () => this.either('degrees', [DEGREE, 1]) };
  }

  /** A name of the student's own, in whatever units the line that uses it is in. */
  private defined(name: string, system: Scales): number {
    const { entry, isFlawed } = this.ground.record.definitionOf(name)!;
    if (this.state.busy.includes(entry) || this.state.busy.length > MOST_NESTED) return NaN;
    const world = this.using(entry);
    const index = isFlawed && !this.isTheirs ? 0 : entry.sides.length - 1;
    const { subject } = entry;
    if (subject?.dimension) return world.side(entry, index).value * system.of(subject.dimension);
    const value = calculate(world.readingOf(entry, index), world.leaves(system, new Map(), !index));
    return entry.direction ? value * this.either(`way ${entry.id}`, [1, -1]) : value;
  }

  /** In the mended world, a number that matches an earlier wrong value, in any unit, may be the right one. */
  private numeral(written: number): number {
    const { record } = this.ground;
    if (this.state.kind !== 'mended' || !written) return written;
    const truth = this.truth();
    const error = record.errors.findLast(({ sides }) => {
      const [first, another] = leavesOf(sides[sides.length - 1].readings[0]).filter(
        (leaf) => leaf.kind === 'number',
      );
      const decades = first && !another ? Math.log10(Number(first.digits) / written) : NaN;
      return Math.abs(decades - Math.round(decades)) < 0.001;
    });
    if (!error || !this.either(`mends ${written}`, [true, false])) return written;
    const [right, wrong] = [0, error.sides.length - 1].map((k) => truth.side(error, k).value);
    return (written * right) / wrong;
  }
}

const ids = new WeakMap<Meaning, number>();
let count = 0;

function idOf(meaning: Meaning): number {
  if (!ids.has(meaning)) ids.set(meaning, count++);
  return ids.get(meaning)!;
}
