import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { DIFFICULTY_NAMES } from '@/lib/problem/syllabus';
import { catalogue } from '@/lib/server/catalogue';
import type { Progress } from '@/lib/server/progress';
import { standingOn } from '@/lib/server/standing';

/** The unit's problems. The catalogue has them easiest first. */
export function Practice({ unit, progress }: { unit: number; progress: Progress }): ReactNode {
  const entries = catalogue()
    .list()
    .filter(({ problem }) => problem.teaching.unit === unit)
    .filter(({ slug }) => catalogue().find(slug));
  return (
    <section className="practice" aria-labelledby="practice">
      <h2 id="practice">Practice</h2>
      {entries.length ? (
        <ul className="cards">
          {entries.map((entry) => {
            const { difficulty = 'standard' } = entry.problem.teaching;
            const { right, questions, isStarted } = standingOn(entry, progress);
            const facts = [
              DIFFICULTY_NAMES[difficulty],
              isStarted && `${right} of ${questions} right`,
            ];
            return (
              <li key={entry.slug} className="card">
                <Figure sketch={entry.solution().figure()} />
                <h3>
                  <Link
                    href={`/problems/${encodeURIComponent(entry.slug)}/guided`}
                    prefetch={false}
                  >
                    {entry.title}
                  </Link>
                </h3>
                <p className="quiet">{facts.filter(Boolean).join(' · ')}</p>
              </li>
            );
          })}
        </ul>
      ) : (
        <p>
          This unit has no problems of its own yet. Go back to{' '}
          <a href="#example-1">the first example</a> and choose “Work this yourself”, or{' '}
          <Link href="/problems">browse all the problems</Link>.
        </p>
      )}
    </section>
  );
}
