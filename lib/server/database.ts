import { PrismaClient } from './generated/client';
import { PrismaClient as PostgresClient } from './generated/postgresql/client';
import { databaseUrl } from './paths';
import { PostgresAdapter, SqliteAdapter } from './storage/adapters';
import { isPostgres } from './storage/places';

export type Database = PrismaClient;

/** Transactions take turns, so one may have a lecture hall's in front of it. */
const transactionOptions = { maxWait: 30_000, timeout: 30_000 };

const onPostgres = Symbol.for('flexure.onPostgres');

export function openDatabase(url: string): Database {
  if (!isPostgres(url))
    return new PrismaClient({ adapter: new SqliteAdapter({ url }), transactionOptions });
  const client = new PostgresClient({ adapter: new PostgresAdapter(url), transactionOptions });
  // Both clients come from one schema.
  return Object.assign(client, { [onPostgres]: true }) as unknown as Database;
}

export const providerOf = (db: Database): 'postgresql' | 'sqlite' =>
  onPostgres in db ? 'postgresql' : 'sqlite';

/** One for the process, though Next may load this module once for each route. */
export function database(): Database {
  const shared = globalThis as { flexureDatabase?: Database };
  return (shared.flexureDatabase ??= openDatabase(process.env.FLEXURE_DATABASE ?? databaseUrl()));
}

/** True when a write lost a race for a unique key. */
export function isDuplicate(error: unknown): boolean {
  return (error as { code?: string }).code === 'P2002';
}

/** True when an update found its row changed or gone. */
export function isUnmatched(error: unknown): boolean {
  return (error as { code?: string }).code === 'P2025';
}
