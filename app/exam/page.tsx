import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Select, Ticks, UNIT_OPTIONS } from '@/components/forms/fields';
import { percent, Table } from '@/components/table';
import { database } from '@/lib/server/database';
import { EXAM_LENGTHS, markOf } from '@/lib/server/exams';
import { unitsAmong } from '@/lib/server/revision';
import { currentLearner } from '../visitor';
import { beginExam } from './actions';

export const metadata: Metadata = { title: 'Mock exam' };

export default async function ExamsPage(): Promise<ReactNode> {
  const where = { learnerId: (await currentLearner()) ?? -1 };
  const plan = await database().plan.findUnique({ where });
  const exams = await database().exam.findMany({
    where,
    include: { parts: { select: { slug: true, isCorrect: true } } },
    orderBy: { id: 'desc' },
  });
  const running = exams.find(({ handedInAt }) => !handedInAt);
  const rows = exams
    .filter(({ handedInAt }) => handedInAt)
    .map(({ id, startedAt, endsAt, parts }, k, all) => [
      <Link key={id} href={`/exam/${id}`} prefetch={false}>
        Exam {all.length - k}
      </Link>,
      `${(+endsAt - +startedAt) / 60_000} minutes`,
      percent(markOf(parts)),
    ]);
  return (
    <div className="page narrow">
      <h1>Mock exam</h1>
      <p className="lead">
        Final answers only, against the clock, with no hints. Afterwards you get a mark, the cause
        of each error, and the worked solutions.
      </p>
      {running ? (
        <p>
          <Link className="button primary" href={`/exam/${running.id}`}>
            Go back to your exam
          </Link>
        </p>
      ) : (
        <ActionForm action={beginExam} submit="Start the clock" tone="primary">
          <Ticks
            legend="Units"
            name="unit"
            options={UNIT_OPTIONS}
            ticked={unitsAmong(plan?.units.split(',') ?? [])}
          />
          <Select
            label="Length"
            name="minutes"
            defaultValue={60}
            help="A problem takes 6 to 15 minutes, so a short exam samples your units."
            options={EXAM_LENGTHS.map((minutes) => [minutes, `${minutes} minutes`])}
          />
        </ActionForm>
      )}
      {rows.length > 0 && (
        <Table label="Earlier exams" head={['Earlier exams', 'Length', 'Mark']} rows={rows} />
      )}
    </div>
  );
}
