// npm runs this before it packs, and for an install from a git URL, which both need everything built.
// It also runs it after a plain install in a checkout, where each command builds what it needs later.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './freshness.js';

const { npm_command: command, npm_config_local_prefix: project = '' } = process.env;
const isPacking = ['pack', 'publish'].includes(command);
if (isPacking || resolve(project) !== resolve(root)) {
  const { buildPages, bundleHost, bundleLibrary, installPackages } = await import('./build.js');
  if (!existsSync(join(root, 'node_modules/esbuild'))) await installPackages();
  await bundleHost();
  await bundleLibrary();
  await buildPages();
}
