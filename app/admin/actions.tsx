'use server';

import type { Outcome } from '@/components/forms/action-form';
import { type Actor, requireRole } from '@/lib/server/accounts/actor';
import { deleteAccount, setRole } from '@/lib/server/accounts/own-data';
import {
  issueTicket,
  resetTicket,
  TICKET_DAYS,
  type TicketKind,
} from '@/lib/server/accounts/tickets';
import { counted } from '@/lib/derivation/prose';
import { database } from '@/lib/server/database';
import { outcomeOf, textOf } from '../outcome';
import { currentUser, siteAddress } from '../visitor';

const administrator = async (): Promise<Actor> => requireRole(await currentUser(), 'administrator');

async function shown(path: string, kind: TicketKind): Promise<Outcome> {
  const done = (
    <p>
      Send this link. It works once, within {counted(TICKET_DAYS[kind], 'day')}:{' '}
      <code>{(await siteAddress()) + path}</code>
    </p>
  );
  return { done };
}

export async function inviteInstructor(): Promise<Outcome> {
  return outcomeOf(async () => {
    await administrator();
    return shown(await issueTicket(database(), 'instructor'), 'instructor');
  });
}

export async function makeResetLink(email: string): Promise<Outcome> {
  return outcomeOf(async () => {
    await administrator();
    return shown(await resetTicket(database(), `${email}`), 'reset');
  });
}

export async function changeRole(id: string, form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    await setRole(database(), await currentUser(), `${id}`, textOf(form, 'role'));
    return { done: 'Saved.' };
  });
}

export async function removeAccount(id: string): Promise<Outcome> {
  return outcomeOf(async () => {
    await administrator();
    await deleteAccount(database(), `${id}`);
  });
}
