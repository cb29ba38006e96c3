import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Ticks } from '@/components/forms/fields';
import { DIFFICULTY_NAMES } from '@/lib/problem/syllabus';
import { catalogue } from '@/lib/server/catalogue';
import { database } from '@/lib/server/database';
import type { Entry } from '@/lib/server/entry';
import { SettingsFields } from '../../../assignments/settings';
import { clock, type Props } from '../../../outcome';
import { currentUser } from '../../../visitor';
import { assign } from '../../actions';
import { classFor } from '../../own-class';
import { ClassFrame } from '../frame';

export const metadata: Metadata = { title: 'New assignment' };

function optionOf({ slug, title, problem: { teaching } }: Entry): [string, string] {
  const facts = [
    teaching.difficulty && DIFFICULTY_NAMES[teaching.difficulty].toLowerCase(),
    !teaching.varied.length && 'the same for all',
  ].filter(Boolean);
  return [slug, facts.length ? `${title} (${facts.join('; ')})` : title];
}

export default async function AssignPage(props: Props<'id'>): Promise<ReactNode> {
  const whole = await classFor(props);
  const exercises = await database().exercise.findMany({
    where: { ownerId: (await currentUser())!.id },
    select: { versions: { orderBy: { number: 'desc' }, take: 1, omit: { source: true } } },
    orderBy: { updatedAt: 'desc' },
  });
  const own = exercises
    .flatMap(({ versions }) => versions)
    .map(({ id, title, number }) => [`version:${id}`, `${title} (version ${number})`] as const);
  const entries = catalogue().list();
  return (
    <ClassFrame whole={whole} tab="/assign">
      <ActionForm action={assign.bind(null, whole.id)} submit="Set the assignment" tone="primary">
        <SettingsFields timeZone={whole.timeZone} now={clock()} />
        {own.length ? (
          <Ticks legend="Your exercises" name="problem" options={own} />
        ) : (
          <p>
            You have published no exercise of your own. <Link href="/exercises">Write one</Link>, or
            choose from the course.
          </p>
        )}
        <p className="quiet">
          The course’s problems are public. They are shut to your students while they are signed in,
          but a guest can read the solution, which for one marked “the same for all” is the
          student’s own.
        </p>
        <div className="wide">
          {[...new Set(entries.map(({ group }) => group))].map((group) => (
            <details key={group} className="fold">
              <summary>{group}</summary>
              <Ticks
                legend="Problems"
                name="problem"
                options={entries.filter((entry) => entry.group === group).map(optionOf)}
              />
            </details>
          ))}
        </div>
      </ActionForm>
    </ClassFrame>
  );
}
