// What the names in a student's working mean, for a section, a frame, a collapse or an elastica.

import type { Point } from '../../../algebra/numeric';
import type { NameParts } from '../../../algebra/names';
import type { Scalar } from '../../../algebra/scalar';
import type { Sense } from '../../../mechanics/answer';
import type { Dimension } from '../../../notation/dimension';
import type { Chooser } from './choices';

/** Where a name is given its value: for one set of the problem's values, and one reading of the student's choices. */
export interface Scene extends Chooser {
  readonly point: Point;
  /** From 0 to 1. A line must hold for several, so a free variable takes its value from it. */
  readonly probe: number;
  /** The coordinate, where the line fixes it, as θ(L) and an integral do. */
  readonly place?: number;
  /** The id of a slip to make, in order to explain a wrong line. */
  readonly slip?: string;
  /** True when the student's own earlier values count, right or wrong. */
  readonly isTheirs: boolean;
  /** True when one of those is wrong. */
  readonly hasErred: boolean;
  /** True when the line says which part or which sense it is about, in words. */
  readonly isQualified: boolean;
  number(value: Scalar): number;
  /** One of the problem's own. */
  symbol(name: string): number;
  /** Remembers what it finds in this scene. */
  once<T>(find: (scene: Scene) => T): T;
  at(place: number): Scene;
  truth(): Scene;
  theirs(): Scene;
  /** Its value, or the one that the student's lines lead to. */
  get(meaning: Meaning): number;
  /** Only a value that the student has written. */
  stated(meaning: Meaning): number | undefined;
  /** The value, in the working units, that the student has given a name of their own. */
  own(name: string, dimension: Dimension): number | undefined;
  /** Whether the line being marked has it. */
  mentions(meaning: Meaning): boolean;
}

export interface Meaning {
  readonly dimension?: Dimension;
  /** In the working units, with the student's own sign and origin. NaN where their choices leave it none. */
  readonly value: (scene: Scene) => number;
  /** −1 where the student has it positive downward, to the left, clockwise or in compression. */
  readonly way?: (scene: Scene, sense?: Sense) => number;
  /** Where it is another name for a quantity, perhaps with the other sign: a value stated for it is that one's too. */
  readonly standsFor?: { readonly meaning: Meaning; readonly factor: (scene: Scene) => number };
  /** Students use the name for other things too, so a line that it does not fit is not called wrong. */
  readonly isTentative?: boolean;
  /** For such a name, the slips so telling that a line which has one is wrong all the same. */
  readonly slips?: readonly string[];
  /** It may mean another fibre, member or mechanism in each line. */
  readonly isReused?: boolean;
  /** The student chooses its value, as they do I when they try a section. */
  readonly isChosen?: boolean;
  /** It takes any value, and is never solved for. */
  readonly isVariable?: boolean;
  /** An integral by it, or “at x = L”, sets the scene's place. */
  readonly isCoordinate?: boolean;
  /** It may be written with a place, as M(L) is. */
  readonly takesPlace?: boolean;
  /** What a prime makes of it. */
  readonly derivative?: Meaning;
  /** A plain number may be in degrees. */
  readonly isAngle?: boolean;
  /** It stands in for the problem's own symbol of that name, which otherwise comes first. */
  readonly isSymbol?: boolean;
  /** True for a reading that the exact check of a beam does not have, and would call wrong. */
  readonly overrules?: (scene: Scene) => boolean;
  /** The elastic working of a beam has the name too. */
  readonly isShared?: boolean;
}

export interface Model {
  /** Each meaning, with its names set apart by spaces. Where two have a name, the first keeps it. */
  readonly names: readonly (readonly [names: string, meaning: Meaning])[];
  /** What a new name on the left of a line may mean, as A₂ may be a part's area. */
  readonly guess?: (name: NameParts) => Meaning | undefined;
  /** Words that may stand for a name on the left of a line. */
  readonly phrases?: readonly (readonly [words: string, name: string])[];
  /** Textbook formulas, with no spaces, whose letters need not be the problem's. */
  readonly quotations?: RegExp;
  /** Two names that are equal, which a student who has given both need not say. */
  readonly balance?: readonly [string, string];
  readonly slips: readonly string[];
  readonly points: readonly Point[];
  /** How closely a line with no decimals must hold, where the values themselves are approximate. */
  readonly precision?: number;
  /** Some of the names, to show a student. */
  readonly examples: readonly string[];
}
