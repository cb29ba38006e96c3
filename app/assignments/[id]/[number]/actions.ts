'use server';

import type { Feedback } from '@/components/answer-box';
import type { GuideView } from '@/components/guided';
import type { Preview } from '@/components/line-input';
import { FlexureError } from '@/lib/errors';
import { answerHomework, moveInHomework } from '@/lib/server/classes/homework';
import { database } from '@/lib/server/database';
import { type Request, sittingOf } from '@/lib/server/guided';
import { allowed } from '../../../outcome';
import { feedbackOf, previewOf } from '../../../problems/[slug]/feedback';
import { previewOfLine, viewAfter, viewOf } from '../../../problems/[slug]/guided/view';
import { ownTask } from '../../access';

function refused(error: unknown): Feedback {
  if (error instanceof FlexureError) return { verdict: 'invalid', message: error.message };
  throw error;
}

export async function answerSet(
  id: number,
  number: number,
  question: string,
  text: string,
): Promise<Feedback> {
  const task = await ownTask(id, number);
  return allowed(answerHomework(database(), task, question, `${text}`)).then(
    (judgement) => feedbackOf(task.solution, judgement),
    refused,
  );
}

export async function previewSet(
  id: number,
  number: number,
  question: string,
  text: string,
): Promise<Preview> {
  return previewOf((await ownTask(id, number)).solution, question, text);
}

export async function moveSet(
  id: number,
  number: number,
  method: string,
  request: Request,
  held: number,
): Promise<GuideView> {
  const task = await ownTask(id, number, method);
  try {
    return viewAfter(task, await allowed(moveInHomework(database(), task, request)), request, held);
  } catch (error) {
    const marked = refused(error);
    return { ...viewOf(await sittingOf(database(), task.learnerId, task)), marked };
  }
}

export async function previewSetMove(
  id: number,
  number: number,
  method: string,
  text: string,
): Promise<Preview> {
  const task = await ownTask(id, number, method);
  return previewOfLine(await sittingOf(database(), task.learnerId, task), text);
}
