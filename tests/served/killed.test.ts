// The real server, killed again and again while it writes.
import { afterAll, expect, it } from 'vitest';
import { Random } from '../../lib/algebra/random';
import { openDatabase } from '../../lib/server/database';
import { call, signIn, takeTurn } from '../support/actions.js';
import { serve } from '../support/commands';
import { scratchSite } from '../support/database';
import { PASSWORD, school } from '../support/school';

const site = await scratchSite();
let server = await serve(site);
const db = openDatabase(site.url);
afterAll(async () => {
  await Promise.all([server.stop(), db.$disconnect()]);
  await site.remove();
});

it('keeps every attempt and move that it acknowledged, and each once', async () => {
  const { student, classmate, assign } = await school(db);
  const [own, guided] = [
    await assign({ attempts: '' }),
    await assign({ mode: 'guided', attempts: '' }),
  ];
  const random = new Random('kills');
  const acknowledged = new Set();
  let [count, onAcknowledged] = [1000, () => {}];

  const attempt = async (cookie, text) => {
    const reply = await call(
      server,
      `/assignments/${own}/1`,
      'answerSet',
      [own, 1, 'force', text],
      cookie,
    );
    return reply.text();
  };
  const move = async (cookie, text) => {
    const { position } = JSON.parse(
      await takeTurn(server, guided, { request: { position: -1, kind: 'hint' } }, cookie),
    );
    return takeTurn(server, guided, { request: { position, kind: 'answer', text } }, cookie);
  };
  async function keepWriting(send, cookie, textOf) {
    for (;;) {
      const text = textOf(++count);
      const reply = await send(cookie, text).catch(() => undefined);
      if (!reply?.includes('"verdict"')) return;
      expect(reply).toContain('"verdict":"incorrect"');
      acknowledged.add(text);
      onAcknowledged();
    }
  }

  const cookies = [];
  for (const { email } of [student, classmate]) {
    cookies.push(await signIn(server, email, PASSWORD));
    const request = { position: 0, kind: 'answer', text: 'A vertical force at A; A couple at A' };
    await takeTurn(server, guided, { request }, cookies.at(-1));
  }
  for (let kills = 0; kills < 4; kills++) {
    const enough = acknowledged.size + 20 + Math.floor(30 * random.next());
    onAcknowledged = () => acknowledged.size === enough && server.stop('SIGKILL');
    await Promise.all(
      cookies.flatMap((cookie) => [
        keepWriting(attempt, cookie, (n) => `${n} kN`),
        keepWriting(move, cookie, (n) => `R_A = ${n}P`),
      ]),
    );
    expect(acknowledged.size).toBeGreaterThanOrEqual(enough);
    await server.stop('SIGKILL');
    server = await serve(site);
  }

  const moves = await db.move.findMany();
  const stored = [
    ...(await db.attempt.findMany()).map(({ answer }) => answer),
    ...moves.map(({ text }) => text),
  ];
  for (const text of acknowledged) expect(stored.filter((one) => one === text)).toEqual([text]);
  expect([...acknowledged].some((text) => text.endsWith('kN'))).toBe(true);
  // A move and the marks that it earns are stored together.
  for (const work of await db.work.findMany({ where: { problem: { assignmentId: guided } } }))
    expect(work.position).toBe(
      moves.filter(({ learnerId }) => learnerId === work.learnerId).length,
    );
});
