// The program of a marking thread.

import { parentPort, workerData } from 'node:worker_threads';
import { Overtime } from '@/lib/algebra/budget';
import { keepEntries } from '@/lib/server/addresses';
import type { Job } from '@/lib/server/classes/turn-request';
import type { Outcome } from '@/lib/server/hosting/markers';
import { watchTime } from '@/lib/server/hosting/overtime';
import { doJob } from './job';

function outcomeOf(job: Job): Outcome {
  try {
    return { done: doJob(job) };
  } catch (error) {
    return error instanceof Overtime ? { isOvertime: true } : { error };
  }
}

keepEntries(workerData.students);
watchTime((isLong) => isLong);
parentPort!.on('message', (job: Job) => {
  const outcome = outcomeOf(job);
  parentPort!.postMessage(outcome, outcome.done && [outcome.done.reply.buffer]);
});
