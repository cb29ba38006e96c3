import type { ReactNode } from 'react';
import { AnswerBox } from '@/components/answer-box';
import { Markdown } from '@/components/markdown';
import { Words } from '@/components/maths';
import type { Exercise } from '@/lib/server/guided';
import type { Attempt } from '@/lib/server/progress';
import { describeForms } from '@/lib/tutor/forms';
import { checkAnswer, previewAnswer } from './actions';
import { Signs } from './frame';
import { keysFor } from './keys';

/** A box for each final answer. `aside` stands beside the heading. */
export function Questions({
  entry: { slug },
  solution,
  attempts,
  aside,
}: Exercise & { attempts: readonly Attempt[]; aside: ReactNode }): ReactNode {
  const { convention, problem } = solution;
  return (
    <section className="problem-questions" aria-labelledby="questions">
      <div className="section-head">
        <h2 id="questions">Your answers</h2>
        {aside}
      </div>
      <Signs solution={solution} />
      {solution.answers.map((answer) => {
        const { id, ask } = answer.question;
        const own = attempts.filter(({ question }) => question === id);
        const last = own.find((attempt) => attempt.convention === convention.id);
        return (
          <AnswerBox
            key={`${id} ${convention.id}`}
            label={
              ask ? (
                <Markdown text={ask} isInline />
              ) : (
                <Words prose={['Find ', ...answer.wording, '.']} />
              )
            }
            hint={describeForms(solution, answer)}
            symbols={keysFor([...problem.symbols, 'x'])}
            last={last && { text: last.answer, isCorrect: last.isCorrect }}
            tries={own.length}
            check={checkAnswer.bind(null, slug, id)}
            preview={previewAnswer.bind(null, slug, id)}
          />
        );
      })}
    </section>
  );
}
