'use server';

import type { Feedback } from '@/components/answer-box';
import type { Preview } from '@/components/line-input';
import { FlexureError } from '@/lib/errors';
import { answerHomework } from '@/lib/server/classes/homework';
import { database } from '@/lib/server/database';
import { allowed } from '../../../outcome';
import { feedbackOf, previewOf } from '../../../problems/[slug]/feedback';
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
