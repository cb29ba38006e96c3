import { spawnSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { test, visit } from './server';

const JOIST = '/problems/simple-point-load-numbers';
const press = (page, name) => page.getByRole('button', { name }).first().click();
const boxOf = (page) =>
  page.locator('form', { has: page.getByLabel('Find the greatest deflection') });

async function answer(page, text) {
  await boxOf(page).getByRole('textbox').fill(text);
  await boxOf(page).getByRole('button', { name: 'Check' }).click();
}

test('a guest steps through a problem, answers, and finds it all after a restart', async ({
  page,
  server,
}) => {
  await visit(page, '/');
  await page.getByRole('link', { name: /Browse \d+ problems/ }).click();
  await page.getByRole('link', { name: 'Timber joist, central load' }).click();
  await expect(page.locator('.step')).toHaveCount(1);
  for (let k = 0; k < 3; k++) await press(page, 'Next step');
  await expect(page.locator('.step')).toHaveCount(4);
  await expect(page.locator('.step').last().locator('.katex math').first()).toBeAttached();

  await answer(page, '5.19');
  await expect(boxOf(page)).toContainText('A number needs its unit');
  await answer(page, '5.19 mm');
  await expect(boxOf(page)).toContainText('Incorrect. The size is right, but the sign is not.');
  await answer(page, '-WL^3/48EI');
  await expect(boxOf(page)).toContainText('Correct.');

  await server.stop('SIGKILL');
  await server.start();
  await visit(page, JOIST);
  await expect(page.locator('.step')).toHaveCount(4);
  await expect(boxOf(page).getByRole('textbox')).toHaveValue('-WL^3/48EI');
  await expect(boxOf(page)).toContainText('2 attempts');
  await page.getByRole('link', { name: 'Progress' }).click();
  await expect(page.getByRole('row', { name: /Timber joist/ })).toContainText(
    /1 of 2.*2.*Step 4 of/,
  );
  await expect(page.locator('.attempts li')).toHaveText([/^Correct/, /^Incorrect: sign/]);
});

test('no answer reaches the browser before its step is opened', async ({ page, request }) => {
  const secret = /5\.186|48 ?E ?I/;
  expect(await (await request.get(JOIST)).text()).not.toMatch(secret);
  await visit(page, JOIST);
  await press(page, 'Show all');
  await expect(page.locator('.step').last()).toContainText('Check');
  await expect(page.locator('.diagram').last()).toContainText('−5.186 mm');
  expect(await (await page.request.get(JOIST)).text()).toMatch(secret);
});

test('a step lights up what it uses, and the diagrams share a cursor', async ({ page }) => {
  await visit(page, JOIST);
  await press(page, 'Show all');
  await page.locator('.step', { hasText: 'The roller at B cannot move' }).focus();
  await expect(page.locator('.problem-figure .support.lit')).toHaveAttribute(
    'data-part',
    'support-1',
  );
  await page.getByRole('slider').fill('50');
  // A quarter of the way along, V is W/2, M is WL/8 and v is 11/16 of the greatest.
  await expect(page.locator('.diagram output')).toHaveText([
    '0',
    '0.9 kN',
    /^0\.83\d kN·m/,
    /^−0\.0031\d rad/,
    /^−3\.5[67] mm/,
  ]);
});

test('methods can be switched and compared, in another convention', async ({ page }) => {
  await visit(page, JOIST);
  await page
    .getByRole('navigation', { name: 'Method' })
    .getByRole('link', { name: 'Energy' })
    .click();
  await expect(page).toHaveURL(/method=energy/);
  await page.getByText('Compare methods').click();
  await page
    .getByRole('navigation', { name: 'Beside it' })
    .getByRole('link', { name: 'Moment-area' })
    .click();
  await expect(page.locator('.working-title')).toHaveText(['Energy', 'Moment-area']);
  await page.getByLabel('Signs').selectOption('downward');
  await expect(page.locator('.signs')).toContainText('y down');
  await press(page, 'Show all');
  await expect(page.locator('.working').first()).toContainText('Castigliano');
  await answer(page, '5.19 mm');
  await expect(boxOf(page)).toContainText('Correct.');
});

test('an answer is previewed, and a slip is named, drawn and linked to its step', async ({
  page,
}) => {
  await visit(page, '/problems/simple-uniform');
  const box = page.locator('form', { hasText: 'Find the elastic curve' });
  await box.getByRole('textbox').fill('w(2Lx^3 - x^4');
  await expect(box).toContainText('never closed');
  await box.getByRole('textbox').fill('w(2Lx^3 - x^4)/24EI');
  await expect(box.locator('.read-as mfrac')).toBeAttached();
  await page.keyboard.press('Enter');
  await expect(box).toContainText('A constant of integration is missing');
  await expect(box.getByRole('img', { name: /The curve that your formula gives/ })).toBeVisible();
  await box.getByRole('link', { name: 'See the step: Integrate' }).click();
  await expect(page.locator('.step').last()).toContainText('is the constant of integration');
  await expect(page.locator('.step').last()).toBeInViewport();
});

test('the first wrong step of a flawed solution can be found', async ({ page }) => {
  await visit(page, '/problems/simple-point-load');
  await page.getByRole('link', { name: /Find the mistake/ }).click();
  // The first flaw forgets C₁ when the constants are put back.
  for (const [label, verdict] of [
    [/Integrate again/, /^Incorrect. That step is right/],
    [/Slope/, /^Correct. A constant/],
  ]) {
    await page
      .getByRole('combobox', { name: 'The first wrong step' })
      .selectOption(await page.getByRole('option', { name: label }).getAttribute('value'));
    await press(page, 'Check');
    await expect(page.locator('.feedback')).toHaveText(verdict);
  }
  await visit(page, '/progress');
  await expect(page.locator('.attempts li')).toHaveText([
    /^Correct.*find the mistake/,
    /^Incorrect/,
  ]);
});

test('with the server gone, the text stays in the box', async ({ page, server }) => {
  await visit(page, JOIST);
  await server.stop();
  await answer(page, '-5.19 mm');
  await expect(boxOf(page)).toContainText('The server did not answer');
  await server.start();
  await press(page, 'Check');
  await expect(boxOf(page)).toContainText('Correct.');
});

test('a port in use gets one sentence', ({ server }) => {
  const args = ['bin/flexure.js', 'serve', '--port', `${server.port}`, '--data', server.data];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Port \d+ is in use\.[^\n]*\n$/)]);
});
