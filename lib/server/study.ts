import type { Step } from '../derivation/step';
import { FlexureError } from '../errors';
import type { Convention } from '../problem/convention';
import { type Judgement, judge } from '../tutor/judge';
import { skillBehind, skillNamed } from '../tutor/revision/skills';
import type { Database } from './database';
import type { Entry } from './entry';
import { observe } from './mastery';
import { progressOf, saveAttempt } from './progress';
import { optionsOf, trySolution } from './routes';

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
    const solution = trySolution(entry, optionsOf({ method }));
    if (solution instanceof FlexureError) return false;
    const answer = solution.answers.find(({ question }) => question.id === questionId);
    return solution.steps.slice(0, furthest).some(({ id }) => id === answer?.step);
  });
}

/** Where in the worked solution a diagnosed slip is made. Steps are numbered from 1. */
export function stepOfSlip(
  entry: Entry,
  { slip }: Judgement,
  convention: Convention,
): (Step & { method: string; number: number }) | undefined {
  const solution = slip && trySolution(entry, optionsOf(slip, convention));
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
  /** How many attempts a question may have. */
  readonly limit?: number;
}

/** Marks an answer and stores it, unless it could not be read. The learner is asked for only then. */
export async function submit(
  db: Database,
  learner: () => Promise<number>,
  { entry, question, text, convention, limit }: Submission,
): Promise<Judgement> {
  const solution = entry.solution({ convention });
  const answer = solution.answers.find((candidate) => candidate.question.id === question);
  if (!answer)
    return { verdict: 'invalid', message: 'This question has been changed. Reload the page.' };
  const judgement = judge(solution, answer, text);
  if (judgement.verdict === 'invalid') return judgement;
  const learnerId = await learner();
  const slipped = stepOfSlip(entry, judgement, convention);
  const step = slipped ?? solution.steps.find(({ id }) => id === answer.step)!;
  const isCorrect = judgement.verdict === 'correct';
  const hadSeen = await hasSeen(db, learnerId, entry, question);
  const attempt = {
    learnerId,
    problem: entry.slug,
    question,
    step: step.id,
    skill: step.skill,
    answer: text.trim(),
    convention: convention.id,
    isCorrect,
    diagnosis: judgement.diagnosis ?? null,
    hadSeen,
  };
  const saved = await saveAttempt(db, attempt, limit);
  if (saved === 'exhausted')
    return { verdict: 'invalid', message: 'You have used all your attempts at this question.' };
  if (saved === 'first' && !hadSeen) {
    const skill = skillNamed(slipped?.skill)?.id ?? skillBehind(solution, answer);
    await observe(db, learnerId, { skill, isSuccess: isCorrect });
  }
  return judgement;
}
