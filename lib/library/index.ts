import { judgeFor } from '../cli/check';
import { asFault } from '../cli/files';
import { errorToJson, solutionToJson } from '../cli/json';
import { FlexureError } from '../errors';
import type { Solution } from '../mechanics/solution';
import { solve as solveProblem } from '../mechanics/solve';
import { CONVENTIONS } from '../problem/convention';
import { readProblem } from '../problem/read-problem';
import { ALL_METHODS } from '../problem/syllabus';
import { quoted, suggest } from '../problem/validate';
import type * as Api from './flexure';

const OPTIONS: readonly (keyof Api.Options)[] = ['method', 'convention', 'seed'];

const invalid = (message: string): FlexureError => new FlexureError('invalid', message);

function oneOf<T extends string>(given: unknown, what: string, names: readonly T[]): T | undefined {
  const name = names.find((candidate) => candidate === given);
  if (name || given === undefined) return name;
  throw invalid(`There is no ${what} ${quoted(String(given))}. ${suggest(String(given), names)}`);
}

/** JSON would turn these into null, and so hide the cause. */
function finite(key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? `${value}` : value;
}

function sourceOf(problem: Api.Problem): string | Uint8Array {
  if (typeof problem === 'string' || problem instanceof Uint8Array) return problem;
  if (typeof problem !== 'object' || !problem)
    throw invalid('The problem must be the text of a problem file, or its data.');
  try {
    return JSON.stringify(problem, finite);
  } catch {
    throw invalid('The problem must be plain data, with no cycle and no BigInt.');
  }
}

function solutionOf(problem: Api.Problem, options: Api.Options = {}): Solution {
  if (typeof options !== 'object' || !options) throw invalid('The options must be an object.');
  for (const key of Object.keys(options)) oneOf(key, 'option', OPTIONS);
  const { seed } = options;
  if (!['undefined', 'string', 'number'].includes(typeof seed))
    throw invalid('The seed must be a string or a number.');
  const method = oneOf(options.method, 'method', ALL_METHODS);
  const id = oneOf(
    options.convention,
    'convention',
    CONVENTIONS.map((one) => one.id),
  );
  const convention = CONVENTIONS.find((one) => one.id === id);
  return solveProblem(readProblem(sourceOf(problem), seed?.toString()), { method, convention });
}

/** Through JSON, so that a result is just what the command line prints, and shares nothing with the engine. */
function resultOf<T>(problem: Api.Problem, work: () => object): T | Api.Failure {
  let result: object;
  try {
    result = work();
  } catch (error) {
    const { code, message, place } = asFault(error);
    // Data has no lines.
    const line =
      typeof problem === 'string' || problem instanceof Uint8Array ? place.line : undefined;
    result = { ok: false, error: errorToJson(new FlexureError(code, message, { ...place, line })) };
  }
  return JSON.parse(JSON.stringify(result));
}

export const solve: typeof Api.solve = (problem, options) =>
  resultOf<Api.Solved>(problem, () => ({
    ok: true,
    ...solutionToJson(solutionOf(problem, options)),
  }));

export const check: typeof Api.check = (problem, id, answer, options) =>
  resultOf<Api.Checked>(problem, (): Api.Checked => {
    if (typeof id !== 'string' || typeof answer !== 'string')
      throw invalid('The question’s id and the answer must be strings.');
    const { verdict, diagnosis, message, column } = judgeFor(
      solutionOf(problem, options),
      id,
    )(answer);
    return { answer, verdict, diagnosis, message, column };
  });
