import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { HomeworkGuided } from '@/components/homework-guided';
import { MethodChoices } from '@/components/method-picker';
import { renderSteps } from '@/components/step-view';
import type { Task } from '@/lib/server/classes/homework';
import { database } from '@/lib/server/database';
import { sittingOf } from '@/lib/server/guided';
import { progressOf } from '@/lib/server/progress';
import { idOf, type Props } from '../../../outcome';
import { ProblemLayout, Signs } from '../../../problems/[slug]/frame';
import { viewOf } from '../../../problems/[slug]/guided/view';
import { type AnswerActions, Questions } from '../../../problems/[slug]/questions';
import { userAt } from '../../../visitor';
import { ownTask } from '../../access';
import { stateOf, termsOf } from '../terms';
import { answerSet, previewSet } from './actions';

export const metadata: Metadata = { title: 'Homework' };

async function Working({ task, number }: { task: Task; number: number }): Promise<ReactNode> {
  const { set, entry, solution, learnerId, work } = task;
  const { method, convention } = solution;
  if (set.mode !== 'guided') {
    const { attempts } = await progressOf(database(), learnerId, entry.slug);
    const actionsFor = (question: string): AnswerActions => ({
      check: answerSet.bind(null, set.id, number, question),
      preview: previewSet.bind(null, set.id, number, question),
    });
    return <Questions {...{ entry, solution, attempts, actionsFor }} terms={task.terms} />;
  }
  return (
    <section className="problem-questions" aria-labelledby="guided">
      <h2 id="guided">You write each step</h2>
      {!work && (
        <div className="method-picker">
          <MethodChoices view={{ method }} solution={solution} />
          <Signs solution={solution} />
          <p className="quiet">Your first line fixes the method and the signs.</p>
        </div>
      )}
      <HomeworkGuided
        key={`${method} ${convention.id}`}
        initial={viewOf(await sittingOf(database(), learnerId, task))}
        address={`/assignments/${set.id}/${number}/turn`}
        method={method}
      />
    </section>
  );
}

export default async function HomeworkPage({
  params,
  searchParams,
}: Props<'id' | 'number'>): Promise<ReactNode> {
  const [id, number] = [(await params).id, (await params).number].map(idOf);
  await userAt(`/assignments/${id}/${number}`);
  const task = await ownTask(id, number, (await searchParams).method);
  const { set, times, entry, solution } = task;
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
      {...{ entry, solution }}
      trail={
        <>
          {back} / {number} of {set.problems.length}
        </>
      }
      under={terms}
    >
      <Working {...{ task, number }} />
      <section className="problem-steps" aria-label="Afterwards">
        {times.areSolutionsOpen && (
          <>
            <h2>Worked solution</h2>
            <ol className="steps">{renderSteps(solution, 0, Infinity)}</ol>
          </>
        )}
        <p className="onward">
          <Link href={`/assignments/${id}`} prefetch={false}>
            Your marks
          </Link>
          {number < set.problems.length && (
            <Link href={`/assignments/${id}/${number + 1}`} prefetch={false}>
              Next problem
            </Link>
          )}
        </p>
      </section>
    </ProblemLayout>
  );
}
