import { draftOf } from '@/lib/server/authoring';
import { database } from '@/lib/server/database';
import { allowed, idOf } from '../outcome';
import { currentUser } from '../visitor';

export async function ownDraft(id: unknown): ReturnType<typeof draftOf> {
  return allowed(draftOf(database(), await currentUser(), idOf(id)));
}
