// Installs this checkout from a tarball, and its last commit from a git URL, and uses each as its owner would.
// Name `tarball` or `git` to try only that one.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { signIn } from '../tests/support/actions.js';
import { root } from './freshness.js';

const scratch = mkdtempSync(join(tmpdir(), 'flexure-package-'));
// As in a new shell: `npm run` has set variables that describe this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|DATABASE_URL|FLEXURE_)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const SOURCES = {
  tarball() {
    const [{ filename, size }] = JSON.parse(
      run(root, 'npm', 'pack', '--json', '--pack-destination', scratch),
    );
    console.log(`The tarball is ${(size / 1e6).toFixed(1)} MB.`);
    return join(scratch, filename);
  },
  git() {
    const repository = join(scratch, 'flexure.git');
    run(scratch, 'git', 'clone', '--quiet', '--bare', root, repository);
    return `git+${pathToFileURL(repository)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`;
  },
};

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map(
    (name) => `${name} ${statSync(join(folder, name)).mtimeMs}`,
  );

function tryEngine(home, flexure) {
  copyFileSync(join(root, 'tests/cases/simple-point-load-numbers.yaml'), join(home, 'joist.yaml'));
  assert.equal(JSON.parse(flexure('solve', 'joist.yaml', '--json')).ok, true);
  assert.match(flexure('check', 'joist.yaml', 'greatest', '--', '5.19 mm down'), /: correct/);
  assert.match(flexure('lint', 'joist.yaml'), /: ok/);
  assert.match(
    flexure('solve', 'joist.yaml', '--format', 'latex', '--figures', 'figures'),
    /\\documentclass/,
  );
  assert.ok(existsSync(join(home, 'figures/joist-model.svg')));
  writeFileSync(
    join(home, 'use.mts'),
    `import { check, solve } from 'flexure';
    const problem = ${JSON.stringify(readFileSync(join(home, 'joist.yaml'), 'utf8'))};
    const solved = solve(problem);
    console.log(solved.ok && solved.answers.greatest.unit, check(problem, 'greatest', '5.19 mm').verdict);`,
  );
  run(
    home,
    process.execPath,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.mts',
  );
  assert.equal(run(home, process.execPath, 'use.mjs'), 'm incorrect\n');
  const schema = run(
    home,
    process.execPath,
    '-p',
    `JSON.stringify(require('flexure/problem.schema.json'))`,
  );
  assert.equal(schema, flexure('schema'));
}

async function tryPages(url, cookie) {
  const get = async (path) => {
    const response = await globalThis.fetch(url + path, { headers: { cookie } });
    assert.equal(response.status, 200, path);
    return response.text();
  };
  const page = await get('/learn/double-integration');
  assert.match(page, /class="katex/);
  for (const [asset] of page.matchAll(/\/_next\/static\/[^"\\]+/g)) await get(asset);
  for (const path of [
    '/',
    '/health',
    '/problems',
    '/learn/cases',
    '/solve',
    '/problems/simple-uniform',
  ])
    await get(path);
  assert.match(await get('/problems/simple-uniform/export?format=svg'), /<svg/);
  assert.match(await get('/classes'), /Simulated class/);
}

async function tryServer(home, command, password) {
  const child = spawn(command, ['serve', '--port', '0'], {
    cwd: home,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  try {
    const url = await new Promise((resolve, reject) => {
      ended.then(() => reject(new Error('The server did not start.')));
      createInterface(child.stdout).on('line', (line) => {
        if (line.startsWith('Flexure is running')) resolve(line.split(' ').at(-1));
      });
    });
    const server = { url, root: join(home, 'node_modules/flexure') };
    await tryPages(url, await signIn(server, 'simulated.instructor@example.invalid', password));
    return run(home, command, 'backup').trim();
  } finally {
    child.kill();
    await ended;
  }
}

async function tryInstall(name) {
  const [home, started] = [join(scratch, `from ${name}`), Date.now()];
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{"private": true}');
  run(home, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', SOURCES[name]());
  const installed = filesIn(join(home, 'node_modules'));
  // An override does not reach an installed copy, so the only KaTeX must be the one that is built in.
  assert.deepEqual(
    installed.filter((file) => /(^|node_modules.)katex /.test(file)),
    [],
  );
  const command = join(home, 'node_modules/.bin/flexure');
  const flexure = (...args) => run(home, command, ...args);
  tryEngine(home, flexure);
  const password = flexure('demo', '--data', 'data').trim().split(' ').at(-1);
  assert.match(
    flexure('restore', await tryServer(home, command, password)),
    /restored 19 accounts/,
  );
  assert.match(flexure('reset-password', 'simulated.instructor@example.invalid'), /\/welcome\//);
  assert.deepEqual(
    filesIn(join(home, 'node_modules')),
    installed,
    'Something wrote into node_modules.',
  );
  console.log(`The install from ${name} works (${Math.round((Date.now() - started) / 1000)} s).`);
}

try {
  const names = Object.keys(SOURCES).filter((name) => (process.argv[2] ?? name) === name);
  assert.ok(names.length, 'Name tarball, git, or neither.');
  for (const name of names) await tryInstall(name);
} finally {
  rmSync(scratch, { recursive: true });
}
