import type { ComponentProps, ReactNode } from 'react';
import { AnswerBox } from '@/components/answer-box';
import { Question } from '@/components/statement';
import type { Exercise } from '@/lib/server/sitting';
import type { Attempt } from '@/lib/server/progress';
import { describeForms } from '@/lib/tutor/forms';
import { checkAnswer, previewAnswer } from './actions';
import { Signs } from './frame';
import { keysFor } from './keys';

export type AnswerActions = Pick<ComponentProps<typeof AnswerBox>, 'check' | 'preview'>;

interface Props extends Exercise {
  readonly attempts: readonly Attempt[];
  /** Beside the heading. */
  readonly aside?: ReactNode;
  readonly actionsFor?: (question: string) => AnswerActions;
}

/** A box for each final answer. */
export function Questions({
  entry: { slug },
  solution,
  attempts,
  aside,
  terms,
  actionsFor = (id) => ({
    check: checkAnswer.bind(null, slug, id),
    preview: previewAnswer.bind(null, slug, id),
  }),
}: Props): ReactNode {
  const { convention, problem } = solution;
  return (
    <section className="problem-questions" aria-labelledby="questions">
      <div className="section-head">
        <h2 id="questions">Your answers</h2>
        {aside}
      </div>
      <Signs solution={solution} />
      {solution.answers.map((answer) => {
        const { id } = answer.question;
        const own = attempts.filter(({ question }) => question === id);
        const last = own.find((attempt) => attempt.convention === convention.id);
        return (
          <AnswerBox
            key={`${id} ${convention.id}`}
            label={<Question answer={answer} />}
            hint={describeForms(solution, answer)}
            symbols={keysFor([...problem.symbols, 'x'])}
            last={last && { text: last.answer, isCorrect: last.isCorrect }}
            tries={own.length}
            limit={terms?.attempts}
            {...actionsFor(id)}
          />
        );
      })}
    </section>
  );
}
