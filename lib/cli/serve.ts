import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Host from '../server/host';
import { type Command, UsageError } from './command';

export const serveCommand: Command = {
  usage: 'serve [--port N] [--host H] [--data DIR]',
  summary: 'Run the web app. It creates and migrates its database in DIR.',
  details: [
    '--port N          default: $PORT, else 3000; 0 picks a free one',
    '--host H          default 127.0.0.1, which only this computer can reach',
    '--data DIR        default ./data',
    '--dev             rebuild pages as their source changes',
  ],
  flags: {
    port: { type: 'string' },
    host: { type: 'string' },
    data: { type: 'string' },
    dev: { type: 'boolean' },
  },
  async run(args, flags, { out, err }) {
    if (args.length) throw new UsageError('serve takes only flags.');
    const port = `${flags.port ?? process.env.PORT ?? 3000}`;
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new UsageError('The port is a number up to 65535.');
    // Bundled apart, so that the other commands never load Next or the database.
    const root = resolve(import.meta.dirname, '..');
    const { startServer, StartError }: typeof Host = await import(
      pathToFileURL(resolve(root, 'dist/host.js')).href
    );
    try {
      const data = resolve(`${flags.data ?? 'data'}`);
      const address = await startServer({
        root,
        data,
        port: Number(port),
        host: `${flags.host ?? '127.0.0.1'}`,
        isDev: !!flags.dev,
      });
      out(`Flexure is running at ${address}\nProgress is kept in ${data}. Press Ctrl+C to stop.`);
      return 0;
    } catch (error) {
      if (!(error instanceof StartError)) throw error;
      err(error.message);
      return 1;
    }
  },
};
