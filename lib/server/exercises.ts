import { isFrame } from '../mechanics/frame/solve';
import { flawedSolutions, judgeChoice } from '../tutor/flawed';
import { judgePrinciple, principleChoices } from '../tutor/principles';
import { shapeChoices } from '../tutor/sketching/frame-shapes';
import { judgeSketch, type SketchJudgement } from '../tutor/sketching/judge-sketch';
import type { Drawn, Pad } from '../tutor/sketching/pad';
import { checkWorking } from '../tutor/working/check-working';
import type { MarkedWorking } from '../tutor/working/marks';
import type { Database } from './database';
import type { Exercise } from './sitting';
import { observe } from './mastery';
import { type Attempt, saveAttempt } from './progress';

// The exercises that are not one of a problem's own questions. Each is stored under a name of its own.

export const OWN_WORKING = 'own working';

export interface Submitter extends Exercise {
  readonly db: Database;
  /** Asked for only when there is something to store. */
  readonly learner: () => Promise<number>;
}

interface Marked {
  readonly isCorrect: boolean;
  readonly message: string;
}

async function store(
  { db, learner, entry, solution }: Submitter,
  attempt: Pick<Attempt, 'question' | 'step' | 'skill' | 'answer' | 'isCorrect'>,
  diagnosis?: string,
): Promise<void> {
  const learnerId = await learner();
  const saved = await saveAttempt(db, {
    ...attempt,
    learnerId,
    problem: entry.slug,
    convention: solution.convention.id,
    diagnosis: diagnosis ?? null,
    hadSeen: false,
  });
  if (saved === 'first' && attempt.skill === 'sketching')
    await observe(db, learnerId, { skill: attempt.skill, isSuccess: attempt.isCorrect });
}

/** The step that a learner picks as the first wrong one. Undefined if there is no such step. */
export async function submitBadStep(
  to: Submitter,
  flaw: number,
  step: number,
): Promise<Marked | undefined> {
  const flawed = flawedSolutions(to.solution).find((_, k) => k === flaw);
  if (!flawed?.steps.some((_, k) => k === step)) return undefined;
  const marked = judgeChoice(flawed, step);
  const { id, skill } = flawed.steps[flawed.firstBad];
  await store(to, {
    question: 'find the mistake',
    step: id,
    skill,
    answer: `Step ${step + 1}`,
    isCorrect: marked.isCorrect,
  });
  return marked;
}

/** Undefined if that was not one of the choices. */
export async function submitPrinciple(
  to: Submitter,
  index: number,
  chosen: string,
): Promise<Marked | undefined> {
  const { steps } = to.solution;
  if (!Number.isInteger(index) || !principleChoices(steps, index)?.includes(chosen))
    return undefined;
  const marked = judgePrinciple(steps[index], chosen);
  await store(to, {
    question: 'which principle',
    step: steps[index].id,
    skill: steps[index].skill,
    answer: chosen,
    isCorrect: marked.isCorrect,
  });
  return marked;
}

export async function submitSketch(
  to: Submitter,
  pad: Pad,
  drawn: Drawn,
): Promise<SketchJudgement> {
  const judgement = judgeSketch(pad, drawn);
  if (judgement.verdict === 'invalid') return judgement;
  const answer = JSON.stringify({
    heights: drawn.heights.map((height) => +height.toFixed(2)),
    corners: drawn.corners,
  });
  const attempt = {
    question: `sketch of the ${pad.field}`,
    step: `sketch-${pad.field}`,
    skill: 'sketching',
    answer,
  };
  await store(
    to,
    { ...attempt, isCorrect: judgement.verdict === 'correct' },
    judgement.faults[0]?.diagnosis,
  );
  return judgement;
}

/** The deflected shape that a learner picks for a frame. Undefined if there is no such shape. */
export async function submitShape(to: Submitter, index: number): Promise<Marked | undefined> {
  const choice = isFrame(to.solution)
    ? shapeChoices(to.solution).find((_, k) => k === index)
    : undefined;
  if (!choice) return undefined;
  const { fault } = choice;
  await store(
    to,
    {
      question: 'sketch of the deflection',
      step: 'sketch-deflection',
      skill: 'sketching',
      answer: `Shape ${index + 1}`,
      isCorrect: !fault,
    },
    fault?.diagnosis,
  );
  return {
    isCorrect: !fault,
    message: fault?.message ?? 'It keeps to every support and joint, and moves with the loads.',
  };
}

export async function submitWorking(to: Submitter, text: string): Promise<MarkedWorking> {
  const marked = checkWorking(to.solution, text);
  const { lines, firstWrong } = marked;
  if (lines.some(({ mark }) => mark !== 'not-understood'))
    await store(to, {
      question: OWN_WORKING,
      step: `line-${firstWrong ?? lines.length}`,
      skill: 'checking',
      answer: text.trim(),
      isCorrect: !firstWrong,
    });
  return marked;
}
