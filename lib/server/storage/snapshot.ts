import { fileURLToPath } from 'node:url';
import { refusal } from '../accounts/actor';
import { writeBackup } from './backup-file';
import { copyToSqlite } from './copy';
import { migrationsIn, missingFrom } from './history';
import { isPostgres, placeOf } from './places';
import * as postgres from './postgres';
import * as sqlite from './sqlite';

const nothingIn = (url: string): Error =>
  refusal(`${placeOf(url)} is empty: there is nothing to back up.`);

function fromSqlite(url: string, folder: string, draft: string): Promise<void> {
  return sqlite.reading(fileURLToPath(url), (db) => {
    const contents = sqlite.contentsOf(db, 'file');
    missingFrom(contents, migrationsIn(folder, 'sqlite'), placeOf(url));
    if (!contents.applied.length) throw nothingIn(url);
    db.exec(`VACUUM file INTO ${sqlite.literal(draft)}`);
  });
}

function fromPostgres(url: string, folder: string, draft: string): Promise<void> {
  return postgres.connected(url, async (from) => {
    await from.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const contents = await postgres.contentsOf(from);
    missingFrom(contents, migrationsIn(folder, 'postgresql'), placeOf(url));
    const version = contents.applied.at(-1);
    if (!version) throw nothingIn(url);
    const history = migrationsIn(folder, 'sqlite').filter(({ name }) => name <= version);
    await sqlite.writing(draft, async (to) => {
      to.exec('BEGIN');
      sqlite.apply(to, history);
      await copyToSqlite(from, to);
      to.exec('COMMIT');
    });
  });
}

/** Backs up either database as it is at one instant, and holds up no writer. `folder` has the migrations. */
export function snapshot(url: string, folder: string, file: string): Promise<void> {
  return writeBackup(file, async (draft) => {
    await (isPostgres(url) ? fromPostgres : fromSqlite)(url, folder, draft);
    await sqlite.reading(draft, sqlite.checkIntegrity);
  });
}
