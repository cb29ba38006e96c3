import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { root, whenStale } from './freshness.js';
import { postgresqlSchema } from './postgresql.js';

const QUIET = {
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
};

/** Output goes to stderr, so that it never mixes with a command's JSON. */
function run(what, command, args, options = {}) {
  console.error(`${what}…`);
  const env = { ...process.env, ...QUIET, ...options.env };
  const { status } = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    ...options,
    env,
  });
  if (status === 0) return;
  console.error(`${what} failed. The cause is above.`);
  process.exit(1);
}

function runTool(what, script, args, env) {
  run(what, process.execPath, [createRequire(import.meta.url).resolve(script), ...args], { env });
}

export function installPackages() {
  return whenStale('node_modules/.flexure-stamp', ['package-lock.json'], () => {
    // No package here needs its install script, and Prisma's would try to download an engine.
    const args = [
      'install',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
      '--no-save',
    ];
    run('Installing packages', 'npm', args, { shell: process.platform === 'win32' });
  });
}

/** One client for each database. */
export function generateClient() {
  const sources = ['prisma/schema.prisma', 'scripts/postgresql.js', 'package-lock.json'];
  return whenStale('lib/server/generated/.stamp', sources, () => {
    // Generating never runs the schema engine. Naming any file as the engine stops its download.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    const generate = (what, schema) =>
      runTool(what, 'prisma/build/index.js', ['generate', '--no-hints', '--schema', schema], env);
    const derived = join(root, 'lib/server/generated/postgresql.prisma');
    rmSync(dirname(derived), { recursive: true, force: true });
    generate('Generating the SQLite client', sources[0]);
    writeFileSync(derived, postgresqlSchema(readFileSync(join(root, sources[0]), 'utf8')));
    generate('Generating the PostgreSQL client', derived);
  });
}

const REQUIRE = {
  js: "import{createRequire as __c}from'node:module';const require=__c(import.meta.url);",
};

/** Each of `bundles` is named for its file in dist. */
function bundle(stamp, sources, bundles, then = () => {}) {
  return whenStale(`dist/${stamp}`, [...sources, 'package.json', 'scripts/build.js'], async () => {
    const { build } = await import('esbuild');
    const shared = {
      absWorkingDir: root,
      bundle: true,
      platform: 'node',
      format: 'esm',
      write: false,
    };
    const built = await Promise.all(
      Object.entries(bundles).map(([name, own]) =>
        build({ ...shared, ...own, outfile: `dist/${name}.js` }),
      ),
    );
    mkdirSync(join(root, 'dist'), { recursive: true });
    // Another command may be running, so a bundle appears whole or not at all.
    for (const { path, contents } of built.flatMap(({ outputFiles }) => outputFiles)) {
      writeFileSync(`${path}.${process.pid}`, contents);
      renameSync(`${path}.${process.pid}`, path);
    }
    then();
  });
}

export function bundleCommands() {
  const drawing = ['components/export', 'components/figure', 'components/diagram-strip.tsx'];
  return bundle('.stamp', ['lib', ...drawing], {
    cli: { entryPoints: ['lib/cli/main.ts'], banner: REQUIRE },
    export: {
      entryPoints: ['components/export/command.ts'],
      banner: REQUIRE,
      define: { 'process.env.NODE_ENV': '"production"' },
    },
  });
}

/** For the commands that need the database, and the server's other threads and processes. */
export async function bundleHost() {
  await generateClient();
  await bundle(
    '.host-stamp',
    [
      'app',
      'components',
      'lib',
      'package-lock.json',
      'prisma/schema.prisma',
      'scripts/postgresql.js',
    ],
    {
      host: {
        entryPoints: ['lib/server/host.ts'],
        banner: REQUIRE,
        // The rest is bundled, since loading its many files takes longer than a backup.
        external: ['next', 'libsql', 'pg', '@libsql/*', '@prisma/*'],
      },
      marker: {
        entryPoints: ['app/assignments/[id]/[number]/turn/thread.ts'],
        banner: REQUIRE,
        define: { 'process.env.NODE_ENV': '"production"' },
      },
      'slow-lane': { entryPoints: ['lib/server/hosting/slow-lane-process.ts'], external: ['next'] },
    },
  );
}

/** What other programs import: the engine, and the JSON Schema. */
export async function bundleLibrary() {
  await bundleCommands();
  const library = { entryPoints: ['lib/library/index.ts'], banner: REQUIRE };
  await bundle('.library-stamp', ['lib'], { library }, () => {
    const schema = execFileSync(process.execPath, [join(root, 'bin/flexure.js'), 'schema']);
    writeFileSync(join(root, 'dist/problem.schema.json'), schema);
  });
}

export async function buildPages() {
  await generateClient();
  const sources = ['app', 'components', 'lib', 'prisma', 'next.config.js', 'package-lock.json'];
  await whenStale('.next/.flexure-stamp', sources, () =>
    runTool('Building the web app', 'next/dist/bin/next', ['build', '--webpack']),
  );
}

const NEED_NO_DATABASE = ['solve', 'check', 'lint', 'schema', 'roster', 'help', '--version'];

/** Builds only what one command line needs. */
export async function buildFor(args) {
  if (!existsSync(join(root, 'node_modules/esbuild'))) {
    console.error('Run npm install first.');
    process.exit(1);
  }
  await bundleCommands();
  const [command = 'help'] = args;
  if (NEED_NO_DATABASE.includes(command) || args.includes('--help') || args.includes('-h')) return;
  await bundleHost();
  if (command === 'serve' && !args.includes('--dev')) await buildPages();
}
