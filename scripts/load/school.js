// Fills a scratch data folder with a simulated class, and works out what each student will type.
import { hashPassword, makeSignature } from 'better-auth/crypto';
import { approximate } from '../../lib/algebra/numeric';
import { Random } from '../../lib/algebra/random';
import { authFor, SESSION_COOKIE } from '../../lib/server/accounts/auth';
import { toWallClock } from '../../lib/server/calendar';
import { createAssignment } from '../../lib/server/classes/assignments';
import { createClass } from '../../lib/server/classes/classes';
import { storedSummary } from '../../lib/server/classes/homework';
import { variantFor } from '../../lib/server/classes/variants';
import { simulatedAccount } from '../../lib/server/hosting/demo';
import { prepareSite, withSite } from '../../lib/server/hosting/site';
import { tasksOf } from '../../lib/tutor/guide/tasks';
import { COURSE_SKILLS } from '../../lib/tutor/revision/skills';
import { simulatedLine } from '../../lib/tutor/simulated';

const DAY = 86_400_000;
/** Of the guided lines. */
const [HINTED, MISTAKEN] = [0.2, 0.2];
/** Of the values, those typed as a number; and of the students, those who name the constants their own way. */
const [NUMERIC, RENAMING] = [0.5, 0.2];

/** So many values that no two students are likely to share a variant. */
const exercise = (supports, loads) =>
  JSON.stringify({
    title: 'Simulated exercise',
    method: 'macaulay',
    given: { L: '6 m', a: '2 m', P: '20 kN', w: '4 kN/m', E: '200 GPa', I: '400e6 mm^4' },
    vary: {
      L: { from: '4 m', to: '7 m', step: '0.05 m' },
      a: { from: '1 m', to: '1.9 m', step: '0.05 m' },
      P: { from: '10 kN', to: '30 kN', step: '0.1 kN' },
    },
    beam: { length: 'L', supports, loads },
    find: { sag: { quantity: 'deflection', at: 'a' } },
  });
const LOADS = [
  { type: 'point', at: 'a', value: 'P' },
  { type: 'distributed', value: 'w' },
];
const SOURCES = [
  exercise(
    [
      { type: 'pin', at: 0 },
      { type: 'roller', at: 'L' },
    ],
    LOADS,
  ),
  exercise([{ type: 'fixed', at: 0 }], LOADS),
];

async function cookieFor(db, { id }) {
  const { token } = await (await authFor(db).$context).internalAdapter.createSession(id);
  const signed = `${token}.${await makeSignature(token, process.env.FLEXURE_SECRET)}`;
  return `${SESSION_COOKIE}=${encodeURIComponent(signed)}`;
}

async function makeClass(db, count, assignments) {
  const hash = await hashPassword(`${Math.random()}`);
  const instructor = await simulatedAccount(db, 'Simulated instructor', 'administrator', hash);
  const classId = await createClass(db, instructor, 'Simulated class', 'UTC');
  const choices = [];
  for (const source of SOURCES) {
    const text = { title: 'Simulated exercise', source };
    const data = { ...text, ownerId: instructor.id, versions: { create: { ...text, number: 1 } } };
    const { versions } = await db.exercise.create({ data, include: { versions: true } });
    choices.push(`version:${versions[0].id}`);
  }
  const [opensAt, dueAt] = [-1, 7].map((days) => toWallClock(Date.now() + days * DAY, 'UTC'));
  const settings = {
    opensAt,
    dueAt,
    solutionsAt: '',
    attempts: '',
    hintPenalty: '10',
    latePenalty: '',
  };
  for (let k = 1; k <= assignments; k++)
    await createAssignment(
      db,
      instructor,
      classId,
      { ...settings, title: `Week ${k}`, mode: 'guided' },
      choices,
    );
  const students = [];
  for (let k = 0; k < count; k++) {
    const {
      id: userId,
      name,
      email,
      learnerId,
    } = await simulatedAccount(db, `Simulated student ${k}`, 'student', hash);
    const seat = await db.seat.create({ data: { classId, userId, name, email, isListed: true } });
    students.push({ learnerId, seatId: seat.id, cookie: await cookieFor(db, { id: userId }) });
  }
  const problems = await db.setProblem.findMany({ orderBy: { id: 'asc' } });
  return { classId, problems, students, instructor: await cookieFor(db, instructor) };
}

