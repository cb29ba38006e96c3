// Servers share a lock that `restore` needs alone. The system frees it when a process dies, so none goes stale.

import type { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import Libsql from 'libsql';
import { refusal } from '../accounts/actor';
import { isPostgres, placeOf } from './places';
import { columnOf, connect, lockKey } from './postgres';
import { isBusy } from './sqlite';

export type Release = () => Promise<void>;
type Mode = 'shared' | 'alone';

const RETRY_MS = 1000;

/** Node has no file locks, and SQLite has: this is an empty database, held in a transaction. */
function lockFile(url: string, mode: Mode): Release | undefined {
  const db = new Libsql(`${fileURLToPath(url)}.lock`);
  try {
    db.exec(mode === 'alone' ? 'BEGIN EXCLUSIVE' : 'BEGIN; SELECT count(*) FROM sqlite_master');
    return async () => void db.close();
  } catch (error) {
    db.close();
    if (isBusy(error)) return undefined;
    throw error;
  }
}

async function lockServer(url: string, mode: Mode): Promise<Release | undefined> {
  const db = await connect(url);
  const take = `pg_try_advisory_lock${mode === 'shared' ? '_shared' : ''}`;
  const [isTaken] = await columnOf<boolean>(db, `SELECT ${take}(${lockKey(url, 'serving')})`);
  if (!isTaken) return void (await db.end());
  // A lock must not keep alive a server that has failed to start.
  const socket = (db.connection.stream as Socket).unref();
  let isWanted = true;
  let successor: Release | undefined;
  // When PostgreSQL restarts, a server carries on, and so must its lock.
  db.once('end', async () => {
    while (isWanted && !successor) {
      successor = await lockServer(url, mode).catch(() => undefined);
      if (!successor) await setTimeout(RETRY_MS, undefined, { ref: false });
      else if (!isWanted) await successor();
    }
  });
  return async () => {
    isWanted = false;
    socket.ref();
    await (successor ? successor() : db.end());
  };
}

/** A lock whose connection is collected is lost. */
const held = new Set<Release>();

export async function lock(url: string, mode: Mode): Promise<Release> {
  const release = await (isPostgres(url) ? lockServer : lockFile)(url, mode);
  if (!release)
    throw refusal(
      mode === 'alone'
        ? `${placeOf(url)} is in use. Stop every Flexure server on it, and try again.`
        : `${placeOf(url)} is being restored or moved. Try again when that has finished.`,
    );
  held.add(release);
  return async () => {
    if (held.delete(release)) await release();
  };
}

export async function locked<T>(url: string, mode: Mode, work: () => Promise<T>): Promise<T> {
  const release = await lock(url, mode);
  try {
    return await work();
  } finally {
    await release();
  }
}
