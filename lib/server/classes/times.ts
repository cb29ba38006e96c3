import { DAY } from '../../tutor/revision/mastery';
import type { Assignment } from '../generated/client';

type Rules = Pick<Assignment, 'opensAt' | 'dueAt' | 'solutionsAt' | 'latePenalty'>;

/** Where an assignment stands for one student. */
export interface Times {
  readonly dueAt: Date;
  readonly solutionsAt?: Date;
  readonly hasOpened: boolean;
  readonly isLate: boolean;
  /** True while answers are taken. */
  readonly isOpen: boolean;
  readonly areSolutionsOpen: boolean;
}

/** An extension holds back that student's solutions too. Late work ends when they open. */
export function timesFor(rules: Rules, extension: { dueAt: Date } | undefined, now: number): Times {
  const dueAt = new Date(Math.max(+rules.dueAt, +(extension?.dueAt ?? 0)));
  const solutionsAt = rules.solutionsAt
    ? new Date(Math.max(+rules.solutionsAt, +dueAt))
    : undefined;
  const [hasOpened, isLate] = [now >= +rules.opensAt, now > +dueAt];
  const areSolutionsOpen = !!solutionsAt && now > +solutionsAt;
  const isOpen = hasOpened && !areSolutionsOpen && (!isLate || rules.latePenalty !== null);
  return { dueAt, solutionsAt, hasOpened, isLate, isOpen, areSolutionsOpen };
}

/** When some credit was earned, and its share of the problem. */
export type Credit = readonly [time: number, share: number];

/** From 0 to 1, to 12 places, which survive as text in SQL. Only credit that was earned late is cut, for each day begun. */
export function shareOf(
  credits: readonly Credit[],
  dueAt: Date,
  latePenalty: number | null,
): number {
  const due = +dueAt;
  const total = credits.reduce((sum, [time, share]) => {
    const days = Math.max(0, Math.ceil((time - due) / DAY));
    return sum + share * Math.max(0, 1 - (days * (latePenalty ?? 0)) / 100);
  }, 0);
  return Math.round(total * 1e12) / 1e12;
}
