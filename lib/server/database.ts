import { PrismaClient } from './generated/client';
import { PrismaClient as PostgresClient } from './generated/postgresql/client';
import { databaseUrl } from './paths';
import { PostgresAdapter, SqliteAdapter } from './storage/adapters';
import { isPostgres } from './storage/places';
import type { Sql } from './storage/sql';

export type Database = PrismaClient;

/** Transactions take turns, so one may have a lecture hall's in front of it. */
const transactionOptions = { maxWait: 30_000, timeout: 30_000 };

const ADAPTER = Symbol.for('flexure.adapter');
type Adapter = SqliteAdapter | PostgresAdapter;

export function openDatabase(url: string): Database {
  const adapter = isPostgres(url) ? new PostgresAdapter(url) : new SqliteAdapter({ url });
  const options = { adapter, transactionOptions };
  const client = isPostgres(url) ? new PostgresClient(options) : new PrismaClient(options);
  // Both clients come from one schema.
  return Object.assign(client, { [ADAPTER]: adapter }) as unknown as Database;
}

const adapterOf = (db: Database): Adapter => (db as unknown as { [ADAPTER]: Adapter })[ADAPTER];

export const providerOf = (db: Database): 'postgresql' | 'sqlite' =>
  adapterOf(db).provider === 'postgres' ? 'postgresql' : 'sqlite';

export async function sqlOf(db: Database): Promise<Sql> {
  await db.$connect();
  return adapterOf(db).sql!;
}

/** One for the process, though Next may load this module once for each route. */
export function database(): Database {
  const shared = globalThis as { flexureDatabase?: Database };
  return (shared.flexureDatabase ??= openDatabase(process.env.FLEXURE_DATABASE ?? databaseUrl()));
}

/** True when a write lost a race for a unique key. */
export function isDuplicate(error: unknown): boolean {
  return (error as { code?: string }).code === 'P2002';
}
