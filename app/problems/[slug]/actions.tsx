'use server';

import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Feedback } from '@/components/answer-box';
import type { ExhibitView } from '@/components/exhibits';
import type { Preview } from '@/components/line-input';
import { Display } from '@/components/maths';
import { renderSteps, StepView } from '@/components/step-view';
import type { Opened } from '@/components/steps';
import { Verdict } from '@/components/verdict';
import { type Diagrams, diagramsOf } from '@/lib/mechanics/beam/diagrams';
import { database } from '@/lib/server/database';
import { submitBadStep, submitPrinciple } from '@/lib/server/exercises';
import { saveReading } from '@/lib/server/progress';
import { stepOfSlip, submit } from '@/lib/server/study';
import type { Route } from '@/lib/server/routes';
import { principleChoices } from '@/lib/tutor/principles';
import { ensureLearner, rememberConvention } from '../../visitor';
import { exerciseOf, linkTo, onBeam, submitterFor } from './entry';
import { exhibitsOf } from './exhibits';
import { feedbackOf, previewOf } from './feedback';

/** Records that `wanted` steps are open, and sends those past the `held` that the browser has. */
export async function openSteps(
  slug: string,
  route: Route,
  held: number,
  wanted: number,
  asks: boolean,
): Promise<Opened> {
  const { solution } = await exerciseOf(slug, route);
  const { steps, method } = solution;
  const shown = Math.max(1, Math.min(Math.floor(wanted) || 1, steps.length));
  const learnerId = await ensureLearner();
  await saveReading(database(), { learnerId, problem: slug, method, shown, total: steps.length });
  const choices = asks ? principleChoices(steps, shown - 1) : undefined;
  const equations = steps[shown - 1].equations.map((equation, k) => (
    <Display key={k} equation={equation} />
  ));
  return {
    steps: renderSteps(solution, Math.max(0, Math.floor(held) || 0), shown - Number(!!choices)),
    quiz: choices && { choices, equations },
  };
}

export async function choosePrinciple(
  slug: string,
  route: Route,
  index: number,
  name: string,
): Promise<ReactNode> {
  const submitter = await submitterFor(slug, route);
  const { isCorrect, message } = (await submitPrinciple(submitter, index, name)) ?? notFound();
  const { steps, method } = submitter.solution;
  return (
    <StepView key={steps[index].id} step={steps[index]} number={index + 1} method={method}>
      <Verdict verdict={isCorrect ? 'correct' : 'incorrect'}>{message}</Verdict>
    </StepView>
  );
}

export async function previewAnswer(
  slug: string,
  question: string,
  text: string,
): Promise<Preview> {
  return previewOf((await exerciseOf(slug)).solution, question, text);
}

export async function checkAnswer(slug: string, question: string, text: string): Promise<Feedback> {
  const { entry, solution } = await exerciseOf(slug);
  const { convention } = solution;
  const judgement = await submit(database(), ensureLearner, {
    entry,
    question,
    text: `${text}`,
    convention,
  });
  const step = stepOfSlip(entry, judgement, convention);
  return {
    ...feedbackOf(solution, judgement),
    link: step && {
      href: `${linkTo(entry)}?method=${step.method}&step=${step.number}#${step.method}-${step.number}`,
      text: `See the step: ${step.title.replaceAll('_', '')}`,
    },
  };
}

export async function chooseBadStep(
  slug: string,
  flaw: number,
  step: number,
): Promise<{ isCorrect: boolean; message: string }> {
  return (await submitBadStep(await submitterFor(slug), flaw, step)) ?? notFound();
}

export async function diagramValues(slug: string): Promise<Diagrams> {
  return diagramsOf(onBeam(await exerciseOf(slug)).solution, true);
}

export async function drawResults(slug: string): Promise<ExhibitView[]> {
  return exhibitsOf((await exerciseOf(slug)).solution);
}

export async function chooseConvention(id: string): Promise<void> {
  await rememberConvention(id);
}
