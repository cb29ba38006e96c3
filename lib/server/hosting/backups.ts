// Backing a site up, restoring it, and moving it to PostgreSQL.

import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { refusal } from '../accounts/actor';
import { checkFile } from '../migrate';
import { flushFolder, unpackBackup, withDraft } from '../storage/backup-file';
import { copyToPostgres } from '../storage/copy';
import { checkOurs, type Contents, LEDGER, migrationsIn, missingFrom } from '../storage/history';
import { locked } from '../storage/locks';
import { explained, placeOf, quotedName, timeStamp } from '../storage/places';
import * as postgres from '../storage/postgres';
import { snapshot } from '../storage/snapshot';
import * as sqlite from '../storage/sqlite';
import { backupsOf, checkExists, checkKept, migrationsOf, type Site, urlOf } from './site';

export interface Restored {
  readonly accounts: number;
  /** Attempts and guided moves. */
  readonly answers: number;
  /** Where what was there before now is. */
  readonly aside?: string;
}

/** `target` is a new file, or a folder to make one in. It never migrates, so an older server may be running. */
export async function backUp(site: Site, target?: string): Promise<string> {
  await checkExists(site);
  return explained(`${placeOf(urlOf(site))} was not backed up`, async () => {
    const isFile =
      target &&
      !target.endsWith(sep) &&
      !statSync(target, { throwIfNoEntry: false })?.isDirectory();
    const file = isFile ? target : join(target ?? backupsOf(site), `flexure-${timeStamp()}.db`);
    checkKept(file);
    if (existsSync(file)) throw refusal(`${file} exists already. Name a new file.`);
    const write = (): Promise<void> => snapshot(urlOf(site), migrationsOf(site), file);
    // Tables that a restore swapped in meanwhile would look empty.
    await (site.postgres ? locked(urlOf(site), 'shared', write) : write());
    return file;
  });
}

/** Checks a backup, and brings its copy in `draft` up to this version, before anything else is touched. */
async function prepareDraft(site: Site, file: string, draft: string): Promise<Restored> {
  await unpackBackup(file, draft);
  await checkFile(draft, migrationsOf(site), file);
  await sqlite.reading(draft, sqlite.checkIntegrity);
  return sqlite.writing(draft, (db) => {
    const known = migrationsIn(migrationsOf(site), 'sqlite');
    db.exec('BEGIN');
    sqlite.apply(db, missingFrom(sqlite.contentsOf(db, 'main'), known, file));
    sqlite.checkReferences(db);
    db.exec('COMMIT');
    return sqlite.rowsOf<Restored>(
      db,
      'SELECT (SELECT count(*) FROM User) AS accounts, (SELECT count(*) FROM Attempt) + (SELECT count(*) FROM Move) AS answers',
    )[0];
  });
}

/** The old files are moved unread, since they may be damaged or of a newer version. */
async function replaceFile(draft: string, path: string): Promise<string | undefined> {
  const old = ['', '-wal', '-shm', '-journal'].map((end) => path + end).filter(existsSync);
  const aside = join(dirname(path), `replaced-${timeStamp()}`);
  if (old.length) mkdirSync(aside, { mode: 0o700 });
  const moves = [...old.map((file) => [file, join(aside, basename(file))]), [draft, path]];
  for (const [k, [from, to]] of moves.entries())
    try {
      renameSync(from, to);
    } catch (error) {
      for (const [back, moved] of moves.slice(0, k)) renameSync(moved, back);
      throw error;
    }
  if (old.length) await flushFolder(aside);
  await flushFolder(dirname(path));
  return old.length ? aside : undefined;
}

type Clearing = (db: postgres.Postgres, contents: Contents) => Promise<string | undefined>;

/** In one transaction. `clear` takes away the tables that are there, and says where to. */
function replaceTables(site: Site, draft: string, clear: Clearing): Promise<string | undefined> {
  const url = urlOf(site);
  return postgres.connected(url, async (db) => {
    const known = migrationsIn(migrationsOf(site), 'postgresql');
    const contents = await postgres.beginChange(db, url);
    checkOurs(contents, known, placeOf(url));
    const aside = contents.tables.length ? await clear(db, contents) : undefined;
    await postgres.apply(db, known);
    await sqlite.reading(draft, (from) => copyToPostgres(from, db));
    await db.query('COMMIT');
    return aside;
  });
}

const setAside: Clearing = async (db, { tables }) => {
  const schema = `replaced_${timeStamp().toLowerCase()}`;
  await db.query(`CREATE SCHEMA ${schema}`);
  for (const table of [...tables, LEDGER])
    await db.query(`ALTER TABLE ${quotedName(table)} SET SCHEMA ${schema}`);
  return `the schema ${schema}`;
};

export async function restore(site: Site, file: string): Promise<Restored> {
  const url = urlOf(site);
  if (!existsSync(file)) throw refusal(`There is no file ${file}. Check its name.`);
  return explained(`${file} was not restored to ${placeOf(url)}`, () =>
    withDraft(site.postgres ? tmpdir() : site.data, async (draft) => {
      const counts = await prepareDraft(site, file, draft);
      const aside = await locked(url, 'alone', () =>
        site.postgres ? replaceTables(site, draft, setAside) : replaceFile(draft, placeOf(url)),
      );
      return { ...counts, aside };
    }),
  );
}

/** A server that was started too soon has made tables, a secret and a welcome link, and no one's work. */
function dropUnused(site: Site): Clearing {
  return async (db, contents) => {
    const place = placeOf(urlOf(site));
    const known = migrationsIn(migrationsOf(site), 'postgresql');
    missingFrom(contents, known, place);
    const anyone = 'SELECT 1 FROM "Learner" UNION ALL SELECT 1 FROM "User" LIMIT 1';
    if ((await postgres.columnOf(db, anyone)).length)
      throw refusal(
        `${place} holds people’s work already. Name an empty database in DATABASE_URL.`,
      );
    const isOurs = (name: string): boolean =>
      known.some(({ sql }) => sql.includes(`TABLE ${quotedName(name)}`));
    await db.query(`DROP TABLE ${[...contents.tables.filter(isOurs), LEDGER].map(quotedName)}`);
    return undefined;
  };
}

/** The SQLite file is only read. No server may be on it, since its later writes would be left behind. */
export async function moveToPostgres(site: Site): Promise<Restored> {
  if (!site.postgres) throw refusal('Set DATABASE_URL to the PostgreSQL database to move to.');
  const source = { ...site, postgres: undefined };
  const [from, to] = [urlOf(source), urlOf(site)];
  await checkExists(source);
  const move = async (draft: string): Promise<Restored> => {
    const file = `${draft}.backup`;
    await snapshot(from, migrationsOf(site), file);
    const counts = await prepareDraft(site, file, draft);
    await replaceTables(site, draft, dropUnused(site));
    return counts;
  };
  return explained(`${placeOf(from)} was not moved to ${placeOf(to)}`, () =>
    locked(from, 'alone', () => locked(to, 'alone', () => withDraft(site.data, move))),
  );
}
