import { cookies, headers } from 'next/headers';
import { type Convention, CONVENTIONS, DEFAULT_CONVENTION } from '@/lib/problem/convention';
import { database } from '@/lib/server/database';
import { createGuest, findLearner } from '@/lib/server/learners';

const GUEST = 'flexure_guest';
const CONVENTION = 'flexure_convention';
/** The longest that browsers keep a cookie. */
const LIFETIME_SECONDS = 400 * 24 * 60 * 60;

async function remember(name: string, value: string): Promise<void> {
  const secure = (await headers()).get('x-forwarded-proto') === 'https';
  (await cookies()).set(name, value, {
    httpOnly: true,
    sameSite: 'lax',
    maxAge: LIFETIME_SECONDS,
    secure,
  });
}

export async function currentLearner(): Promise<number | undefined> {
  const token = (await cookies()).get(GUEST)?.value;
  return findLearner(database(), token);
}

/** A guest is made only when there is something to keep. */
export async function ensureLearner(): Promise<number> {
  const known = await currentLearner();
  if (known !== undefined) return known;
  const { id, token } = await createGuest(database());
  await remember(GUEST, token);
  return id;
}

export async function currentConvention(): Promise<Convention> {
  const id = (await cookies()).get(CONVENTION)?.value;
  return CONVENTIONS.find((convention) => convention.id === id) ?? DEFAULT_CONVENTION;
}

export async function rememberConvention(id: unknown): Promise<void> {
  const convention = CONVENTIONS.find((candidate) => candidate.id === id);
  if (convention) await remember(CONVENTION, convention.id);
}
