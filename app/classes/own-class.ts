import { type Class, classOf } from '@/lib/server/classes/classes';
import { database } from '@/lib/server/database';
import { allowed, idOf, type Props } from '../outcome';
import { currentUser, userAt } from '../visitor';

/** A class that the visitor runs. */
export async function ownClass(id: unknown): Promise<Class> {
  return allowed(classOf(database(), await currentUser(), idOf(id)));
}

export async function classFor({ params }: Props<'id'>): Promise<Class> {
  const { id } = await params;
  await userAt(`/classes/${idOf(id)}`);
  return ownClass(id);
}
