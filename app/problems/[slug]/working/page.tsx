import type { ReactNode } from 'react';
import { WorkingBox } from '@/components/working-box';
import { database } from '@/lib/server/database';
import { OWN_WORKING } from '@/lib/server/exercises';
import { progressOf } from '@/lib/server/progress';
import { describeLines } from '@/lib/tutor/working/describe';
import { currentLearner } from '../../../visitor';
import { exerciseFor, type PageProps } from '../entry';
import { ProblemFrame, Signs, titleFor } from '../frame';
import { checkLines } from './actions';

export const generateMetadata = titleFor('working');

export default async function WorkingPage(props: PageProps): Promise<ReactNode> {
  const exercise = await exerciseFor(props);
  const { entry, solution } = exercise;
  const { attempts } = await progressOf(database(), await currentLearner(), entry.slug);
  return (
    <ProblemFrame {...exercise} mode="working">
      <section className="problem-main" aria-labelledby="working">
        <h2 id="working">Where does your working first go wrong?</h2>
        <Signs solution={solution} />
        <WorkingBox
          initial={attempts.find(({ question }) => question === OWN_WORKING)?.answer}
          hint={describeLines(solution)}
          check={checkLines.bind(null, entry.slug)}
        />
      </section>
    </ProblemFrame>
  );
}
