import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { ShapePicker } from '@/components/shape-picker';
import { SketchPad } from '@/components/sketch-pad';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import type { BeamSolution } from '@/lib/mechanics/beam/solve';
import { type FrameSolution, isFrame } from '@/lib/mechanics/frame/solve';
import type { Exercise } from '@/lib/server/sitting';
import { shapeChoices } from '@/lib/tutor/sketching/frame-shapes';
import { padFor, SKETCHED } from '@/lib/tutor/sketching/pad';
import { exerciseFor, linkTo, onBeam, type PageProps } from '../entry';
import { ProblemFrame, titleFor } from '../frame';
import { checkSketch, chooseShape } from './actions';

export const generateMetadata = titleFor('sketch');

const NAMES = { deflection: 'Deflected shape', shear: 'Shear', moment: 'Moment' };

function BeamSketch({
  entry,
  solution,
  wanted,
}: Exercise & { solution: BeamSolution; wanted: unknown }): ReactNode {
  const field = SKETCHED.find((known) => known === wanted) ?? SKETCHED[0];
  return (
    <>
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
    </>
  );
}

function FrameSketch({ slug, solution }: { slug: string; solution: FrameSolution }): ReactNode {
  const figures = shapeChoices(solution).map(({ picture }, k) => (
    <Figure key={k} sketch={picture} />
  ));
  return figures.length ? (
    <ShapePicker figures={figures} choose={chooseShape.bind(null, slug)} />
  ) : (
    <p>Nothing moves in this structure.</p>
  );
}

export default async function SketchPage(props: PageProps): Promise<ReactNode> {
  const exercise = await exerciseFor(props);
  const { entry, solution } = exercise;
  return (
    <ProblemFrame {...exercise} mode="sketch">
      <section className="problem-main" aria-labelledby="sketch">
        <h2 id="sketch">Sketch it before you calculate</h2>
        {isFrame(solution) ? (
          <FrameSketch slug={entry.slug} solution={solution} />
        ) : (
          <BeamSketch {...onBeam(exercise)} wanted={(await props.searchParams).field} />
        )}
        <p className="onward">
          <Link href={linkTo(entry, 'guided')} prefetch={false}>
            Now work it step by step
          </Link>
        </p>
      </section>
    </ProblemFrame>
  );
}
