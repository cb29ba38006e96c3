import { afterAll, describe, expect, it } from 'vitest';
import { sqlOf } from '../lib/server/database';
import { scratchDatabase } from './support/database';

const { db, close } = await scratchDatabase();
afterAll(close);
const sql = await sqlOf(db);

describe('plain SQL', () => {
  it('writes and reads each kind of value as Prisma does', async () => {
    const { id: learnerId } = await db.learner.create({ data: { tokenHash: 'kinds' } });
    const time = new Date('2027-03-04T05:06:07.089Z');
    const times = { triedAt: time, reviewedAt: time, dueAt: time };
    const row = { learnerId, chance: 0.25, tries: 3, stability: 2, difficulty: 5.5, ...times };
    await sql.transaction((tx) =>
      tx.insert('SkillState', { ...row, skill: 'a\0', hasLapsed: true }),
    );
    await db.skillState.create({ data: { ...row, skill: 'b', hasLapsed: false } });
    const expected = [
      { ...row, skill: 'a\ufffd', hasLapsed: true },
      { ...row, skill: 'b', hasLapsed: false },
    ];
    const where = { dueAt: time };
    expect(await db.skillState.findMany({ where, orderBy: { skill: 'asc' } })).toEqual(expected);
    expect(await sql.rows('SELECT * FROM @"SkillState" ORDER BY skill')).toEqual(expected);
  });

  it('never reads what another transaction then takes back', async () => {
    let read;
    const undone = db.$transaction(async (tx) => {
      await tx.learner.create({ data: { tokenHash: 'undone' } });
      read = sql.rows('SELECT id FROM @"Learner" WHERE "tokenHash" = $1', 'undone');
      throw new Error('Taken back');
    });
    await expect(undone).rejects.toThrow('Taken back');
    expect(await read).toEqual([]);
  });
});
