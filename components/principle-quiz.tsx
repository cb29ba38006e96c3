'use client';

import type { ReactNode } from 'react';

/** A step's equations, without its title or its reason. */
export interface Quiz {
  readonly equations: ReactNode;
  readonly choices: readonly string[];
}

export function PrincipleQuiz({
  quiz,
  number,
  choose,
}: {
  quiz: Quiz;
  number: number;
  choose: (name: string) => void;
}): ReactNode {
  return (
    <li className="step">
      <h3>
        <span className="step-number">{number}</span> Which principle is this?
      </h3>
      {quiz.equations}
      <div className="choices" role="group" aria-label="Principles">
        {quiz.choices.map((name) => (
          <button key={name} onClick={() => choose(name)}>
            {name}
          </button>
        ))}
      </div>
    </li>
  );
}
