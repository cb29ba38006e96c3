import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '../../lib/server/database';
import { migrate } from '../../lib/server/migrate';
import { databaseUrl } from '../../lib/server/paths';

process.env.FLEXURE_SECRET ??= 'a secret for the tests, which signs nothing real';

/** An empty database, migrated. */
export async function scratchDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'flexure é #'));
  const url = databaseUrl(folder);
  await migrate(url, 'prisma/migrations');
  const db = openDatabase(url);
  async function close() {
    await db.$disconnect();
    rmSync(folder, { recursive: true });
  }
  return { db, url, close };
}
