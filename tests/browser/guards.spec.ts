import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test, visit } from './server';

const JOIST = '/problems/simple-point-load-numbers/own';

async function answer(page, text) {
  await page.getByLabel('Find the greatest deflection').fill(text);
  await page.keyboard.press('Enter');
}

test('a write needs this site’s origin and a modest size, and health needs nothing', async ({
  request,
  server,
}) => {
  const post = async (headers, data = '[]') =>
    (await request.post(JOIST, { headers, data })).status();
  expect([
    await post({}),
    await post({ origin: 'http://elsewhere.invalid' }),
    await post({ origin: 'null' }),
  ]).toEqual([403, 403, 403]);
  expect(await post({ origin: server.url }, 'x'.repeat(1_000_001))).toBe(413);
  expect(await (await request.get('/health')).json()).toEqual({ ok: true });
});

test('only the page’s own scripts run, and a cookie is secure behind TLS', async ({
  page,
  context,
}) => {
  await visit(page, JOIST);
  const ran = await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<button id="planted" onclick="window.ran = true"></button>',
    );
    document.getElementById('planted').click();
    return window.ran;
  });
  expect(ran).toBeUndefined();
  await context.setExtraHTTPHeaders({ 'x-forwarded-proto': 'https' });
  await answer(page, '1 mm');
  await expect(page.locator('.feedback')).toContainText('Incorrect');
  expect(await context.cookies()).toMatchObject([
    { secure: true, httpOnly: true, sameSite: 'Lax' },
  ]);
});

test('one visitor’s flood is refused in plain words, and their text stays', async ({
  page,
  request,
}) => {
  await visit(page, JOIST);
  await answer(page, '1 mm');
  await expect(page.locator('.feedback')).toContainText('Incorrect');
  const flood = () =>
    Promise.all(Array.from({ length: 50 }, async () => (await fetch('/health')).status));
  await expect(async () => expect(await page.evaluate(flood)).toContain(429)).toPass({
    intervals: [0],
  });
  expect((await request.get('/health')).status()).toBe(200);
  // The allowance refills in a moment, so the refusal is replayed.
  await page.route(`**${JOIST}`, (route) =>
    route.fulfill({
      status: 429,
      contentType: 'text/plain',
      body: 'Too many requests. Wait 1 s, and try again.',
    }),
  );
  await answer(page, '2 mm');
  await expect(page.locator('.feedback')).toContainText('Too many requests. Wait 1 s');
  await expect(page.getByLabel('Find the greatest deflection')).toHaveValue('2 mm');
});

test('a data folder that cannot be made gets one sentence', ({ server }) => {
  writeFileSync(join(server.data, 'file'), '');
  const args = [
    'bin/flexure.js',
    'serve',
    '--port',
    '0',
    '--data',
    join(server.data, 'file', 'data'),
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^\S+ cannot be used: [^\n]*\n$/)]);
});
