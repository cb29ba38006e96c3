'use server';

import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Feedback } from '@/components/answer-box';
import { Formula } from '@/components/maths';
import { renderSteps } from '@/components/step-view';
import { type Diagrams, diagramsOf } from '@/lib/mechanics/beam/diagrams';
import type { Entry } from '@/lib/server/catalogue';
import { database } from '@/lib/server/database';
import { saveReading } from '@/lib/server/progress';
import { catalogue, optionsOf, type Route, submit } from '@/lib/server/study';
import { currentConvention, ensureLearner, rememberConvention } from '../../visitor';

function entryOf(slug: string): Entry {
  return catalogue().find(slug) ?? notFound();
}

/** Records that `wanted` steps are open, and sends those past the `held` that the browser has. */
export async function openSteps(
  slug: string,
  route: Route,
  held: number,
  wanted: number,
): Promise<ReactNode[]> {
  const { steps, method } = entryOf(slug).solution(optionsOf(route, await currentConvention()));
  const shown = Math.max(1, Math.min(Math.floor(wanted) || 1, steps.length));
  const learnerId = await ensureLearner();
  await saveReading(database(), { learnerId, problem: slug, method, shown, total: steps.length });
  return renderSteps(steps, Math.max(0, Math.floor(held) || 0), shown);
}

export async function checkAnswer(slug: string, question: string, text: string): Promise<Feedback> {
  const submission = {
    entry: entryOf(slug),
    question,
    text: `${text}`,
    convention: await currentConvention(),
  };
  const { verdict, message, column, read } = await submit(database(), ensureLearner, submission);
  return {
    verdict,
    message,
    column,
    read: read?.map((expr, k) => <Formula key={k} expr={expr} />),
  };
}

export async function diagramValues(slug: string): Promise<Diagrams> {
  return diagramsOf(entryOf(slug).solution({ convention: await currentConvention() }), true);
}

export async function chooseConvention(id: string): Promise<void> {
  await rememberConvention(id);
}
