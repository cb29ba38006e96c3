import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field } from '@/components/forms/fields';
import { Table } from '@/components/table';
import { timeName } from '@/lib/server/calendar';
import { shownCode } from '@/lib/server/classes/classes';
import { database } from '@/lib/server/database';
import type { Props } from '../../outcome';
import { siteAddress } from '../../visitor';
import { allowJoining, removeClass } from '../actions';
import { classFor } from '../own-class';
import { ClassFrame } from './frame';

export const metadata: Metadata = { title: 'Class' };

export default async function ClassPage(props: Props<'id'>): Promise<ReactNode> {
  const whole = await classFor(props);
  const { id, code, timeZone } = whole;
  const assignments = await database().assignment.findMany({
    where: { classId: id },
    orderBy: { dueAt: 'asc' },
  });
  const rows = assignments.map((one) => [
    <Link key={one.id} href={`/assignments/${one.id}`} prefetch={false}>
      {one.title}
    </Link>,
    timeName(one.opensAt, timeZone),
    timeName(one.dueAt, timeZone),
  ]);
  return (
    <ClassFrame whole={whole} tab="">
      {rows.length ? (
        <Table label="Assignments" head={['Assignment', 'Opens', 'Due']} rows={rows} />
      ) : (
        <p>
          Nothing is set yet. <Link href={`/classes/${id}/assign`}>Set an assignment</Link> from the
          course’s problems, or <Link href="/exercises">write your own</Link> first.
        </p>
      )}
      <h2>Joining</h2>
      {code ? (
        <p>
          Give students the code <strong className="join-code">{shownCode(code)}</strong>, or the
          link <code>{`${await siteAddress()}/join/${shownCode(code)}`}</code>.
        </p>
      ) : (
        <p>Only students with their own link from the roster can join.</p>
      )}
      <ActionForm
        action={allowJoining.bind(null, id, !code)}
        submit={code ? 'Stop joining by code' : 'Make a new code'}
      />
      <details className="fold">
        <summary>Delete this class</summary>
        <ActionForm action={removeClass.bind(null, id)} submit="Delete the class">
          <Field
            label="Its name"
            name="name"
            help="Its assignments and marks go with it. Export the marks first."
            required
          />
        </ActionForm>
      </details>
    </ClassFrame>
  );
}
