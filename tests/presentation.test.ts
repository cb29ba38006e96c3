import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { Figure } from '../components/figure/figure';
import { solutionToText } from '../lib/cli/terminal';
import { answerToText } from '../lib/mechanics/summary';
import { SHIPPED } from './support/content';
import { asJson, judgeOf, numberOf, solved } from './support/engine';

// Every expected formula here was worked apart from the engine.

const shipped = (name) => SHIPPED.find(({ slug }) => slug === name).text;
const textOf = (file) => solutionToText(solved(file));
function summaryOf(file) {
  const solution = solved(file);
  return solution.answers.flatMap((answer) => answerToText(solution, answer));
}

describe('results', () => {
  it('says so when the given values make a formula zero', () => {
    // The free tip would drop wL⁴/8EI = 32 mm, so the prop carries nothing.
    const file = `given: {EI: 6000 kN*m^2}
beam:
  length: 4 m
  EI: EI
  supports: [{type: fixed, at: 0}, {type: roller, at: 4 m, settlement: 32 mm}]
  loads: [{type: distributed, value: 6 kN/m}]
find: {r: {quantity: reaction, at: 4 m}}`;
    expect(summaryOf(file)[0]).toMatch(/EI.* = 0$/);
  });

  it('puts numbers into a formula with π as it stands', () => {
    const text = textOf(`given: {r: 12 mm, t: 2 mm, M: 90 N*m}
section: {parts: [{shape: tube, radius: r, thickness: t}], Mz: M}
find: {s: {quantity: max-tension}}`);
    expect(text).toContain('σ_t = 4(90 N·m)(12 mm)/(π');
    expect(text).toContain('≈ 128.1 MPa');
    expect(text).not.toContain('4.000');
  });

  it('gives a section’s or an elastica’s angle its units', () => {
    // A square's neutral axis lies along the moment.
    const square = `section: {parts: [{shape: rectangle, width: b, height: b}], Mz: M, My: M}
find: {a: {quantity: neutral-axis-angle}}`;
    expect(summaryOf(square)).toEqual(['α ≈ 0.7854 rad ≈ 45°']);
    expect(summaryOf(shipped('strip-into-a-circle')).join()).toMatch(/6\.283 rad ≈ 360(\.0)?°/);
  });

  it('keeps units out of the coefficients of a serviceability check', () => {
    // qL⁴/8EI over L/180; and 23PL³/648EI, for loads at the third points, over 5 mm.
    expect(textOf(shipped('stiff-enough-balcony'))).toContain('δ_max/δ_allow = 45qL³/(2EI)');
    const doors = shipped('beam-over-folding-doors');
    expect(summaryOf(doors)[0]).toBe('δ_max/δ_allow = 23PL³/(648EI(5 mm)) ≈ 1.189');
    expect(textOf(doors)).not.toContain('575');
    expect(judgeOf(doors, 'usage')('23PL³/(648EI(5 mm))').verdict).toBe('correct');
    expect(judgeOf(doors, 'least')('23PL³/(648E(5 mm))').verdict).toBe('correct');
  });

  it('does not work a value twice for an unknown', () => {
    const { steps } = solved(shipped('keeping-the-eaves-level'));
    expect(steps.filter(({ kind }) => kind === 'standard-case')).toHaveLength(3);
  });
});

describe('a sloping bar', () => {
  const frame = (beam, wall) => `frame:
  nodes: {A: [0, 0], B: [L, 0], C: [0, h]}
  members: [{from: A, to: B${beam}}, {from: C, to: B, type: bar, EA: E*A}]
  supports: [{type: ${wall}, node: A}, {type: pin, node: C}]
  loads: [{type: point, node: B, value: P}]
find: {d: {quantity: displacement-y, node: B}, n: {quantity: axial-force, member: [C, B]}}`;

  it('keeps its length whole, above the line or below it', () => {
    const file = frame(', type: bar, EA: E*A', 'pin');
    expect(textOf(file)).toContain('N_CB·L/√(L² + h²)');
    expect(textOf(file)).not.toContain('√(1/');
    expect(summaryOf(file)[0]).toBe('v_B = −P(L³ + (L² + h²)^(3/2))/(EAh²)');
  });

  it('leaves a root in the denominator of a redundant', () => {
    // With s the tie's length, (P − Nh/s)L³/3EI = Ns²/(EAh).
    const file = frame('', 'fixed');
    expect(summaryOf(file)).toEqual([
      'v_B = −PL³(L² + h²)^(3/2)/(E(Ah²L³ + 3I(L² + h²)^(3/2)))',
      'N_CB = PAhL³√(L² + h²)/(Ah²L³ + 3I(L² + h²)^(3/2))',
    ]);
    const values = { L: 4, h: 3, P: 1, E: 1, A: 1, I: 1 };
    expect(numberOf(asJson(file).answers.n.expr, values)).toBeCloseTo(960 / 951, 12);
  });
});

describe('figures', () => {
  /** The height of each label on the page, where up is negative. */
  function labelsOf(loads) {
    const beam = { length: 'L', supports: [{ type: 'fixed', at: 0 }], loads };
    const sketch = solved({ beam, find: { r: { quantity: 'reaction', at: 0 } } }).figure();
    const svg = renderToStaticMarkup(createElement(Figure, { sketch }));
    const labels = [...svg.matchAll(/<text [^>]*? y="([^"]+)".*?>(.*?)<\/text>/g)];
    const bands = [...svg.matchAll(/class="wash" d="M\S+ (\S+?)L/g)].map(([, y]) => Number(y));
    return {
      bands,
      ...Object.fromEntries(labels.map(([, y, text]) => [text.replace(/<.*?>/g, ''), Number(y)])),
    };
  }

  it('marks heat on the warmer face', () => {
    const heat = (difference) => [{ type: 'thermal', alpha: 'alpha', depth: 'h', difference }];
    expect(labelsOf(heat('T'))['ΔT']).toBeGreaterThan(0);
    expect(labelsOf(heat('-T'))['ΔT']).toBeLessThan(0);
  });

  it('labels each of two stacked loads above its own band', () => {
    const { bands, g, q } = labelsOf(['g', 'q'].map((value) => ({ type: 'distributed', value })));
    const upward = [bands[0], g, bands[1], q];
    expect(upward).toEqual(upward.toSorted((a, b) => b - a));
  });
});

it('says which force each part of an M/EI diagram is due to', () => {
  const beam = {
    length: '3*L',
    supports: [
      { type: 'pin', at: 0 },
      { type: 'roller', at: 'L' },
    ],
    loads: [{ type: 'distributed', from: 'L', value: 'w' }],
  };
  const find = { tip: { quantity: 'deflection', at: '3*L' } };
  const { text } = asJson({ beam, find }, { method: 'moment-area' }).steps.findLast(({ id }) =>
    id.startsWith('areas'),
  );
  const parts = [...text.replace(/[${}]/g, '').matchAll(/A (\w+)[^:]*, due to ([^:]+):/g)];
  expect(parts.map(([, shape, cause]) => `${shape}: ${cause}`)).toEqual([
    'triangle: R_A',
    'triangle: R_B',
    'parabolic: the load that starts at L',
  ]);
});
