import type { Database } from './database';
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

export async function saveAttempt(
  db: Database,
  attempt: Omit<Attempt, 'id' | 'createdAt'>,
): Promise<void> {
  await db.attempt.create({ data: attempt });
}

export async function saveReading(
  db: Database,
  { shown, total, ...key }: Omit<Reading, 'furthest' | 'updatedAt'>,
): Promise<void> {
  await db.reading.upsert({
    where: { learnerId_problem_method: key },
    create: { ...key, shown, total, furthest: shown },
    update: { shown, total },
  });
  await db.reading.updateMany({
    where: { ...key, furthest: { lt: shown } },
    data: { furthest: shown },
  });
}
