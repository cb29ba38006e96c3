import { FlexureError } from '../../errors';
import type { Solution } from '../../mechanics/solution';
import { solve } from '../../mechanics/solve';
import { readProblem } from '../../problem/read-problem';

/** A problem file, or some of it, as plain data. */
export type FileData = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

export interface Variation {
  readonly name: string;
  readonly note?: string;
  readonly file: FileData;
}

/** Each key of `changes.beam` replaces that key of `file.beam`, and so on. */
export function withChanges(file: FileData, changes: FileData): FileData {
  const changed = Object.entries(changes).map(([key, value]) => [key, { ...file[key], ...value }]);
  return { ...file, ...Object.fromEntries(changed) };
}

/** The value is written in the symbol's place. Given as the symbol's value, it could not be zero or negative. */
export function withValue(file: FileData, symbol: string, value: string): FileData {
  const given = Object.fromEntries(Object.entries(file.given).filter(([name]) => name !== symbol));
  const write = (text: string): string =>
    text === symbol
      ? value
      : text.replace(/[\p{L}\w]+/gu, (word) => (word === symbol ? `(${value})` : word));
  return JSON.parse(JSON.stringify({ ...file, given }), (_, item: unknown) =>
    typeof item === 'string' ? write(item) : item,
  );
}

export function solveVariation({ name, file }: Variation): Solution {
  try {
    return solve(readProblem(JSON.stringify(file)));
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    throw new FlexureError(error.code, `At “${name}”: ${error.message}`);
  }
}
