'use server';

import type { Outcome } from '@/components/forms/action-form';
import { changeAssignment, extend, overrideMark } from '@/lib/server/classes/assignments';
import { database } from '@/lib/server/database';
import { idOf, outcomeOf, textOf } from '../outcome';
import { currentUser } from '../visitor';
import { ownAssignment } from './access';
import { settingsOf } from './settings';

export async function changeSettings(id: number, form: FormData): Promise<Outcome> {
  const set = await ownAssignment(id);
  return outcomeOf(async () => {
    await changeAssignment(database(), set, settingsOf(form));
    return { done: 'Saved.' };
  });
}

export async function removeAssignment(id: number): Promise<Outcome> {
  const set = await ownAssignment(id);
  await database().assignment.delete({ where: { id: set.id } });
  return { goTo: `/classes/${set.classId}` };
}

export async function grantExtension(id: number, seat: number, form: FormData): Promise<Outcome> {
  const set = await ownAssignment(id);
  return outcomeOf(async () => {
    await extend(database(), await currentUser(), set, idOf(seat), textOf(form, 'until'));
    return { done: 'Saved.' };
  });
}

export async function setMark(
  id: number,
  seat: number,
  problem: number,
  form: FormData,
): Promise<Outcome> {
  const set = await ownAssignment(id);
  const [mark, reason] = [textOf(form, 'mark'), textOf(form, 'reason')];
  return outcomeOf(async () =>
    overrideMark(database(), (await currentUser())!, set, {
      seat: idOf(seat),
      problem,
      mark,
      reason,
    }),
  );
}
