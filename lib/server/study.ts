import { join } from 'node:path';
import type { Step } from '../derivation/step';
import { FlexureError } from '../errors';
import { DIAGRAM_ROUTES } from '../mechanics/beam/diagram-steps';
import { isMethodId, type MethodId } from '../mechanics/beam/methods';
import type { Solution, SolveOptions } from '../mechanics/beam/solve';
import type { Convention } from '../problem/convention';
import { type Judgement, judge } from '../tutor/judge';
import { Catalogue, type Entry } from './catalogue';
import type { Database } from './database';
import { packageRoot } from './paths';
import { progressOf, saveAttempt } from './progress';

let shipped: Catalogue | undefined;

export function catalogue(): Catalogue {
  return (shipped ??= new Catalogue(join(packageRoot(), 'content', 'problems'), console.error));
}

/** A way of working a problem, as a link or a browser names it. None of it is trusted. */
export interface Route {
  readonly method?: unknown;
  readonly coordinates?: unknown;
  readonly diagrams?: unknown;
}

export function optionsOf(
  { method, coordinates, diagrams }: Route,
  convention: Convention,
): SolveOptions {
  return {
    convention,
    method: isMethodId(method) ? method : undefined,
    coordinates: coordinates === 'own' ? coordinates : undefined,
    diagrams: DIAGRAM_ROUTES.find((route) => route === diagrams),
  };
}

/** The solution, or why this method has none. */
export function trySolution(entry: Entry, options: SolveOptions): Solution | FlexureError {
  try {
    return entry.solution(options);
  } catch (error) {
    if (error instanceof FlexureError) return error;
    throw error;
  }
}

/** True when a solution that the learner has opened runs as far as this answer, or guided practice has shown it. */
export async function hasSeen(
  db: Database,
  learnerId: number,
  entry: Entry,
  questionId: string,
): Promise<boolean> {
  if (
    await db.move.findFirst({
      where: { learnerId, problem: entry.slug, question: questionId, kind: 'show' },
    })
  )
    return true;
  const { readings } = await progressOf(db, learnerId, entry.slug);
  return readings.some(({ method, furthest }) => {
    const solution = isMethodId(method) ? trySolution(entry, { method }) : undefined;
    if (!solution || solution instanceof FlexureError) return false;
    const answer = solution.answers.find(({ question }) => question.id === questionId);
    return solution.steps.slice(0, furthest).some(({ id }) => id === answer?.step);
  });
}

/** Where in the worked solution a diagnosed slip is made. Steps are numbered from 1. */
export function stepOfSlip(
  entry: Entry,
  { slip }: Judgement,
  convention: Convention,
): (Step & { method: MethodId; number: number }) | undefined {
  const solution = slip && trySolution(entry, { method: slip.method, convention });
  if (!slip || !solution || solution instanceof FlexureError) return undefined;
  const index = solution.steps.findIndex(({ id }) => slip.step.test(id));
  return index < 0
    ? undefined
    : { ...solution.steps[index], method: slip.method, number: index + 1 };
}

export interface Submission {
  readonly entry: Entry;
  readonly question: string;
  readonly text: string;
  readonly convention: Convention;
}

/** Marks an answer and stores it, unless it could not be read. The learner is asked for only then. */
export async function submit(
  db: Database,
  learner: () => Promise<number>,
  { entry, question, text, convention }: Submission,
): Promise<Judgement> {
  const solution = entry.solution({ convention });
  const answer = solution.answers.find((candidate) => candidate.question.id === question);
  if (!answer)
    return { verdict: 'invalid', message: 'This question has been changed. Reload the page.' };
  const judgement = judge(solution, answer, text);
  if (judgement.verdict === 'invalid') return judgement;
  const learnerId = await learner();
  const step =
    stepOfSlip(entry, judgement, convention) ??
    solution.steps.find(({ id }) => id === answer.step)!;
  await saveAttempt(db, {
    learnerId,
    problem: entry.slug,
    question,
    step: step.id,
    skill: step.skill,
    answer: text.trim(),
    convention: convention.id,
    isCorrect: judgement.verdict === 'correct',
    diagnosis: judgement.diagnosis ?? null,
    hadSeen: await hasSeen(db, learnerId, entry, question),
  });
  return judgement;
}
