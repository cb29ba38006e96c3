import type { Random } from '../../algebra/random';
import type { Difficulty } from '../../problem/syllabus';

/** What a problem is allowed in a mock exam. */
export const MINUTES: Readonly<Record<Difficulty, number>> = {
  'first-steps': 6,
  standard: 10,
  exam: 15,
};

export interface Setable {
  readonly unit: number;
  readonly difficulty: Difficulty;
}

/** Goes round the units in turn until the time is filled, with harder problems where there is time for them. */
export function setPaper<T extends Setable>(
  problems: readonly T[],
  units: readonly number[],
  minutes: number,
  random: Random,
): T[] {
  const pool = random.shuffled(problems);
  const paper: T[] = [];
  let left = minutes;
  for (let count = -1; paper.length > count;) {
    count = paper.length;
    random.shuffled(units).forEach((unit, k) => {
      const fair = left / (units.length - k);
      const miss = ({ difficulty }: T): number =>
        MINUTES[difficulty] > fair ? MINUTES[difficulty] : difficulty === 'first-steps' ? 1 : 0;
      const [chosen] = pool
        .filter(
          (one) => one.unit === unit && !paper.includes(one) && MINUTES[one.difficulty] <= left,
        )
        .sort((a, b) => miss(a) - miss(b));
      if (!chosen) return;
      paper.push(chosen);
      left -= MINUTES[chosen.difficulty];
    });
  }
  return paper.sort((a, b) => a.unit - b.unit);
}
