import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectAccessible, test } from './server';

const PASSWORD = 'a few plain words';
const PHONE = { width: 375, height: 740 };
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name }).first().click();

/** A page in a browser of its own. Anything that the content security policy stops fails the test. */
async function newcomer(browser, baseURL, path, faults, viewport) {
  const page = await (await browser.newContext({ baseURL, viewport })).newPage();
  page.on(
    'console',
    (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()),
  );
  page.on('pageerror', ({ message }) => faults.push(message));
  await page.goto(path, { waitUntil: 'networkidle' });
  return page;
}

async function signUp(page, name) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email').fill(`${name.replace(' ', '.')}@example.invalid`);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Create the account');
}

async function answer(page, text, reply) {
  await page.getByRole('textbox').fill(text);
  await press(page, 'Check');
  await expect(page.locator('.feedback')).toContainText(reply);
}

/** For the starter's span with its load at midspan: PL³/48EI, in mm. */
async function sagOn(page) {
  const facts = (await page.locator('.facts annotation').allTextContents()).join(' ');
  const [L, P] = ['L', 'P'].map((name) => Number(new RegExp(`${name} = ([\\d.]+)`).exec(facts)[1]));
  return ((P * L ** 3) / 48 / 16).toFixed(3);
}

test('from the first start, through authoring and two students’ work, to the exported marks', async ({
  browser,
  server,
}) => {
  test.slow();
  const faults = [];
  const open = (path, viewport) => newcomer(browser, server.url, path, faults, viewport);

  const admin = await open(server.welcome, PHONE);
  await expectAccessible(admin);
  await signUp(admin, 'test administrator');
  await admin.getByRole('button', { name: /^Accept as/ }).click();
  await expect(admin.getByRole('heading', { name: 'Teaching' })).toBeVisible();
  await follow(admin, 'Account');
  await expect(admin.getByRole('button', { name: 'Sign out' })).toBeVisible();
  await expectAccessible(admin);
  await follow(admin, 'Manage accounts');
  await press(admin, 'Invite an instructor');
  const invitation = await admin.locator('[role=status] code').textContent();
  await admin.locator('summary').click();
  await expectAccessible(admin);

  const page = await open(invitation);
  await signUp(page, 'test instructor');
  await page.getByRole('button', { name: /^Accept as/ }).click();
  await follow(page, 'Exercises');
  await press(page, 'New exercise');
  const file = page.getByLabel('The problem file');
  await page.getByLabel('Title').first().fill('Footbridge');
  await expect(file).toHaveValue(/^title: Footbridge\n/);
  const text = (await file.inputValue()).replace('a: 2 m', 'a: L/2');
  await file.fill(text.replace('roller', 'rollr'));
  await expect(page.locator('.source-faults')).toContainText(/Line 9:.*Did you mean “roller”/);
  await press(page, 'Publish');
  await expect(page.locator('.author-bar')).toContainText('It was not published');
  await file.fill(text.replace('from: 5 m', 'from: 4 m'));
  await expect(page.getByLabel('L from')).toHaveValue('4 m');
  await expect(page.locator('.author-bar')).toContainText('Saved.');
  await expectAccessible(page);

  const tab = await page.context().newPage();
  await tab.goto(page.url(), { waitUntil: 'networkidle' });
  await page.getByLabel('Tolerance').fill('2%');
  await press(page, 'Publish');
  await expect(page.locator('.author-bar')).toContainText('Published as version 1');
  await tab.getByLabel('Tolerance').fill('5%');
  await press(tab, 'Take the other');
  await expect(tab.getByLabel('Tolerance')).toHaveValue('2%');
  await tab.getByLabel('Variant').fill('7');
  await press(tab, 'Preview as a student');
  await expect(tab.getByRole('link', { name: 'Back to the draft' })).toBeVisible();
  await answer(tab, `-${await sagOn(tab)} mm`, 'Correct.');
  await tab.close();

  await page.setViewportSize(PHONE);
  await follow(page, 'Exercises');
  await expect(page.getByRole('row', { name: /Footbridge/ })).toContainText('Version 1');
  await expectAccessible(page);
  await follow(page, 'Classes');
  await page.getByLabel('Name of a new class').fill('Structures 2');
  await page.getByLabel('Time zone').fill('America/Chicago');
  await press(page, 'Create the class');
  const code = await page.locator('.join-code').textContent();
  await expectAccessible(page);
  await follow(page, 'Students');
  const roster =
    'Surname;First name;Email;ID\nÉlève;Listed;listed@example.invalid;007\nBroken;Row;nobody;008';
  await page.getByLabel('Roster file').setInputFiles({
    name: 'class.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(roster, 'latin1'),
  });
  await expect(page.getByText('Line 3 is left out')).toBeVisible();
  await press(page, 'Import 1 student');
  const ownCode = await page
    .getByRole('row', { name: /Not joined/ })
    .locator('code')
    .textContent();
  await expectAccessible(page);
  await follow(page, 'New assignment');
  await page.getByLabel('Title').fill('Week 1');
  await page.getByLabel('Attempts').fill('2');
  await page.getByLabel('Footbridge (version 1)').check();
  await expectAccessible(page);
  await press(page, 'Set the assignment');
  await expect(page.getByText('Nobody has started')).toBeVisible();

  for (const [name, link, tries] of [
    [
      'first student',
      ownCode,
      [
        [1, 'the sign is not'],
        [-1, 'Correct.'],
      ],
    ],
    [
      'second student',
      code,
      [
        [1, 'the sign is not'],
        [-7.3, 'Incorrect.'],
        [-1, 'all your attempts'],
      ],
    ],
  ]) {
    const student = await open(`/join/${link}`, PHONE);
    await signUp(student, name);
    await press(student, 'Join');
    await follow(student, 'Week 1');
    await follow(student, 'Footbridge');
    await expect(student.getByRole('heading', { name: 'Your answers' })).toBeVisible();
    const sag = await sagOn(student);
    for (const [factor, reply] of tries)
      await answer(student, `${(sag * factor).toFixed(3)} mm`, reply);
    if (link === code) continue;
    await expectAccessible(student);
    await follow(student, 'Your marks');
    await expect(student.getByText('Your mark is 100%')).toBeVisible();
    await expectAccessible(student);
    await follow(student, 'Classes');
    await expect(student.getByRole('row', { name: /Week 1/ })).toContainText('100%');
    await expectAccessible(student);
  }

  await page.reload();
  await expect(page.locator('.tally li', { hasText: 'Sign.' })).toContainText('2');
  await expectAccessible(page);
  const assignment = page.url();
  for (const sheet of ['sheet', 'sheet?key=1']) {
    await page.goto(`${assignment}/${sheet}`);
    await expect(page.locator('.sheet')).toHaveCount(2);
    await expectAccessible(page);
  }
  await page.goto(assignment);
  await follow(page, 'second student');
  await page.waitForLoadState('networkidle');
  await expect(page.getByRole('row', { name: /Incorrect/ })).toHaveCount(2);
  await page.getByLabel('Mark out of 100').fill('40');
  await page.getByLabel('Reason').fill('Right method on paper');
  await press(page, 'Override problem 1');
  await expect(page.locator('.notice')).toContainText(
    /test instructor.*40%.*Right method on paper/,
  );
  await expectAccessible(page);
  await follow(page, 'Structures 2');
  await follow(page, 'Marks');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    follow(page, 'Export as CSV'),
  ]);
  expect(readFileSync(await download.path(), 'utf8').split('\r\n')).toEqual([
    '\ufeffName,Email,Student ID,On roster,Week 1 (%),Mean (%)',
    'Listed Élève,listed@example.invalid,007,yes,100,100',
    'second student,second.student@example.invalid,,no,40,40',
    '',
  ]);
  await expectAccessible(page);
  expect(faults).toEqual([]);
});

test('a guest who signs up keeps their progress, and leaves none behind on signing out', async ({
  page,
}) => {
  await page.goto('/problems/simple-point-load-numbers/own', { waitUntil: 'networkidle' });
  await page.getByLabel('Find the greatest deflection').fill('-5.19 mm');
  await page.keyboard.press('Enter');
  await expect(page.locator('.feedback')).toContainText('Correct.');
  await follow(page, 'Sign in');
  await follow(page, 'Create an account');
  await signUp(page, 'former guest');
  await expect(page.locator('.attempts li')).toHaveCount(1);
  await follow(page, 'Account');
  await press(page, 'Sign out');
  await follow(page, 'Sign in');
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  expect(await (await page.request.get('/account/export')).json()).toEqual({});
  await page.getByLabel('Email').fill('Former.Guest@example.invalid');
  await page.getByLabel('Password').fill('not the password');
  await press(page, 'Sign in');
  await expect(page.locator('.fault-note')).toContainText('is wrong');
  await expectAccessible(page);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await expect(page.locator('.attempts li')).toHaveCount(1);
});
