// A PostgreSQL database, below Prisma.

import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { type Contents, LEDGER, type Migration } from './history';
import { quotedName, schemaOf } from './places';

export type Postgres = pg.Client;

const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS "${LEDGER}" (
  "id" VARCHAR(36) PRIMARY KEY NOT NULL,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0
)`;

/** The arguments of an advisory lock. Every version must agree on them. */
export function lockKey(url: string, purpose: 'serving' | 'migrating' | 'transacting'): string {
  return `hashtext(${pg.escapeLiteral(schemaOf(url))}), hashtext('flexure ${purpose}')`;
}

export function settingsOf(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: 'flexure',
    connectionTimeoutMillis: 20_000,
    keepAlive: true,
  };
}

export async function connect(url: string): Promise<Postgres> {
  const client = new pg.Client(settingsOf(url));
  // A lost connection fails its next query. Unheard, it would end the process.
  client.on('error', () => {});
  try {
    await client.connect();
    await client.query(
      `SET search_path = ${quotedName(schemaOf(url))}; SET extra_float_digits = 3; SET statement_timeout = 0`,
    );
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** Whatever `work` has not committed is rolled back, and its locks are freed. */
export async function connected<T>(url: string, work: (db: Postgres) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function columnOf<T = string>(db: Postgres, text: string): Promise<T[]> {
  return (await db.query({ text, rowMode: 'array' })).rows.map(([value]) => value);
}

export async function contentsOf(db: Postgres): Promise<Contents> {
  const all = await columnOf(
    db,
    'SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1',
  );
  return {
    tables: all.filter((name) => name !== LEDGER),
    applied: all.includes(LEDGER)
      ? await columnOf(db, `SELECT migration_name FROM ${LEDGER} ORDER BY 1`)
      : [],
  };
}

/** Begins the transaction in which the tables may be changed. A second process waits here for the first. */
export async function beginChange(db: Postgres, url: string): Promise<Contents> {
  const [encoding] = await columnOf(db, 'SHOW server_encoding');
  if (encoding !== 'UTF8') throw new Error(`its encoding is ${encoding}, and must be UTF8`);
  await db.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  await db.query(`SELECT pg_advisory_xact_lock(${lockKey(url, 'migrating')})`);
  const [schema] = await columnOf(db, 'SELECT current_schema()');
  if (!schema) await db.query(`CREATE SCHEMA ${quotedName(schemaOf(url))}`);
  return contentsOf(db);
}

/** The caller holds a transaction. */
export async function apply(db: Postgres, migrations: readonly Migration[]): Promise<void> {
  await db.query(CREATE_LEDGER);
  for (const { name, sql, checksum } of migrations) {
    await db.query(sql);
    await db.query(
      `INSERT INTO ${LEDGER} (id, checksum, finished_at, migration_name, applied_steps_count)
        VALUES ($1, $2, now(), $3, 1)`,
      [randomUUID(), checksum, name],
    );
  }
}
