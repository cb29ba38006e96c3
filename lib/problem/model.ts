import type { Equation, Expr } from '../algebra/expr';
import type { Scalar } from '../algebra/scalar';
import type { Series } from '../algebra/series';
import type { Typesetter } from '../algebra/typesetter';
import type { Path } from '../errors';
import { type Dimension, FORCE, INTENSITY, LENGTH, MOMENT, PURE } from '../notation/dimension';
import type { UnitSystem } from '../notation/units';
import { dimensionInFrame, type FrameQuantity, type PlaneFrame } from './frame-model';
import type { Order } from './order';
import {
  type Candidate,
  type Section,
  SECTION_QUANTITIES,
  type SectionQuantity,
} from './section-model';
import type { Teaching } from './teaching';

// Every value is in the problem's working units. Forces are positive up, and couples anticlockwise.

export const SUPPORT_TYPES = [
  'pin',
  'roller',
  'fixed',
  'guided',
  'spring',
  'rotational-spring',
] as const;
export type SupportType = (typeof SUPPORT_TYPES)[number];

export interface Support {
  /** Names this part in the figure. */
  readonly id: string;
  readonly type: SupportType;
  readonly at: Scalar;
  /** Downward. */
  readonly settlement?: Scalar;
  readonly rotation?: Scalar;
  /** Of a spring. */
  readonly stiffness?: Scalar;
}

export interface Stretch {
  readonly from: Scalar;
  readonly to: Scalar;
}

/** A rigid surface that can push and cannot pull. */
export interface Table extends Stretch {
  readonly id: string;
}

interface Named {
  readonly id: string;
  readonly isDead?: boolean;
  /** In large deflection: it turns with the beam. */
  readonly follows?: boolean;
}

export interface PointAction extends Named {
  readonly type: 'point' | 'couple';
  readonly at: Scalar;
  readonly value: Scalar;
}

export interface DistributedLoad extends Named, Stretch {
  readonly type: 'distributed';
  readonly intensity: Series;
}

export interface ThermalLoad extends Named, Stretch {
  readonly type: 'thermal';
  /** The curvature that the beam would take if it were free; sagging is positive. */
  readonly curvature: Scalar;
  readonly alpha: Scalar;
  readonly depth: Scalar;
  /** The bottom's temperature less the top's. */
  readonly difference: Scalar;
}

export type Action = PointAction | DistributedLoad;
export type Load = Action | ThermalLoad;

export interface RigidityStep extends Stretch {
  readonly value: Scalar;
}

export interface Beam {
  readonly length: Scalar;
  /** The EI that the working is written with. */
  readonly rigidity: Scalar;
  /** Left to right, each unlike the next; one, if the beam is uniform. */
  readonly steps: readonly RigidityStep[];
  readonly supports: readonly Support[];
  readonly hinges: readonly Scalar[];
  readonly table?: Table;
  readonly loads: readonly Load[];
  readonly plasticMoment?: Scalar;
  /** An elastica, whose positions are arc lengths. */
  readonly isLarge?: boolean;
}

export const FIELDS = ['shear', 'moment', 'slope', 'deflection'] as const;
export type Field = (typeof FIELDS)[number];
export type Side = 'left' | 'right';

export type Quantity =
  | BeamQuantity
  | SectionQuantity
  | FrameQuantity
  | Lightest
  | { readonly kind: 'collapse' }
  | { readonly kind: 'shortening'; readonly at: Scalar };

/** What the elastic working of a beam can answer. */
export type BeamQuantity =
  | { readonly kind: 'curve'; readonly field: Field }
  | { readonly kind: 'point'; readonly field: Field; readonly at: Scalar; readonly side?: Side }
  | { readonly kind: 'reaction'; readonly of: 'force' | 'moment'; readonly at: Scalar }
  | Extreme
  | { readonly kind: 'stiffness' }
  | { readonly kind: 'lift-off' }
  | ({ readonly kind: 'inflection' } & Partial<Stretch>)
  | Serviceability
  | Unknown;

export interface Extreme {
  readonly kind: 'extreme';
  readonly field: Field;
  readonly wants: 'value' | 'position';
  readonly from?: Scalar;
  readonly to?: Scalar;
}

/** A span divided by a number, or a length. */
export interface Limit {
  readonly value: Scalar;
  readonly isDivisor: boolean;
}

export interface Serviceability {
  readonly kind: 'serviceability';
  readonly limits: Readonly<Record<'live' | 'total', Limit>>;
  /** With a symbol, its least value that passes. Without, the worst deflection over its limit. */
  readonly symbol?: string;
}

