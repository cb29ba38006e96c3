import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)).slice(0, -1) } },
  // Generous, so that a busy machine cannot fail a test. Speed is measured in the benchmark.
  test: {
    include: ['tests/**/*.test.ts'],
    // No test may reach a real site.
    env: { DATABASE_URL: '' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
});
