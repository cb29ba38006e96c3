import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field } from '@/components/forms/fields';
import { TimeZoneField } from '@/components/forms/time-zone';
import { percent, Table } from '@/components/table';
import { type Actor, hasRole, managedBy } from '@/lib/server/accounts/actor';
import { timeName } from '@/lib/server/calendar';
import { homeworkOf } from '@/lib/server/classes/homework';
import { mean } from '@/lib/server/classes/marks';
import { database } from '@/lib/server/database';
import { stateOf } from '../assignments/[id]/terms';
import { clock } from '../outcome';
import { userAt } from '../visitor';
import { join, newClass } from './actions';

export const metadata: Metadata = { title: 'Classes' };

async function Taught({ user }: { user: Actor }): Promise<ReactNode> {
  const classes = await database().class.findMany({
    where: managedBy(user),
    include: { owner: true, _count: { select: { seats: true, assignments: true } } },
    orderBy: { id: 'desc' },
  });
  const rows = classes.map(({ id, name, owner, _count }) => [
    <Link key={id} href={`/classes/${id}`} prefetch={false}>
      {name}
    </Link>,
    owner.name,
    _count.seats,
    _count.assignments,
  ]);
  return (
    <section>
      <h2>Teaching</h2>
      {rows.length > 0 && (
        <Table
          label="Classes that you run"
          head={['Class', 'Instructor', 'Students', 'Assignments']}
          rows={rows}
        />
      )}
      <ActionForm action={newClass} submit="Create the class" tone="primary" className="form row">
        <Field label="Name of a new class" name="name" required />
        <TimeZoneField zones={Intl.supportedValuesOf('timeZone')} />
      </ActionForm>
    </section>
  );
}

export default async function ClassesPage(): Promise<ReactNode> {
  const user = await userAt('/classes');
  const homework = await homeworkOf(database(), user, clock());
  const classes = await database().class.findMany({
    where: { seats: { some: { userId: user.id } } },
    orderBy: { id: 'desc' },
  });
  return (
    <div className="page narrow">
      <h1>Classes</h1>
      {hasRole(user, 'instructor') && <Taught user={user} />}
      {classes.map(({ id, name, timeZone }) => {
        const rows = homework
          .filter(({ set }) => set.classId === id)
          .map(({ set, times, marks }) => [
            <Link key={set.id} href={`/assignments/${set.id}`} prefetch={false}>
              {set.title}
            </Link>,
            timeName(times.dueAt, timeZone),
            stateOf(times),
            percent(mean(marks)),
          ]);
        return (
          <section key={id}>
            <h2>{name}</h2>
            {rows.length ? (
              <Table
                label={`Assignments in ${name}`}
                head={['Assignment', 'Due', 'State', 'Mark']}
                rows={rows}
              />
            ) : (
              <p>
                Nothing is set yet. Meanwhile, <Link href="/progress">practise</Link>.
              </p>
            )}
          </section>
        );
      })}
      <h2>Join a class</h2>
      <ActionForm action={join} submit="Join" className="form row">
        <Field label="The code from your instructor" name="code" autoComplete="off" required />
      </ActionForm>
    </div>
  );
}
