import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field } from '@/components/forms/fields';
import { PASSWORD_LENGTH } from '@/lib/server/accounts/auth';
import { enter, register } from './actions';

export function NewPassword({
  label,
  name = 'password',
}: {
  label: string;
  name?: string;
}): ReactNode {
  return (
    <Field
      {...{ label, name }}
      type="password"
      autoComplete="new-password"
      help={`At least ${PASSWORD_LENGTH.least} characters.`}
      required
    />
  );
}

export function OldPassword({ label }: { label: string }): ReactNode {
  return (
    <Field label={label} name="password" type="password" autoComplete="current-password" required />
  );
}

/** Either form goes on to `next`, and links to the other. */
export function EntryForm({ isNew, next }: { isNew: boolean; next?: unknown }): ReactNode {
  const onward = typeof next === 'string' ? next : '';
  const other = `/sign-${isNew ? 'in' : 'up'}${onward && `?${new URLSearchParams({ next: onward })}`}`;
  return (
    <>
      <ActionForm
        action={isNew ? register : enter}
        submit={isNew ? 'Create the account' : 'Sign in'}
        tone="primary"
      >
        <input type="hidden" name="next" value={onward} />
        {isNew && <Field label="Name" name="name" autoComplete="name" required />}
        <Field
          label="Email"
          name="email"
          type="email"
          autoComplete="username"
          help={isNew ? 'It is your name for signing in. No mail is sent.' : undefined}
          required
        />
        {isNew ? <NewPassword label="Password" /> : <OldPassword label="Password" />}
      </ActionForm>
      <p>
        {isNew ? 'Have an account?' : 'New here?'}{' '}
        <Link href={other} prefetch={false}>
          {isNew ? 'Sign in' : 'Create an account'}
        </Link>
        .
      </p>
      <p className="quiet">
        What you have done in this browser goes into the account.
        {!isNew &&
          ' If you have forgotten your password, ask this site’s administrator for a reset link.'}
      </p>
    </>
  );
}
