import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Author } from '@/components/authoring/author';
import { ActionForm } from '@/components/forms/action-form';
import { idOf, type Props } from '../../outcome';
import { previewModel } from '../../solve/actions';
import { userAt } from '../../visitor';
import { publishExercise, removeExercise, saveExercise } from '../actions';
import { ownDraft } from '../own-draft';
import { reviewOf } from '../review';

export const metadata: Metadata = { title: 'Write an exercise' };

export default async function ExercisePage({ params }: Props<'id'>): Promise<ReactNode> {
  const id = idOf((await params).id);
  await userAt(`/exercises/${id}`);
  const { source, revision, versions } = await ownDraft(id);
  return (
    <div className="page">
      <p className="eyebrow">
        <Link href="/exercises" prefetch={false}>
          Exercises
        </Link>{' '}
        / {versions.length ? `version ${versions[0].number} is published` : 'not yet published'}
      </p>
      <h1>Write an exercise</h1>
      <Author
        id={id}
        initial={{ text: source, revision, review: reviewOf(source) }}
        save={saveExercise.bind(null, id)}
        publish={publishExercise.bind(null, id)}
        preview={previewModel}
      />
      <ActionForm
        action={removeExercise.bind(null, id)}
        submit="Delete this exercise"
        tone="plain"
        confirm="Delete this exercise? Assignments that use it keep their copy."
      />
    </div>
  );
}
