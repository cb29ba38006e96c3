import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { equationToText } from '../lib/algebra/print-text';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { CONVENTIONS } from '../lib/problem/convention';
import {
  asJson,
  CASES,
  caseText,
  latexOf,
  numberOf,
  renderStrictly,
  solved,
  UGLY,
} from './support/engine';

const VALUES = {
  L: 3.1,
  a: 0.9,
  b: 1.2,
  P: 5,
  W: 4,
  w: 2.3,
  M: 1.7,
  M0: 1.9,
  m: 2.9,
  E: 7,
  I: 11,
  k: 13,
  d: 0.3,
  h: 0.4,
  T: 6,
  alpha: 0.2,
};
const linesOf = (file, options) =>
  solved(file, options).steps.flatMap(({ substeps, equations }) =>
    [...substeps.flatMap((s) => s.equations), ...equations].map(equationToText),
  );

describe.each(CASES)('%s', (name) => {
  const text = caseText(name);

  it.each(METHOD_IDS)('has its known answers by %s', (method) => {
    const json = asJson(text, { method });
    for (const [id, known] of Object.entries(parse(text).expect)) {
      const { expr, value } = json.answers[id];
      if (known.endsWith(' in')) expect(value / 0.0254).toBeCloseTo(parseFloat(known), 6);
      else
        for (const x of [0.4, 1.5, 2])
          expect(numberOf(expr, { ...VALUES, x })).toBeCloseTo(
            numberOf(known, { ...VALUES, x }),
            10,
          );
    }
    for (const latex of latexOf(json)) {
      expect(latex).not.toMatch(UGLY);
      renderStrictly(latex);
    }
  });

  it('has the same JSON answers in every convention', () => {
    const [usual, ...others] = CONVENTIONS.map(
      (convention) => asJson(text, { convention }).answers,
    );
    for (const answers of others) expect(answers).toEqual(usual);
  });
});

describe('a derivation', () => {
  it('has every line of the standard one, in order', () => {
    const standard = [
      'ΣM_B = −R_A·L + W(L − a) = 0',
      'R_A = W(L − a)/L',
      'ΣF_y = R_A + R_B − W = 0',
      'M(x) = R_A·x − W⟨x − a⟩',
      'EI v″ = R_A·x − W⟨x − a⟩',
      'EI v′ = R_A·x²/2 − W⟨x − a⟩²/2 + C₁',
      'EI v = R_A·x³/6 − W⟨x − a⟩³/6 + C₁x + C₂',
      'C₂ = 0',
      '0 = R_A·L³/6 − W(L − a)³/6 + C₁L',
    ];
    const lines = linesOf(caseText('simple-point-load'));
    expect([...new Set(lines)].filter((line) => standard.includes(line))).toEqual(standard);
    expect(lines).toContainEqual(
      expect.stringMatching(/^C₁ = .* = −Wa\(L − a\)\(2L − a\)\/\(6L\)$/),
    );
  });

  it('puts the numbers in with their units', () => {
    expect(linesOf(caseText('simple-point-load-numbers'))).toContain(
      'v_max = −(1.8 kN)(3.70 m)³/(48(11 GN/m²)(3.33×10⁷ mm⁴)) ≈ −5.186 mm',
    );
  });

  it.each([
    ['integration', 'continuity'],
    ['load-equation', 'load-equation'],
    ['superposition', 'standard-case'],
    ['moment-area', 'moment-area'],
    ['energy', 'energy'],
  ])('by %s has %s steps, which Macaulay’s has not', (method, kind) => {
    const kinds = (id) =>
      solved(caseText('simple-point-load'), { method: id }).steps.map((step) => step.kind);
    expect(kinds(method)).toContain(kind);
    expect(kinds('macaulay')).not.toContain(kind);
  });

  it('stores the energy of each stretch with its own EI', () => {
    const lines = linesOf(caseText('hinge-and-stepped-rigidity'), { method: 'energy' });
    expect(lines).toContain('U = ∫[0 to L] M²/(4EI) dx + ∫[L to 2L] M²/(2EI) dx');
  });

  it('uses symmetry where there is some', () => {
    expect(linesOf(caseText('simple-point-load-numbers'), { method: 'integration' })).toContain(
      'v₁′(L/2) = 0',
    );
  });

  it('lets a segment have its own origin and direction', () => {
    const coordinates = [{ origin: 0 }, { origin: 'L', direction: 'left' }];
    const lines = linesOf({ ...parse(caseText('simple-point-load')), coordinates });
    expect(lines).toContain('v₁′(a) = −v₂′(L − a)');
    expect(lines).toContain('v₂(0) = 0');
  });

  it.each([
    ['downward', 'EI y″ = −wLx/2 + wx²/2'],
    ['crandall', 'M_b(x) = wLx/2 − wx²/2'],
  ])('is written in the %s convention', (id, line) => {
    expect(
      linesOf(caseText('simple-uniform'), { convention: CONVENTIONS.find((c) => c.id === id) }),
    ).toContain(line);
  });

  it.each(['sections', 'areas'])('builds the diagrams by %s', (diagrams) => {
    const ends = linesOf(caseText('simple-point-load'), { diagrams }).map((line) =>
      line.replace(/ = .* = /, ' = '),
    );
    expect(ends).toEqual(
      expect.arrayContaining(['M(a⁻) = Wa(L − a)/L', 'V(a⁺) = −Wa/L', 'M(L⁻) = 0']),
    );
  });

  it('keeps clear of the problem’s own letters', () => {
    const loads = [
      { type: 'point', at: 'L/3', value: 'R_A' },
      { type: 'couple', at: 'L', value: 'C1' },
    ];
    const beam = { ...parse(caseText('simple-uniform')).beam, loads };
    const { answers } = asJson({ beam });
    expect(numberOf(answers.reaction_A.expr, { R_A: 3, C1: 10, L: 2 })).toBeCloseTo(7, 12);
  });
});
