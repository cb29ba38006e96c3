import { Worker } from 'node:worker_threads';
import { Overtime } from '../../algebra/budget';
import type { Done, Job } from '../classes/turn-request';

export interface Outcome {
  readonly done?: Done;
  readonly isOvertime?: boolean;
  readonly error?: unknown;
}

/** Past this many at work together, some variants are solved again for each move. */
const MOST_STUDENTS = 1100;

/** A thread, which answers in the order that it was asked. */
class Marker {
  private readonly waiting: ((outcome: Outcome) => void)[] = [];
  private worker?: Worker;

  constructor(
    private readonly program: string,
    private readonly students: number,
  ) {}

  private start(): Worker {
    let error: unknown = new Error('A marking thread ended.');
    const worker = new Worker(this.program, { workerData: { students: this.students } })
      .on('message', (outcome) => this.waiting.shift()!(outcome))
      .on('error', (fault) => (error = fault))
      .on('exit', () => {
        this.worker = undefined;
        for (const answer of this.waiting.splice(0)) answer({ error });
      });
    worker.unref();
    return worker;
  }

  ask(job: Job): Promise<Outcome> {
    (this.worker ??= this.start()).postMessage(job);
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

/** Threads that mark guided homework. A student always has the same one, which keeps their variant solved. */
export class Markers {
  private readonly all: readonly Marker[];

  constructor(program: string, count: number) {
    this.all = Array.from(
      { length: count },
      () => new Marker(program, Math.ceil(MOST_STUDENTS / count)),
    );
  }

  /** Undefined if the job is too long for a thread that others are waiting on. */
  async attempt(job: Job): Promise<Done | undefined> {
    const { done, isOvertime, error } = await this.all[job.turn.seatId % this.all.length].ask(job);
    if (done || isOvertime) return done;
    throw error;
  }

  /** Throws Overtime in that case. */
  async work(job: Job): Promise<Done> {
    const done = await this.attempt(job);
    if (!done) throw new Overtime();
    return done;
  }
}

/** The pages are bundled apart from the server, and share nothing else with it. */
const shared = globalThis as { flexureMarkers?: Markers };

export const lendMarkers = (markers: Markers): void => void (shared.flexureMarkers = markers);
export const lentMarkers = (): Markers | undefined => shared.flexureMarkers;
