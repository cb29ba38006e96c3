// What a problem page costs a browser.
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import config from '../../playwright.config.js';

/* global PerformanceObserver */
function shiftSoFar() {
  return new Promise((resolve) => {
    let total = 0;
    const observer = new PerformanceObserver((list) =>
      list.getEntries().forEach(({ value }) => (total += value)),
    );
    observer.observe({ type: 'layout-shift', buffered: true });
    globalThis.setTimeout(() => resolve(total), 300);
  });
}

/** With nothing cached, and fonts that arrive late. */
export async function weigh(url, paths) {
  const browser = await chromium.launch(config.use.launchOptions);
  const rows = [];
  for (const path of paths)
    for (const width of [1280, 375]) {
      const page = await browser.newPage({ viewport: { width, height: 800 } });
      const scripts = [];
      page.on(
        'response',
        (response) =>
          response.request().resourceType() === 'script' && scripts.push(response.body()),
      );
      await page.route(/\.woff2/, (route) => globalThis.setTimeout(() => route.continue(), 150));
      await page.goto(url + path, { waitUntil: 'networkidle' });
      const bytes = (await Promise.all(scripts)).reduce(
        (sum, body) => sum + gzipSync(body).length,
        0,
      );
      rows.push({ path, width, kilobytes: bytes / 1000, shift: await page.evaluate(shiftSoFar) });
      await page.close();
    }
  await browser.close();
  return rows;
}
