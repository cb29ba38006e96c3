import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { FlexureError } from '@/lib/errors';
import type { Actor } from '@/lib/server/accounts/actor';
import { invitationOf } from '@/lib/server/classes/classes';
import { database } from '@/lib/server/database';
import { EntryForm } from '../../account/forms';
import { join } from '../../classes/actions';
import type { Props } from '../../outcome';
import { currentUser } from '../../visitor';

export const metadata: Metadata = { title: 'Join a class' };

async function offerTo(user: Actor, code: string): Promise<ReactNode> {
  const invitation = await invitationOf(database(), user, code).catch((error) => {
    if (error instanceof FlexureError) return error;
    throw error;
  });
  if (invitation instanceof FlexureError)
    return (
      <p>
        {invitation.message} <Link href="/classes">Your classes</Link>
      </p>
    );
  return (
    <ActionForm action={join} submit="Join" tone="primary">
      <p className="lead">
        Join <strong>{invitation.class.name}</strong> as {invitation.seat?.name ?? user.name}?
      </p>
      <p className="quiet">
        The instructor will see your name and address, and your work on assignments. Your other
        practice counts only toward the class’s averages.
      </p>
      <input type="hidden" name="code" value={code} />
    </ActionForm>
  );
}

export default async function JoinPage({ params }: Props<'code'>): Promise<ReactNode> {
  const [{ code }, user] = [await params, await currentUser()];
  return (
    <div className="page slim">
      <h1>Join a class</h1>
      {user ? (
        await offerTo(user, code)
      ) : (
        <>
          <p>First you need an account.</p>
          <EntryForm isNew next={`/join/${code}`} />
        </>
      )}
    </div>
  );
}
