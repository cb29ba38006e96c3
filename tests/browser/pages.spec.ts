import { expect } from '@playwright/test';
import { SHIPPED } from '../support/content';
import { stopPrefetching } from './no-prefetch';
import { expectAccessible, test, visit } from './server';

test.beforeEach(stopPrefetching);

async function showAll(page) {
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(page.getByRole('button', { name: 'Show values' })).toHaveCount(0);
}

/** Polled, since a click is lost until the page's script has run. True once the steps and the results are in. */
function openEverything() {
  const button = [...document.querySelectorAll('.step-controls button')].find(
    ({ textContent }) => textContent === 'Show all',
  );
  button?.click();
  const isWaiting = [...document.querySelectorAll('.diagram-foot button')].some(({ textContent }) =>
    /Draw the results|Show values/.test(textContent),
  );
  return (
    !button &&
    !isWaiting &&
    !!document.querySelector('.diagrams svg') &&
    document.fonts.status === 'loaded'
  );
}

function measure() {
  return {
    unread: document.querySelectorAll('.katex-error').length,
    overflow: Math.max(0, document.querySelector('main').scrollWidth - innerWidth),
  };
}

function collidingLabels() {
  return [...document.querySelectorAll('svg')].flatMap((svg) => {
    const labels = [...svg.querySelectorAll('text')].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    // A text's box is a good deal taller than its ink.
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < a.height * 0.65;
    return labels.flatMap((a, k) =>
      labels
        .slice(0, k)
        .filter((b) => meet(a.box, b.box))
        .map((b) => [a.text, b.text]),
    );
  });
}

/** All of them take two minutes, so that is for a change to the figures or the problems. */
const SAMPLE = SHIPPED.filter((_, k) => process.env.EVERY_PROBLEM || k % 4 === 0);

test('a problem fits a phone, with no label on another and no call to another host', async ({
  page,
  server,
}) => {
  test.slow();
  const faults = [];
  page.on(
    'request',
    (request) => request.url().startsWith(server.url) || faults.push(request.url()),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  await page.setViewportSize({ width: 375, height: 740 });
  for (const { slug } of SAMPLE) {
    await page.goto(`/problems/${slug}`, { waitUntil: 'domcontentloaded' });
    await page.waitForFunction(openEverything, undefined, { polling: 120 });
    const found = await page.evaluate(measure);
    expect.soft(found, slug).toEqual({ unread: 0, overflow: 0 });
    expect.soft(await page.evaluate(collidingLabels), slug).toEqual([]);
  }
  expect(faults).toEqual([]);
});

test('the site’s header fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await visit(page, '/problems/simple-uniform');
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});

test('axe finds no fault, light or dark', async ({ page }) => {
  for (const path of [
    '/',
    '/problems',
    '/problems/overhang-mixed-loads',
    ...['mistake', 'guided', 'own', 'sketch', 'working'].map(
      (mode) => `/problems/simple-uniform/${mode}`,
    ),
    '/progress',
    '/problems/nothing',
  ]) {
    await visit(page, path);
    if (path.includes('overhang')) await showAll(page);
    await expectAccessible(page);
  }
});
