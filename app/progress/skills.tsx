import Link from 'next/link';
import type { ReactNode } from 'react';
import { percent } from '@/components/table';
import { counted } from '@/lib/derivation/prose';
import { UNITS } from '@/lib/problem/syllabus';
import type { Habit } from '@/lib/server/revision';
import { DAY, type Mastery } from '@/lib/tutor/revision/mastery';
import { COURSE_SKILLS, skillsOfUnit } from '@/lib/tutor/revision/skills';
import { describeSlip } from '@/lib/tutor/slips/describe';

interface Props {
  readonly mastery: Mastery;
  readonly now: number;
}

export function Due({ mastery, now }: Props): ReactNode {
  const due = mastery.due(COURSE_SKILLS, now);
  const soonest = Math.min(
    ...COURSE_SKILLS.map(({ id }) => mastery.memories.get(id)?.dueAt ?? Infinity),
  );
  if (soonest === Infinity) return null;
  return (
    <section>
      <h2>Due for review</h2>
      {due.length ? (
        <nav className="choices" aria-label="Due for review">
          {due.map(({ id, name }) => (
            <Link key={id} href={`/practice?skill=${id}`} prefetch={false}>
              {name}
            </Link>
          ))}
        </nav>
      ) : (
        <p>
          Nothing is due. The next review is in {counted(Math.ceil((soonest - now) / DAY), 'day')}.
        </p>
      )}
    </section>
  );
}

export function Habits({ habits }: { habits: readonly Habit[] }): ReactNode {
  if (!habits.length) return null;
  return (
    <section>
      <h2>Your commonest slips</h2>
      <ul className="rows">
        {habits.map(({ diagnosis, count, skill }) => {
          const { name, meaning } = describeSlip(diagnosis);
          return (
            <li key={diagnosis}>
              <span>
                <strong>{name}</strong>, {count > 1 ? `${count} times` : 'once'}.{' '}
                <span className="quiet">{meaning}</span>
              </span>
              <Link
                className="button"
                href={`/practice?${new URLSearchParams({ slip: diagnosis, skill })}`}
                prefetch={false}
                aria-label={`Drill: ${name}`}
              >
                Drill
              </Link>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

export function SkillMap({ mastery, now }: Props): ReactNode {
  return (
    <section>
      <h2>Skills</h2>
      <p className="quiet">
        Each bar is an estimate from your first tries, and fades with time. Pick a skill for a fresh
        problem on it.
      </p>
      <ul className="skill-map">
        {UNITS.map(({ number, slug, title }) => (
          <li key={slug} className="card">
            <h3>
              <Link href={`/learn/${slug}`} prefetch={false}>
                {number}. {title}
              </Link>
            </h3>
            {skillsOfUnit(number).map(({ id, name }) => (
              <p key={id}>
                <Link href={`/practice?skill=${id}`} prefetch={false}>
                  {name}
                </Link>
                <meter value={mastery.strength(id, now)} aria-label={name} />
                <span className="quiet">
                  {mastery.memories.has(id) ? percent(mastery.strength(id, now)) : 'new'}
                </span>
              </p>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
