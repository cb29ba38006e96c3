// The value of one side of a line, in one world.

import { spend } from '../../../algebra/budget';
import type { Expr, NumberExpr } from '../../../algebra/expr';
import { LENGTH } from '../../../notation/dimension';
import { hasUnit } from '../../claim';
import { isRounded } from '../../lines/claims';
import { bulkOf, calculate, type Leaves } from './calculate';
import type { Note } from './choices';
import type { Meaning } from './model';
import { type Entry, leavesOf } from './record';
import type { Scales } from './units';
import type { World } from './world';

export interface Measured {
  readonly value: number;
  /** Of its largest term. */
  readonly size: number;
  readonly bulk: () => number;
  readonly slack: number;
}

/** What a formula's own leaves say of it. */
interface Traits {
  readonly mayBeRounded: boolean;
  /** Numbers that no unit accounts for. */
  readonly hasPlainNumbers: boolean;
  readonly isArithmetic: boolean;
  readonly hasUnit: boolean;
  readonly names: readonly string[];
  /** How far out it may be, as a share: tables print an irrational coefficient as in wL⁴/185EI. */
  readonly slack: number;
  /** Its one number, if it has just one. */
  readonly number?: number;
}

const DEGREE = Math.PI / 180;
const SIDE_COST = 20;
const traits = new WeakMap<Expr, Traits>();

function slackOf(expr: Expr): number {
  if (expr.kind === 'negation') return slackOf(expr.operand);
  if (expr.kind !== 'quotient') return 0;
  const factorsOf = (part: Expr): readonly Expr[] =>
    part.kind === 'product' ? part.factors : [part];
  const [above, below] = [expr.top, expr.bottom].map((part) =>
    factorsOf(part).find((factor) => factor.kind === 'number'),
  );
  const divisor = !above && below ? Number(below.digits) : 0;
  return divisor >= 100 ? 0.5 / divisor : 0;
}

function traitsOf(expr: Expr): Traits {
  const known = traits.get(expr);
  if (known) return known;
  const leaves = leavesOf(expr);
  const numbers = leaves.flatMap((leaf) => (leaf.kind === 'number' ? leaf.digits : []));
  const names = leaves.flatMap((leaf) =>
    leaf.kind === 'symbol' || leaf.kind === 'label' ? leaf.name : [],
  );
  // A formula of numbers alone may hold rounded ones, though it has no decimal point.
  const rounded = names.length ? /\./ : /\d\d|\./;
  traits.set(expr, {
    names,
    slack: names.length ? slackOf(expr) : 0,
    mayBeRounded: isRounded(expr) || numbers.some((digits) => rounded.test(digits)),
    hasPlainNumbers: numbers.length > Number(hasUnit(expr)),
    isArithmetic: leaves.every(({ kind }) => !/unit|pi|call|symbol|label/.test(kind)),
    hasUnit: hasUnit(expr),
    number: numbers.length === 1 ? Number(numbers[0]) : undefined,
  });
  return traits.get(expr)!;
}

/** Starts the key of each choice about how one entry is read. */
export const keyOf = ({ id }: Entry): string => `entry ${id} `;

/** Where the quantity is known, each side may be in units of its own. */
export function unitsChoice(entry: Entry, index: number): [key: string, note: Note<Scales>] {
  const { sides, subject } = entry;
  const isNoted = index === sides.length - 1 && !traitsOf(sides[index].readings[0]).hasUnit;
  return [
    `${keyOf(entry)}units ${subject?.dimension ? index : ''}`,
    ({ note }, k) => isNoted && k > 0 && note,
  ];
}

function readingOf(world: World, entry: Entry, index: number): Expr {
  const { readings } = entry.sides[index];
  const expr =
    readings.length > 1 ? world.either(`${keyOf(entry)}reading ${index}`, readings) : readings[0];
  world.ground.trial.isRounded ||= entry.isRough || traitsOf(expr).mayBeRounded;
  return expr;
}

function systemOf(world: World, entry: Entry, index: number, expr: Expr): Scales {
  const { systems, record } = world.ground;
  const { hasPlainNumbers, names } = traitsOf(expr);
  const isSameInAll =
    entry.subject?.dimension &&
    !entry.place &&
    !hasPlainNumbers &&
    !names.some((name) => record.definitionOf(name));
  if (systems.length < 2 || isSameInAll) return systems[0];
  const [key, note] = unitsChoice(entry, index);
  return world.either(key, systems, note);
}

