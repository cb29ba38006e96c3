import { hashPassword } from 'better-auth/crypto';
import { toWallClock } from '../../lib/server/calendar';
import { createAssignment } from '../../lib/server/classes/assignments';
import { classOf, createClass, joinClass } from '../../lib/server/classes/classes';
import { simulatedAccount } from '../../lib/server/hosting/demo';

export const PASSWORD = 'a few plain words';
export const DAY = 86_400_000;
const hash = await hashPassword(PASSWORD);
let made = 0;

export const account = (db, role, name = role) =>
  simulatedAccount(db, `${name} ${++made}`, role, hash);

/** Its reaction is P, and its wall's couple PL. */
export const BRACKET = `title: Bracket
given: {L: 2 m, P: 7 kN, E: 200 GPa, I: 90e6 mm^4}
vary: {P: {from: 11.01 kN, to: 19.99 kN, step: 0.02 kN}}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L, value: P}]
find:
  force: {quantity: reaction, at: 0}
  sag: {quantity: deflection, at: L}
`;

/** Times are in days from now. */
export function settings({ opensAt = -1, dueAt = 1, solutionsAt = 3, ...more } = {}) {
  const wall = (days) => (days === '' ? '' : toWallClock(Date.now() + days * DAY, 'Asia/Tokyo'));
  return {
    ...{ title: 'Week 1', mode: 'own', attempts: '3', hintPenalty: '10', latePenalty: '' },
    ...{ opensAt: wall(opensAt), dueAt: wall(dueAt), solutionsAt: wall(solutionsAt) },
    ...more,
  };
}

/** An instructor's class, with two students in it and one published exercise. */
export async function school(db, source = BRACKET) {
  const instructor = await account(db, 'instructor');
  const [student, classmate] = [await account(db, 'student'), await account(db, 'student')];
  const whole = await classOf(
    db,
    instructor,
    await createClass(db, instructor, 'Statics', 'Asia/Tokyo'),
  );
  for (const one of [student, classmate]) await joinClass(db, one, whole.code);
  const text = { title: 'Bracket', source };
  const exercise = await db.exercise.create({
    data: { ...text, ownerId: instructor.id, versions: { create: { ...text, number: 1 } } },
    include: { versions: true },
  });
  const version = `version:${exercise.versions[0].id}`;
  const seat = await db.seat.findFirst({ where: { userId: student.id } });
  const assign = (changes, problems = [version]) =>
    createAssignment(db, instructor, whole.id, settings(changes), problems);
  return { instructor, student, classmate, whole, exercise, version, seat, assign };
}
