import { spawnSync } from 'node:child_process';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, whenStale } from './freshness.js';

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

export function generateClient() {
  return whenStale(
    'lib/server/generated/.stamp',
    ['prisma/schema.prisma', 'package-lock.json'],
    () => {
      // Generating never runs the schema engine. Naming any file as the engine stops its download.
      const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
      runTool(
        'Generating the database client',
        'prisma/build/index.js',
        ['generate', '--no-hints'],
        env,
      );
    },
  );
}

export function bundleCommands() {
  const drawing = ['components/export', 'components/figure', 'components/diagram-strip.tsx'];
  return whenStale(
    'dist/.stamp',
    ['lib', ...drawing, 'package.json', 'scripts/build.js'],
    async () => {
      const { build } = await import('esbuild');
      const shared = {
        absWorkingDir: root,
        bundle: true,
        platform: 'node',
        format: 'esm',
        write: false,
      };
      const requireShim =
        "import{createRequire as __c}from'node:module';const require=__c(import.meta.url);";
      const bundles = await Promise.all([
        build({
          ...shared,
          entryPoints: ['lib/cli/main.ts'],
          outfile: 'dist/cli.js',
          banner: { js: requireShim },
        }),
        build({
          ...shared,
          entryPoints: ['lib/server/host.ts'],
          outfile: 'dist/host.js',
          packages: 'external',
        }),
        build({
          ...shared,
          entryPoints: ['components/export/command.ts'],
          outfile: 'dist/export.js',
          banner: { js: requireShim },
          define: { 'process.env.NODE_ENV': '"production"' },
        }),
      ]);
      mkdirSync(join(root, 'dist'), { recursive: true });
      // Two commands may start together, so a bundle appears whole or not at all.
      for (const { path, contents } of bundles.flatMap(({ outputFiles }) => outputFiles)) {
        writeFileSync(`${path}.${process.pid}`, contents);
        renameSync(`${path}.${process.pid}`, path);
      }
    },
  );
}

export async function buildPages() {
  await generateClient();
  const sources = ['app', 'components', 'lib', 'prisma', 'next.config.js', 'package-lock.json'];
  await whenStale('.next/.flexure-stamp', sources, () =>
    runTool('Building the web app', 'next/dist/bin/next', ['build', '--webpack']),
  );
}
