import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '../accounts/actor';

/** Prisma's own record of migrations, so that its tools agree with ours. */
export const LEDGER = '_prisma_migrations';

export interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

/** What a database holds. Its version is the last migration that was applied. */
export interface Contents {
  readonly tables: readonly string[];
  readonly applied: readonly string[];
}

/** PostgreSQL came later, so its first script makes every table that there was by then. */
export function migrationsIn(folder: string, dialect: 'sqlite' | 'postgresql'): Migration[] {
  const file = dialect === 'sqlite' ? 'migration.sql' : 'postgresql.sql';
  const names = readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort();
  const first = names.findIndex((name) => existsSync(join(folder, name, file)));
  return names.slice(first).map((name) => {
    const sql = readFileSync(join(folder, name, file), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

export function checkOurs(
  { tables, applied }: Contents,
  known: readonly Migration[],
  place: string,
): void {
  if (tables.length && !applied.includes(known[0].name))
    throw refusal(
      `${place} holds another program’s tables, and has been left as it is. Give Flexure a database of its own.`,
    );
}

/** Refuses a database that this version must not touch. */
export function missingFrom(
  contents: Contents,
  known: readonly Migration[],
  place: string,
): Migration[] {
  checkOurs(contents, known, place);
  if (contents.applied.some((name) => !known.some((one) => one.name === name)))
    throw refusal(
      `${place} was written by a newer version of Flexure, and has been left as it is. Use that version.`,
    );
  return known.filter(({ name }) => !contents.applied.includes(name));
}
