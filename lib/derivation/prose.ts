import type { Equation, Expr } from '../algebra/expr';
import { equationToText, toText } from '../algebra/print-text';

/** Words with mathematics among them. */
export type Prose = readonly (string | Expr | Equation)[];

type Insert = string | number | Expr | Equation | Prose;

export function prose(words: TemplateStringsArray, ...inserts: Insert[]): Prose {
  return words.flatMap((text, k): Prose => {
    const insert = inserts[k] ?? [];
    return [text.replace(/\s+/g, ' ')].concat(
      typeof insert === 'number' ? `${insert}` : (insert as []),
    );
  });
}

/** a, b and c. */
export function listOf(items: readonly Exclude<Insert, number>[], last = 'and'): Prose {
  return items.flatMap((item, k) => {
    const joint = k === 0 ? '' : k === items.length - 1 ? ` ${last} ` : ', ';
    return prose`${joint}${item}`;
  });
}

const SMALL_NUMBERS = [
  'no',
  'one',
  'two',
  'three',
  'four',
  'five',
  'six',
  'seven',
  'eight',
  'nine',
];

/** "one unknown", "three unknowns". */
export function counted(count: number, noun: string): string {
  return `${SMALL_NUMBERS[count] ?? count} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function proseToText(parts: Prose): string {
  const text = (part: Prose[number]): string =>
    typeof part === 'string' ? part : 'sides' in part ? equationToText(part) : toText(part);
  return parts.map(text).join('').trim();
}
