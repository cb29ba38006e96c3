import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { SketchPad } from '@/components/sketch-pad';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import { padFor, SKETCHED } from '@/lib/tutor/sketching/pad';
import { exerciseFor, linkTo, type PageProps } from '../entry';
import { ProblemFrame, titleFor } from '../frame';
import { checkSketch } from './actions';

export const generateMetadata = titleFor('sketch');

const NAMES = { deflection: 'Deflected shape', shear: 'Shear', moment: 'Moment' };

export default async function SketchPage(props: PageProps): Promise<ReactNode> {
  const exercise = await exerciseFor(props);
  const { entry, solution } = exercise;
  const { field: wanted } = await props.searchParams;
  const field = SKETCHED.find((known) => known === wanted) ?? SKETCHED[0];
  return (
    <ProblemFrame {...exercise} mode="sketch">
      <section className="problem-main" aria-labelledby="sketch">
        <h2 id="sketch">Sketch it before you calculate</h2>
        <div className="method-picker">
          <nav className="choices" aria-label="What to sketch">
            {SKETCHED.map((other) => (
              <Link
                key={other}
                href={`?field=${other}`}
                scroll={false}
                prefetch={false}
                aria-current={other === field}
              >
                {NAMES[other]}
              </Link>
            ))}
          </nav>
        </div>
        <SketchPad
          key={field}
          field={field}
          knots={padFor(solution, field).knots}
          figure={<Figure sketch={{ ...sketchBeam(solution.context), dimensions: [] }} />}
          check={checkSketch.bind(null, entry.slug, field)}
        />
        <p className="onward">
          <Link href={linkTo(entry, 'guided')} prefetch={false}>
            Now work it step by step
          </Link>
        </p>
      </section>
    </ProblemFrame>
  );
}
