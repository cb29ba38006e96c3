import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field, Ticks, UNIT_OPTIONS } from '@/components/forms/fields';
import { TimeZoneField } from '@/components/forms/time-zone';
import { percent, Table } from '@/components/table';
import { counted } from '@/lib/derivation/prose';
import { UNITS } from '@/lib/problem/syllabus';
import { dayName } from '@/lib/server/calendar';
import { database } from '@/lib/server/database';
import { masteryOf } from '@/lib/server/mastery';
import { type Schedule, scheduleOf } from '@/lib/server/revision';
import type { Mastery } from '@/lib/tutor/revision/mastery';
import { isCovered } from '@/lib/tutor/revision/plan';
import { skillsOfUnit } from '@/lib/tutor/revision/skills';
import { clock } from '../outcome';
import { currentLearner } from '../visitor';
import { dropPlan, makePlan } from './actions';

export const metadata: Metadata = { title: 'Revision plan' };

function Days({
  schedule,
  mastery,
  now,
}: {
  schedule: Schedule;
  mastery: Mastery;
  now: number;
}): ReactNode {
  const { plan, units, days } = schedule;
  if (!days.length)
    return <p className="notice">The day of that exam has come. Plan for another below.</p>;
  const covered = units.filter((unit) => isCovered(mastery, unit, +plan.setAt)).length;
  const rows = days.map(({ day, units: due, isRevisit, hasMock }) => [
    day ? dayName(now, plan.timeZone, day) : 'Today',
    <>
      {due.map((unit) => (
        <p key={unit}>
          {isRevisit && 'Again: '}
          <Link
            href={`/practice?${isRevisit ? `unit=${unit}` : `skill=${skillsOfUnit(unit)[0].id}`}`}
            prefetch={false}
          >
            {UNITS[unit - 1].title}
          </Link>{' '}
          <span className="quiet">
            {percent(mastery.unitStrength(unit, now))} strong ·{' '}
            <Link href={`/learn/${UNITS[unit - 1].slug}`} prefetch={false}>
              lesson
            </Link>
          </span>
        </p>
      ))}
      {hasMock && (
        <p>
          <Link href="/exam">A mock exam</Link>
        </p>
      )}
    </>,
  ]);
  return (
    <>
      <p className="lead">
        The exam is in {counted(days.length, 'day')}. You have covered {covered} of its{' '}
        {units.length} units. The rest come weakest first, and the plan adjusts as you work or miss
        a day.
      </p>
      <Table label="The plan" head={['Day', 'Practise']} rows={rows} />
    </>
  );
}

export default async function PlanPage(): Promise<ReactNode> {
  const [learner, now] = [await currentLearner(), clock()];
  const mastery = await masteryOf(database(), learner);
  const schedule = await scheduleOf(database(), learner, mastery, now);
  return (
    <div className="page narrow">
      <h1>Revision plan</h1>
      {schedule ? (
        <>
          <Days {...{ schedule, mastery, now }} />
          <h2>Change the plan</h2>
        </>
      ) : (
        <p className="lead">
          Say when the exam is and what it covers. Every unit gets its day, the weakest first.
        </p>
      )}
      <ActionForm action={makePlan} submit="Make the plan" tone="primary">
        <Field
          label="Exam date"
          type="date"
          name="examDay"
          defaultValue={schedule?.plan.examDay}
          required
        />
        <Ticks legend="Units" name="unit" options={UNIT_OPTIONS} ticked={schedule?.units} />
        <TimeZoneField />
      </ActionForm>
      {schedule && <ActionForm action={dropPlan} submit="Drop the plan" tone="plain" />}
    </div>
  );
}
