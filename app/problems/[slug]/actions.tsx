'use server';

import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Feedback, Preview } from '@/components/answer-box';
import { Figure } from '@/components/figure/figure';
import { Formula } from '@/components/maths';
import { renderSteps } from '@/components/step-view';
import type { Expr } from '@/lib/algebra/expr';
import { type Diagrams, diagramsOf } from '@/lib/mechanics/beam/diagrams';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import type { Entry } from '@/lib/server/catalogue';
import { database } from '@/lib/server/database';
import { saveReading } from '@/lib/server/progress';
import {
  catalogue,
  optionsOf,
  type Route,
  stepOfSlip,
  submit,
  submitChoice,
} from '@/lib/server/study';
import { goalOf } from '@/lib/tutor/goal';
import { preview } from '@/lib/tutor/judge';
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
  return renderSteps({ steps, method }, Math.max(0, Math.floor(held) || 0), shown);
}

const typeset = (read?: readonly Expr[]): ReactNode =>
  read?.map((expr, k) => <Formula key={k} expr={expr} />);

export async function previewAnswer(
  slug: string,
  question: string,
  text: string,
): Promise<Preview> {
  const solution = entryOf(slug).solution();
  const answer =
    solution.answers.find((candidate) => candidate.question.id === question) ?? notFound();
  const { read, fault } = preview(goalOf(solution, answer), `${text}`);
  return { read: typeset(read), fault };
}

export async function checkAnswer(slug: string, question: string, text: string): Promise<Feedback> {
  const [entry, convention] = [entryOf(slug), await currentConvention()];
  const judgement = await submit(database(), ensureLearner, {
    entry,
    question,
    text: `${text}`,
    convention,
  });
  const { verdict, message, column, read, shape } = judgement;
  const step = stepOfSlip(entry, judgement, convention);
  const plots = shape && [{ style: 'curve' as const, from: 0, to: 1, heights: shape }];
  const description = 'The curve that your formula gives, under the beam and its supports.';
  return {
    verdict,
    message,
    column,
    read: typeset(read),
    link: step && {
      href: `?method=${step.method}&step=${step.number}#${step.method}-${step.number}`,
      text: `See the step: ${step.title.replaceAll('_', '')}`,
    },
    figure: plots && (
      <Figure
        sketch={{ ...sketchBeam(entry.solution().context), dimensions: [], description, plots }}
      />
    ),
  };
}

export async function chooseBadStep(
  slug: string,
  flaw: number,
  step: number,
): Promise<{ isCorrect: boolean; message: string }> {
  const choice = { entry: entryOf(slug), flaw, step, convention: await currentConvention() };
  return (await submitChoice(database(), ensureLearner, choice)) ?? notFound();
}

export async function diagramValues(slug: string): Promise<Diagrams> {
  return diagramsOf(entryOf(slug).solution({ convention: await currentConvention() }), true);
}

export async function chooseConvention(id: string): Promise<void> {
  await rememberConvention(id);
}
