import { FlexureError } from '../../errors';
import { cachedEntry, forgetEntry } from '../addresses';
import { Entry } from '../entry';
import type { SetProblem } from '../generated/client';

export type Source = Pick<SetProblem, 'id' | 'source' | 'title' | 'salt'>;

const MOST_SEEDS = 20;

/** Attempts at a set problem are stored under this. No public route opens it. */
export const setSlug = ({ id }: Pick<SetProblem, 'id'>): string => `set~${id}`;

function entryOf(problem: Source, seed?: string): Entry {
  const { source, title, salt } = problem;
  return cachedEntry(`${salt} ${seed}`, () => new Entry(setSlug(problem), source, { seed, title }));
}

export const forgetVariant = ({ salt }: Source, seed: string): boolean =>
  forgetEntry(`${salt} ${seed}`);

/** The problem as its author wrote it. */
export const usualEntry = (problem: Source): Entry => entryOf(problem);

/**
 * One student's variant. Lint tries only some seeds, so a draw that fails or warns is passed over.
 * Once they have started, the seed is the one `kept` with their work.
 */
export function variantFor(problem: Source, seatId: number, kept?: string): Entry {
  const usual = usualEntry(problem);
  if (!usual.problem.teaching.varied.length || kept === '') return usual;
  if (kept) return entryOf(problem, kept);
  for (let k = 0; k < MOST_SEEDS; k++)
    try {
      const entry = entryOf(problem, `${problem.salt} ${seatId} ${k}`);
      if (entry.solution().warnings.length <= usual.solution().warnings.length) return entry;
    } catch (error) {
      if (!(error instanceof FlexureError)) throw error;
    }
  return usual;
}
