import { found } from '@/lib/server/accounts/actor';
import { assignmentOf, type SetWork } from '@/lib/server/classes/assignments';
import { type Task, taskOf } from '@/lib/server/classes/homework';
import { database } from '@/lib/server/database';
import { allowed, idOf } from '../outcome';
import { currentConvention, currentUser } from '../visitor';

/** An assignment that the visitor has set. */
export async function ownAssignment(id: unknown): Promise<SetWork> {
  return allowed(assignmentOf(database(), await currentUser(), idOf(id)));
}

/** A problem that the visitor has been set. */
export async function ownTask(id: unknown, number: unknown, method?: unknown): Promise<Task> {
  const [user, convention] = [await currentUser(), await currentConvention()];
  const find = async (): Promise<Task> =>
    taskOf(database(), found(user), idOf(id), idOf(number), { method, convention });
  return allowed(find());
}
