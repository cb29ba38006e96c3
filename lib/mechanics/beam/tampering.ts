import type { Scalar } from '../../algebra/scalar';
import type { Series } from '../../algebra/series';
import type { Action, Beam, Field } from '../../problem/model';

/**
 * The places at which a derivation can be made to go wrong on purpose, so that the tutor can see what
 * a slip leads to. Each takes what would have been written, and returns what is written instead.
 */
export interface Tampering {
  /** On a table: which lifted part goes wrong, and any other beam that it is taken for. */
  readonly part?: { readonly index: number; readonly beam?: Beam };
  /** The forces in the equations of equilibrium. */
  readonly balanced?: (actions: readonly Action[]) => readonly Action[];
  /** What one force or load adds to M(x). */
  readonly moment?: (terms: Series, action: Action) => Series;
  /** The integral of one term, on the way to `field`. */
  readonly integral?: (result: Series, source: Series[number], field: Field) => Series;
  /** Numbered constants that are never written. */
  readonly omitted?: readonly number[];
  /** Numbered constants that are found, and then left out of the curve. */
  readonly forgotten?: readonly number[];
  /** Brackets act as ordinary ones: from the start, or only once the constants are known. */
  readonly opensBrackets?: 'throughout' | 'afterwards';
  readonly hasNoKinks?: boolean;
  /** An area of the M/EI diagram, with its lever arm. `mirrored` is the arm if the shape faced the other way. */
  readonly area?: (part: { area: Scalar; arm: Scalar; mirrored: Scalar; power: number }) => {
    area: Scalar;
    arm: Scalar;
  };
  /** Leaves the height of the reference tangent out of a deflection. */
  readonly ignoresTangent?: boolean;
  /** What a standard case adds beyond its own end: its drop, and its slope times the distance. */
  readonly runOn?: (drop: Scalar, turning: Scalar) => Scalar;
  /** ∂M/∂Q for a load Q. */
  readonly rate?: (rate: Series, isDummy: boolean) => Series;
}
