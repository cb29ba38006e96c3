import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '../../lib/server/database';
import { migrate } from '../../lib/server/migrate';
import { databaseUrl } from '../../lib/server/paths';
import { connected } from '../../lib/server/storage/postgres';

process.env.FLEXURE_SECRET ??= 'a secret for the tests, which signs nothing real';

export const MIGRATIONS = 'prisma/migrations';

/** A server on which the tests may make databases. `npm run test:postgres` starts one. */
export const POSTGRES = process.env.FLEXURE_TEST_POSTGRES;

/** A data folder, and a database with no tables: on the PostgreSQL server, if there is one. */
export async function scratchSite(server = POSTGRES) {
  const data = mkdtempSync(join(tmpdir(), 'flexure é #'));
  const name = `flexure_${randomBytes(8).toString('hex')}`;
  const ask = (sql) => server && connected(server, (db) => db.query(sql));
  await ask(`CREATE DATABASE ${name}`);
  const postgres = server ? Object.assign(new URL(server), { pathname: name }).href : undefined;
  async function remove() {
    await ask(`DROP DATABASE ${name} WITH (FORCE)`);
    rmSync(data, { recursive: true });
  }
  return { root: process.cwd(), data, postgres, url: postgres ?? databaseUrl(data), remove };
}

/** An empty database, migrated. */
export async function scratchDatabase(server = POSTGRES) {
  const site = await scratchSite(server);
  await migrate(site.url, MIGRATIONS);
  const db = openDatabase(site.url);
  async function close() {
    await db.$disconnect();
    await site.remove();
  }
  return { db, url: site.url, site, close };
}
