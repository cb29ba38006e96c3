// Doubles only rule slips out, so they must come to what each slip's own derivation does.
import { describe, expect, it } from 'vitest';
import { toText } from '../lib/algebra/print-text';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { Examiner } from '../lib/mechanics/beam/questions/examiner';
import { CONVENTIONS } from '../lib/problem/convention';
import { fingerprintOf, probesFor } from '../lib/tutor/fingerprint';
import { readTask } from '../lib/tutor/guide/read-task';
import { slipBehind } from '../lib/tutor/guide/step-slips';
import { tasksOf, twinOf } from '../lib/tutor/guide/tasks';
import { deriveWith, ifPossible } from '../lib/tutor/outcomes';
import { estimatesOf } from '../lib/tutor/rough/estimate';
import { SLIPS } from '../lib/tutor/slips';
import { faultOf, solved } from './support/engine';
import { ownAnswer } from './support/guided';
import { randomBeam } from './support/random-beam';

const COUNT = Number(process.env.SEEDS ?? 15);
const beams = Array.from({ length: COUNT * 3 }, (_, seed) => {
  const dialect = ['symbols', 'bare', 'si', 'us', 'positions'][seed % 5];
  const { file, stations, random } = randomBeam(seed + 9100, {
    dialect,
    features: seed % 3 > 0,
    waves: false,
  });
  const field = () => random.pick(['shear', 'moment', 'slope', 'deflection']);
  const find = {
    movement: { quantity: random.pick(['slope', 'deflection']), at: random.pick(stations).at },
    point: { quantity: field(), at: random.pick(stations).at },
    curve: { quantity: field() },
    reaction: { quantity: 'reaction', at: random.pick(file.beam.supports).at },
  };
  const searched = random.pick([
    'max-deflection',
    'max-moment',
    'max-moment-position',
    'inflection-point',
    'stiffness',
  ]);
  const more = { ...find, searched: { quantity: searched } };
  const isSearched = dialect !== 'positions' && !faultOf({ ...file, find: more });
  const convention = CONVENTIONS[seed % 4];
  return { seed, random, convention, file: { ...file, find: isSearched ? more : find } };
})
  .filter(({ file }) => !faultOf(file))
  .slice(0, COUNT);

const trialsOn = (context, quantity) =>
  SLIPS.flatMap(({ id, trials }) =>
    (ifPossible(() => trials(context, quantity)) ?? []).map((trial) => ({ id, trial })),
  );

describe('a slip followed in doubles', () => {
  it.each(beams)('gives what its derivation does: seed $seed', ({ file, convention }) => {
    const solution = solved(file, { convention });
    const context = solution.context.afresh();
    let compared = 0;
    for (const { question } of solution.answers) {
      const probes = probesFor(solution.problem, question.quantity);
      const estimate = estimatesOf(context, question.quantity, probes);
      for (const { id, trial } of trialsOn(context, question.quantity)) {
        const { quantity = question.quantity } = trial;
        if (quantity.from && quantity.from === quantity.to) continue;
        const exact = ifPossible(() => {
          const { result } = new Examiner(deriveWith(solution, trial)).find(quantity, 'slip');
          return fingerprintOf(result, probes);
        });
        const rough = exact && estimate(trial);
        if (!rough || exact.includes(NaN)) continue;
        const allowed = 1e-9 * Math.max(...exact.map(Math.abs));
        for (const [k, value] of exact.entries())
          expect(Math.abs(rough[k] - value), `${id}, ${question.id}`).toBeLessThanOrEqual(allowed);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(40);
  });

  it('loses no diagnosis of a guided line', () => {
    let diagnosed = 0;
    for (const { file, seed, random, convention } of beams) {
      const options = { convention, method: seed % 2 ? 'macaulay' : METHOD_IDS[(seed >> 1) % 6] };
      const solution = solved(file, faultOf(file, options) ? { convention } : options);
      const trials = trialsOn(solution.context.afresh(), solution.answers[0].question.quantity);
      const tasks = tasksOf(solution).filter(({ ask, answer }) => !answer && ask.kind !== 'choice');
      for (const { trial } of trials.filter(() => random.chance(0.3))) {
        const slipped = ifPossible(() => solution.again({ ...trial, questions: [0, 0] }));
        const lines = tasks.flatMap((task) => {
          const twin = slipped && twinOf(task, slipped);
          const text = twin && toText(ownAnswer(twin)) + (twin.ask.zero ? ' = 0' : '');
          const reading = text && ifPossible(() => readTask(solution, task, text));
          return reading?.mayHold ? { task, text, reading } : [];
        });
        for (const { task, text, reading } of lines.slice(0, 1)) {
          const unscreened = slipBehind(solution, new Map(), task, text, {});
          expect(
            slipBehind(solution, new Map(), task, text, reading),
            `seed ${seed}: ${text}`,
          ).toEqual(unscreened);
          diagnosed += Number(!!unscreened);
        }
      }
    }
    expect(diagnosed).toBeGreaterThan(2 * COUNT);
  });
});
