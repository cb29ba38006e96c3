import * as ex from '../../algebra/expr';
import type { Equation, Expr } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { approximate } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { prose } from '../../derivation/prose';
import { FlexureError } from '../../errors';
import { type Dimension, PURE, SECOND_MOMENT } from '../../notation/dimension';
import type { Lightest, Question } from '../../problem/model';
import { MODULUS } from '../../problem/section-model';
import type { Answer } from '../answer';
import { judgeSpans, measureSpans } from '../beam/questions/serviceability';
import type { Working } from '../beam/working';
import { greatestMoments } from './beside-beam';
import { Desk } from './desk';

/** The lightest candidate that is both strong enough and stiff enough. Its own weight is not added to the loads. */
export function lightestSection(
  working: Working,
  question: Question,
  { allowable, limits, candidates }: Lightest,
): Answer {
  const { context } = working;
  const { steps, order } = context;
  const desk = new Desk(context.setting, steps, context.drawnAt);
  const known = (value: Scalar): Scalar => {
    const number = substitute(value, order.given);
    if (number.isConstant) return number;
    throw new FlexureError(
      'invalid',
      `Choosing a section needs numbers. Give a value to ${[...number.symbols].join(', ')}.`,
    );
  };
  if (!context.beam.rigidity.symbols.has('I'))
    throw new FlexureError(
      'invalid',
      'Each candidate supplies I, so the beam’s EI must have I in it.',
    );
  const [{ Mz, step: source }] = greatestMoments(working);
  const name = ex.label('S_min');
  const strength = desk.ask(
    `strength-${question.id}`,
    name,
    known(Mz.over(allowable)).times(Math.sign(context.drawn(Mz))),
    MODULUS,
    prose`Find ${name}, the least section modulus that keeps the stress within what is allowed.`,
  );
  const formula = ex.quotient(
    { kind: 'call', name: 'abs', argument: ex.label('M_max') },
    ex.label('sigma_allow'),
  );
  const strong = steps.add({
    id: `strength-${question.id}`,
    kind: 'flexure',
    title: 'Strong enough',
    why: prose`The greatest stress is the greatest moment over the section modulus.`,
    equations: [desk.line([name, formula], strength.value, MODULUS)],
    asks: [strength],
    dependsOn: [source],
  });
  const stiff = judgeSpans(
    context,
    measureSpans(working, { kind: 'serviceability', limits }),
    'I',
    `stiffness-${question.id}`,
  );
  const stiffness = known(stiff.result.kind === 'value' ? stiff.result.value : Scalar.ZERO);

  const compare = (
    letter: string,
    own: Scalar,
    least: Scalar,
    dimension: Dimension,
  ): Equation & { passes: boolean } => {
    const passes = approximate(known(own).minus(least)) >= 0;
    const sides: Expr[] = [
      ex.label(letter),
      ...[known(own), least].map((value) => desk.quantity(value, dimension)),
    ];
    return { sides, relations: ['=', passes ? '≥' : '<'], passes };
  };
  const tried = candidates
    .toSorted((a, b) => a.weight - b.weight)
    .map((candidate) => ({
      candidate,
      tests: [
        compare('S', candidate.modulus, strength.value, MODULUS),
        compare('I', candidate.secondMoment, stiffness, SECOND_MOMENT),
      ],
    }));
  const index = tried.findIndex(({ tests }) => tests.every(({ passes }) => passes));
  if (index < 0)
    throw new FlexureError(
      'no-solution',
      'No candidate is both strong enough and stiff enough. Add a larger one.',
    );
  const chosen = tried[index].candidate;
  const step = steps.add({
    id: `answer-${question.id}`,
    kind: 'selection',
    title: 'The lightest section that passes',
    why: prose`Try the candidates from the lightest up.`,
    substeps: tried.slice(0, index + 1).map(({ candidate, tests }) => ({
      why: prose`${candidate.name} (${candidate.weightText}) ${!tests[0].passes ? 'is overstressed' : !tests[1].passes ? 'deflects too far' : 'passes both'}:`,
      equations: tests,
    })),
    conclusion: prose`Choose ${chosen.name}.`,
    dependsOn: [strong, stiff.step],
  });
  const value = Scalar.integer(candidates.indexOf(chosen));
  return {
    question,
    step,
    name: ex.label('section'),
    wording: prose`the lightest section that keeps within the allowable stress and the deflection limits`,
    options: candidates.map((candidate) => candidate.name),
    result: { kind: 'value', value },
    number: value,
    dimension: PURE,
    unit: [],
    sign: 1,
    isTied: false,
  };
}
