import { randomBytes } from 'node:crypto';
import { isAPIError } from 'better-auth/api';
import { parseSetCookieHeader } from 'better-auth/cookies';
import { hashPassword, verifyPassword } from 'better-auth/crypto';
import { LRUCache } from 'lru-cache';
import { type Database, isDuplicate, sqlOf } from '../database';
import { type Actor, checkedLine, refusal } from './actor';
import { authFor, PASSWORD_LENGTH, SESSION_COOKIE } from './auth';
import { mergeLearners } from './merge';
import { type Limits, throttled } from './throttle';

export interface Visit {
  /** Where the request came from. A whole lecture hall may share it. */
  readonly address: string;
  /** The guest whose progress goes with them into the account. */
  readonly guestId?: number;
}

export interface Credentials {
  readonly email: string;
  readonly password: string;
}

export interface SignedIn {
  readonly userId: string;
  /** For the session's cookie. */
  readonly cookie: string;
}

export const plainEmail = (email: string): string => email.trim().toLowerCase();
const headersOf = (cookie: string): Headers =>
  new Headers({ cookie: `${SESSION_COOKIE}=${encodeURIComponent(cookie)}` });

/** Counted afresh once the password changes, so that a reset also ends a lock-out. */
async function limitsOn(db: Database, email: string, address: string): Promise<Limits> {
  const account = await db.account.findFirst({ where: { user: { email } } });
  const name = `${email} ${account?.password}`;
  return [
    [`password ${name} from ${address}`, 10],
    [`password ${name}`, 30],
    [`passwords from ${address}`, 2000],
  ];
}

export function checkedPassword(password: string): string {
  const { least, most } = PASSWORD_LENGTH;
  if (password.length >= least && password.length <= most) return password;
  throw refusal(`A password needs from ${least} to ${most} characters. A few words will do.`);
}

async function learnerOf(db: Database, userId: string): Promise<number> {
  // No browser has this token, so an account's work is reached only by signing in.
  const create = { userId, tokenHash: randomBytes(32).toString('hex') };
  return (await db.learner.upsert({ where: { userId }, create, update: { userId } })).id;
}

async function admit(
  db: Database,
  { headers, response }: { headers: Headers; response: { user: { id: string } } },
  { guestId }: Visit,
): Promise<SignedIn> {
  const userId = response.user.id;
  const learnerId = await learnerOf(db, userId);
  if (guestId !== undefined) await mergeLearners(db, guestId, learnerId);
  const { value } = parseSetCookieHeader(headers.get('set-cookie') ?? '').get(SESSION_COOKIE)!;
  return { userId, cookie: decodeURIComponent(value) };
}

export async function signUp(
  db: Database,
  typed: Credentials & { readonly name: string },
  visit: Visit,
): Promise<SignedIn> {
  const body = {
    name: checkedLine(typed.name, 'The name'),
    email: plainEmail(checkedLine(typed.email, 'The email address')),
    password: checkedPassword(typed.password),
  };
  try {
    return await admit(db, await authFor(db).api.signUpEmail({ body, returnHeaders: true }), visit);
  } catch (error) {
    if (!isAPIError(error) && !isDuplicate(error)) throw error;
    if (await db.user.findUnique({ where: { email: body.email } }))
      throw refusal(
        'That address has an account. Sign in, or ask an administrator for a reset link.',
      );
    if (isAPIError(error) && error.statusCode === 400)
      throw refusal('That is not an email address. Write it as name@example.edu.');
    throw error;
  }
}

export async function signIn(
  db: Database,
  { password, ...typed }: Credentials,
  visit: Visit,
): Promise<SignedIn> {
  const email = plainEmail(typed.email);
  const session = await throttled(db, await limitsOn(db, email, visit.address), async () => {
    try {
      return await authFor(db).api.signInEmail({ body: { email, password }, returnHeaders: true });
    } catch (error) {
      if (!isAPIError(error) || error.statusCode >= 500) throw error;
      throw refusal('The address or the password is wrong.');
    }
  });
  return admit(db, session, visit);
}

export async function signOut(db: Database, cookie: string): Promise<void> {
  await authFor(db).api.signOut({ headers: headersOf(cookie) });
}

/** What better-auth has said of a cookie. Whether the session still stands, and the role, are asked each time. */
const verified = new LRUCache<string, { id: string; token: string; learnerId: number }>({
  max: 20_000,
});

export async function actorOf(
  db: Database,
  cookie: string | undefined,
): Promise<Actor | undefined> {
  if (!cookie) return undefined;
  if (!verified.has(cookie)) {
    const found = await authFor(db).api.getSession({ headers: headersOf(cookie) });
    if (!found) return undefined;
    const { id } = found.user;
    const learner = await db.learner.findUnique({ where: { userId: id } });
    verified.set(cookie, {
      id,
      token: found.session.token,
      learnerId: learner?.id ?? (await learnerOf(db, id)),
    });
  }
  const { id, token, learnerId } = verified.get(cookie)!;
  const [row] = await (
    await sqlOf(db)
  ).rows<Actor & { expiresAt: Date }>(
    `SELECT u.name, u.email, u.role, s."expiresAt"
    FROM @"Session" s JOIN @"User" u ON u.id = s."userId" WHERE s.token = $1`,
    token,
  );
  if (!row || +row.expiresAt <= Date.now()) return undefined;
  return { id, learnerId, name: row.name, email: row.email, role: row.role };
}

/** For what someone at an unattended screen should not be able to do. */
export async function confirmPassword(
  db: Database,
  actor: Actor,
  password: string,
  address: string,
): Promise<void> {
  await throttled(db, await limitsOn(db, actor.email, address), async () => {
    const { password: hash } = await db.account.findFirstOrThrow({ where: { userId: actor.id } });
    if (!hash || !(await verifyPassword({ hash, password })))
      throw refusal('That is not your password.');
  });
}

/** Ends every session of the account, too. */
export async function setPassword(db: Database, userId: string, password: string): Promise<void> {
  const hash = await hashPassword(checkedPassword(password));
  await db.$transaction([
    db.account.updateMany({ where: { userId }, data: { password: hash } }),
    db.session.deleteMany({ where: { userId } }),
  ]);
}
