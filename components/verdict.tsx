import type { ReactNode } from 'react';

const HEADINGS = {
  correct: 'Correct.',
  follows: 'Follows.',
  incorrect: 'Incorrect.',
  invalid: 'Not counted.',
};

export type VerdictKind = keyof typeof HEADINGS;

export function Verdict({
  verdict,
  children,
}: {
  verdict: VerdictKind;
  children: ReactNode;
}): ReactNode {
  return (
    <p className="feedback">
      <strong className={`status ${verdict}`}>{HEADINGS[verdict]}</strong> {children}
    </p>
  );
}
