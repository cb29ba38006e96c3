import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { EntryForm } from '../account/forms';
import type { Props } from '../outcome';

export const metadata: Metadata = { title: 'Sign in' };

export default async function SignInPage({ searchParams }: Props): Promise<ReactNode> {
  return (
    <div className="page slim">
      <h1>Sign in</h1>
      <EntryForm isNew={false} next={(await searchParams).next} />
    </div>
  );
}
