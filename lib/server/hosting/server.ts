import { statSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { actorOf } from '../accounts/accounts';
import { refusal } from '../accounts/actor';
import { SESSION_COOKIE } from '../accounts/auth';
import { firstTicket } from '../accounts/tickets';
import { database } from '../database';
import { findLearner, GUEST_COOKIE } from '../learners';
import { type Dispatcher, dispatcher } from './dispatch';
import { addressOf, cookieOf, refusalOf, safetyHeaders } from './guards';
import { log, logError, loggedPath } from './log';
import { startPages } from './pages';
import { Rate, rates } from './rates';
import { copyOfBody, type Handler, reply } from './replies';
import { prepareSite, type Site } from './site';

export interface HostOptions extends Site {
  readonly host: string;
  readonly port: number;
  /** A folder of more problems. */
  readonly content?: string;
  readonly isProxied: boolean;
  readonly logsAll: boolean;
  readonly isDev: boolean;
}

const SLOW_MS = 2000;
const DRAIN_MS = 10_000;

function listen(server: Server, { host, port }: HostOptions): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const inUse = `Port ${port} is in use. Stop what is using it, or choose another with --port.`;
      reject(
        refusal(code === 'EADDRINUSE' ? inUse : `Cannot listen on ${host}:${port} (${message}).`),
      );
    });
    server.listen({ port, host, backlog: 2048 }, () =>
      resolve((server.address() as AddressInfo).port),
    );
  });
}

async function answerHealth(response: ServerResponse): Promise<void> {
  const ok = await database()
    .learner.findFirst({ select: { id: true } })
    .then(
      () => true,
      () => false,
    );
  reply(response, ok ? 200 : 503, JSON.stringify({ ok }), { 'content-type': 'application/json' });
}

function guarded(handle: Dispatcher, { isProxied, isDev }: HostOptions): Handler {
  return async (request, response) => {
    const body = copyOfBody(request);
    const headers = safetyHeaders(request, isDev);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (request.method === 'GET' && request.url?.startsWith('/_next/static/'))
      return handle(request, response, body);
    const address = addressOf(request, isProxied);
    const [session, guest] = [SESSION_COOKIE, GUEST_COOKIE].map((name) => cookieOf(request, name));
    const isKnown = async (): Promise<boolean> =>
      !!((await actorOf(database(), session)) ?? (await findLearner(database(), guest)));
    const refused = await refusalOf(
      request,
      { address, token: session ?? guest, isKnown },
      rates(),
    );
    if (refused)
      return reply(
        response,
        refused.status,
        refused.message,
        refused.retryAfter && { 'retry-after': refused.retryAfter },
      );
    if (request.url === '/health') return answerHealth(response);
    // Next takes its scripts' nonce from the policy on the request.
    request.headers['content-security-policy'] = headers['content-security-policy'];
    request.headers['x-flexure-address'] = address;
    return handle(request, response, body);
  };
}

function logged(handle: Handler, { logsAll }: HostOptions): Handler {
  // A flood of refused requests must not become a flood in the log.
  const lines = new Rate(10, 1);
  return async (request, response) => {
    const [started, path] = [performance.now(), loggedPath(request.url)];
    response.once('close', () => {
      const [status, ms] = [response.statusCode, Math.round(performance.now() - started)];
      const level =
        status >= 500
          ? 'error'
          : [403, 413, 429].includes(status) || ms > SLOW_MS
            ? 'warn'
            : 'info';
      if (logsAll || (level !== 'info' && !lines.take(`${status}`)))
        log(level, 'request', { method: request.method, path, status, ms });
    });
    await handle(request, response).catch((error) => {
      logError(error);
      if (response.headersSent) response.destroy();
      else reply(response, 500, 'Something went wrong on the server. Try again.');
    });
  };
}

/** Requests in hand are finished, and no new one is taken. */
function stopOnSignal(server: Server): void {
  const exit = (): unknown =>
    database()
      .$disconnect()
      .finally(() => process.exit(0));
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => {
      server.close(exit);
      setInterval(() => server.closeIdleConnections(), 100).unref();
      setTimeout(exit, DRAIN_MS).unref();
    });
}

/** Migrates, and starts the web app. `welcome` is the first administrator's link, while there is none. */
export async function startServer(
  options: HostOptions,
): Promise<{ address: string; welcome?: string }> {
  const { root, host, content, isDev } = options;
  if (content && !statSync(content, { throwIfNoEntry: false })?.isDirectory())
    throw refusal(`${content} is not a folder. Check the name after --content.`);
  await prepareSite(options);
  Object.assign(process.env, {
    FLEXURE_CONTENT: content ?? '',
    NEXT_TELEMETRY_DISABLED: '1',
    NODE_ENV: isDev ? 'development' : 'production',
  });
  // A proxy keeps its idle connections for a minute, and must be the one to close them.
  const server = createServer({ keepAliveTimeout: 65_000 });
  const port = await listen(server, options);
  const ready = startPages(root, host, port, isDev, server).then((pages): Dispatcher =>
    isDev ? pages : dispatcher(pages, root, host, port),
  );
  server.on(
    'request',
    logged(
      guarded(async (...parts) => (await ready)(...parts), options),
      options,
    ),
  );
  await ready;
  stopOnSignal(server);
  return {
    address: `http://${host.includes(':') ? `[${host}]` : host}:${port}`,
    welcome: await firstTicket(database()),
  };
}
