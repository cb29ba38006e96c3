import { withBudget } from '../algebra/budget';
import { at, FlexureError } from '../errors';
import { WORK } from '../problem/limits';
import type { BeamProblem, Problem } from '../problem/model';
import { withLines } from '../problem/read-problem';
import type { MethodName } from '../problem/syllabus';
import { type BeamOptions, deriveBeam } from './beam/solve';
import { deriveElastica } from './elastica/solve';
import { deriveFrame } from './frame/solve';
import { deriveSection } from './section/solve';
import type { Detour, Solution } from './solution';

export interface SolveOptions extends Omit<BeamOptions, 'method'> {
  /** Absent: the file's, else the one that a teacher would pick. */
  readonly method?: MethodName;
}

function derive(problem: Problem, { method, ...options }: SolveOptions, detour?: Detour): Solution {
  const again = (next: Detour): Solution =>
    withBudget(WORK.solving, () => derive(problem, { ...options, method }, next));
  const refuse = (reason: string): FlexureError =>
    new FlexureError('method-not-applicable', reason);
  const { beam, frame, section } = problem;
  if (frame) {
    if (method && method !== 'energy' && method !== 'unit-load')
      throw refuse('A frame is solved by unit-load or energy. Choose one of those.');
    return { ...deriveFrame(problem, detour?.frame ?? frame, method, detour), again };
  }
  if (!beam) return { ...deriveSection(problem, section!, detour), again };
  if (beam.isLarge) {
    if (method)
      throw refuse(
        'That method assumes small slopes. Leave the method out, or remove “theory: large”.',
      );
    return { ...deriveElastica(problem as BeamProblem, detour), again };
  }
  if (method === 'unit-load')
    throw refuse('For a beam, a unit load is the dummy load of the energy method. Choose energy.');
  return { ...deriveBeam(problem as BeamProblem, { ...options, method }, detour), again };
}

/** The worked solution. A model that cannot be solved is reported as a FlexureError. */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  const model = problem.frame ? 'frame' : problem.beam ? 'beam' : 'section';
  const method = options.method ?? problem.teaching.method;
  const solution = withLines(problem.lineOf, () =>
    withBudget(WORK.solving, () => at([model], () => derive(problem, { ...options, method }))),
  );
  const allowed: readonly string[] | undefined = problem.teaching.methods;
  const methods = solution.methods.filter(({ id }) => allowed?.includes(id));
  return methods.length ? { ...solution, methods } : solution;
}
