import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { bareName, splitName } from '../../../algebra/names';
import { FlexureError } from '../../../errors';
import { plainDigits } from '../../../notation/characters';
import { parseExpression, parseReadings } from '../../../notation/parse';
import { checkedName, type Lexicon } from '../../../notation/tokens';
import { inBrackets, MOVEMENT, PRIMES } from '../../lines/names';
import { type Clause, clausesOf, isNarrowed, partsOf } from '../../lines/read-line';
import { type Direction, takeRange } from '../../response';
import type { Glossary } from './glossary';
import { liftIntegrals } from './integrals';
import { tidied } from './tidy';

export interface Side {
  /** The ways in which it could be meant, the usual one first. */
  readonly readings: readonly Expr[];
  /** Which side of the chain it is, from 0. One that cannot be read is left out. */
  readonly position: number;
  /** True for a general formula, such as bh³/12, which is passed over if it does not hold as it stands. */
  readonly isQuoted: boolean;
}

export interface Statement {
  readonly sides: readonly Side[];
  /** To show the student. */
  readonly read: ex.Equation;
  /** The sides that were left out, as they were typed. */
  readonly unread: readonly string[];
  readonly direction?: Direction;
  /** From “at x = L”. */
  readonly place?: Expr;
  /** True after a label that may give its name another meaning. */
  readonly isNarrowed: boolean;
  /** True where the line has ≈. */
  readonly isRough: boolean;
  /** True after “try” or “let”. */
  readonly isSupposed: boolean;
  /** The left side, where it is one word. Such a word may be read as a product and meant as a name. */
  readonly word?: string;
}

const WORD = /^\p{L}[\p{L}\d_]*$/u;
const PLACE =
  /\b(?:at|when|for)\s+[xsz]\s*=\s*([^,:=⇒→]+?)(?=\s*(?:[,:⇒→]|=>|\b(?:so|then)\b|$))/iu;
