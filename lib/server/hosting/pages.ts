import type { Server } from 'node:http';
import { OVERTIME } from '../../algebra/budget';
import { logError } from './log';
import type { Handler } from './replies';

/** Next, for a site that listens at this host and port. */
export async function startPages(
  dir: string,
  hostname: string,
  port: number,
  dev: boolean,
  httpServer?: Server,
): Promise<Handler> {
  const { default: next } = await import('next');
  const app = next({ dev, dir, hostname, port, httpServer, webpack: true });
  await app.prepare();
  // Next prints what a page throws, whole.
  if (!dev)
    console.error = (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error) ?? new Error();
      if (Object(error).digest !== OVERTIME) logError(error);
    };
  const handle = app.getRequestHandler();
  return (request, response) => handle(request, response);
}
