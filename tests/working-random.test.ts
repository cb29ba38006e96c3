import { describe, expect, it } from 'vitest';
import { equationToLatex } from '../lib/algebra/print-latex';
import { equationToText } from '../lib/algebra/print-text';
import { generate } from '../lib/tutor/generator/generate';
import { checkWorking } from '../lib/tutor/working/check-working';
import { caseText, faultOf, OTHER_CASES, renderStrictly, solved } from './support/engine';
import { linesOf } from './support/marks';
import { randomBeam, seeded } from './support/random-beam';
import { randomFrame } from './support/random-frame';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 3) }, (_, seed) => seed);
const ask = (...names) => Object.fromEntries(names.map((quantity) => [quantity, { quantity }]));

function polygon(seed) {
  const { int } = seeded(seed);
  const count = int(4, 7);
  const points = Array.from({ length: count }, (_, k) => {
    const [r, angle] = [int(20, 60), (2 * Math.PI * k) / count];
    return [Math.cos(angle), Math.sin(angle)].map((part) => 70 + Math.round(r * part));
  });
  const hole = { shape: 'circle', radius: 4, centre: [71, 69], hole: true };
  const parts = [{ shape: 'polygon', points }, ...(seed % 2 ? [hole] : [])];
  return {
    section: { parts, Mz: int(1, 9) * 1e5, My: int(-9, 9) * 1e5 },
    find: ask('centroid-y', 'Iz', 'I-max', 'max-tension', 'neutral-axis-angle', 'plastic-modulus'),
  };
}

const drill = (slip) => (seed) => generate({ skill: 'checking', level: 1, seed, slip }).source;
const MODELS = {
  frame: (seed) => ({ frame: randomFrame(seed).frame }),
  collapse: (seed) => {
    const { file } = randomBeam(seed + 2000, {
      dialect: seed % 3 ? 'bare' : 'symbols',
      features: seed % 2 === 1,
    });
    return {
      ...file,
      beam: { ...file.beam, Mp: seed % 3 ? 10 : 'Mp' },
      find: ask('collapse-factor'),
    };
  },
  polygon,
  section: (seed) => drill(seed % 2 ? 'modular-ratio' : 'parallel-axis-omitted')(seed),
  truss: drill('stretching-omitted'),
  elastica: drill('linear-theory'),
};

// The derivations are exact, and the checker has its own mechanics in floating point.
describe.each(Object.keys(MODELS))('the working of a random %s', (kind) => {
  it.each(SEEDS)(
    'has no wrong line as the engine writes it, and no changed result is true: seed %i',
    (seed) => {
      let file;
      for (let k = 0; !file || faultOf(file); k++) file = MODELS[kind](seed + 1000 * k);
      const solution = solved(file);
      const equations = linesOf(solution.steps).slice(0, 100);
      const lines = equations.map(seed % 2 ? equationToLatex : equationToText);
      const marked = checkWorking(
        solution,
        lines
          .join('\n')
          .slice(0, 20_000)
          .replace(/\n[^\n]*$/, ''),
      ).lines;
      const faulted = marked.filter(({ mark }) => mark === 'wrong' || mark === 'follows');
      expect(faulted.map(({ text, message }) => `${text}: ${message}`)).toEqual([]);
      expect(marked.filter(({ mark }) => mark === 'true').length).toBeGreaterThan(
        marked.length / 3,
      );

      const results = solution.answers.filter(
        ({ result }) => result.kind === 'value' && !result.value.isZero,
      );
      for (const { name, result } of results.slice(0, 4)) {
        const [right, wrong] = [result.value, result.value.times(19).over(11)].map((value) => {
          const line = equationToText({
            sides: [name, solution.write.value(value)],
            relations: ['='],
          });
          return checkWorking(solution, line).lines[0];
        });
        expect(right.mark, `${right.text}: ${right.message}`).toBe('true');
        expect(wrong.mark, wrong.text).not.toBe('true');
      }
    },
  );
});

describe('nonsense', () => {
  const BITS = [
    "x z s y θ λ σ M_AB m_AB N_CB δ_C Mp I A1 d ( ) ( ) | ' = =",
    ', ; : at for so try + - / * ^ ^-1 2 0 0.5 1e9 L P w EI',
    '∫[0 to L] ∫_0^ dx dθ sin tan( sqrt( ȳ ΣM_A ∂M/∂Q mm kN ° (C) → \\frac{ } <x-1>',
  ].flatMap((row) => row.split(' '));
  const SUBJECTS = [
    'λ',
    'z',
    'θ(L)',
    "θ'",
    'M',
    'M_AB',
    'δ_C',
    'V_A',
    'σ',
    'I',
    'ȳ',
    'A1',
    'd',
    'W_ext',
    'P',
    '2d',
    'constructor_B',
    '',
  ];

  it.each(OTHER_CASES)('gets a mark that can be shown, on %s', (name) => {
    const { pick, int } = seeded(name.length);
    const solution = solved(caseText(name));
    for (let k = 0; k < SEEDS.length / 3; k++) {
      const side = () => Array.from({ length: int(1, 4) }, () => pick(BITS)).join(pick(['', ' ']));
      const typed = Array.from({ length: 50 }, () => `${pick(SUBJECTS)} = ${side()}`);
      const { lines } = checkWorking(solution, typed.join('\n'));
      expect(lines).toHaveLength(50);
      for (const { read, message } of lines) {
        expect(message).not.toMatch(/undefined|NaN|lifted/);
        for (const equation of read)
          expect(renderStrictly(equationToLatex(equation))).not.toContain('lifted');
      }
    }
  });
});
