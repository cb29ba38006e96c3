import type { ReactNode } from 'react';
import type { Equation } from '@/lib/algebra/expr';
import { type Prose, proseToText } from '@/lib/derivation/prose';
import type { Step } from '@/lib/derivation/step';
import type { Problem } from '@/lib/problem/model';
import { Figure } from './figure/figure';
import { Markdown } from './markdown';
import { Display, Words } from './maths';
import { withSubscripts } from './subscripts';

function Block({
  why = [],
  equations = [],
}: {
  why?: Prose;
  equations?: readonly Equation[];
}): ReactNode {
  return (
    <>
      {proseToText(why) && (
        <p>
          <Words prose={why} />
        </p>
      )}
      {equations.map((equation, k) => (
        <Display key={k} equation={equation} />
      ))}
    </>
  );
}

export function StepView({
  step,
  number,
  method,
  note,
  children,
}: {
  step: Step;
  number: number;
  method: string;
  /** The author's, in Markdown. */
  note?: string;
  children?: ReactNode;
}): ReactNode {
  const { kind, title, why, substeps, equations, conclusion, marks, sketch } = step;
  return (
    <li
      id={`${method}-${number}`}
      className="step"
      data-kind={kind}
      data-marks={marks.join(' ')}
      tabIndex={0}
    >
      <h3>
        <span className="step-number">{number}</span> {withSubscripts(title)}
      </h3>
      <Block why={why} />
      {sketch && <Figure sketch={sketch()} />}
      {substeps.map((substep, k) => (
        <Block key={k} {...substep} />
      ))}
      <Block equations={equations} />
      <Block why={conclusion} />
      {note && (
        <div className="notice">
          <Markdown text={note} />
        </div>
      )}
      {children}
    </li>
  );
}

export function renderSteps(
  { steps, method, problem }: { steps: readonly Step[]; method: string; problem?: Problem },
  from: number,
  to: number,
): ReactNode[] {
  return steps
    .slice(from, to)
    .map((step, k) => (
      <StepView
        key={step.id}
        step={step}
        number={from + k + 1}
        method={method}
        note={problem?.teaching.notes.get(step.id)?.note}
      />
    ));
}
