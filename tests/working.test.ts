import { describe, expect, it } from 'vitest';
import { equationToText } from '../lib/algebra/print-text';
import { CONVENTIONS } from '../lib/problem/convention';
import { checkWorking } from '../lib/tutor/working/check-working';
import { caseText, solved } from './support/engine';
import { expectMarks } from './support/marks';
import { randomBeam, seeded } from './support/random-beam';

const SPAN = caseText('simple-point-load');
const UNIFORM = caseText('simple-uniform');
const beam = (supports, loads, more) => ({ beam: { length: 'L', supports, loads }, ...more });
const WALL = { type: 'fixed', at: 0 };
const TIP = beam([WALL], [{ type: 'point', at: 'L', value: 'P' }]);
const PROPPED = beam([WALL, { type: 'roller', at: 'L' }], [{ type: 'distributed', value: 'w' }]);

describe('a student’s own working', () => {
  it('is true all through, by Macaulay’s method', () =>
    expectMarks(
      SPAN,
      `
      T ΣM_B = 0: R_A L - W(L-a) = 0
      T R_A = W(L-a)/L
      T R_A + R_B = W, so R_B = Wa/L
      T M(x) = R_A x - W<x-a>
      T EI d²v/dx² = M
      T EI dv/dx = R_A x^2/2 - W<x-a>^2/2 + C1
      T EIv = R_A x^3/6 - W<x-a>^3/6 + C1 x + C2
      T at x = 0, v = 0 => C2 = 0
      T v(L) = 0
      T 0 = R_A L^3/6 - W(L-a)^3/6 + C1 L
      T C_1 = -Wa(L-a)(2L-a)/6L
      T v(a) = W(L-a)a^3/(6LEI) - Wa^2(L-a)(2L-a)/(6LEI)
      T = -Wa^2(L-a)^2/(3EIL)`,
    ));

  it.each(CONVENTIONS)('holds a greatest value to its direction, with $id signs', (convention) => {
    const mark = (file, ...rows) => rows.forEach((row) => expectMarks(file, row, { convention }));
    mark(TIP, 'T v_max = PL^3/3EI down', 'W v_max = PL^3/3EI up', 'W δ_max = PL^3/3EI up');
    mark(TIP, 'T M_max = PL', 'T M_max = PL hogging', 'W M_max = PL sagging');
    const twisted = beam(
      [
        { type: 'pin', at: 0 },
        { type: 'roller', at: 'L' },
      ],
      [{ type: 'couple', at: 'L/2', value: 'T', direction: 'cw' }],
    );
    mark(twisted, 'T M_max = T/2 sagging', 'T M_max = T/2 hogging', 'W M_max = T sagging');
  });

  it('may name a quantity in words', () =>
    expectMarks(
      UNIFORM,
      `
      T Maximum bending moment = wL^2/8
      T slope at A = wL^3/24EI clockwise
      T the deflection at B = 0
      T max deflection = 5wL^4/384EI
      N deflection at Z = 0
      W slope at B = wL^3/24EI clockwise`,
    ));

  it('follows from a wrong reaction', () =>
    expectMarks(
      UNIFORM,
      `
      W R_A = wL
      F R_B = 0
      T M = R_A x - wx^2/2
      F EIv'' = wLx - wx^2/2
      F EIv' = wLx^2/2 - wx^3/6 + A
      F EIv = wLx^3/6 - wx^4/24 + Ax + B
      F B = 0
      F A = -wL^3/8
      F v(L/2) = -17wL^4/384EI
      W v(L/4) = -wL^4/100EI`,
    ));

  it('follows from a wrong integral, and from a wrong constant', () => {
    expectMarks(
      TIP,
      `
      T EIv'' = -P(L-x)
      T EIv' = P(L-x)^2/2 + C1
      W EIv = P(L-x)^3/6 + C1 x + C2
      T C1 = -PL^2/2
      F C2 = -PL^3/6
      F v(L) = -2PL^3/3EI`,
    );
    expectMarks(
      UNIFORM,
      `
      T EIv' = wLx^2/4 - wx^3/6 + C1
      T EIv = wLx^3/12 - wx^4/24 + C1x + C2
      T C2 = 0
      T v(L) = 0
      W C1 = -wL^3/12
      F EIv = wLx^3/12 - wx^4/24 - wL^3x/12
      F θ_A = -wL^3/12EI`,
    );
  });

  it('may go segment by segment, with or without ranges', () => {
    const lines = expectMarks(
      caseText('cantilever-inner-load'),
      `
      T M = -P(a-x) for 0 < x < a
      T M_2 = 0
      T EIv' = -Pax + Px^2/2 + C1
      T EIv = -Pax^2/2 + Px^3/6 + C1x + C2
      T EIv2' = C3
      T EIv2 = C3 x + C4
      T v1'(a) = v2'(a)
      T C1 = 0, C2 = 0
      W C3 = Pa^2/2
      F C4 = -5Pa^3/6
      F v(L) = Pa^2(3L - 5a)/6EI`,
    );
    expect(lines[2].message).toBe('It holds in segment 1.');
  });

  it('may measure a segment from the right end', () =>
    expectMarks(
      SPAN,
      `
      T M1 = R_A x1
      T M2 = R_B x2
      T EIv1' = R_A x1^2/2 + C1
      T EIv2' = R_B x2^2/2 + C3
      T v1'(a) = -v2'(L-a)
      W v1'(a) = v2'(L-a)`,
    ));

  it('may draw a wall’s couple either way, but only one way', () => {
    expectMarks(
      PROPPED,
      `
      T M_A + R_B L - wL^2/2 = 0
      T M_A = wL^2/8`,
    );
    const [first] = expectMarks(
      PROPPED,
      `
      T M = M_A + R_A x - wx^2/2
      T R_B = 3wL/8 up
      W M_A = wL^2/8`,
    );
    expect(first.message).toMatch(/M_A clockwise/);
  });

  it('may start from the load', () =>
    expectMarks(
      SPAN,
      `
      T EIv'''' = 0
      T w(x) = -W<x-a>^-1
      T V = -W<x-a>^0 + C1
      T M = -W<x-a> + C1 x + C2
      T M(0) = 0, so C2 = 0
      W C1 = Wa/L
      F M = Wax/L - W<x-a>
      W w(x) = W<x-a>^-1`,
    ));

  it('may be in numbers, rounded, in any usual units', () =>
    expectMarks(
      caseText('simple-point-load-numbers'),
      `
      T R_A = 0.9 kN
      T EI v' = 0.45x^2 - 0.9<x-1.85>^2 + C1
      T C1 = -1.54
      T R_B = 900
      T δ_max = 5.19 mm down
      T v_max = -5.19 mm
      W v(L/2) = 5.19 mm up
      W R_A = 0.9 m`,
    ));

  it('may seek a maximum', () =>
    expectMarks(
      caseText('simple-end-couple').replace(/find:[^]*/, ''),
      `
      T v' = 0
      T L^2 - 3x^2 = 0
      T x = L/√3
      T x_max = 0.577L
      W x = L/2`,
    ));

  it('may use names of its own, and words', () =>
    expectMarks(
      beam(
        [WALL],
        [
          { type: 'point', at: 'L', value: 'P' },
          { type: 'distributed', value: 'w' },
        ],
      ),
      `
      N By superposition
      T v_1 = -PL^3/3EI
      N drop = wL^4/8EI
      T v(L) = v_1 - drop
      N Z + 3 = 4
      N C1 L = 5`,
    ));

  it('keeps to the chosen signs', () =>
    expectMarks(
      TIP,
      `
      T EIy'' = -M
      T y(L) = PL^3/3EI
      W y'(L) = -PL^2/2EI`,
      { convention: CONVENTIONS[3] },
    ));

  it('is told which slip a function has', () => {
    const [line] = expectMarks(SPAN, "W EIv' = R_A x^2/2 - W<x-a>^2 + C1");
    expect(line.message).toMatch(/raised without dividing/);
  });

  it('is told where a chain breaks', () => {
    const [line] = expectMarks(UNIFORM, 'W M(L/2) = wL^2/4 - wL^2/8 = wL^2/4');
    expect(line.message).toMatch(/equals sign 2/);
  });

  it('works on a rod that lifts off a table', () =>
    expectMarks(
      caseText('table-overhang'),
      `
      T v(0) = 0
      W M(0) = wa^2`,
    ));

  it('is refused past its limit', () => {
    expect(() => checkWorking(solved(TIP), 'v = 0\n'.repeat(101))).toThrow(/100 lines/);
  });
});

