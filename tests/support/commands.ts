import { spawn } from 'node:child_process';
import { once } from 'node:events';

function start({ data, postgres = '' }, args) {
  const env = { ...process.env, DATABASE_URL: postgres, FLEXURE_SECRET: '' };
  const child = spawn(process.execPath, ['bin/flexure.js', ...args, '--data', data], { env });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].on('data', (chunk) => (printed[name] += chunk));
  return {
    child,
    printed,
    ended: once(child, 'close').then(([status]) => ({ status, ...printed })),
  };
}

/** The real command, on one site. */
export const flexure = (site, ...args) => start(site, args).ended;

/** The real server, on a free port. */
export async function serve(site) {
  const { child, printed, ended } = start(site, ['serve', '--port', '0']);
  const url = await new Promise((resolve, reject) => {
    ended.then(() => reject(new Error(`The server stopped: ${printed.stderr}`)));
    child.stdout.on('data', () => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\n)/.exec(printed.stdout) ?? [];
      if (address) resolve(address);
    });
  });
  function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }
  return { url, printed, stop };
}
