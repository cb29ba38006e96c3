import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test, visit } from './server';

const SPAN = '/problems/simple-uniform';

/** Presses Tab until the target has the focus. */
async function tabTo(page, target, key = 'Tab') {
  for (let k = 0; k < 80; k++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error('The keyboard does not reach it.');
}

async function press(page, name, key) {
  await tabTo(page, page.getByRole('button', { name, exact: true }), key);
  await page.keyboard.press('Enter');
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`)).toEqual([]);
}

test('a guided problem is finished by keyboard alone, with a mistake, a hint and follow-through', async ({
  page,
}) => {
  const task = page.locator('.task');
  const box = task.getByRole('textbox');
  let lines = 0;
  const done = async (count = 1) =>
    expect(page.locator('.step-controls')).toContainText(`${(lines += count)} of `);
  async function type(text) {
    await expect(box).toBeFocused();
    await page.keyboard.press('Control+A');
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
  const give = (text, count) => type(text).then(() => done(count));

  await visit(page, '/problems/cantilever-spring-constant');
  await tabTo(page, page.getByRole('link', { name: 'Guided' }));
  await page.keyboard.press('Enter');
  await expect(task).toBeVisible();
  await visit(page, '/problems/cantilever-spring-constant/guided?method=macaulay');
  for (const name of ['A vertical force at A', 'A couple at A']) {
    await tabTo(page, page.getByLabel(name));
    await page.keyboard.press('Space');
  }
  await page.keyboard.press('Enter');
  await done();
  await give('R_A + P = 0, so R_A = -P', 2);
  await give('M_A = PL', 2);

  await press(page, 'Another hint');
  await expect(task.locator('.hints')).toContainText('Set-up.');
  await tabTo(page, box, 'Shift+Tab');
  await give('M = Px');
  await give('Px');

  await type('Px^2 + C1');
  await expect(task).toContainText('Incorrect. A power has been raised without dividing by it.');
  await expectAccessible(page);
  await press(page, 'Go on from my answer');
  await done();
  await give('Px^3/3 + C1x + C2');
  await expect(page.locator('.stage').last()).toContainText('Follows from your error');

  // The next step is on the server still, and so is the name of its condition.
  await page.reload({ waitUntil: 'networkidle' });
  expect(await page.content()).not.toMatch(/cannot turn|condition-slope/);
  await press(page, 'A, x = L');
  await press(page, 'v′(L) = 0');
  await expect(box).toHaveValue('v′(L) = 0');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await done();
  await give('-PL^2');
  await give('v(L) = 0, so C2 = 2PL^3/3', 2);
  await give('P(x^3 - 3L^2x + 2L^3)/3EI');
  await give('2PL^3/3EI');
  await give('3EI/2L^3');
  await expect(page.locator('.notice')).toBeFocused();
  await expect(page.locator('.notice')).toContainText(
    /Finished, with 11.25 of 16\..*first went wrong at step 6/,
  );

  await visit(page, '/progress');
  await expect(page.getByRole('meter', { name: 'Integrating' })).toBeVisible();
});

test('a principle is asked for before its step is explained', async ({ page }) => {
  await visit(page, SPAN);
  await page.getByRole('button', { name: 'Next step' }).click();
  const step = page.locator('.step').last();
  await expect(step).toContainText('Which principle is this?');
  await expect(step).not.toContainText('add up to zero');
  await step.getByRole('button', { name: 'Equilibrium' }).click();
  await expect(step).toContainText(/add up to zero.*Correct\./);
  await expect(step).toBeFocused();
});

test('a student’s own working is marked line by line', async ({ page }) => {
  await visit(page, `${SPAN}/working`);
  await page
    .getByRole('textbox')
    .fill("R_A = wL/2\n\nM = wLx/2 - wx^2\nEIv'' = wLx/2 - wx^2\n<b>so there</b>");
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.locator('.lines .status')).toHaveText([
    'True.',
    'Wrong.',
    'Follows.',
    'Not understood.',
  ]);
  await expect(page.locator('.lines code')).toHaveText('<b>so there</b>');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Go to that line' }).click();
  expect(
    await page
      .getByRole('textbox')
      .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd)),
  ).toBe('M = wLx/2 - wx^2');

  await visit(page, '/problems/two-bar-bracket/working');
  await page.getByRole('textbox').fill('ΣFy = 0: 0.8 N_DC - P = 0\nN_DC = 3.75 kN (T)\nV_B = 0');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.locator('.lines .status')).toHaveText(['Wrong.', 'Follows.', 'True.']);
});

test('a shape is sketched by pointer, and a diagram by keyboard', async ({ page }) => {
  await visit(page, `${SPAN}/sketch`);
  async function draw(shape) {
    await page.locator('.pad').scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator('.pad').boundingBox();
    for (let k = 0; k <= 40; k++) {
      await page.mouse.move(
        x + width * (0.1 + 0.02 * k),
        y + height * (0.5 + 0.35 * shape(k / 40)),
      );
      if (!k) await page.mouse.down();
    }
    await page.mouse.up();
    await page.getByRole('button', { name: 'Check' }).click();
  }
  await draw((t) => Math.sin(0.75 * Math.PI * t));
  await expect(page.getByRole('status')).toContainText('The curve leaves the roller at B');
  await expect(page.locator('.truth')).toHaveCount(0);
  await draw((t) => Math.sin(Math.PI * t));
  await expect(page.getByRole('status')).toContainText('Correct.');

  await page.getByRole('link', { name: 'Shear' }).click();
  await tabTo(page, page.getByRole('slider', { name: 'Just right of A' }));
  for (const steps of [2, 1, 0, -1, -2]) {
    for (let k = 0; k < Math.abs(steps); k++)
      await page.keyboard.press(steps > 0 ? 'PageUp' : 'PageDown');
    await page.keyboard.press('ArrowRight');
  }
  await press(page, 'Check');
  await expect(page.getByRole('status')).toContainText('Correct.');
});

test('the maths keyboard loads when it is asked for, and from nowhere else', async ({
  page,
  server,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setViewportSize({ width: 375, height: 740 });
  await visit(page, '/problems/cantilever-spring-constant/own');
  expect(await page.evaluate(() => !!customElements.get('math-field'))).toBe(false);
  const form = page.locator('form', { hasText: 'stiffness' });
  await form.getByRole('button', { name: 'Maths keyboard' }).click();
  const key = (latex) =>
    page
      .locator(
        `.ML__keyboard .is-visible [data-keycap-value="${latex}"], .ML__keyboard .is-visible [aria-label="${latex}"]`,
      )
      .first()
      .click();
  for (const latex of ['3', 'E', 'I']) await key(latex);
  await page.keyboard.type('/L^3');
  await expect(form.locator('.read-as mfrac')).toBeAttached();
  await page.keyboard.press('Enter');
  await expect(form).toContainText('Correct.');
  expect(requests.filter((url) => !url.startsWith(server.url))).toEqual([]);
});
