import { afterTry, Mastery, type Memory } from '../tutor/revision/mastery';
import { type Database, isDuplicate, isUnmatched } from './database';
import type { SkillState } from './generated/client';

function memoryOf(state: SkillState): Memory {
  const { chance, tries, stability, difficulty, hasLapsed } = state;
  const [triedAt, reviewedAt, dueAt] = [state.triedAt, state.reviewedAt, state.dueAt].map(Number);
  return { chance, tries, stability, difficulty, hasLapsed, triedAt, reviewedAt, dueAt };
}

export async function masteryOf(db: Database, learnerId: number | undefined): Promise<Mastery> {
  const states =
    learnerId === undefined ? [] : await db.skillState.findMany({ where: { learnerId } });
  return new Mastery(new Map(states.map((state) => [state.skill, memoryOf(state)])));
}

export interface Evidence {
  readonly skill: string;
  readonly isSuccess: boolean;
}

/** Takes in one first try at a skill, and schedules its review. */
export async function observe(
  db: Database,
  learnerId: number,
  { skill, isSuccess }: Evidence,
  now = Date.now(),
): Promise<void> {
  const where = { learnerId_skill: { learnerId, skill } };
  const before = await db.skillState.findUnique({ where });
  const memory = afterTry(before ? memoryOf(before) : undefined, isSuccess, now);
  const [triedAt, reviewedAt, dueAt] = [memory.triedAt, memory.reviewedAt, memory.dueAt].map(
    (time) => new Date(time),
  );
  const update = { ...memory, triedAt, reviewedAt, dueAt };
  try {
    if (before)
      await db.skillState.update({ where: { ...where, tries: before.tries }, data: update });
    else await db.skillState.create({ data: { ...update, learnerId, skill } });
  } catch (error) {
    // Another request got in first, so this try comes on top of that one.
    if (!isDuplicate(error) && !isUnmatched(error)) throw error;
    await observe(db, learnerId, { skill, isSuccess }, now);
  }
}
