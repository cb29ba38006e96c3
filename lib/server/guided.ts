import type { Solution } from '../mechanics/solution';
import { Course, type StepJudgement } from '../tutor/guide/course';
import { Guide, type Move, type Terms } from '../tutor/guide/guide';
import type { Mastery } from '../tutor/revision/mastery';
import { skillOfTask } from '../tutor/revision/skills';
import { type Database, isDuplicate } from './database';
import type { Entry } from './entry';
import { masteryOf, observe } from './mastery';
import { saveAttempt } from './progress';
import { hasSeen } from './study';

/** One problem, by one method, in one convention. In an assignment, it has terms. */
export interface Exercise {
  readonly entry: Entry;
  readonly solution: Solution;
  readonly terms?: Terms;
}

export interface Sitting {
  readonly guide: Guide;
  /** How many moves are stored. A request names the position that it saw. */
  readonly position: number;
  readonly mastery: Mastery;
  /** The tasks that have been met, before a restart too. */
  readonly met: ReadonlySet<string>;
}

export interface Request {
  readonly position: number;
  readonly kind: 'answer' | 'hint' | 'go-on' | 'restart';
  readonly text?: string;
}

export const RESTART: Omit<Move, 'createdAt'> = {
  key: '',
  step: '',
  skill: '',
  kind: 'restart',
  text: '',
  verdict: null,
  diagnosis: null,
  isOwn: false,
};

/** Every student starts from the same course, which keeps the derivations from their commonest lines. */
const courses = new WeakMap<Solution, Course>();

function guideFrom({ solution, terms }: Exercise, moves: readonly Move[]): Guide {
  const course = courses.get(solution) ?? Course.of(solution);
  courses.set(solution, course);
  const start = moves.findLastIndex(({ kind }) => kind === RESTART.kind) + 1;
  return new Guide(course, moves.slice(start), terms);
}

const keyOf = ({
  entry,
  solution,
}: Exercise): Record<'problem' | 'method' | 'convention', string> => ({
  problem: entry.slug,
  method: solution.method,
  convention: solution.convention.id,
});

export async function sittingOf(
  db: Database,
  learnerId: number | undefined,
  exercise: Exercise,
): Promise<Sitting> {
  const moves =
    learnerId === undefined
      ? []
      : await db.move.findMany({
          where: { learnerId, ...keyOf(exercise) },
          orderBy: { position: 'asc' },
        });
  return {
    guide: guideFrom(exercise, moves),
    position: moves.length,
    mastery: await masteryOf(db, exercise.terms ? undefined : learnerId),
    met: new Set(moves.map(({ key }) => key)),
  };
}

/** In an assignment every hint has its price, so none is open from the start. */
export function freeHints({ guide, mastery }: Sitting): number {
  const { task, course, terms } = guide;
  return terms || !task ? 0 : mastery.freeHints(skillOfTask(course.solution, task));
}

/** The method by which a learner was last guided through a problem. */
export async function lastGuidedMethod(
  db: Database,
  learnerId: number | undefined,
  problem: string,
): Promise<string | undefined> {
  if (learnerId === undefined) return undefined;
  return (await db.move.findFirst({ where: { learnerId, problem }, orderBy: { id: 'desc' } }))
    ?.method;
}

function play(
  sitting: Sitting,
  { kind, text = '' }: Request,
): { moves: Move[]; judgement?: StepJudgement } {
  const { guide } = sitting;
  if (kind === 'restart') return { moves: guide.terms ? [] : [RESTART] };
  if (!guide.task) return { moves: [] };
  if (kind === 'answer') return guide.answer(`${text}`);
  return { moves: kind === 'hint' ? guide.hint(freeHints(sitting)) : guide.goOn() };
}

/** A line that the worked solution has already shown is no evidence of knowing it. */
async function weigh(
  db: Database,
  learnerId: number,
  { entry, solution, terms }: Exercise,
  { step, skill, verdict }: Move,
): Promise<void> {
  const isSuccess = verdict === 'correct' || verdict === 'follows';
  const furthest = { gt: solution.steps.findIndex(({ id }) => id === step) };
  const where = { learnerId, problem: entry.slug, method: solution.method, furthest };
  if (terms || !isSuccess || !(await db.reading.findFirst({ where })))
    await observe(db, learnerId, { skill, isSuccess });
}

/** Makes one move and stores it. A request from an older position, such as a second click, changes nothing. */
export async function makeMove(
  db: Database,
  learner: { readonly id: number | undefined; readonly ensure: () => Promise<number> },
  exercise: Exercise,
  request: Request,
): Promise<{ sitting: Sitting; judgement?: StepJudgement }> {
  const before = await sittingOf(db, learner.id, exercise);
  if (request.position !== before.position) return { sitting: before };
  const { tasks } = before.guide.course;
  const { moves, judgement } = play(before, request);
  if (!moves.length) return { sitting: before, judgement };

  const learnerId = await learner.ensure();
  const rows = moves.map((move, k) => ({
    ...move,
    ...keyOf(exercise),
    learnerId,
    createdAt: new Date(),
    position: before.position + k,
    question: tasks.find(({ key }) => key === move.key)?.answer?.question.id ?? null,
    isFirst: move !== RESTART && !before.met.has(move.key) && moves[k - 1]?.key !== move.key,
  }));
  try {
    await db.move.createMany({ data: rows });
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    return { sitting: await sittingOf(db, learnerId, exercise) };
  }
  for (const row of rows.filter(({ isFirst }) => isFirst))
    await weigh(db, learnerId, exercise, row);
  const final = rows.findLast(({ question, verdict }) => question && verdict);
  if (final?.question && !exercise.terms) {
    const { problem, convention, question, step, skill, text, verdict, diagnosis } = final;
    const hadSeen = await hasSeen(db, learnerId, exercise.entry, question);
    await saveAttempt(db, {
      learnerId,
      problem,
      convention,
      question,
      step,
      skill,
      answer: text,
      isCorrect: verdict === 'correct',
      diagnosis,
      hadSeen,
    });
  }
  // The guide has made these moves already. Only the free hints depend on what was stored.
  const mastery = exercise.terms ? before.mastery : await masteryOf(db, learnerId);
  const met = new Set([...before.met, ...moves.map(({ key }) => key)]);
  const guide = request.kind === 'restart' ? guideFrom(exercise, []) : before.guide;
  return { sitting: { guide, position: before.position + rows.length, mastery, met }, judgement };
}
