import './support/next-mocks';
import { parse } from 'csv-parse/sync';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { CONVENTIONS, DEFAULT_CONVENTION } from '../lib/problem/convention';
import { publish, saveDraft } from '../lib/server/authoring';
import { fromWallClock } from '../lib/server/calendar';
import {
  assignmentOf,
  changeAssignment,
  extend,
  overrideMark,
} from '../lib/server/classes/assignments';
import { importRoster, joinClass, matchSeat } from '../lib/server/classes/classes';
import { answerHomework, taskOf } from '../lib/server/classes/homework';
import { classMastery, insightOn, recordOf } from '../lib/server/classes/insight';
import { gradebookCsv, gradebookOf } from '../lib/server/classes/marks';
import { playTurn } from '../lib/server/classes/turn';
import { takeTurn } from '../lib/server/classes/turns';
import { scratchDatabase } from './support/database';
import { become, diversionOf, markupOf, open, turn } from './support/requests';
import { account, BRACKET, DAY, school, settings } from './support/school';

const { db, close } = await scratchDatabase();
afterAll(close);
afterEach(() => vi.useRealTimers());

const later = (days) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + days * DAY });
const task = (who, id, way) => taskOf(db, who, id, 1, { convention: DEFAULT_CONVENTION, ...way });
const answer = async (who, id, question, text) =>
  answerHomework(db, await task(who, id), question, text);
const markOf = async (who, id) => (await task(who, id)).marks[0];
const loadOn = async (who, id) =>
  Number((await task(who, id)).entry.problem.given.get('P').expr.factors[0].digits);
const SAG = '-PL^3/3EI';

describe('an assignment', () => {
  it('gives each student a variant of their own, which no edit changes', async () => {
    const { instructor, student, classmate, exercise, assign } = await school(db);
    const id = await assign();
    const others = [classmate];
    while (others.length < 5) {
      others.push(await account(db, 'student'));
      await joinClass(db, others.at(-1), (await assignmentOf(db, instructor, id)).class.code);
    }
    const P = await loadOn(student, id);
    expect(new Set(await Promise.all(others.map((one) => loadOn(one, id)))).size).toBeGreaterThan(
      1,
    );
    await saveDraft(db, instructor, exercise.id, 0, BRACKET.replace('value: P', 'value: 2*P'));
    expect((await publish(db, instructor, exercise.id)).number).toBe(2);
    expect((await answer(student, id, 'force', `${P} kN`)).verdict).toBe('correct');
    await db.exercise.delete({ where: { id: exercise.id } });
    expect([await loadOn(student, id), await markOf(student, id)]).toEqual([P, 0.5]);
  });

  it('keeps to its attempts, whatever is sent at once or twice', async () => {
    const { student, assign } = await school(db);
    const id = await assign();
    const count = () => db.attempt.count({ where: { learnerId: student.learnerId } });
    await answer(student, id, 'force', 'nonsense');
    await Promise.all([1, 2, 3].map(() => answer(student, id, 'force', '2P')));
    expect(await count()).toBe(1);
    const replies = await Promise.all(
      [3, 4, 5, 6, 7, 8].map((n) => answer(student, id, 'force', `${n}P`)),
    );
    expect(replies.filter(({ verdict }) => verdict === 'incorrect')).toHaveLength(2);
    expect(await answer(student, id, 'force', 'P')).toEqual({
      verdict: 'invalid',
      message: expect.stringMatching(/all your attempts/),
    });
    expect([await count(), await markOf(student, id)]).toEqual([3, 0]);
  });

  it('closes when it is due, unless there is an extension, which holds the solutions back too', async () => {
    const { instructor, student, classmate, seat, assign } = await school(db);
    const id = await assign();
    await extend(
      db,
      instructor,
      await assignmentOf(db, instructor, id),
      seat.id,
      settings({ dueAt: 5 }).dueAt,
    );
    later(4);
    await expect(answer(classmate, id, 'force', 'P')).rejects.toThrow(/closed/);
    expect((await answer(student, id, 'force', 'P')).verdict).toBe('correct');
    expect([(await task(classmate, id)).times, (await task(student, id)).times]).toMatchObject([
      { areSolutionsOpen: true },
      { areSolutionsOpen: false },
    ]);
  });

  it('cuts only the credit that is late, and an extension given afterwards restores it', async () => {
    const { instructor, student, seat, assign } = await school(db);
    const id = await assign({ latePenalty: '20' });
    await answer(student, id, 'force', 'P');
    later(2.5);
    await answer(student, id, 'sag', SAG);
    expect(await markOf(student, id)).toBeCloseTo(0.5 + 0.5 * 0.6, 12);
    const set = await assignmentOf(db, instructor, id);
    await extend(db, instructor, set, seat.id, settings({ dueAt: 0.1 }).dueAt);
    expect(await markOf(student, id)).toBe(1);
    await expect(changeAssignment(db, set, settings({ attempts: '9' }))).rejects.toThrow(
      /have started/,
    );
  });

  it('is timed by the class’s clocks', () => {
    const utc = (text) => fromWallClock(text, 'America/New_York', 'Due').toISOString();
    expect(['2027-01-15T23:59', '2027-07-15T23:59', '2027-11-07T01:30'].map(utc)).toEqual([
      '2027-01-16T04:59:00.000Z',
      '2027-07-16T03:59:00.000Z',
      '2027-11-07T06:30:00.000Z',
    ]);
    expect(() => utc('2027-03-14T02:30')).toThrow(/clocks skip/);
  });

  it('charges for hints when guided, fixes the method, and never starts again', async () => {
    const { student, assign } = await school(db);
    const id = await assign({ mode: 'guided', attempts: '2' });
    const move = async (position, kind, text, way = { method: 'macaulay' }) =>
      takeTurn(db, student, { id, number: 1, way, request: { position, kind, text } }, (given) => {
        const played = playTurn(given);
        return { entries: played.entries, reply: played };
      });
    await move(0, 'hint');
    const { sitting } = await move(1, 'answer', 'A vertical force at A; A couple at A');
    expect(await markOf(student, id)).toBeCloseTo(0.9 / sitting.guide.score.total, 12);
    expect((await move(2, 'restart')).sitting.position).toBe(2);
    await move(2, 'answer', 'R_A = 2P', { method: 'energy', convention: CONVENTIONS[1].id });
    const { guide } = (await move(3, 'answer', 'R_A = 3P')).sitting;
    expect([guide.course.solution.method, guide.done.map(({ outcome }) => outcome)]).toEqual([
      'macaulay',
      ['correct', 'wrong'],
    ]);
  });
});

