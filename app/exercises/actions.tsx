'use server';

import { notFound } from 'next/navigation';
import type { Saved } from '@/components/authoring/use-autosave';
import type { Outcome } from '@/components/forms/action-form';
import { FlexureError } from '@/lib/errors';
import { openProblems } from '@/lib/server/access';
import { found, requireRole } from '@/lib/server/accounts/actor';
import { createDraft, importFiles, publish, saveDraft, STARTER } from '@/lib/server/authoring';
import { database } from '@/lib/server/database';
import { allowed, idOf, outcomeOf, textOf } from '../outcome';
import { currentUser } from '../visitor';
import { ownDraft } from './own-draft';
import { reviewOf } from './review';

/** From nothing, from a public problem's slug, or from `draft:7`. */
export async function newExercise(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const user = requireRole(await currentUser(), 'instructor');
    const from = textOf(form, 'from');
    const source = from.startsWith('draft:')
      ? (await ownDraft(from.slice('draft:'.length))).source
      : from &&
        found((await openProblems(database(), user)).find(({ slug }) => slug === from)).source;
    return { goTo: `/exercises/${await createDraft(database(), user, source || STARTER)}` };
  });
}

export async function saveExercise(id: number, revision: number, text: string): Promise<Saved> {
  if (!Number.isInteger(revision)) notFound();
  await ownDraft(id);
  // Before saving, since a costly review makes the whole request again.
  const review = reviewOf(`${text}`);
  try {
    const saved = await allowed(
      saveDraft(database(), await currentUser(), idOf(id), revision, `${text}`),
    );
    return { ...saved, review };
  } catch (error) {
    if (error instanceof FlexureError) return { revision, fault: error.message };
    throw error;
  }
}

export async function publishExercise(id: number): Promise<Outcome> {
  return outcomeOf(async () => {
    const { number, warnings } = await publish(database(), await currentUser(), idOf(id));
    return { done: `Published as version ${number}. You can now assign it. ${warnings.join(' ')}` };
  });
}

export async function removeExercise(id: number): Promise<Outcome> {
  await database().exercise.delete({ where: { id: (await ownDraft(id)).id } });
  return { goTo: '/exercises' };
}

export async function importExercises(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const user = requireRole(await currentUser(), 'instructor');
    const chosen = form.getAll('files').filter((file) => typeof file !== 'string');
    const files = await Promise.all(
      chosen.map(async (file) => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      })),
    );
    const report = await importFiles(database(), user, files);
    return { done: report.map((line, k) => <p key={k}>{line}</p>) };
  });
}
