import { baseSlug } from './addresses';
import type { Entry } from './entry';
import type { Attempt, Progress, Reading } from './progress';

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

const grouped = new WeakMap<Progress, ReadonlyMap<string, Attempt[]>>();

/** By the problem, whatever its variant. A list of problems asks once for each. */
function attemptsIn(progress: Progress): ReadonlyMap<string, Attempt[]> {
  const known = grouped.get(progress);
  if (known) return known;
  const groups = new Map<string, Attempt[]>();
  for (const attempt of progress.attempts) {
    const slug = baseSlug(attempt.problem);
    if (!groups.get(slug)?.push(attempt)) groups.set(slug, [attempt]);
  }
  grouped.set(progress, groups);
  return groups;
}

export function standingOn(entry: Entry, progress: Progress): Standing {
  // Any variant counts.
  const isHere = (problem: string): boolean => baseSlug(problem) === entry.slug;
  const attempts = attemptsIn(progress).get(entry.slug) ?? [];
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
