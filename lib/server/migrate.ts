import { chmodSync, existsSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refusal } from './accounts/actor';
import { type Contents, type Migration, migrationsIn, missingFrom } from './storage/history';
import { causeOf, explained, isPostgres, placeOf, quotedName, timeStamp } from './storage/places';
import * as postgres from './storage/postgres';
import { snapshot } from './storage/snapshot';
import * as sqlite from './storage/sqlite';

interface Job {
  readonly url: string;
  readonly folder: string;
  readonly backups: string;
}

/** The caller has shut out writers, so the backup is exactly what is migrated. */
async function afterBackup(
  { url, folder, backups }: Job,
  { applied }: Contents,
  change: () => unknown,
): Promise<void> {
  if (!applied.length) return void (await change());
  const file = join(backups, `before-upgrade-${timeStamp()}.db`);
  await explained(
    `${placeOf(url)} was not upgraded, since it cannot be backed up to ${backups}`,
    () => snapshot(url, folder, file),
  );
  try {
    await change();
  } catch (error) {
    // Under one name, so that a service that starts again and again cannot fill the disk.
    renameSync(file, join(backups, 'before-failed-upgrade.db'));
    throw refusal(
      `${placeOf(url)} cannot be upgraded, and is as it was: ${causeOf(error)}. Go back to the version that you had.`,
    );
  }
}

/** Refuses a SQLite file that this version must not touch, and changes no byte of it. */
export async function checkFile(path: string, folder: string, name = path): Promise<void> {
  const contents = await sqlite.reading(path, (db) => sqlite.contentsOf(db, 'file'));
  missingFrom(contents, migrationsIn(folder, 'sqlite'), name);
}

/** It holds the signing secret, and an early version let every user of the machine read it. */
function keepPrivate(path: string): void {
  const { mode, uid } = statSync(path);
  if (mode & 0o007 && uid === process.getuid?.()) chmodSync(path, mode & 0o770);
}

async function migrateSqlite(job: Job): Promise<Migration[]> {
  const path = fileURLToPath(job.url);
  if (existsSync(path)) await checkFile(path, job.folder);
  else writeFileSync(path, '', { flag: 'a', mode: 0o600 });
  keepPrivate(path);
  return sqlite.writing(path, async (db) => {
    await sqlite.patiently(() => db.exec('PRAGMA journal_mode=WAL'));
    // A second process waits here, and then finds nothing missing.
    await sqlite.patiently(() => db.exec('BEGIN IMMEDIATE'));
    const contents = sqlite.contentsOf(db, 'main');
    const missing = missingFrom(contents, migrationsIn(job.folder, 'sqlite'), path);
    if (missing.length)
      await afterBackup(job, contents, () => {
        sqlite.apply(db, missing);
        sqlite.checkReferences(db);
        db.exec('COMMIT');
      });
    return missing;
  });
}

function migratePostgres(job: Job): Promise<Migration[]> {
  return postgres.connected(job.url, async (db) => {
    const contents = await postgres.beginChange(db, job.url);
    const missing = missingFrom(contents, migrationsIn(job.folder, 'postgresql'), placeOf(job.url));
    if (!missing.length) return [];
    if (contents.tables.length)
      await db.query(`LOCK ${contents.tables.map(quotedName)} IN EXCLUSIVE MODE`);
    await afterBackup(job, contents, async () => {
      await postgres.apply(db, missing);
      await db.query('COMMIT');
    });
    return missing;
  });
}

/**
 * Applies the migrations in `folder` that the database lacks, all or none, and returns their names.
 * Prisma's engine for this is a download.
 */
export async function migrate(
  url: string,
  folder: string,
  backups = join(isPostgres(url) ? 'data' : dirname(fileURLToPath(url)), 'backups'),
): Promise<string[]> {
  const applied = await (isPostgres(url) ? migratePostgres : migrateSqlite)({
    url,
    folder,
    backups,
  });
  return applied.map(({ name }) => name);
}
