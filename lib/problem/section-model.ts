import type { Scalar } from '../algebra/scalar';
import {
  combine,
  type Dimension,
  LENGTH,
  MOMENT,
  PURE,
  SECOND_MOMENT,
  STRESS,
} from '../notation/dimension';

/** [z, y] in a section, and [x, y] in a frame. */
export type Pair = readonly [Scalar, Scalar];

export type Outline =
  | {
      readonly shape: 'rectangle';
      readonly width: Scalar;
      readonly height: Scalar;
      readonly centre: Pair;
    }
  | { readonly shape: 'circle'; readonly radius: Scalar; readonly centre: Pair }
  | { readonly shape: 'polygon'; readonly points: readonly Pair[] };

/** A part of the file is one piece, or several if it is a shorthand such as an I. */
export type Piece = Outline & {
  /** The index of that part. */
  readonly part: number;
  /** “web”, “top flange”; absent for a plain shape. */
  readonly name?: string;
  readonly isHole: boolean;
  readonly modulus?: Scalar;
};

export interface Section {
  readonly pieces: readonly Piece[];
  /** Absent when the file gives none. Beside a beam, the beam's moment then acts. */
  readonly moments?: {
    readonly Mz: Scalar;
    readonly My: Scalar;
    readonly skew?: { readonly size: Scalar; readonly angle: Scalar };
  };
  readonly yieldStress?: Scalar;
  /** The symbol E, where a question needs a modulus and no part has one. */
  readonly modulus?: Scalar;
}

export const AREA = combine(PURE, LENGTH, 2);
export const MODULUS = combine(PURE, LENGTH, 3);

export const SECTION_QUANTITIES = {
  area: AREA,
  'centroid-y': LENGTH,
  'centroid-z': LENGTH,
  iz: SECOND_MOMENT,
  iy: SECOND_MOMENT,
  iyz: SECOND_MOMENT,
  'i-max': SECOND_MOMENT,
  'i-min': SECOND_MOMENT,
  'principal-angle': PURE,
  'section-modulus': MODULUS,
  'plastic-modulus': MODULUS,
  'shape-factor': PURE,
  'plastic-moment': MOMENT,
  stress: STRESS,
  strain: PURE,
  'max-tension': STRESS,
  'max-compression': STRESS,
  'max-stress': STRESS,
  'neutral-axis-angle': PURE,
  'radius-of-curvature': LENGTH,
} as const satisfies Record<string, Dimension>;

export type SectionName = keyof typeof SECTION_QUANTITIES;

export interface SectionQuantity {
  readonly kind: 'section';
  readonly name: SectionName;
  readonly point?: Pair;
  readonly part?: number;
  /** Along the beam. Absent: where the moment is greatest. */
  readonly at?: Scalar;
}

export interface Candidate {
  readonly name: string;
  readonly secondMoment: Scalar;
  readonly modulus: Scalar;
  /** In any unit, as long as all the candidates share it. */
  readonly weight: number;
  readonly weightText: string;
}
