import Link from 'next/link';
import type { ReactNode } from 'react';
import type { WorkedExample } from '@/lib/server/lessons/example';
import { Figure } from '../figure/figure';
import { Spotlight } from '../spotlight';
import { Statement } from '../statement';
import { renderSteps } from '../step-view';
import { Findings } from './findings';
import { Pending } from './pending';

interface Props {
  readonly worked: WorkedExample;
  /** Within its lesson, from 1. */
  readonly number: number;
  /** The examples whose steps the address asks for. */
  readonly opened: readonly number[];
}

/** Typeset steps outweigh the rest of a lesson, so they are sent only when the address asks for them. */
export function Example({
  worked: { title, slug, solution, findings },
  number,
  opened,
}: Props): ReactNode {
  const { steps } = solution;
  const id = `example-${number}`;
  const isOpen = opened.includes(number);
  const toggled = isOpen ? opened.filter((other) => other !== number) : [...opened, number];
  const results = isOpen ? solution.exhibits.map((make) => make()) : [];
  return (
    <div id={id} className="card inset example" role="group" aria-label={`Example ${number}`}>
      <h3>
        <span className="eyebrow">Example {number}</span> {title}
      </h3>
      <Statement solution={solution} />
      <Spotlight className={isOpen ? 'example-body open' : 'example-body'}>
        <div className="problem-figure">
          <Figure sketch={solution.figure()} isMain />
        </div>
        <Findings findings={findings} />
        <p className="actions">
          <Link
            className="button"
            href={`?steps=${toggled.join('-')}#${id}`}
            replace
            scroll={false}
            prefetch={false}
            aria-expanded={isOpen}
          >
            {isOpen ? 'Hide' : 'Show'} the {steps.length} steps
            <Pending />
          </Link>
          <Link className="button plain" href={`/problems/${slug}/guided`} prefetch={false}>
            Work this yourself
          </Link>
        </p>
        {isOpen && <ol className="steps">{renderSteps({ steps, method: id }, 0, steps.length)}</ol>}
        {results.map(({ title: caption, stages }) => (
          <figure key={caption} className="exhibit">
            <figcaption>{caption}</figcaption>
            <Figure sketch={stages.at(-1)!.picture} />
          </figure>
        ))}
      </Spotlight>
    </div>
  );
}
