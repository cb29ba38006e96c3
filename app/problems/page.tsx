import type { Metadata } from 'next';
import Form from 'next/form';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { Field, type Options, Select, UNIT_OPTIONS } from '@/components/forms/fields';
import { DIFFICULTY_NAMES } from '@/lib/problem/syllabus';
import { catalogue } from '@/lib/server/catalogue';
import { database } from '@/lib/server/database';
import type { Entry } from '@/lib/server/entry';
import { matches, STATUSES } from '@/lib/server/finder';
import { progressOf } from '@/lib/server/progress';
import { type Standing, standingOn } from '@/lib/server/standing';
import type { Props } from '../outcome';
import { currentLearner } from '../visitor';
import { linkTo } from './[slug]/entry';

export const metadata: Metadata = { title: 'Problems' };

function Card({ entry, standing }: { entry: Entry; standing: Standing }): ReactNode {
  const { right, questions, isStarted } = standing;
  const { difficulty } = entry.problem.teaching;
  return (
    <li className="card">
      <Figure sketch={entry.solution().figure()} />
      <h3>
        <Link href={linkTo(entry)} prefetch={false}>
          {entry.title}
        </Link>
      </h3>
      <p className={right === questions ? 'status correct' : 'quiet'}>
        {difficulty && `${DIFFICULTY_NAMES[difficulty]} · `}
        {isStarted
          ? `${right} of ${questions} right`
          : `${questions} question${questions > 1 ? 's' : ''}`}
      </p>
    </li>
  );
}

function methodsOf(entries: readonly Entry[]): Options {
  const named = entries.flatMap((entry) => {
    const { method, methods } = entry.solution();
    return methods.flatMap(({ id, name }) => (id === method ? [[id, name] as const] : []));
  });
  return [...new Map(named.reverse())].sort(([, a], [, b]) => a.localeCompare(b));
}

export default async function Problems({ searchParams }: Props): Promise<ReactNode> {
  const query = await searchParams;
  const progress = await progressOf(database(), await currentLearner());
  const entries = catalogue().solved();
  const found = entries
    .map((entry) => ({ entry, standing: standingOn(entry, progress) }))
    .filter(({ entry, standing }) => matches(entry, standing, query));
  const filters = [
    ['unit', 'Unit', UNIT_OPTIONS],
    ['method', 'Method', methodsOf(entries)],
    ['difficulty', 'Difficulty', Object.entries(DIFFICULTY_NAMES)],
    ['status', 'Status', Object.entries(STATUSES)],
  ] as const;
  return (
    <div className="page">
      <h1>Problems</h1>
      <Form
        className="form row"
        action="/problems"
        role="search"
        prefetch={false}
        key={JSON.stringify(query)}
      >
        <Field label="Search" type="search" name="q" defaultValue={query.q} />
        {filters.map(([name, label, options]) => (
          <Select
            key={name}
            {...{ name, label }}
            defaultValue={`${query[name] ?? ''}`}
            options={[['', 'Any'], ...options]}
          />
        ))}
        <button className="button">Filter</button>
      </Form>
      <p className="quiet" role="status">
        {found.length} of {entries.length} problems.{' '}
        {found.length < entries.length && (
          <Link href="/problems" prefetch={false}>
            Show all
          </Link>
        )}
      </p>
      {!found.length && (
        <p>
          None fits. Build your own in the <Link href="/solve">workbench</Link>, or try{' '}
          <Link href={`/practice?unit=${Number(query.unit) || ''}`} prefetch={false}>
            a fresh problem
          </Link>
          .
        </p>
      )}
      {[...new Set(found.map(({ entry }) => entry.group))].map((group) => (
        <section key={group}>
          <h2>{group}</h2>
          <ul className="cards">
            {found
              .filter(({ entry }) => entry.group === group)
              .map((row) => (
                <Card key={row.entry.slug} {...row} />
              ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