describe('until solutions open', () => {
  const PAGE = 'assignments/[id]/[number]/page.tsx';
  const secretOf = async (who, id) => {
    // δ = PL³/3EI, in mm, to the figures that a step shows.
    const digits = (((await loadOn(who, id)) * 8) / 3 / 18)
      .toPrecision(4)
      .slice(0, 4)
      .replace('.', '\\.');
    return new RegExp(`<mn>${digits}|3 E I`);
  };

  it('a student’s page has no answer, and afterwards it has', async () => {
    const { student, assign } = await school(db);
    const id = await assign();
    await become(db, student);
    await answer(student, id, 'sag', '1 mm');
    const secret = await secretOf(student, id);
    expect(await open(PAGE, { id, number: 1 }, { step: '99' })).not.toMatch(secret);
    expect(await open('account/export/route.ts')).not.toMatch(/beam|seed|salt/);
    later(4);
    expect(await open(PAGE, { id, number: 1 })).toMatch(secret);
  });

  it('taking every hint and skipping every step shows no answer', async () => {
    const { student, assign } = await school(db);
    const id = await assign({ mode: 'guided' });
    await become(db, student);
    const secret = await secretOf(student, id);
    let view = { position: 0, task: true };
    while (view.task) {
      view = await turn(id, { request: { position: view.position, kind: 'hint' } });
      const { before, prompt, hints, figure } = view.task ?? {};
      expect(await markupOf([view.steps, before, prompt, hints, figure])).not.toMatch(secret);
    }
    expect([view.position > 20, await markOf(student, id)]).toEqual([true, 0]);
    expect(await open(PAGE, { id, number: 1 })).not.toMatch(secret);
  });

  it('a public problem that is set leads to the assignment, and is left out of mock exams', async () => {
    const { student, assign } = await school(db);
    const id = await assign({}, ['simple-point-load-numbers']);
    await become(db, student);
    const visit = (slug) =>
      open('problems/[slug]/page.tsx', { slug }).then(() => 'open', diversionOf);
    expect([
      await visit('simple-point-load-numbers'),
      await visit('simple-point-load-numbers~4'),
    ]).toEqual(Array(2).fill(`/assignments/${id}?sealed=1`));
    const { openProblems } = await import('../lib/server/access');
    expect((await openProblems(db, student)).map(({ slug }) => slug)).not.toContain(
      'simple-point-load-numbers',
    );
    later(4);
    expect(await visit('simple-point-load-numbers')).toBe('open');
  });
});

