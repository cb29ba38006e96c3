import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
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
  await visit(page, '/problems');
  const links = await page
    .locator('.cards a')
    .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
  expect(links.length).toBeGreaterThanOrEqual(20);
  for (const link of links) {
    await visit(page, link);
    await showAll(page);
    await expect(page.locator('.katex-error')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), link).toBe(
      0,
    );
    expect(await page.evaluate(collidingLabels), link).toEqual([]);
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
