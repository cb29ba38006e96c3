import { flatMapped } from '../../algebra/lists';
import type { Context } from '../../mechanics/beam/context';
import type { MethodId } from '../../mechanics/beam/methods';
import type { Tampering } from '../../mechanics/beam/tampering';
import type { Beam, BeamQuantity } from '../../problem/model';

/** One way of making a slip: another beam, a fault in the working, or another question answered. */
export interface Trial {
  readonly beam?: Beam;
  readonly tampering?: Tampering;
  readonly quantity?: BeamQuantity;
  /** A less usual way of making it. Any other explanation of the same answer is preferred. */
  readonly isRare?: boolean;
  /** Macaulay's, unless the slip belongs to another. */
  readonly method?: MethodId;
}

export interface Mistake {
  readonly id: string;
  /** Says what went wrong, and never what the answer is. */
  readonly message: string;
  /** Matches the id of the step at which it happens. */
  readonly step: RegExp;
}

/** A slip in the elastic working of a beam. */
export interface Slip extends Mistake {
  readonly trials: (context: Context, quantity: BeamQuantity) => readonly Trial[];
}

/** A trial on a lifted part of a rod, as one on the whole rod. */
export function inPart({ beam, tampering, ...rest }: Trial, index: number): Trial {
  return { ...rest, tampering: { ...tampering, part: { index, beam } } };
}

export function rare(trials: readonly Trial[]): Trial[] {
  return trials.map((trial) => ({ isRare: true, ...trial }));
}

/** One copy of a list for each way in which `change` can alter one item. An item goes if it is changed to undefined. */
export function eachChanged<T>(
  items: readonly T[],
  change: (item: T) => readonly (T | undefined)[],
): T[][] {
  return flatMapped(items, (item, k) =>
    change(item).map((other) => items.toSpliced(k, 1, ...(other ? [other] : []))),
  );
}
