import { toScalar } from '../algebra/evaluate';
import { type Equation, type Expr, nodesOf, symbol, symbolsOf } from '../algebra/expr';
import { evidentSign, substitute } from '../algebra/functions';
import { toCode } from '../algebra/print-code';
import { Region } from '../algebra/region';
import { Scalar } from '../algebra/scalar';
import { Typesetter } from '../algebra/typesetter';
import { at, FlexureError, formatPath, type Path } from '../errors';
import { FORCE, isZero, LENGTH, PURE } from '../notation/dimension';
import { unitNamed, UnitSystem } from '../notation/units';
import { readAssumptions } from './assumptions';
import { type Constraint, inferDimensions } from './infer-dimensions';
import type { Given, Setting } from './model';
import { type Describe, Order } from './order';
import type { ProblemFile } from './schema';
import { doubtsAbout } from './doubts';
import { hasUnit, type ParsedSlot, parseSlots, readName, type Role, type Slot } from './slots';
import { applyTies, findTies } from './ties';
import { quoted } from './validate';

export interface ReadSetting {
  readonly setting: Setting;
  /** The value at each path of the model and its questions. */
  readonly values: ReadonlyMap<string, Scalar>;
  readonly warnings: readonly string[];
}

type LineOf = (path: Path) => number | undefined;

function symbolsIn(slots: readonly ParsedSlot[], ...roles: Role[]): string[] {
  const chosen = slots.filter(({ role }) => roles.includes(role));
  return [...new Set(chosen.flatMap(({ expr }) => [...symbolsOf(expr)]))].filter((n) => n !== 'x');
}

/** What sets out the model: a beam's positions, or else the sizes and coordinates of a section or a frame. */
function lengthRoles(model: readonly ParsedSlot[]): Role[] {
  return model[0]?.role === 'position' ? ['position'] : ['size', 'coordinate'];
}

/** The unit of the beam's length and of its first load, as a person would choose. */
function workingUnits(model: readonly ParsedSlot[], given: ReadonlyMap<string, Expr>): UnitSystem {
  const unitsIn = (...roles: Role[]): string[] =>
    model
      .filter(({ role }) => roles.includes(role))
      .flatMap(({ expr }) => [
        expr,
        ...[...symbolsOf(expr)].flatMap((name) => given.get(name) ?? []),
      ])
      .flatMap(nodesOf)
      .flatMap((node) => (node.kind === 'unit' ? node.parts.map(([name]) => name) : []));
  const names = unitsIn(...lengthRoles(model)).concat(
    unitsIn('load', 'profile'),
    unitsIn('stiffness'),
  );
  const isCustomary = names.length > 0 && unitNamed(names[0]).isCustomary;
  const [force, length] = [FORCE, LENGTH].map((kind) =>
    names.find((name) => unitNamed(name).dimension === kind),
  );
  return new UnitSystem(
    force ?? (isCustomary ? 'kip' : 'kN'),
    length ?? (isCustomary ? 'ft' : 'm'),
  );
}

/** A given value may use other symbols, as `a: L/3` does. */
function resolveGiven(
  exprs: ReadonlyMap<string, Expr>,
  valueOf: (expr: Expr) => Scalar,
): Map<string, Given> {
  const values = new Map<string, Scalar>();
  const resolve = (name: string, chain: readonly string[]): void => {
    const expr = exprs.get(name);
    if (!expr || values.has(name)) return;
    const path = ['given', name];
    if (chain.includes(name)) {
      const message = `${name} is given in terms of itself. Give one of ${chain.join(', ')} a number.`;
      throw new FlexureError('invalid', message, { path });
    }
    symbolsOf(expr).forEach((other) => resolve(other, [...chain, name]));
    const value = at(path, () => substitute(valueOf(expr), values));
    if ((evidentSign(value) ?? 1) <= 0) {
      const advice = 'Write the sign, a zero, or the load’s “direction”, in the beam itself.';
      throw new FlexureError('invalid', `Symbols are positive, and ${name} is not. ${advice}`, {
        path,
      });
    }
    values.set(name, value);
  };
  for (const name of exprs.keys()) resolve(name, []);
  return new Map([...exprs].map(([name, expr]) => [name, { expr, value: values.get(name)! }]));
}

function typesetterFor(model: readonly ParsedSlot[], order: Order): Typesetter {
  const [length = '', ...places] = symbolsIn(model, 'position', 'coordinate');
  const stiffness = symbolsIn(model, 'stiffness', 'size');
  const geometry = [...stiffness, ...places.sort(), length];
  const loads = symbolsIn(model, 'load', 'profile').filter((name) => !geometry.includes(name));
  const isSum = model[0]?.expr.kind === 'sum';
  const lengths = isSum ? [length, ...places] : [...places, length];
  const known = [...new Set([...loads, ...stiffness, ...lengths, ...order.region.symbols])];
  return new Typesetter({
    order: [...known, 'x'],
    loads: new Set(loads),
    sumOrder: [...new Set([length, ...places, ...known, 'x'])],
    prefersDecimals: model.some(
      ({ expr, role }) =>
        lengthRoles(model).includes(role) && !symbolsOf(expr).size && !isZero(expr),
    ),
    typical: order.typical(),
  });
}

