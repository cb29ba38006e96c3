import type { ReactNode } from 'react';
import { Guided } from '@/components/guided';
import { MethodChoices } from '@/components/method-picker';
import { FlexureError } from '@/lib/errors';
import { database } from '@/lib/server/database';
import { lastGuidedMethod, sittingOf } from '@/lib/server/guided';
import { firstMethod, optionsOf, trySolution } from '@/lib/server/routes';
import { currentLearner } from '../../../visitor';
import { exerciseFor, type PageProps } from '../entry';
import { ProblemFrame, Signs, titleFor } from '../frame';
import { Onward } from '../onward';
import { previewMove, sendMove } from './actions';
import { viewOf } from './view';

export const generateMetadata = titleFor('guided');

export default async function GuidedPage(props: PageProps): Promise<ReactNode> {
  const exercise = await exerciseFor(props);
  const { entry } = exercise;
  const { convention } = exercise.solution;
  const learner = await currentLearner();
  const wanted = [
    (await props.searchParams).method,
    await lastGuidedMethod(database(), learner, entry.slug),
  ];
  const method = firstMethod(exercise.solution, wanted) ?? exercise.solution.method;
  const solution = trySolution(entry, optionsOf({ method }, convention));
  return (
    <ProblemFrame {...exercise} mode="guided">
      <section className="problem-main" aria-labelledby="guided">
        <h2 id="guided">You write each step</h2>
        <div className="method-picker">
          <MethodChoices view={{ method }} solution={exercise.solution} />
        </div>
        <Signs solution={exercise.solution} />
        {solution instanceof FlexureError ? (
          <p className="notice">This method does not suit this beam. {solution.message}</p>
        ) : (
          <Guided
            key={`${method} ${convention.id}`}
            initial={viewOf(await sittingOf(database(), learner, { entry, solution }))}
            send={sendMove.bind(null, entry.slug, method)}
            preview={previewMove.bind(null, entry.slug, method)}
          />
        )}
        <Onward entry={entry} mode="guided" />
      </section>
    </ProblemFrame>
  );
}
