import { randomBytes } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { mergeLearners } from '../lib/server/accounts/merge';
import { MOST_PACKED } from '../lib/server/addresses';
import { Catalogue, catalogue } from '../lib/server/catalogue';
import { isDuplicate, openDatabase } from '../lib/server/database';
import { makeMove, sittingOf } from '../lib/server/guided';
import { RESTART } from '../lib/server/sitting';
import { createGuest, findLearner } from '../lib/server/learners';
import { masteryOf } from '../lib/server/mastery';
import { migrate } from '../lib/server/migrate';
import { progressOf, saveAttempt, saveReading } from '../lib/server/progress';
import { savedSource } from '../lib/server/saved';
import { standingOn } from '../lib/server/standing';
import { submit } from '../lib/server/study';
import { MIGRATIONS, POSTGRES, scratchDatabase } from './support/database';
import { caseText } from './support/engine';

let folder, url, db, close;

beforeEach(async () => {
  ({
    db,
    url,
    close,
    site: { data: folder },
  } = await scratchDatabase());
});

afterEach(async () => {
  await db.$disconnect();
  await close();
});

describe('guided practice', () => {
  const entry = catalogue().find('simple-uniform');
  const exercise = { entry, solution: entry.solution({ method: 'macaulay' }) };
  const FORCES = 'A vertical force at A; A vertical force at B';
  async function guest() {
    const { id } = await createGuest(db);
    return {
      id,
      move: (position, kind, text) =>
        makeMove(db, { id, ensure: async () => id }, exercise, { position, kind, text }),
    };
  }

  it('stores every attempt and hint with its step, skill and diagnosis', async () => {
    const { id, move } = await guest();
    await move(0, 'answer', FORCES);
    await move(1, 'answer', 'R_A = nonsense');
    await move(1, 'answer', 'R_A + R_B = -wL');
    await move(2, 'hint');
    await move(3, 'go-on');
    const equation = { step: 'equilibrium-moment-B', skill: 'equilibrium' };
    expect(await db.move.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
      { kind: 'answer', step: 'free-body', skill: 'free-body', verdict: 'correct' },
      { kind: 'answer', ...equation, verdict: 'incorrect', diagnosis: 'load-direction' },
      { kind: 'hint', ...equation, text: 'set-up' },
      { kind: 'go-on', ...equation, isOwn: true },
    ]);
    expect((await sittingOf(db, id, exercise)).guide.course.isAstray).toBe(true);
    const mastery = await masteryOf(db, id);
    expect([mastery.of('free-body') > 0.3, mastery.of('equilibrium') < 0.3]).toEqual([true, true]);
    const { sitting } = await move(4, 'restart');
    expect([sitting.guide.done, sitting.guide.course.isAstray, await db.move.count()]).toEqual([
      [],
      false,
      5,
    ]);
  });

  it('counts a request that is sent twice once', async () => {
    const { move } = await guest();
    await Promise.all([move(0, 'hint'), move(0, 'hint')]);
    await move(0, 'hint');
    expect(await db.move.count()).toBe(1);
  });
});

describe('progress', () => {
  const entry = catalogue().find('simple-point-load-numbers');
  const answer = (id, question, text) =>
    submit(db, async () => id, { entry, question, text, convention: DEFAULT_CONVENTION });
  const read = (learnerId, shown) =>
    saveReading(db, { learnerId, problem: entry.slug, method: 'macaulay', shown, total: 99 });

  it('is kept for each guest apart, across a restart, without what could not be read', async () => {
    const [guest, other] = [await createGuest(db), await createGuest(db)];
    for (const text of ['5.19 mm', '5.19', '-5.19 mm']) await answer(guest.id, 'greatest', text);
    await db.$disconnect();
    expect(await migrate(url, MIGRATIONS)).toEqual([]);
    db = openDatabase(url);
    const { attempts } = await progressOf(db, await findLearner(db, guest.token));
    expect(attempts).toMatchObject([
      { answer: '-5.19 mm', isCorrect: true },
      { answer: '5.19 mm', diagnosis: 'sign', step: 'numbers-greatest', skill: 'units' },
    ]);
    expect((await progressOf(db, other.id)).attempts).toEqual([]);
    expect((await progressOf(db, await findLearner(db, 'a guess'))).attempts).toEqual([]);
  });

  it('knows an answer that was copied from the solution, even after starting again', async () => {
    const { id } = await createGuest(db);
    await answer(id, 'greatest', '-WL^3/48EI');
    await read(id, 99);
    await read(id, 1);
    await answer(id, 'left_slope', '-WL^2/16EI');
    expect(standingOn(entry, await progressOf(db, id))).toMatchObject({
      right: 2,
      unaided: 1,
      reading: { shown: 1, furthest: 99 },
    });
  });
});

