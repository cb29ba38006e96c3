import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { EntryForm } from '../account/forms';
import type { Props } from '../outcome';

export const metadata: Metadata = { title: 'Create an account' };

export default async function SignUpPage({ searchParams }: Props): Promise<ReactNode> {
  return (
    <div className="page slim">
      <h1>Create an account</h1>
      <EntryForm isNew next={(await searchParams).next} />
    </div>
  );
}
