'use server';

import type { Outcome } from '@/components/forms/action-form';
import type { RosterPreview } from '@/components/roster-import';
import { FlexureError } from '@/lib/errors';
import { found, refusal } from '@/lib/server/accounts/actor';
import { describeFault } from '@/lib/server/authoring';
import { createAssignment } from '@/lib/server/classes/assignments';
import {
  createClass,
  importRoster,
  joinClass,
  matchSeat,
  placeOf,
  seatOf,
  setJoining,
} from '@/lib/server/classes/classes';
import { readRoster } from '@/lib/server/classes/roster-file';
import { database } from '@/lib/server/database';
import { settingsOf } from '../assignments/settings';
import { idOf, outcomeOf, textOf } from '../outcome';
import { currentUser } from '../visitor';
import { ownClass } from './own-class';

export async function newClass(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const id = await createClass(
      database(),
      await currentUser(),
      textOf(form, 'name'),
      textOf(form, 'timeZone'),
    );
    return { goTo: `/classes/${id}` };
  });
}

export async function join(form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    await joinClass(database(), found(await currentUser()), textOf(form, 'code'));
    return { goTo: '/classes' };
  });
}

export async function allowJoining(id: number, isOpen: boolean): Promise<Outcome> {
  await setJoining(database(), await ownClass(id), isOpen);
  return {};
}

export async function removeClass(id: number, form: FormData): Promise<Outcome> {
  const whole = await ownClass(id);
  return outcomeOf(async () => {
    if (textOf(form, 'name').trim() !== whole.name)
      throw refusal('Type the name of the class exactly, to delete it.');
    await database().class.delete({ where: { id: whole.id } });
    return { goTo: '/classes' };
  });
}

/** Reads a roster, and imports it only when asked to. */
export async function takeRoster(
  id: number,
  bytes: Uint8Array,
  isConfirmed: boolean,
): Promise<RosterPreview> {
  const whole = await ownClass(id);
  try {
    const { students, unusable } = readRoster(bytes);
    const seats = await database().seat.findMany({ where: { classId: whole.id } });
    if (isConfirmed) await importRoster(database(), whole, students);
    return {
      unusable,
      students: students.map((student) => ({ ...student, isNew: !placeOf(student, seats) })),
    };
  } catch (error) {
    if (error instanceof FlexureError)
      return { fault: describeFault(error), students: [], unusable: [] };
    throw error;
  }
}

export async function matchStudent(joined: number, form: FormData): Promise<Outcome> {
  return outcomeOf(async () =>
    matchSeat(database(), await currentUser(), idOf(joined), idOf(textOf(form, 'seat'))),
  );
}

export async function removeStudent(id: number, form: FormData): Promise<Outcome> {
  const whole = await ownClass(id);
  return outcomeOf(async () => {
    const seat = await seatOf(database(), await currentUser(), idOf(textOf(form, 'seat')));
    await database().seat.deleteMany({ where: { id: seat.id, classId: whole.id } });
    return { done: `${seat.name} is removed.` };
  });
}

export async function assign(id: number, form: FormData): Promise<Outcome> {
  return outcomeOf(async () => {
    const choices = form.getAll('problem').map(String);
    const made = await createAssignment(
      database(),
      await currentUser(),
      idOf(id),
      settingsOf(form),
      choices,
    );
    return { goTo: `/assignments/${made}` };
  });
}
