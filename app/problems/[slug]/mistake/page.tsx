import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { MistakePicker } from '@/components/mistake-picker';
import { renderSteps } from '@/components/step-view';
import { canBeFlawed, flawedSolutions } from '@/lib/tutor/flawed';
import { chooseBadStep } from '../actions';
import { exerciseFor, type PageProps } from '../entry';
import { ProblemFrame, titleFor } from '../frame';

export const generateMetadata = titleFor('mistake');

export default async function MistakePage(props: PageProps): Promise<ReactNode> {
  const { entry, solution } = await exerciseFor(props);
  if (!canBeFlawed(solution)) notFound();
  const all = flawedSolutions(solution);
  const index = Math.abs(Math.floor(Number((await props.searchParams).n)) || 0) % all.length;
  const steps = all[index]?.steps;
  return (
    <ProblemFrame entry={entry} solution={solution} mode="mistake">
      <section className="problem-main" aria-labelledby="flawed">
        <h2 id="flawed">
          {steps ? 'Which is the first wrong step?' : 'This problem has no flawed solution'}
        </h2>
        {steps && (
          <>
            <p className="quiet">
              One slip was made, and the rest follows from it. Signs: {solution.signs}.
            </p>
            <ol className="steps">{renderSteps({ steps, method: 'flawed' }, 0, steps.length)}</ol>
            <MistakePicker
              key={index}
              titles={steps.map(({ title }) => title.replaceAll('_', ''))}
              choose={chooseBadStep.bind(null, entry.slug, index)}
            />
          </>
        )}
        <p className="onward">
          {all.length > 1 && (
            <Link href={`?n=${(index + 1) % all.length}`} prefetch={false}>
              Try another slip
            </Link>
          )}
        </p>
      </section>
    </ProblemFrame>
  );
}
