import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './server';

test('a lesson is read, tried and opened by keyboard, and leads on to practice', async ({
  page,
}) => {
  await page.goto('/learn');
  await page.getByRole('link', { name: 'Supports, reactions, shear and moment' }).click();

  const support = page.getByRole('group', { name: 'A support, and what it allows' });
  // A click is lost if it comes before the page's script.
  await expect(async () => {
    await support.getByLabel('Pull it along').check();
    await support.getByLabel('Turn it').check();
    await expect(support.getByRole('status')).toContainText('lets the end turn', { timeout: 500 });
  }).toPass({ timeout: 15_000 });
  await support.getByLabel('Roller', { exact: true }).focus();
  for (let k = 0; k < 3; k++) await page.keyboard.press('ArrowRight');
  await expect(support.getByRole('status')).toContainText(
    'fixed support does not let the end turn',
  );

  // 8 kN at 2.25 m on a 6 m span: the reactions are 5 kN and 3 kN.
  const cut = page.getByRole('group', { name: 'The free body behind a cut' });
  await expect(cut.locator('dd')).toHaveText(['5 kN', '5 kN', '7.5 kN·m']);
  await expect(cut.locator('.figure .load')).toHaveCount(0);
  await cut.getByRole('slider').press('End');
  await expect(cut.locator('dd')).toHaveText(['5 kN', '−3 kN', '1.5 kN·m']);
  await expect(cut.locator('.figure .load')).toHaveCount(1);

  const example = page.getByRole('group', { name: 'Example 2' });
  const toggle = example.getByRole('link', { name: /the \d+ steps/ });
  await expect(page.locator('.step')).toHaveCount(0);
  await toggle.press('Enter');
  await expect(example.locator('.step').first()).toBeVisible();
  await expect(toggle).toBeFocused();
  await expect(toggle).toBeInViewport();
  await expect(cut.getByRole('slider')).toHaveAttribute('aria-valuetext', '5.5 m');
  await example.locator('.step', { hasText: 'forces on the beam add up' }).focus();
  await expect(example.locator('.problem-figure .load.lit')).toHaveCount(1);
  await toggle.press('Enter');
  await expect(page.locator('.step')).toHaveCount(0);

  await expect(
    page.getByRole('region', { name: 'Practice' }).getByRole('link').first(),
  ).toBeVisible();
  await example.getByRole('link', { name: 'Work this yourself' }).click();
  await expect(page.locator('h1')).toHaveText('Diagrams by areas');
  await expect(page.getByRole('checkbox').first()).toBeVisible();
  await page.goBack();
  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page.locator('h1')).toHaveText('Bending strain and stress');
  await page.getByRole('slider').press('Home');
  await expect(page.getByRole('img', { name: /hogs: its top is in tension/ })).toBeVisible();
});

test('a standard case leads to its whole derivation, and no such lesson is a 404', async ({
  page,
  request,
}) => {
  await page.goto('/learn/cases');
  await page.getByRole('link', { name: 'Derivation: Simple span, uniform load' }).click();
  await expect(page.locator('.step', { hasText: '384' }).first()).toBeVisible();
  expect((await request.get('/learn/nothing')).status()).toBe(404);
});

test('the pages with the widest formulas fit a phone', async ({ page, server }) => {
  const faults = [];
  page.on(
    'request',
    (request) => request.url().startsWith(server.url) || faults.push(request.url()),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  await page.setViewportSize({ width: 375, height: 740 });
  for (const name of ['superposition', 'unsymmetrical-and-composite?steps=1', 'formulas']) {
    await page.goto(`/learn/${name}`);
    await expect(page.locator('main .katex').first()).toBeVisible();
    await expect(page.locator('.katex-error, main [role=alert]'), name).toHaveCount(0);
    const spill = await page.locator('main').evaluate((main) => main.scrollWidth - innerWidth);
    expect(spill, name).toBe(0);
  }
  expect(faults).toEqual([]);
});

for (const [colorScheme, paths] of Object.entries({
  light: ['', '/shear-and-moment'],
  dark: ['/bending-stress?steps=1'],
})) {
  test(`axe finds no fault in the lessons in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const path of paths) {
      await page.goto(`/learn${path}`);
      await expect(page.locator('main [role=alert]')).toHaveCount(0);
      const { violations } = await new AxeBuilder({ page })
        .options({ rules: { 'target-size': { enabled: true } } })
        .analyze();
      expect(violations.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].target}`)).toEqual([]);
    }
  });
}
