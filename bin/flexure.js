#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

const args = process.argv.slice(2);

// Only a checkout has this. An installed copy comes built.
const builder = new URL('../scripts/build.js', import.meta.url);
if (existsSync(builder)) await (await import(builder.href)).buildFor(args);

// A command is over in a moment, so it gains from a quick compiler and a heap that grows early.
const FOR_COMMANDS = [
  '--no-turbo-inlining',
  '--no-parallel-scavenge',
  '--semi-space-growth-factor=16',
];
const FOR_SERVING = [
  // A server runs for months, and would otherwise keep up to four times the memory that it uses.
  '--heap-growing-percent=30',
  // Its cores are busy, and four collecting threads would crowd out those that answer.
  '--no-parallel-scavenge',
  '--concurrent-marking-max-worker-num=1',
  // It has thousands of lukewarm functions, and inlining deeply into each would keep a core compiling for minutes.
  '--max-inlined-bytecode-size-cumulative=100',
  // Most of its algebra is thrown away at once, though the same code also makes what is kept.
  '--no-allocation-site-pretenuring',
];
for (const flag of args[0] === 'serve' ? FOR_SERVING : FOR_COMMANDS) setFlagsFromString(flag);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? 0 : 1));
const { main } = await import('../dist/cli.js');
process.exitCode = await main(args, {
  out: (line) => process.stdout.write(`${line}\n`),
  err: (line) => process.stderr.write(`${line}\n`),
});
