import type { Equation, Expr } from '../algebra/expr';
import { flatMapped } from '../algebra/lists';
import { equationToText, toText } from '../algebra/print-text';

/** Words with mathematics among them. */
export type Prose = readonly (string | Expr | Equation)[];

type Insert = string | number | Expr | Equation | Prose;

const unwrapped = new WeakMap<TemplateStringsArray, readonly string[]>();

export function prose(words: TemplateStringsArray, ...inserts: Insert[]): Prose {
  const parts: Prose[number][] = [];
  if (!unwrapped.has(words))
    unwrapped.set(
      words,
      words.map((text) => (text.includes('\n') ? text.replace(/\s+/g, ' ') : text)),
    );
  unwrapped.get(words)!.forEach((text, k) => {
    parts.push(text);
    const insert = inserts[k] ?? [];
    if (Array.isArray(insert)) parts.push(...insert);
    else parts.push(typeof insert === 'number' ? `${insert}` : (insert as Prose[number]));
  });
  return parts.slice();
}

/** a, b and c. */
export function listOf(items: readonly Exclude<Insert, number>[], last = 'and'): Prose {
  return flatMapped(items, (item, k) => {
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
