import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { chainToLatex } from '../lib/algebra/print-latex';
import { equationToText } from '../lib/algebra/print-text';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { summarise } from '../lib/mechanics/summary';
import { CONVENTIONS } from '../lib/problem/convention';
import { checkExpectations } from '../lib/tutor/expectations';
import { judge } from '../lib/tutor/judge';
import { asJson, CASES, caseText, judgeOf, solved } from './support/engine';
import { randomBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

/** Each row is an answer and its verdict, or the diagnosis of an incorrect one. */
function marks(title, file, id, rows, options) {
  describe(title, () => {
    const mark = judgeOf(file, id, options);
    it.each(rows)('%s: %s', (text, wanted) => {
      const { verdict, diagnosis } = mark(text);
      expect(wanted === 'incorrect' ? verdict : (diagnosis ?? verdict)).toBe(wanted);
    });
  });
}

const withChanges = (name, changes) => ({ ...parse(caseText(name)), ...changes });
const joist = caseText('simple-point-load-numbers');

marks('a value with given numbers', joist, 'greatest', [
  ...[
    '-WL^3/48EI',
    '-W*L^3/(48*E*I)',
    '−WL³/(48EI)',
    'v = -(1/48) W L**3/(E I)',
    '-1/48 WL^3/EI',
    '-0.0208WL^3/EI',
    '-W(L/2)^3/6EI',
  ].map((t) => [t, 'correct']),
  ...[
    '-5.19 mm',
    '-5.2mm',
    '-0.00519 m',
    '-0.204 in',
    '-5,19 mm',
    '-5.19×10⁻³ m',
    '5.19 mm down',
    'WL^3/48EI ↓',
    '5.19 mm (downward)',
  ].map((t) => [t, 'correct']),
  ['EI v = -WL^3/48', 'correct'],
  ['v = -WL^3/48EI = -5.19 mm at midspan', 'correct'],
  ['WL^3/48EI = 0.204 in. down', 'correct'],
  ['-WL^3/8EI = -5.19 mm', 'incorrect'],
  [String.raw`-\frac{WL^3}{48EI}`, 'correct'],
  [String.raw`$v_{\max} = -\dfrac1{48}\cdot\frac{W L^{3}}{E\,I}$`, 'correct'],
  [String.raw`5.19\times 10^{-3}\,\mathrm{m}\ \downarrow`, 'correct'],
  [String.raw`-\frac{WL^3}{48EI`, 'invalid'],
  [String.raw`\input{x}`, 'invalid'],
  ['-(1.8 kN)(3.7 m)^3/48EI', 'correct'],
  ['WL^3/48EI', 'sign'],
  ['5.19 mm', 'sign'],
  ['5.19 mm up', 'sign'],
  ['-5.19 m', 'unit-scale'],
  ['-5.19 kN', 'dimension'],
  ['-0.00519 kN', 'dimension'],
  ['-WL^2/48EI', 'dimension'],
  ['-WL^3/48*EI', 'dimension'],
  ...['-WL^3/47EI', '-100WL^3/4801EI', '-5.1 mm', '-0.0205WL^3/EI', '0', '-WL^3/48EI kN'].map(
    (t) => [t, 'incorrect'],
  ),
  ...[
    '-5.19',
    '',
    '-PL^3/48EI',
    '-WL^3/(48EI',
    '-5.19 mm down',
    '5.19 mm cw',
    '1,800 mm',
    '9^9^9',
    'W/0',
    '1; 2',
  ].map((t) => [t, 'invalid']),
]);

marks('a slope', joist, 'left_slope', [
  ['-0.0042', 'correct'],
  ['-4.2 mrad', 'correct'],
  ['0.24° cw', 'correct'],
  ['-0.241 deg', 'correct'],
  ['0.24° anticlockwise', 'sign'],
  ['-0.241', 'angle-unit'],
]);

marks('an exact coefficient', caseText('simple-uniform'), 'greatest', [
  ['-5wL^4/384EI', 'correct'],
  ['-5/384wL^4/EI', 'correct'],
  ['-0.013wL^4/EI', 'correct'],
  ['-wL^4/76.8EI', 'correct'],
  ['-5wL^4/385EI', 'incorrect'],
  ['-wL^4/77EI', 'incorrect'],
  ['-0.013', 'incorrect'],
  ['-5 mm', 'invalid'],
]);

marks('a root', caseText('simple-point-load-maximum'), 'greatest', [
  ['-Pb(L^2-b^2)^(3/2)/(9√3 LEI)', 'correct'],
  ['-Pb(L^2-b^2)^1.5/(9sqrt(3)LEI)', 'correct'],
  ['-Pb sqrt(3(L-b)^3 (L+b)^3)/(27LEI)', 'correct'],
  ['-0.0642Pb(L^2-b^2)^(3/2)/LEI', 'correct'],
  ['-Pb(3L^2-4b^2)/48EI', 'incorrect'],
  ['-Pb(L^2-b^2)^1.5/(15LEI)', 'incorrect'],
]);

const proppedSag = {
  beam: {
    ...parse(caseText('simple-uniform')).beam,
    supports: [
      { type: 'fixed', at: 0 },
      { type: 'roller', at: 'L' },
    ],
  },
};
marks('an irrational coefficient', proppedSag, 'max_deflection', [
  ['-wL^4/185EI', 'correct'],
  ['-0.0054wL^4/EI', 'correct'],
  ['-wL^4/184EI', 'incorrect'],
  ['-wL^4/192EI', 'incorrect'],
]);

marks('a curve', caseText('cantilever-inner-load'), 'curve', [
  ['P/6EI (x^3 - 3ax^2 - <x-a>^3)', 'correct'],
  ['P/(6EI)*(x^3 - 3a x^2 - mac(x-a, 3))', 'correct'],
  ['-P/6EI(3a^2x - a^3 + <a-x>^3)', 'correct'],
  ['-Px^2(3a-x)/6EI; -Pa^2(3x-a)/6EI', 'correct'],
  ['P/EI (0.167x^3 - 0.5ax^2 - 0.167<x-a>^3)', 'correct'],
  ['-Px^2(3a-x)/6EI', 'one-segment'],
  ['-Pa^2(3x-a)/6EI for x > a; -Px^2(3a-x)/6EI, 0<=x<=a', 'correct'],
  ['-Px^2(3a-x)/6EI for x > a; -Pa^2(3x-a)/6EI for x < a', 'incorrect'],
  ['P/(6EI)(x^3 - 3ax^2 - <x-a>^3) (0 < x < L)', 'correct'],
  ['-P/(6EI)x^2(3a-x); -P/(6EI)a^2(3x-a)', 'correct'],
  ['P/6EI (x^3 - 3ax^2 - (x-a)^3)', 'incorrect'],
  ['P/6EI (x^3 - 3ax^2 - <x-a>^3 + <x-0.5L-0.5a>^3/1000)', 'incorrect'],
  ['P/6EI (3ax^2 - x^3 + <x-a>^3)', 'sign'],
]);

marks('a numeric beam in US units', caseText('us-units-triangular'), 'middle', [
  ['-0.365 in', 'correct'],
  ['-9.27 mm', 'correct'],
  ['-3125/EI', 'correct'],
  ['-3125 kip*ft^3/EI', 'correct'],
  ['-0.365 ft', 'unit-scale'],
  [`${(-0.3651 / 1728).toFixed(7)} in`, 'unit-scale'],
]);

const central = withChanges('simple-point-load', {
  given: { L: '3.7 m', a: '1.85 m', W: '1.8 kN', E: '11 GPa', I: '3.33e7 mm^4' },
});
marks('a formula that uses what is given', central, 'under_load', [
  ['-WL^3/48EI', 'correct'],
  ['-Wa^2(L-a)^2/3EIL', 'correct'],
  ['-Wa^3(L-a)/3EIL', 'incorrect'],
  // Diagnosing the one above tries a load at L − a, which must not loosen the marking.
  ['-Wa(L-a)^3/3EIL', 'incorrect'],
]);

marks(
  'a place that the given values put under the load',
  { ...central, find: { q: { quantity: 'deflection', at: 'L/2' } } },
  'q',
  [
    ['-Wa(3L^2-4a^2)/48EI', 'correct'],
    ['-W(L-a)(3L^2-4(L-a)^2)/48EI', 'correct'],
  ],
);

for (const [form, formula, number] of [
  ['symbolic', 'correct', 'invalid'],
  ['numeric', 'invalid', 'correct'],
]) {
  const file = withChanges('simple-point-load-numbers', {
    find: { q: { quantity: 'max-deflection', form } },
  });
  marks(`form: ${form}`, file, 'q', [
    ['-WL^3/48EI', formula],
    ['-5.19 mm', number],
  ]);
}

marks('cases', withChanges('simple-point-load', { find: { q: { quantity: 'max-shear' } } }), 'q', [
  ['W(L-a)/L; -Wa/L', 'correct'],
  ['-Wa/L; W(L-a)/L', 'correct'],
  ['-Wa/L', 'one-case'],
]);

const convention = (id) => ({ convention: CONVENTIONS.find((candidate) => candidate.id === id) });
marks(
  'downward positive',
  joist,
  'greatest',
  [
    ['WL^3/48EI', 'correct'],
    ['5.19 mm down', 'correct'],
    ['-5.19 mm', 'sign'],
  ],
  convention('downward'),
);
marks(
  'with δ = −v',
  joist,
  'greatest',
  [
    ['δ = 5.19 mm', 'correct'],
    ['v = -5.19 mm', 'correct'],
    ['5.19 mm', 'sign'],
  ],
  convention('gere'),
);
marks(
  'with V = −dM/dx',
  withChanges('simple-uniform', { find: { q: { quantity: 'shear' } } }),
  'q',
  [
    ['w(x - L/2)', 'correct'],
    ['w(L/2 - x)', 'sign'],
  ],
  convention('crandall'),
);

function expectOwnAnswersRight(file, options) {
  const solution = solved(file, options);
  const json = asJson(file, options);
  for (const answer of solution.answers) {
    const shown = summarise(solution, answer).map(equationToText).join('; ');
    const latex = summarise(solution, answer).map(chainToLatex).join('; ');
    for (const text of [shown, latex, json.answers[answer.question.id].expr].filter(
      (t) => t && t.length < 2000,
    )) {
      const { verdict, message } = judge(solution, answer, text);
      if (!/needs its unit/.test(message) || text === shown || text === latex)
        expect(verdict, `${text}: ${message}`).toBe('correct');
    }
    const { expr } = json.answers[answer.question.id];
    // A wrong answer is slow to diagnose, and the method has no bearing on it.
    if (!options?.method && expr && expr !== '0' && expr.length < 1900)
      expect(judge(solution, answer, `(${expr})*21/20`).verdict).not.toBe('correct');
  }
}

describe('what Flexure prints can be pasted back', () => {
  it.each(CASES)('for %s', (name) =>
    [undefined, ...METHOD_IDS].forEach((method) =>
      expectOwnAnswersRight(caseText(name), { method }),
    ),
  );

  const seeds = Array.from({ length: Number(process.env.SEEDS ?? 15) }, (_, k) => [
    k,
    ['bare', 'si', 'us', 'symbols', 'positions'][k % 5],
  ]);
  const beams = seeds.map(([seed, dialect]) => ({
    seed,
    ...randomBeam(seed + 5000, { dialect, features: seed % 2 === 1 }),
  }));
  it.each(beams.filter(({ beam }) => solveByStiffness(beam)))('for seed $seed', ({ file }) =>
    expectOwnAnswersRight(file),
  );
});

describe('expect', () => {
  const faults = (changes) =>
    checkExpectations(solved(withChanges('simple-point-load-numbers', changes))).map(
      ({ code }) => code,
    );

  it.each([
    [{ expect: { greatest: '-W*L^3/(47*E*I)' } }, ['mismatch']],
    [{ expect: { greatest: '-5.19 mm' } }, ['mismatch']],
    [{ expect: { greatest: '-5.19 mm' }, tolerance: 0.001 }, []],
    [{ expect: { greatest: '-0.00519' }, tolerance: 0.001 }, []],
    [{ expect: { greatest: '-0.00519 kN' }, tolerance: 0.001 }, ['mismatch']],
    [{ expect: { q: '900' }, find: { q: { quantity: 'reaction', at: 0 } } }, []],
    [{ expect: { q: '0.9' }, find: { q: { quantity: 'reaction', at: 0 } } }, ['mismatch']],
    [{ expect: { q: '0' }, find: { q: { quantity: 'moment', at: 0 } } }, []],
    [{ expect: { graetest: '0' } }, ['invalid']],
  ])('%j gives %j', (changes, wanted) => expect(faults(changes)).toEqual(wanted));
});
