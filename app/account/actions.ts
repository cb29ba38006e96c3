'use server';

import type { Outcome } from '@/components/forms/action-form';
import {
  confirmPassword,
  type Credentials,
  setPassword,
  signIn,
  signUp,
} from '@/lib/server/accounts/accounts';
import { found } from '@/lib/server/accounts/actor';
import { deleteAccount } from '@/lib/server/accounts/own-data';
import { acceptRole, resetPassword } from '@/lib/server/accounts/tickets';
import { database } from '@/lib/server/database';
import { outcomeOf, textOf } from '../outcome';
import {
  beginSession,
  countNewcomer,
  currentLearner,
  currentUser,
  currentVisit,
  endSession,
} from '../visitor';

const credentialsOf = (form: FormData): Credentials => ({
  email: textOf(form, 'email'),
  password: textOf(form, 'password'),
});

/** Only a plain path of this site, so that a link cannot send someone elsewhere once they have signed in. */
function onward(form: FormData): Outcome {
  const next = textOf(form, 'next');
  return { goTo: /^(\/[\w~-]+)+$/.test(next) ? next : '/progress' };
}

export async function enter(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    await beginSession(await signIn(database(), credentialsOf(form), await currentVisit()));
    return onward(form);
  });
}

export async function register(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const typed = { ...credentialsOf(form), name: textOf(form, 'name') };
    await countNewcomer();
    await beginSession(await signUp(database(), typed, await currentVisit()));
    return onward(form);
  });
}

export async function leave(): Promise<Outcome> {
  await endSession();
  return { goTo: '/' };
}

export async function changePassword(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const [user, visit] = [found(await currentUser()), await currentVisit()];
    const password = textOf(form, 'new');
    await confirmPassword(database(), user, textOf(form, 'password'), visit.address);
    await setPassword(database(), user.id, password);
    await beginSession(await signIn(database(), { email: user.email, password }, visit));
    return { done: 'The password is changed, and other browsers are signed out.' };
  });
}

export async function eraseMe(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const user = await currentUser();
    if (user) {
      await confirmPassword(
        database(),
        user,
        textOf(form, 'password'),
        (await currentVisit()).address,
      );
      await deleteAccount(database(), user.id);
    } else await database().learner.deleteMany({ where: { id: (await currentLearner()) ?? -1 } });
    return leave();
  });
}

export async function acceptInvitation(token: string): Promise<Outcome> {
  return outcomeOf(async () => {
    await acceptRole(database(), `${token}`, found(await currentUser()).id);
    return { goTo: '/classes' };
  });
}

export async function choosePassword(token: string, form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const password = textOf(form, 'password');
    const email = await resetPassword(database(), `${token}`, password);
    await beginSession(await signIn(database(), { email, password }, await currentVisit()));
    return { goTo: '/progress' };
  });
}
