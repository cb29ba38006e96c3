import { flatMapped } from '../algebra/lists';
import { GREEK, splitName } from '../algebra/names';
import { remembered } from '../algebra/once';
import { Recent } from '../algebra/recent';

export const FUNCTIONS = ['sqrt', 'cbrt', 'abs', 'sin', 'cos', 'atan', 'arctan', 'mac'] as const;
export type FunctionWord = (typeof FUNCTIONS)[number];

export function isFunctionWord(word: string): word is FunctionWord {
  return (FUNCTIONS as readonly string[]).includes(word);
}

export interface Piece {
  readonly spelling: string;
  /** A symbol as the problem spells it, a function, or `pi`. */
  readonly name: string;
}

function spellingsOf(name: string): string[] {
  const { stem, subscript } = splitName(name);
  const both = (word: string): string[] => (GREEK.has(word) ? [word, GREEK.get(word)!] : [word]);
  const tails = subscript ? flatMapped(both(subscript), (tail) => [tail, `_${tail}`]) : [''];
  return flatMapped(both(stem), (head) => tails.map((tail) => head + tail));
}

type Pieces = ReadonlyMap<string, readonly Piece[]>;

/** By first character, the longest first. */
function piecesOf(symbols: readonly string[]): Pieces {
  const all = [
    ...[...symbols, ...FUNCTIONS, 'pi'].map((name) => ({ spelling: name, name })),
    { spelling: 'π', name: 'pi' },
    ...flatMapped(symbols, (name) => spellingsOf(name).map((spelling) => ({ spelling, name }))),
  ].sort((a, b) => b.spelling.length - a.spelling.length);
  const pieces = new Map<string, Piece[]>();
  for (const piece of all) remembered(pieces, piece.spelling[0], () => []).push(piece);
  return pieces;
}

/** Every variant of a problem has the same names. */
const known = new Recent<string, Pieces>(200);

/** The names that a problem knows, by which letters run together are told apart. */
export class Vocabulary {
  private cachedPieces?: Pieces;

  constructor(
    readonly symbols: readonly string[],
    /** Those that a message names. */
    private readonly listed = symbols,
  ) {}

  private get pieces(): Pieces {
    return (this.cachedPieces ??= known.of(this.symbols.join(' '), () => piecesOf(this.symbols)));
  }

  /** `PL` is P and L. Longer names go first. A function ends the split, as `sqrt` does in `asqrt2`. */
  split(word: string): Piece[] | undefined {
    const from: (Piece[] | undefined)[] = [];
    from[word.length] = [];
    for (let start = word.length - 1; start >= 0; start--) {
      for (const piece of this.pieces.get(word[start]) ?? []) {
        if (!word.startsWith(piece.spelling, start)) continue;
        const end = start + piece.spelling.length;
        const takesNumber = isFunctionWord(piece.name) && /\d/.test(word[end] ?? '');
        const rest = takesNumber ? [] : from[end];
        from[start] ??= rest && [piece, ...rest];
      }
    }
    return from[0];
  }

  /** Why `word` cannot be split, and what to write. */
  explain(word: string): string {
    const [, letters, digits] = /^(.*?)(\d*)$/u.exec(word) ?? [];
    if (digits && this.split(letters)) return `For a power, write ${letters}^${digits}.`;
    let known = word.length - 1;
    while (known > 0 && !this.split(word.slice(0, known))) known--;
    const stranger = /^[a-z]{4}|.{5}|^._/.test(word) ? word : word[known];
    const twin = this.listed.find((name) => name.toLowerCase() === stranger.toLowerCase());
    const advice = twin ? `Did you mean ${twin}?` : `It has ${this.listed.join(', ') || 'none'}.`;
    return `“${stranger}” is not a symbol of this problem, nor a unit. ${advice}`;
  }
}
