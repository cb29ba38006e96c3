// What is shared between variants, or called off by a server, must never change a result.
import { afterEach, describe, expect, it } from 'vitest';
import { Overtime, WATCH } from '../lib/algebra/budget';
import { toText } from '../lib/algebra/print-text';
import { Scalar } from '../lib/algebra/scalar';
import { Typesetter } from '../lib/algebra/typesetter';
import { solve } from '../lib/mechanics/solve';
import { readProblem } from '../lib/problem/read-problem';
import { judge } from '../lib/tutor/judge';
import { outcomesOf } from '../lib/tutor/outcomes';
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

describe('slips that variants share', () => {
  // The loads pass each other and midspan, and the greater one changes.
  const file = {
    beam: {
      length: 'L',
      supports: [
        { type: 'pin', at: 0 },
        { type: 'roller', at: 'L' },
      ],
      loads: [
        { type: 'point', at: 'a', value: 'P' },
        { type: 'point', at: 'b', value: 'Q' },
      ],
    },
    given: { L: '10 m', Q: '5 kN', E: '200 GPa', I: '8e7 mm^4' },
    find: {
      curve: { quantity: 'deflection' },
      middle: { quantity: 'deflection', at: 'L/2' },
      left: { quantity: 'reaction', at: 0 },
      greatest: { quantity: 'max_moment' },
    },
  };
  const vary = { a: ['1 m', '2 m', '7 m'], b: ['3 m', '4 m'], P: ['1 kN', '40 kN'] };
  const slipsOf = (solution) =>
    solution.answers.map((answer) =>
      outcomesOf(solution, answer).map(({ slip, fingerprint }) => [
        slip.id,
        ...fingerprint.map((value) => Number(value.toPrecision(8))),
      ]),
    );

  it('are those that each has when it is derived alone', () => {
    for (let seed = 1; seed <= 7; seed++) {
      const variant = readProblem(JSON.stringify({ ...file, vary }), seed);
      const alone = slipsOf(solve({ ...variant, isVariant: false }));
      expect(alone.flat().length).toBeGreaterThan(20);
      expect(slipsOf(solve(variant)), `seed ${seed}`).toEqual(alone);
    }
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