describe('the database', () => {
  it('keeps a write that is made while another transaction rolls back', async () => {
    let outside;
    const failing = db.$transaction(async (tx) => {
      await tx.learner.create({ data: { tokenHash: 'inside' } });
      outside = createGuest(db);
      await new Promise((resolve) => setImmediate(resolve));
      throw new Error('roll back');
    });
    await expect(failing).rejects.toThrow('roll back');
    const { id } = await outside;
    expect(await db.learner.findMany()).toMatchObject([{ id }]);
  });

  it.runIf(process.platform === 'linux')('does not leak file handles', async () => {
    const handles = () => readdirSync('/proc/self/fd').length;
    await createGuest(db);
    const before = handles();
    for (let k = 0; k < 100; k++) await db.$transaction((tx) => tx.learner.count());
    expect(handles() - before).toBeLessThan(10);
  });

  it.skipIf(POSTGRES)('acknowledges no write until its log is on the disk', async () => {
    const handle = await open(folder);
    const flush = vi.spyOn(Object.getPrototypeOf(handle), 'datasync');
    await handle.close();
    flush.mockRejectedValue(new Error('The disk failed.'));
    const { id } = await createGuest(db).catch(() => ({}));
    const writes = await Promise.allSettled([
      db.learner.deleteMany(),
      db.$transaction((tx) => tx.learner.create({ data: { tokenHash: 'inside' } })),
    ]);
    expect(await db.savedModel.count()).toBe(0);
    flush.mockRestore();
    expect([id, ...writes.map(({ status }) => status)]).toEqual([
      undefined,
      'rejected',
      'rejected',
    ]);
    expect((await createGuest(db)).id).toBeGreaterThan(0);
  });

  it.skipIf(POSTGRES)('goes on after a commit that failed', async () => {
    const failing = db.$transaction(async (tx) => {
      await tx.$executeRaw`PRAGMA defer_foreign_keys=ON`;
      await tx.savedModel.create({ data: { learnerId: 99, name: 'Orphan', source: '' } });
    });
    await expect(failing).rejects.toThrow();
    await createGuest(db);
    const other = openDatabase(url);
    expect([await other.learner.count(), await other.savedModel.count()]).toEqual([1, 0]);
    await other.$disconnect();
  });

  it('keeps the whole of a text with a NUL in it, and can search for one', async () => {
    const { id: learnerId } = await createGuest(db);
    const data = { learnerId, name: 'A Name', source: 'before\0after 🙂' };
    await db.savedModel.create({ data });
    await db.$transaction((tx) => tx.savedModel.create({ data }));
    const found = await db.savedModel.findMany({ where: { source: { in: [data.source] } } });
    expect(found.map(({ source }) => source)).toEqual(Array(2).fill('before\ufffdafter 🙂'));
    expect(await db.savedModel.count({ where: { name: { contains: 'a nAME' } } })).toBe(2);
  });

  it('keeps work under the longest slug, once, and apart from one that ends otherwise', async () => {
    const [{ id: learnerId }, { id: account }] = [await createGuest(db), await createGuest(db)];
    const long = randomBytes(MOST_PACKED)
      .toString('base64url')
      .slice(0, MOST_PACKED - 1);
    const shared = { learnerId, step: 's', skill: 's', convention: 'c', diagnosis: null };
    for (const problem of [`own~${long}A`, `own~${long}B`]) {
      const reading = { problem, method: 'macaulay', total: 9 };
      for (const [who, shown] of [
        [learnerId, 5],
        [learnerId, 2],
        [account, 3],
      ])
        await saveReading(db, { ...reading, learnerId: who, shown });
      const attempt = { ...shared, problem, question: long, isCorrect: false, hadSeen: false };
      const saved = await Promise.all(
        ['1', '2'].map((answer) => saveAttempt(db, { ...attempt, answer }, 1)),
      );
      expect(saved.sort()).toEqual(['exhausted', 'first']);
      const data = { ...RESTART, ...shared, problem, method: 'm', position: 0, isFirst: false };
      await db.move.create({ data });
      await expect(db.move.create({ data })).rejects.toSatisfy(isDuplicate);
    }
    await mergeLearners(db, learnerId, account);
    expect((await progressOf(db, account)).readings).toMatchObject(
      Array(2).fill({ shown: 2, furthest: 5 }),
    );
  });

  it('answers an id too large for its column as one that is not there', async () => {
    const { id } = await createGuest(db);
    await expect(savedSource(db, id, 2 ** 40)).rejects.toThrow('no longer in your list');
  });
});

describe('the catalogue', () => {
  it('leaves out a faulty file, says why once, and picks up a new one', () => {
    const reports = [];
    const problems = new Catalogue([folder], (message) => reports.push(message));
    writeFileSync(join(folder, 'bad.yaml'), 'beam:\n  lenght: 3');
    expect(problems.list()).toEqual([]);
    writeFileSync(join(folder, 'good.yaml'), caseText('simple-uniform'));
    expect(problems.list().map(({ slug }) => slug)).toEqual(['good']);
    expect(reports).toEqual([
      expect.stringMatching(/bad\.yaml:2 is left out.*Did you mean “length”/),
    ]);
    expect(problems.find('../good')).toBeUndefined();
    writeFileSync(join(folder, 'loose.yaml'), 'beam: {length: L}');
    expect([problems.find('loose'), problems.solved().length, reports.length]).toEqual([
      undefined,
      1,
      2,
    ]);
  });
});
