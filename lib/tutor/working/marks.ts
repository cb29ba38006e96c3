import { withBudget } from '../../algebra/budget';
import type { Equation } from '../../algebra/expr';
import { FlexureError } from '../../errors';
import { WORK } from '../../problem/limits';

/** From best to worst. A line takes the worst mark of its statements. */
const MARKS = ['true', 'follows', 'not-understood', 'wrong'] as const;
export type Mark = (typeof MARKS)[number];

export interface MarkedLine {
  /** From 1, counting empty lines. */
  readonly line: number;
  readonly text: string;
  readonly mark: Mark;
  readonly message: string;
  readonly read: readonly Equation[];
}

export interface MarkedWorking {
  readonly lines: readonly MarkedLine[];
  readonly firstWrong?: number;
}

export type Marked = Pick<MarkedLine, 'mark' | 'message' | 'read'>;

export interface Checker {
  /** With `goesOn`, the line began with “=”, and has been given the left side of the one before. */
  markLine(text: string, goesOn: boolean): Marked;
}

/** A line that cannot be read has a mark too. */
export function understood(mark: () => Marked): Marked {
  try {
    return withBudget(WORK.judging, mark);
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { mark: 'not-understood', message: error.message, read: [] };
  }
}

/** A line's mark, from those of its statements. */
export function worstOf(marked: readonly Marked[]): Marked {
  const worst = marked.reduce((a, b) => (MARKS.indexOf(b.mark) > MARKS.indexOf(a.mark) ? b : a));
  return { ...worst, read: marked.flatMap(({ read }) => read) };
}

export const CARRIES_ERROR = 'It carries an earlier error.';
export const WRONG_SIGN = 'The sign is wrong.';

/** `link` counts from 0. */
export const breaksAt = (link: number): string =>
  `It is right until equals sign ${link + 1}, where it goes wrong.`;

export function holdsWith(notes: readonly (string | undefined)[]): string {
  const said = [...new Set(notes)].filter(Boolean);
  return said.length ? `It holds ${said.join(', ')}.` : '';
}
