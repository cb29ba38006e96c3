import { describe, expect, it } from 'vitest';
import { toCode } from '../lib/algebra/print-code';
import { toLatex } from '../lib/algebra/print-latex';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { CONVENTIONS } from '../lib/problem/convention';
import { Guide } from '../lib/tutor/guide/guide';
import { hintsFor } from '../lib/tutor/guide/hints';
import { promptFor } from '../lib/tutor/guide/prompts';
import { isFinal } from '../lib/tutor/guide/tasks';
import { CASES, caseText, faultOf, renderStrictly, solved } from './support/engine';
import { ownAnswer, rewritten } from './support/guided';
import { randomBeam, seeded } from './support/random-beam';

const COUNT = Number(process.env.SEEDS ?? 24);
const beams = Array.from({ length: COUNT * 2 }, (_, seed) => {
  const { file, stations, random } = randomBeam(seed + 300, {
    dialect: ['symbols', 'bare', 'si', 'positions', 'us'][seed % 5],
    features: seed % 4 > 1,
    waves: false,
  });
  const find = {
    q: { quantity: random.pick(['deflection', 'slope']), at: random.pick(stations).at },
  };
  return { seed, file: { ...file, find } };
})
  .filter(({ file }) => !faultOf(file))
  .slice(0, COUNT)
  .map((beam, k) => ({
    ...beam,
    options: {
      method: METHOD_IDS[k % 6],
      convention: CONVENTIONS[(k >> 1) % 4],
      coordinates: k % 12 === 6 ? 'own' : undefined,
    },
  }))
  .filter(({ file, options }) => !faultOf(file, options));

/** The answer with a term added that is as large as anything in it, so that no rounding could excuse it. */
function perturbed(task) {
  const { ask, context } = task;
  const code = toCode(ownAnswer(task));
  if (ask.kind === 'value')
    return context.unknowns.value(ask.value).isZero ? '1' : `21*(${code})/20`;
  if (ask.kind === 'function') return `${code} + 1000000*${ask.frame?.variable ?? 'x'}^7`;
  const name = ask.zero.unknowns.find((unknown) => !context.unknowns.solved.get(unknown).isZero);
  return name
    ? `${code} + 1000000*(${toCode(context.write.value(ask.zero.coefficients.get(name)))})*${name} = 0`
    : `${code} = 1`;
}

function walk(solution, visit) {
  const guide = new Guide(solution);
  while (guide.task) {
    const { task, course } = guide;
    visit(task, course);
    const { verdict, message } = guide.answer(rewritten(course.solution, task)[0]).judgement;
    expect(verdict, `${task.key}: ${rewritten(course.solution, task)[0]}: ${message}`).toBe(
      'correct',
    );
  }
  expect(guide.score.earned).toBe(guide.score.total);
}

describe('guided practice', () => {
  it.each(beams)(
    'accepts each step in every form, and no changed one: seed $seed, $options.method',
    ({ file, options }) =>
      walk(solved(file, options), (task, course) => {
        for (const text of rewritten(course.solution, task)) {
          const { verdict, message } = course.judge(task, text, false);
          expect(verdict, `${task.key}: ${text}: ${message}`).toBe('correct');
        }
        if (!task.ask || task.ask.kind === 'choice' || isFinal(task)) return;
        expect(
          course.judge(task, perturbed(task), false).verdict,
          `${task.key}: ${perturbed(task)}`,
        ).toBe('incorrect');
      }),
  );

  it.each(beams.slice(0, 12))(
    'follows through from a wrong value to the end: seed $seed, $options.method',
    ({ file, options }) => {
      const guide = new Guide(solved(file, options));
      const verdicts = [];
      while (guide.task) {
        const { task, course } = guide;
        if (
          !course.isAstray &&
          task.ask?.kind === 'value' &&
          !isFinal(task) &&
          !task.ask.value.isZero
        ) {
          expect(guide.answer(`3*(${toCode(ownAnswer(task))})`).judgement.verdict).toMatch(
            /correct/,
          );
          if (guide.task !== task || guide.goOn().length) continue;
        }
        const text = rewritten(course.solution, task)[0];
        const { verdict, message } = guide.answer(text).judgement;
        expect(verdict, `${task.key}: ${text}: ${message}`).toMatch(
          course.isAstray ? /^(correct|follows)$/ : /^correct$/,
        );
        verdicts.push(verdict);
      }
      expect(verdicts.length).toBeGreaterThan(2);
    },
  );

  it.each(
    CASES.flatMap((name, k) => [undefined, METHOD_IDS[k % 6]].map((method) => [name, method])),
  )('can be finished on %s by %s, with every prompt and hint typeset', (name, method) =>
    walk(solved(caseText(name), { method }), (task, course) => {
      const hints = hintsFor(task, 3);
      const parts = [
        promptFor(course.solution, task).words,
        ...hints.map(({ words }) => words),
        ...hints.map(({ equations = [] }) => equations),
      ].flat();
      for (const part of parts.filter((one) => typeof one !== 'string'))
        for (const side of part.sides ?? [part])
          expect(renderStrictly(toLatex(side))).toContain('<math');
    }),
  );

  it('is never made to throw by what is typed', () => {
    const { pick, int } = seeded(11);
    const bits =
      "v M V x x2 v1 ( ) < > ' = = , ; : at for so + - / ^ ^-1 2 0 0.5 L a W EI R_A C1 C2 _max ΣM_A sqrt( sin( | kN \\frac{ } down <x-a> v(L)".split(
        ' ',
      );
    walk(solved(caseText('simple-point-load')), (task, course) => {
      for (let k = 0; k < 120; k++) {
        const text = Array.from({ length: int(1, 6) }, () => pick(bits)).join(pick(['', ' ']));
        const { verdict, onward } = course.judge(task, text);
        onward?.();
        expect(['correct', 'incorrect', 'invalid']).toContain(verdict);
      }
    });
  });
});
