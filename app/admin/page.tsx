import type { Metadata } from 'next';
import Form from 'next/form';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field, Select } from '@/components/forms/fields';
import { hasRole, ROLES } from '@/lib/server/accounts/actor';
import { database } from '@/lib/server/database';
import type { Props } from '../outcome';
import { userAt } from '../visitor';
import { changeRole, inviteInstructor, makeResetLink, removeAccount } from './actions';

export const metadata: Metadata = { title: 'Accounts' };

const MOST_LISTED = 30;

export default async function AdminPage({ searchParams }: Props): Promise<ReactNode> {
  if (!hasRole(await userAt('/admin'), 'administrator')) notFound();
  const wanted = `${(await searchParams).q ?? ''}`.trim();
  const where = {
    OR: [{ email: { contains: wanted.toLowerCase() } }, { name: { contains: wanted } }],
  };
  const users = await database().user.findMany({
    where,
    orderBy: [{ role: 'asc' }, { email: 'asc' }],
    take: MOST_LISTED,
  });
  return (
    <div className="page narrow">
      <h1>Accounts</h1>
      <ActionForm action={inviteInstructor} submit="Invite an instructor" tone="primary" />
      <Form className="form row" action="/admin" role="search" prefetch={false}>
        <Field label="Name or address" type="search" name="q" defaultValue={wanted} />
        <button className="button">Find</button>
      </Form>
      <p className="quiet">
        {users.length} of {await database().user.count({ where })} shown. Nobody has checked these
        addresses, so be sure who is asking before you send a reset link.
      </p>
      {users.map(({ id, name, email, role }) => (
        <details key={id} className="fold">
          <summary>
            {name}, {email} ({role})
          </summary>
          <ActionForm
            action={changeRole.bind(null, id)}
            submit="Change the role"
            className="form row"
          >
            <Select
              label="Role"
              name="role"
              defaultValue={role}
              options={ROLES.map((one) => [one, one])}
            />
          </ActionForm>
          <ActionForm
            action={makeResetLink.bind(null, email)}
            submit="Make a password reset link"
          />
          <ActionForm
            action={removeAccount.bind(null, id)}
            submit="Delete the account"
            tone="plain"
            confirm={`Delete ${email} and all its work? This cannot be undone.`}
          />
        </details>
      ))}
    </div>
  );
}
