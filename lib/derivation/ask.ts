import type { Expr, UnitParts } from '../algebra/expr';
import type { Linear } from '../algebra/linear';
import type { Scalar } from '../algebra/scalar';
import type { Series } from '../algebra/series';
import type { Dimension } from '../notation/dimension';
import type { Field, Stretch } from '../problem/model';
import type { Prose } from './prose';
import type { Frame } from './writer';

// What a student can be asked to supply in a step.

/** The functions along a beam. Each is the integral of the one before, apart from the curvature. */
export const LEVELS = ['load', 'shear', 'moment', 'curvature', 'slope', 'deflection'] as const;
export type Level = (typeof LEVELS)[number];

interface Asked {
  /** The same whatever the student wrote in earlier steps. */
  readonly key: string;
}

export interface ValueAsk extends Asked {
  readonly kind: 'value';
  readonly name: Expr;
  /** It may hold unknowns. */
  readonly value: Scalar;
  readonly dimension?: Dimension;
  /** Present when the step is not in the working's units, so that a number needs one. */
  readonly unit?: UnitParts;
  /** True when it is a formula in x, along a beam or a member of a frame. */
  readonly isAlongMember?: boolean;
  /** The stretch of a beam on which such a formula holds. */
  readonly within?: Stretch;
  /** A second coordinate in the formula, where x is taken. */
  readonly coordinate?: string;
  /** True when a wrong line has left the working with no way to this value. */
  readonly isDeadEnd?: boolean;
  /** Where the name alone does not say what is wanted. */
  readonly prompt?: Prose;
}

export interface FunctionAsk extends Asked {
  readonly kind: 'function';
  readonly name: Expr;
  /** In x, whatever the frame. */
  readonly terms: () => Series;
  /** Absent for a function that later lines cannot cite, such as ∂M/∂Q. */
  readonly level?: Level;
  /** True when the terms are EI times the function. */
  readonly isScaled?: boolean;
  /** Absent: the whole beam. */
  readonly within?: Stretch;
  readonly frame?: Frame;
  /** The constant of integration that it brings in. */
  readonly constant?: string;
  readonly prompt?: Prose;
}

export interface EquationAsk extends Asked {
  readonly kind: 'equation';
  readonly zero: Linear;
  /** False when an equation adds nothing to those before this one. */
  readonly isNews: (zero: Linear) => boolean;
  /** The place and the field, where it is a condition on one. */
  readonly states?: { readonly field: Field; readonly at: Scalar };
}

export interface Option {
  readonly label: string;
  readonly isRight: boolean;
  /** Said when it is ticked wrongly, or wrongly left out. */
  readonly fault: string;
}

/** Tick all that apply. */
export interface ChoiceAsk extends Asked {
  readonly kind: 'choice';
  readonly prompt: Prose;
  readonly options: () => readonly Option[];
  readonly diagnosis: string;
}

export type Ask = ValueAsk | FunctionAsk | EquationAsk | ChoiceAsk;

/** What a student wrote in place of a step's own result. The working goes on from it. */
export type OwnLine =
  | { readonly kind: 'value'; readonly value: Scalar }
  | { readonly kind: 'function'; readonly terms: Series; readonly constant?: string }
  /** `said` is the equation as it was read. */
  | { readonly kind: 'equation'; readonly zero: Scalar; readonly said: readonly Expr[] };

/** By the key of the ask. */
export type OwnLines = ReadonlyMap<string, OwnLine>;
