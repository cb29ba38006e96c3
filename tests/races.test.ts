// Requests that overlap. SQLite runs each query to its end, which hides most of these; PostgreSQL does not.
import { afterAll, describe, expect, it } from 'vitest';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { mergeLearners } from '../lib/server/accounts/merge';
import { deleteAccount, setRole } from '../lib/server/accounts/own-data';
import { throttled } from '../lib/server/accounts/throttle';
import { catalogue } from '../lib/server/catalogue';
import { openDatabase } from '../lib/server/database';
import { startExam } from '../lib/server/exams';
import { createGuest } from '../lib/server/learners';
import { observe } from '../lib/server/mastery';
import { saveReading } from '../lib/server/progress';
import { MOST_SAVED, saveModel } from '../lib/server/saved';
import { POSTGRES, scratchDatabase } from './support/database';
import { account } from './support/school';

const { db, url, close } = await scratchDatabase();
// A second SQLite connection would block the one thread that they share.
const other = POSTGRES ? openDatabase(url) : db;
afterAll(async () => {
  await other.$disconnect();
  await close();
});

/** All at once, on each instance by turns. */
const together = (count, work) =>
  Promise.allSettled(Array.from({ length: count }, (_, k) => work(k % 2 ? other : db, k)));
const faultsOf = (results) => results.flatMap(({ reason }) => reason?.message ?? []);

describe('requests that overlap', () => {
  it('cannot overfill the list of saved models', async () => {
    const { id } = await createGuest(db);
    const results = await together(MOST_SAVED + 20, (one, k) =>
      saveModel(one, async () => id, `Model ${k}`, ''),
    );
    expect(faultsOf(results)).toEqual(Array(20).fill(expect.stringContaining('Your list holds')));
    expect(await db.savedModel.count({ where: { learnerId: id } })).toBe(MOST_SAVED);
  });

  it('start one exam', async () => {
    const { id } = await createGuest(db);
    const choice = { units: [5], minutes: 15, convention: DEFAULT_CONVENTION, seed: '1' };
    const results = await together(6, (one) =>
      startExam(one, id, [catalogue().find('simple-uniform')], choice),
    );
    const [exam, ...more] = await db.exam.findMany({ where: { learnerId: id } });
    expect([more, results.map(({ value }) => value)]).toEqual([[], Array(6).fill(exam.id)]);
  });

  it('all count toward a skill', async () => {
    const { id } = await createGuest(db);
    await together(8, (one) => observe(one, id, { skill: 'equilibrium', isSuccess: true }));
    expect(await db.skillState.findMany({ where: { learnerId: id } })).toMatchObject([
      { tries: 8 },
    ]);
  });

  it('keep one reading, and the furthest step', async () => {
    const { id: learnerId } = await createGuest(db);
    const key = { learnerId, problem: 'p', method: 'm', total: 9 };
    expect(
      faultsOf(await together(8, (one, k) => saveReading(one, { ...key, shown: 8 - k }))),
    ).toEqual([]);
    expect(await db.reading.findMany({ where: { learnerId } })).toMatchObject([{ furthest: 8 }]);
  });

  it('leave an administrator', async () => {
    const all = [];
    for (let k = 0; k < 6; k++) all.push(await account(db, 'administrator'));
    await together(6, (one, k) =>
      k < 3 ? setRole(one, all[k], all[k].id, 'student') : deleteAccount(one, all[k].id),
    );
    expect(await db.user.count({ where: { role: 'administrator' } })).toBe(1);
  });

  it('give back every try that succeeded, whichever limits they share', async () => {
    const limits = [
      ['a', 999],
      ['b', 999],
      ['c', 999],
    ];
    expect(faultsOf(await together(60, (one) => throttled(one, limits, async () => {})))).toEqual(
      [],
    );
    expect(await db.throttle.findMany()).toMatchObject(Array(3).fill({ count: 0 }));
  });

  it('lose nothing that a guest was told is saved while they sign in', async () => {
    const [guest, own] = [await createGuest(db), await createGuest(db)];
    const data = { learnerId: guest.id, name: 'Late', source: '' };
    let acknowledged = 0;
    await together(2, async (one, k) => {
      if (k) return mergeLearners(one, guest.id, own.id);
      // Until the guest is gone.
      for (; acknowledged < 500; acknowledged++) await one.savedModel.create({ data });
    });
    expect(await db.savedModel.count({ where: { learnerId: own.id } })).toBe(acknowledged);
  });
});
