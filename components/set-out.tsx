import type { ReactNode } from 'react';
import type { Answer } from '@/lib/mechanics/answer';
import { isBeam } from '@/lib/mechanics/beam/solve';
import type { Solution } from '@/lib/mechanics/solution';
import { answerToText, summarise } from '@/lib/mechanics/summary';
import { summariseConvention } from '@/lib/problem/convention';
import { Figure } from './figure/figure';
import { Display } from './maths';
import { Question, Statement } from './statement';

export function signsOf(solution: Solution): string {
  return isBeam(solution) ? summariseConvention(solution.convention) : `Signs: ${solution.signs}`;
}

/** One problem among several on a page, as on an exam paper. */
export function SetOut({
  title,
  solution,
  children,
}: {
  title: string;
  solution: Solution;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="set-out">
      <h2>{title}</h2>
      <Statement solution={solution} />
      <Figure sketch={solution.figure()} />
      <p className="signs">{signsOf(solution)}</p>
      {children}
    </section>
  );
}

export function RightAnswer({
  solution,
  answer,
}: {
  solution: Solution;
  answer: Answer;
}): ReactNode {
  if (answer.options) return <p>{answerToText(solution, answer)}</p>;
  return summarise(solution, answer).map((equation, k) => <Display key={k} equation={equation} />);
}

export function AnswerKey({ solution }: { solution: Solution }): ReactNode {
  return (
    <ol type="a">
      {solution.answers.map((answer) => (
        <li key={answer.question.id}>
          <Question answer={answer} />
          <RightAnswer {...{ solution, answer }} />
        </li>
      ))}
    </ol>
  );
}
