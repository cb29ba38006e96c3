// A SQLite file, below Prisma.

import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import Libsql from 'libsql';
import { type Contents, LEDGER, type Migration } from './history';

export type Sqlite = Libsql.Database;

/** A commit is on the disk before it is acknowledged, however the library was built. The second is for macOS. */
export const DURABLE = 'PRAGMA synchronous=FULL; PRAGMA fullfsync=ON';

/** Long enough for another process to back up and migrate a large database. */
const PATIENCE_MS = 10 * 60_000;

const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS "${LEDGER}" (
  "id" TEXT PRIMARY KEY NOT NULL,
  "checksum" TEXT NOT NULL,
  "finished_at" DATETIME,
  "migration_name" TEXT NOT NULL,
  "logs" TEXT,
  "rolled_back_at" DATETIME,
  "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0
)`;

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const isBusy = (error: unknown): boolean =>
  /^SQLITE_BUSY/.test(`${(error as { code?: string }).code}`);

export const rowsOf = <Row>(db: Sqlite, sql: string): Row[] => db.prepare(sql).all() as Row[];

export const columnOf = (db: Sqlite, sql: string): string[] =>
  db.prepare(sql).pluck().all() as string[];

/** SQLite's own waiting would stop the event loop, and a change of journal does not use it. */
export async function patiently(work: () => unknown): Promise<void> {
  for (const end = Date.now() + PATIENCE_MS; ; await setTimeout(25))
    try {
      return void work();
    } catch (error) {
      if (!isBusy(error) || Date.now() > end) throw error;
    }
}

/** Whatever `work` has not committed is rolled back. */
export async function writing<T>(path: string, work: (db: Sqlite) => T | Promise<T>): Promise<T> {
  const db = new Libsql(path);
  try {
    // Inside a transaction the last would do nothing, and rebuilding a table would delete its children.
    await patiently(() => db.exec(`${DURABLE}; PRAGMA foreign_keys=OFF`));
    return await work(db);
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    db.close();
  }
}

/**
 * Opens a file as the schema `file`, and changes no byte of it: a writer would fold the log into it on closing.
 * It is attached, because libSQL's `close` keeps a file open until its statements are collected.
 */
export async function reading<T>(path: string, work: (db: Sqlite) => T | Promise<T>): Promise<T> {
  const db = new Libsql(':memory:', { timeout: 5000 });
  db.exec(`ATTACH ${literal(`${pathToFileURL(path).href}?mode=ro`)} AS file`);
  try {
    return await work(db);
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    db.exec('DETACH file');
    db.close();
  }
}

export function contentsOf(db: Sqlite, schema: 'main' | 'file'): Contents {
  const all = columnOf(
    db,
    `SELECT name FROM ${schema}.sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name`,
  );
  return {
    tables: all.filter((name) => name !== LEDGER),
    applied: all.includes(LEDGER)
      ? columnOf(db, `SELECT migration_name FROM ${schema}.${LEDGER} ORDER BY 1`)
      : [],
  };
}

/** The caller holds a transaction. */
export function apply(db: Sqlite, migrations: readonly Migration[]): void {
  db.exec(CREATE_LEDGER);
  for (const { name, sql, checksum } of migrations) {
    db.exec(sql);
    db.prepare(
      `INSERT INTO ${LEDGER} (id, checksum, finished_at, migration_name, applied_steps_count)
        VALUES (?, ?, current_timestamp, ?, 1)`,
    ).run(randomUUID(), checksum, name);
  }
}

export function checkReferences(db: Sqlite): void {
  const [orphan] = rowsOf<{ table: string; parent: string }>(db, 'PRAGMA foreign_key_check');
  if (orphan) throw new Error(`a row of ${orphan.table} refers to a missing ${orphan.parent}`);
}

/** Of the file that `reading` opened. */
export function checkIntegrity(db: Sqlite): void {
  const [verdict] = columnOf(db, 'PRAGMA file.integrity_check(1)');
  if (verdict !== 'ok') throw new Error(`the database is damaged (${verdict.split('\n').at(-1)})`);
}
