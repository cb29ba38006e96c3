import { describe, expect, it } from 'vitest';
import { caseText } from './support/engine';
import { expectMarks, shipped } from './support/marks';

// A post AB of height h, built in at A, with an arm BC of length L and P at its tip.
const POST = caseText('frame-bent-cantilever');
// Rafters at 3 in 4, with 3 kip at the ridge B and 1 kip under it at D.
const TRUSS = shipped('king-post-truss');

describe('the working of a frame', () => {
  it('is true by a unit load, with the student’s own origins and signs', () => {
    const lines = expectMarks(
      POST,
      `
      T ΣFy = 0: A_y - P = 0
      T ΣM_A = 0: M_A = PL
      T M_BC = Px
      T M_AB = PL
      T m_BC = x
      T m_AB = L
      T δ_C = Σ∫Mm/EI dx = ∫[0 to L] Px^2/EI dx + ∫_0^h PL·L/(EI) dx
      T = PL^3/3EI + PL^2h/EI
      T δ_Ch = \\int_0^h \\frac{PLx}{EI}\\,dx = PLh^2/2EI →
      T v_C = PL^2(L + 3h)/3EI down
      W u_C = PLh^2/2EI to the left`,
    );
    expect(lines[2].message).toMatch(/upper side of BC, with x from C/);
  });

  it('is true by Castigliano’s theorem, with numbered members', () =>
    expectMarks(
      POST,
      `
      T M1 = -Px1
      T M2 = -PL - Qx2
      T ∂M2/∂Q = -x2
      T Q = 0
      T horizontal deflection = (1/EI) ∫[0 to h] (-PL)(-x) dx = PLh²/(2EI)`,
    ));

  it('follows a wrong moment through the integral', () =>
    expectMarks(
      POST,
      `
      T M_CB = -Px
      W M_BA = -Ph
      T m_CB = -x
      T m_BA = -L
      F δ_C = ∫[0 to L] Px^2/EI dx + ∫[0 to h] PhL/EI dx = PL^3/3EI + PLh^2/EI`,
    ));

  it('keeps a member’s origin once a line has shown it', () =>
    expectMarks(POST, 'T M_BC = -P(L - x)\nW m_BC = -x'));

  it('is told of a member that is left out', () =>
    expect(expectMarks(POST, 'W δ_C = PL^3/3EI')[0].message).toMatch(/member’s share/));

  it('is true joint by joint, with a strut drawn as one', () =>
    expectMarks(
      TRUSS,
      `
      T ΣM_A = 0: 24 R_C - 12(3 + 1) = 0, so R_C = 2 kip
      T R_A = P + Q - R_C = 2 kip ↑
      N θ = atan(3/4) = 36.87°
      T Joint A: ΣFy = 0: R_A - F_AB sin θ = 0
      T F_AB = 2/0.6 = 3.33 kip (C)
      T F_AD = F_AB cos 36.87 = 2.67 kip (T)
      T N_DB = Q
      T L_AB = 15 ft
      T n_AB = -5/6
      T δ_D = (2*3.333*0.8333*180 + 2*2.667*0.6667*144 + 108)/(1600*19.25) = 0.0526 in
      W N_BC = 3.33 kip`,
    ));

  it('follows a wrong reaction from joint to joint', () =>
    expectMarks(
      TRUSS,
      `
      W 24 V_C - 12P = 0
      F V_C = 1.5 kip
      F V_A = 2.5 kip
      F N_AB = -4.17 kip
      F N_AD = -0.8 N_AB = 3.33 kip
      T N_BD = 1 kip
      W N_BC = -5 kip`,
    ));

  it('may give an angle by its sine', () =>
    expectMarks(TRUSS, 'N sin φ = 3/5\nT V_A + N_AB sin φ = 0\nW N_AD + N_AB sin φ = 0'));

  it('does not take a table’s total for a sum of forces, or a section’s moment for a joint’s', () =>
    expectMarks(
      TRUSS,
      'N ΣFfL = 1620 kip in\nN M_B = 2*12 = 24 kip ft\nT N_AD = M_B/9 = 2.67 kip',
    ));

  it('holds an upward reaction to its sign', () =>
    expect(expectMarks(TRUSS, 'W V_A = -2 kip')[0].message).toMatch(/sign/));

  it('may take any redundant', () =>
    // 8 m by 4 m on two pins, with 10 kN/m and 6 kN sideways: the thrust at D is 10 + 3.
    expectMarks(
      shipped('portal-frame'),
      `
      T V_D = (10*8*4 + 6*4)/8 = 43 kN
      T H_A - H_D + 6 = 0
      T M_DC = -H_D x
      T M_BC = 37x - 5x^2 - 4H_A
      N δ_10 = 2218.7/EI
      N δ_11 = 170.67/EI
      T δ_10 - X δ_11 = 0, so X = 13 kN
      T H_D = 13 kN ←
      T M_C = 52 kN m
      T sway = 5.08 mm
      W H_A = 13 kN`,
    ));
});
