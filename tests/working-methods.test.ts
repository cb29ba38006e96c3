import { describe, expect, it } from 'vitest';
import { equationToText } from '../lib/algebra/print-text';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { checkWorking } from '../lib/tutor/working/check-working';
import { SHIPPED } from './support/content';
import { caseText, faultOf, solved } from './support/engine';
import { expectMarks, linesOf, shipped } from './support/marks';

const WALL = { type: 'fixed', at: 0 };
const SIMPLE = [
  { type: 'pin', at: 0 },
  { type: 'roller', at: 'L' },
];
const TIP_LOAD = { type: 'point', at: 'L', value: 'P' };
const UNIFORM = { type: 'distributed', value: 'w' };
const beam = (supports, loads, find, more) => ({
  beam: { length: 'L', supports, loads },
  find,
  ...more,
});
const at = (place) => ({ q: { quantity: 'deflection', at: place } });
const PROPPED = beam([WALL, SIMPLE[1]], [UNIFORM], at('L/2'));

it('may integrate with x from the free end, if it keeps to that', () => {
  const start = "T M = -Px\nT EIv' = -Px^2/2 + C1";
  const tip = beam([WALL], [TIP_LOAD], at('L'));
  expectMarks(tip, `${start}\nT v'(L) = 0, so C1 = PL^2/2\nT v(0) = -PL^3/3EI`);
  expect(expectMarks(tip, `${start}\nW v'(0) = 0`)[2].message).toMatch(/x from the right end/);
});

it('reads a wall’s moment as hogging, a slope as a size, and a peak at its place', () =>
  expectMarks(
    PROPPED,
    `
    T M_A = wL^2/8 (hogging)
    T M = M_A + R_A x - wx^2/2
    T M_max = 9wL^2/128 at x = 5L/8
    T V(L+) = 0
    T (θ_A)_1 = wL^3/24EI
    W M_A = wL^2/8 sagging
    W M_max = wL^2/16`,
  ));

it('holds a free end’s deflection to the truth, by whatever letter', () =>
  expectMarks(
    beam([WALL], [UNIFORM], at('L')),
    'T θ_B = wL^3/6EI\nW δ_B = wL^4/4EI\nW δ_C = wL^4/8EI up',
  ));

it('may be by end moments, with θ clockwise', () =>
  // Two equal spans under w: wL²/8 over the middle support, and wL³/48EI at each end.
  expectMarks(
    {
      beam: {
        length: '2*L',
        supports: [...SIMPLE, { type: 'roller', at: '2*L' }],
        loads: [UNIFORM],
      },
    },
    `
    T M_BA + M_BC = 0
    T M_BA = wL^2/8
    T EIθ_C = -wL^3/48
    T Span AB: M_max = 9wL^2/128
    T δ_max = wL^4/185EI
    N Conjugate beam: R_A = wL^3/48EI
    W δ_max = wL^4/186EI
    W M_BC = wL^2/12`,
  ));

describe('working by energy', () => {
  it('may measure x from the free end, and add a dummy load', () => {
    const lines = expectMarks(
      beam([WALL], [UNIFORM], at('L')),
      `
      T M = -wx^2/2
      T M = -wx^2/2 - Qx
      T ∂M/∂Q = -x
      T Q = 0
      T δ = ∂U/∂Q = ∫[0 to L] (-wx^2/2)(-x)/EI dx
      T = wL^4/8EI
      W θ = \\frac{1}{EI}\\int_0^L \\frac{wx^2}{2}\\,dx = wL^3/3EI`,
    );
    expect(lines[0].message).toMatch(/from the right end/);
    expect(lines[6].message).toMatch(/equals sign 2/);
  });

  it('may take each segment from its own end', () =>
    expectMarks(
      beam(SIMPLE, [{ ...TIP_LOAD, at: 'L/3' }], at('L/3')),
      `
      T M1 = 2Px/3
      T M2 = Px/3
      T U = ∫[0 to L/3] (2Px/3)^2/(2EI) dx + ∫[0 to 2L/3] (Px/3)^2/(2EI) dx = 2P^2L^3/243EI
      T ∂U/∂P = 4PL^3/243EI
      W M2 = Px/2`,
    ));

  it('finds a redundant, and is followed from a wrong integral', () => {
    const first = 'T M = R_B x - wx^2/2\nT ∂M/∂R_B = x';
    expectMarks(
      PROPPED,
      `${first}\nT ∂U/∂R_B = ∫[0 to L] (R_B x - wx^2/2) x/EI dx = 0\nT R_B = 3wL/8`,
    );
    expectMarks(PROPPED, `${first}\nW ∫[0 to L] (R_B x - wx^2) x dx = 0\nF R_B = 3wL/4`);
  });
});

