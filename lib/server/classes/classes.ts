import { randomInt } from 'node:crypto';
import { type Actor, checkedLine, found, managedBy, refusal, requireRole } from '../accounts/actor';
import { throttled } from '../accounts/throttle';
import { checkedZone } from '../calendar';
import { type Database, isDuplicate } from '../database';
import type { Class, Seat } from '../generated/client';
import type { Student } from './roster-file';

export type { Class, Seat };

/** No 0, O, 1, I or L, since a code is read from a board. */
const LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = { class: 8, seat: 12 };

const newCode = (length: number): string =>
  Array.from({ length }, () => LETTERS[randomInt(LETTERS.length)]).join('');
export const shownCode = (code: string): string => code.replace(/(.{4})(?=.)/g, '$1-');

export async function classOf(db: Database, actor: Actor | undefined, id: number): Promise<Class> {
  return found(await db.class.findFirst({ where: { id, ...managedBy(actor) } }));
}

export async function seatOf(db: Database, actor: Actor | undefined, id: number): Promise<Seat> {
  return found(await db.seat.findFirst({ where: { id, class: managedBy(actor) } }));
}

export async function createClass(
  db: Database,
  actor: Actor | undefined,
  name: string,
  timeZone: string,
): Promise<number> {
  const data = {
    ownerId: requireRole(actor, 'instructor').id,
    name: checkedLine(name, 'The name'),
    timeZone: checkedZone(timeZone),
    code: newCode(CODE_LENGTH.class),
  };
  return (await db.class.create({ data })).id;
}

/** Opening it again gives a new code. */
export async function setJoining(db: Database, { id }: Class, isOpen: boolean): Promise<void> {
  await db.class.update({
    where: { id },
    data: { code: isOpen ? newCode(CODE_LENGTH.class) : null },
  });
}

export interface Invitation {
  readonly class: Class;
  /** Where the code is one student's own. */
  readonly seat?: Seat;
}

export function invitationOf(db: Database, actor: Actor, typed: string): Promise<Invitation> {
  const code = typed.toUpperCase().replace(/^.*\/|[^A-Z\d]/g, '');
  return throttled(db, [[`codes by ${actor.id}`, 20]], async () => {
    const seat = await db.seat.findUnique({ where: { code }, include: { class: true } });
    const whole = seat?.class ?? (await db.class.findUnique({ where: { code } }));
    if (!whole)
      throw refusal('No class has that code, or it has been used. Check it with your instructor.');
    return { class: whole, seat: seat ?? undefined };
  });
}

/** Gives a roster's empty place to an account, with whatever it had in that class. */
async function fillSeat(db: Database, { id, classId }: Seat, userId: string): Promise<void> {
  await db.$transaction(async (tx) => {
    const old = await tx.seat.findFirst({
      where: { classId, userId },
      include: { extensions: true },
    });
    if (old?.isListed) throw refusal('That account has a place on this roster already.');
    if (old) {
      const assignmentId = { in: old.extensions.map((extension) => extension.assignmentId) };
      const moved = { where: { seatId: old.id }, data: { seatId: id } };
      await tx.extension.deleteMany({ where: { seatId: id, assignmentId } });
      await tx.extension.updateMany(moved);
      await tx.override.updateMany(moved);
      await tx.seat.delete({ where: { id: old.id } });
    }
    const { count } = await tx.seat.updateMany({
      where: { id, userId: null },
      data: { userId, code: null },
    });
    if (!count) throw refusal('That place has been taken. Tell your instructor.');
  });
}

/** An address is never checked, so the class's code gives a new place, and never one from the roster. */
export async function joinClass(db: Database, actor: Actor, typed: string): Promise<void> {
  const { class: whole, seat } = await invitationOf(db, actor, typed);
  if (whole.ownerId === actor.id)
    throw refusal('This is your own class. Give the code to your students.');
  if (seat) return fillSeat(db, seat, actor.id);
  const data = {
    classId: whole.id,
    userId: actor.id,
    name: actor.name,
    email: actor.email,
    isListed: false,
  };
  await db.seat.create({ data }).catch((error) => {
    if (!isDuplicate(error)) throw error;
  });
}

/** The instructor vouches that someone who joined by code is the student on the roster. */
export async function matchSeat(
  db: Database,
  actor: Actor | undefined,
  joinedId: number,
  listedId: number,
): Promise<void> {
  const [joined, listed] = [await seatOf(db, actor, joinedId), await seatOf(db, actor, listedId)];
  if (joined.classId !== listed.classId || !joined.userId)
    throw refusal('Choose a place in this class.');
  await fillSeat(db, listed, joined.userId);
}

/** A student who is listed already, by id or else by address, keeps their place and their link. */
export function placeOf(student: Student, seats: readonly Seat[]): Seat | undefined {
  const listed = seats.filter(({ isListed }) => isListed);
  return (
    listed.find(({ studentId }) => student.id && studentId === student.id) ??
    listed.find(
      ({ email, studentId }) =>
        student.email && email === student.email && !(studentId && student.id),
    )
  );
}

export async function importRoster(
  db: Database,
  { id: classId }: Class,
  students: readonly Student[],
): Promise<void> {
  await db.$transaction(
    async (tx) => {
      const seats = await tx.seat.findMany({ where: { classId } });
      const fresh = [];
      for (const student of students) {
        const seat = placeOf(student, seats);
        const data = {
          name: student.name,
          email: student.email || (seat?.email ?? ''),
          studentId: student.id || (seat?.studentId ?? ''),
        };
        if (!seat)
          fresh.push({ ...data, classId, isListed: true, code: newCode(CODE_LENGTH.seat) });
        else if (
          seat.name !== data.name ||
          seat.email !== data.email ||
          seat.studentId !== data.studentId
        )
          await tx.seat.update({ where: { id: seat.id }, data });
      }
      await tx.seat.createMany({ data: fresh });
    },
    { timeout: 30_000 },
  );
}
