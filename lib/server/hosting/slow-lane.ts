// A second process, of low priority, for the requests whose algebra would hold everyone else up.

import { type ChildProcess, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { type IncomingMessage, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Reply } from './replies';

export const LANE_KEY = 'x-flexure-lane';
const IDLE_MS = 120_000;
const MOST_WAITING = 20;

const FULL: Reply = {
  status: 429,
  headers: { 'content-type': 'text/plain', 'retry-after': '10' },
  body: 'Too many long calculations are waiting. Wait 10 s, and try again.',
};

export class SlowLane {
  /** It has no guards of its own, so it serves only what carries this. */
  private readonly key = randomBytes(24).toString('hex');
  private running?: { child: ChildProcess; port: Promise<number> };
  private waiting = 0;
  private idle?: NodeJS.Timeout;

  /** `args` tell it where the site itself listens. */
  constructor(
    private readonly program: string,
    private readonly args: readonly string[],
  ) {}

  private start(): NonNullable<SlowLane['running']> {
    const child = fork(this.program, this.args, {
      env: { ...process.env, FLEXURE_LANE_KEY: this.key },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const port = new Promise<number>((resolve, reject) => {
      child.once('message', resolve).once('error', reject);
      child.once('exit', () => reject(new Error('The slow lane did not start.')));
    });
    child.once('exit', () => this.forget(child));
    return { child, port };
  }

  private forget(child: ChildProcess): void {
    if (this.running?.child === child) this.running = undefined;
  }

  /** Starts it if need be. It ends when it has been idle for a while. */
  async forward({ method, url, headers }: IncomingMessage, body: Buffer): Promise<Reply> {
    if (this.waiting >= MOST_WAITING) return FULL;
    clearTimeout(this.idle);
    const { child, port } = (this.running ??= this.start());
    this.waiting++;
    try {
      const sent = send({
        ...{ host: '127.0.0.1', port: await port, method, path: url, agent: false },
        headers: { ...headers, connection: 'close', [LANE_KEY]: this.key },
      });
      const [reply] = (await once(sent.end(body), 'response')) as [IncomingMessage];
      const own = { ...reply.headers };
      for (const name of ['connection', 'transfer-encoding']) delete own[name];
      return { status: reply.statusCode!, headers: own, body: await buffer(reply) };
    } finally {
      if (!--this.waiting)
        this.idle = setTimeout(() => {
          this.forget(child);
          child.kill();
        }, IDLE_MS).unref();
    }
  }
}
