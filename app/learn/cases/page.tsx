import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Results } from '@/components/lessons/findings';
import { LessonBody } from '@/components/lessons/lesson-body';
import { standardCases } from '@/lib/server/lessons/cases';
import { lessonOf } from '@/lib/server/lessons/library';
import { orFault, Sheet } from '../sheet';

const title = 'Standard cases';
export const metadata: Metadata = { title };

const anchorOf = (group: string): string => group.toLowerCase().replaceAll(' ', '-');

function drawTable(): ReactNode {
  const cases = standardCases();
  const groups = [...new Set(cases.map(({ group }) => group))];
  return (
    <>
      <LessonBody parts={lessonOf('cases')} />
      <nav className="choices" aria-label="Kinds of beam">
        {groups.map((group) => (
          <a key={group} href={`#${anchorOf(group)}`}>
            {group}
          </a>
        ))}
      </nav>
      {groups.map((group) => (
        <section key={group}>
          <h2 id={anchorOf(group)}>{group}</h2>
          {cases
            .filter((other) => other.group === group)
            .map((worked) => (
              <Results key={worked.name} worked={worked} />
            ))}
        </section>
      ))}
    </>
  );
}

export default function StandardCases(): ReactNode {
  return (
    <Sheet place="Reference" title={title} isReference>
      {orFault(drawTable)}
    </Sheet>
  );
}
