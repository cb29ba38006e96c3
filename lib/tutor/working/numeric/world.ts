import { spend } from '../../../algebra/budget';
import { approximate, type Point } from '../../../algebra/numeric';
import type { Scalar } from '../../../algebra/scalar';
import type { Dimension } from '../../../notation/dimension';
import type { Setting } from '../../../problem/model';
import type { Note, Trial } from './choices';
import type { Glossary } from './glossary';
import type { Meaning, Scene } from './model';
import type { Entry, Record } from './record';
import { defined, measureSide, placeOf } from './sides';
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

const MOST_NESTED = 12;
const MOST_SOLVED = 2;
const NOTHING_HELD: ReadonlyMap<Meaning, number> = new Map();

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

/** Gives the names in a student's lines their values. */
export class World implements Scene {
  private known?: Map<object, unknown>;

  constructor(
    readonly ground: Ground,
    readonly kind: Kind,
    private readonly sample: Sample,
    readonly place?: number,
    /** The earlier lines that are being used, and the values being tried for their unknowns. */
    private readonly busy: readonly Entry[] = [],
    private readonly held = NOTHING_HELD,
  ) {
    spend(3);
  }

  get point(): Point {
    return this.sample.point;
  }

  get probe(): number {
    return this.sample.probe;
  }

  get slip(): string | undefined {
    return this.ground.slip;
  }

  get isTheirs(): boolean {
    return this.kind === 'theirs';
  }

  get hasErred(): boolean {
    return this.isTheirs && this.ground.record.hasErred;
  }

  get isQualified(): boolean {
    const { isNarrowed, direction } = this.ground.entry;
    return isNarrowed || direction?.sense === 'bending';
  }

  either<T>(key: string, options: readonly T[], note?: Note<T>): T {
    return this.ground.trial.either(key, options, note);
  }

  habit<T>(key: string, options: readonly T[], note?: Note<T>): T {
    return this.ground.trial.habit(key, options, note);
  }

  number(value: Scalar): number {
    const { numbers, point } = this.sample;
    if (!numbers.has(value)) numbers.set(value, approximate(value, point));
    return numbers.get(value)!;
  }

  symbol(name: string): number {
    const value = this.point.get(name);
    return value ? this.number(value) : NaN;
  }

  once<T>(find: (scene: Scene) => T, key: object = find): T {
    const known = (this.known ??= new Map());
    if (!known.has(key)) known.set(key, find(this));
    return known.get(key) as T;
  }

  at(place: number): World {
    return new World(this.ground, this.kind, this.sample, place, this.busy, this.held);
  }

  truth(): World {
    return new World(this.ground, 'true', this.sample, this.place, this.busy, this.held);
  }

  theirs(): World {
    return new World(this.ground, 'theirs', this.sample, this.place, this.busy, this.held);
  }

  /** Inside an earlier line. Undefined if that line is being used already, or too many are. */
  using(entry: Entry, held = this.held): World | undefined {
    const { ground, kind, sample, place, busy } = this;
    if (busy.includes(entry) || busy.length > MOST_NESTED) return undefined;
    return new World(ground, kind, sample, place, [...busy, entry], held);
  }

  own(name: string, dimension: Dimension): number | undefined {
    const { record, systems } = this.ground;
    if (!record.definitionOf(name)) return undefined;
    const system = this.either(`units of ${name}`, systems);
    return defined(this, name, system) / system.of(dimension);
  }

  mentions(meaning: Meaning): boolean {
    return this.ground.mentioned.has(meaning);
  }

  stated(meaning: Meaning): number | undefined {
    const held = this.held.get(meaning);
    const entry = held === undefined && this.latest(meaning);
    return entry ? this.resultOf(entry, meaning) : held;
  }

  get(meaning: Meaning): number {
    spend(3);
    const isTrue = !this.isTheirs || meaning.isVariable;
    return this.once(isTrue ? meaning.value : () => this.ownValue(meaning), meaning);
  }

  /** What the student last gave it; or what mechanics, or one of their equations, makes of their other values. */
  private ownValue(meaning: Meaning): number {
    const { held, busy } = this;
    const { record, entry } = this.ground;
    if (held.has(meaning)) return held.get(meaning)!;
    const own = this.latest(meaning);
    const isOpen = !busy.length && (meaning.isReused || meaning === entry.subject);
    if (own && !isOpen) return this.resultOf(own, meaning);
    const equations =
      record.hasErred &&
      held.size < MOST_SOLVED &&
      (held.size > 0 || meaning.isReused || this.mentions(meaning))
        ? record.equationsIn(meaning).filter((equation) => !busy.includes(equation))
        : [];
    const sources = [...(own ? [own] : []), undefined, ...equations];
    if (sources.length < 2) return meaning.value(this);
    const key = `source ${sources.map((one) => one?.id)} ${record.numberOf(meaning)}`;
    const source = this.either(key, sources);
    if (!source) return meaning.value(this);
    return source === own ? this.resultOf(own, meaning) : this.solve(source, meaning);
  }

  /** The student's last value for it that holds here. “θ(L) = …” holds at one place only. */
  private latest(meaning: Meaning): Entry | undefined {
    const { record, systems } = this.ground;
    if (!this.isTheirs) return undefined;
    return record.valuesOf(meaning).find((entry) => {
      const inside = this.using(entry);
      const [name] = entry.sides[0].readings;
      const at = entry.place ?? (name.kind === 'label' ? name.argument : undefined);
      if (!inside || !at || record.meaningOf(at)?.isCoordinate) return !!inside;
      const here = this.place ?? NaN;
      return Math.abs(placeOf(inside, at, systems[0]) - here) <= 1e-9 * Math.abs(here);
    });
  }

  private resultOf(entry: Entry, meaning: Meaning): number {
    const factor = entry.subject === meaning ? 1 : entry.subject!.standsFor!.factor(this);
    return factor * measureSide(this.using(entry)!, entry, entry.sides.length - 1).value;
  }

  private solve(equation: Entry, unknown: Meaning): number {
    const residual = (value: number): number => {
      const world = this.using(equation, new Map([...this.held, [unknown, value]]));
      const side = (index: number): number =>
        world ? measureSide(world, equation, index).value : NaN;
      return side(0) - side(equation.sides.length - 1);
    };
    return rootNear(residual, unknown.value(this.truth()) || 1);
  }
}
