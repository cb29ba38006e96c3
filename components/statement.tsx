import type { ReactNode } from 'react';
import { equation, symbol } from '@/lib/algebra/expr';
import type { Solution } from '@/lib/mechanics/solution';
import { Markdown } from './markdown';
import { Words } from './maths';

export function Statement({ solution: { problem, describe } }: { solution: Solution }): ReactNode {
  const given = [...problem.given]
    .filter(([, { isDerived }]) => !isDerived)
    .map(([name, { expr }]) => equation(symbol(name), expr));
  const facts = [...given, ...problem.assumptions];
  return (
    <div className="statement">
      {problem.statement ? <Markdown text={problem.statement} /> : <p>{describe()}</p>}
      {facts.length > 0 && (
        <ul className="facts" aria-label="Given">
          {facts.map((fact, k) => (
            <li key={k}>
              <Words prose={[fact]} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