describe('working by moment-area', () => {
  const SPAN = beam(SIMPLE, [{ ...TIP_LOAD, at: 'L/2' }], at('L/2'));

  it('has its areas checked through the deviations, and may use a name again', () =>
    expectMarks(
      SPAN,
      `
      N A1 = (1/2)(L)(PL/4EI) = PL^2/8EI
      N d1 = L/2
      T t_B/A = A1 d1 = PL^3/16EI
      T θ_A = t_B/A/L = PL^2/16EI clockwise
      N A1 = (1/2)(L/2)(PL/4EI)
      T = PL^2/16EI
      N d1 = L/6
      T t_C/A = A1 d1 = PL^3/96EI
      T δ = PL^3/32EI - PL^3/96EI = PL^3/48EI`,
    ));

  it('is told where an area goes wrong', () =>
    expectMarks(
      SPAN,
      `
      W A1 = (1/2)(L)(PL/4EI) = PL^2/4EI
      F t_B/A = A1 L/2 = PL^3/8EI`,
    ));
});

describe('working by superposition', () => {
  it('has each case checked, on the beam or with a support released', () => {
    expectMarks(
      beam([WALL], [TIP_LOAD, UNIFORM], at('L')),
      `
      T δ_P = PL^3/3EI
      T v_b(L) = -qℓ^4/8EI = -wL^4/8EI
      N δ_w = wL^4/6EI
      W v(L) = -δ_P - δ_w`,
    );
    const [line] = expectMarks(
      PROPPED,
      'T δ_B = wL^4/8EI\nT δ_BB = R_B L^3/3EI\nT R_B = 3wL/8\nW δ_B = wL^4/6EI',
    );
    expect(line.message).toMatch(/without the support at B/);
  });
});

describe('working toward something other than a curve', () => {
  it('may be for the live load alone, and may meet a limit', () =>
    expectMarks(
      beam(
        SIMPLE,
        [
          { ...UNIFORM, value: 'g', case: 'dead' },
          { ...UNIFORM, value: 'q' },
        ],
        { q: { quantity: 'least-I' } },
        { given: { L: '6 m', g: '1 kN/m', q: '4 kN/m', E: '200 GPa' } },
      ),
      `
      T R_A = qL/2
      T δ_max = 5qL^4/384EI
      T δ_max = 5(g + q)L^4/384EI
      T 5qL^4/384EI = L/360
      N 5(g + q)L^4/384EI = L/240
      T I_min = 20.25e6 mm^4
      T δ_dead = 5gL^4/384EI
      W δ_total = 5qL^4/384EI
      W M_max = qL^2/4`,
    ));

  it('may try a section', () =>
    // 42 kN in the middle of 4.5 m.
    expectMarks(
      shipped('hoist-runway-section'),
      `
      T I = 3892 cm^4
      T δ = PL^3/48EI = 9.76 mm
      N I = 3000 cm^4
      T δ = PL^3/48EI = 12.66 mm
      W δ = 15 mm`,
    ));

  it('may solve for a symbol', () => {
    const level = {
      quantity: 'unknown',
      symbol: 'P',
      where: { quantity: 'deflection', at: 'L', equals: 0 },
    };
    const file = beam([WALL], [UNIFORM, { ...TIP_LOAD, direction: 'up' }], { q: level });
    expectMarks(file, 'T v(L) = PL^3/3EI - wL^4/8EI = 0\nT P = 3wL/8');
    expectMarks(file, 'W PL^3/3EI = wL^4/6EI\nF P = wL/2');
  });

  it('may find where a rod lifts off its table', () => {
    expectMarks(
      caseText('table-overhang'),
      `
      T R_C b = w(b^2 - a^2)/2
      T wb^3/24 - wa^2 b/12 = 0
      T b = √2 a`,
    );
    expectMarks(caseText('table-overhang'), 'W b = 2a');
  });

  it('may put the greatest deflection at an end', () =>
    expectMarks(beam([WALL], [TIP_LOAD], at('L')), 'T x = L\nW x = L/3'));
});

// The derivations are by six routes, and the checker knows none of them.
it.each(METHOD_IDS)('finds no fault with the engine’s own working by %s', (method) => {
  const all = SHIPPED.filter(({ folder }) => /^(01|0[4-9]|1[013])/.test(folder));
  const chosen = all.filter(
    (_, k) => process.env.EVERY_PROBLEM || k % 18 === 3 * METHOD_IDS.indexOf(method),
  );
  for (const { slug, text } of chosen.filter((problem) => !faultOf(problem.text, { method }))) {
    const solution = solved(text, { method });
    const typed = linesOf(solution.steps.filter(({ kind }) => kind !== 'check')).slice(0, 100);
    const { lines } = checkWorking(solution, typed.map(equationToText).join('\n'));
    expect(
      lines.filter(({ mark }) => /wrong|follows/.test(mark)).map((line) => line.text),
      slug,
    ).toEqual([]);
    expect(
      lines.some(({ mark }) => mark === 'true'),
      slug,
    ).toBe(true);
  }
});
