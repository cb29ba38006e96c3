import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '../accounts/actor';
import { type Database, openDatabase } from '../database';
import { migrate } from '../migrate';
import { databaseUrl } from '../paths';

/** Where the package is, and where its data is. */
export interface Site {
  readonly root: string;
  readonly data: string;
}

/** Linked into place, so that of two processes that start together, both read the same whole secret. */
function secretIn(data: string): string {
  const path = join(data, 'secret');
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, randomBytes(32).toString('base64url'), { mode: 0o600, flush: true });
    try {
      linkSync(draft, path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(path, 'utf8').trim();
}

/** Creates and migrates the data folder, and tells the rest of this process where it is. */
export async function prepareSite({ root, data }: Site): Promise<void> {
  try {
    mkdirSync(data, { recursive: true, mode: 0o700 });
    await migrate(databaseUrl(data), join(root, 'prisma', 'migrations'));
    process.env.FLEXURE_SECRET ||= secretIn(data);
  } catch (error) {
    throw refusal(
      `The database in ${data} cannot be used: ${(error as Error).message}. Choose another folder with --data.`,
    );
  }
  Object.assign(process.env, { FLEXURE_ROOT: root, FLEXURE_DATA: data });
}

/** For a command on a site that exists already. */
export async function withSite<T>(site: Site, work: (db: Database) => Promise<T>): Promise<T> {
  if (!existsSync(join(site.data, 'flexure.db')))
    throw refusal(`There is no database in ${site.data}. Name its folder with --data.`);
  await prepareSite(site);
  const db = openDatabase(databaseUrl(site.data));
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}
