import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { refusal } from '../accounts/actor';
import { type Database, isDuplicate, openDatabase } from '../database';
import { migrate } from '../migrate';
import { databaseUrl } from '../paths';
import { lock, type Release } from '../storage/locks';
import { checkedPostgres, explained, placeOf } from '../storage/places';
import { connected, contentsOf } from '../storage/postgres';

/** Where the package is, and where its data is. */
export interface Site {
  readonly root: string;
  readonly data: string;
  /** DATABASE_URL. With it, the data folder holds only backups. */
  readonly postgres?: string;
}

export const migrationsOf = ({ root }: Site): string => join(root, 'prisma', 'migrations');
export const backupsOf = ({ data }: Site): string => join(data, 'backups');

/** npm deletes whatever it finds in node_modules. */
export function checkKept(path: string): void {
  if (resolve(path).split(sep).includes('node_modules'))
    throw refusal(
      `${path} is inside node_modules, where the next install would delete it. Name a place outside.`,
    );
}

export function urlOf({ data, postgres }: Site): string {
  checkKept(data);
  return postgres ? checkedPostgres(postgres) : databaseUrl(data);
}

export const placeOfSite = (site: Site): string =>
  site.postgres ? placeOf(urlOf(site)) : site.data;

/** Of two processes that start together, both get the one that was stored first. */
async function secretIn(db: Database): Promise<string> {
  const name = 'signing';
  const known = await db.secret.findUnique({ where: { name } });
  if (known) return known.value;
  const value = randomBytes(32).toString('base64url');
  await db.secret.create({ data: { name, value } }).catch((error) => {
    if (!isDuplicate(error)) throw error;
  });
  return secretIn(db);
}

async function using<T>(url: string, work: (db: Database) => Promise<T>): Promise<T> {
  const db = openDatabase(url);
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

/**
 * Creates and migrates the database, and tells the rest of this process where it is.
 * Nothing can be restored over it until it is released, or the process ends.
 */
export function prepareSite(site: Site): Promise<Release> {
  const { root, data, postgres } = site;
  const url = urlOf(site);
  return explained(`${placeOf(url)} cannot be used`, async () => {
    if (!postgres) mkdirSync(data, { recursive: true, mode: 0o700 });
    const release = await lock(url, 'shared');
    try {
      await migrate(url, migrationsOf(site), backupsOf(site));
      process.env.FLEXURE_SECRET ||= await using(url, secretIn);
    } catch (error) {
      await release();
      throw error;
    }
    Object.assign(process.env, { FLEXURE_ROOT: root, FLEXURE_DATABASE: url });
    return release;
  });
}

export async function checkExists(site: Site): Promise<void> {
  const url = urlOf(site);
  if (!site.postgres) {
    if (existsSync(placeOf(url))) return;
    throw refusal(`There is no database in ${site.data}. Name its folder with --data.`);
  }
  const { tables } = await explained(`${placeOf(url)} cannot be used`, () =>
    connected(url, contentsOf),
  );
  if (!tables.length) throw refusal(`${placeOf(url)} is empty. Check DATABASE_URL.`);
}

/** For a command on a site that exists already. */
export async function withSite<T>(site: Site, work: (db: Database) => Promise<T>): Promise<T> {
  await checkExists(site);
  const release = await prepareSite(site);
  return using(urlOf(site), work).finally(release);
}
