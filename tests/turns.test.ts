import './support/next-mocks';
import { afterAll, describe, expect, it } from 'vitest';
import { become, markupOf, open, post, turn } from './support/requests';
import { POSTGRES, scratchDatabase } from './support/database';
import { school } from './support/school';

const { db, close } = await scratchDatabase();
afterAll(close);

const REACTIONS = 'A vertical force at A; A couple at A';
const answer = (id, position, text, method) =>
  turn(id, { method, request: { position, kind: 'answer', text } });

async function guided(changes) {
  const { student, assign } = await school(db);
  const id = await assign({ mode: 'guided', ...changes });
  await become(db, student);
  const where = { learnerId: student.learnerId };
  return { id, stored: () => Promise.all([db.move.count({ where }), db.work.findMany({ where })]) };
}

describe('a turn at guided homework', () => {
  it('shows what the page shows after a reload', async () => {
    const { id } = await guided();
    await answer(id, 0, REACTIONS);
    const { steps, task } = await answer(id, 1, 'R_A - P = 0');
    const plain = (html) => html.replaceAll('<!-- -->', '');
    const page = plain(await open('assignments/[id]/[number]/page.tsx', { id, number: 1 }));
    expect(await markupOf(steps)).toMatch(/<svg/);
    for (const part of [steps, task.before, task.prompt])
      expect(page).toContain(plain(await markupOf(part)));
  });

  it('counts once when it is sent many times, and by two methods', async () => {
    const { id, stored } = await guided();
    const methods = ['macaulay', 'energy', 'macaulay', 'energy'];
    const views = await Promise.all(methods.map((method) => answer(id, 0, REACTIONS, method)));
    expect(views.map(({ position }) => position)).toEqual([1, 1, 1, 1]);
    expect(await stored()).toMatchObject([1, [{ position: 1 }]]);
  });

  it('cannot beat the limit on attempts', async () => {
    const { id } = await guided({ attempts: '2' });
    await answer(id, 0, REACTIONS);
    for (const position of [1, 2])
      await Promise.all([2, 3, 4].map((n) => answer(id, position, `R_A = ${position}${n}P`)));
    const { task } = await turn(id, { request: { position: -1, kind: 'hint' } });
    expect(await markupOf(task.before)).toContain('Wrong, and carried on');
  });

  it('is read but not stored as a preview, and refused after the assignment closes', async () => {
    const { id, stored } = await guided({ opensAt: -3, dueAt: -1 });
    expect((await answer(id, 0, REACTIONS)).marked.message).toContain('closed');
    expect(await stored()).toEqual([0, []]);
    const other = await guided();
    await answer(other.id, 0, REACTIONS);
    expect(await markupOf((await turn(other.id, { preview: 'Ra = P' })).read)).toContain(
      '<mi>P</mi>',
    );
    expect((await other.stored())[0]).toBe(1);
  });

  it.each(['', '[]', '{"request":{"position":0,"kind":"show"}}', '{"preview":5}'])(
    'refuses the body %j',
    async (body) => {
      const { id } = await guided();
      expect(
        (await post('assignments/[id]/[number]/turn/route.ts', { id, number: 1 }, body)).status,
      ).toBe(400);
    },
  );

  it.skipIf(POSTGRES)(
    'leaves nothing half-stored on a full disk, and can be sent again',
    async () => {
      const { id, stored } = await guided({ attempts: '' });
      await answer(id, 0, REACTIONS);
      const [{ page_count: pages }] = await db.$queryRawUnsafe('PRAGMA page_count');
      await db.$queryRawUnsafe(`PRAGMA max_page_count = ${pages}`);
      const long = (position) => answer(id, position, `R_A =${' '.repeat(1800)}${position + 1}P`);
      let position = 1;
      await expect(async () => {
        for (; position < 99; position++) await long(position);
      }).rejects.toThrow(/full/);
      expect(await stored()).toMatchObject([position, [{ position }]]);
      await db.$queryRawUnsafe('PRAGMA max_page_count = 1000000');
      expect((await long(position)).marked.verdict).toBe('incorrect');
    },
  );
});
