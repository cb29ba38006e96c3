import type { Entry } from './entry';
import type { Standing } from './standing';

export const STATUSES = { new: 'Not started', started: 'Started', finished: 'Finished' } as const;

export type Filter = Readonly<
  Partial<Record<'q' | 'unit' | 'method' | 'difficulty' | 'status', unknown>>
>;

export function statusOf({ isStarted, right, questions }: Standing): keyof typeof STATUSES {
  return right === questions ? 'finished' : isStarted ? 'started' : 'new';
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Every word must be found: in the title, the statement, the unit, or the model as it would be worded. */
export function matches(entry: Entry, standing: Standing, { q, ...wanted }: Filter): boolean {
  const { problem, method, describe } = entry.solution();
  const { unit, difficulty } = problem.teaching;
  const facts = { unit, method, difficulty, status: statusOf(standing) };
  if (
    Object.entries(facts).some(
      ([key, fact]) =>
        wanted[key as keyof typeof facts] && `${wanted[key as keyof typeof facts]}` !== `${fact}`,
    )
  )
    return false;
  const words = plain(`${q ?? ''}`)
    .split(/\s+/)
    .filter(Boolean);
  const text = words.length
    ? plain([entry.title, entry.slug, entry.group, problem.statement, describe()].join(' '))
    : '';
  return words.every((word) => text.includes(word));
}
