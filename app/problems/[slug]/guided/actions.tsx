'use server';

import type { GuideView } from '@/components/guided';
import type { Preview } from '@/components/line-input';
import { Chains } from '@/components/maths';
import { database } from '@/lib/server/database';
import { makeMove, type Request, sittingOf } from '@/lib/server/guided';
import { previewLine } from '@/lib/tutor/guide/preview';
import { currentLearner, ensureLearner } from '../../../visitor';
import { exerciseOf } from '../entry';
import { OwnCurve } from '../own-curve';
import { viewOf } from './view';

export async function sendMove(
  slug: string,
  method: string,
  request: Request,
  held: number,
): Promise<GuideView> {
  const exercise = await exerciseOf(slug, { method });
  const learner = { id: await currentLearner(), ensure: ensureLearner };
  const { sitting, judgement } = await makeMove(database(), learner, exercise, request);
  // If the browser is behind, the steps that it holds may be from before a restart.
  const view = viewOf(sitting, sitting.position - request.position > 2 ? 0 : held);
  if (!judgement) return view;
  const { verdict, message, column, read, shape } = judgement;
  const figure = shape && <OwnCurve solution={exercise.solution} shape={shape} />;
  return {
    ...view,
    marked: {
      verdict,
      message,
      column,
      figure,
      read: read.length > 0 && <Chains equations={read} />,
    },
  };
}

export async function previewMove(slug: string, method: string, text: string): Promise<Preview> {
  const { guide } = await sittingOf(
    database(),
    await currentLearner(),
    await exerciseOf(slug, { method }),
  );
  const { read, fault } = guide.task
    ? previewLine(guide.course.solution, guide.task, `${text}`)
    : {};
  return { read: read && <Chains equations={read} />, fault };
}
