import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LongTable } from '@/components/long-table';
import { percent, Table } from '@/components/table';
import { classMastery } from '@/lib/server/classes/insight';
import { gradebookOf } from '@/lib/server/classes/marks';
import { database } from '@/lib/server/database';
import type { Props } from '../../../outcome';
import { classFor } from '../../own-class';
import { ClassFrame } from '../frame';
import { MARK_KEY, markText } from '../mark-text';

export const metadata: Metadata = { title: 'Marks' };

export default async function MarksPage(props: Props<'id'>): Promise<ReactNode> {
  const whole = await classFor(props);
  const { assignments, rows } = await gradebookOf(database(), whole);
  const skills = await classMastery(database(), whole);
  const csv = `/classes/${whole.id}/marks.csv`;
  return (
    <ClassFrame whole={whole} tab="/marks">
      {rows.length ? (
        <>
          <p className="actions">
            <a href={csv} download>
              Export as CSV
            </a>
            <a href={`${csv}?decimal=comma`} download>
              CSV with decimal commas
            </a>
          </p>
          <p className="quiet">{MARK_KEY} Open an assignment for each student’s attempts.</p>
          <LongTable
            label="Marks"
            head={[
              'Student',
              ...assignments.map(({ id, title }) => (
                <Link key={id} href={`/assignments/${id}`} prefetch={false}>
                  {title}
                </Link>
              )),
            ]}
            rows={rows.map(({ seat, marks }) => [seat.name, ...marks.map(markText)])}
          />
        </>
      ) : (
        <p>
          There are no students yet.{' '}
          <Link href={`/classes/${whole.id}/roster`}>Import a roster</Link>, or give out the class’s
          code.
        </p>
      )}
      {skills.length > 0 && (
        <section>
          <h2>Mastery by skill</h2>
          <p className="quiet">
            Estimated from first tries, in homework and in practice. The weakest is first.
          </p>
          <Table
            label="Mastery by skill"
            head={['Skill', 'Mean', 'Students who have mastered it']}
            rows={skills.map(({ name, mean, mastered, tried }) => [
              name,
              percent(mean),
              `${mastered} of ${tried} who tried`,
            ])}
          />
        </section>
      )}
    </ClassFrame>
  );
}
