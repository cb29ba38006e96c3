import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Worked } from '@/lib/server/lessons/worked';
import { Figure } from '../figure/figure';
import { Display, Words } from '../maths';

export function Findings({ findings }: Pick<Worked, 'findings'>): ReactNode {
  return (
    <dl className="findings">
      {findings.map(({ label, equations, chosen }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {chosen}
            {equations.map((equation, k) => (
              <Display key={k} equation={equation} />
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** One row of a table of results: the model, what the engine finds for it, and the way to the working. */
export function Results({
  worked: { title, slug, solution, findings },
}: {
  worked: Worked;
}): ReactNode {
  const { problem, steps } = solution;
  return (
    <article className="case">
      <div>
        <h3>{title}</h3>
        <Figure sketch={solution.figure()} />
        <p className="quiet">
          {problem.assumptions.map((assumption, k) => (
            <span key={k}>
              <Words prose={['For ', assumption, '. ']} />
            </span>
          ))}
          <Link
            href={`/problems/${slug}?step=${steps.length}#solution`}
            prefetch={false}
            aria-label={`Derivation: ${title}`}
          >
            Derivation
          </Link>
        </p>
      </div>
      <Findings findings={findings} />
    </article>
  );
}
