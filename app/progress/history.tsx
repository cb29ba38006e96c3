import Link from 'next/link';
import type { ReactNode } from 'react';
import { Words } from '@/components/maths';
import { Table } from '@/components/table';
import { entryAt } from '@/lib/server/addresses';
import type { Situation } from '@/lib/server/next-move';
import type { Attempt } from '@/lib/server/progress';
import { linkTo } from '../problems/[slug]/entry';

const RECENT = 10;

function AttemptRow({ attempt }: { attempt: Attempt }): ReactNode {
  const entry = entryAt(attempt.problem);
  const asked = entry?.solution().answers.find(({ question }) => question.id === attempt.question);
  return (
    <li>
      <span className={attempt.isCorrect ? 'status correct' : 'status incorrect'}>
        {attempt.isCorrect
          ? 'Correct'
          : `Incorrect${attempt.diagnosis ? `: ${attempt.diagnosis.replaceAll('-', ' ')}` : ''}`}
      </span>
      {attempt.skill === 'sketching' ? (
        <span>A sketch</span>
      ) : (
        <code>{attempt.answer.split('\n')[0]}</code>
      )}
      <span className="quiet">
        {entry ? (
          <Link href={linkTo(entry)} prefetch={false}>
            {entry.title}
          </Link>
        ) : (
          'Set work'
        )}
        : {asked ? <Words prose={asked.wording} /> : attempt.question}
      </span>
    </li>
  );
}

export function History({
  problems,
  attempts,
}: Pick<Situation, 'problems'> & { attempts: readonly Attempt[] }): ReactNode {
  const started = problems.filter(({ isStarted }) => isStarted);
  const finished = started.filter(({ right, questions }) => right === questions).length;
  const rows = started.map(({ entry, right, unaided, questions, attempts: tries, reading }) => [
    <Link key={entry.slug} href={linkTo(entry)} prefetch={false}>
      {entry.title}
    </Link>,
    `${right} of ${questions}${unaided < right ? `, ${unaided} before seeing the answer` : ''}`,
    tries,
    reading
      ? `Step ${Math.min(reading.furthest, reading.total)} of ${reading.total}`
      : 'Not opened',
  ]);
  return (
    <>
      {rows.length > 0 && (
        <section>
          <h2>
            {finished} of {problems.length} problems finished
          </h2>
          <Table
            label="Problems that you have begun"
            head={['Problem', 'Right', 'Attempts', 'Worked solution']}
            rows={rows}
          />
        </section>
      )}
      {attempts.length > 0 && (
        <section>
          <h2>Latest answers</h2>
          <ul className="attempts">
            {attempts.slice(0, RECENT).map((attempt) => (
              <AttemptRow key={attempt.id} attempt={attempt} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
