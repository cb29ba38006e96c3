import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { percent, Table } from '@/components/table';
import { type Homework, homeworkOf } from '@/lib/server/classes/homework';
import { mean } from '@/lib/server/classes/marks';
import { database } from '@/lib/server/database';
import { clock, idOf, type Props } from '../../outcome';
import { userAt } from '../../visitor';
import { ownAssignment } from '../access';
import { Overview } from './overview';
import { stateOf, termsOf } from './terms';

export const metadata: Metadata = { title: 'Assignment' };

function Problems({ homework, wasSent }: { homework: Homework; wasSent: boolean }): ReactNode {
  const { set, times, works, marks } = homework;
  const rows = set.problems.map(({ id, title }, k) => {
    const work = works.find(({ problemId }) => problemId === id);
    return [
      <Link key={id} href={`/assignments/${set.id}/${k + 1}`} prefetch={false}>
        {k + 1}. {title}
      </Link>,
      work ? (work.isFinished ? 'Finished' : 'Started') : 'Not started',
      percent(marks[k]),
    ];
  });
  return (
    <div className="page narrow">
      <p className="eyebrow">
        <Link href="/classes">Classes</Link> / {set.class.name}
      </p>
      <h1>{set.title}</h1>
      {wasSent && (
        <p className="notice">That problem is part of this homework, so you work it from here.</p>
      )}
      <p className="lead">
        {stateOf(times)}. Your mark is {percent(mean(marks))}.
      </p>
      <p>{termsOf(set, times)}</p>
      <Table label="Problems" head={['Problem', 'State', 'Mark']} rows={rows} />
    </div>
  );
}

export default async function AssignmentPage({
  params,
  searchParams,
}: Props<'id'>): Promise<ReactNode> {
  const id = idOf((await params).id);
  const [homework] = await homeworkOf(database(), await userAt(`/assignments/${id}`), clock(), id);
  return homework ? (
    <Problems homework={homework} wasSent={!!(await searchParams).sealed} />
  ) : (
    <Overview set={await ownAssignment(id)} />
  );
}
