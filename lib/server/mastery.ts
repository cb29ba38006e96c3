import { afterTry, Mastery, type Memory } from '../tutor/revision/mastery';
import { type Database, sqlOf } from './database';
import type { SkillState } from './generated/client';
import type { Sql } from './storage/sql';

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
export async function observeWith(
  sql: Sql,
  learnerId: number,
  evidence: Evidence,
  now: number,
): Promise<void> {
  const { skill, isSuccess } = evidence;
  const query = 'SELECT * FROM @"SkillState" WHERE "learnerId" = $1 AND skill = $2';
  const [before] = await sql.rows<SkillState>(query, learnerId, skill);
  const memory = afterTry(before && memoryOf(before), isSuccess, now);
  const [triedAt, reviewedAt, dueAt] = [memory.triedAt, memory.reviewedAt, memory.dueAt].map(
    (time) => new Date(time),
  );
  const row = { ...memory, triedAt, reviewedAt, dueAt, learnerId, skill };
  const isStored = await sql.insert(
    'SkillState',
    row,
    '"learnerId", skill',
    'old.tries = excluded.tries - 1',
  );
  // Another request got in first, so this try comes on top of that one.
  if (!isStored) await observeWith(sql, learnerId, evidence, now);
}

export async function observe(
  db: Database,
  learnerId: number,
  evidence: Evidence,
  now = Date.now(),
): Promise<void> {
  await observeWith(await sqlOf(db), learnerId, evidence, now);
}
