import type { Mastery } from './mastery';
import { skillsOfUnit } from './skills';

export interface PlannedDay {
  /** 0 is today. */
  readonly day: number;
  readonly units: readonly number[];
  /** True once every unit has had its day. */
  readonly isRevisit: boolean;
  readonly hasMock: boolean;
}

export interface Revision {
  readonly units: readonly number[];
  /** From today to the day before the exam. */
  readonly days: number;
  /** When the plan was made. */
  readonly since: number;
}

/** A unit is covered once its main skill has been tried since the plan was made. */
export function isCovered(mastery: Mastery, unit: number, since: number): boolean {
  return (mastery.memories.get(skillsOfUnit(unit)[0].id)?.triedAt ?? -Infinity) >= since;
}

/**
 * Every unit not yet covered comes once, the weakest first, in the first two thirds of the time.
 * The days left go round them all again, and the last has a mock exam. It is made afresh each day.
 */
export function planRevision(
  { units, days, since }: Revision,
  mastery: Mastery,
  now: number,
): PlannedDay[] {
  const weakest = units.toSorted(
    (a, b) => mastery.unitStrength(a, now) - mastery.unitStrength(b, now) || a - b,
  );
  const waiting = weakest.filter((unit) => !isCovered(mastery, unit, since));
  const first = Math.min(waiting.length, Math.ceil((days * 2) / 3));
  const share = (day: number): number => Math.ceil((day * waiting.length) / first);
  return Array.from({ length: Math.max(0, days) }, (_, day) => ({
    day,
    units:
      day < first
        ? waiting.slice(share(day), share(day + 1))
        : [weakest[(day - first) % weakest.length]],
    isRevisit: day >= first,
    hasMock: day === days - 1 && day >= first,
  }));
}
