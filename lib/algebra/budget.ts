import { FlexureError } from '../errors';

let remaining = Infinity;

/** Work is counted, not timed, so that an input is refused on every machine or on none. */
export function withBudget<T>(units: number, work: () => T): T {
  const outer = remaining;
  const granted = Math.min(units, outer);
  remaining = granted;
  try {
    return work();
  } finally {
    remaining = outer - (granted - remaining);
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
  if (remaining < 0) {
    throw new FlexureError(
      'too-large',
      'The algebra for this grows too large. Use fewer symbols, or simpler numbers.',
    );
  }
}
