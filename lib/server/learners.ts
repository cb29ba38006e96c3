import { createHash, randomBytes } from 'node:crypto';
import type { Database } from './database';

export const GUEST_COOKIE = 'flexure_guest';
export const CONVENTION_COOKIE = 'flexure_convention';

export const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

export async function findLearner(
  db: Database,
  token: string | undefined,
): Promise<number | undefined> {
  const learner = token
    ? await db.learner.findUnique({ where: { tokenHash: hashOf(token) } })
    : null;
  return learner?.id;
}

/** The token is the guest's only key. It goes to the browser, and is never stored. */
export async function createGuest(db: Database): Promise<{ id: number; token: string }> {
  const token = randomBytes(32).toString('base64url');
  const { id } = await db.learner.create({ data: { tokenHash: hashOf(token) } });
  return { id, token };
}
