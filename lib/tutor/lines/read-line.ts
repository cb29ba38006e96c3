import type { Expr } from '../../algebra/expr';
import { FlexureError } from '../../errors';
import { parseExpression, parseReadings } from '../../notation/parse';
import { blank, type Direction, plainText, takeDirection, takeRange } from '../response';
import type { Names } from './names';

/** One equation in a line of working, or a formula on its own. */
export interface Statement {
  /** For each side, the ways in which it could be meant. */
  readonly sides: readonly (readonly Expr[])[];
  /** It is meant where none of these is negative. */
  readonly range?: readonly Expr[];
  /** From “at x = L”. */
  readonly place?: Expr;
  readonly direction?: Direction;
  /** Which part of the line it is in, counting semicolons from 0. */
  readonly part: number;
}

const LEAD = /^\s*(?:(?:\(?\d{1,2}\)|\d{1,2}\.|[a-z]\))\s+(?![-+*/^=]|\([\d.]+\))|\*\s)/u;
const TAG =
  /(?:\s{2,}|\s*(?:\.{3}|…)\s*)\(\d{1,2}\)\s*$|\s[([]?[Aa]ns(?:wer)?\.?[)\]]?\s*$|(?<=[^\d\s])\.\s*$/u;
const DERIVATIVE =
  /\(\(d(?:\^\((\d)\))? *([vyMVθ]\w*) *\)\/\(d *x[^()]*(?:\(\d\))?\)\)|d(?:\^?(\d)|([²³⁴]))? ?([vyMVθ](?:_?\d)?) ?\/ ?dx(?:_?\d(?=[²³⁴^]))?(?:\^?\d|[²³⁴])?/gu;
const LINKS =
  /[⇒⟹→∴:]|=>|->|\b(?:so|therefore|hence|thus|giving|gives|then|and|since)\b|,(?=\s[^,]*=)/giu;
const PLACE =
  /(?:\b(?:at|when|for)\s+|@\s*|^\s*(?=x\s*=[^=]*[,:⇒→].*=))x\s*=\s*([^,:=⇒→]+?)(?=\s*(?:[,:⇒→]|=>|\b(?:so|and|then)\b|$))/iu;
const TOTAL =
  /^[\s+↑↺↻(),]*(?:Σ|∑|sum\s*(?:of\s*)?)\s*(?![MF] ?[fumnF]? ?L\b|Mm)[MF][\w ]*(?:\(\w\))?\s*$/u;
const ENERGY_RATE = /^\s*∂U\s*\/\s*∂\w+\s*$/u;
const PLAIN_WORDS = [
  'total|whole|joint|node|sum|equilibrium|moments|about|vertical|horizontal|resolv|reaction',
  'mechanism|work|compatib|boundary|condition|continuity|symmetry|integrat|centroid',
  'check|answer|result|step|finally|therefore',
];
const PLAIN_LABEL = new RegExp(String.raw`Σ|∑|\\|\b(?:${PLAIN_WORDS.join('|')})`, 'iu');
const GREATEST_IN_WORDS =
  /\b(?:the +)?(?:max(?:imum|\.)?|greatest) +(?:bending +)?(deflection|slope|moment|shear)(?: +force)?(?= *[=≈])/giu;
const AT_JOINT_IN_WORDS = /\b(?:[Tt]he +)?([Dd]eflection|[Ss]lope) +at +([A-Z])(?= *[=≈])/gu;
/** A deflection in words may be measured either way, as δ may. */
const LETTERS: Readonly<Record<string, string>> = {
  deflection: 'δ',
  slope: 'θ',
  moment: 'M',
  shear: 'V',
};

/** Each match of `pattern` ends a piece. Blanks stand for what came before, so that a fault keeps its column. */
function pieces(text: string, pattern: RegExp): string[] {
  const cuts = [...text.matchAll(pattern)];
  return [0, ...cuts.map((cut) => cut.index + cut[0].length)].map(
    (start, k) => blank(text.slice(0, start)) + text.slice(start, cuts[k]?.index),
  );
}

