import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Client, createClient } from '@libsql/client';

/** Prisma's own record of migrations, so that its tools agree with ours. */
const LEDGER = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL,
  "checksum" TEXT NOT NULL,
  "finished_at" DATETIME,
  "migration_name" TEXT NOT NULL,
  "logs" TEXT,
  "rolled_back_at" DATETIME,
  "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0
)`;

async function applyMissing(client: Client, folder: string): Promise<string[]> {
  const transaction = await client.transaction('write');
  try {
    await transaction.execute(LEDGER);
    const { rows } = await transaction.execute('SELECT migration_name FROM _prisma_migrations');
    const applied = rows.map((row) => `${row.migration_name}`);
    const known = readdirSync(folder)
      .filter((name) => /^\d/.test(name))
      .sort();
    if (applied.some((name) => !known.includes(name))) {
      throw new Error('it was written by a newer version of Flexure, and has been left as it is');
    }
    const missing = known.filter((name) => !applied.includes(name));
    for (const name of missing) {
      const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
      await transaction.executeMultiple(sql);
      await transaction.execute({
        sql: `INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, applied_steps_count)
          VALUES (?, ?, current_timestamp, ?, 1)`,
        args: [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
      });
    }
    await transaction.commit();
    return missing;
  } finally {
    transaction.close();
  }
}

/** Applies the migrations that the database lacks, all or none. Prisma's engine for this is a download. */
export async function migrate(url: string, folder: string): Promise<string[]> {
  const client = createClient({ url, timeout: 5000 });
  try {
    await client.execute('PRAGMA journal_mode=WAL');
    // Inside a transaction this would do nothing, and rebuilding a table would delete its children.
    await client.execute('PRAGMA foreign_keys=OFF');
    return await applyMissing(client, folder);
  } finally {
    client.close();
  }
}
