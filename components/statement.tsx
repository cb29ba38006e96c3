import type { ReactNode } from 'react';
import { equation, symbol } from '@/lib/algebra/expr';
import type { Answer } from '@/lib/mechanics/answer';
import type { Solution } from '@/lib/mechanics/solution';
import { Markdown } from './markdown';
import { Words } from './maths';
import { withSubscripts } from './subscripts';

export function Given({ solution: { problem } }: { solution: Solution }): ReactNode {
  const given = [...problem.given]
    .filter(([, { isDerived }]) => !isDerived)
    .map(([name, { expr }]) => equation(symbol(name), expr));
  const facts = [...given, ...problem.assumptions];
  return (
    facts.length > 0 && (
      <ul className="facts" aria-label="Given">
        {facts.map((fact, k) => (
          <li key={k}>
            <Words prose={[fact]} />
          </li>
        ))}
      </ul>
    )
  );
}

export function Statement({ solution }: { solution: Solution }): ReactNode {
  const { statement } = solution.problem;
  return (
    <div className="statement">
      {statement ? <Markdown text={statement} /> : <p>{withSubscripts(solution.describe())}</p>}
      <Given solution={solution} />
    </div>
  );
}

export function Question({ answer: { question, wording } }: { answer: Answer }): ReactNode {
  return question.ask ? (
    <Markdown text={question.ask} isInline />
  ) : (
    <Words prose={['Find ', ...wording, '.']} />
  );
}