const SUPPOSES = /^\s*(?:let|try|take|assume|suppose|say|guess|at|for|with|where)\b/i;
const REMARK =
  /\s\(?(?:measured|from|above|below|about|at|in the)\s.*$|\s\((?!in\b)[a-z ]{4,}\)\s*$/iu;
const DOUBTFUL_COMMA = /(?<=(?<![\d,.])[1-9]\d{0,2}),(?=\d{3}(?![\d,.]))/g;
const RATIO_OF_ANGLE = /^\s*(sin|cos|tan)\((\p{L}[\p{L}\d_]*)\)\s*$/u;
const DEEPEST = 3;

/** Reads the formulas of one line. */
class SideReader {
  /** What has been lifted out of the text, by the name that stands in its place. */
  private readonly lifted = new Map<string, Expr>();

  constructor(private readonly glossary: Glossary) {}

  readings(typed: string, depth = 0, bound: readonly string[] = []): Expr[] {
    if (depth > DEEPEST) throw new FlexureError('too-large', 'This is nested too deeply.');
    const inner = (text: string, variable?: string): Expr =>
      this.readings(text, depth + 1, variable ? [...bound, variable] : bound)[0];
    const lift = (expr: Expr): string => {
      const name = `lifted${this.lifted.size}q`;
      this.lifted.set(name, expr);
      return ` ${name} `;
    };
    const text = liftTangents(liftIntegrals(typed, inner, lift), inner, lift);
    const vocabulary = this.glossary.vocabularyFor(text, [...this.lifted.keys(), ...bound]);
    const cite: Lexicon['cite'] = (name, before, after) => {
      const expr = this.lifted.get(name);
      return expr ? { expr, length: 0 } : this.cite(name, !before.trim(), after, inner);
    };
    // The rest of the line will show whether 24,000 is large or small.
    const spellings = new Set(['', '.'].map((mark) => text.replace(DOUBTFUL_COMMA, mark)));
    return [...spellings].flatMap((spelling) => parseReadings(spelling, { vocabulary, cite }));
  }

  /** θ′ and M(L). */
  private cite(
    name: string,
    opensSide: boolean,
    after: string,
    read: (text: string) => Expr,
  ): { expr: Expr; length: number } | undefined {
    const { glossary } = this;
    if (!glossary.named(name)?.takesPlace) return undefined;
    const [marks] = /^['"]*/.exec(after)!;
    const primes = [...marks].reduce((total, mark) => total + PRIMES[mark], 0);
    const brackets = inBrackets(after.slice(marks.length));
    const isApart = after[marks.length] === ' ' && /.[-+]/.test(brackets?.inside.trim() ?? '');
    const call = isApart ? undefined : brackets;
    const length = marks.length + (call?.length ?? 0);
    // Where M is also a couple of the problem, M(L − a) is a product unless it is the whole side.
    const isWhole = opensSide && !after.slice(length).trim();
    const isProduct = glossary.isSymbol(name) && !isWhole;
    if (!primes && (!call || isProduct)) return undefined;
    const argument = call && read(call.inside.replace(/^\s*[xs]\s*=/, ''));
    // So is ρ(1 − cos θ), whose bracket holds no place.
    const meanings = argument ? ex.nodesOf(argument).map((node) => glossary.meaningOf(node)) : [];
    if (!primes && meanings.some((meaning) => meaning && !meaning.isCoordinate)) {
      if (!isWhole || argument?.kind !== 'symbol') return undefined;
      return { expr: ex.symbol(name), length };
    }
    const expr = ex.label(name, { primes, argument });
    if (glossary.meaningOf(expr)) return { expr, length };
    throw new FlexureError('invalid', 'This derivative cannot be checked.');
  }
}

/** A tangent is read as a sine over a cosine. */
function liftTangents(
  text: string,
  read: (text: string) => Expr,
  lift: (expr: Expr) => string,
): string {
  const found = /(?<!a|arc)tan(?=\s*\()/.exec(text);
  const call = found && inBrackets(text.slice(found.index + 3));
  if (!found || !call) return text;
  const argument = read(call.inside);
  const [top, bottom] = (['sin', 'cos'] as const).map((name): Expr => {
    return { kind: 'call', name, argument };
  });
  const rest = liftTangents(text.slice(found.index + 3 + call.length), read, lift);
  return text.slice(0, found.index) + lift(ex.quotient(top, bottom)) + rest;
}

/** The left side by its usual name. One that is new joins the glossary. */
function subjectOf(typed: string, glossary: Glossary): string {
  const words = typed.trim().replace(/^the\s+/i, '');
  const phrase = glossary.model.phrases?.find(([pattern]) =>
    new RegExp(`^(?:${pattern})$`, 'i').test(words),
  );
  const subject = phrase?.[1] ?? words;
  const bare = subject.replace(/\([xsz]\d?\)$/, '');
  const name = plainDigits(bare.replace(/(?<=_\w+|[\d₀-₉])['"]*(?:\(.*\))?$/u, ''));
  if (!WORD.test(name) || /[²³⁴]/u.test(subject) || glossary.has(name)) return subject;
  const isProduct = !MOVEMENT.test(name) && !!glossary.vocabularyFor(name).split(name);
  if (isProduct && !/^[A-Za-z]_[a-z]+$/.test(name)) return subject;
  const meaning = glossary.model.guess?.(splitName(checkedName(name)));
  if (isProduct && (!meaning || meaning.isTentative)) return subject;
  if (!meaning?.takesPlace && name !== plainDigits(bare)) return subject;
  glossary.add(name, meaning);
  return meaning?.takesPlace ? subject : name;
}

/** An integral of a named function, or of brackets, may have corners that a quadrature would miss. */
function hasKinks(expr: Expr, glossary: Glossary): boolean {
  const isPiecewise = (node: Expr): boolean =>
    node.kind === 'bracket' || !!glossary.meaningOf(node)?.takesPlace;
  return ex.someNode(
    expr,
    (node) =>
      node.kind === 'integral' &&
      ex.someNode(
        node.body,
        (part) => isPiecewise(part) && !(part.kind === 'symbol' && part.name === 'theta'),
      ),
  );
}

function statementOf(
  { sides, direction }: Clause,
  glossary: Glossary,
): Omit<Statement, 'isRough' | 'isNarrowed' | 'read'> {
  if (sides.length < 2) throw new FlexureError('invalid', 'There is no equation here.');
  const reader = new SideReader(glossary);
  const last = sides.length - 1;
  const unread: string[] = [];
  let fault: FlexureError | undefined;
  const read = sides.flatMap((typed, position): Side[] => {
    try {
      const text = position
        ? typed.replace(REMARK, '')
        : subjectOf(typed.replace(SUPPOSES, ''), glossary);
      const isQuoted =
        !!position && !!glossary.model.quotations?.test(text.replace(/[\s*()]/g, ''));
      const readings = reader.readings(text);
      return [{ readings, position, isQuoted: isQuoted || hasKinks(readings[0], glossary) }];
    } catch (error) {
      // A formula in general letters often comes before the numbers. The result must be read.
      if (!(error instanceof FlexureError) || error.code !== 'invalid' || position === last)
        throw error;
      fault ??= error;
      unread.push(typed.trim());
      return [];
    }
  });
  if (read.length < 2) throw fault!;
  return {
    sides: read,
    unread,
    direction,
    isSupposed: SUPPOSES.test(sides[0]),
    word: WORD.exec(sides[0].trim())?.[0],
  };
}

/** “sin θ = 3/5” gives a new θ its value. Returns the sides that say so directly. */
function angleDefinedBy(
  { sides }: Clause,
  glossary: Glossary,
): ((read: readonly Side[]) => Side[]) | undefined {
  const [, ratio, name] = RATIO_OF_ANGLE.exec(plainDigits(sides[0])) ?? [];
  if (!name || glossary.has(name)) return undefined;
  subjectOf(name, glossary);
  const angleOf = (value: Expr): Expr => {
    const other: Expr = {
      kind: 'call',
      name: 'sqrt',
      argument: ex.sum([ex.ONE, ex.negation(ex.power(value, 2))]),
    };
    const tangent =
      ratio === 'tan'
        ? value
        : ratio === 'sin'
          ? ex.quotient(value, other)
          : ex.quotient(other, value);
    return { kind: 'call', name: 'atan', argument: tangent };
  };
  return (read) =>
    read.map((side) => ({
      ...side,
      readings: side.position ? side.readings.map(angleOf) : [ex.symbol(name)],
    }));
}

/** The statements of a line. Each is read only when it is wanted, since it may use a name that the last brought in. */
export function* statementsOf(typed: string, glossary: Glossary): Generator<Statement> {
  const { text: line, shown } = tidied(typed, glossary);
  for (const part of partsOf(line)) {
    const vocabulary = glossary.vocabularyFor(part, ['x']);
    const [, where] = PLACE.exec(part) ?? [];
    const place = where ? parseExpression(where, { vocabulary }) : undefined;
    const rest = part.replace(PLACE, '');
    const text = /[<>≤≥]/u.test(rest) ? takeRange(rest, vocabulary).text : rest;
    for (const clause of clausesOf(text)) {
      const angle = angleDefinedBy(clause, glossary);
      const statement = statementOf(clause, glossary);
      const sides = statement.sides.map(({ readings }) =>
        ex.replaceSymbols(readings[0], (name) => shown.get(bareName(name))),
      );
      yield {
        ...statement,
        sides: angle?.(statement.sides) ?? statement.sides,
        place,
        isRough: text.includes('≈'),
        isNarrowed: isNarrowed(text),
        read: ex.equation(...sides),
      };
    }
  }
}