describe('a roster', () => {
  it('gives a place for its own code or the instructor’s word, and never for an address', async () => {
    const { instructor, whole, assign } = await school(db);
    const id = await assign();
    const [pretender, real, known] = [
      await account(db, 'student'),
      await account(db, 'student'),
      await account(db, 'student'),
    ];
    const students = [
      { name: 'First', email: pretender.email, id: '007' },
      { name: 'Second', email: 'b@example.invalid', id: '008' },
    ];
    await importRoster(db, whole, students);
    const row = (studentId) => db.seat.findFirst({ where: { classId: whole.id, studentId } });
    const { code } = await row('007');
    await importRoster(db, whole, students);
    await joinClass(db, pretender, whole.code.toLowerCase());
    expect(await row('007')).toMatchObject({ userId: null, code });
    await joinClass(db, real, `http://flexure.test/join/${code}`);
    await expect(joinClass(db, pretender, code)).rejects.toThrow(/has been used/);
    expect((await row('007')).userId).toBe(real.id);

    await joinClass(db, known, whole.code);
    await answer(known, id, 'force', 'P');
    const before = await task(known, id);
    const P = await loadOn(known, id);
    await matchSeat(db, instructor, before.seat.id, (await row('008')).id);
    expect([
      (await task(known, id)).seat.name,
      await loadOn(known, id),
      await markOf(known, id),
    ]).toEqual(['Second', P, 0.5]);
  });
});

describe('an instructor sees', () => {
  it('late work cut, whichever way the due time moves afterwards', async () => {
    const { instructor, student, seat, whole, assign } = await school(db);
    const id = await assign({ latePenalty: '20' });
    const mark = async () =>
      (await gradebookOf(db, whole)).rows.find((row) => row.seat.id === seat.id).marks[0][0];
    await answer(student, id, 'force', '2P');
    expect(await mark()).toMatchObject({ share: 0, isStarted: true });
    await answer(student, id, 'force', 'P');
    expect((await mark()).share).toBe(0.5);
    later(2.5);
    await answer(student, id, 'sag', SAG);
    expect((await mark()).share).toBe(0.8);
    for (const [dueAt, share] of [
      [0.1, 1],
      [-0.1, 0.9],
    ]) {
      const changed = settings({ opensAt: -9, dueAt, latePenalty: '20' });
      await changeAssignment(db, await assignmentOf(db, instructor, id), changed);
      expect((await mark()).share).toBe(share);
    }
  });

  it('marks, with overrides on record, in CSV that carries no formula', async () => {
    const { instructor, student, seat, whole, assign } = await school(db);
    const id = await assign({ title: '=1+1' });
    await importRoster(
      db,
      whole,
      ['=HYPERLINK("x")', '+1', '-2', '@é, "q"; r'].map((name, k) => ({
        name,
        email: '',
        id: `0${k}`,
      })),
    );
    await answer(student, id, 'force', 'P');
    const set = await assignmentOf(db, instructor, id);
    const override = (mark, reason) =>
      overrideMark(db, instructor, set, {
        seat: seat.id,
        problem: set.problems[0].id,
        mark,
        reason,
      });
    const csv = async (isComma) => gradebookCsv(await gradebookOf(db, whole), isComma);
    const mark = async () =>
      parse(await csv(), { bom: true }).find(([, email]) => email === student.email)[4];
    expect(await mark()).toBe('50');
    await expect(override('90', ' ')).rejects.toThrow(/reason/);
    await expect(override('190', 'Why')).rejects.toThrow(/0 to 100/);
    await override('87,5', 'Seen on paper');
    expect([await mark(), await markOf(student, id)]).toEqual(['87.5', 0.875]);
    expect(await csv(true)).toMatch(/^\ufeffName;[^]*;"87,5";"87,5"\r\n/);
    const cells = parse(await csv(), { bom: true }).flat();
    expect(cells.filter((cell) => /^[-=+@]/.test(cell))).toEqual([]);
    expect(cells).toEqual(expect.arrayContaining([`'@é, "q"; r`, '03']));
    await override('', 'Undone');
    expect(await mark()).toBe('50');
    expect(
      await db.override.findMany({ where: { seatId: seat.id }, orderBy: { id: 'asc' } }),
    ).toMatchObject([
      { author: expect.stringContaining(instructor.email), reason: 'Seen on paper' },
      { share: null },
    ]);
  });

  it('where the class goes wrong, counted in students', async () => {
    const { instructor, student, classmate, whole, assign } = await school(db);
    const id = await assign();
    // 7PL³/EI is no known slip.
    for (const text of ['PL^3/3EI', '7PL^3/EI', 'PL^3/(3EI)'])
      await answer(student, id, 'sag', text);
    for (const text of ['PL^3/3EI', SAG]) await answer(classmate, id, 'sag', text);
    const set = await assignmentOf(db, instructor, id);
    expect(await insightOn(db, set, set.problems[0])).toEqual({
      started: 2,
      firstWrong: [['The final answer to “sag”', 2]],
      slips: [['sign', 2]],
      unrecognised: [['7PL^3/EI', 1]],
    });
    expect(await recordOf(db, classmate.learnerId, set.problems[0])).toMatchObject([
      { text: 'PL^3/3EI', outcome: 'Incorrect: sign' },
      { outcome: 'Correct' },
    ]);
    expect(await classMastery(db, whole)).toMatchObject([{ tried: 2, mastered: 0 }]);
  });
});
