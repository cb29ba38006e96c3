import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { database } from '@/lib/server/database';
import { progressOf } from '@/lib/server/progress';
import { standingOn } from '@/lib/server/standing';
import { catalogue } from '@/lib/server/catalogue';
import { currentLearner } from '../visitor';

export const metadata: Metadata = { title: 'Problems' };

export default async function Problems(): Promise<ReactNode> {
  const progress = await progressOf(database(), await currentLearner());
  const entries = catalogue().list();
  return (
    <div className="page">
      <h1>Problems</h1>
      {!entries.length && (
        <p>
          There are none yet. Add a problem file under <code>content/problems</code>, and reload.
        </p>
      )}
      {[...new Set(entries.map(({ group }) => group))].map((group) => (
        <section key={group}>
          <h2>{group}</h2>
          <ul className="cards">
            {entries
              .filter((entry) => entry.group === group)
              .map((entry) => {
                const { right, questions, isStarted } = standingOn(entry, progress);
                return (
                  <li key={entry.slug} className="card">
                    <Figure sketch={entry.solution().figure()} />
                    <h3>
                      <Link href={`/problems/${encodeURIComponent(entry.slug)}`} prefetch={false}>
                        {entry.title}
                      </Link>
                    </h3>
                    <p className={right === questions ? 'status correct' : 'quiet'}>
                      {isStarted
                        ? `${right} of ${questions} right`
                        : `${questions} question${questions > 1 ? 's' : ''}`}
                    </p>
                  </li>
                );
              })}
          </ul>
        </section>
      ))}
    </div>
  );
}
