import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { actorOf, signIn, signOut, signUp } from '../lib/server/accounts/accounts';
import { deleteAccount, exportLearner, setRole } from '../lib/server/accounts/own-data';
import { throttled } from '../lib/server/accounts/throttle';
import {
  acceptRole,
  firstTicket,
  issueTicket,
  resetPassword,
  resetTicket,
} from '../lib/server/accounts/tickets';
import { catalogue } from '../lib/server/catalogue';
import { makeMove, sittingOf } from '../lib/server/guided';
import { createGuest, findLearner } from '../lib/server/learners';
import { saveReading } from '../lib/server/progress';
import { submit } from '../lib/server/study';
import { scratchDatabase } from './support/database';
import { account, DAY, PASSWORD, school } from './support/school';

const { db, close } = await scratchDatabase();
afterAll(close);
afterEach(() => vi.useRealTimers());

const HALL = { address: 'hall' };
const tokenOf = (path) => path.split('/').at(-1);
const enter = (email, password = PASSWORD, visit = HALL) => signIn(db, { email, password }, visit);
const later = (ms) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms });

describe('the first administrator', () => {
  it('comes from a link that works once, and spoils the others', async () => {
    const [first, second] = [await firstTicket(db), await firstTicket(db)].map(tokenOf);
    const [a, b] = [await account(db, 'student'), await account(db, 'student')];
    const results = await Promise.allSettled([a, b].map(({ id }) => acceptRole(db, first, id)));
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    await expect(acceptRole(db, second, b.id)).rejects.toThrow(/has been used/);
    expect(await firstTicket(db)).toBeUndefined();
    const [only, another] = await db.user.findMany({ where: { role: 'administrator' } });
    expect(another).toBeUndefined();
    await expect(setRole(db, only, only.id, 'student')).rejects.toThrow(/only administrator/);
    await expect(deleteAccount(db, only.id)).rejects.toThrow(/only administrator/);
  });

  it('invites with a link that expires', async () => {
    const token = tokenOf(await issueTicket(db, 'instructor'));
    const { id } = await account(db, 'student');
    later(8 * DAY);
    await expect(acceptRole(db, token, id)).rejects.toThrow(/expired/);
  });
});

describe('an account', () => {
  it('is a student’s, under its address in any case, until it signs out', async () => {
    const typed = {
      name: ' A  Student ',
      email: 'A.Student@Example.invalid ',
      password: PASSWORD,
      role: 'administrator',
    };
    const { cookie } = await signUp(db, typed, HALL);
    expect(await actorOf(db, cookie)).toMatchObject({
      name: 'A Student',
      email: 'a.student@example.invalid',
      role: 'student',
    });
    await expect(signUp(db, typed, HALL)).rejects.toThrow(/has an account/);
    await expect(signUp(db, { ...typed, email: 'nobody' }, HALL)).rejects.toThrow(/not an email/);
    await expect(signUp(db, { ...typed, password: 'short' }, HALL)).rejects.toThrow(/from 10/);
    expect(await actorOf(db, `${cookie.split('.')[0]}.forged`)).toBeUndefined();
    later(31 * DAY);
    expect(await actorOf(db, cookie)).toBeUndefined();
    vi.useRealTimers();
    expect(await actorOf(db, cookie)).toBeDefined();
    await signOut(db, cookie);
    expect(await actorOf(db, cookie)).toBeUndefined();
  });

  it('takes in a guest’s work, beside its own', async () => {
    const entry = catalogue().find('simple-point-load-numbers');
    const exercise = { entry, solution: entry.solution() };
    async function study(id, text, hints) {
      await submit(db, async () => id, {
        entry,
        question: 'greatest',
        text,
        convention: DEFAULT_CONVENTION,
      });
      await saveReading(db, {
        learnerId: id,
        problem: entry.slug,
        method: 'energy',
        shown: 9 - hints,
        total: 20,
      });
      await db.savedModel.create({ data: { learnerId: id, name: text, source: '' } });
      for (let position = 0; position < hints; position++)
        await makeMove(db, { id, ensure: async () => id }, exercise, { position, kind: 'hint' });
    }
    const [user, guest] = [await account(db, 'student'), await createGuest(db)];
    await study(user.learnerId, '1 mm', 1);
    await study(guest.id, '-5.19 mm', 2);
    await enter(user.email, PASSWORD, { ...HALL, guestId: guest.id });
    const data = await exportLearner(db, user.learnerId);
    expect(data.attempts.map(({ answer }) => answer).sort()).toEqual(['-5.19 mm', '1 mm']);
    expect([data.saved.length, data.moves.length, data.readings[0].furthest]).toEqual([2, 4, 8]);
    expect((await sittingOf(db, user.learnerId, exercise)).guide.done).toHaveLength(1);
    expect(await findLearner(db, guest.token)).toBeUndefined();
    expect(JSON.stringify(data)).not.toMatch(/password|tokenHash/);

    await deleteAccount(db, user.id);
    const where = { learnerId: user.learnerId };
    for (const table of ['attempt', 'move', 'reading', 'skillState', 'savedModel'])
      expect(await db[table].count({ where }), table).toBe(0);
  });

  it('is not deleted from under a class', async () =>
    expect(deleteAccount(db, (await school(db)).instructor.id)).rejects.toThrow(/runs the class/));
});

describe('guessing', () => {
  it('is stopped at one account, in parallel too, until a reset or a wait', async () => {
    const [{ email }, neighbour] = [await account(db, 'student'), await account(db, 'student')];
    const { cookie } = await enter(email);
    const guesses = await Promise.allSettled(
      Array.from({ length: 14 }, (_, k) => enter(email, `guess number ${k}`)),
    );
    expect(guesses.filter(({ reason }) => /is wrong/.test(reason.message))).toHaveLength(10);
    await expect(enter(email)).rejects.toThrow(/too many/);
    await enter(neighbour.email);
    await enter(email, PASSWORD, { address: 'home' });

    const token = tokenOf(await resetTicket(db, email.toUpperCase()));
    await expect(resetPassword(db, token, 'short')).rejects.toThrow(/from 10/);
    await resetPassword(db, token, 'some other words');
    await expect(resetPassword(db, token, 'and some more words')).rejects.toThrow(/has been used/);
    expect(await actorOf(db, cookie)).toBeUndefined();
    await expect(enter(email)).rejects.toThrow(/is wrong/);
    await enter(email, 'some other words');
  });

  it('is forgotten after a quarter of an hour', async () => {
    const guess = () => throttled(db, [['door', 1]], () => Promise.reject(new Error('wrong')));
    await expect(guess()).rejects.toThrow('wrong');
    await expect(guess()).rejects.toThrow(/too many/);
    later(16 * 60_000);
    await expect(guess()).rejects.toThrow('wrong');
  });

  // Hashing is slow by design, so these go through the real sign-in with a cheap check of the password.
  it('does not stop 300 students behind one address, though each mistypes once', async () => {
    const { password } = await (await import('../lib/server/accounts/auth')).authFor(db).$context;
    const verify = vi
      .spyOn(password, 'verify')
      .mockImplementation(async (typed) => typed.password === PASSWORD);
    const students = [];
    for (let k = 0; k < 300; k++) students.push(await account(db, 'student'));
    const sessions = await Promise.all(
      students.map(({ email }) => enter(email, 'a slip of the hand').catch(() => enter(email))),
    );
    expect(new Set(sessions.map(({ userId }) => userId)).size).toBe(300);
    verify.mockRestore();
  });
});
