import { randomBytes } from 'node:crypto';
import { DAY } from '../../tutor/revision/mastery';
import type { Database } from '../database';
import type { Ticket, User } from '../generated/client';
import { hashOf } from '../learners';
import { checkedPassword, plainEmail, setPassword } from './accounts';
import { hasRole, refusal, type Role } from './actor';

export type TicketKind = Exclude<Role, 'student'> | 'reset';

export const TICKET_DAYS: Readonly<Record<TicketKind, number>> = {
  administrator: 1,
  instructor: 7,
  reset: 1,
};
const SPENT = 'This link has been used, or has expired. Ask for another.';

/** Returns the link's path. Only a hash of it is stored. */
export async function issueTicket(
  db: Database,
  kind: TicketKind,
  userId?: string,
): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  if (userId) await db.ticket.deleteMany({ where: { userId } });
  const expiresAt = new Date(Date.now() + TICKET_DAYS[kind] * DAY);
  await db.ticket.create({ data: { tokenHash: hashOf(token), kind, userId, expiresAt } });
  return `/welcome/${token}`;
}

/** A link for the first administrator, while there is none. */
export async function firstTicket(db: Database): Promise<string | undefined> {
  const administrator = await db.user.findFirst({ where: { role: 'administrator' } });
  return administrator ? undefined : issueTicket(db, 'administrator');
}

export async function resetTicket(db: Database, email: string): Promise<string> {
  const user = await db.user.findUnique({ where: { email: plainEmail(email) } });
  if (!user) throw refusal('No account has that address.');
  return issueTicket(db, 'reset', user.id);
}

export function ticketOf(
  db: Database,
  token: string,
): Promise<(Ticket & { user: User | null }) | null> {
  return db.ticket.findFirst({
    where: { tokenHash: hashOf(token), expiresAt: { gt: new Date() } },
    include: { user: true },
  });
}

/** Of two requests with one link, one finds it gone. */
async function spend(db: Pick<Database, 'ticket'>, ticket: Ticket | null): Promise<void> {
  const spent = ticket && (await db.ticket.deleteMany({ where: { tokenHash: ticket.tokenHash } }));
  if (!spent?.count) throw refusal(SPENT);
}

export async function acceptRole(db: Database, token: string, userId: string): Promise<void> {
  const ticket = await ticketOf(db, token);
  if (!ticket || ticket.kind === 'reset') throw refusal(SPENT);
  const role = ticket.kind as Role;
  await db.$transaction(async (tx) => {
    await spend(tx, ticket);
    // Each start printed one, and the rest must not outlive the first that is used.
    if (role === 'administrator') await tx.ticket.deleteMany({ where: { kind: role } });
    const user = await tx.user.findUniqueOrThrow({ where: { id: userId } });
    if (!hasRole(user, role)) await tx.user.update({ where: { id: userId }, data: { role } });
  });
}

/** Returns the account's address. */
export async function resetPassword(
  db: Database,
  token: string,
  password: string,
): Promise<string> {
  checkedPassword(password);
  const ticket = await ticketOf(db, token);
  if (!ticket?.user) throw refusal(SPENT);
  await spend(db, ticket);
  await setPassword(db, ticket.user.id, password);
  return ticket.user.email;
}
