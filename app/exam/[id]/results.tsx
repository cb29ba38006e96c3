import Link from 'next/link';
import type { ReactNode } from 'react';
import { OnDemand } from '@/components/on-demand';
import { RightAnswer } from '@/components/set-out';
import { Question } from '@/components/statement';
import { percent } from '@/components/table';
import { UNITS } from '@/lib/problem/syllabus';
import { exerciseIn, type MarkedPart, markedPart, markOf, type Paper } from '@/lib/server/exams';
import { COURSE_SKILLS } from '@/lib/tutor/revision/skills';
import { examSolution } from '../actions';
import { Problems } from './problems';

function Marked({
  paper,
  marked: { part, judgement },
}: {
  paper: Paper;
  marked: MarkedPart;
}): ReactNode {
  const { solution } = exerciseIn(paper, part);
  const answer = solution.answers.find(({ question }) => question.id === part.question)!;
  const isBlank = !part.answer.trim();
  const heading = part.isCorrect
    ? 'Correct.'
    : isBlank
      ? 'Not answered.'
      : judgement.verdict === 'invalid'
        ? 'Not readable.'
        : 'Incorrect.';
  return (
    <div className="answer">
      <Question answer={answer} />
      <p className="feedback">
        <strong className={`status ${part.isCorrect ? 'correct' : 'incorrect'}`}>{heading}</strong>{' '}
        {!isBlank && (judgement.diagnosis || judgement.verdict === 'invalid') && judgement.message}
      </p>
      {!isBlank && (
        <p className="quiet">
          You wrote <code>{part.answer}</code>
        </p>
      )}
      <RightAnswer {...{ solution, answer }} />
    </div>
  );
}

export function Results({ paper }: { paper: Paper }): ReactNode {
  const marked = paper.parts.map((part) => markedPart(paper, part));
  const lost = marked.filter(({ part }) => !part.isCorrect);
  const lostOn = (id: string): number => lost.filter(({ skill }) => skill === id).length;
  const weak = COURSE_SKILLS.filter(({ id }) => lostOn(id)).sort(
    (a, b) => lostOn(b.id) - lostOn(a.id),
  );
  return (
    <div className="page narrow">
      <h1>Your mark: {percent(markOf(paper.parts))}</h1>
      <p className="lead">
        {marked.length - lost.length} of {marked.length} answers are right. Each problem counts the
        same.
      </p>
      {weak.length > 0 && (
        <section className="notice">
          <h2>What to revise</h2>
          <ul>
            {weak.map(({ id, name, unit }) => (
              <li key={id}>
                {name}:{' '}
                <Link href={`/learn/${UNITS[unit - 1].slug}`} prefetch={false}>
                  the lesson
                </Link>
                , then{' '}
                <Link href={`/practice?skill=${id}`} prefetch={false}>
                  a fresh problem
                </Link>
              </li>
            ))}
          </ul>
        </section>
      )}
      <Problems paper={paper}>
        {(parts) => (
          <>
            {parts.map(({ position }) => (
              <Marked key={position} paper={paper} marked={marked[position]} />
            ))}
            <OnDemand
              summary="The worked solution"
              fetch={examSolution.bind(null, paper.id, parts[0].position)}
            />
          </>
        )}
      </Problems>
      <p className="actions">
        <Link className="button primary" href="/progress">
          What next?
        </Link>
        <Link className="button" href="/exam">
          Another exam
        </Link>
      </p>
    </div>
  );
}
