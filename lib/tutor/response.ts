import type { Expr } from '../algebra/expr';
import { FlexureError } from '../errors';
import type { Sense } from '../mechanics/beam/questions/wording';
import { plainCharacters } from '../notation/characters';
import { MAX_TEXT_LENGTH, parseReadings } from '../notation/parse';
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
}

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
];

const PATTERNS = DIRECTIONS.map(([words, arrows, sense, sign]) => ({
  pattern: new RegExp(
    `(?:,\\s*)?\\(?(?:(?<![\\p{L}_])(?:${words})(?![\\p{L}_])|[${arrows}]\ufe0f?)\\)?`,
    'giu',
  ),
  sense,
  sign,
}));

const RANGE = /,?\s(?:for|when|if)\s.*$/iu;

/** Blanks keep every other character where it was, so that a fault can be pointed at. */
const blank = (text: string): string => ' '.repeat(text.length);

function readPart(typed: string, vocabulary: Vocabulary): Part {
  let text = typed.replace(RANGE, blank);
  const [before = ''] = /^.*[=≈]/u.exec(text) ?? [];
  text = blank(before) + text.slice(before.length).replace(/(?<=[^\d\s])\.\s*$/u, blank);
  let direction: Direction | undefined;
  for (const { pattern, sense, sign } of PATTERNS) {
    text = text.replace(pattern, (word: string, index: number) => {
      if (direction && (direction.sense !== sense || direction.sign !== sign)) {
        throw new FlexureError('invalid', 'This gives two directions. Keep one.', {
          column: index + 1,
        });
      }
      direction = { sense, sign, word: word.replace(/[(), ]/g, '') };
      return blank(word);
    });
  }
  // In a chain such as v = −PL³/3EI = −5 mm, the first name is the one that the last value belongs to.
  return {
    readings: parseReadings(text, { vocabulary }),
    label: before.split(/[=≈]/u)[0].trim(),
    direction,
  };
}

/** Several formulas, for segments or cases, are set apart by semicolons or lines. */
export function readResponse(typed: string, vocabulary: Vocabulary): Part[] {
  if (typed.length > MAX_TEXT_LENGTH) {
    throw new FlexureError('too-large', `An answer may have ${MAX_TEXT_LENGTH} characters.`);
  }
  const text = plainCharacters(typed.replaceAll('\n', ';'));
  const parts = [...text.matchAll(/[^;]*[^;\s][^;]*/g)];
  if (!parts.length) throw new FlexureError('invalid', 'Type an answer first.');
  return parts.map((match) => readPart(blank(text.slice(0, match.index)) + match[0], vocabulary));
}
