import { describe, expect, it } from 'vitest';
import { caseText, judgeOf } from './support/engine';
import { expectMarks, shipped } from './support/marks';

// A 20 × 100 web under a 100 × 20 flange, with 4 kN m sagging: the centroid is 80 up, and I is 16/3 × 10⁶.
const TEE = caseText('section-tee');

describe('the working of a section', () => {
  it('is true with the parts numbered the other way, and from the top', () => {
    const lines = expectMarks(
      TEE,
      `
      T A1 = 100 x 20 = 2000 mm^2, y1 = 10 mm
      T A2 = 20*100 = 2000, y2 = 70
      T Area = A1 + A2 = 4000 mm²
      T ȳ = ΣAy/ΣA = (A1 y1 + A2 y2)/A = 40 mm from the top
      T d1 = ybar - y1 = 30
      T I1 = bh^3/12 = 100(20)^3/12 = 66667 mm^4
      T I2 = 20*100^3/12 = 1.667e6
      T I = I1 + A1 d1^2 + I2 + A2 (70 - 40)^2
      T = 5.33×10⁶ mm⁴
      T c = 120 - 40 = 80 mm
      T σ = Mc/I = 4e6*80/5.33e6 = 60 MPa
      T σ_top = 4000*0.04/5.33e-6 = 30 MPa (C)
      T max tensile stress = 60 N/mm^2
      T S = I/c = 66.7 cm^3`,
    );
    expect(lines[3].message).toMatch(/from the top.*“ΣAy\/ΣA” was not read/);
  });

  it('follows a wrong centroid through to the stress', () =>
    expectMarks(
      TEE,
      `
      W \\bar{y} = \\frac{2000 \\cdot 50 + 2000 \\cdot 100}{4000} = 75 mm
      F d1 = 25
      F I = 20*100^3/12 + 2000*25^2 + 100*20^3/12 + 2000*35^2 = 5.433e6 mm^4
      T σ = My/I
      F σ_bot = 4e6*75/5.433e6 = 55.2 MPa
      W σ_top = -41 MPa`,
    ));

  it('follows a part’s wrong value into the total', () => {
    const [first] = expectMarks(
      TEE,
      `
      W I_web = 20*100^3/12 + 2000*30^2 = 1.85e6
      T I_flange = 1.867e6
      F I = I_web + I_flange = 3.717e6
      F σ_t = 86.1 MPa`,
    );
    expect(first.message).toMatch(/equals sign 2/);
    expectMarks(TEE, 'W I1 = 20*100^3/12 + 2000*30 = 1.727e6\nF I = 1.727e6 + 1.867e6 = 3.594e6');
  });

  it('may name a part by a label', () => {
    const parts = 'T Flange: A = 120×30 = 3600 mm^2\nT Web: I = 25×150^3/12 = 7.03e6 mm^4';
    const whole =
      'T Total: A = 7350 mm^2\nT I = 22.2e6 mm^4\nT σ_t,max = 31.4 MPa\nW Total: A = 3600 mm^2';
    expectMarks(shipped('cast-iron-tee'), `${parts}\n${whole}`);
  });

  it('does not call another way of cutting it wrong', () => {
    const lines = expectMarks(
      TEE,
      `
      N A1 = 20*120 = 2400
      N A2 = 2*40*20 = 1600
      T ȳ = (60 A1 + 110 A2)/(A1 + A2) = 80 mm
      W A3 = 40*20 = 8000
      W I = 20*120^3/12 + A1*20^2`,
    );
    expect(lines[0].message).toMatch(/only the arithmetic/);
    expect(lines[4].message).toMatch(/may be in A₁/);
  });

  it.each([
    ['I = 20*100^3/12 + 100*20^3/12', /own centroid/],
    ['I = 3.6e6 mm^4', /Only the parallel-axis/],
    ['ȳ = 60 mm', /half way/],
    ['A = 4000 mm', /unit does not fit/],
    ['σ_bot = -60 MPa', /sign/],
    ['σ_top = 30 MPa tension', /direction/],
    ['y_p = 80 mm', /halves the area/],
  ])('says what is wrong with %s', (line, message) =>
    expect(expectMarks(TEE, `W ${line}`)[0].message).toMatch(message),
  );

  it('has a slip named in millimetres, though its beam is in metres', () => {
    // 270000 + 3600 × 45.92 + 7031250 + 3750 × 44.08.
    const file = shipped('cast-iron-tee');
    expect(expectMarks(file, 'W I = 7.632e6 mm^4')[0].message).toMatch(/square of the distance/);
    expect(judgeOf(file, 'inertia')('7.632e6 mm^4').diagnosis).toBe('parallel-axis-unsquared');
  });

  it('holds a number with its unit to that unit', () =>
    expectMarks(TEE, 'W σ_max = 60 kPa\nW I = 5.33e6 cm^4'));

  it('may be transformed to either material, and then stays so', () => {
    // Timber 100 wide in all and steel 10 wide, both 200 deep, with n = 20 and 12 kN m.
    expectMarks(
      shipped('flitch-beam'),
      `
      T n = E_s/E_w = 20
      T I = (2b/n + t)h^3/12 = 15*200^3/12 = 10e6 mm^4
      T σ_s = 12e6*100/10e6 = 120 MPa
      T σ_w = σ_s/n = 6 MPa
      W I = 200e6 mm^4`,
    );
    const [line] = expectMarks(shipped('flitch-beam'), 'W I = 110*200^3/12');
    expect(line.message).toMatch(/modular ratio/);
  });

  it('is held to the material that it names', () =>
    expectMarks(shipped('flitch-beam'), 'T σ_timber = 6 MPa\nW σ_s = My/I = 6 MPa'));

  it('may call the horizontal axis y, and take a level of its own', () =>
    expectMarks(
      TEE,
      `
      T I_y = 5,333,333 mm^4
      T M_y = 4,000 N m
      T W_el,y = 66.7e3 mm^3
      N y = 10 mm
      T σ = M_y y/I_y = 7.5 MPa`,
    ));

  it('does not blame a line twice for a name that it could not check', () =>
    expectMarks(
      TEE,
      `
      N y2 = 120
      W ȳ = (2000*50 + 2000*120)/4000 = 85
      N I = 1.733e6 + 2000*35^2 + 2000(120 - 85)^2`,
    ));

  it('is bent about both axes', () =>
    expectMarks(
      caseText('section-skew-moment'),
      `
      T Iz = 0.2*0.4^3/12 = 1.067e-3 m^4
      T Iy = 0.4*0.2^3/12 = 2.667e-4 m^4
      T σ = -M_z y/I_z + M_y z/I_y
      T σ_B = -7200*0.2/1.067e-3 + 9600*0.1/2.667e-4 = 2.25 MPa
      T tan α = (I_z/I_y)(M_y/M_z) = -5.333
      T α = -79.4°
      W σ_max = 3.6 MPa`,
    ));

  it('may have S and Z either way round, but not both ways', () =>
    // A 4 × 0.5 flange on a 7.5 × 0.5 web: half of 5.75 lies below 5.75 up.
    expectMarks(
      shipped('tee-past-yield'),
      `
      T A = 4*0.5 + 7.5*0.5 = 5.75 in^2
      T 0.5 y_p = A/2, so y_p = 5.75 in
      T S = 0.5*5.75^2/2 + 0.5*1.75^2/2 + 2*2 = 13.03 in^3
      T M_p = f_y S = 651.6 kip in = 54.3 kip ft
      T Z = 7.49 in^3
      T shape factor = S/Z = 1.74
      W Z = 13.03 in^3`,
    ));

  it('goes on from the working of its beam', () => {
    // R_A = 11/2 − 6(0.8)/3 = 3.9 kN, so 5.85 kN m sagging and 4.8 hogging. The centroid is 119.08 up.
    const file = shipped('cast-iron-tee');
    expectMarks(
      file,
      `
      T R_A = 3.9 kN
      T M(1.5) = 3.9*1.5 = 5.85 kN m
      T A1 = 120*30 = 3600 mm^2
      T ȳ = (3600*165 + 3750*75)/7350 = 119.1 mm
      T I = 22.18e6 mm^4
      T σ_t = 5.85e6*119.1/22.18e6 = 31.4 MPa
      T σ_c = 4.8e6*119.1/22.18e6 = 25.8 MPa
      W R_B = 12 kN`,
    );
    expectMarks(
      file,
      `
      W M_max = PL/4 = 8.25 kN m
      F σ_t = 8.25e6*119.1/22.18e6 = 44.3 MPa`,
    );
    expectMarks(file, 'W I = 30e6 mm^4\nF σ_t = 23.2 MPa');
  });
});
