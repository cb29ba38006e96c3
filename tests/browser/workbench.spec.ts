import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './server';

const row = (page, name) => page.getByRole('group', { name, exact: true });
const field = (page, name, label) => row(page, name).getByLabel(label, { exact: true });
const grip = (page, name) => page.getByRole('slider', { name });
const tool = (page, name) => row(page, 'Add to the beam').getByRole('button', { name });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const length = (page) => page.getByRole('textbox', { name: 'Length' });
const figure = (page) => page.locator('.bench-stage svg');
const settled = (page) => expect(page.locator('.bench')).toHaveAttribute('data-fresh', 'true');
const answers = (page) => page.locator('.bench-answers');
const modelIn = (url) =>
  `${inflateRawSync(Buffer.from(new URL(url).searchParams.get('m'), 'base64url'))}`;

/** The grips are drawn by the page's script, so once they are there no click is lost. */
async function open(page, path = '/solve') {
  await page.goto(path);
  await grip(page, 'Support 1').waitFor();
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The place on the screen of a fraction of the span. */
async function along(page, fraction) {
  const [left, right] = await Promise.all([1, 2].map((k) => centreOf(grip(page, `Support ${k}`))));
  return { x: left.x + fraction * (right.x - left.x), y: left.y - 20 };
}

async function drag(page, locator, fraction) {
  const [from, to] = [await centreOf(locator), await along(page, fraction)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

test('a newcomer solves three loads of their own, exports the solution, and comes back', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Solve your own beam' }).click();
  await grip(page, 'Support 1').waitFor();
  await length(page).fill('8');
  await field(page, 'Load 1', 'Size').fill('12');
  await expect(field(page, 'Support 2', 'At x')).toHaveValue('8 m');
  await tool(page, 'Distributed').click();
  await tool(page, 'Couple').click();
  await field(page, 'Load 3', 'Size').fill('16');
  // Pressed before the server has seen the last edit. R_A = 12·6/8 + 5·8/2 + 16/8.
  await page.getByRole('link', { name: 'See it solved' }).click();
  await expect(page.locator('.step-controls')).toContainText(/Step (\d+) of \1/);
  await expect(page.getByRole('img', { name: /^Shear.*31 kN/ })).toBeVisible();

  await page.getByText('Print or export').click();
  const latex = await downloaded(page, page.getByRole('link', { name: 'LaTeX' }));
  expect(latex.name).toBe('your-own-problem.tex');
  expect(latex.text).toMatch(/^\\documentclass[^]*R_\{A\} = 31[^]*\\end\{document\}\n$/);
  expect((await downloaded(page, page.getByRole('link', { name: 'Markdown' }))).text).toContain(
    '## Answers',
  );
  expect((await downloaded(page, page.getByRole('link', { name: 'ZIP' }))).text).toContain(
    'figures/your-own-problem-diagrams.svg',
  );
  const { text } = await downloaded(page, page.getByRole('link', { name: 'SVG' }));
  const parsed = (svg) =>
    new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror, text')
      .nodeName;
  expect(await page.evaluate(parsed, text)).toBe('text');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('main :is(input, select, button, summary):visible')).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });

  await page.goBack();
  await expect(field(page, 'Load 3', 'Size')).toHaveValue('16 kN*m');
});

test('parts are dragged to tidy places, and a drag is undone in one go', async ({ page }) => {
  await open(page);
  await drag(page, grip(page, 'Load 1'), 0.76);
  await expect(figure(page)).toHaveAccessibleName(/10 kN at 4.5 m/);
  await expect(page.getByRole('img', { name: /^Shear/ })).toHaveAccessibleName(/−7.5 kN/);
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Load 1', 'At x')).toHaveValue('2 m');
  await page.keyboard.press('Control+Shift+z');
  await expect(field(page, 'Load 1', 'At x')).toHaveValue('4.5 m');

  await page.getByLabel('Start from').selectOption('Beam in symbols');
  await settled(page);
  await drag(page, tool(page, 'Point load'), 0.34);
  await expect(figure(page)).toHaveAccessibleName(/P at L\/2 and a downward force P₁ at L\/3\./);
  await press(page, 'Undo');
  await press(page, 'Undo');
  await expect(length(page)).toHaveValue('6 m');

  await press(page, 'Redo');
  await field(page, 'Load 1', 'At x').fill('a');
  await press(page, 'Add an assumption');
  await page.keyboard.type('0 < a < L');
  await expect(grip(page, 'Load 1')).toHaveAttribute('aria-valuetext', 'x = a');
});

