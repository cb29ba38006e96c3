// Sends each request to the pages, to a marking thread, or to the slow lane.

import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { Overtime } from '../../algebra/budget';
import { CONVENTION_COOKIE } from '../learners';
import { SESSION_COOKIE } from '../accounts/auth';
import { answerTurn } from '../classes/turn-request';
import { database } from '../database';
import { cookieOf } from './guards';
import { log, logError, loggedPath } from './log';
import { lendMarkers, Markers } from './markers';
import { watchTime } from './overtime';
import { type Handler, reply, seize } from './replies';
import { SlowLane } from './slow-lane';
import { Turnstile } from './turnstile';

const TURN = /^\/assignments\/(\d+)\/(\d+)\/turn$/;
/** A visitor's own model, or a draft. */
const MODEL = /^\/problems\/((?:own|draft)(?:~|%7E)[^/?]*)/i;
const JSON_TYPE = { 'content-type': 'application/json' };
const MOST_MARKERS = 4;
const PAGES_AT_ONCE = 2;

export type Dispatcher = (
  request: IncomingMessage,
  response: ServerResponse,
  body: Promise<Buffer>,
) => Promise<void>;

export function dispatcher(pages: Handler, root: string, host: string, port: number): Dispatcher {
  const count = Math.max(1, Math.min(availableParallelism() - 1, MOST_MARKERS));
  const markers = new Markers(join(root, 'dist/marker.js'), count);
  lendMarkers(markers);
  const lane = new SlowLane(join(root, 'dist/slow-lane.js'), [host, `${port}`]);
  const costly = new LRUCache<string, true>({ max: 200 });
  const turnstile = new Turnstile(PAGES_AT_ONCE, count);
  const current = new AsyncLocalStorage<(isLong: boolean) => boolean>();
  watchTime((isLong) => current.getStore()?.(isLong) ?? false);

  return async (request, response, body) => {
    const safety = response.getHeaders();
    const handOver = async (): Promise<void> => {
      log('info', 'slow-lane', { path: loggedPath(request.url) });
      const send = seize(response, safety);
      try {
        send(await lane.forward(request, await body));
      } catch (error) {
        logError(error);
        send({ status: 500, body: 'Something went wrong on the server. Try again.' });
      }
    };

    const [, id, number] = (request.method === 'POST' && TURN.exec(request.url!)) || [];
    if (id) {
      request.resume();
      const [session, convention] = [SESSION_COOKIE, CONVENTION_COOKIE].map((name) =>
        cookieOf(request, name),
      );
      const posted = { id, number, session, convention, body: `${await body}` };
      return answerTurn(database(), posted, (job) => turnstile.ahead(() => markers.work(job))).then(
        ([status, text]) => reply(response, status, text, status === 200 ? JSON_TYPE : {}),
        (error) => (error instanceof Overtime ? handOver() : Promise.reject(error)),
      );
    }

    const [, model] = MODEL.exec(request.url!) ?? [];
    if (model && costly.has(model)) return (request.resume(), handOver());
    let isAbandoned = false;
    // The request is made again from the start, so nothing may be stored before its algebra that cannot be twice.
    const abandon = (isLong: boolean): boolean => {
      if (isAbandoned || !isLong) return isAbandoned;
      // The page that is told of Overtime loads itself afresh, and is then handed over in time.
      if (response.headersSent) return request.method === 'GET' && !!request.headers.rsc;
      if (model && request.method === 'GET') costly.set(model, true);
      request.resume();
      void handOver();
      return (isAbandoned = true);
    };
    const serve = (): Promise<void> => current.run(abandon, () => pages(request, response));
    const isPage = request.method === 'GET' && !request.url!.startsWith('/_next/');
    return isPage ? turnstile.through(serve) : serve();
  };
}
