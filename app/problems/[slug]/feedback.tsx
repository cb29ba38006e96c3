import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Feedback } from '@/components/answer-box';
import type { Preview } from '@/components/line-input';
import { Formula } from '@/components/maths';
import type { Solution } from '@/lib/mechanics/solution';
import { goalOf } from '@/lib/tutor/goal';
import { type Judgement, preview } from '@/lib/tutor/judge';
import { OwnCurve } from './own-curve';

const typeset = ({ read, direction }: Pick<Judgement, 'read' | 'direction'>): ReactNode =>
  read && [...read.map((expr, k) => <Formula key={k} expr={expr} />), direction && ` ${direction}`];

export function previewOf(solution: Solution, question: string, text: string): Preview {
  const answer =
    solution.answers.find((candidate) => candidate.question.id === question) ?? notFound();
  const { fault, ...reading } = preview(goalOf(solution, answer), `${text}`);
  return { read: typeset(reading), fault };
}

export function feedbackOf(solution: Solution, judgement: Judgement): Feedback {
  const { verdict, message, column, shape } = judgement;
  const figure = shape && <OwnCurve solution={solution} shape={shape} />;
  return { verdict, message, column, read: typeset(judgement), figure };
}
