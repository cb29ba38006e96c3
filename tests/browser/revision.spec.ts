import { createClient } from '@libsql/client';
import { expect } from '@playwright/test';
import { databaseUrl } from '../../lib/server/paths';
import { expectAccessible, test, visit } from './server';

test.use({ viewport: { width: 375, height: 740 } });

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name }).first().click();

/** Moves stored times into the past, as if the server's clock had run on. */
async function runSql(server, sql) {
  const client = createClient({ url: databaseUrl(server.data), timeout: 5000 });
  await client.execute(sql);
  client.close();
}

test('a skill falls due, is reviewed on a fresh problem, and a slip has its drill', async ({
  page,
  server,
}) => {
  await visit(page, '/problems/cantilever-uniform/guided');
  await page.getByLabel('A vertical force at A').check();
  await press(page, 'Check');
  await expect(page.locator('.feedback')).toContainText('Incorrect');
  await visit(page, '/progress');
  await expect(page.getByText('Nothing is due')).toBeVisible();
  await runSql(server, `UPDATE SkillState SET dueAt = '2020-01-01T00:00:00.000+00:00'`);
  await page.reload();
  await expectAccessible(page);
  await follow(page, 'Review: Free bodies');
  await expect(page.getByRole('heading', { name: 'Practice: Free bodies' })).toBeVisible();
  const isCantilever = /fixed|built in|wall/i.test(await page.locator('.statement').textContent());
  await page.getByLabel('A vertical force at A').check();
  await page.getByLabel(isCantilever ? 'A couple at A' : 'A vertical force at B').check();
  await press(page, 'Check');
  await expect(page.locator('.stage')).toContainText('Right');
  await follow(page, 'Progress');
  await expect(page.getByText('Nothing is due')).toBeVisible();
  await follow(page, /^Drill/);
  await expect(page.getByRole('heading', { name: /^Practice:/ })).toBeVisible();
});

test('a plan covers its units, and the list of problems can be narrowed', async ({ page }) => {
  await visit(page, '/plan');
  await page
    .getByLabel('Exam date')
    .fill(new Date(Date.now() + 6 * 86_400_000).toISOString().slice(0, 10));
  for (const unit of ['9. Moment-area', '10. Energy']) await page.getByLabel(unit).check();
  await press(page, 'Make the plan');
  await expect(page.getByRole('row', { name: /Today/ })).toContainText('Moment-area');
  await expectAccessible(page);

  await visit(page, '/problems');
  await page.getByLabel('Search').fill('timber CENTRAL joist');
  await press(page, 'Filter');
  await expect(page.locator('.cards h3')).toHaveText(['Timber joist, central load']);
  await expectAccessible(page);
  await page.getByLabel('Status').selectOption('finished');
  await press(page, 'Filter');
  await expect(page.getByText('None fits')).toBeVisible();
  await visit(page, '/problems?unit=9&method=moment-area&difficulty=exam');
  await expect(page.locator('main h2')).toHaveText(['Moment-area']);
  await expect(page.locator('.cards p').first()).toContainText('Exam level');
});

test('a mock exam outlasts a reload and a dropped connection, and is marked when time is up', async ({
  page,
  context,
  server,
}) => {
  await visit(page, '/exam');
  await page.getByLabel('5. Double integration').check();
  await page.getByLabel('Length').selectOption('15');
  await expectAccessible(page);
  await press(page, 'Start the clock');
  await expect(page.getByRole('timer')).toHaveText(/^1[45]:/);
  // The paper is drawn at random, so a known problem is put in its place.
  const source =
    '{beam: {length: L, supports: {type: fixed, at: 0}, loads: {type: point, at: L, value: P}}, find: {v: {quantity: deflection, at: L}, R: {quantity: reaction, at: 0}}}';
  await runSql(server, 'DELETE FROM ExamPart');
  await runSql(
    server,
    `INSERT INTO ExamPart (examId, position, slug, source, question) SELECT id, column1, 'tip', '${source}', column2 FROM Exam, (VALUES (0, 'v'), (1, 'R'))`,
  );
  await page.clock.install();
  await page.reload({ waitUntil: 'networkidle' });
  expect(await page.content()).not.toMatch(/3 E I/);
  await expect(page.getByRole('button', { name: /hint|Check/ })).toHaveCount(0);

  const boxes = page.getByRole('textbox');
  await context.setOffline(true);
  await boxes.first().fill('PL^3/3EI');
  await expect(page.getByText('No connection')).toBeVisible();
  await expectAccessible(page);
  const address = page.url();
  await page.goto('about:blank');
  await context.setOffline(false);
  await visit(page, address);
  await expect(boxes.first()).toHaveValue('PL^3/3EI');
  await boxes.last().fill('P');
  await page.clock.fastForward('15:01');

  await expect(page.getByRole('heading', { name: 'Your mark: 50%' })).toBeVisible();
  await expect(page.locator('.feedback')).toHaveText([/Incorrect.*the sign is not/, /Correct/]);
  await expect(page.getByRole('link', { name: 'a fresh problem' })).toBeVisible();
  await page.getByText('The worked solution').click();
  await expect(page.locator('.step').last()).toContainText('Check');
  await expectAccessible(page);
});
