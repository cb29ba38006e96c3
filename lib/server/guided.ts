import type { Solution } from '../mechanics/solution';
import { Course, type StepJudgement } from '../tutor/guide/course';
import { Guide, type Move } from '../tutor/guide/guide';
import { Mastery } from '../tutor/mastery';
import type { Entry } from './entry';
import type { Database } from './database';
import { saveAttempt } from './progress';
import { hasSeen } from './study';

/** One problem, by one method, in one convention. */
export interface Exercise {
  readonly entry: Entry;
  readonly solution: Solution;
}

export interface Sitting {
  readonly guide: Guide;
  /** How many moves are stored. A request names the position that it saw. */
  readonly position: number;
  readonly mastery: Mastery;
}

export interface Request {
  readonly position: number;
  readonly kind: 'answer' | 'hint' | 'go-on' | 'restart';
  readonly text?: string;
}

const RESTART: Move = {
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

function guideFrom(solution: Solution, moves: readonly Move[]): Guide {
  const course = courses.get(solution) ?? Course.of(solution);
  courses.set(solution, course);
  return new Guide(
    course,
    moves.slice(moves.findLastIndex(({ kind }) => kind === RESTART.kind) + 1),
  );
}

const keyOf = ({
  entry,
  solution,
}: Exercise): Record<'problem' | 'method' | 'convention', string> => ({
  problem: entry.slug,
  method: solution.method,
  convention: solution.convention.id,
});

export async function masteryOf(db: Database, learnerId: number | undefined): Promise<Mastery> {
  const firsts =
    learnerId === undefined
      ? []
      : await db.move.findMany({
          where: { learnerId, isFirst: true },
          select: { skill: true, verdict: true },
          orderBy: { id: 'asc' },
        });
  return new Mastery(
    firsts.map(({ skill, verdict }) => ({
      skill,
      isSuccess: verdict === 'correct' || verdict === 'follows',
    })),
  );
}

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
    guide: guideFrom(exercise.solution, moves),
    position: moves.length,
    mastery: await masteryOf(db, learnerId),
  };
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
  { guide, mastery }: Sitting,
  { kind, text = '' }: Request,
): { moves: Move[]; judgement?: StepJudgement } {
  if (kind === 'restart') return { moves: [RESTART] };
  if (!guide.task) return { moves: [] };
  if (kind === 'answer') return guide.answer(`${text}`);
  return {
    moves: kind === 'hint' ? guide.hint(mastery.freeHints(guide.task.step.skill)) : guide.goOn(),
  };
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
  const tried = new Set(before.guide.moves.map(({ key }) => key));
  const { moves, judgement } = play(before, request);
  if (!moves.length) return { sitting: before, judgement };

  const learnerId = await learner.ensure();
  const rows = moves.map((move, k) => ({
    ...move,
    ...keyOf(exercise),
    learnerId,
    position: before.position + k,
    question: tasks.find(({ key }) => key === move.key)?.answer?.question.id ?? null,
    isFirst: move !== RESTART && !tried.has(move.key),
  }));
  try {
    await db.move.createMany({ data: rows });
  } catch (error) {
    if ((error as { code?: string }).code !== 'P2002') throw error;
    return { sitting: await sittingOf(db, learnerId, exercise) };
  }
  const final = rows.findLast(({ question, verdict }) => question && verdict);
  if (final?.question) {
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
  return { sitting: await sittingOf(db, learnerId, exercise), judgement };
}
