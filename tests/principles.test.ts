import { describe, expect, it } from 'vitest';
import { judgePrinciple, principleChoices, PRINCIPLES } from '../lib/tutor/principles';
import { caseText, solved } from './support/engine';

describe('“which principle is this?”', () => {
  it('is asked once for each principle, with one right choice', () => {
    const { steps } = solved(caseText('simple-point-load'), { method: 'macaulay' });
    const asked = steps.flatMap((step, k) =>
      principleChoices(steps, k) ? [[step, principleChoices(steps, k)]] : [],
    );
    expect(asked.map(([{ kind }]) => kind)).toEqual([
      'equilibrium',
      'moment-equation',
      'curvature',
      'integrate',
      'boundary-condition',
    ]);
    for (const [step, names] of asked) {
      expect(new Set(names).size).toBe(4);
      expect(names.filter((name) => judgePrinciple(step, name).isCorrect)).toEqual([
        PRINCIPLES[step.kind].name,
      ]);
    }
  });
});
