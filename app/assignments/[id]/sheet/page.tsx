import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { AnswerKey, SetOut } from '@/components/set-out';
import { Given, Question } from '@/components/statement';
import { timeName } from '@/lib/server/calendar';
import { usualEntry, variantFor } from '@/lib/server/classes/variants';
import { database } from '@/lib/server/database';
import { idOf, type Props } from '../../../outcome';
import { currentConvention, userAt } from '../../../visitor';
import { ownAssignment } from '../../access';

export const metadata: Metadata = { title: 'Problem sheets' };

/** Problems on one web page. Each has to be solved and drawn. */
const BATCH = 100;

export default async function SheetPage({ params, searchParams }: Props<'id'>): Promise<ReactNode> {
  const [id, query] = [idOf((await params).id), await searchParams];
  await userAt(`/assignments/${id}/sheet`);
  const [set, convention, isKey] = [
    await ownAssignment(id),
    await currentConvention(),
    !!query.key,
  ];
  const all = await database().seat.findMany({
    where: { classId: set.classId },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
  const [from, count] = [
    Math.max(0, Math.floor(Number(query.from)) || 0),
    Math.ceil(BATCH / set.problems.length),
  ];
  const seats = all.length ? all.slice(from, from + count) : [undefined];
  const works = await database().work.findMany({
    where: { problem: { assignmentId: id } },
    select: { problemId: true, seed: true, learner: { select: { userId: true } } },
  });
  const link = (key: boolean, start: number): string => `?from=${start}${key ? '&key=1' : ''}`;
  return (
    <div className="page narrow">
      <div className="screen-only">
        <h1>{isKey ? 'Keys' : 'Problem sheets'}</h1>
        <p>
          {all.length
            ? `Students ${from + 1} to ${from + seats.length} of ${all.length}, each with their own variant.`
            : 'The class is empty, so these are the problems as written.'}{' '}
          Print this page, and each starts a new sheet.
        </p>
        <p className="actions">
          <Link href={`/assignments/${id}`}>{set.title}</Link>
          <a href={link(!isKey, from)}>{isKey ? 'Their sheets' : 'Their keys'}</a>
          {from + count < all.length && <a href={link(isKey, from + count)}>The next students</a>}
        </p>
      </div>
      {seats.map((seat) => (
        <article key={seat?.id ?? 0} className="sheet">
          <header>
            <strong>
              {isKey && 'Key: '}
              {set.title}
            </strong>
            <span>
              {seat?.name} {seat?.studentId}
            </span>
            <span className="quiet">
              {set.class.name}. Due {timeName(set.dueAt, set.class.timeZone)}.
            </span>
          </header>
          {set.problems.map((problem, k) => {
            const kept = works.find(
              ({ problemId, learner }) =>
                problemId === problem.id && learner.userId === seat?.userId,
            )?.seed;
            const solution = (
              seat ? variantFor(problem, seat.id, kept) : usualEntry(problem)
            ).solution({ convention });
            const title = `${k + 1}. ${problem.title}`;
            return isKey ? (
              <section key={k} className="set-out">
                <h2>{title}</h2>
                <Given solution={solution} />
                <AnswerKey solution={solution} />
              </section>
            ) : (
              <SetOut key={k} {...{ title, solution }}>
                <ol type="a">
                  {solution.answers.map((answer) => (
                    <li key={answer.question.id}>
                      <Question answer={answer} />
                    </li>
                  ))}
                </ol>
              </SetOut>
            );
          })}
        </article>
      ))}
    </div>
  );
}
