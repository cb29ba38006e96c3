import { approximate } from '../algebra/numeric';
import { equationToText, nameToText } from '../algebra/print-text';
import { isPolynomialIn } from '../algebra/roots';
import type { Scalar } from '../algebra/scalar';
import { listOf, proseToText } from '../derivation/prose';
import type { Answer } from '../mechanics/answer';
import { type BeamSolution, isBeam } from '../mechanics/beam/solve';
import type { Solution } from '../mechanics/solution';
import { SUPPORT_NOUNS } from '../mechanics/beam/structure';
import { FIELD_NAMES } from '../mechanics/beam/working';
import { isWithin } from './agreement';
import type { Claim } from './claim';
import type { Comparison } from './compare';

// What can still be said of a wrong answer that no slip explains. None of it gives the answer away.

export interface Clue {
  readonly diagnosis?: string;
  readonly message: string;
}

const SAMPLES = 60;
const NEGLIGIBLE = 0.01;

function along(
  { problem }: BeamSolution,
  comparison: Comparison,
  claim: Claim,
): (fraction: number) => number {
  const length = approximate(problem.beam.length, problem.order.typical());
  const curve = comparison.curveOf(claim, length);
  return (fraction) => curve(fraction * length);
}

/** The student's own elastic curve, from −1 to 1 with up being up, to be drawn against the supports. */
export function shapeOf(
  solution: Solution,
  answer: Answer,
  comparison: Comparison,
  claim: Claim,
): number[] | undefined {
  const { quantity } = answer.question;
  if (quantity.kind !== 'curve' || quantity.field !== 'deflection' || !isBeam(solution))
    return undefined;
  const f = along(solution, comparison, claim);
  const heights = Array.from({ length: SAMPLES + 1 }, (_, k) => f(k / SAMPLES) * answer.sign);
  const tallest = Math.max(...heights.map(Math.abs));
  return tallest > 0 && tallest < Infinity ? heights.map((height) => height / tallest) : undefined;
}

function brokenCondition(
  solution: Solution,
  answer: Answer,
  comparison: Comparison,
  claim: Claim,
): Clue | undefined {
  const { quantity } = answer.question;
  if (!isBeam(solution)) return undefined;
  const { context } = solution;
  if (quantity.kind !== 'curve' || (quantity.field !== 'deflection' && quantity.field !== 'slope'))
    return undefined;
  const f = along(solution, comparison, claim);
  const tallest = Math.max(...[0, 0.2, 0.4, 0.6, 0.8, 1].map((t) => Math.abs(f(t))));
  for (const { at, name, force, moment } of context.joints) {
    const t = context.drawn(at) / context.drawn(context.beam.length);
    const nudge = t > 0.5 ? -1e-6 : 1e-6;
    const measured =
      quantity.field === 'slope'
        ? [{ hold: moment, field: 'slope' as const, value: f(t) }]
        : [
            { hold: force, field: 'deflection' as const, value: f(t) },
            { hold: moment, field: 'slope' as const, value: (f(t + nudge) - f(t)) / nudge },
          ];
    const broken = measured.find(
      ({ hold, value }) =>
        hold?.flexibility.isZero && hold.movement.isZero && Math.abs(value) > NEGLIGIBLE * tallest,
    );
    if (!broken?.hold) continue;
    const message = `Your curve has a ${FIELD_NAMES[broken.field]} at ${name}, where the ${SUPPORT_NOUNS[broken.hold.support.type]} allows none. Check that boundary condition.`;
    return { diagnosis: 'boundary-condition', message };
  }
  return undefined;
}

export function rightInPart(
  { result }: Answer,
  comparison: Comparison,
  claim: Claim,
): Clue | undefined {
  const held =
    result.kind === 'cases' || result.kind === 'curve' ? comparison.partsHeld(claim) : [];
  if (!held.includes(true)) return undefined;
  if (result.kind === 'cases') {
    const when = result.cases[held.indexOf(true)].when.map(equationToText).join(' and ');
    return {
      diagnosis: 'one-case',
      message: `That holds only when ${when}. Give a formula for each case, with semicolons between.`,
    };
  }
  const wrong = held.flatMap((isRight, k) => (isRight ? [] : [`${k + 1}`]));
  const where = `segment${wrong.length > 1 ? 's' : ''} ${proseToText(listOf(wrong))}`;
  const message = `That is right on part of the beam, but not in ${where} from the left. Use brackets such as <x-a>^3, or a formula for each segment with semicolons between.`;
  return { diagnosis: 'one-segment', message };
}

/** Each load has its own term, so one can be right while another is not. */
function wrongTerm(
  { problem }: Solution,
  { result }: Answer,
  comparison: Comparison,
  claim: Claim,
): Clue | undefined {
  if (result.kind !== 'value') return undefined;
  const point = problem.order.typical();
  const response = comparison.formulaAt(claim, point);
  const loads = [...problem.typesetter.style.loads].filter((name) =>
    [response, result.value].every((value) => isPolynomialIn(value, name)),
  );
  const share = (value: Scalar, name: string): number => {
    const coefficient = value.coefficientsOf(name)[1];
    return coefficient && [...coefficient.symbols].every((symbol) => point.has(symbol))
      ? approximate(coefficient, point)
      : 0;
  };
  const wrong = loads.filter(
    (name) => !isWithin(share(response, name), share(result.value, name), NEGLIGIBLE),
  );
  const right = loads.filter((name) => !wrong.includes(name) && response.symbols.has(name));
  if (!wrong.length || !right.length) return undefined;
  const [good, bad] = [right, wrong].map((names) => proseToText(listOf(names.map(nameToText))));
  return {
    diagnosis: 'one-term',
    message: `What comes from ${good} is right, but what comes from ${bad} is not.`,
  };
}

function wrongNumber(
  { problem }: Solution,
  { result, number }: Answer,
  comparison: Comparison,
  claim: Claim,
): Clue | undefined {
  if (result.kind !== 'value') return undefined;
  const response = comparison.formulaAt(claim, problem.order.typical());
  if (response.isZero || result.value.isZero) return undefined;
  if (response.isConstant)
    return number
      ? undefined
      : {
          message:
            'That is not it. The answer depends on the problem’s symbols, so give a formula.',
        };
  return response.over(result.value).isConstant
    ? { message: 'The symbols and their powers are right, but the number in front is not.' }
    : undefined;
}

export function clueFor(...context: [Solution, Answer, Comparison, Claim]): Clue | undefined {
  const [, answer, comparison, claim] = context;
  return (
    rightInPart(answer, comparison, claim) ??
    brokenCondition(...context) ??
    wrongTerm(...context) ??
    wrongNumber(...context)
  );
}
