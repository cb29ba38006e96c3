import { capitalised } from '../../derivation/prose';
import { MASTERED } from '../../tutor/revision/mastery';
import { COURSE_SKILLS } from '../../tutor/revision/skills';
import type { Database } from '../database';
import type { SetProblem } from '../generated/client';
import { optionsOf, trySolution } from '../routes';
import type { SetWork } from './assignments';
import type { Class } from './classes';
import { setSlug, usualEntry } from './variants';

const MOST_LISTED = 5;

/** Each with how many students, the commonest first. */
export type Tally = readonly (readonly [what: string, students: number])[];

function tally(rows: readonly { learnerId: number; what: string | null }[]): Tally {
  const students = new Map<string, Set<number>>();
  for (const { learnerId, what } of rows)
    if (what) students.set(what, (students.get(what) ?? new Set<number>()).add(learnerId));
  return [...students]
    .map(([what, { size }]) => [what, size] as const)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_LISTED);
}

/** A step's title, in whichever of these methods has it. */
export function stepTitle(problem: SetProblem, id: string, methods: readonly string[]): string {
  const steps = [...methods, 'macaulay'].flatMap((method) => {
    const solution = trySolution(usualEntry(problem), optionsOf({ method }));
    return 'steps' in solution ? solution.steps : [];
  });
  const title = [...steps, ...usualEntry(problem).solution().steps].find(
    (step) => step.id === id,
  )?.title;
  return (title ?? capitalised(id.replaceAll('-', ' '))).replaceAll('_', '');
}

export interface Insight {
  readonly started: number;
  readonly firstWrong: Tally;
  readonly slips: Tally;
  /** Wrong answers that no slip explains. */
  readonly unrecognised: Tally;
}

export async function insightOn(
  db: Database,
  { classId, mode }: SetWork,
  problem: SetProblem,
): Promise<Insight> {
  const learner = { user: { seats: { some: { classId } } } };
  const works = await db.work.findMany({ where: { problemId: problem.id, learner } });
  const where = { problem: setSlug(problem), learner };
  const wrong =
    mode === 'guided'
      ? await db.move.findMany({
          where: { ...where, verdict: 'incorrect' },
          select: { learnerId: true, diagnosis: true, text: true },
        })
      : (
          await db.attempt.findMany({
            where: { ...where, isCorrect: false },
            select: { learnerId: true, diagnosis: true, answer: true },
          })
        ).map((row) => ({ ...row, text: row.answer }));
  const methods = [...new Set(works.map(({ method }) => method))];
  const finals = mode === 'guided' ? [] : usualEntry(problem).solution().answers;
  const titleOf = (id: string): string => {
    const final = finals.find(({ step }) => step === id);
    return final ? `The final answer to “${final.question.id}”` : stepTitle(problem, id, methods);
  };
  return {
    started: works.length,
    firstWrong: tally(works.map((work) => ({ ...work, what: work.firstWrong }))).map(
      ([id, count]) => [titleOf(id), count],
    ),
    slips: tally(wrong.map((row) => ({ ...row, what: row.diagnosis }))),
    unrecognised: tally(
      wrong.map((row) => ({ ...row, what: row.diagnosis ? null : row.text.replace(/\s+/g, ' ') })),
    ),
  };
}

export interface SkillInClass {
  readonly name: string;
  readonly tried: number;
  readonly mastered: number;
  readonly mean: number;
}

/** The weakest first. It takes in the students' own practice, and shows no one student's. */
export async function classMastery(db: Database, { id: classId }: Class): Promise<SkillInClass[]> {
  const where = { learner: { user: { seats: { some: { classId } } } } };
  const all = await db.skillState.groupBy({
    by: ['skill'],
    where,
    _count: true,
    _avg: { chance: true },
  });
  const strong = await db.skillState.groupBy({
    by: ['skill'],
    where: { ...where, chance: { gte: MASTERED } },
    _count: true,
  });
  return COURSE_SKILLS.flatMap(({ id, name }) => {
    const row = all.find(({ skill }) => skill === id);
    const mastered = strong.find(({ skill }) => skill === id)?._count ?? 0;
    return row ? { name, tried: row._count, mastered, mean: row._avg.chance ?? 0 } : [];
  }).sort((a, b) => a.mean - b.mean);
}

export interface Typed {
  readonly at: Date;
  /** The question, or the step. */
  readonly on: string;
  readonly text: string;
  readonly outcome: string;
}

/** One student's attempts and hints on one problem, as they typed them. */
export async function recordOf(
  db: Database,
  learnerId: number,
  problem: SetProblem,
): Promise<Typed[]> {
  const query = {
    where: { learnerId, problem: setSlug(problem) },
    orderBy: { id: 'asc' },
  } as const;
  const said = (verdict: string, diagnosis: string | null): string =>
    capitalised(diagnosis ? `${verdict}: ${diagnosis}` : verdict).replaceAll('-', ' ');
  return [
    ...(await db.attempt.findMany(query)).map((row) => ({
      at: row.createdAt,
      on: row.question,
      text: row.answer,
      outcome: said(row.isCorrect ? 'correct' : 'incorrect', row.diagnosis),
    })),
    ...(await db.move.findMany(query)).map((row) => ({
      at: row.createdAt,
      on: stepTitle(problem, row.step, [row.method]),
      text: row.text,
      outcome: said(row.verdict ?? row.kind, row.diagnosis),
    })),
  ];
}
