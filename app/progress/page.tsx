import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Words } from '@/components/maths';
import { capitalised } from '@/lib/derivation/prose';
import type { Entry } from '@/lib/server/entry';
import { database } from '@/lib/server/database';
import { masteryOf } from '@/lib/server/guided';
import { type Attempt, progressOf } from '@/lib/server/progress';
import { standingOn } from '@/lib/server/standing';
import { catalogue } from '@/lib/server/catalogue';
import { linkTo } from '../problems/[slug]/entry';
import { currentLearner } from '../visitor';

export const metadata: Metadata = { title: 'Progress' };

const RECENT = 20;

function AttemptRow({ attempt, entry }: { attempt: Attempt; entry?: Entry }): ReactNode {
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
        {entry?.title ?? attempt.problem}:{' '}
        {asked ? <Words prose={asked.wording} /> : attempt.question}
      </span>
    </li>
  );
}

export default async function ProgressPage(): Promise<ReactNode> {
  const learner = await currentLearner();
  const progress = await progressOf(database(), learner);
  const mastery = await masteryOf(database(), learner);
  const rows = catalogue()
    .list()
    .map((entry) => ({ entry, ...standingOn(entry, progress) }));
  const started = rows.filter(({ isStarted }) => isStarted);
  const unfinished = [...started, ...rows].find(({ right, questions }) => right < questions);
  const total = (key: 'right' | 'unaided' | 'attempts'): number =>
    started.reduce((sum, row) => sum + row[key], 0);
  const figures = [
    [
      `${started.filter(({ right, questions }) => right === questions).length} of ${rows.length}`,
      'problems finished',
    ],
    [total('right'), `right, ${total('unaided')} before seeing the answer`],
    [total('attempts'), total('attempts') === 1 ? 'attempt' : 'attempts'],
  ];
  return (
    <div className="page narrow">
      <h1>Your progress</h1>
      {started.length ? (
        <ul className="figures">
          {figures.map(([number, caption]) => (
            <li key={caption} className="card">
              <strong>{number}</strong> {caption}
            </li>
          ))}
        </ul>
      ) : (
        <p className="lead">
          Nothing here yet. Each answer that you give, and each step that you open, is kept here
          with no sign-up.
        </p>
      )}
      {unfinished && (
        <p>
          <Link className="button primary" href={linkTo(unfinished.entry)}>
            {unfinished.isStarted ? 'Continue' : 'Start'}: {unfinished.entry.title}
          </Link>
        </p>
      )}
      {started.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Problem</th>
              <th>Right</th>
              <th>Attempts</th>
              <th>Worked solution</th>
            </tr>
          </thead>
          <tbody>
            {started.map(({ entry, right, questions, attempts, reading }) => (
              <tr key={entry.slug}>
                <td>
                  <Link href={linkTo(entry)}>{entry.title}</Link>
                </td>
                <td>
                  {right} of {questions}
                </td>
                <td>{attempts}</td>
                <td>
                  {reading
                    ? `Step ${Math.min(reading.furthest, reading.total)} of ${reading.total}`
                    : 'Not opened'}
                  {reading && (
                    <span className="quiet">
                      {' '}
                      {entry.solution().methods.find(({ id }) => id === reading.method)?.name}
                    </span>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {mastery.skills.length > 0 && (
        <section>
          <h2>Skills</h2>
          <p className="quiet">
            Estimated from your first try at each guided step. Hints fade as a skill grows.
          </p>
          <ul className="skills">
            {mastery.skills.map((skill) => (
              <li key={skill}>
                <label>
                  {capitalised(skill.replaceAll('-', ' '))} <meter value={mastery.of(skill)} />
                </label>
              </li>
            ))}
          </ul>
        </section>
      )}
      {progress.attempts.length > 0 && (
        <section>
          <h2>Latest answers</h2>
          <ul className="attempts">
            {progress.attempts.slice(0, RECENT).map((attempt) => (
              <AttemptRow
                key={attempt.id}
                attempt={attempt}
                entry={rows.find(({ entry }) => entry.slug === attempt.problem)?.entry}
              />
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
