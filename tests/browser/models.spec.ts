import { expect } from '@playwright/test';
import { stopPrefetching } from './no-prefetch';
import { test, visit } from './server';

test.beforeEach(stopPrefetching);

test('the slider unrolls an elastica', async ({ page }) => {
  await visit(page, '/problems/strip-into-a-circle');
  await page.getByRole('button', { name: 'Draw the results' }).click();
  const exhibit = page.locator('.exhibit');
  const roundness = () =>
    exhibit
      .locator('.deflection path')
      .evaluate((path) => path.getBBox().height / path.getBBox().width);
  expect(await roundness()).toBeCloseTo(1, 1);
  await exhibit.getByRole('slider').fill('10');
  // Half a circle stands 2/π of the length high.
  await expect(exhibit).toContainText('At 50% of the load, the greatest deflection is 0.637');
  expect(await roundness()).toBeCloseTo(2, 1);
});

test('of a frame’s shapes one is right, and each other is told its fault', async ({ page }) => {
  await visit(page, '/problems/traffic-signal-mast/sketch');
  const verdict = page.locator('form:has(.shapes)').getByRole('status');
  const check = page.getByRole('button', { name: 'Check' });
  await check.click();
  await expect(verdict).toContainText('Pick a shape first.');
  const said = [];
  for (const shape of await page.locator('.shapes input').all()) {
    await shape.check();
    await check.click();
    await expect(verdict).toContainText(/correct/i);
    said.push(await verdict.innerText());
  }
  expect(said.toSorted()).toEqual(
    [
      /^Correct/,
      /Everything moves the wrong way/,
      /A rigid joint turns as a whole/,
      /the support is fixed/,
    ].map((words) => expect.stringMatching(words)),
  );
});

test('a guided step on a section is marked in the section’s units', async ({ page }) => {
  await visit(page, '/problems/two-plank-tee/guided');
  const task = page.locator('.task');
  const answer = async (text) => {
    await task.getByRole('textbox').fill(text);
    await page.keyboard.press('Enter');
  };
  await expect(task).toContainText('the area of part 1');
  await answer('9 in^2');
  await expect(task).toContainText('Incorrect');
  await answer('12 in^2');
  await expect(task).toContainText('the area of part 2');
});
