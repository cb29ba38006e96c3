import { solve } from 'flexure';
import { entryAt } from '../../lib/server/addresses';
import { gradebookOf } from '../../lib/server/classes/marks';
import { taskOf } from '../../lib/server/classes/homework';
import { DEFAULT_CONVENTION } from '../../lib/problem/convention';
import { markOf } from '../../lib/server/exams';
import { sittingOf } from '../../lib/server/guided';
import { findLearner } from '../../lib/server/learners';
import { progressOf } from '../../lib/server/progress';
import { savedSource } from '../../lib/server/saved';

export const FIXTURES = 'tests/fixtures';

/** Each answer's number to nine digits, or else its formula. */
export function answersOf(source, seed?) {
  const { answers, error } = solve(source, { seed });
  if (error) throw new Error(error.message);
  return Object.entries(answers).map(
    ([id, { value, expr }]) => `${id} = ${value?.toPrecision(9) ?? expr}`,
  );
}

/** What people would find on a site. No later version may change it. */
export async function findingsOn(db, guestToken) {
  const guest = await findLearner(db, guestToken);
  const { attempts, readings } = await progressOf(db, guest);
  const { rows } = await gradebookOf(db, await db.class.findFirst());
  const sources = [
    ...(await db.version.findMany({ orderBy: { id: 'asc' } })),
    ...(await db.setProblem.findMany({ orderBy: { id: 'asc' } })),
    ...(await db.examPart.findMany({ orderBy: { position: 'asc' } })),
    { source: await savedSource(db, guest, 1) },
  ];
  const { problem, learner } = await db.work.findFirst({
    where: { problem: { assignment: { mode: 'guided' } }, isFinished: true },
    include: { problem: true, learner: { include: { user: true } } },
    orderBy: { learnerId: 'asc' },
  });
  const student = { ...learner.user, learnerId: learner.id };
  const task = await taskOf(
    db,
    student,
    problem.assignmentId,
    1,
    { convention: DEFAULT_CONVENTION },
    4e12,
  );
  const { guide } = await sittingOf(db, learner.id, task);
  return {
    attempts: attempts.map(
      ({ problem, answer, createdAt }) =>
        `${entryAt(problem).title}: ${answer}, ${createdAt.toISOString()}`,
    ),
    readings: readings.map(({ furthest }) => furthest),
    exam: markOf(await db.examPart.findMany()).toFixed(6),
    marks: rows.map(
      ({ seat, marks }) => `${seat.name}: ${marks.flat().map(({ share }) => share.toFixed(6))}`,
    ),
    answers: sources.flatMap(({ source, seed }) => answersOf(source, seed ?? undefined)),
    guided: {
      variant: answersOf(problem.source, task.work.seed),
      done: guide.done.length,
      isFinished: !guide.task,
    },
  };
}