test('a beam is built and solved from the keyboard alone', async ({ page }) => {
  async function tabTo(locator, key = 'Tab') {
    for (
      let k = 0;
      k < 60 && !(await locator.evaluate((element) => element === document.activeElement));
      k++
    )
      await page.keyboard.press(key);
    await expect(locator).toBeFocused();
  }
  await open(page);
  await tabTo(grip(page, 'Support 2'));
  await page.keyboard.press('PageDown');
  await page.keyboard.press('ArrowRight');
  await expect(grip(page, 'Support 2')).toHaveAttribute('aria-valuetext', 'x = 5.25 m');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Support 2', 'At x')).toBeFocused();
  await tabTo(page.getByRole('button', { name: 'Add a load' }));
  await page.keyboard.press('Enter');
  await expect(field(page, 'Load 2', 'Type')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  for (const text of ['3', '9 kN/m', '1']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await tabTo(page.getByRole('link', { name: 'Guide me' }), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/guided/);
  await expect(page.locator('.statement')).toContainText(
    /roller at 5.25 m.*3 kN\/m to 9 kN\/m\) from 1 m to 6 m/,
  );
});

test('an unstable or half-built beam has its note in place, and survives a shared link', async ({
  page,
  browser,
}) => {
  await open(page);
  await tool(page, 'Hinge').click();
  await expect(page.locator('[data-path="beam.supports"]')).toContainText('mechanism');
  await expect(figure(page)).toHaveAccessibleName(/a hinge at 3 m/);
  await field(page, 'Load 1', 'Size').fill('10 m');
  await expect(field(page, 'Load 1', 'Size')).toHaveAccessibleDescription(/a force is needed/);
  await expect(page.getByRole('link', { name: 'See it solved' })).toBeDisabled();
  await expect.poll(() => modelIn(page.url())).toContain('10 m');

  const friend = await browser.newPage();
  await open(friend, page.url());
  await expect(field(friend, 'Load 1', 'Size')).toHaveValue('10 m');
  await expect(figure(friend)).toHaveAccessibleName(/a hinge at 3 m/);
  await open(friend, page.url().slice(0, -20));
  await expect(friend.getByText('This link is broken')).toBeVisible();
  await friend.close();
});

test('nothing is lost to a silent server, a late reply, or a link that would be too long', async ({
  page,
}) => {
  await open(page);
  await page.route('**/solve*', (route) =>
    route.request().method() === 'POST' ? route.abort() : route.continue(),
  );
  await field(page, 'Load 1', 'Size').fill('7 kN');
  await expect(page.getByText('The server is not answering')).toBeVisible();
  await page.reload();
  await expect(field(page, 'Load 1', 'Size')).toHaveValue('7 kN');
  await page.unrouteAll();
  await expect(figure(page)).toHaveAccessibleName(/7 kN/);

  const held = [];
  await page.route('**/solve*', (route) => held.push(route));
  await field(page, 'Load 1', 'Size').fill('8 kN');
  await expect.poll(() => held.length).toBe(1);
  await field(page, 'Load 1', 'Size').fill('9 kN');
  await held[0].continue();
  await expect.poll(() => held.length).toBe(2);
  await expect(figure(page)).toHaveAccessibleName(/7 kN/);
  await held[1].continue();
  await page.unrouteAll();
  await expect(figure(page)).toHaveAccessibleName(/9 kN/);

  const noise = Array.from({ length: 50 }, (_, k) =>
    createHash('sha512').update(`${k}`).digest('hex'),
  ).join('');
  await page.getByText('Title and assumptions').click();
  await page.getByLabel('Title').fill(noise);
  await expect(page.getByText('too long for a link')).toBeVisible();
  await expect(page).toHaveURL(/\/solve$/);
  await page.reload();
  await expect(page.getByLabel('Title')).toHaveValue(noise);
});

test('a section and a frame are entered by form', async ({ page }) => {
  await open(page);
  await page.getByLabel('Start from').selectOption('Cross-section');
  await field(page, 'Part 1', 'Shape').selectOption('Rectangle');
  await field(page, 'Part 1', 'Height').fill('200 mm');
  await press(page, 'Add a question');
  await field(page, 'Question 1', 'Find').selectOption('Greatest tension');
  // 6M/bh² = 6 MPa.
  await expect(answers(page)).toContainText(/= 6(\.0+)? ?\\,\\mathrm\{MPa/);

  await page.getByLabel('Start from').selectOption('Frame');
  await press(page, 'Add a node');
  await field(page, 'Node D', 'x').fill('5 m');
  await field(page, 'Node D', 'y').fill('3 m');
  await expect(row(page, 'Node D')).toContainText('No member reaches');
  await press(page, 'Add a member');
  await field(page, 'Load 1', 'Node').selectOption('D');
  await field(page, 'Node D', 'Name').fill('Tip');
  await page.keyboard.press('Enter');
  await expect(answers(page)).toContainText(/M_\{A\} = 50/);
  await page.getByRole('link', { name: 'See it solved' }).click();
  await expect(page.locator('.statement')).toContainText('10 kN down at Tip');
});

test('a file is opened, edited, saved to the list, and downloaded with its other keys', async ({
  page,
}) => {
  await open(page);
  const text = '\ufeffmarking: 2%\r\nbeam: {length: L, lenght: 2, supports: {type: fixed, at: 0}}';
  await page.getByLabel('Open a file').setInputFiles({
    name: 'mine.yaml',
    mimeType: 'text/plain',
    buffer: Buffer.from(text, 'utf16le'),
  });
  await press(page, 'Remove “lenght”');
  await page.getByText('Paste a problem file').click();
  await page.getByLabel('Problem file').fill('beam:\n\tlength: L');
  await press(page, 'Open the text');
  await expect(page.getByText(/Line 2: .* tab/)).toBeVisible();
  const file = await downloaded(page, page.getByRole('button', { name: 'Download the model' }));
  expect(file.text).toBe('marking: 2%\nbeam:\n  length: L\n  supports: {type: fixed, at: 0}\n');

  await page.getByLabel('Name to save it under').fill('Sheet 3');
  await press(page, 'Save this model');
  await press(page, 'rename Sheet 3');
  await page.getByLabel('New name').fill('Sheet 4');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Renamed.')).toBeVisible();
  await open(page);
  await press(page, 'Sheet 4');
  await expect(length(page)).toHaveValue('L');
  await press(page, 'delete Sheet 4');
  await press(page, 'Delete');
  await expect(page.locator('.bench-saved li')).toHaveCount(0);
});

test('a shipped problem opens without its answers, and Back from another page keeps the edits', async ({
  page,
  request,
}) => {
  await page.goto('/problems/simple-point-load');
  await page.getByRole('link', { name: 'Open in the workbench' }).click();
  await expect(grip(page, 'Load 1')).toHaveAttribute('aria-valuetext', 'x = a');
  expect(modelIn(page.url())).not.toContain('expect');
  await field(page, 'Load 1', 'Size').fill('3*W');
  await expect.poll(() => modelIn(page.url())).toContain('3*W');
  await page.getByRole('link', { name: 'Progress' }).click();
  await expect(page).toHaveURL(/progress/);
  await page.goBack();
  await expect(field(page, 'Load 1', 'Size')).toHaveValue('3*W');

  const status = async (path) => (await request.get(`/problems/${path}`)).status();
  const paths = [
    'nothing/export?format=latex',
    'simple-uniform/export?format=doc',
    'simple-uniform/export?format=latex&method=unit-load',
  ];
  expect(await Promise.all(paths.map(status))).toEqual([404, 400, 422]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true });

  test('a load is added by a tap and moved by a finger', async ({ page }) => {
    await open(page);
    await tool(page, 'Distributed').tap();
    await settled(page);
    const from = await centreOf(grip(page, 'Load 2, distributed, end'));
    const to = { ...from, x: (await along(page, 0.5)).x };
    const screen = await page.context().newCDPSession(page);
    for (const [type, ...touchPoints] of [['touchStart', from], ['touchMove', to], ['touchEnd']])
      await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    await expect(field(page, 'Load 2', 'To x')).toHaveValue('3 m');
    await field(page, 'Load 2', 'Size').tap();
    await expect(figure(page)).toBeInViewport();
    await expect(page.getByRole('link', { name: 'See the solution' })).toBeVisible();
    expect(await page.locator('main').evaluate(({ scrollWidth }) => scrollWidth)).toBe(375);
  });
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no fault on the workbench in ${colorScheme}`, async ({ page }) => {
    async function audit() {
      await settled(page);
      const axe = new AxeBuilder({ page })
        .setLegacyMode()
        .options({ rules: { 'target-size': { enabled: true } } });
      const { violations } = await axe.analyze();
      expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`)).toEqual([]);
    }
    await page.emulateMedia({ colorScheme });
    await open(page);
    for (const name of ['Distributed', 'Couple']) await tool(page, name).click();
    await press(page, 'Save this model');
    await press(page, 'Add a question');
    await settled(page);
    await page.locator('details').evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
    await page.evaluate(() => scrollTo(0, 0));
    await audit();
    await page.getByLabel('Start from').selectOption('Frame');
    await field(page, 'Node C', 'x').fill('2 kN');
    await audit();
  });
}
