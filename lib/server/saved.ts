import { FlexureError } from '../errors';
import type { Database } from './database';

export const MOST_SAVED = 50;
const LONGEST_NAME = 80;

export interface Saved {
  readonly id: number;
  readonly name: string;
}

const gone = (): FlexureError =>
  new FlexureError('invalid', 'That model is no longer in your list.');

/** An id comes from the browser, and Prisma would read an object as a filter. */
function owned(learnerId: number | undefined, id: unknown): { id: number; learnerId: number } {
  if (learnerId === undefined || typeof id !== 'number' || id !== (id | 0)) throw gone();
  return { id, learnerId };
}

function readName(typed: unknown): string {
  const name = typeof typed === 'string' ? typed.replace(/[\p{Cc}\s]+/gu, ' ').trim() : '';
  if (!name) throw new FlexureError('invalid', 'Give the model a name.');
  if (name.length <= LONGEST_NAME) return name;
  throw new FlexureError('too-large', `A name may have ${LONGEST_NAME} characters. Shorten it.`);
}

/** The newest first. */
export async function listSaved(db: Database, learnerId?: number): Promise<Saved[]> {
  if (learnerId === undefined) return [];
  return db.savedModel.findMany({
    where: { learnerId },
    select: { id: true, name: true },
    orderBy: { id: 'desc' },
  });
}

/** The learner is asked for only when there is something to keep. */
export async function saveModel(
  db: Database,
  learner: () => Promise<number>,
  typedName: unknown,
  source: string,
): Promise<number> {
  const name = readName(typedName);
  const learnerId = await learner();
  await db.$transaction(async (tx) => {
    // A second click on Save is not a second model.
    if (await tx.savedModel.count({ where: { learnerId, name, source } })) return;
    if ((await tx.savedModel.count({ where: { learnerId } })) >= MOST_SAVED) {
      const advice = 'Delete one, or download this one as a file.';
      throw new FlexureError('too-large', `Your list holds ${MOST_SAVED} models. ${advice}`);
    }
    await tx.savedModel.create({ data: { learnerId, name, source } });
  });
  return learnerId;
}

export async function savedSource(
  db: Database,
  learnerId: number | undefined,
  id: unknown,
): Promise<string> {
  const model = await db.savedModel.findFirst({ where: owned(learnerId, id) });
  if (!model) throw gone();
  return model.source;
}

export async function renameSaved(
  db: Database,
  learnerId: number | undefined,
  id: unknown,
  name: unknown,
): Promise<void> {
  const change = { where: owned(learnerId, id), data: { name: readName(name) } };
  if (!(await db.savedModel.updateMany(change)).count) throw gone();
}

export async function deleteSaved(
  db: Database,
  learnerId: number | undefined,
  id: unknown,
): Promise<void> {
  if (!(await db.savedModel.deleteMany({ where: owned(learnerId, id) })).count) throw gone();
}