function numberFor({ problem }, { ask, answer, sheet }) {
  if (ask?.kind !== 'value' || answer) return undefined;
  return `${+approximate(sheet.unknowns.value(ask.value), problem.order.typical()).toPrecision(4)}`;
}

/** Each problem is opened, and then worked to its end, with some hints and some wrong lines. */
function actsOf(problems, seatId, count) {
  const random = new Random(seatId);
  const [acts, letter] = [[], random.next() < RENAMING ? 'K' : 'C'];
  for (const problem of problems) {
    if (acts.length >= count) break;
    const where = { id: problem.assignmentId, number: problem.position + 1 };
    const solution = variantFor(problem, seatId).solution();
    acts.push({ ...where, kind: 'open' });
    for (const task of tasksOf(solution)) {
      const [formula, wrong] = [false, true].map((isWrong) =>
        simulatedLine(solution, task, isWrong).replace(/C(?=[₁₂])/g, letter),
      );
      const right = (random.next() < NUMERIC && numberFor(solution, task)) || formula;
      if (random.next() < HINTED) acts.push({ ...where, kind: 'hint' });
      if (wrong !== formula && random.next() < MISTAKEN)
        acts.push({ ...where, kind: 'answer', text: wrong, isWrong: true });
      acts.push({ ...where, kind: 'answer', text: right });
    }
  }
  return acts;
}

export async function prepareClass(site, count, actsEach) {
  await prepareSite(site);
  return withSite(site, async (db) => {
    const { problems, students } = await makeClass(db, count, Math.ceil(actsEach / 28));
    return students.map(({ cookie, seatId }) => ({
      cookie,
      acts: actsOf(problems, seatId, actsEach),
    }));
  });
}

/** A term's record for 500 students and 12 assignments. Returns how to add attempts to it, evenly over the students. */
export async function prepareTerm(site, slugs) {
  await prepareSite(site);
  const made = await withSite(site, async (db) => {
    const term = await makeClass(db, 500, 12);
    const summaryAt = (time) =>
      storedSummary({ credits: Array.from({ length: 15 }, (_, k) => [time - k, 1 / 16]) });
    const now = new Date();
    const memory = {
      chance: 0.7,
      tries: 9,
      stability: 5,
      difficulty: 5,
      hasLapsed: false,
      triedAt: now,
      reviewedAt: now,
      dueAt: now,
    };
    for (const { learnerId } of term.students) {
      const work = { learnerId, seed: '', method: 'macaulay', convention: 'hibbeler' };
      // A tenth of the students work late.
      Object.assign(work, summaryAt(Date.now() + (learnerId % 10 ? 0 : 9 * DAY)));
      await db.work.createMany({
        data: term.problems.map(({ id }) => ({ ...work, problemId: id })),
      });
      await db.skillState.createMany({
        data: COURSE_SKILLS.map(({ id }) => ({ ...memory, learnerId, skill: id })),
      });
    }
    return term;
  });
  const addAttempts = (count) =>
    withSite(
      site,
      (db) =>
        // Interleaved, as a real term's are, so that one student's rows do not lie together.
        db.$executeRaw`WITH RECURSIVE n(k) AS (SELECT 0 UNION ALL SELECT k + 1 FROM n WHERE k + 1 < ${count})
        INSERT INTO Attempt (learnerId, problem, question, step, skill, answer, convention, isCorrect, diagnosis, hadSeen)
        SELECT CAST(${made.students[0].learnerId} AS INTEGER) + k % 500, json_extract(${JSON.stringify(slugs)}, '$[' || CAST(k / 500 % ${slugs.length} AS INTEGER) || ']'),
          'q' || (k / 500 % 3), 'moment', 'integration', '-5.19 mm', 'hibbeler', k % 7 < 4, CASE WHEN k % 7 > 4 THEN 'sign' END, 0 FROM n`,
    );
  return { ...made, addAttempts };
}
