import { afterAll, expect, it } from 'vitest';
import { ownSlug } from '../../lib/server/addresses';
import { call } from '../support/actions.js';
import { serve } from '../support/commands';
import { scratchSite } from '../support/database';

const site = await scratchSite();
const server = await serve(site);
afterAll(async () => {
  await server.stop();
  await site.remove();
});

/** Supports at open positions, whose algebra grows steeply with their number. */
function beamOn(count, type) {
  const places = Array.from({ length: count }, (_, k) => `a${k}`);
  const supports = places.map((at, k) => ({ type, at, ...(type === 'spring' && { k: `k${k}` }) }));
  return {
    assume: [[...places, 'L'].join(' < ')],
    beam: { length: 'L', supports, loads: [{ type: 'distributed', value: 'w' }] },
    find: { force: { quantity: 'reaction', at: 'a0' } },
  };
}

/** How many ordinary pages are served, one after another, before `slow` is; up to nine. */
async function servedDuring(slow) {
  let [count, isDone] = [0, false];
  const finish = () => (isDone = true);
  for (slow.then(finish, finish); !isDone && count < 9; count++) {
    const page = await fetch(`${server.url}/problems/simple-uniform`);
    expect(await page.text()).toContain('Simply supported beam');
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return count;
}

it('a model that exhausts its budget holds no one else up, and is still told why', async () => {
  await servedDuring(call(server, '/solve', 'previewModel', [beamOn(2, 'spring')]));
  const reply = call(server, '/solve', 'previewModel', [beamOn(4, 'spring')]).then((one) =>
    one.text(),
  );
  // On the one thread, a page or two could slip in before it began, and no more.
  expect(await servedDuring(reply)).toBeGreaterThan(5);
  expect(await reply).toContain('grows too large');
});

it('a costly page comes whole, with this site’s guards on it', async () => {
  const path = `/problems/${ownSlug(JSON.stringify(beamOn(6, 'roller')))}`;
  for (let visits = 0; visits < 2; visits++) {
    const page = await fetch(server.url + path);
    const [, nonce] = /'nonce-(.*?)'/.exec(page.headers.get('content-security-policy'));
    const text = await page.text();
    expect([page.status, text.includes(`nonce="${nonce}"`)]).toEqual([200, true]);
    expect(text).toMatch(/Your own problem.*<\/html>$/s);
  }
  expect(server.printed.stderr).toContain('"event":"slow-lane","path":"/problems/own~…"');
});
