import { FlexureError } from '../errors';

/** A server may set one of these on `globalThis`. It is called as work begins, and what it returns is asked now and then. */
export type Watch = () => (unitsSoFar: number) => boolean;
export const WATCH = Symbol.for('flexure.watch');
export const OVERTIME = 'OVERTIME';

/** The watch has called the work off. It says nothing of the input, so no one may catch it and carry on. */
export class Overtime extends Error {
  readonly digest = OVERTIME;
}

const BETWEEN_LOOKS = 20_000;

let remaining = Infinity;
let isExcused = false;
let isOver: ReturnType<Watch> | undefined;
let [spent, nextLook] = [0, Infinity];

/** Work is counted, not timed, so that an input is refused on every machine or on none. */
export function withBudget<T>(units: number, work: () => T): T {
  const outer = remaining;
  const granted = Math.min(units, outer);
  remaining = granted;
  if (outer === Infinity) {
    isOver = isExcused ? undefined : (globalThis as { [WATCH]?: Watch })[WATCH]?.();
    [spent, nextLook] = [0, isOver ? BETWEEN_LOOKS : Infinity];
  }
  try {
    return work();
  } finally {
    if (outer === Infinity) nextLook = Infinity;
    remaining = outer - (granted - remaining);
  }
}

/** For work that is done once and kept, and so is never called off. */
export function unwatched<T>(work: () => T): T {
  const was = isExcused;
  isExcused = true;
  try {
    return work();
  } finally {
    isExcused = was;
  }
}

/** Gives up on `work`, and not on the whole, if it needs more than `units`. */
export function attempt<T>(units: number, work: () => T): T | undefined {
  try {
    return withBudget(units, work);
  } catch (error) {
    if (error instanceof FlexureError && error.code === 'too-large' && remaining > 0)
      return undefined;
    throw error;
  }
}

/** One unit is about one operation on small integers. */
export function spend(units: number): void {
  remaining -= units;
  if ((spent += units) >= nextLook) {
    nextLook = spent + BETWEEN_LOOKS;
    if (isOver!(spent)) throw new Overtime();
  }
  if (remaining < 0) {
    throw new FlexureError(
      'too-large',
      'The algebra for this grows too large. Use fewer symbols, or simpler numbers.',
    );
  }
}
