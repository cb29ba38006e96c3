import type { ParseArgsConfig } from 'node:util';
import { CONVENTIONS, type Convention } from '../problem/convention';
import { quoted, suggest } from '../problem/validate';

export interface Output {
  readonly out: (line: string) => void;
  readonly err: (line: string) => void;
}

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** One line for each flag. */
  readonly details: readonly string[];
  readonly flags: NonNullable<ParseArgsConfig['options']>;
  /** Returns the exit code. */
  readonly run: (args: readonly string[], flags: Flags, output: Output) => number | Promise<number>;
}

/** The command line itself is wrong. The exit code is 2. */
export class UsageError extends Error {}

export function oneOf<T extends string>(
  flags: Flags,
  name: string,
  options: readonly T[],
): T | undefined {
  const text = flags[name];
  const chosen = options.find((option) => option === text);
  if (text === undefined || chosen) return chosen;
  throw new UsageError(
    `${quoted(text)} is not a value of --${name}. ${suggest(`${text}`, options)}`,
  );
}

const CONVENTION_IDS = CONVENTIONS.map(({ id }) => id);

export const CONVENTION_HELP = `--convention C    ${CONVENTION_IDS.join(', ')}`;

export const SEED_HELP = '--seed S          the variant to use, where the file has “vary”';

export function conventionOf(flags: Flags): Convention | undefined {
  const id = oneOf(flags, 'convention', CONVENTION_IDS);
  return CONVENTIONS.find((convention) => convention.id === id);
}
