// A rod of weight w overhangs a table by a. Each wrong value here was worked out from its slip, apart from the engine.
import { describe, expect, it } from 'vitest';
import { toCode } from '../lib/algebra/print-code';
import { proseToText } from '../lib/derivation/prose';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { flawedSolutions } from '../lib/tutor/flawed';
import { Guide } from '../lib/tutor/guide/guide';
import { hintsFor } from '../lib/tutor/guide/hints';
import { promptFor } from '../lib/tutor/guide/prompts';
import { isFinal } from '../lib/tutor/guide/tasks';
import { judgeOf, solved } from './support/engine';
import { ownAnswer, play, rewritten } from './support/guided';

const weight = { type: 'distributed', value: 'w' };
const rod = (table, more = {}) => ({
  assume: ['6*a < L'],
  beam: { length: 'L', supports: [{ type: 'table', ...table }], loads: [weight] },
  find: { lifted: { quantity: 'lift-off-length' } },
  ...more,
});
const overhang = rod({ to: 'L - a' });
const start = () => new Guide(solved(overhang, { method: 'macaulay' }));

/** Gives each task its own answer, up to the one with this key. */
function reach(guide, key) {
  const verdicts = [];
  while (guide.task && guide.task.key !== key)
    verdicts.push(...play(guide, rewritten(guide.course.solution, guide.task)[0]));
  return verdicts;
}

describe('a rod on a table, guided', () => {
  it('goes on from a wrong moment to the root that it leads to', () => {
    // With the overhang's moment doubled, EI v′(0) = wb(4a² − b²)/24.
    const guide = start();
    expect(play(guide, 'R_C*b = wb^2/2 - wa^2', 'go on')[1]).toBe('on');
    reach(guide, 'value:b');
    expect(play(guide, '3a', '2a', '2a').slice(1)).toEqual(['follows', 'follows']);
    expect(guide.course.steps.map(({ id }) => id)).not.toContain('contact-check');
  });

  it('says so when a wrong line leaves no root, and does not give the true one away', () => {
    // Without the overhang's moment, EI v′(0) = −wb³/24.
    const guide = start();
    // Two walls would give that reaction too, but they are not the student's mistake.
    expect(play(guide, 'R_C*b = wb^2/2', 'go on')).toEqual(['incorrect', 'on']);
    reach(guide, 'value:b');
    const prompt = proseToText(promptFor(guide.course.solution, guide.task).words);
    expect(prompt).toMatch(/fixes no b .* an earlier line is wrong/);
    expect(prompt).not.toMatch(/√2/);
    expect(play(guide, '√2 a')).toEqual(['correct']);
  });

  it('points its hints at the earlier lines when the last equation has no root', () => {
    const [astray, sound] = [start(), start()];
    play(astray, 'R_C*b = wb^2/2', 'go on');
    const [mending, solving] = [astray, sound].map((guide) => {
      reach(guide, 'value:b');
      return hintsFor(guide.task, 3).map(({ words }) => proseToText(words));
    });
    expect(mending[0]).toMatch(/your own lines/);
    expect(mending.join(' ')).not.toMatch(/last equation|Put the place|√2/);
    expect(solving[0]).toMatch(/last equation/);
  });

  it('goes on from a wrong root', () => {
    const guide = start();
    reach(guide, 'value:b');
    expect(play(guide, '2a', 'go on', '2a').slice(1)).toEqual(['on', 'follows']);
  });

  it('keeps the check on the table after another valid route', () => {
    const guide = start();
    expect(play(guide, 'R_B*b = w(a+b)^2/2')).toEqual(['correct']);
    expect(new Set(reach(guide))).toEqual(new Set(['correct']));
    expect(guide.course.steps.map(({ id }) => id)).toContain('contact-check');
  });

  it.each([
    ['equation:equilibrium-moment-B', 'R_C*b = w(a+b)b', 'resultant-position'],
    ['function:moment', 'R_C*s - ws^2 + R_B<s-b>', 'resultant-position'],
    ['function:moment', '-ws^2/2 + R_B<s-b>', 'missing-reaction'],
  ])('traces a wrong %s, %s, to %s', (key, line, slip) => {
    const guide = start();
    reach(guide, key);
    expect(play(guide, line)).toEqual([slip]);
  });

  const rods = [overhang, rod({ from: 'a' }), rod({ from: 'a', to: 'L - a' })];
  it.each(METHOD_IDS.map((method, k) => [method, rods[k % 3]]))(
    'can be finished from each wrong value, by %s',
    (method, file) => {
      const solution = solved(file, { method });
      const values = new Guide(solution).course.tasks.filter(
        (task) => task.ask?.kind === 'value' && !isFinal(task) && !task.ask.value.isZero,
      );
      expect(values.length).toBeGreaterThan(1);
      for (const { key } of values.filter((_, k) => k % 3 === 0)) {
        const guide = new Guide(solution);
        reach(guide, key);
        expect(play(guide, `5*(${toCode(ownAnswer(guide.task))})/4`, 'go on')[1], key).toBe('on');
        while (guide.task) {
          const [line] = rewritten(guide.course.solution, guide.task);
          expect(['correct', 'follows'], `${key}: ${line}`).toContain(play(guide, line)[0]);
        }
      }
    },
  );
});

describe('a slip in the lifted part', () => {
  it('is named from the length that it leads to', () => {
    // Undivided in the second integral, EI v = R s³/2 − ws⁴/6 + C₁s, so C₁ = wb(3a² − b²)/12.
    expect(judgeOf(overhang, 'lifted')('√3 a').diagnosis).toBe('integration-factor');
  });

  it('makes a flawed solution that first goes wrong there', () => {
    const { steps, firstBad } = flawedSolutions(solved(overhang)).find(
      ({ slip }) => slip.id === 'integration-factor',
    );
    expect(steps[firstBad].id).toMatch(/^integrate/);
  });
});
