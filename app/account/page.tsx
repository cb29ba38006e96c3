import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { hasRole } from '@/lib/server/accounts/actor';
import { currentUser } from '../visitor';
import { changePassword, eraseMe, leave } from './actions';
import { NewPassword, OldPassword } from './forms';

export const metadata: Metadata = { title: 'Account' };

export default async function AccountPage(): Promise<ReactNode> {
  const user = await currentUser();
  return (
    <div className="page slim">
      <h1>{user?.name ?? 'You are a guest'}</h1>
      {user ? (
        <>
          <p>
            {user.email}, {user.role}.{' '}
            {hasRole(user, 'administrator') && <Link href="/admin">Manage accounts</Link>}
          </p>
          <ActionForm action={leave} submit="Sign out" />
          <h2>Password</h2>
          <ActionForm action={changePassword} submit="Change the password">
            <OldPassword label="Present password" />
            <NewPassword label="New password" name="new" />
          </ActionForm>
        </>
      ) : (
        <p>
          Your progress belongs to this browser. <Link href="/sign-up">Create an account</Link> to
          keep it anywhere.
        </p>
      )}
      <h2>Your data</h2>
      <p>
        <a href="/account/export" download>
          Download everything that is stored about you
        </a>
        , as JSON.
      </p>
      <ActionForm
        action={eraseMe}
        submit="Delete my data"
        confirm="Delete everything, with any marks in classes? This cannot be undone."
      >
        {user && <OldPassword label="Password, to delete the account and all its work" />}
      </ActionForm>
    </div>
  );
}
