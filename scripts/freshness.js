import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name !== 'generated')
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function isAbandoned(lock) {
  try {
    const age = Date.now() - statSync(lock).mtimeMs;
    const pid = Number(readFileSync(lock, 'utf8'));
    if (!pid) return age > 1000;
    // After a restart, the id may be another program's.
    return !process.kill(pid, 0) || pid === process.pid || age > 30 * 60_000;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

/** Two servers may start together in one checkout, and must not build over each other. */
async function alone(stamp, work) {
  const lock = join(root, `.building-${stamp.replace(/\W/g, '')}`);
  for (; ; await setTimeout(100))
    try {
      writeFileSync(lock, `${process.pid}`, { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      if (isAbandoned(lock)) rmSync(lock, { force: true });
    }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Runs `build` unless `stamp` shows that it has already run on these very sources. */
export async function whenStale(stamp, sources, build) {
  const hash = createHash('sha1');
  for (const file of sources.flatMap((source) => filesUnder(join(root, source)))) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  const [path, digest] = [join(root, stamp), hash.digest('hex')];
  const isFresh = () => existsSync(path) && readFileSync(path, 'utf8') === digest;
  if (isFresh()) return;
  await alone(stamp, async () => {
    if (isFresh()) return;
    await build();
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, digest);
  });
}