export interface Lightest extends Pick<Serviceability, 'limits'> {
  readonly kind: 'lightest';
  readonly allowable: Scalar;
  readonly candidates: readonly Candidate[];
}

export interface Unknown {
  readonly kind: 'unknown';
  readonly symbol: string;
  readonly where: BeamQuantity;
  readonly equals: Scalar;
}

export interface Question {
  readonly id: string;
  readonly quantity: Quantity;
  /** The author's own wording. */
  readonly ask?: string;
  readonly form?: 'symbolic' | 'numeric';
}

export interface Given {
  /** As the author wrote it. */
  readonly expr: Expr;
  readonly value: Scalar;
  /** True when the working finds it, so that the statement must not give it. */
  readonly isDerived?: boolean;
}

/** What a problem's symbols mean, and how they are ordered and printed. */
export interface Setting {
  readonly symbols: readonly string[];
  readonly given: ReadonlyMap<string, Given>;
  /** EI when the file gives it as a number, or I from a section: the working keeps the name, and answers do not. */
  readonly implied: ReadonlyMap<string, Scalar>;
  /** As the author wrote them, apart from those that only say that a symbol is positive. */
  readonly assumptions: readonly Equation[];
  /** Absent when the file has no units. */
  readonly units?: UnitSystem;
  /** Absent when bare numbers stand for lengths or loads. */
  readonly dimensions?: ReadonlyMap<string, Dimension>;
  /** True when the model holds quantities such as `6 m`, so that its numbers carry units. */
  readonly hasQuantities: boolean;
  /** True when the given values put two parts of the beam in one place. */
  readonly hasTies: boolean;
  readonly order: Order;
  readonly typesetter: Typesetter;
}

/** It has a beam, a section, both, or a frame. */
export interface Problem extends Setting {
  readonly title?: string;
  readonly statement?: string;
  readonly beam?: Beam;
  readonly section?: Section;
  readonly frame?: PlaneFrame;
  readonly questions: readonly Question[];
  readonly expect: ReadonlyMap<string, string>;
  readonly tolerance?: number;
  readonly teaching: Teaching;
  /** Each segment's own origin and direction, for the integration method. */
  readonly coordinates?: 'own' | readonly { readonly origin: Scalar; readonly direction: 1 | -1 }[];
  readonly warnings: readonly string[];
  readonly lineOf: (path: Path) => number | undefined;
}

export type BeamProblem = Problem & { readonly beam: Beam };

const OTHER_KINDS: readonly Exclude<Quantity, BeamQuantity>['kind'][] = [
  'section',
  'movement',
  'support-reaction',
  'axial-force',
  'lightest',
  'collapse',
  'shortening',
];

export function isBeamQuantity(quantity: Quantity): quantity is BeamQuantity {
  return !OTHER_KINDS.some((kind) => kind === quantity.kind);
}

export const FIELD_DIMENSIONS: Readonly<Record<Field, Dimension>> = {
  shear: FORCE,
  moment: MOMENT,
  slope: PURE,
  deflection: LENGTH,
};

export function dimensionOfQuantity(
  quantity: Quantity,
  dimensions?: Setting['dimensions'],
): Dimension | undefined {
  switch (quantity.kind) {
    case 'extreme':
      return quantity.wants === 'position' ? LENGTH : FIELD_DIMENSIONS[quantity.field];
    case 'curve':
    case 'point':
      return FIELD_DIMENSIONS[quantity.field];
    case 'reaction':
      return quantity.of === 'force' ? FORCE : MOMENT;
    case 'stiffness':
      return INTENSITY;
    case 'lift-off':
    case 'inflection':
    case 'shortening':
      return LENGTH;
    case 'section':
      return SECTION_QUANTITIES[quantity.name];
    case 'movement':
    case 'support-reaction':
    case 'axial-force':
      return dimensionInFrame(quantity);
    case 'collapse':
    case 'lightest':
      return PURE;
    case 'serviceability':
    case 'unknown':
      return quantity.symbol === undefined ? PURE : dimensions?.get(quantity.symbol);
  }
}

/** The places that a question names. */
export function placesIn(quantity: Quantity): Scalar[] {
  if (quantity.kind === 'unknown') return placesIn(quantity.where);
  const { at, from, to }: Partial<Stretch & { at: Scalar; kind: string }> = quantity;
  return [at, from, to].filter((place) => place !== undefined);
}

/** The ends, and every place where something acts or changes, in no order and with repeats. */
export function positionsOf({ steps, supports, hinges, table, loads }: Beam): Scalar[] {
  const parts = [...steps, ...supports, ...(table ? [table] : []), ...loads];
  return [...parts.flatMap((part) => ('at' in part ? [part.at] : [part.from, part.to])), ...hinges];
}
