import { createHash } from 'node:crypto';
import type { Database } from '../database';
import { refusal } from './actor';

const WINDOW_MINUTES = 15;

const keyOf = (name: string): string => createHash('sha256').update(name).digest('base64url');

/** How many tries each name may have in one window. */
export type Limits = readonly (readonly [name: string, most: number])[];

async function count(db: Database, name: string, now: number): Promise<number> {
  const key = keyOf(name);
  const row = await db.throttle.upsert({
    where: { key },
    create: { key, count: 1, resetAt: new Date(now + WINDOW_MINUTES * 60_000) },
    update: { count: { increment: 1 } },
  });
  return row.count;
}

async function refund(db: Database, limits: Limits): Promise<void> {
  // One at a time, since two statements that lock the same rows in different orders deadlock.
  for (const [name] of limits)
    await db.throttle.updateMany({
      where: { key: keyOf(name) },
      data: { count: { decrement: 1 } },
    });
}

/** Only failures use up a limit. A try is counted before it is made, so that parallel guesses cannot outrun it. */
export async function throttled<T>(
  db: Database,
  limits: Limits,
  guess: () => Promise<T>,
  now = Date.now(),
): Promise<T> {
  await db.throttle.deleteMany({ where: { resetAt: { lte: new Date(now) } } });
  for (const [k, [name, most]] of limits.entries())
    if ((await count(db, name, now)) > most) {
      await refund(db, limits.slice(0, k + 1));
      throw refusal(
        `There have been too many wrong tries. Wait ${WINDOW_MINUTES} minutes, and try again.`,
      );
    }
  const result = await guess();
  await refund(db, limits);
  return result;
}
