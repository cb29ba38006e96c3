import { type Database, isDuplicate } from './database';
import type { Attempt, Reading } from './generated/client';

export type { Attempt, Reading };

export interface Progress {
  /** The newest first. */
  readonly attempts: readonly Attempt[];
  readonly readings: readonly Reading[];
  /** The problems on which guided practice has begun. */
  readonly guided: readonly string[];
}

/** On one problem, or on all. Someone who has done nothing yet has no id. */
export async function progressOf(
  db: Database,
  learnerId: number | undefined,
  problem?: string,
): Promise<Progress> {
  if (learnerId === undefined) return { attempts: [], readings: [], guided: [] };
  const where = { learnerId, problem };
  return {
    attempts: await db.attempt.findMany({ where, orderBy: { id: 'desc' } }),
    readings: await db.reading.findMany({ where, orderBy: { updatedAt: 'desc' } }),
    guided: (
      await db.move.findMany({ where: { ...where, position: 0 }, select: { problem: true } })
    ).map((move) => move.problem),
  };
}

/** `first` and `later` were stored. The same answer again, such as a second click, is not. */
export type Saved = 'first' | 'later' | 'repeated' | 'exhausted';

export async function saveAttempt(
  db: Database,
  attempt: Omit<Attempt, 'id' | 'createdAt' | 'ordinal'>,
  limit = Infinity,
): Promise<Saved> {
  const { learnerId, problem, question } = attempt;
  for (;;) {
    const earlier = await db.attempt.findMany({
      where: { learnerId, problem, question },
      orderBy: { id: 'desc' },
    });
    const keys = ['answer', 'step', 'convention'] as const;
    if (earlier.length && keys.every((key) => earlier[0][key] === attempt[key])) return 'repeated';
    if (earlier.length >= limit) return 'exhausted';
    try {
      await db.attempt.create({ data: { ...attempt, ordinal: earlier.length } });
      return earlier.length ? 'later' : 'first';
    } catch (error) {
      // Another request took this number, so there is one more attempt to look at.
      if (!isDuplicate(error)) throw error;
    }
  }
}

export async function saveReading(
  db: Database,
  { shown, total, ...key }: Omit<Reading, 'furthest' | 'updatedAt'>,
): Promise<void> {
  // Not an upsert: on PostgreSQL, a key with a slug in it is one that Prisma cannot name.
  while (!(await db.reading.updateMany({ where: key, data: { shown, total } })).count)
    try {
      return void (await db.reading.create({ data: { ...key, shown, total, furthest: shown } }));
    } catch (error) {
      if (!isDuplicate(error)) throw error;
    }
  await db.reading.updateMany({
    where: { ...key, furthest: { lt: shown } },
    data: { furthest: shown },
  });
}
