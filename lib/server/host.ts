import { mkdirSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import next from 'next';
import { migrate } from './migrate';
import { databaseUrl } from './paths';

export interface HostOptions {
  readonly root: string;
  readonly data: string;
  readonly host: string;
  readonly port: number;
  readonly isDev: boolean;
}

/** The server cannot start, for a reason that its message gives in one sentence. */
export class StartError extends Error {}

async function prepareData({ root, data }: HostOptions): Promise<void> {
  try {
    mkdirSync(data, { recursive: true });
    await migrate(databaseUrl(data), join(root, 'prisma', 'migrations'));
  } catch (error) {
    throw new StartError(
      `The database in ${data} cannot be used: ${(error as Error).message}. Choose another folder with --data.`,
    );
  }
}

function listen(server: Server, { host, port }: HostOptions): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const inUse = `Port ${port} is in use. Stop what is using it, or choose another with --port.`;
      reject(
        new StartError(
          code === 'EADDRINUSE' ? inUse : `Cannot listen on ${host}:${port} (${message}).`,
        ),
      );
    });
    server.listen(port, host, () => resolve((server.address() as AddressInfo).port));
  });
}

/** Migrates, starts the web app, and returns its address. */
export async function startServer(options: HostOptions): Promise<string> {
  const { root, data, host, isDev } = options;
  await prepareData(options);
  Object.assign(process.env, {
    FLEXURE_ROOT: root,
    FLEXURE_DATA: data,
    NEXT_TELEMETRY_DISABLED: '1',
    NODE_ENV: isDev ? 'development' : 'production',
  });
  const server = createServer();
  const port = await listen(server, options);
  const app = next({
    dev: isDev,
    dir: root,
    hostname: host,
    port,
    httpServer: server,
    webpack: true,
  });
  const ready = app.prepare().then(() => app.getRequestHandler());
  server.on('request', async (request, response) => (await ready)(request, response));
  await ready;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      server.close(() => process.exit(0));
      setTimeout(() => process.exit(0), 2000).unref();
    });
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
