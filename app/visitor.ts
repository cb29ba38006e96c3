import { cookies, headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { cache } from 'react';
import { type Convention, conventionNamed, CONVENTIONS } from '@/lib/problem/convention';
import { actorOf, type SignedIn, signOut, type Visit } from '@/lib/server/accounts/accounts';
import type { Actor } from '@/lib/server/accounts/actor';
import { SESSION_COOKIE, SESSION_SECONDS } from '@/lib/server/accounts/auth';
import { database } from '@/lib/server/database';
import { rates } from '@/lib/server/hosting/rates';
import { CONVENTION_COOKIE, createGuest, findLearner, GUEST_COOKIE } from '@/lib/server/learners';

/** The longest that browsers keep a cookie. */
const LIFETIME_SECONDS = 400 * 24 * 60 * 60;

async function remember(name: string, value: string, maxAge = LIFETIME_SECONDS): Promise<void> {
  const secure = (await headers()).get('x-forwarded-proto') === 'https';
  (await cookies()).set(name, value, { httpOnly: true, sameSite: 'lax', maxAge, secure });
}

const cookieNamed = async (name: string): Promise<string | undefined> =>
  (await cookies()).get(name)?.value;
const userWith = cache((cookie?: string) => actorOf(database(), cookie));

export async function currentUser(): Promise<Actor | undefined> {
  return userWith(await cookieNamed(SESSION_COOKIE));
}

/** For a page that needs an account. Signing in comes back to `here`. */
export async function userAt(here: string): Promise<Actor> {
  return (await currentUser()) ?? redirect(`/sign-in?${new URLSearchParams({ next: here })}`);
}

export async function currentLearner(): Promise<number | undefined> {
  return (
    (await currentUser())?.learnerId ?? findLearner(database(), await cookieNamed(GUEST_COOKIE))
  );
}

/** Our own server sets this, in place of any that a request brought. */
const currentAddress = async (): Promise<string> =>
  (await headers()).get('x-flexure-address') ?? '';

export async function countNewcomer(): Promise<void> {
  rates().newcomers.take(await currentAddress());
}

/** A guest is made only when there is something to keep. */
export async function ensureLearner(): Promise<number> {
  const known = await currentLearner();
  if (known !== undefined) return known;
  await countNewcomer();
  const { id, token } = await createGuest(database());
  await remember(GUEST_COOKIE, token);
  return id;
}

export async function currentVisit(): Promise<Visit> {
  return {
    address: await currentAddress(),
    guestId: await findLearner(database(), await cookieNamed(GUEST_COOKIE)),
  };
}

export async function beginSession({ cookie }: SignedIn): Promise<void> {
  await remember(SESSION_COOKIE, cookie, SESSION_SECONDS);
  (await cookies()).delete(GUEST_COOKIE);
}

export async function endSession(): Promise<void> {
  const cookie = await cookieNamed(SESSION_COOKIE);
  if (cookie) await signOut(database(), cookie);
  for (const name of [SESSION_COOKIE, GUEST_COOKIE]) (await cookies()).delete(name);
}

/** As the visitor's browser has it, for links that will be sent to someone else. */
export async function siteAddress(): Promise<string> {
  const all = await headers();
  const scheme = all.get('x-forwarded-proto') === 'https' ? 'https' : 'http';
  return `${scheme}://${all.get('x-forwarded-host') ?? all.get('host')}`;
}

export async function currentConvention(): Promise<Convention> {
  return conventionNamed(await cookieNamed(CONVENTION_COOKIE));
}

export async function rememberConvention(id: unknown): Promise<void> {
  const convention = CONVENTIONS.find((candidate) => candidate.id === id);
  if (convention) await remember(CONVENTION_COOKIE, convention.id);
}
