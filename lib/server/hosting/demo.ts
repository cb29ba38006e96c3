import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { hashPassword } from 'better-auth/crypto';
import { Random } from '../../algebra/random';
import { DEFAULT_CONVENTION } from '../../problem/convention';
import { DAY } from '../../tutor/revision/mastery';
import { simulatedAnswer, simulatedLine } from '../../tutor/simulated';
import { type Actor, refusal, type Role } from '../accounts/actor';
import { createDraft, publish, STARTER } from '../authoring';
import { toWallClock } from '../calendar';
import { createAssignment } from '../classes/assignments';
import { classOf, createClass, importRoster, joinClass } from '../classes/classes';
import { answerHomework, type Task, taskOf } from '../classes/homework';
import { playTurn } from '../classes/turn';
import { takeTurn } from '../classes/turns';
import type { Database } from '../database';
import type { Request, Sitting } from '../sitting';
import { prepareSite, type Site, withSite } from './site';

const STUDENTS = 18;
const ABSENT = 2;

/** They all share one hash, since hashing is slow by design. */
export async function simulatedAccount(
  db: Database,
  name: string,
  role: Role,
  passwordHash: string,
): Promise<Actor> {
  const id = randomBytes(16).toString('hex');
  const email = `${name.toLowerCase().replaceAll(' ', '.')}@example.invalid`;
  const { learner } = await db.user.create({
    data: {
      ...{ id, name, email, role },
      accounts: { create: { id, accountId: id, providerId: 'credential', password: passwordHash } },
      learner: { create: { tokenHash: id } },
    },
    include: { learner: true },
  });
  return { id, name, email, role, learnerId: learner!.id };
}

async function work(
  db: Database,
  student: Actor,
  find: () => Promise<Task>,
  isRight: () => boolean,
  random: Random,
): Promise<void> {
  const task = await find();
  if (task.set.mode === 'own') {
    for (const answer of task.solution.answers)
      for (let tries = 0, isDone = false; tries < 3 && !isDone; tries++) {
        const text = simulatedAnswer(task.solution, answer, isRight() ? undefined : random);
        isDone =
          (await answerHomework(db, await find(), answer.question.id, text)).verdict === 'correct';
      }
    return;
  }
  const asked = {
    id: task.set.id,
    number: task.problem.position + 1,
    way: { convention: task.solution.convention.id },
  };
  const move = (request?: Request): Promise<Sitting> =>
    takeTurn(db, student, { ...asked, request }, async (turn) => {
      const { entries, sitting } = playTurn(turn);
      return { entries, reply: sitting };
    });
  for (let sitting = await move(); sitting.guide.task;) {
    const { guide, position } = sitting;
    const text = simulatedLine(
      guide.course.solution,
      guide.task!,
      !isRight() && !guide.moves.length,
    );
    sitting = await move({ position, kind: 'answer', text });
    if (sitting.position === position) sitting = await move({ position, kind: 'hint' });
  }
}

async function fill(
  db: Database,
  password: string,
): Promise<Record<'instructor' | 'student', string>> {
  const [hash, random, now] = [await hashPassword(password), new Random('demo'), Date.now()];
  const instructor = await simulatedAccount(db, 'Simulated instructor', 'administrator', hash);
  const classId = await createClass(db, instructor, 'Simulated class', 'UTC');
  await publish(
    db,
    instructor,
    await createDraft(db, instructor, STARTER.replace(/^title: .*/, 'title: Simulated exercise')),
  );
  const version = `version:${(await db.version.findFirstOrThrow()).id}`;
  const [opensAt, dueAt, solutionsAt] = [-1, 7, 10].map((days) =>
    toWallClock(now + days * DAY, 'UTC'),
  );
  const settings = {
    opensAt,
    dueAt,
    solutionsAt,
    attempts: '3',
    hintPenalty: '10',
    latePenalty: '20',
  };
  const sets = [
    await createAssignment(
      db,
      instructor,
      classId,
      { ...settings, title: 'Simulated homework: answers', mode: 'own' },
      [version, 'cantilever-partial-uniform'],
    ),
    await createAssignment(
      db,
      instructor,
      classId,
      { ...settings, title: 'Simulated homework: guided', mode: 'guided' },
      [version],
    ),
  ];
  const students: Actor[] = [];
  for (let k = 1; k <= STUDENTS; k++)
    students.push(
      await simulatedAccount(db, `Simulated student ${`${k}`.padStart(2, '0')}`, 'student', hash),
    );
  const listed = students.map(({ name, email }, k) => ({ name, email, id: `00${100 + k}` }));
  await importRoster(db, await classOf(db, instructor, classId), listed);
  for (const [k, student] of students.slice(0, -ABSENT).entries()) {
    await joinClass(
      db,
      student,
      (await db.seat.findFirstOrThrow({ where: { email: student.email } })).code!,
    );
    const skill = 0.45 + random.next() / 2;
    // The first student's work is left for the visitor to do.
    for (const [id, number] of k
      ? [
          [sets[0], 1],
          [sets[0], 2],
          [sets[1], 1],
        ]
      : [])
      await work(
        db,
        student,
        () => taskOf(db, student, id, number, { convention: DEFAULT_CONVENTION }),
        () => random.next() < skill,
        random,
      );
  }
  return { instructor: instructor.email, student: students[0].email };
}

/** Only ever in an empty folder, and never on PostgreSQL, so that simulated students cannot mix with real ones. */
export async function makeDemo({
  root,
  data,
}: Site): Promise<Record<'instructor' | 'student' | 'password', string>> {
  const site = { root, data };
  if (existsSync(site.data) && readdirSync(site.data).length)
    throw refusal(`${site.data} is not empty. Name a new folder for the demo.`);
  const release = await prepareSite(site);
  const password = randomBytes(9).toString('hex');
  return { ...(await withSite(site, (db) => fill(db, password)).finally(release)), password };
}
