import { describe, expect, it, vi } from 'vitest';
import { addressOf, refusalOf } from '../lib/server/hosting/guards';
import { logError, loggedPath } from '../lib/server/hosting/log';
import { Rate, usualRates } from '../lib/server/hosting/rates';

const WRITE = { method: 'POST', headers: { host: 'flexure.test', origin: 'https://flexure.test' } };
const visitor = (token, isKnown = false) => ({
  address: 'hall',
  token,
  isKnown: async () => isKnown,
});

describe('a rate', () => {
  it('allows a burst, and then its steady flow', () => {
    const rate = new Rate(3, 0.5);
    expect([0, 0, 0, 0, 1000, 2000, 2000].map((now) => rate.take('a', now))).toEqual([
      0, 0, 0, 2, 1, 0, 2,
    ]);
    expect(rate.take('b', 2000)).toBe(0);
  });

  it('lets a lecture hall in, and then refuses new guests from it but not known ones', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const rates = usualRates();
    let admitted = 0;
    while (!(await refusalOf(WRITE, visitor(), rates)))
      admitted += rates.newcomers.take('hall') + 1;
    expect(admitted).toBe(1500);
    expect(await refusalOf(WRITE, visitor('made up'), rates)).toMatchObject({
      status: 429,
      retryAfter: 2,
    });
    expect(await refusalOf(WRITE, visitor('real', true), rates)).toBeUndefined();
    expect(await refusalOf({ ...WRITE, method: 'GET' }, visitor(), rates)).toBeUndefined();
    vi.useRealTimers();
  });

  it('believes a forwarded address only behind a proxy, and only the proxy’s part of it', () => {
    const request = {
      headers: { 'x-forwarded-for': 'claimed, seen' },
      socket: { remoteAddress: 'socket' },
    };
    expect([false, true].map((isProxied) => addressOf(request, isProxied))).toEqual([
      'socket',
      'seen',
    ]);
  });
});

describe('the log', () => {
  it('has no link, code, search or model in a path', () =>
    expect(
      ['/welcome/abc', '/join/ABCD-EFGH', '/solve?m=abc', '/problems/own~abc/guided'].map(
        loggedPath,
      ),
    ).toEqual(['/welcome/…', '/join/…', '/solve', '/problems/own~…/guided']));

  it('has where an error was thrown, and nothing that it quotes', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    logError(Object.assign(new TypeError('answer: "5.19 mm"\n  at the tip'), { code: 'P2000' }));
    const [[line]] = write.mock.calls;
    write.mockRestore();
    expect(JSON.parse(line)).toMatchObject({
      level: 'error',
      name: 'TypeError',
      code: 'P2000',
      at: expect.arrayContaining([expect.stringContaining('guards.test')]),
    });
    expect(line).not.toMatch(/5\.19|the tip/);
  });
});
