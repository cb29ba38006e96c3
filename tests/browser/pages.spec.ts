import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { SHIPPED } from '../support/content';
import { test, visit } from './server';

async function showAll(page) {
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(page.getByRole('button', { name: 'Show values' })).toHaveCount(0);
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

test('every problem fits a phone, with no label on another and no call to another host', async ({
  page,
  server,
}) => {
  const faults = [];
  page.on(
    'request',
    (request) => request.url().startsWith(server.url) || faults.push(request.url()),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  await page.setViewportSize({ width: 375, height: 740 });
  for (const { slug } of SHIPPED) {
    // Waiting for the network to fall idle would cost a second a page, so the click is repeated until it takes.
    await page.goto(`/problems/${slug}`);
    await expect(async () => {
      for (const button of await page.getByRole('button', { name: 'Show all' }).all())
        await button.dispatchEvent('click', {}, { timeout: 500 });
      await expect(page.getByRole('button', { name: 'Show all' })).toHaveCount(0, {
        timeout: 1500,
      });
    }).toPass({ intervals: [0], timeout: 20_000 });
    await expect(page.locator('.diagrams svg').first()).toBeAttached();
    await expect(page.locator('.katex-error')).toHaveCount(0);
    expect
      .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), slug)
      .toBe(0);
    expect.soft(await page.evaluate(collidingLabels), slug).toEqual([]);
  }
  expect(faults).toEqual([]);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no fault in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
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
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].target}`)).toEqual([]);
    }
  });
}
