import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field, Select } from '@/components/forms/fields';
import { Table } from '@/components/table';
import { hasRole } from '@/lib/server/accounts/actor';
import { catalogue } from '@/lib/server/catalogue';
import { database } from '@/lib/server/database';
import { userAt } from '../visitor';
import { importExercises, newExercise } from './actions';

export const metadata: Metadata = { title: 'Exercises' };

export default async function ExercisesPage(): Promise<ReactNode> {
  const user = await userAt('/exercises');
  if (!hasRole(user, 'instructor')) notFound();
  const drafts = await database().exercise.findMany({
    where: { ownerId: user.id },
    include: { versions: { orderBy: { number: 'desc' }, take: 1 } },
    orderBy: { updatedAt: 'desc' },
  });
  const rows = drafts.map(({ id, title, source, versions: [last] }) => [
    <Link key={id} href={`/exercises/${id}`} prefetch={false}>
      {title}
    </Link>,
    last ? `Version ${last.number}${last.source === source ? '' : ', edited since'}` : 'Draft',
  ]);
  const sources = [
    ['', 'A simple span'] as const,
    ...drafts.map(({ id, title }) => [`draft:${id}`, `Yours: ${title}`] as const),
    ...catalogue()
      .list()
      .map(
        ({
          slug,
          title,
          problem: {
            teaching: { unit },
          },
        }) => [slug, unit ? `Unit ${unit}: ${title}` : title] as const,
      ),
  ];
  return (
    <div className="page narrow">
      <h1>Your exercises</h1>
      <p className="lead">
        Give the model and the questions. The solution, the guided steps and the diagnosis come with
        them.
      </p>
      <ActionForm action={newExercise} submit="New exercise" tone="primary" className="form row">
        <Select label="Start from a copy of" name="from" options={sources} />
      </ActionForm>
      {rows.length > 0 && (
        <Table label="Your exercises" head={['Exercise', 'Published']} rows={rows} />
      )}
      <h2>Files</h2>
      <ActionForm action={importExercises} submit="Import" className="form row">
        <Field
          label="Problem files, or a zip of them"
          name="files"
          type="file"
          accept=".yaml,.yml,.json,.zip"
          multiple
          required
        />
      </ActionForm>
      {rows.length > 0 && (
        <p>
          <a href="/exercises/export" download>
            Export them all
          </a>
          , as a zip of YAML files.
        </p>
      )}
    </div>
  );
}
