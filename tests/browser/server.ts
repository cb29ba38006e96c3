import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';

/** The real command, on a free port and an empty data folder. */
export class Server {
  data = mkdtempSync(join(tmpdir(), 'flexure-'));
  port = 0;

  async start() {
    const args = ['bin/flexure.js', 'serve', '--port', `${this.port}`, '--data', this.data];
    this.child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    this.url = await new Promise((resolve, reject) => {
      let printed = '';
      this.child.once('exit', () => reject(new Error(`The server stopped: ${printed}`)));
      this.child.stdout.on('data', (chunk) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\n)/.exec((printed += chunk)) ?? [];
        this.welcome = /\/welcome\/\S+/.exec(printed)?.[0];
        if (address) resolve(address);
      });
    });
    this.port = Number(new URL(this.url).port);
  }

  async stop(signal = 'SIGTERM') {
    const exit = once(this.child, 'exit');
    if (this.child.kill(signal)) await exit;
  }
}

export const test = base.extend({
  server: [
    // Playwright reads a fixture's needs from its first parameter, which must be a pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = new Server();
      await server.start();
      await use(server);
      await server.stop();
      rmSync(server.data, { recursive: true });
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
});

/** Waits for the page's script too, so that no click is lost. */
export async function visit(page, path) {
  await page.goto(path, { waitUntil: 'networkidle' });
}

/** No WCAG 2.2 AA violation, light or dark, and nothing wider than the screen. */
export async function expectAccessible(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page });
    // Only colours differ in the dark.
    const { violations } = await (
      colorScheme === 'dark'
        ? axe.withRules(['color-contrast', 'link-in-text-block'])
        : axe.withTags(tags)
    ).analyze();
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      page.url(),
    ).toEqual([]);
  }
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    page.url(),
  ).toBe(0);
}
