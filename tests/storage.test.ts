import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { Catalogue, catalogue } from '../lib/server/catalogue';
import { openDatabase } from '../lib/server/database';
import { makeMove, sittingOf } from '../lib/server/guided';
import { createGuest, findLearner } from '../lib/server/learners';
import { masteryOf } from '../lib/server/mastery';
import { migrate } from '../lib/server/migrate';
import { databaseUrl } from '../lib/server/paths';
import { progressOf, saveReading } from '../lib/server/progress';
import { standingOn } from '../lib/server/standing';
import { submit } from '../lib/server/study';
import { caseText } from './support/engine';

const MIGRATIONS = 'prisma/migrations';
let folder, url, db;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'flexure é #'));
  url = databaseUrl(folder);
  await migrate(url, MIGRATIONS);
  db = openDatabase(url);
});

afterEach(async () => {
  await db.$disconnect();
  rmSync(folder, { recursive: true });
});

function migrationsWith(sql) {
  const copy = join(folder, 'migrations');
  cpSync(MIGRATIONS, copy, { recursive: true });
  mkdirSync(join(copy, '99990101000000_next'));
  writeFileSync(join(copy, '99990101000000_next', 'migration.sql'), sql);
  return copy;
}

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

  it('rolls a failed migration back whole', async () => {
    await createGuest(db);
    await expect(migrate(url, migrationsWith('DELETE FROM Learner; NOT SQL;'))).rejects.toThrow();
    expect(await db.learner.count()).toBe(1);
  });

  it('is refused when a newer version wrote it', async () => {
    await migrate(url, migrationsWith('CREATE TABLE Later (id INTEGER);'));
    await expect(migrate(url, MIGRATIONS)).rejects.toThrow(/newer version/);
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
