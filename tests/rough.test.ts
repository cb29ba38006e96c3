// Doubles only rule slips out, so they must come to what each slip's own derivation does.
import { describe, expect, it } from 'vitest';
import { toText } from '../lib/algebra/print-text';
import { valueAt } from '../lib/algebra/series';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { Examiner } from '../lib/mechanics/beam/questions/examiner';
import { redundancy } from '../lib/mechanics/beam/statics';
import { isFrame } from '../lib/mechanics/frame/solve';
import { CONVENTIONS } from '../lib/problem/convention';
import { WORK } from '../lib/problem/limits';
import { fingerprintOf, probesFor } from '../lib/tutor/fingerprint';
import { readTask } from '../lib/tutor/guide/read-task';
import { slipBehind } from '../lib/tutor/guide/step-slips';
import { tasksOf, twinOf } from '../lib/tutor/guide/tasks';
import { deriveWith, ifPossible } from '../lib/tutor/outcomes';
import { Estimator } from '../lib/tutor/rough/beam';
import { roughCuts } from '../lib/tutor/rough/cuts';
import { estimatesOf } from '../lib/tutor/rough/estimate';
import { valueAt as roughValueAt } from '../lib/tutor/rough/terms';
import { SLIPS } from '../lib/tutor/slips';
import { OTHER_SLIPS, otherSlipsFor } from '../lib/tutor/slips/other-models';
import { caseText, faultOf, OTHER_CASES, solved } from './support/engine';
import { ownAnswer, rewritten } from './support/guided';
import { randomBeam, seeded } from './support/random-beam';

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

const exactPrint = (solution, trial, quantity, probes) =>
  ifPossible(() => {
    const { result } = new Examiner(deriveWith(solution, trial)).find(quantity, 'slip');
    return fingerprintOf(result, probes);
  });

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
        const exact = exactPrint(solution, trial, quantity, probes);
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

  it('gives the usage, or the least I, that its derivation does', () => {
    let compared = 0;
    for (const { file, seed, random, convention } of beams.filter(({ file }) => file.given)) {
      const loads = file.beam.loads.map((load) => ({
        ...load,
        case: random.pick(['live', 'dead']),
      }));
      const check = {
        quantity: seed % 2 ? 'least-I' : 'serviceability',
        live: random.pick(['5 mm', undefined]),
      };
      const checked = { ...file, beam: { ...file.beam, loads }, find: { check } };
      const solution = ifPossible(() => solved(checked, { convention }), WORK.solving);
      if (!solution) continue;
      const { quantity } = solution.answers[0].question;
      const [context, probes] = [solution.context.afresh(), probesFor(solution.problem, quantity)];
      const estimate = estimatesOf(context, quantity, probes);
      for (const { id, trial } of trialsOn(context, quantity).filter(() => random.chance(0.3))) {
        const [exact] = exactPrint(solution, trial, quantity, probes) ?? [];
        const [usage] = (exact && estimate(trial)) || [];
        if (usage === undefined) continue;
        expect(usage / exact, `seed ${seed}, ${id}`).toBeCloseTo(1, 9);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(COUNT);
  });

  it('gives M(x) in a segment, from whichever side its derivation cuts', () => {
    let compared = 0;
    for (const { file, seed, random, convention } of beams) {
      const solution = solved(file, { convention, method: 'integration' });
      const context = solution.context.afresh();
      const estimator = new Estimator(context);
      const task = random.pick(
        tasksOf(solution).filter(({ ask }) => ask?.level === 'moment' && ask.within),
      );
      const { within } = task.ask;
      const x = within.from.plus(within.to.times(2)).over(3);
      for (const { id, trial } of trialsOn(context, solution.answers[0].question.quantity)) {
        if (trial.quantity || trial.method || (trial.tampering && redundancy(context))) continue;
        const beam = ifPossible(() => estimator.of(trial));
        const cuts = beam && roughCuts(context, within, trial, beam);
        const detour = { ...trial, questions: [0, 0], stopsAtMoment: true, isUnread: true };
        const slipped = cuts && ifPossible(() => solution.again(detour));
        const twin = slipped && twinOf(task, slipped);
        if (!twin) continue;
        const exact = context.drawn(slipped.unknowns.value(valueAt(twin.ask.terms(), x)));
        const gaps = cuts.map((cut) =>
          Math.abs(roughValueAt(cut, context.drawn(x), 'left') - exact),
        );
        expect(Math.min(...gaps), `seed ${seed}, ${id}`).toBeLessThan(1e-9 * (1 + Math.abs(exact)));
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(5 * COUNT);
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

describe('a slip in a section, a frame or a collapse', () => {
  const names = OTHER_CASES.filter((name) => !name.startsWith('elastica'));
  const slippedBy = (solution, { detours }, more) =>
    detours(solution.problem).flatMap(
      (detour) => ifPossible(() => solution.again({ ...detour, ...more })) ?? [],
    );

  it.each(names)('is passed over only where it changes nothing: %s', (name) => {
    const solution = solved(caseText(name));
    const { problem, answers } = solution;
    const isDeterminate = isFrame(solution) && !solution.analysis.equilibrium.redundants.length;
    for (const slip of OTHER_SLIPS) {
      const unmoved = [...answers.keys()].filter(
        (k) => !otherSlipsFor(problem, answers[k], isDeterminate).includes(slip),
      );
      for (const slipped of unmoved.length ? slippedBy(solution, slip, { isUnread: true }) : [])
        for (const k of unmoved)
          expect(slipped.answers[k].result.value?.key, slip.id).toBe(answers[k].result.value?.key);
    }
  });

  it('is not ruled out for a guided value that it leads to', () => {
    const random = seeded(1);
    let compared = 0;
    for (const name of names) {
      const solution = solved(caseText(name));
      for (const slipped of OTHER_SLIPS.flatMap((slip) => slippedBy(solution, slip).slice(0, 1)))
        for (const task of tasksOf(solution).filter(
          ({ ask, answer }) => !answer && ask.kind === 'value',
        )) {
          const twin = twinOf(task, slipped);
          if (!twin || twin.ask.value.equals(task.ask.value)) continue;
          const text = random.pick(rewritten(slipped, twin));
          const { maySuit } = ifPossible(() => readTask(solution, task, text)) ?? {};
          if (!maySuit) continue;
          expect(maySuit(twin), `${name}: ${text}`).toBe(true);
          compared++;
        }
    }
    expect(compared).toBeGreaterThan(10);
  });
});
