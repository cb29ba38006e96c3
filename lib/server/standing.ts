import { baseSlug } from './addresses';
import type { Entry } from './entry';
import type { Progress, Reading } from './progress';

export interface Standing {
  readonly questions: number;
  readonly right: number;
  /** Of those, how many were right before the worked solution had shown them. */
  readonly unaided: number;
  readonly attempts: number;
  /** The latest. */
  readonly reading?: Reading;
  readonly isStarted: boolean;
}

export function standingOn(entry: Entry, progress: Progress): Standing {
  // Any variant counts.
  const isHere = (problem: string): boolean => baseSlug(problem) === entry.slug;
  const attempts = progress.attempts.filter(({ problem }) => isHere(problem));
  const reading = progress.readings.find(({ problem }) => isHere(problem));
  const ids = entry.problem.questions.map(({ id }) => id);
  const correct = attempts.filter(({ isCorrect }) => isCorrect);
  const count = (among: typeof attempts): number =>
    ids.filter((id) => among.some(({ question }) => question === id)).length;
  return {
    questions: ids.length,
    right: count(correct),
    unaided: count(correct.filter(({ hadSeen }) => !hadSeen)),
    attempts: attempts.length,
    reading,
    isStarted: attempts.length > 0 || !!reading || progress.guided.some(isHere),
  };
}