describe('on random beams', () => {
  const beams = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, seed) => ({
    seed,
    ...randomBeam(seed + 900, {
      dialect: ['symbols', 'bare', 'si'][seed % 3],
      features: seed % 2 === 1,
    }),
  }));

  it.each(beams)(
    'the engine’s own lines are true, and a changed one is wrong: seed $seed',
    ({ file, seed }) => {
      let solution;
      try {
        solution = solved(
          { ...file, find: { q: { quantity: 'deflection' } } },
          { method: seed % 4 ? 'macaulay' : 'integration' },
        );
      } catch (error) {
        return expect(error.code).toMatch(/unstable|invalid/);
      }
      // A hinge's turn has no name that a student would share, and half of a symmetric beam has no R_B.
      const lines = solution.steps
        .filter(({ kind }) => !/check|numbers/.test(kind))
        .flatMap(({ equations }) => equations.map(equationToText))
        .filter((text) => !text.includes('φ'))
        .slice(0, 60);
      const marks = checkWorking(solution, lines.join('\n')).lines;
      expect(marks.filter(({ mark }) => mark === 'wrong' || mark === 'follows')).toEqual([]);
      expect(marks.filter(({ mark }) => mark === 'true').length).toBeGreaterThan(4);
      const index = lines.findIndex((text) => /^M.?\(x\) =/.test(text));
      const changed = lines.with(index, `${lines[index]} + 1000x^5`);
      expect(checkWorking(solution, changed.join('\n')).firstWrong).toBe(index + 1);
    },
  );

  it('nothing typed makes it throw', () => {
    const { pick, int } = seeded(5);
    const bits =
      "v M V θ δ x x2 v1 ( ) < > ' '' = = = , ; : at for so + - / ^ ^-1 2 0 0.5 L a W EI R_A C1 C2 _max ΣM_A dv/dx sqrt( sin( | kN \\frac{ } Z down".split(
        ' ',
      );
    const solution = solved(SPAN);
    for (let k = 0; k < Number(process.env.SEEDS ?? 8); k++) {
      const lines = Array.from(
        { length: 60 },
        () =>
          `${pick(["EIv'", 'M', 'v(L)', 'R_A', 'C1', 'x', 'Z', ''])} = ${Array.from({ length: int(1, 6) }, () => pick(bits)).join(pick(['', ' ']))}`,
      );
      expect(checkWorking(solution, lines.join('\n')).lines).toHaveLength(60);
    }
  });
});
