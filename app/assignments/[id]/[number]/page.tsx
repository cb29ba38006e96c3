import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { HomeworkGuided } from '@/components/homework-guided';
import { MethodChoices } from '@/components/method-picker';
import { renderSteps } from '@/components/step-view';
import { conventionNamed } from '@/lib/problem/convention';
import type { Actor } from '@/lib/server/accounts/actor';
import { headingOf } from '@/lib/server/classes/heading';
import { database } from '@/lib/server/database';
import { progressOf } from '@/lib/server/progress';
import { allowed, idOf, type Props } from '../../../outcome';
import { type Face, faceOf } from '../../../problems/[slug]/face';
import { ProblemLayout, SignsPicker } from '../../../problems/[slug]/frame';
import { type AnswerActions, Questions } from '../../../problems/[slug]/questions';
import { currentConvention, userAt } from '../../../visitor';
import { ownTask } from '../../access';
import { stateOf, termsOf } from '../terms';
import { answerSet, previewSet } from './actions';
import { openGuided } from './turn/open';

export const metadata: Metadata = { title: 'Homework' };

interface Posed {
  readonly face: Face;
  readonly working: ReactNode;
}

async function forFinalAnswers(id: number, number: number): Promise<Posed> {
  const task = await ownTask(id, number);
  const { entry, solution, learnerId, terms } = task;
  const { attempts } = await progressOf(database(), learnerId, entry.slug);
  const actionsFor = (question: string): AnswerActions => ({
    check: answerSet.bind(null, id, number, question),
    preview: previewSet.bind(null, id, number, question),
  });
  return {
    face: faceOf(task),
    working: <Questions {...{ entry, solution, attempts, actionsFor, terms }} />,
  };
}

async function forEachStep(
  user: Actor,
  id: number,
  number: number,
  wanted: unknown,
): Promise<Posed> {
  const way = { method: wanted, convention: (await currentConvention()).id };
  const opening = await allowed(openGuided(user, { id, number, way }));
  const { face, view, method, convention, hasSigns } = opening;
  const working = (
    <section className="problem-questions" aria-labelledby="guided">
      <h2 id="guided">You write each step</h2>
      {!view.position && (
        <div className="method-picker">
          <MethodChoices view={{ method }} solution={opening} />
          {hasSigns && <SignsPicker convention={conventionNamed(convention)} />}
          <p className="quiet">Your first line fixes the method and the signs.</p>
        </div>
      )}
      <HomeworkGuided
        key={`${method} ${convention}`}
        initial={view}
        address={`/assignments/${id}/${number}/turn`}
        method={method}
      />
    </section>
  );
  return { face, working };
}

export default async function HomeworkPage({
  params,
  searchParams,
}: Props<'id' | 'number'>): Promise<ReactNode> {
  const [id, number] = [(await params).id, (await params).number].map(idOf);
  const [user, { method }] = [await userAt(`/assignments/${id}/${number}`), await searchParams];
  const { set, times, problemCount } = await allowed(headingOf(database(), user, id));
  const { face, working } = await (set.mode === 'guided'
    ? forEachStep(user, id, number, method)
    : forFinalAnswers(id, number));
  const worked = times.areSolutionsOpen && (await ownTask(id, number, method)).solution;
  const back = (
    <Link href={`/assignments/${id}`} prefetch={false}>
      {set.title}
    </Link>
  );
  const terms = (
    <p className="quiet">
      {stateOf(times)}. {termsOf(set, times)}
    </p>
  );
  return (
    <ProblemLayout
      face={face}
      trail={
        <>
          {back} / {number} of {problemCount}
        </>
      }
      under={terms}
    >
      {working}
      <section className="problem-steps" aria-label="Afterwards">
        {worked && (
          <>
            <h2>Worked solution</h2>
            <ol className="steps">{renderSteps(worked, 0, Infinity)}</ol>
          </>
        )}
        <p className="onward">
          <Link href={`/assignments/${id}`} prefetch={false}>
            Your marks
          </Link>
          {number < problemCount && (
            <Link href={`/assignments/${id}/${number + 1}`} prefetch={false}>
              Next problem
            </Link>
          )}
        </p>
      </section>
    </ProblemLayout>
  );
}
