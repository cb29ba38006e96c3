import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const files = readdirSync('tests')
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `tests/${name}`);
const hasState = (file) => /support\/database|\bvi\./.test(readFileSync(file, 'utf8'));

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)).slice(0, -1) } },
  test: {
    // No test may reach a real site.
    env: { DATABASE_URL: '' },
    // Generous, so that a busy machine cannot fail a test. Speed is measured in the benchmark.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      // The engine is pure, so its tests can share one loaded copy.
      {
        extends: true,
        test: { name: 'engine', include: files.filter((file) => !hasState(file)), isolate: false },
      },
      { extends: true, test: { name: 'site', include: files.filter(hasState) } },
      // These start the real server, so they wait for its build.
      { extends: true, test: { name: 'served', include: ['tests/served/*.test.ts'] } },
    ],
  },
});
