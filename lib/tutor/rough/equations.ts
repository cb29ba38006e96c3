import type { Side } from '../../problem/model';
import { NOISE, partAt, type RoughSeries } from './terms';

/** Between this and `NOISE`, doubles cannot tell whether an equation is new. */
const CLEAR = 1e-6;

/** Linear equations in doubles. One that repeats or contradicts those before it is passed over, as in a derivation. */
export class RoughEquations {
  /** Each has a 1 for its own unknown, a 0 for the others' and its constant last. */
  private readonly rows = new Map<number, number[]>();
  private isDoubtful = false;
  private largestConstant = 0;

  /** `scales` make the unknowns alike in size. */
  constructor(private readonly scales: readonly number[]) {}

  /** States that these terms add up to zero at x. */
  add(terms: RoughSeries, x: number, side: Side): void {
    const { rows, scales } = this;
    const last = scales.length;
    const row = Array<number>(last + 1).fill(0);
    const sizes = row.slice();
    for (const t of terms) {
      const k = t.unknown ?? last;
      const part = partAt(t, x, side) * (k < last ? scales[k] : 1);
      row[k] += part;
      sizes[k] += Math.abs(part);
    }
    const size = Math.max(...sizes.slice(0, last));
    rows.forEach((earlier, own) => subtract(row, earlier, row[own]));
    let own = 0;
    for (let k = 1; k < last; k++) if (Math.abs(row[k]) > Math.abs(row[own])) own = k;
    const pivot = row[own];
    if (Math.abs(pivot) <= NOISE * size) return;
    this.isDoubtful ||= !(Math.abs(pivot) > CLEAR * size);
    this.largestConstant = Math.max(this.largestConstant, sizes[last] / size);
    for (let k = 0; k <= last; k++) row[k] /= pivot;
    rows.forEach((earlier) => subtract(earlier, row, earlier[own]));
    rows.set(own, row);
  }

  /** Undefined if it is in doubt. It throws if an unknown is plainly left free. */
  solution(): number[] | undefined {
    const { rows, scales } = this;
    if (this.isDoubtful) return undefined;
    if (rows.size < scales.length) throw new Error('Nothing fixes one of the unknowns.');
    const values = scales.map((_, k) => -rows.get(k)![scales.length]);
    const noise = NOISE * this.largestConstant;
    return values.map((value, k) => (Math.abs(value) <= noise ? 0 : value * scales[k]));
  }
}

function subtract(row: number[], other: readonly number[], factor: number): void {
  for (let k = 0; k < row.length; k++) row[k] -= factor * other[k];
}
