import { type Convention, conventionNamed } from '../../problem/convention';
import type { Judgement } from '../../tutor/judge';
import { type Actor, found, refusal } from '../accounts/actor';
import { type Database, isDuplicate } from '../database';
import type { SetProblem, Work } from '../generated/client';
import { type Exercise, makeMove, type Request } from '../guided';
import { firstMethod, optionsOf, submit, trySolution } from '../study';
import { type SetWork, WITH_PROBLEMS } from './assignments';
import type { Seat } from './classes';
import { marksOn } from './marks';
import { type Credit, type Times, timesFor } from './times';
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
  const entry = variantFor(problem, seat.id, work?.seed);
  const isGuided = set.mode === 'guided';
  const fixed = isGuided ? work : undefined;
  const method =
    fixed?.method ?? (isGuided ? firstMethod(entry.solution(), [way.method]) : undefined);
  const convention = fixed ? conventionNamed(fixed.convention) : way.convention;
  // A method that does not suit this beam gives way to the usual one.
  const wanted = trySolution(entry, optionsOf({ method }, convention));
  const solution = 'steps' in wanted ? wanted : entry.solution({ convention });
  const terms = { attempts: set.attempts ?? undefined, hintCost: set.hintPenalty / 100 };
  return { ...homework, problem, work, entry, solution, terms };
}

function checkOpen({ times, set }: Task, mode: string): void {
  found(set.mode === mode);
  if (!times.isOpen) throw refusal('This assignment is closed, so nothing more can be marked.');
}

/** Of two first moves by different methods, the one that comes second is refused. */
async function begin(
  db: Database,
  { work, problem, learnerId, entry, solution, set }: Task,
): Promise<number> {
  if (work) return learnerId;
  const key = { problemId: problem.id, learnerId };
  const way = { method: solution.method, convention: solution.convention.id };
  try {
    await db.work.create({ data: { ...key, ...way, seed: entry.origin.seed ?? '' } });
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    if (set.mode === 'guided' && !(await db.work.findFirst({ where: { ...key, ...way } })))
      throw refusal('You have begun this problem another way. Reload the page.');
  }
  return learnerId;
}

async function sumUp(
  db: Database,
  { problem, learnerId }: Task,
  {
    credits,
    ...rest
  }: { credits: readonly Credit[]; position: number; firstWrong?: string; isFinished: boolean },
): Promise<void> {
  await db.work.updateMany({
    where: { problemId: problem.id, learnerId, position: { lt: rest.position } },
    data: { ...rest, credits: JSON.stringify(credits.filter(([, share]) => share)) },
  });
}

export async function answerHomework(
  db: Database,
  task: Task,
  question: string,
  text: string,
): Promise<Judgement> {
  checkOpen(task, 'own');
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
  await sumUp(db, task, {
    credits: right.flatMap((one): Credit[] => (one ? [[+one.createdAt, 1 / tries.length]] : [])),
    position: attempts.length,
    firstWrong: attempts.find(({ isCorrect }) => !isCorrect)?.step,
    isFinished: tries.every((own, k) => right[k] || own.length >= (terms?.attempts ?? Infinity)),
  });
  return judgement;
}

export async function moveInHomework(
  db: Database,
  task: Task,
  request: Request,
): ReturnType<typeof makeMove> {
  checkOpen(task, 'guided');
  const now = Date.now();
  const made = await makeMove(
    db,
    { id: task.learnerId, ensure: () => begin(db, task) },
    task,
    request,
  );
  const { guide, position } = made.sitting;
  const moves = [...guide.done.flatMap((stage) => stage.moves), ...guide.moves];
  await sumUp(db, task, {
    credits: guide.done.map((stage) => [
      Number(stage.moves.at(-1)!.createdAt ?? now),
      stage.credit / guide.score.total,
    ]),
    position,
    firstWrong: moves.find(({ verdict, kind }) => verdict === 'incorrect' || kind === 'skip')?.step,
    isFinished: !guide.task,
  });
  return made;
}
