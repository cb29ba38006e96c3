'use server';

import { randomUUID } from 'node:crypto';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Outcome } from '@/components/forms/action-form';
import type { Preview } from '@/components/line-input';
import { renderSteps } from '@/components/step-view';
import { openProblems } from '@/lib/server/access';
import { database } from '@/lib/server/database';
import { type Draft, exerciseIn, handIn, saveDrafts, startExam } from '@/lib/server/exams';
import { unitsAmong } from '@/lib/server/revision';
import { outcomeOf, textOf } from '../outcome';
import { previewOf } from '../problems/[slug]/feedback';
import { currentConvention, currentUser, ensureLearner } from '../visitor';
import { ownPaper } from './paper';

export async function beginExam(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const problems = await openProblems(database(), await currentUser());
    const id = await startExam(database(), await ensureLearner(), problems, {
      units: unitsAmong(form.getAll('unit')),
      minutes: Number(textOf(form, 'minutes')),
      convention: await currentConvention(),
      seed: randomUUID(),
    });
    return { goTo: `/exam/${id}` };
  });
}

export async function saveExam(
  id: number,
  drafts: readonly Draft[],
  isLast: boolean,
): Promise<Record<number, string>> {
  const paper = await ownPaper(id);
  const faults = await saveDrafts(database(), paper, drafts);
  if (isLast) await handIn(database(), paper);
  return faults;
}

export async function previewInExam(id: number, position: number, text: string): Promise<Preview> {
  const paper = await ownPaper(id);
  const part = paper.parts.find((one) => one.position === position) ?? notFound();
  return previewOf(exerciseIn(paper, part).solution, part.question, text);
}

export async function examSolution(id: number, position: number): Promise<ReactNode> {
  const paper = await ownPaper(id);
  const part = paper.parts.find((one) => one.position === position);
  if (!part || !paper.handedInAt) notFound();
  const { solution } = exerciseIn(paper, part);
  return (
    <ol className="steps">
      {renderSteps({ ...solution, method: `part${position}` }, 0, Infinity)}
    </ol>
  );
}
