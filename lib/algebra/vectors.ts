import { spend } from './budget';

// Linear algebra in floating point, for searches and drawings. Exact results never rest on it alone.

export type Vector = readonly number[];

const NEGLIGIBLE = 1e-9;

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

/** a + factor · b. */
export const added = (a: Vector, b: Vector, factor = 1): number[] =>
  a.map((value, k) => value + factor * b[k]);
export const scaled = (a: Vector, factor: number): number[] => a.map((value) => value * factor);
export const largest = (a: Vector): number =>
  a.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const unitVector = (length: number, index: number): number[] =>
  Array.from({ length }, (_, k) => Number(k === index));

/** The space that some vectors span, with an orthonormal basis. */
export class Span {
  readonly basis: Vector[] = [];

  /** What is left of a vector when its part in the span is taken away. Twice over, to keep it square to the span. */
  rest(vector: Vector): Vector {
    spend((vector.length * this.basis.length) / 20);
    return [...this.basis, ...this.basis].reduce(
      (left, unit) => added(left, unit, -dot(left, unit)),
      vector,
    );
  }

  /** False if it is in the span already. */
  add(vector: Vector, size = Math.hypot(...vector)): boolean {
    const rest = this.rest(vector);
    const length = Math.hypot(...rest);
    if (length <= NEGLIGIBLE * size) return false;
    this.basis.push(scaled(rest, 1 / length));
    return true;
  }

  /** Fills the span out to the whole space, and returns what had to be added. */
  complete(dimension: number): Vector[] {
    const count = this.basis.length;
    while (this.basis.length < dimension) {
      const rests = Array.from({ length: dimension }, (_, k) =>
        this.basis.reduce((left, unit) => left - unit[k] ** 2, 1),
      );
      this.add(unitVector(dimension, rests.indexOf(Math.max(...rests))));
    }
    return this.basis.slice(count);
  }
}

/** By elimination with pivoting. The sign is the determinant's; a singular system gives values that are not finite. */
export function solveSquare(
  matrix: readonly Vector[],
  right: Vector,
): { solution: number[]; sign: number } {
  const rows = matrix.map((row, k) => [...row, right[k]]);
  const size = rows.length;
  spend(size ** 3 / 30);
  let sign = 1;
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let n = k + 1; n < size; n++) if (Math.abs(rows[n][k]) > Math.abs(rows[best][k])) best = n;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    sign *= Math.sign(rows[k][k]) * (best === k ? 1 : -1);
    for (let n = k + 1; n < size; n++)
      if (rows[n][k]) rows[n] = added(rows[n], rows[k], -rows[n][k] / rows[k][k]);
  }
  const solution = Array<number>(size).fill(0);
  for (let k = size - 1; k >= 0; k--)
    solution[k] = (rows[k][size] - dot(solution, rows[k])) / rows[k][k];
  return { solution, sign };
}

/** The shortest vector that meets some independent equations. */
export function shortestSolution(rows: readonly Vector[], right: Vector): number[] {
  const { solution } = solveSquare(
    rows.map((a) => rows.map((b) => dot(a, b))),
    right,
  );
  return rows.reduce<number[]>(
    (total, row, k) => added(total, row, solution[k]),
    rows[0].map(() => 0),
  );
}

/** The vector that best meets more equations than it has parts. */
export function leastSquares(rows: readonly Vector[], right: Vector): number[] {
  const columns = rows[0].map((_, k) => rows.map((row) => row[k]));
  spend((columns.length ** 2 * rows.length) / 30);
  return solveSquare(
    columns.map((a) => columns.map((b) => dot(a, b))),
    columns.map((column) => dot(column, right)),
  ).solution;
}
