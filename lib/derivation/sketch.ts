import type { Expr } from '../algebra/expr';
import type { Side, SupportType } from '../problem/model';

// A figure as data. Positions are fractions of the beam's length, and heights run from −1 to 1.

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface SketchedSupport {
  readonly id: string;
  readonly type: SupportType | 'hinge';
  readonly at: number;
  readonly name?: string;
  /** Its stiffness, or how it moves. */
  readonly note?: string;
}

export interface Arrow {
  readonly id: string;
  readonly type: 'point' | 'couple';
  readonly at: number;
  /** Up, or anticlockwise. */
  readonly isPositive: boolean;
  readonly label: Expr;
  readonly role: 'load' | 'reaction' | 'shear' | 'moment';
}

export interface Spread extends Span {
  readonly id: string;
  /** At even intervals; downward is positive. Absent for heat. */
  readonly heights?: readonly number[];
  /** For heat: true when the top is the warmer face. */
  readonly isOnTop?: boolean;
  readonly labels: readonly { readonly at: number; readonly label: Expr }[];
}

/** A shape drawn on an axis under the beam. */
export interface Plot extends Span {
  readonly style: 'area' | 'curve' | 'tangent' | 'moment';
  readonly heights: readonly number[];
  readonly label?: Expr;
  /** Where the label points, such as an area's centroid. */
  readonly mark?: number;
  /** Plastic hinges, each with its position and its height. */
  readonly dots?: readonly (readonly [number, number])[];
}

export interface Sketch extends Span {
  /** For a reader who cannot see it. */
  readonly description: string;
  /** The end at which the beam has been cut. */
  readonly cut?: Side;
  readonly sections: readonly (Span & { readonly depth: number; readonly label?: Expr })[];
  readonly supports: readonly SketchedSupport[];
  readonly table?: Span & { readonly id: string };
  readonly arrows: readonly Arrow[];
  readonly spreads: readonly Spread[];
  readonly dimensions: readonly (Span & { readonly label: Expr; readonly row: number })[];
  readonly plots?: readonly Plot[];
}
