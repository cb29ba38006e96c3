import { FlexureError } from '../errors';
import { DIAGRAM_ROUTES } from '../mechanics/beam/diagram-steps';
import type { Solution } from '../mechanics/solution';
import type { SolveOptions } from '../mechanics/solve';
import type { Convention } from '../problem/convention';
import { ALL_METHODS } from '../problem/syllabus';
import type { Entry } from './entry';

/** A way of working a problem, as a link or a browser names it. None of it is trusted. */
export interface Route {
  readonly method?: unknown;
  readonly coordinates?: unknown;
  readonly diagrams?: unknown;
}

export function optionsOf(
  { method, coordinates, diagrams }: Route,
  convention?: Convention,
): SolveOptions {
  return {
    convention,
    method: ALL_METHODS.find((id) => id === method),
    coordinates: coordinates === 'own' ? coordinates : undefined,
    diagrams: DIAGRAM_ROUTES.find((route) => route === diagrams),
  };
}

/** The first of these that names a method for this kind of problem. */
export function firstMethod({ methods }: Solution, wanted: readonly unknown[]): string | undefined {
  return wanted.flatMap((name) => methods.filter(({ id }) => id === name))[0]?.id;
}

/** The solution, or why this method has none. */
export function trySolution(entry: Entry, options: SolveOptions): Solution | FlexureError {
  try {
    return entry.solution(options);
  } catch (error) {
    if (error instanceof FlexureError) return error;
    throw error;
  }
}
