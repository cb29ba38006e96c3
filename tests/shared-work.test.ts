// What is shared between variants, or called off by a server, must never change a result.
import { afterEach, describe, expect, it } from 'vitest';
import { Overtime, WATCH } from '../lib/algebra/budget';
import { toText } from '../lib/algebra/print-text';
import { Scalar } from '../lib/algebra/scalar';
import { Typesetter } from '../lib/algebra/typesetter';
import { judge } from '../lib/tutor/judge';
import { caseText, solved } from './support/engine';

afterEach(() => delete globalThis[WATCH]);

describe('typesetting that variants share', () => {
  it('turns a factor to suit the values of each', () => {
    const [P, L, a] = ['P', 'L', 'a'].map(Scalar.symbol);
    const shownWith = (size) => {
      const typical = new Map(
        Object.entries({ P: 1, L: 10, a: size }).map(([name, n]) => [name, Scalar.integer(n)]),
      );
      const style = {
        order: ['P', 'a', 'L'],
        loads: new Set(['P']),
        sumOrder: ['L', 'a'],
        prefersDecimals: false,
      };
      return toText(new Typesetter({ ...style, typical }).show(P.times(L.minus(a.times(2)))));
    };
    expect([3, 7, 4].map(shownWith)).toEqual(['P(L − 2a)', '−P(2a − L)', 'P(L − 2a)']);
  });
});

describe('work that is called off', () => {
  it('gives no verdict, and leaves no half-made diagnosis behind', () => {
    const solution = solved(caseText('simple-point-load'));
    const answer = solution.answers.find(({ question }) => question.id === 'under_load');
    const propped = '-W*a^3*(L-a)^2*(4*L-a)/(12*E*I*L^3)';
    globalThis[WATCH] = () => () => true;
    expect(() => judge(solution, answer, propped)).toThrow(Overtime);
    delete globalThis[WATCH];
    expect(judge(solution, answer, propped).diagnosis).toBe('wrong-support');
  });
});
