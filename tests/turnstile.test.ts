import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Turnstile } from '../lib/server/hosting/turnstile';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Two pages at a time, beside one marking thread. Work that has begun is listed by how to end it. */
function site() {
  const [turnstile, pages, checks] = [new Turnstile(2, 1), [], []];
  const into = (list) => () => new Promise((end) => list.push(end));
  return {
    checks,
    pages,
    ask: () => turnstile.through(into(pages)),
    check: () => turnstile.ahead(into(checks)),
    begunAfter: async (ms) => (await vi.advanceTimersByTimeAsync(ms), pages.length),
  };
}

describe('pages', () => {
  it('go two at a time, and a stalled one keeps nobody out for long', async () => {
    const { ask, pages, begunAfter } = site();
    Array.from({ length: 5 }, ask);
    expect(await begunAfter(10)).toBe(2);
    pages[0]();
    expect([await begunAfter(10), await begunAfter(300)]).toEqual([3, 5]);
  });

  it('give way while checks queue', async () => {
    const { ask, check, checks, begunAfter } = site();
    Array.from({ length: 3 }, check);
    ask();
    checks[0]();
    expect(await begunAfter(100)).toBe(0);
    checks[1]();
    expect(await begunAfter(10)).toBe(1);
  });

  it('give way for a second at most', async () => {
    const { ask, check, begunAfter } = site();
    Array.from({ length: 2 }, check);
    ask();
    expect([await begunAfter(990), await begunAfter(20)]).toEqual([0, 1]);
  });
});
