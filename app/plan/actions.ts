'use server';

import type { Outcome } from '@/components/forms/action-form';
import { database } from '@/lib/server/database';
import { savePlan } from '@/lib/server/revision';
import { outcomeOf, textOf } from '../outcome';
import { currentLearner, ensureLearner } from '../visitor';

export async function makePlan(form: FormData): Promise<Outcome> {
  const [examDay, timeZone] = [textOf(form, 'examDay'), textOf(form, 'timeZone') || 'UTC'];
  return outcomeOf(() =>
    savePlan(database(), ensureLearner, { examDay, timeZone, units: form.getAll('unit') }),
  );
}

export async function dropPlan(): Promise<Outcome> {
  await database().plan.deleteMany({ where: { learnerId: (await currentLearner()) ?? -1 } });
  return {};
}
