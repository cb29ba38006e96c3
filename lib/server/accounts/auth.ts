import { prismaAdapter } from 'better-auth/adapters/prisma';
import { type Auth, type BetterAuthOptions } from 'better-auth';
import { betterAuth } from 'better-auth/minimal';
import { type Database, providerOf } from '../database';

export const SESSION_COOKIE = 'flexure.session_token';
export const SESSION_SECONDS = 30 * 24 * 60 * 60;
export const PASSWORD_LENGTH = { least: 10, most: 128 } as const;

const made = new WeakMap<Database, Auth>();

/** better-auth is called only from our own actions, which limit guessing. None of its routes is served. */
export function authFor(db: Database): Auth {
  const known = made.get(db);
  if (known) return known;
  const secret = process.env.FLEXURE_SECRET;
  if (!secret) throw new Error('There is no signing secret. Start the app with “flexure serve”.');
  const auth = betterAuth<BetterAuthOptions>({
    secret,
    // Required, though only routes and mail would use it.
    baseURL: 'http://localhost',
    database: prismaAdapter(db, { provider: providerOf(db), transaction: true }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    // We set the cookie ourselves, and mark it secure for each request that came by TLS.
    advanced: { cookiePrefix: 'flexure', useSecureCookies: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
  made.set(db, auth);
  return auth;
}
