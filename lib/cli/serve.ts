import { resolve } from 'node:path';
import { type Command, UsageError } from './command';
import { DATA_HELP, withHost } from './hosting';

export const serveCommand: Command = {
  usage: 'serve [--port N] [--host H] [--data DIR]',
  summary: 'Run the web app. It creates and migrates its database in DIR.',
  details: [
    '--port N          default: $PORT, else 3000; 0 picks a free one',
    '--host H          default 127.0.0.1, which only this computer can reach',
    DATA_HELP,
    '--content DIR     also serve the problem files in this folder',
    '--proxy           a proxy stands in front, so take each visitor’s address from X-Forwarded-For',
    '--log-requests    log every request, and not only those that fail or are slow',
    '--dev             rebuild pages as their source changes',
  ],
  flags: {
    port: { type: 'string' },
    host: { type: 'string' },
    data: { type: 'string' },
    content: { type: 'string' },
    proxy: { type: 'boolean' },
    'log-requests': { type: 'boolean' },
    dev: { type: 'boolean' },
  },
  async run(args, flags, output) {
    if (args.length) throw new UsageError('serve takes only flags.');
    const port = `${flags.port ?? process.env.PORT ?? 3000}`;
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new UsageError('The port is a number up to 65535.');
    return withHost(flags, output, async ({ placeOfSite, startServer }, site) => {
      const { address, welcome } = await startServer({
        ...site,
        port: Number(port),
        host: `${flags.host ?? '127.0.0.1'}`,
        content: flags.content ? resolve(`${flags.content}`) : undefined,
        isProxied: !!flags.proxy,
        logsAll: !!flags['log-requests'],
        isDev: !!flags.dev,
      });
      const lines = [
        `Flexure is running at ${address}`,
        `Its data is in ${placeOfSite(site)}. Press Ctrl+C to stop.`,
        welcome &&
          `Studying needs no account. To run classes, become the administrator by this one-time link:\n${address}${welcome}`,
      ];
      output.out(lines.filter(Boolean).join('\n'));
    });
  },
};