/** In the mended world, a number that matches an earlier wrong value, in any unit, may be the right one. */
function numeral(world: World, leaf: NumberExpr): number {
  const written = Number(leaf.digits);
  if (world.kind !== 'mended') return written;
  const error = world.ground.record.errors.findLast(({ sides }) => {
    const decades = Math.log10(
      (traitsOf(sides[sides.length - 1].readings[0]).number ?? NaN) / written,
    );
    return Math.abs(decades - Math.round(decades)) < 0.001;
  });
  if (!error || !world.either(`mends ${world.ground.record.numberOf(leaf)}`, [true, false]))
    return written;
  const [right, wrong] = [0, error.sides.length - 1].map(
    (k) => measureSide(world.truth(), error, k).value,
  );
  return (written * right) / wrong;
}

/** A name of the student's own, in whatever units the line that uses it is in. */
export function defined(outer: World, name: string, system: Scales): number {
  const { entry, isFlawed } = outer.ground.record.definitionOf(name)!;
  const world = outer.using(entry);
  if (!world) return NaN;
  const index = isFlawed && !world.isTheirs ? 0 : entry.sides.length - 1;
  const dimension = entry.subject?.dimension;
  if (dimension) return measureSide(world, entry, index).value * system.of(dimension);
  const subject = index ? undefined : entry.subject;
  const value = calculate(readingOf(world, entry, index), leavesIn(world, system, subject));
  return entry.direction ? value * world.either(`way ${entry.id}`, [1, -1]) : value;
}

/** With `subject`, the side is one name and has that meaning, even if the student has used the name before. */
function leavesIn(
  world: World,
  system: Scales,
  subject?: Meaning,
  bound?: ReadonlyMap<string, number>,
): Leaves {
  const { glossary, record, setting } = world.ground;
  const valueOf: Leaves['valueOf'] = (leaf) => {
    if (leaf.kind === 'number') return numeral(world, leaf);
    if (leaf.kind === 'unit') return system.measure(leaf.parts);
    spend(6);
    const local = leaf.kind === 'symbol' ? bound?.get(glossary.bare(leaf.name)) : undefined;
    if (local !== undefined) return local;
    const meaning = subject ?? glossary.meaningOf(leaf);
    // In σ = My/I, y may be any fibre's, though the student has given it a value.
    const isDefined =
      leaf.kind === 'symbol' &&
      record.definitionOf(leaf.name) &&
      !(
        meaning &&
        (subject || (meaning.isReused && world.either(`general ${leaf.name}`, [false, true])))
      );
    if (isDefined) return defined(world, leaf.name, system);
    if (!meaning) return world.symbol(leaf.name) * system.of(setting.dimensions?.get(leaf.name));
    const argument = leaf.kind === 'label' ? leaf.argument : undefined;
    const isFree = !argument || (record.meaningOf(argument)?.isCoordinate && !bound);
    const there = isFree ? world : world.at(placeOf(world, argument, system, bound));
    return there.get(meaning) * system.of(meaning.dimension);
  };
  const binding: Leaves['binding'] = (variable, value) => {
    const there = glossary.named(variable)?.isCoordinate
      ? world.at(value / system.of(LENGTH))
      : world;
    return leavesIn(there, system, undefined, new Map(bound).set(glossary.bare(variable), value));
  };
  return { valueOf, binding, bareAngle: () => world.either('degrees', [DEGREE, 1]) };
}

export function placeOf(
  world: World,
  expr: Expr,
  system: Scales,
  bound?: ReadonlyMap<string, number>,
): number {
  return calculate(expr, leavesIn(world, system, undefined, bound)) / system.of(LENGTH);
}

/** In the working units. */
export function measureSide(outer: World, entry: Entry, index: number): Measured {
  spend(SIDE_COST);
  const { subject, direction, place } = entry;
  const expr = readingOf(outer, entry, index);
  const system = systemOf(outer, entry, index, expr);
  const world = place ? outer.at(placeOf(outer, place, system)) : outer;
  const isName = !!subject && !index;
  const leaves = leavesIn(world, system, isName ? subject : undefined);
  const terms = (expr.kind === 'sum' ? expr.terms : [expr]).map((term) => calculate(term, leaves));
  const total = terms.reduce((a, b) => a + b, 0);
  const angle =
    subject?.isAngle && traitsOf(expr).isArithmetic
      ? world.either(
          `${keyOf(entry)}degrees ${index}`,
          [1, DEGREE],
          (_, k) => k > 0 && 'in degrees',
        )
      : 1;
  const factor = angle / system.of(subject?.dimension);
  // “5 kN down” is a size, and takes the sign that the direction has for the subject.
  const way =
    direction && !isName
      ? Math.sign(total) * direction.sign * (subject?.way?.(world, direction.sense) ?? 1)
      : 1;
  return {
    value: total * factor * way,
    size: Math.max(...terms.map(Math.abs)) * factor,
    bulk: () => bulkOf(expr, leaves) * factor,
    slack: traitsOf(expr).slack,
  };
}
