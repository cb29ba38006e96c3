import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DIFFICULTIES, UNITS } from '../lib/problem/syllabus';
import { lintProblem } from '../lib/tutor/lint';
import { SHIPPED } from './support/content';
import { asJson, latexOf, numberOf, renderStrictly, UGLY } from './support/engine';
import { answerIndependently } from './support/independent';
import { readerOf } from './support/plain-model';

const SEEDS = Number(process.env.SEEDS ?? 3);
/** For the symbols that a file leaves open. They meet every file's assumptions. */
const OPEN = {
  ...{ L: 6, a: 1.25, b: 1.75, h: 0.4, d: 0.3, e: 0.02, E: 70, I: 11, A: 3, k: 13 },
  ...{ P: 2.5, W: 4, w: 2.3, M: 1.7, M0: 1.9, M_p: 8, m: 2.9, T: 6, alpha: 0.02 },
};
const PROBLEMS = SHIPPED.map((problem) => ({ ...problem, file: parse(problem.text) }));

describe('the collection', () => {
  it('has at least 80 problems, each with its own address and title', () => {
    expect(PROBLEMS.length).toBeGreaterThanOrEqual(80);
    expect(new Set(PROBLEMS.map(({ slug }) => slug)).size).toBe(PROBLEMS.length);
    expect(new Set(PROBLEMS.map(({ file }) => file.title)).size).toBe(PROBLEMS.length);
  });

  it.each(UNITS)('has at least four in unit $number, of every difficulty', ({ number }) => {
    const levels = PROBLEMS.filter(({ file }) => file.unit === number).map(
      ({ file }) => file.difficulty,
    );
    expect(levels.length).toBeGreaterThanOrEqual(4);
    expect(new Set(levels)).toEqual(new Set(DIFFICULTIES));
  });

  it('has a fair share in US units', () => {
    expect(
      PROBLEMS.filter(({ text }) => /\d (kip|lb|ksi)\b/.test(text)).length,
    ).toBeGreaterThanOrEqual(15);
  });
});

describe.each(PROBLEMS)('$slug', ({ text, file, folder }) => {
  it('is in its unit’s folder, and passes lint with an expected answer to every question', () => {
    expect(folder).toBe(`${`${file.unit}`.padStart(2, '0')}-${UNITS[file.unit - 1].slug}`);
    expect(Object.keys(file.expect)).toEqual(Object.keys(file.find));
    expect(lintProblem(text, SEEDS)).toMatchObject({ errors: [], warnings: [] });
  });

  it('agrees with an independent solver on every question, and is cleanly typeset', () => {
    const json = asJson(text);
    const given = Object.entries(file.given ?? {}).map(([name, value]) => [
      name,
      readerOf({})(value),
    ]);
    const symbols = { ...OPEN, ...Object.fromEntries(given) };
    // The contact solver stands the rod on separate posts, so it is only so near.
    const tolerance = text.includes('type: table') ? 5e-3 : 2e-4;
    for (const [id, question] of Object.entries(file.find)) {
      const { expr, value } = json.answers[id];
      const isCurve =
        /^(deflection|slope|moment|shear)$/.test(question.quantity) && !('at' in question);
      const places = isCurve
        ? [0.13, 0.46, 0.88].map((share) => share * readerOf(symbols)(file.beam.length))
        : [undefined];
      for (const x of places) {
        const found = value ?? numberOf(expr, { ...symbols, x });
        // An unknown is searched for around the engine's value, since its equation may have other roots.
        const near = question.symbol ? { [question.symbol]: found } : {};
        const wanted = answerIndependently(file, { at: x, ...question }, { ...symbols, ...near });
        expect(wanted, `an independent answer to ${id}`).toSatisfy(Number.isFinite);
        expect(Math.abs(found - wanted), `${id}: ${found} against ${wanted}`).toBeLessThanOrEqual(
          tolerance * Math.abs(wanted),
        );
      }
    }
    for (const latex of latexOf(json)) {
      expect(latex).not.toMatch(UGLY);
      renderStrictly(latex);
    }
  });
});
