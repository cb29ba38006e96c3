import type { Convention } from '../../problem/convention';
import type { Terms } from '../../tutor/guide/guide';
import type { Judgement } from '../../tutor/judge';
import { type Actor, found, refusal } from '../accounts/actor';
import { type Database, isDuplicate } from '../database';
import type { SetProblem, Work } from '../generated/client';
import type { Exercise } from '../sitting';
import { submit } from '../study';
import { type SetWork, WITH_PROBLEMS } from './assignments';
import type { Seat } from './classes';
import { marksOn } from './marks';
import { type Credit, shareOf, type Times, timesFor } from './times';
import { exerciseIn, type Summary } from './turn';
import { variantFor } from './variants';

/** An assignment, as one student has it. */
export interface Homework {
  readonly set: SetWork;
  readonly seat: Seat;
  readonly learnerId: number;
  readonly times: Times;
  readonly works: readonly Work[];
  /** For each problem, from 0 to 1. */
  readonly marks: readonly number[];
}

/** The soonest due first. One that has not opened is not there. */
export async function homeworkOf(
  db: Database,
  actor: Actor,
  now: number,
  id?: number,
): Promise<Homework[]> {
  const { id: userId, learnerId } = actor;
  const seat = { userId };
  const sets = await db.assignment.findMany({
    where: { id, class: { seats: { some: seat } }, opensAt: { lte: new Date(now) } },
    include: {
      class: { include: { seats: { where: seat } } },
      extensions: { where: { seat } },
      problems: {
        ...WITH_PROBLEMS.problems,
        include: {
          works: { where: { learnerId } },
          overrides: { where: { seat }, orderBy: { id: 'asc' } },
        },
      },
    },
  });
  const all = sets.map((set): Homework => {
    const times = timesFor(set, set.extensions[0], now);
    return {
      set,
      seat: set.class.seats[0],
      learnerId,
      times,
      works: set.problems.flatMap(({ works }) => works),
      marks: set.problems.map(
        ({ works, overrides }) => marksOn(set, times.dueAt, works[0], overrides.at(-1)).share,
      ),
    };
  });
  return all.sort((a, b) => +a.times.dueAt - +b.times.dueAt);
}

export async function nextHomework(
  db: Database,
  actor: Actor,
  now: number,
): Promise<SetWork | undefined> {
  const isWaiting = ({ times, works, set }: Homework): boolean =>
    times.isOpen && works.filter(({ isFinished }) => isFinished).length < set.problems.length;
  return (await homeworkOf(db, actor, now)).find(isWaiting)?.set;
}

/** One problem of a student's homework. */
export interface Task extends Exercise, Homework {
  readonly problem: SetProblem;
  readonly work?: Work;
}

export interface Way {
  readonly method?: unknown;
  readonly convention: Convention;
}

/** `number` is from 1. In guided mode, the first move fixes the method and the signs. */
export async function taskOf(
  db: Database,
  actor: Actor,
  id: number,
  number: number,
  way: Way,
  now = Date.now(),
): Promise<Task> {
  const homework = found((await homeworkOf(db, actor, now, id))[0]);
  const { set, seat, works } = homework;
  const problem = found(set.problems[number - 1]);
  const work = works.find(({ problemId }) => problemId === problem.id);
  const terms = termsOf(set);
  if (set.mode === 'guided') {
    const chosen = { ...way, convention: way.convention.id };
    const exercise = exerciseIn({ problem, seatId: seat.id, begun: work, way: chosen, terms });
    return { ...homework, ...exercise, problem, work };
  }
  const entry = variantFor(problem, seat.id, work?.seed);
  const solution = entry.solution({ convention: way.convention });
  return { ...homework, problem, work, entry, solution, terms };
}

export function termsOf({
  attempts,
  hintPenalty,
}: Pick<SetWork, 'attempts' | 'hintPenalty'>): Terms {
  return { attempts: attempts ?? undefined, hintCost: hintPenalty / 100 };
}

export const CLOSED = 'This assignment is closed, so nothing more can be marked.';

async function begin(
  db: Database,
  { work, problem, learnerId, entry, solution }: Task,
): Promise<number> {
  if (work) return learnerId;
  const way = { method: solution.method, convention: solution.convention.id };
  const data = { problemId: problem.id, learnerId, ...way, seed: entry.origin.seed ?? '' };
  await db.work.create({ data }).catch((error) => {
    if (!isDuplicate(error)) throw error;
  });
  return learnerId;
}

export function storedSummary({
  credits,
  firstWrong,
  ...rest
}: Summary): Pick<Work, keyof Summary | 'earned' | 'earnedAt'> {
  const kept = credits.filter(([, share]) => share);
  const earnedAt = new Date(Math.max(0, ...kept.map(([time]) => time)));
  return {
    ...rest,
    firstWrong: firstWrong ?? null,
    credits: JSON.stringify(kept),
    earned: shareOf(kept, earnedAt, null),
    earnedAt,
  };
}

export async function answerHomework(
  db: Database,
  task: Task,
  question: string,
  text: string,
): Promise<Judgement> {
  found(task.set.mode === 'own');
  if (!task.times.isOpen) throw refusal(CLOSED);
  const { entry, solution, learnerId, terms } = task;
  const submission = {
    entry,
    question,
    text,
    convention: solution.convention,
    limit: terms?.attempts,
  };
  const judgement = await submit(db, () => begin(db, task), submission);
  const attempts = await db.attempt.findMany({
    where: { learnerId, problem: entry.slug },
    orderBy: { id: 'asc' },
  });
  const tries = solution.answers.map(({ question: { id } }) =>
    attempts.filter((one) => one.question === id),
  );
  const right = tries.map((own) => own.find(({ isCorrect }) => isCorrect));
  const data = storedSummary({
    credits: right.flatMap((one): Credit[] => (one ? [[+one.createdAt, 1 / tries.length]] : [])),
    position: attempts.length,
    firstWrong: attempts.find(({ isCorrect }) => !isCorrect)?.step,
    isFinished: tries.every((own, k) => right[k] || own.length >= (terms?.attempts ?? Infinity)),
  });
  const where = { problemId: task.problem.id, learnerId, position: { lt: data.position } };
  await db.work.updateMany({ where, data });
  return judgement;
}
