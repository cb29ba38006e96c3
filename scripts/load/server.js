// The production server as a child process, and requests to it as a browser would make them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { root } from '../freshness.js';

const PATIENCE_MS = 120_000;

export async function serve(data) {
  const args = [join(root, 'bin/flexure.js'), 'serve', '--port', '0', '--data', data];
  const child = spawn(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, DATABASE_URL: '' },
  });
  let logged = '';
  child.stderr.on('data', (chunk) => (logged = `${logged}${chunk}`.slice(-2000)));
  const url = await new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error(`The server did not start.\n${logged}`)));
    child.stdout.on('data', (chunk) => {
      const [, address] = /running at (\S+)/.exec(chunk) ?? [];
      if (address) resolve(address);
    });
  });
  const agent = new Agent({ keepAlive: true });

  function send(path, headers, body) {
    const started = process.hrtime.bigint();
    return new Promise((resolve) => {
      const finish = (status, text = '') =>
        resolve({ status, text, ms: Number(process.hrtime.bigint() - started) / 1e6 });
      const options = {
        agent,
        method: body ? 'POST' : 'GET',
        headers: { origin: url, ...headers },
        timeout: PATIENCE_MS,
      };
      const sent = request(url + path, options, async (response) => {
        const chunks = await response.toArray().catch(() => undefined);
        finish(chunks ? response.statusCode : 0, chunks?.join(''));
      });
      sent
        .on('timeout', () => sent.destroy())
        .on('error', () => finish(0))
        .end(body);
    });
  }

  const { node } = JSON.parse(
    readFileSync(join(root, '.next/server/server-reference-manifest.json'), 'utf8'),
  );
  const actionIds = Object.fromEntries(
    Object.entries(node).map(([id, { exportedName }]) => [exportedName, id]),
  );
  const proc = (file) => readFileSync(`/proc/${child.pid}/${file}`, 'utf8');
  return {
    url,
    get: (path, cookie = '') => send(path, { cookie }),
    act: (path, cookie, name, ...values) =>
      send(
        path,
        {
          cookie,
          'next-action': actionIds[name],
          accept: 'text/x-component',
          'content-type': 'text/plain',
        },
        JSON.stringify(values),
      ),
    /** These two need Linux. */
    megabytes: () => Number(/VmRSS:\s*(\d+)/.exec(proc('status'))[1]) / 1024,
    cpuMs: () =>
      proc('stat')
        .split(' ')
        .slice(13, 15)
        .reduce((sum, ticks) => sum + 10 * ticks, 0),
    async stop(signal) {
      const exit = once(child, 'exit');
      if (child.kill(signal)) await exit;
      agent.destroy();
    },
  };
}
