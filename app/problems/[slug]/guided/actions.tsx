'use server';

import type { GuideView } from '@/components/guided';
import type { Preview } from '@/components/line-input';
import { database } from '@/lib/server/database';
import { makeMove, sittingOf } from '@/lib/server/guided';
import type { Request } from '@/lib/server/sitting';
import { currentLearner, ensureLearner } from '../../../visitor';
import { exerciseOf } from '../entry';
import { previewOfLine, viewAfter } from './view';

export async function sendMove(
  slug: string,
  method: string,
  request: Request,
  held: number,
): Promise<GuideView> {
  const exercise = await exerciseOf(slug, { method });
  const learner = { id: await currentLearner(), ensure: ensureLearner };
  return viewAfter(exercise, await makeMove(database(), learner, exercise, request), request, held);
}

export async function previewMove(slug: string, method: string, text: string): Promise<Preview> {
  const exercise = await exerciseOf(slug, { method });
  return previewOfLine(await sittingOf(database(), await currentLearner(), exercise), text);
}
