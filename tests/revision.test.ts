import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { Random } from '../lib/algebra/random';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { catalogue } from '../lib/server/catalogue';
import { handIn, markedPart, markOf, paperOf, saveDrafts, startExam } from '../lib/server/exams';
import { makeMove } from '../lib/server/guided';
import { createGuest } from '../lib/server/learners';
import { masteryOf } from '../lib/server/mastery';
import { nextMove } from '../lib/server/next-move';
import { saveReading } from '../lib/server/progress';
import { habitsOf, savePlan, scheduleOf } from '../lib/server/revision';
import { submit } from '../lib/server/study';
import { afterTry, DAY, Mastery } from '../lib/tutor/revision/mastery';
import { MINUTES, setPaper } from '../lib/tutor/revision/paper';
import { isCovered, planRevision } from '../lib/tutor/revision/plan';
import { COURSE_SKILLS, skillsOfUnit } from '../lib/tutor/revision/skills';
import { scratchDatabase } from './support/database';

const { db, close } = await scratchDatabase();
afterAll(close);

const START = Date.UTC(2027, 0, 4, 18);
const ALL_UNITS = Array.from({ length: 15 }, (_, k) => k + 1);

/** A simulated learner, who comes each evening and does whatever is due. */
function simulate(days, isSuccess, skills = [{ id: 'energy' }]) {
  const memories = new Map();
  const reviews = Object.fromEntries(skills.map(({ id }) => [id, []]));
  for (let day = 0; day < days; day++) {
    const now = START + day * DAY + ((day * 7) % 5) * 3_600_000;
    for (const { id } of day ? new Mastery(memories).due(skills, now) : skills) {
      memories.set(id, afterTry(memories.get(id), isSuccess(id, day, reviews[id].at(-1)), now));
      reviews[id].push(day);
    }
  }
  return { reviews, mastery: new Mastery(memories) };
}
const gapsOf = (days) => days.slice(1).map((day, k) => day - days[k]);

describe('review', () => {
  it('comes at widening gaps for a learner who always succeeds, and daily for one who never does', () => {
    const gaps = gapsOf(simulate(365, () => true).reviews.energy);
    expect(gaps.length).toBeGreaterThan(2);
    expect(gapsOf(gaps).every((growth) => growth > 0)).toBe(true);
    expect(gapsOf(simulate(20, () => false).reviews.energy)).toEqual(Array(19).fill(1));
  });

  it('comes back the day after a lapse, and then sooner than before it', () => {
    let count = 0;
    const gaps = gapsOf(simulate(365, () => ++count !== 4).reviews.energy);
    expect([gaps[3], gaps[4] < gaps[2]]).toEqual([1, true]);
  });

  it.each([1, 2, 3, 4, 5])(
    'goes most to the skill that a learner forgets fastest: seed %i',
    (seed) => {
      const random = new Random(seed);
      const halfLife = { energy: 2, superposition: 400 };
      const recalls = (id, day, last = day) => random.next() < 0.5 ** ((day - last) / halfLife[id]);
      const { reviews } = simulate(120, recalls, [{ id: 'energy' }, { id: 'superposition' }]);
      expect(reviews.energy.length).toBeGreaterThan(3 * reviews.superposition.length);
    },
  );

  it('is not put off by cramming, and strength fades without it', () => {
    const once = afterTry(undefined, true, START);
    const crammed = Array.from({ length: 30 }).reduce(
      (memory, _, k) => afterTry(memory, true, START + k * 60_000),
      once,
    );
    expect(crammed.dueAt).toBe(once.dueAt);
    const [today, month] = [0, 30].map((days) =>
      new Mastery(new Map([['energy', crammed]])).strength('energy', START + days * DAY),
    );
    expect([today > 0.95, month < today - 0.2]).toEqual([true, true]);
  });

  it('traces knowledge by Bayes’s rule', () => {
    // 0.27/(0.27 + 0.14) and 0.03/(0.03 + 0.56), each with 15% of the rest learnt.
    expect(
      [true, false].map((isSuccess) => afterTry(undefined, isSuccess, 0).chance.toFixed(4)),
    ).toEqual(['0.7098', '0.1932']);
  });
});

describe('a revision plan', () => {
  const situation = [
    fc.subarray(ALL_UNITS, { minLength: 1 }),
    fc.integer({ min: 1, max: 40 }),
    fc.integer(),
  ];
  function learnerOf(seed) {
    const random = new Random(seed);
    const tried = COURSE_SKILLS.filter(() => random.next() < 0.7);
    return new Map(
      tried.map(({ id }) => [
        id,
        afterTry(undefined, random.next() < 0.5, START - random.integer(1, 60) * DAY),
      ]),
    );
  }

  it('has every unit before the exam, the weakest first', () =>
    fc.assert(
      fc.property(...situation, (units, days, seed) => {
        const mastery = new Mastery(learnerOf(seed));
        const plan = planRevision({ units, days, since: START }, mastery, START);
        const first = plan.filter(({ isRevisit }) => !isRevisit).flatMap((day) => day.units);
        expect([plan.length, first.toSorted((a, b) => a - b)]).toEqual([days, units]);
        const strengths = first.map((unit) => mastery.unitStrength(unit, START));
        expect(strengths).toEqual(strengths.toSorted((a, b) => a - b));
      }),
      { seed: 1 },
    ));

  it('covers them all for a learner who follows it, though they miss days', () =>
    fc.assert(
      fc.property(...situation, (units, days, seed) => {
        const [memories, random] = [learnerOf(seed), new Random(seed)];
        for (let day = 0; day < days; day++) {
          const now = START + day * DAY;
          const [today] = planRevision(
            { units, days: days - day, since: START },
            new Mastery(memories),
            now,
          );
          if (day < days - 1 && random.next() < 0.4) continue;
          for (const { id } of today.units.map((unit) => skillsOfUnit(unit)[0]))
            memories.set(id, afterTry(memories.get(id), random.next() < 0.5, now));
        }
        expect(units.filter((unit) => !isCovered(new Mastery(memories), unit, START))).toEqual([]);
      }),
      { seed: 2 },
    ));

  it('counts days in the learner’s zone, and comes before a review in what to do next', async () => {
    const { id } = await createGuest(db);
    const plan = (examDay, timeZone) =>
      savePlan(db, async () => id, { examDay, timeZone, units: ['9', '10', 'x'] }, START);
    await expect(plan('2027-01-05', 'Pacific/Auckland')).rejects.toThrow(/after today/);
    await plan('2027-01-05', 'America/Denver');
    const mastery = new Mastery(
      new Map([['moment-area', afterTry(undefined, true, START - 9 * DAY)]]),
    );
    const schedule = await scheduleOf(db, id, mastery, START);
    expect(schedule.days).toMatchObject([{ units: [10, 9] }]);
    const next = (more) => nextMove({ mastery, problems: [], now: START, ...more }).text;
    expect([next({ schedule }), next()]).toEqual(['Revise: Energy', 'Review: Moment-area']);
  });
});

