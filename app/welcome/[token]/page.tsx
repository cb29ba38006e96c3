import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { ticketOf } from '@/lib/server/accounts/tickets';
import { database } from '@/lib/server/database';
import { acceptInvitation, choosePassword } from '../../account/actions';
import { EntryForm, NewPassword } from '../../account/forms';
import type { Props } from '../../outcome';
import { currentUser } from '../../visitor';

export const metadata: Metadata = { title: 'Welcome' };

export default async function WelcomePage({ params }: Props<'token'>): Promise<ReactNode> {
  const { token } = await params;
  const [ticket, user] = [await ticketOf(database(), token), await currentUser()];
  if (!ticket)
    return (
      <div className="page slim">
        <h1>This link no longer works</h1>
        <p>
          It has been used, or has expired. Ask for another, or <Link href="/sign-in">sign in</Link>
          .
        </p>
      </div>
    );
  return (
    <div className="page slim">
      <h1>{ticket.user ? 'Choose a new password' : `Become an ${ticket.kind}`}</h1>
      {ticket.user ? (
        <ActionForm
          action={choosePassword.bind(null, token)}
          submit="Set the password"
          tone="primary"
        >
          <NewPassword label={`New password for ${ticket.user.email}`} />
        </ActionForm>
      ) : user ? (
        <ActionForm
          action={acceptInvitation.bind(null, token)}
          submit={`Accept as ${user.email}`}
          tone="primary"
        />
      ) : (
        <>
          <p>First you need an account.</p>
          <EntryForm isNew next={`/welcome/${token}`} />
        </>
      )}
    </div>
  );
}
