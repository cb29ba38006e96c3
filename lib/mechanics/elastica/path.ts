import { added, largest, solveSquare, unitVector, type Vector } from '../../algebra/vectors';
import { FlexureError } from '../../errors';
import type { Rod, Shot } from './rod';

export interface Solved {
  readonly guesses: Vector;
  readonly shot: Shot;
}

/** How the rod got to its full load, and how well the last shape is known. */
export interface Path {
  /** At even shares of the load, from none of it to all. */
  readonly stages: readonly Solved[];
  readonly increments: number;
  /** With each doubling of the steps along the rod: how much anything changed. */
  readonly refinements: readonly { readonly steps: number; readonly change: number }[];
  readonly final: Shot;
}

export const STAGES = 20;
const COARSE = 64;
const FINEST = 16_384;
const SETTLED = 1e-10;
/** In radians. A greater turn in one increment could be a jump to another branch. */
const GREATEST_TURN = 0.2;
const LEAST_INCREMENT = 1e-7;
const MOST_INCREMENTS = 2000;

function newton(
  rod: Rod,
  start: Vector,
  load: number,
  steps: number,
): (Solved & { sign?: number }) | undefined {
  let [guesses, sign] = [start, undefined as number | undefined];
  for (let round = 0; round < 9; round++) {
    const shot = rod.shoot(guesses, load, steps);
    const size = largest(guesses);
    if (largest(shot.misses) <= 2e-13 * size) return { guesses, shot, sign };
    const nudge = 1e-7 * Math.max(size, 1e-3);
    const columns = guesses.map((_, k) =>
      added(
        rod.shoot(added(guesses, unitVector(guesses.length, k), nudge), load, steps).misses,
        shot.misses,
        -1,
      ),
    );
    const found = solveSquare(
      guesses.map((_, row) => columns.map((column) => column[row] / nudge)),
      shot.misses,
    );
    if (!found.solution.every(Number.isFinite)) return undefined;
    [guesses, sign] = [added(guesses, found.solution, -1), found.sign];
    if (largest(found.solution) <= 1e-12 * size)
      return { guesses, sign, shot: rod.shoot(guesses, load, steps) };
  }
  return undefined;
}

/** The greatest difference in one part of the state, at the places that the coarser shot has. */
function gap(a: Shot, b: Shot, part: number): number {
  let most = 0;
  a.states.forEach((path, k) => {
    const other = b.states[k];
    const stride = (other.length - 1) / (path.length - 1);
    for (let n = 0; n < path.length; n++)
      most = Math.max(most, Math.abs(path[n][part] - other[n * stride][part]));
  });
  return most;
}

const stuck = (reason: string): FlexureError =>
  new FlexureError(
    'no-solution',
    `The large-deflection solution does not converge ${reason}, so no shape is given. The beam may snap through or slip off a support. Lighten the loads.`,
  );

/** Raises the load little by little, so that each shape grows out of the last. `isLinear` needs no such care. */
export function followLoad(rod: Rod, isLinear = false): Path {
  const zero = Array<number>(rod.unknowns).fill(0);
  let [before, now]: Solved[] = [0, 0].map(() => ({
    guesses: zero,
    shot: rod.shoot(zero, 0, COARSE),
  }));
  const stages = [now];
  let [increment, increments, branch] = [1 / STAGES, 0, undefined as number | undefined];
  while (stages.length <= STAGES) {
    const target = stages.length / STAGES;
    const load = Math.min(target, now.shot.load + increment * (1 + 1e-9));
    const ahead = (load - now.shot.load) / (now.shot.load - before.shot.load || 1);
    const next = newton(
      rod,
      added(now.guesses, added(now.guesses, before.guesses, -1), ahead),
      load,
      COARSE,
    );
    // The determinant changes sign where the branch turns back, or another crosses it.
    if (
      !next ||
      (!isLinear &&
        (gap(now.shot, next.shot, 2) > GREATEST_TURN ||
          (next.sign ?? branch) !== (branch ?? next.sign)))
    ) {
      increment = (load - now.shot.load) / 2;
      if (increment < LEAST_INCREMENT)
        throw stuck(`past ${(100 * now.shot.load).toPrecision(3)}% of the load`);
      continue;
    }
    if (++increments > MOST_INCREMENTS) throw stuck(`in ${MOST_INCREMENTS} increments`);
    [before, now, branch, increment] = [
      now,
      next,
      branch ?? next.sign,
      Math.min(1 / STAGES, increment * 1.5),
    ];
    if (load === target) stages.push(now);
  }

  const refinements: Path['refinements'][number][] = [];
  for (let steps = 2 * COARSE; steps <= FINEST; steps *= 2) {
    const finer = newton(rod, now.guesses, 1, steps);
    if (!finer) break;
    const sizeOf = (part: number): number =>
      largest(finer.shot.states.map((path) => largest(path.map((state) => state[part])))) || 1;
    const change = Math.max(
      ...[0, 1, 2, 3].map((part) => gap(now.shot, finer.shot, part) / sizeOf(part)),
    );
    refinements.push({ steps, change });
    now = finer;
    if (change > GREATEST_TURN / 10) break;
    if (change < SETTLED) return { stages, increments, refinements, final: now.shot };
  }
  throw stuck('as its steps are made finer');
}
