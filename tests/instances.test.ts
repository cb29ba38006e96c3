// Two real servers on one PostgreSQL database, called as a browser calls them.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openDatabase } from '../lib/server/database';
import { call, signIn as signInAs } from './support/actions.js';
import { flexure, serve } from './support/commands';
import { POSTGRES, scratchSite } from './support/database';
import { PASSWORD, school } from './support/school';

const get = ({ url }, path, cookie) =>
  fetch(url + path, { headers: { cookie }, redirect: 'manual' });
const signIn = (server, { email }, password = PASSWORD) => signInAs(server, email, password);

describe.runIf(POSTGRES)('two instances', () => {
  let site, db, made;
  const servers = [];
  beforeAll(async () => {
    site = await scratchSite();
    await Promise.all([1, 2].map(async () => servers.push(await serve(site))));
    db = openDatabase(site.url);
    made = await school(db);
  });
  afterAll(async () => {
    await Promise.all([...servers.map(({ stop }) => stop()), db?.$disconnect()]);
    await site.remove();
  });
  const onBoth = (count, work) =>
    Promise.all(Array.from({ length: count }, (_, k) => work(servers[k % 2], k)));

  it('know someone who signed in on the other, and forget them when they sign out', async () => {
    const cookie = await signIn(servers[0], made.classmate);
    expect(await (await get(servers[1], '/account', cookie)).text()).toContain(
      made.classmate.email,
    );
    await (await call(servers[1], '/account', 'leave', [], cookie)).text();
    expect(await (await get(servers[0], '/account', cookie)).text()).not.toContain(
      made.classmate.email,
    );
  });

  it('give the marks to the instructor alone', async () => {
    const path = `/classes/${made.whole.id}/marks.csv`;
    const statuses = async (cookie) =>
      (await onBoth(2, (server) => get(server, path, cookie))).map(({ ok }) => ok);
    expect(await statuses(await signIn(servers[0], made.instructor))).toEqual([true, true]);
    expect(await statuses(await signIn(servers[1], made.student))).toEqual([false, false]);
    expect(await statuses('')).toEqual([false, false]);
  });

  it('allow three attempts between them, of many sent at once', async () => {
    const [id, cookie] = [
      await made.assign({ attempts: '3' }),
      await signIn(servers[0], made.student),
    ];
    const replies = await onBoth(16, async (server, k) => {
      const args = [id, 1, 'force', `${k + 101} kN`];
      return (await call(server, `/assignments/${id}/1`, 'answerSet', args, cookie)).text();
    });
    const saying = (words) => replies.filter((reply) => reply.includes(words)).length;
    expect([saying('"verdict":"incorrect"'), saying('used all your attempts')]).toEqual([3, 13]);
    expect([await db.attempt.count(), await db.work.findMany()]).toMatchObject([
      3,
      [{ position: 3 }],
    ]);
  });

  it('allow ten wrong passwords between them', async () => {
    const refusals = await onBoth(14, (server, k) =>
      signIn(server, made.classmate, `a wrong guess ${k}`),
    );
    expect(refusals.filter((text) => text.includes('too many'))).toHaveLength(4);
  });

  it('make a third end, if it wants a port of theirs', async () => {
    const third = await flexure(site, 'serve', '--port', new URL(servers[0].url).port);
    expect([third.status, third.stderr]).toEqual([1, expect.stringContaining('is in use')]);
  });

  it('can be backed up, and are not restored over until both have gone', async () => {
    const file = (await flexure(site, 'backup')).stdout.trim();
    const cookie = await signIn(servers[0], made.student);
    await servers[0].stop('SIGKILL');
    expect((await get(servers[1], '/account', cookie)).status).toBe(200);
    expect((await flexure(site, 'restore', file)).stderr).toContain('is in use');
    await servers[1].stop('SIGKILL');
    expect(await flexure(site, 'restore', file)).toMatchObject({ status: 0 });
    const printed = JSON.stringify(servers.map((server) => server.printed));
    expect(printed).not.toMatch(/postgresql:|level\\":\\"error/);
  });
});
