import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Markdown } from '@/components/markdown';
import { UNITS } from '@/lib/problem/syllabus';
import { summaryOf } from '@/lib/server/lessons/library';

export const metadata: Metadata = { title: 'Learn' };

export default function Learn(): ReactNode {
  return (
    <div className="page">
      <h1>Learn</h1>
      <p className="lead">
        Each lesson derives its theory, gives you something to try, works examples and ends in
        practice.
      </p>
      <p className="actions">
        <Link className="button primary" href={`/learn/${UNITS[0].slug}`} prefetch={false}>
          Start at the beginning
        </Link>
        <Link className="button" href="/learn/formulas" prefetch={false}>
          Formula sheet
        </Link>
        <Link className="button" href="/learn/cases" prefetch={false}>
          Standard cases
        </Link>
      </p>
      <h2>The units</h2>
      <ol className="cards units">
        {UNITS.map(({ number, slug, title }) => (
          <li key={slug} className="card">
            <p className="eyebrow">Unit {number}</p>
            <h3>
              <Link href={`/learn/${slug}`} prefetch={false}>
                {title}
              </Link>
            </h3>
            <Markdown text={summaryOf(slug)} />
          </li>
        ))}
      </ol>
    </div>
  );
}
