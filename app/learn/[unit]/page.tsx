import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { LessonBody } from '@/components/lessons/lesson-body';
import { type SyllabusUnit, UNITS } from '@/lib/problem/syllabus';
import { database } from '@/lib/server/database';
import { lessonOf } from '@/lib/server/lessons/library';
import { progressOf } from '@/lib/server/progress';
import { currentLearner } from '../../visitor';
import { orFault, Sheet } from '../sheet';
import { Practice } from './practice';

interface Props {
  readonly params: Promise<{ unit: string }>;
  readonly searchParams: Promise<{ steps?: string | string[] }>;
}

async function unitOf({ params }: Props): Promise<SyllabusUnit | undefined> {
  const { unit } = await params;
  return UNITS.find(({ slug }) => slug === unit);
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await unitOf(props))?.title ?? 'No such lesson' };
}

function Neighbour({ unit, rel }: { unit?: SyllabusUnit; rel: 'prev' | 'next' }): ReactNode {
  return (
    unit && (
      <Link href={`/learn/${unit.slug}`} rel={rel} prefetch={false}>
        {rel === 'prev' ? 'Previous' : 'Next'}: {unit.title}
      </Link>
    )
  );
}

export default async function Lesson(props: Props): Promise<ReactNode> {
  const { number, slug, title } = (await unitOf(props)) ?? notFound();
  const opened = `${(await props.searchParams).steps}`.match(/\d+/g)?.map(Number);
  const progress = await progressOf(database(), await currentLearner());
  return (
    <Sheet place={`Unit ${number} of ${UNITS.length}`} title={title}>
      {orFault(() => (
        <LessonBody parts={lessonOf(slug)} opened={opened} />
      ))}
      <Practice unit={number} progress={progress} />
      <nav className="onward" aria-label="Lessons">
        <Neighbour unit={UNITS[number - 2]} rel="prev" />
        <Neighbour unit={UNITS[number]} rel="next" />
      </nav>
      <p className="quiet look-up">
        To look something up: the{' '}
        <Link href="/learn/formulas" prefetch={false}>
          formula sheet
        </Link>{' '}
        and the{' '}
        <Link href="/learn/cases" prefetch={false}>
          standard cases
        </Link>
        .
      </p>
    </Sheet>
  );
}