function findDimensions(
  constraints: readonly Constraint[],
  symbols: readonly string[],
  lineOf: LineOf,
  mayBeBare: boolean,
): Setting['dimensions'] {
  try {
    return inferDimensions(constraints, symbols, lineOf);
  } catch (error) {
    if (mayBeBare && error instanceof FlexureError && error.code === 'invalid') return undefined;
    throw error;
  }
}

/** A number that stands for a whole value or a term of it, as in `10` or `L + 2`. */
function hasBareNumber(expr: Expr): boolean {
  const terms = nodesOf(expr).flatMap((node) => (node.kind === 'sum' ? node.terms : []));
  return [expr, ...terms].some(
    (term) => !isZero(term) && [...symbolsOf(term)].every((n) => n === 'x'),
  );
}

/** Works out the symbols, units and order of a file, and with them each of its values. */
export function readSetting(
  file: ProblemFile,
  slots: readonly Slot[],
  lineOf: LineOf,
): ReadSetting {
  const assumptions = readAssumptions(file.assume ?? []);
  const givenSlots = new Map(
    Object.entries(file.given ?? {}).map(([key, text]): [string, Slot] => {
      const path = ['given', key];
      return [readName(key, path), { path, text, role: 'given' }];
    }),
  );
  const sides = assumptions.flatMap(({ lesser, greater }) => [lesser, greater]);
  const all = [...slots, ...givenSlots.values(), ...sides];
  const parsed = parseSlots(all, [...givenSlots.keys()]);
  const { symbols } = parsed;
  const exprOf = (slot: Slot): Expr => parsed.slots[all.indexOf(slot)].expr;
  const model = parsed.slots.slice(0, slots.length);
  const givenExprs = new Map([...givenSlots].map(([name, slot]) => [name, exprOf(slot)]));

  const hasUnits = parsed.slots.some(hasUnit);
  const constraints: Constraint[] = [
    ...(hasUnits ? [...givenSlots] : []).map(([name, slot]) => ({
      path: slot.path,
      exprs: [symbol(name), exprOf(slot)],
    })),
    ...model.map(({ path, expr, dimension }) => ({ path, exprs: [expr], dimension })),
    ...assumptions.map((link) => ({
      path: link.path,
      exprs: [link.lesser, link.greater].map(exprOf),
    })),
  ];
  const mayBeBare =
    !hasUnits &&
    parsed.slots.some(({ expr, dimension }) => dimension !== PURE && hasBareNumber(expr));
  const dimensions = findDimensions(constraints, symbols, lineOf, mayBeBare);
  const units = !hasUnits
    ? undefined
    : dimensions
      ? workingUnits(model, givenExprs)
      : UnitSystem.SI;
  const valueOf = (expr: Expr): Scalar => toScalar(expr, { unit: units?.measure });
  const valueAt = (slot: Slot): Scalar => at(slot.path, () => valueOf(exprOf(slot)));

  const given = resolveGiven(givenExprs, valueOf);
  const givenValues = new Map([...given].map(([name, { value }]) => [name, value]));
  const conditions = assumptions.map(({ path, text, lesser, greater, allowsEqual }) => {
    const margin = valueAt(greater).minus(valueAt(lesser));
    const sign = evidentSign(substitute(margin, givenValues)) ?? 1;
    if (sign > 0 || (sign === 0 && allowsEqual)) return margin;
    const cause = evidentSign(margin) === undefined ? 'the given values' : 'positive symbols';
    throw new FlexureError('invalid', `${quoted(text)} is false for ${cause}. Correct it.`, {
      path,
    });
  });

  const values = new Map(slots.map((slot) => [formatPath(slot.path), valueAt(slot)]));
  const describe: Describe = (position) => {
    const slot = model.find(
      ({ path, role }) => role === 'position' && values.get(formatPath(path))?.equals(position),
    );
    return slot ?? { text: toCode(typesetter.expanded(position)) };
  };
  const region = new Region(
    symbols,
    conditions.filter((condition) => !condition.isConstant),
  );
  const order = new Order(region, givenValues, describe);
  if (region.isEmpty || order.isEmpty) {
    const message =
      'These assumptions cannot all hold for positive symbols. Correct or remove one.';
    throw new FlexureError('invalid', message, { path: ['assume'] });
  }
  const typesetter = typesetterFor(model, order);
  const places = slots.filter(({ role, path }) => role === 'position' && path[0] === 'beam');
  const ties = findTies([...places.map(valueAt), Scalar.ZERO], order);
  for (const [key, value] of values) values.set(key, applyTies(value, ties));
  const tieWarnings = ties.map(({ symbol: name, value }) => {
    const other = toCode(typesetter.expanded(value));
    return `given.${name}: this puts two things in one place, so the working writes ${other} for ${name}.`;
  });

  const hasQuantities = model.some(hasUnit);
  return {
    setting: {
      symbols,
      given,
      implied: new Map(),
      assumptions: assumptions
        .map(({ lesser, greater, allowsEqual }): Equation => ({
          sides: [lesser, greater].map(exprOf),
          relations: [allowsEqual ? '≤' : '<'],
        }))
        .filter(({ sides }) => !isZero(sides[0]) || sides[1].kind !== 'symbol'),
      units,
      dimensions,
      hasQuantities,
      hasTies: ties.length > 0,
      order,
      typesetter,
    },
    values,
    warnings: [...parsed.warnings, ...tieWarnings, ...doubtsAbout(parsed.slots, [...given.keys()])],
  };
}
