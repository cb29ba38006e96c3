import { describe, expect, it } from 'vitest';
import { caseText } from './support/engine';
import { expectMarks, shipped } from './support/marks';

// Built in at A and propped at B, under w: the hinge is (√2 − 1)L from the prop, and wL² = (6 + 4√2)Mp.
const PROPPED = caseText('collapse-propped');
// Spans of 5, 7 and 5 m, with 110 kN and 95 kN in the middles of the first two, and 170 kN m.
const SPANS = shipped('which-span-fails');
const BUILT_IN = {
  beam: {
    length: 'L',
    Mp: 'Mp',
    supports: [0, 'L'].map((at) => ({ type: 'fixed', at })),
    loads: [{ type: 'point', at: 'L/3', value: 'P' }],
  },
  find: { factor: { quantity: 'collapse-factor' } },
};

describe('the working of a collapse', () => {
  it('is true with the hinge measured from the prop, and no factor', () => {
    const lines = expectMarks(
      PROPPED,
      `
      T external work = wL xθ/2
      T internal work = Mp θ + 2Mp θ x/(L - x)
      T W_ext = W_int
      T w = 2Mp(L + x)/(Lx(L - x))
      T dw/dx = 0: x^2 + 2Lx - L^2 = 0
      T x = (√2 - 1)L = 0.414L
      T w_c = 11.66Mp/L^2
      T λ_c = (6 + 4√2)Mp/wL²`,
    );
    expect(lines.map(({ message }) => message).join()).toMatch(/measured from B/);
  });

  it('is true by statics', () =>
    expectMarks(
      PROPPED,
      `
      T M_A = -Mp
      T R_B L + Mp - wL^2/2 = 0
      T R_B = wL/2 - Mp/L
      T R_B^2/2w = Mp
      W R_A = wL/2`,
    ));

  it('may try a hinge at midspan, but not stop there', () => {
    const lines = expectMarks(
      PROPPED,
      `
      T λ wL (Lθ/2)/2 = 3Mpθ
      T λ = 12Mp/wL^2
      W λ_c = 12Mp/wL^2`,
    );
    expect(lines[1].message).toMatch(/at A and at x = L\/2, though another mechanism/);
    expect(lines[2].message).toMatch(/middle of the load/);
  });

  it('may try any place', () =>
    expectMarks(PROPPED, 'T try z = 0.6L\nT λ = 11.67Mp/wL^2\nW λ = 11Mp/wL^2'));

  it('follows a wrong work equation to its own least factor', () =>
    // Without the wall's hinge it is a simple span, whose hinge is in the middle.
    expectMarks(
      PROPPED,
      `
      W λ wLzθ/2 = Mp θ L/(L - z)
      F λ = 2Mp/(wz(L - z))
      F z = L/2
      F λ = 8Mp/wL^2
      F λ_c = 8Mp/wL^2`,
    ));

  it('names the angles and the drop as it likes', () =>
    expectMarks(
      BUILT_IN,
      `
      T δ = Lθ/3 = 2Lφ/3
      T φ = θ/2
      T P δ = Mp(2θ + 2φ)
      T P = 9Mp/L
      W P_c = 8Mp/L`,
    ));

  it('tries the mechanisms in any order', () => {
    const lines = expectMarks(
      SPANS,
      `
      T λ1 (95)(3.5θ) = 170(θ + 2θ + θ), so λ1 = 2.045
      T λ2 P aθ/2 = 3M_p θ
      T λ2 = 510/275 = 1.85
      T λ_c = λ2
      W λ_c = 2.045`,
    );
    expect(lines[4].message).toMatch(/another’s is lower/);
  });

  it('is told of a hinge’s missing work, and followed from it', () => {
    const [line] = expectMarks(
      SPANS,
      `
      W λ1*110*2.5θ = 170*2θ
      F λ1 = 1.236
      T λ2 = 2.045
      F λ_c = 1.236`,
    );
    expect(line.message).toMatch(/hinge’s work/);
  });

  it('is followed from a wrong work, without the equation being written', () =>
    expectMarks(BUILT_IN, 'T W_ext = P_c Lθ/3\nW W_int = 2.5Mpθ\nF P_c = 7.5Mp/L'));

  it('takes its plastic moment from a section', () =>
    // 50 × 20 at 250 MPa, with 5 kN in the middle of 500 mm.
    expectMarks(
      shipped('flat-bar-in-a-press'),
      `
      W Z_p = bh^2/6 = 3333 mm^3
      F M_p = 250*3333 = 0.833 kN m
      T λPL/4 = M_p
      F λ = 1.33`,
    ));

  it('stands beside elastic working', () =>
    // 2.4 kip/ft on 30 ft, built in at both ends, with 277 kip ft.
    expectMarks(
      shipped('welded-in-floor-beam'),
      `
      T R_A = wL/2 = 36 kip
      T M(0) = -wL^2/12 = -180 kip ft
      T λ wL^2 θ/4 = 4M_p θ
      T λ = 16*277/(2.4*30^2) = 2.05
      W M(L/2) = wL^2/8`,
    ));
});

describe('the working of an elastica', () => {
  // PL²/EI = 2, whose tip turns 0.7817, drops 0.4935L and draws in 0.1606L.
  const ROD = {
    beam: {
      length: 'L',
      theory: 'large',
      supports: [{ type: 'fixed', at: 0 }],
      loads: [{ type: 'point', at: 'L', value: 'P' }],
    },
    given: { L: '2 m', P: '5 N', E: '10 GPa', I: '1000 mm^4' },
    find: { drop: { quantity: 'deflection', at: 'L' } },
  };

  it('is true with y downward, through an elliptic integral', () =>
    expectMarks(
      ROD,
      `
      T α = PL^2/EI = 5*4/10 = 2
      T dx/ds = cos θ, dy/ds = sin θ
      T EI dθ/ds = P(x(L) - x)
      T EI d²θ/ds² + P cos θ = 0
      T θ(0) = 0, θ'(L) = 0
      T EI θ'^2/2 = P(sin θ_L - sin θ)
      T √α = ∫[0 to θ_L] dθ/√(2(sin θ_L - sin θ))
      T θ_L = 0.782 rad = 44.8°
      T x_L = √(2EI sin θ_L/P) = 1.679 m
      T δ = 0.4935L = 987 mm
      T Δ = L - x_L = 0.321 m
      T M_A = P x_L = 8.39 N m
      W θ(L) = -44.8°`,
    ));

  it('is told when it has used the small-slope theory', () => {
    const lines = expectMarks(ROD, 'N δ_lin = PL^3/3EI\nW δ = PL^3/3EI\nW M = -P(L - s)');
    for (const { message } of lines.slice(1)) expect(message).toMatch(/small-slope theory/);
  });

  it('follows a wrong angle', () =>
    expectMarks(
      ROD,
      `
      T x_L^2 = 2EI sin θ_L/P
      W θ_L = 0.9
      F x_L = 1.77 m
      F M_A = 5*1.77 = 8.85 N m`,
    ));
});
