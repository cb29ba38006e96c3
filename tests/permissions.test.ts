import './support/next-mocks';
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { ownSlug, packModel } from '../lib/server/addresses';
import { catalogue } from '../lib/server/catalogue';
import { createClass } from '../lib/server/classes/classes';
import { handIn, startExam } from '../lib/server/exams';
import { scratchDatabase } from './support/database';
import { caseText } from './support/engine';
import { become, diversionOf, load, open, turn } from './support/requests';
import { ACTIONS, PAGES, TURN_ROUTE, TURNS, VISITORS } from './support/routes';
import { account, BRACKET, school } from './support/school';

const { db, close } = await scratchDatabase();
afterAll(close);
await account(db, 'administrator');

/** The outsider is a student of no class, and the colleague runs another class. */
async function world() {
  const made = await school(db);
  const { student, whole, exercise, assign } = made;
  const { learnerId } = student;
  const colleague = await account(db, 'instructor');
  const [own, guided, futureGuided, future] = [
    await assign(),
    await assign({ mode: 'guided' }),
    await assign({ mode: 'guided', opensAt: 0.5 }),
    await assign({ opensAt: 0.5 }),
  ];
  const { id: problem } = await db.setProblem.findFirst({ where: { assignmentId: own } });
  const choice = { units: [5], minutes: 15, convention: DEFAULT_CONVENTION, seed: '1' };
  const sit = () => startExam(db, learnerId, [catalogue().find('simple-uniform')], choice);
  const handedIn = await sit();
  await handIn(db, { id: handedIn, learnerId });
  const listed = { classId: whole.id, name: 'Listed', email: '', isListed: true };
  return {
    ...{ ...made, db, colleague, own, guided, futureGuided, future, problem, handedIn },
    outsider: await account(db, 'student'),
    administrator: await account(db, 'administrator'),
    otherClass: await createClass(db, colleague, 'Other', 'UTC'),
    exam: await sit(),
    listed: (await db.seat.create({ data: listed })).id,
    saved: (await db.savedModel.create({ data: { learnerId, name: 'Mine', source: BRACKET } })).id,
    draft: `draft~${exercise.id}~0`,
    setSlug: `set~${problem}`,
    packed: packModel(BRACKET),
    frame: ownSlug(caseText('frame-bent-cantilever')),
  };
}

const TABLES = [
  'user',
  'class',
  'seat',
  'assignment',
  'extension',
  'override',
  'exercise',
  'version',
  'work',
  'attempt',
  'move',
  'reading',
  'exam',
  'savedModel',
];
/** Only this world's rows are recent enough to be touched. */
const snapshot = () =>
  Promise.all(
    TABLES.map(async (table) => [
      await db[table].count(),
      await db[table].findMany({ take: -12, orderBy: ORDER[table] ?? { id: 'asc' } }),
    ]),
  );
const ORDER = {
  user: { createdAt: 'asc' },
  extension: { seatId: 'asc' },
  work: { learnerId: 'asc' },
  reading: { learnerId: 'asc' },
};

async function succeeds(call) {
  try {
    const result = await call();
    return !result?.fault?.length && !result?.refusal;
  } catch (error) {
    return !/^(404|\/sign-in)/.test(diversionOf(error));
  }
}

describe('the table of routes', () => {
  const files = readdirSync('app', { recursive: true }).filter((file) => /\.tsx?$/.test(file));

  it('has every page and route, and only one route writes', async () => {
    const routes = files.filter((file) => /(^|\/)(page|route)\.tsx?$/.test(file));
    expect([...new Set(PAGES.map(([file]) => file)), TURN_ROUTE].sort()).toEqual(routes.sort());
    for (const file of routes.filter((name) => name.includes('route.')))
      expect(Object.keys(await load(file))).toEqual([file === TURN_ROUTE ? 'POST' : 'GET']);
  });

  it('has every server action', async () => {
    const elsewhere = ['components', 'lib'].flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((file) => /\.tsx?$/.test(file))
        .map((file) => `../${folder}/${file}`),
    );
    const found = [];
    for (const file of [...files, ...elsewhere]) {
      const text = readFileSync(`app/${file}`, 'utf8');
      expect(text, `${file} has an inline action`).not.toMatch(/.['"]use server/);
      if (/^['"]use server/m.test(text))
        found.push(...Object.keys(await load(file)).map((name) => `${file} ${name}`));
    }
    expect([...new Set(ACTIONS.map(([file, name]) => `${file} ${name}`))].sort()).toEqual(
      found.sort(),
    );
  });
});

describe('a page', async () => {
  const w = await world();
  it.each(PAGES)('%s is for %j', async (file, allowed, argsOf) => {
    const admitted = [];
    for (const who of VISITORS) {
      await become(db, w[who]);
      const args = await argsOf(w);
      if (await succeeds(() => open(file, ...args).then(() => ({})))) admitted.push(who);
    }
    expect(admitted).toEqual(allowed);
  });
});

describe('a turn', () => {
  it.each(TURNS)('at the assignment %s, with %j, is for %j', async (name, sent, allowed) => {
    const [w, admitted] = [await world(), []];
    for (const who of VISITORS) {
      await become(db, w[who]);
      if (await succeeds(() => turn(w[name], sent).then(() => ({})))) admitted.push(who);
    }
    expect(admitted).toEqual(allowed);
  });
});

describe('an action', () => {
  let shared;
  it.each(ACTIONS)('%s %s is for %j', async (file, name, allowed, argsOf) => {
    const action = (await load(file))[name];
    async function tries(w, who) {
      await become(db, w[who]);
      const args = await argsOf(w);
      return succeeds(() => action(...args));
    }
    // These change nothing that another row relies on.
    const isHarmless =
      /^(problems|plan)|number/.test(file) ||
      /^(preview|open|saveTo|enter|leave|new|begin|import|invite|assign)/.test(name);
    let w = isHarmless ? (shared ??= await world()) : await world();
    const before = await snapshot();
    for (const who of VISITORS.filter((one) => !allowed.includes(one)))
      expect(await tries(w, who), who).toBe(false);
    expect(await snapshot()).toEqual(before);
    for (const [k, who] of allowed.entries()) {
      if (k && !isHarmless) w = await world();
      expect(await tries(w, who), who).toBe(true);
    }
  });
});
