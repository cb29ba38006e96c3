import { type Expr, someNode, symbolsOf } from '../algebra/expr';
import { bareName } from '../algebra/names';
import type { Scalar } from '../algebra/scalar';
import { at, FlexureError, formatPath, type Path } from '../errors';
import { plainCharacters, plainDigits } from '../notation/characters';
import type { Dimension } from '../notation/dimension';
import { parseExpression } from '../notation/parse';
import { checkedName, type Lexicon } from '../notation/tokens';
import { isFunctionWord, Vocabulary } from '../notation/vocabulary';
import { LIMITS } from './limits';
import { quoted } from './validate';

/** What a value is for. A `coordinate` is in a section or a frame. Only a `profile`, the shape of a distributed load, may hold x. */
export type Role =
  | 'position'
  | 'coordinate'
  | 'load'
  | 'profile'
  | 'stiffness'
  | 'size'
  | 'target'
  | 'given'
  | 'assumed';

/** One value in the file. */
export interface Slot {
  readonly path: Path;
  readonly text: string;
  readonly dimension?: Dimension;
  readonly role: Role;
}

export interface ParsedSlot extends Slot {
  readonly expr: Expr;
}

export type Read = (
  path: Path,
  text: string,
  dimension: Dimension | undefined,
  role: Role,
) => Scalar;

export const hasUnit = ({ expr }: ParsedSlot): boolean =>
  someNode(expr, (node) => node.kind === 'unit');

const NOT_VALUES = /^[-+]?\.?(true|false|nan|inf|infinity|undefined|none)$/i;

function parseSlot(slot: Slot, lexicon: Lexicon): ParsedSlot {
  try {
    if (NOT_VALUES.test(slot.text.trim())) {
      throw new FlexureError('invalid', 'Write a number, a quantity or a formula.');
    }
    const expr = parseExpression(slot.text, lexicon);
    if (slot.role !== 'profile' && symbolsOf(expr).has('x')) {
      throw new FlexureError('invalid', 'x is the position along the beam. Use another letter.');
    }
    if (someNode(expr, (node) => node.kind === 'bracket')) {
      throw new FlexureError('invalid', 'Brackets ⟨ ⟩ belong in answers. Use “from” and “to”.');
    }
    return { ...slot, expr };
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    const message = `Cannot read ${quoted(slot.text)}. ${error.message}`;
    throw new FlexureError(error.code, message, { path: slot.path });
  }
}

/** A key of `given`, or the `symbol` of a question. */
export function readName(text: string, path: Path): string {
  const name = plainDigits(plainCharacters(text).trim());
  if (name === 'x' || name === 'pi' || isFunctionWord(name)) {
    throw new FlexureError('invalid', `${name} has its own meaning. Use another name.`, { path });
  }
  return at(path, () => checkedName(name));
}

export interface Parsed {
  readonly slots: readonly ParsedSlot[];
  readonly symbols: readonly string[];
  readonly warnings: readonly string[];
}

/**
 * Reads every value twice: first to learn the symbols, then knowing them, so that `wL^2` is w·L²
 * in a file that also has w and L.
 */
export function parseSlots(slots: readonly Slot[], declared: readonly string[]): Parsed {
  const seen = new Map<string, Expr>();
  const first = slots.map((slot): ParsedSlot => {
    const key = `${slot.role === 'profile'} ${slot.text}`;
    const expr = seen.get(key) ?? parseSlot(slot, {}).expr;
    seen.set(key, expr);
    return { path: slot.path, text: slot.text, dimension: slot.dimension, role: slot.role, expr };
  });
  const all = new Set([...declared, ...first.flatMap(({ expr }) => [...symbolsOf(expr)])]);
  all.delete('x');
  if (all.size > LIMITS.symbols) {
    throw new FlexureError('too-large', `A problem may have ${LIMITS.symbols} symbols.`);
  }
  const warnings: string[] = [];
  let symbols = [...all];
  for (const name of [...all]
    .reverse()
    .filter((word) => word.length > 1 && !declared.includes(word))) {
    const others = symbols.filter((other) => other !== name);
    const pieces = new Vocabulary([...others, 'x']).split(name)?.map((piece) => piece.name);
    if (!pieces) continue;
    symbols = others;
    const { path = [] } = first.find(({ expr }) => symbolsOf(expr).has(name)) ?? {};
    const isPlain = pieces.length === 1 || bareName(name) === 'EI';
    if (!isPlain) warnings.push(`${formatPath(path)}: ${name} is read as ${pieces.join('*')}.`);
  }
  const vocabulary = new Vocabulary([...symbols, 'x']);
  const isSettled = ({ expr }: ParsedSlot): boolean =>
    !someNode(
      expr,
      (node) =>
        node.kind === 'unit' || (node.kind === 'symbol' && !vocabulary.symbols.includes(node.name)),
    );
  const parsed = first.map((slot) => (isSettled(slot) ? slot : parseSlot(slot, { vocabulary })));
  return { slots: parsed, symbols, warnings };
}
