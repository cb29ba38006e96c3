import { withBudget } from '../algebra/budget';
import type { Picture } from '../derivation/picture';
import type { Sketch } from '../derivation/sketch';
import { Writer } from '../derivation/writer';
import { type ErrorCode, FlexureError, type Path } from '../errors';
import { Context } from '../mechanics/beam/context';
import { type Diagrams, diagramsOf } from '../mechanics/beam/diagrams';
import { sketchBeam } from '../mechanics/beam/sketches';
import { isBeam } from '../mechanics/beam/solve';
import { drawFrame } from '../mechanics/frame/pictures';
import { Structure } from '../mechanics/frame/structure';
import type { Solution } from '../mechanics/solution';
import { solve } from '../mechanics/solve';
import type { Convention } from '../problem/convention';
import { WORK } from '../problem/limits';
import type { BeamProblem, Problem } from '../problem/model';
import { getAt, setAt } from '../problem/paths';
import { readProblem } from '../problem/read-problem';
import { writeModel } from './model-file';
import { type Stop, stopsOf } from './ruler';

export interface Fault {
  readonly code: ErrorCode;
  readonly message: string;
  readonly path?: Path;
  readonly line?: number;
}

interface Drawn {
  readonly figure?: Sketch | Picture;
  /** For a beam. */
  readonly stops?: readonly Stop[];
}

/** As much as can be made of a model that may be half-built. It has a solution or a fault. */
export interface Survey extends Drawn {
  /** Absent when the data is too large to be a file. */
  readonly source?: string;
  readonly solution?: Solution;
  readonly diagrams?: Diagrams;
  readonly fault?: Fault;
}

/** How many faulty parts may be left out, to draw the rest. */
const MOST_OMITTED = 8;
const STILL_EMPTY = 'A value is still missing. Fill it in.';

/** A bug in the engine must not cost a student their model, so it is a fault like any other. */
export function faultOf(error: unknown): Fault {
  if (error instanceof FlexureError)
    return { code: error.code, message: error.message, ...error.place };
  console.error(error);
  const message = 'Flexure went wrong on this model. Please report it, with the link or the file.';
  return { code: 'internal', message };
}

function draw(problem: Problem, data: unknown): Drawn {
  const { beam, frame } = problem;
  return withBudget(WORK.solving, () => {
    if (frame) return { figure: drawFrame(new Structure(frame, problem), new Writer(problem)) };
    if (!beam) return { figure: solve(problem).figure() };
    // The drawing needs some order of the parts, even where the file leaves it open.
    const order = problem.order.giving(problem.order.typical());
    return {
      figure: sketchBeam(new Context(beam, { ...problem, order })),
      stops: stopsOf(problem as BeamProblem, data),
    };
  });
}

/** The smallest thing round a fault that a model can do without. */
function dispensable(path: Path): Path {
  if (path[1] === 'EI') return path.slice(0, 2);
  const index = path.findIndex((step) => typeof step === 'number');
  return path[1] === 'nodes' ? path.slice(0, 3) : index < 0 ? path : path.slice(0, index + 1);
}

/** Draws a model that cannot be solved, without the parts that cannot be read. */
function drawRest(data: unknown): Drawn {
  const extras = ['find', 'coordinates', ...(getAt(data, ['beam']) ? ['section'] : [])];
  let rest = extras.reduce((kept, key) => setAt(kept, [key], undefined), data);
  for (let omitted = 0; omitted <= MOST_OMITTED; omitted++) {
    try {
      return draw(readProblem(writeModel(rest)), rest);
    } catch (error) {
      const { code, path = [] } = faultOf(error);
      const part = dispensable(path);
      if (code === 'too-large' || !part.length || getAt(rest, part) === undefined) break;
      rest = setAt(rest, part, undefined);
    }
  }
  return {};
}

/** The diagrams cost more than some solutions, and the solution is still good without them. */
function tryDiagrams(solution: Solution): Diagrams | undefined {
  try {
    return isBeam(solution) ? diagramsOf(solution, true) : undefined;
  } catch (error) {
    if (error instanceof FlexureError) return undefined;
    throw error;
  }
}

/** Never throws, whatever `data` is. */
export function survey(data: unknown, convention?: Convention): Survey {
  let source: string | undefined;
  try {
    source = writeModel(data);
    const problem = readProblem(source);
    const solution = solve(problem, { convention });
    const stops = problem.beam && stopsOf(problem as BeamProblem, data);
    return { source, solution, stops, figure: solution.figure(), diagrams: tryDiagrams(solution) };
  } catch (error) {
    const found = faultOf(error);
    const isEmpty = found.path && getAt(data, found.path) === '';
    const fault = isEmpty ? { ...found, message: STILL_EMPTY } : found;
    return { source, fault, ...(source === undefined ? {} : drawRest(data)) };
  }
}
