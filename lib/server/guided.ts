import type { Move } from '../tutor/guide/guide';
import { type Database, isDuplicate } from './database';
import { masteryOf, observe } from './mastery';
import { saveAttempt } from './progress';
import {
  type Exercise,
  keyOf,
  play,
  type Played,
  type Request,
  type Sitting,
  sittingFrom,
} from './sitting';
import { hasSeen } from './study';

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
  return sittingFrom(exercise, moves, await masteryOf(db, exercise.terms ? undefined : learnerId));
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

/** A line that the worked solution has already shown is no evidence of knowing it. */
async function weigh(
  db: Database,
  learnerId: number,
  { entry, solution }: Exercise,
  { step, skill, verdict }: Move,
): Promise<void> {
  const isSuccess = verdict === 'correct' || verdict === 'follows';
  const furthest = { gt: solution.steps.findIndex(({ id }) => id === step) };
  const where = { learnerId, problem: entry.slug, method: solution.method, furthest };
  if (!isSuccess || !(await db.reading.findFirst({ where })))
    await observe(db, learnerId, { skill, isSuccess });
}

/** Makes one move in practice, and stores it. */
export async function makeMove(
  db: Database,
  learner: { readonly id: number | undefined; readonly ensure: () => Promise<number> },
  exercise: Exercise,
  request: Request,
): Promise<Omit<Played, 'rows'>> {
  const played = play(exercise, await sittingOf(db, learner.id, exercise), request);
  const { rows, sitting, judgement } = played;
  if (!rows.length) return played;

  const learnerId = await learner.ensure();
  try {
    await db.move.createMany({ data: rows.map((row) => ({ ...row, learnerId })) });
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    return { sitting: await sittingOf(db, learnerId, exercise) };
  }
  for (const row of rows.filter(({ isFirst }) => isFirst))
    await weigh(db, learnerId, exercise, row);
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
  // The free hints depend on what was just stored.
  return { sitting: { ...sitting, mastery: await masteryOf(db, learnerId) }, judgement };
}
