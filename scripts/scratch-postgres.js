// A PostgreSQL cluster of our own, in a temporary folder and on a free port. The system's service is left alone.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

function toolFolder() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folder = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ].find((one) => existsSync(join(one, 'initdb')));
  if (folder) return folder;
  console.error(
    'There is no initdb. Install PostgreSQL, or name a server in FLEXURE_TEST_POSTGRES.',
  );
  process.exit(1);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Returns its URL. It is stopped and deleted when this process ends. */
export async function startPostgres() {
  const tools = toolFolder();
  const folder = mkdtempSync(join(tmpdir(), 'flexure-postgres-'));
  const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  const password = randomBytes(12).toString('hex');
  writeFileSync(passwordFile, password);
  // It refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) for (const path of [folder, passwordFile]) chownSync(path, user.uid, user.gid);
  const run = (tool, ...args) =>
    execFileSync(join(tools, tool), ['-D', data, ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 2],
    });
  process.once('exit', () => {
    if (existsSync(join(data, 'postmaster.pid'))) run('pg_ctl', '-m', 'immediate', 'stop');
    rmSync(folder, { recursive: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  run(
    'initdb',
    '-U',
    'flexure',
    '-A',
    'scram-sha-256',
    '--pwfile',
    passwordFile,
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  );
  const port = await freePort();
  // Far from UTC, so that a time that depends on the server's zone is caught.
  const settings = `-h 127.0.0.1 -p ${port} -k '' -F -c timezone=Pacific/Auckland`;
  run('pg_ctl', '-o', settings, '-l', join(folder, 'log'), '--wait', 'start');
  return `postgresql://flexure:${password}@127.0.0.1:${port}/postgres`;
}
