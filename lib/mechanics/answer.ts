import type { Equation, Expr, UnitParts } from '../algebra/expr';
import type { Point } from '../algebra/numeric';
import type { Scalar } from '../algebra/scalar';
import type { Prose } from '../derivation/prose';
import type { Dimension } from '../notation/dimension';
import type { Question, Stretch } from '../problem/model';
import type { Curve } from './beam/curve';

export type Sense = 'vertical' | 'horizontal' | 'turning' | 'bending' | 'axial';

/** The words for a positive value and a negative one, with the default signs. */
export const SENSE_WORDS: Readonly<Record<Sense, readonly [string, string]>> = {
  vertical: ['upward', 'downward'],
  horizontal: ['to the right', 'to the left'],
  turning: ['anticlockwise', 'clockwise'],
  bending: ['sagging', 'hogging'],
  axial: ['tension', 'compression'],
};

export interface Exact {
  readonly value: Scalar;
  /** True when the formula holds for the given values, and not for the symbols in general. */
  readonly restsOnGiven?: boolean;
}

/** Holds where `margin` is at least zero, or where it is not. */
export interface Test {
  readonly margin: Scalar;
  readonly passes: boolean;
}

export interface Case extends Exact {
  readonly tests: readonly Test[];
  readonly when: readonly Equation[];
}

export type Result =
  | ({ readonly kind: 'value' } & Exact)
  /** Without `within`, it holds along the whole beam. */
  | { readonly kind: 'curve'; readonly curve: Curve; readonly within?: Stretch }
  /** Which formula holds depends on an inequality that the problem leaves open. */
  | { readonly kind: 'cases'; readonly cases: readonly Case[] }
  /** There is no formula, only a number for each set of values. */
  | { readonly kind: 'implicit'; readonly at: (point: Point) => number };

/** A result in the convention's signs and the working units, and the step that reached it. */
export interface Found {
  readonly name: Expr;
  readonly result: Result;
  /** The value with a quantity kept in view, where its own form would hide a unit in a coefficient. */
  readonly written?: Expr;
  readonly step: string;
}

export interface Answer extends Found {
  readonly question: Question;
  /** What is asked for, as it would follow “Find”. */
  readonly wording: Prose;
  /** The unit in which an engineer would quote it. */
  readonly unit: UnitParts;
  readonly sense?: Sense;
  /** Where the answer is one of these: its value is then the index. */
  readonly options?: readonly string[];
  readonly dimension?: Dimension;
  /** Times this, the result has the default signs. */
  readonly sign: 1 | -1;
  /** Where every symbol in the result has a value. */
  readonly number?: Scalar;
  /** True when the given values make two places meet, so that the formula from either side is right. */
  readonly isTied: boolean;
}
