// The production server as a child process, and requests to it as a browser would make them.
import { Buffer } from 'node:buffer';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { root } from '../freshness.js';

const PATIENCE_MS = 120_000;

/** A virtual machine loses time to its neighbours, which lengthens the slowest replies. */
export const stolenMs = () => 10 * readFileSync('/proc/stat', 'utf8').split(/\s+/)[8];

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
  // A request on a connection that the server is just closing is lost. Browsers send it again; this closes first.
  const agent = new Agent({ keepAlive: true, timeout: 30_000 });

  function send(path, headers, body) {
    const started = process.hrtime.bigint();
    return new Promise((resolve) => {
      const finish = (status, text = '') =>
        resolve({ status, text, ms: Number(process.hrtime.bigint() - started) / 1e6 });
      const options = {
        agent,
        method: body ? 'POST' : 'GET',
        headers: { origin: url, 'accept-encoding': 'gzip', ...headers },
        timeout: PATIENCE_MS,
      };
      const sent = request(url + path, options, (response) => {
        const chunks = [];
        const isZipped = response.headers['content-encoding'] === 'gzip';
        // Only plain words are looked for, and this spares the machine that the server is on.
        const text = (bytes) => (isZipped ? gunzipSync(bytes) : bytes).toString('latin1');
        response
          .on('data', (chunk) => chunks.push(chunk))
          .on('end', () => finish(response.statusCode, text(Buffer.concat(chunks))))
          .on('error', ({ message }) => finish(0, message));
      });
      sent
        .on('timeout', () => sent.destroy())
        .on('error', ({ message }) => finish(0, message))
        .end(body);
    });
  }

  const proc = (pid, file) => readFileSync(`/proc/${pid}/${file}`, 'utf8');
  /** Over the server, and its slow lane if that is running. */
  const total = (measure) =>
    [child.pid, ...(proc(child.pid, `task/${child.pid}/children`).match(/\d+/g) ?? [])]
      .flatMap(measure)
      .reduce((a, b) => a + b);
  return {
    url,
    get: (path, cookie = '') => send(path, { cookie }),
    post: (path, cookie, sent) => send(path, { cookie }, JSON.stringify(sent)),
    /** These two need Linux. */
    megabytes: () => total((pid) => /VmRSS:\s*(\d+)/.exec(proc(pid, 'status'))[1] / 1024),
    cpuMs: () => 10 * total((pid) => proc(pid, 'stat').split(' ').slice(13, 15).map(Number)),
    async stop(signal) {
      const exit = once(child, 'exit');
      if (child.kill(signal)) await exit;
      agent.destroy();
    },
  };
}
