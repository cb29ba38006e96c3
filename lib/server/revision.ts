import { FlexureError } from '../errors';
import { UNITS } from '../problem/syllabus';
import type { Mastery } from '../tutor/revision/mastery';
import { type PlannedDay, planRevision } from '../tutor/revision/plan';
import { checkedZone, daysUntil } from './calendar';
import type { Database } from './database';
import type { Plan } from './generated/client';

const LONGEST_PLAN = 365;
const MOST_SLIPS = 5;

export function unitsAmong(chosen: readonly unknown[]): number[] {
  return UNITS.map(({ number }) => number).filter((unit) => chosen.map(Number).includes(unit));
}

export async function savePlan(
  db: Database,
  learner: () => Promise<number>,
  wanted: { examDay: string; timeZone: string; units: readonly unknown[] },
  now = Date.now(),
): Promise<void> {
  const [timeZone, units] = [checkedZone(wanted.timeZone), unitsAmong(wanted.units)];
  const days = daysUntil(wanted.examDay, timeZone, now);
  if (days < 1 || days > LONGEST_PLAN)
    throw new FlexureError('invalid', 'Choose an exam date after today, and within a year.');
  if (!units.length) throw new FlexureError('invalid', 'Tick the units that the exam covers.');
  const learnerId = await learner();
  const update = { examDay: wanted.examDay, timeZone, units: units.join(), setAt: new Date(now) };
  await db.plan.upsert({ where: { learnerId }, update, create: { ...update, learnerId } });
}

export interface Schedule {
  readonly plan: Plan;
  readonly units: readonly number[];
  /** Empty once the day has come. */
  readonly days: readonly PlannedDay[];
}

export async function scheduleOf(
  db: Database,
  learnerId: number | undefined,
  mastery: Mastery,
  now: number,
): Promise<Schedule | undefined> {
  const plan = learnerId === undefined ? null : await db.plan.findUnique({ where: { learnerId } });
  if (!plan) return undefined;
  const units = unitsAmong(plan.units.split(','));
  const days = daysUntil(plan.examDay, plan.timeZone, now);
  return { plan, units, days: planRevision({ units, days, since: +plan.setAt }, mastery, now) };
}

export interface Habit {
  readonly diagnosis: string;
  readonly count: number;
  /** Where it was most often made. */
  readonly skill: string;
}

/** A learner's most frequent slips. A guided final answer is both a move and an attempt, and counts once. */
export async function habitsOf(db: Database, learnerId: number | undefined): Promise<Habit[]> {
  if (learnerId === undefined) return [];
  const where = { learnerId, diagnosis: { not: null } };
  const attempts = await db.attempt.groupBy({ by: ['diagnosis', 'skill'], where, _count: true });
  const moves = await db.move.groupBy({
    by: ['diagnosis', 'skill'],
    where: { ...where, question: null },
    _count: true,
  });
  const habits = new Map<string, Habit>();
  for (const row of [...attempts, ...moves].sort((a, b) => b._count - a._count)) {
    const diagnosis = row.diagnosis!;
    const { count = 0, skill = row.skill } = habits.get(diagnosis) ?? {};
    habits.set(diagnosis, { diagnosis, skill, count: count + row._count });
  }
  return [...habits.values()].sort((a, b) => b.count - a.count).slice(0, MOST_SLIPS);
}
