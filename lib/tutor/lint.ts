import { withBudget } from '../algebra/budget';
import { approximate } from '../algebra/numeric';
import { toText } from '../algebra/print-text';
import { FlexureError, type Path } from '../errors';
import type { Solution } from '../mechanics/solution';
import { solve } from '../mechanics/solve';
import { WORK } from '../problem/limits';
import { readProblem } from '../problem/read-problem';
import { quoted, suggest } from '../problem/validate';
import { checkExpectations } from './expectations';

export const USUAL_SEEDS = 20;
const MOST_REPORTED = 3;

export interface Linted {
  readonly errors: readonly FlexureError[];
  readonly warnings: readonly string[];
  /** How many expected answers, and how many variants, were checked. */
  readonly compared: number;
  readonly variants: number;
}

function faultAt({ problem }: Solution, path: Path, message: string): FlexureError {
  return new FlexureError('invalid', message, { path, line: problem.lineOf(path) });
}

/** Why a variant is not the same exercise as the problem as written. */
function degeneracyOf(usual: Solution, variant: Solution): string | undefined {
  if (variant.problem.hasTies && !usual.problem.hasTies) return 'It puts two things in one place.';
  const isZero = ({ answers }: Solution, k: number): boolean =>
    !answers[k].options && !!answers[k].number && approximate(answers[k].number) === 0;
  const lost = variant.answers.find((_, k) => isZero(variant, k) && !isZero(usual, k));
  if (lost) return `The answer to ${quoted(lost.question.id)} is zero.`;
  return variant.warnings.length > usual.warnings.length ? variant.warnings.at(-1) : undefined;
}

function variantFault(source: Uint8Array | string, usual: Solution, seed: number): FlexureError[] {
  let values = '';
  const fault = (code: FlexureError['code'], message: string): FlexureError[] => [
    new FlexureError(code, `Variant ${seed}${values}: ${message}`, {
      path: ['vary'],
      line: usual.problem.lineOf(['vary']),
    }),
  ];
  try {
    const problem = readProblem(source, seed);
    const shown = problem.teaching.varied.flatMap((name) => {
      const given = problem.given.get(name);
      return given ? `${name} = ${toText(given.expr)}` : [];
    });
    values = ` (${shown.join(', ')})`;
    const degeneracy = degeneracyOf(usual, solve(problem));
    return degeneracy ? fault('invalid', `${degeneracy} Narrow a range, or add a constraint.`) : [];
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return fault(error.code, `${error.message} Check “vary”, or add a constraint.`);
  }
}

function teachingFaults(usual: Solution): FlexureError[] {
  const { problem } = usual;
  const { methods = [], notes } = problem.teaching;
  const faults: FlexureError[] = [];
  const steps = new Set(usual.steps.map(({ id }) => id));
  const others = methods.length ? methods : notes.size ? usual.methods.map(({ id }) => id) : [];
  for (const method of others)
    try {
      for (const { id } of solve(problem, { method: method as never }).steps) steps.add(id);
    } catch (error) {
      if (!(error instanceof FlexureError)) throw error;
      if (methods.length) faults.push(faultAt(usual, ['methods'], `${method}: ${error.message}`));
    }
  for (const id of notes.keys())
    if (!steps.has(id))
      faults.push(
        faultAt(
          usual,
          ['notes', id],
          `No step has the id ${quoted(id)}. ${suggest(id, [...steps])}`,
        ),
      );
  return faults;
}

/** A statement that spells out a value goes wrong when the value changes. */
function fixedValues({ problem }: Solution): string[] {
  const words = [problem.title, problem.statement, ...problem.questions.map(({ ask }) => ask)];
  return problem.teaching.varied.flatMap((name) => {
    const given = problem.given.get(name);
    const text = given && toText(given.expr);
    return text && /\d.*\p{L}/u.test(text) && ` ${words.join(' ')}`.includes(` ${text}`)
      ? `statement: it says ${text}, but ${name} varies. Write $${name}$ there.`
      : [];
  });
}

/** Everything that can be checked of a file. One that cannot be read or solved throws. */
export function lintProblem(source: Uint8Array | string, seeds = USUAL_SEEDS): Linted {
  const usual = solve(readProblem(source));
  const errors = [...checkExpectations(usual), ...teachingFaults(usual)];
  const most = errors.length + MOST_REPORTED;
  const wanted = usual.problem.teaching.varied.length ? seeds : 0;
  let variants = 0;
  const causeOf = ({ message }: FlexureError): string => message.replace(/^Variant .*?: /, '');
  for (let failed = errors.length; variants < wanted && failed < most;) {
    const [fault] = withBudget(2 * WORK.solving, () => variantFault(source, usual, ++variants));
    if (fault) failed++;
    if (fault && !errors.map(causeOf).includes(causeOf(fault))) errors.push(fault);
  }
  return {
    errors,
    warnings: [...usual.warnings, ...fixedValues(usual)],
    compared: usual.problem.expect.size,
    variants,
  };
}