describe('what is stored', () => {
  const entry = catalogue().find('simple-uniform');
  const exercise = { entry, solution: entry.solution({ method: 'macaulay' }) };
  const FORCES = 'A vertical force at A; A vertical force at B';
  async function chanceAfter(moves, hasRead) {
    const { id } = await createGuest(db);
    if (hasRead)
      await saveReading(db, {
        learnerId: id,
        problem: entry.slug,
        method: 'macaulay',
        shown: 3,
        total: 9,
      });
    for (const [position, kind] of moves.entries())
      await makeMove(db, { id, ensure: async () => id }, exercise, {
        position,
        kind,
        text: FORCES,
      });
    return +(await masteryOf(db, id)).of('free-body').toFixed(2);
  }

  it('takes no revealed step for a success', async () => {
    expect(await chanceAfter(['answer'])).toBe(0.71);
    expect(await chanceAfter(['hint', 'answer'])).toBe(0.19);
    expect(await chanceAfter(['hint', 'hint', 'restart', 'answer'])).toBe(0.19);
    expect(await chanceAfter(['answer'], true)).toBe(0.3);
  });

  it('ranks a learner’s slips', async () => {
    const { id } = await createGuest(db);
    const joist = catalogue().find('simple-point-load-numbers');
    for (const text of ['-5.19 m', '5.19 mm', '5.2 mm', '-5.19 mm'])
      await submit(db, async () => id, {
        entry: joist,
        question: 'greatest',
        text,
        convention: DEFAULT_CONVENTION,
      });
    expect(await habitsOf(db, id)).toMatchObject([
      { diagnosis: 'sign', count: 2 },
      { diagnosis: 'unit-scale', count: 1 },
    ]);
  });
});

describe('a mock exam', () => {
  const pool = catalogue()
    .list()
    .map(({ problem }) => problem.teaching);

  it('fits its time, and reaches every unit that there is time for', () =>
    fc.assert(
      fc.property(
        fc.subarray(ALL_UNITS, { minLength: 1 }),
        fc.constantFrom(15, 30, 60, 180),
        fc.integer(),
        (units, minutes, seed) => {
          const paper = setPaper(pool, units, minutes, new Random(seed));
          expect(
            paper.reduce((sum, { difficulty }) => sum + MINUTES[difficulty], 0),
          ).toBeLessThanOrEqual(minutes);
          expect(new Set(paper).size).toBe(paper.length);
          expect(units).toEqual(expect.arrayContaining(paper.map(({ unit }) => unit)));
          expect(new Set(paper.map(({ unit }) => unit)).size).toBe(
            Math.min(units.length, Math.floor(minutes / 6)),
          );
        },
      ),
      { seed: 3 },
    ));

  it('keeps the latest answer that was typed in time, and marks it once', async () => {
    const { id } = await createGuest(db);
    const joist = catalogue().find('simple-point-load');
    const choice = {
      units: [joist.problem.teaching.unit],
      minutes: 15,
      convention: DEFAULT_CONVENTION,
      seed: 'a',
    };
    const examId = await startExam(db, id, [joist], choice, START);
    expect(await startExam(db, id, [joist], choice, START)).toBe(examId);
    const paper = () => paperOf(db, id, examId);
    const { position } = (await paper()).parts.find(({ question }) => question === 'under_load');
    const save = async (text, minutes) =>
      (
        await saveDrafts(db, await paper(), [{ position, text, typedAt: START + minutes * 60_000 }])
      )[position];
    const RIGHT = '-Wa^2(L-a)^2/(3EIL)';
    expect([await save('Z', 1), await save(RIGHT, 2), await save(RIGHT.slice(1), 14)]).toEqual([
      expect.stringMatching(/not a symbol/),
      '',
      '',
    ]);
    await save(RIGHT, 13);
    await save(RIGHT, 16);
    await Promise.all([handIn(db, await paper()), handIn(db, await paper())]);
    await save(RIGHT, 15);
    const marked = await paper();
    expect(markedPart(marked, marked.parts[position]).judgement.diagnosis).toBe('sign');
    expect([markOf(marked.parts), await db.attempt.count({ where: { learnerId: id } })]).toEqual([
      0, 1,
    ]);
    expect(
      markOf([
        { slug: 'a', isCorrect: true },
        { slug: 'b', isCorrect: true },
        { slug: 'b', isCorrect: false },
      ]),
    ).toBe(0.75);
  });
});
