import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Feedback } from '@/components/answer-box';
import type { Preview } from '@/components/line-input';
import { Formula } from '@/components/maths';
import type { Expr } from '@/lib/algebra/expr';
import type { Solution } from '@/lib/mechanics/solution';
import { goalOf } from '@/lib/tutor/goal';
import { type Judgement, preview } from '@/lib/tutor/judge';
import { OwnCurve } from './own-curve';

const typeset = (read?: readonly Expr[]): ReactNode =>
  read?.map((expr, k) => <Formula key={k} expr={expr} />);

export function previewOf(solution: Solution, question: string, text: string): Preview {
  const answer =
    solution.answers.find((candidate) => candidate.question.id === question) ?? notFound();
  const { read, fault } = preview(goalOf(solution, answer), `${text}`);
  return { read: typeset(read), fault };
}

export function feedbackOf(solution: Solution, judgement: Judgement): Feedback {
  const { verdict, message, column, read, shape } = judgement;
  const figure = shape && <OwnCurve solution={solution} shape={shape} />;
  return { verdict, message, column, read: typeset(read), figure };
}
