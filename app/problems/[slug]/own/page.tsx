import Link from 'next/link';
import type { ReactNode } from 'react';
import { database } from '@/lib/server/database';
import { progressOf } from '@/lib/server/progress';
import { currentLearner } from '../../../visitor';
import { exerciseFor, linkTo, type PageProps } from '../entry';
import { ProblemFrame, titleFor } from '../frame';
import { Onward } from '../onward';
import { Questions } from '../questions';

export const generateMetadata = titleFor('own');

export default async function OnMyOwnPage(props: PageProps): Promise<ReactNode> {
  const exercise = await exerciseFor(props);
  const { entry } = exercise;
  const { attempts } = await progressOf(database(), await currentLearner(), entry.slug);
  return (
    <ProblemFrame {...exercise} mode="own">
      <Questions
        {...exercise}
        attempts={attempts}
        aside={
          <Link href={linkTo(entry, 'guided')} prefetch={false}>
            Stuck? Work it step by step
          </Link>
        }
      />
      <div className="problem-steps">
        <Onward entry={entry} mode="own" />
      </div>
    </ProblemFrame>
  );
}