function withPrimes(text: string): string {
  return text.replace(
    DERIVATIVE,
    (whole, ...[latexOrder, latexName, order, raised, name]: string[]) => {
      const count = raised ? '²³⁴'.indexOf(raised) + 2 : Number(latexOrder ?? order ?? 1);
      return `${latexName ?? name}${"'".repeat(count)}`.padEnd(whole.length);
    },
  );
}

/** “max deflection =” and “slope at A =”, by their usual names. */
function withLetters(text: string, names: Names): string {
  const named = (whole: string, word: string, place: string): string =>
    `${LETTERS[word.toLowerCase()]}_${place}`.padEnd(whole.length);
  return text
    .replace(GREATEST_IN_WORDS, (whole, word: string) => named(whole, word, 'max'))
    .replace(AT_JOINT_IN_WORDS, (whole, word: string, joint: string) => {
      if (names.hasJoint(joint)) return named(whole, word, joint);
      throw new FlexureError(
        'invalid',
        `No support or hinge is ${joint}. Give the place, as in v(L).`,
      );
    });
}

/** An equation as it was typed, side by side. A side such as ΣM_A, which only says that a total is zero, is “0”. */
export interface Clause {
  readonly sides: readonly string[];
  readonly direction?: Direction;
}

/** The equations in one part of a line, without the words between them. */
export function clausesOf(text: string): Clause[] {
  const all = pieces(text.replace(/,\s*$/, blank), LINKS).filter((piece) => /[^\s,]/.test(piece));
  // Words beside an equation only say what it is, and so does “ΣM = 0”.
  const stated = all.filter((piece) => /[=≈]/u.test(piece));
  const equations = stated.filter(
    (piece) =>
      stated.length < 2 ||
      ![TOTAL, ENERGY_RATE].some((total) => total.test(piece.replace(/=\s*0\s*$/, ''))),
  );
  return (equations.length ? equations : all).map((piece) => {
    const typed = pieces(piece.replace(/^[\s,]+|[\s,]+$/g, blank), /[=≈]/gu);
    const isZero = typed.some((side) => side.trim() === '0');
    const sides = typed.map((side) =>
      TOTAL.test(side) || (isZero && ENERGY_RATE.test(side)) ? '0' : side,
    );
    const { text: last, direction } = takeDirection(sides.pop()!);
    return { sides: [...sides, last], direction };
  });
}

/** “Flange:” or “Conjugate beam:” may give a name another meaning. “Joint B:” and “Total:” do not. */
export function isNarrowed(line: string): boolean {
  const [, label] = /^([^:=]*\p{L}{3}[^:=]*):/u.exec(line) ?? [];
  return !!label && !PLAIN_LABEL.test(label);
}

/** What stands between a line's semicolons, without its number or its tag. */
export function partsOf(text: string): string[] {
  return pieces(text.replace(LEAD, blank).replace(TAG, blank), /;/g).filter((part) => part.trim());
}

function readPart(typed: string, part: number, names: Names): Statement[] {
  const [, where] = PLACE.exec(typed) ?? [];
  const place = where ? parseExpression(where, names.lexicon()) : undefined;
  const { text, range } = takeRange(typed.replace(PLACE, blank), names.vocabulary);
  return clausesOf(text).map(({ sides, direction }) => {
    const read = (side: string, k: number): Expr[] =>
      parseReadings(side, names.lexicon(k === 0 && sides.length > 1));
    return { sides: sides.map(read), direction, range, place, part };
  });
}

/** The statements in one line, such as “at x = 0, v = 0, so C₂ = 0”. */
export function readLine(typed: string, names: Names): Statement[] {
  const text = withLetters(withPrimes(plainText(typed)), names).replace(/\bx_?max\b/g, (name) =>
    'x'.padEnd(name.length),
  );
  const statements = partsOf(text).flatMap((part, k) => readPart(part, k, names));
  if (!statements.length) throw new FlexureError('invalid', 'Type an equation first.');
  return statements;
}

/** The conclusion of a line: “C₂ = 0” in “v(0) = 0, so C₂ = 0”. */
export function lastStatement(typed: string): string {
  const equations = pieces(plainText(typed), LINKS).filter((piece) => piece.includes('='));
  return equations.length > 1 ? equations[equations.length - 1] : typed;
}
