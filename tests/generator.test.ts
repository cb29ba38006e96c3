import { describe, expect, it } from 'vitest';
import { readProblem } from '../lib/problem/read-problem';
import { generate } from '../lib/tutor/generator/generate';
import { Guide } from '../lib/tutor/guide/guide';
import { tasksOf } from '../lib/tutor/guide/tasks';
import { lintProblem } from '../lib/tutor/lint';
import { outcomesOf } from '../lib/tutor/outcomes';
import { COURSE_SKILLS, skillOfTask } from '../lib/tutor/revision/skills';
import { SLIPS } from '../lib/tutor/slips';
import { OTHER_SLIPS } from '../lib/tutor/slips/other-models';
import { asJson, faultOf, solved } from './support/engine';
import { rewritten } from './support/guided';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, k) => k);

describe('the generator', () => {
  it.each(COURSE_SKILLS.flatMap(({ id }) => [0, 1, 2].map((level) => [id, level])))(
    'makes problems that ask for %s, at level %i',
    (skill, level) => {
      const sources = SEEDS.map((seed) => generate({ skill, level, seed }).source);
      expect(generate({ skill, level, seed: 0 }).source).toBe(sources[0]);
      expect(new Set(sources).size).toBeGreaterThan(1);
      for (const solution of skill === 'sketching' ? [] : sources.map((source) => solved(source)))
        expect(tasksOf(solution).map((task) => skillOfTask(solution, task))).toContain(skill);
      const guide = new Guide(solved(sources[0]));
      while (guide.task) {
        const [line] = rewritten(guide.course.solution, guide.task);
        const { verdict, message } = guide.answer(line).judgement;
        expect(verdict, `${line}: ${message}\n${sources[0]}`).toBe('correct');
      }
    },
  );

  it.each([...new Set([...SLIPS, ...OTHER_SLIPS].map(({ id }) => id))])(
    'makes a drill in which %s changes an answer',
    (slip) => {
      const solution = solved(generate({ skill: 'free-body', level: 1, seed: 1, slip }).source);
      const made = solution.answers.flatMap((answer) => outcomesOf(solution, answer));
      expect(made.filter(({ result }) => result()).map((outcome) => outcome.slip.id)).toContain(
        slip,
      );
    },
  );
});

describe('a variant', () => {
  const joist = (vary, more) =>
    JSON.stringify({
      given: { L: '4 m', a: '1 m', W: '2 kN', E: '10 GPa', I: '5e7 mm^4' },
      vary,
      beam: {
        length: 'L',
        supports: [
          { type: 'pin', at: 0 },
          { type: 'roller', at: 'L' },
        ],
        loads: [{ type: 'point', at: 'a', value: 'W' }],
      },
      find: { left: { quantity: 'reaction', at: 0 } },
      ...more,
    });
  const RANGES = {
    L: { from: '3 m', to: '5 m', step: '0.25 m' },
    a: { from: '0.83 m', to: '2.9 m' },
    timber: [
      { E: '10 GPa', W: '2 kN' },
      { E: '12 GPa', W: '3 kN' },
    ],
  };
  const valuesOf = (file, seed) =>
    Object.fromEntries(
      [...readProblem(file, seed).order.given].map(([name, { ratio }]) => [
        name,
        Number(ratio[0]) / Number(ratio[1]),
      ]),
    );
  const messagesOf = (file) => lintProblem(file).errors.map(({ message }) => message);

  it('is tidy, within its ranges and constraints, and keeps together what goes together', () => {
    const file = joist(RANGES, { constraints: ['a < L/2', 'W*L > 7 kN*m'] });
    const all = Array.from({ length: 80 }, (_, seed) => valuesOf(file, seed));
    for (const { L, a, E, W } of all) {
      expect([L >= 3, L <= 5, a >= 0.83, a < L / 2, W * L > 7]).not.toContain(false);
      expect([(L * 4) % 1, +(a * 10).toFixed(9) % 1, E]).toEqual([0, 0, W === 2 ? 10e6 : 12e6]);
    }
    expect(new Set(all.map((values) => JSON.stringify(values))).size).toBeGreaterThan(50);
    expect(valuesOf(file)).toMatchObject({ L: 4, a: 1 });
  });

  // Students' answers are stored against seeds, so these must never change.
  it('is the same for a seed in every release', () => {
    expect(valuesOf(joist(RANGES), 1)).toMatchObject({ L: 5, a: 2.5, W: 3 });
  });

  it('needs no given value for what it varies', () => {
    const file = joist({ W: ['8 kN'] }, { given: { L: '4 m', a: '1 m' } });
    expect(asJson(file).answers.left.value).toBe(6000);
  });

  it('is reported by lint when it cannot be solved, or is degenerate', () => {
    expect(messagesOf(joist(RANGES))).toEqual([]);
    expect(messagesOf(joist({ a: ['5 m'] }))[0]).toMatch(/^Variant 1: a is off the beam/);
    expect(messagesOf(joist({ a: ['4 m'] }))[0]).toMatch(/a = 4 m.*two things in one place/);
    expect(messagesOf(joist({ W: ['900 kN'] }))[0]).toMatch(/W = 900 kN.*slope/);
    expect(messagesOf(joist(RANGES, { constraints: ['a > 2*L'] }))[0]).toMatch(/None of 200/);
    expect(messagesOf(joist({ L: { from: '3 m', to: '500 cm' } }))[0]).toMatch(/same unit/);
    expect(messagesOf(joist(RANGES, { constraints: ['a < 2 kN'] }))[0]).toMatch(/force|length/);
  });

  it('is warned of a statement that spells its value out', () => {
    const { warnings } = lintProblem(joist(RANGES, { statement: 'A joist spans 4 m.' }));
    expect(warnings).toEqual([expect.stringContaining('L varies')]);
  });

  it('refuses a unit or a method that is not there', () => {
    expect(faultOf(joist(RANGES, { unit: 16 })).message).toMatch(/1 to 15/);
    expect(faultOf(joist(RANGES, { method: 'energy', methods: ['macaulay'] })).code).toBe(
      'invalid',
    );
    expect(messagesOf(joist(RANGES, { notes: { 'free-bdy': { hint: 'Look.' } } }))[0]).toMatch(
      /Did you mean “free-body”/,
    );
  });
});
