import { type Expr, negation, sum } from '../algebra/expr';
import { FlexureError } from '../errors';
import type { Sense } from '../mechanics/answer';
import { plainCharacters } from '../notation/characters';
import { fromLatex, isLatex } from '../notation/latex';
import { MAX_TEXT_LENGTH, parseExpression, parseReadings } from '../notation/parse';
import type { Vocabulary } from '../notation/vocabulary';

export interface Direction {
  readonly sense: Sense;
  /** With the default signs. */
  readonly sign: 1 | -1;
  readonly word: string;
}

/** One formula or quantity, as it was typed. */
export interface Part {
  /** The ways in which it could be meant, the usual one first. */
  readonly readings: readonly Expr[];
  /** What stood before an equals sign. */
  readonly label: string;
  readonly direction?: Direction;
  /** It is meant where none of these is negative. */
  readonly range?: readonly Expr[];
  /** In a chain such as v = −PL³/3EI = −5 mm, the values before the last, each as an answer of its own. */
  readonly earlier: readonly string[];
}

/** Without brackets, only after a unit that cannot be symbols, as Pa can. */
const AFTER_UNIT = '(?<=(?:N|kips?|lb|Pa|si) \\(|\\d ?(?:kN|MPa|kips?|[kp]si) (?=[TC]\\s*$))';

const DIRECTIONS: readonly (readonly [
  words: string,
  arrows: string,
  sense: Sense,
  sign: 1 | -1,
])[] = [
  ['down(?:wards?)?', '↓⬇⇓▼', 'vertical', -1],
  ['up(?:wards?)?', '↑⬆⇑▲', 'vertical', 1],
  ['ccw|acw|(?:anti|counter)[- ]?clockwise', '↺⟲↶⤺', 'turning', 1],
  ['cw|clockwise', '↻⟳↷⤸', 'turning', -1],
  ['sagging|sag', '⌣', 'bending', 1],
  ['hogging|hog', '⌢', 'bending', -1],
  ['(?:to the )?right(?:wards?)?', '→⇨', 'horizontal', 1],
  ['(?:to the )?left(?:wards?)?', '←⇦', 'horizontal', -1],
  // (T) and (C) could be symbols, except after a unit.
  [`(?:in )?tension|tensile|${AFTER_UNIT}T`, '', 'axial', 1],
  [`(?:in )?compression|compressive|${AFTER_UNIT}C`, '', 'axial', -1],
];

const PATTERNS = DIRECTIONS.map(([words, arrows, sense, sign]) => ({
  pattern: new RegExp(
    `(?:,\\s*)?\\(?(?:(?<![\\p{L}_])(?:${words})(?![\\p{L}_])|[${arrows}]\ufe0f?)\\)?`,
    'giu',
  ),
  sense,
  sign,
}));

const BOUND = '[^<>≤≥=,;]+';
const ON_X = `(?:${BOUND}[<>≤≥]=?\\s*)?x\\s*[<>≤≥]=?${BOUND}`;
const RANGE = new RegExp(
  `,?\\s(?:for|when|if)\\s(.*)$|,\\s*(${ON_X})$|\\s\\((${ON_X})\\)\\s*$`,
  'iu',
);
const REMARK = /,?\s(?:at\s.*|from (?:the )?left(?: end)?\s*)$/iu;
/** v, R_A, EI v′(L/2). */
const NAME = /^(?:\(?E[ *]?I\)?[ *]*)?\p{L}[\p{L}\p{N}_'" ]*(?:\(.*\))?$/u;

/** Blanks keep every other character where it was, so that a fault can be pointed at. */
export const blank = (text: string): string => ' '.repeat(text.length);

/** 0 < x < a and b ≥ L/2, as differences that are all at least zero. */
function readRange(text: string, vocabulary: Vocabulary): Expr[] {
  return text.split(/\band\b/i).flatMap((chain) => {
    const pieces = chain.split(/([<>]=?|[≤≥])/u);
    const sides = pieces
      .filter((_, k) => k % 2 === 0)
      .map((side) => parseExpression(side, { vocabulary }));
    return sides.slice(1).map((right, k) => {
      const [lesser, greater] = /[<≤]/u.test(pieces[2 * k + 1])
        ? [sides[k], right]
        : [right, sides[k]];
      return sum([greater, negation(lesser)]);
    });
  });
}

export function takeDirection(typed: string): { text: string; direction?: Direction } {
  let direction: Direction | undefined;
  let text = typed;
  for (const { pattern, sense, sign } of PATTERNS) {
    text = text.replace(pattern, (word: string, index: number) => {
      if (direction && (direction.sense !== sense || direction.sign !== sign)) {
        throw new FlexureError('invalid', 'This gives two directions. Keep one.', {
          column: index + 1,
        });
      }
      direction = { sense, sign, word: word.replace(/[(),]/g, '').trim() };
      return blank(word);
    });
  }
  return { text, direction };
}

/** Lifts out “for 0 < x < a”. */
export function takeRange(
  typed: string,
  vocabulary: Vocabulary,
): Pick<Part, 'range'> & { text: string } {
  const range = RANGE.exec(typed)?.slice(1).find(Boolean);
  return {
    text: typed.replace(RANGE, blank),
    range: range === undefined ? undefined : readRange(range, vocabulary),
  };
}

/** Plain characters, one for each that was typed unless it was LaTeX. */
export function plainText(typed: string): string {
  if (typed.length > MAX_TEXT_LENGTH) {
    throw new FlexureError('too-large', `An answer may have ${MAX_TEXT_LENGTH} characters.`);
  }
  return plainCharacters(isLatex(typed) ? fromLatex(typed) : typed.replaceAll('\n', ';'));
}

function readPart(typed: string, vocabulary: Vocabulary): Part {
  const { text: bare, range } = takeRange(typed, vocabulary);
  const { text, direction } = takeDirection(bare.replace(REMARK, blank));
  const sides = text.split(/[=≈]/u);
  const last = (sides.pop() ?? '').replace(/(?<=[^\d\s])\.\s*$/u, blank);
  const label = NAME.test(sides[0]?.trim() ?? '') ? sides[0].trim() : '';
  return {
    readings: parseReadings(blank(text.slice(0, -last.length || undefined)) + last, { vocabulary }),
    label,
    direction,
    range,
    earlier: sides
      .filter((side) => !NAME.test(side.trim()))
      .map((side) => `${label && `${label} =`}${side}${direction ? ` ${direction.word}` : ''}`),
  };
}

/** Several formulas, for segments or cases, are set apart by semicolons or lines. */
export function readResponse(typed: string, vocabulary: Vocabulary): Part[] {
  const text = plainText(typed);
  const parts = [...text.matchAll(/[^;]*[^;\s][^;]*/g)];
  if (!parts.length) throw new FlexureError('invalid', 'Type an answer first.');
  return parts.map((match) => readPart(blank(text.slice(0, match.index)) + match[0], vocabulary));
}
