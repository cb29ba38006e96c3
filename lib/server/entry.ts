import { capitalised } from '../derivation/prose';
import type { Solution } from '../mechanics/solution';
import { solve, type SolveOptions } from '../mechanics/solve';
import { DEFAULT_CONVENTION } from '../problem/convention';
import type { Problem } from '../problem/model';
import { readProblem } from '../problem/read-problem';
import { UNITS } from '../problem/syllabus';

export interface Origin {
  /** Picks a variant. */
  readonly seed?: string;
  /** The title and the heading, where the file gives none. */
  readonly title?: string;
  readonly group?: string;
}

/** One problem, at its address. Its solutions are kept, since every student of it needs the same ones. */
export class Entry {
  readonly problem: Problem;
  readonly title: string;
  readonly group: string;
  private readonly solutions = new Map<string, Solution>();

  /** Throws a FlexureError if the problem cannot be read. It is solved when it is first wanted. */
  constructor(
    readonly slug: string,
    readonly source: string,
    readonly origin: Origin = {},
  ) {
    this.problem = readProblem(source, origin.seed);
    this.title = this.problem.title || origin.title || capitalised(slug.replaceAll('-', ' '));
    this.group =
      UNITS[(this.problem.teaching.unit ?? 0) - 1]?.title ?? origin.group ?? 'Other problems';
  }

  solution(options: SolveOptions = {}): Solution {
    const { method, convention = DEFAULT_CONVENTION, coordinates, diagrams } = options;
    const keyOf = (name?: string): string => [name, convention.id, coordinates, diagrams].join(' ');
    const solution = this.solutions.get(keyOf(method)) ?? solve(this.problem, options);
    this.solutions.set(keyOf(method), solution);
    // Asking for the usual method by its name is asking for the same solution.
    if (!method) this.solutions.set(keyOf(solution.method), solution);
    return solution;
  }
}
