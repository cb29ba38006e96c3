// Runs the tests that use a database again, on PostgreSQL. Arguments go to Vitest; files replace this list.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './freshness.js';
import { startPostgres } from './scratch-postgres.js';

const NAMES = 'storage races migrations backups fixtures instances permissions turns plain-sql';

const given = process.argv.slice(2);
const usual = NAMES.split(' ').map((name) => `tests/${name}.test.ts`);
const args = given.some((arg) => !arg.startsWith('-')) ? given : [...usual, ...given];
const server = process.env.FLEXURE_TEST_POSTGRES || (await startPostgres());
const { status } = spawnSync(
  process.execPath,
  [join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...args],
  {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, FLEXURE_TEST_POSTGRES: server },
  },
);
process.exit(status ?? 1);
