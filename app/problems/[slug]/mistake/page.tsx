import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { MistakePicker } from '@/components/mistake-picker';
import { Spotlight } from '@/components/spotlight';
import { Statement } from '@/components/statement';
import { renderSteps } from '@/components/step-view';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import { describeConvention } from '@/lib/problem/convention';
import { flawedSolutions } from '@/lib/tutor/flawed';
import { currentConvention } from '../../../visitor';
import { chooseBadStep } from '../actions';
import { entryFor, type PageProps } from '../entry';

export const metadata: Metadata = { title: 'Find the mistake' };

export default async function MistakePage(props: PageProps): Promise<ReactNode> {
  const entry = await entryFor(props);
  const solution = entry.solution({ convention: await currentConvention() });
  const all = flawedSolutions(solution);
  const index = Math.abs(Math.floor(Number((await props.searchParams).n)) || 0) % all.length;
  const steps = all[index]?.steps;
  const home = `/problems/${encodeURIComponent(entry.slug)}`;
  return (
    <Spotlight className="problem">
      <header className="problem-head">
        <p className="eyebrow">
          <Link href="/problems">Problems</Link> / <Link href={home}>{entry.title}</Link>
        </p>
        <h1>Find the mistake</h1>
        <Statement solution={solution} />
      </header>
      <div className="problem-side">
        <div className="problem-figure">
          <Figure sketch={sketchBeam(solution.context)} isMain />
        </div>
      </div>
      <section className="problem-steps" aria-labelledby="flawed">
        <h2 id="flawed">
          {steps ? 'Which is the first wrong step?' : 'This beam has no flawed solution'}
        </h2>
        {steps && (
          <>
            <p className="quiet">
              One slip was made, and the rest follows from it. Signs:{' '}
              {describeConvention(solution.convention)}.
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
          <Link href={home}>Back to the problem</Link>
        </p>
      </section>
    </Spotlight>
  );
}
