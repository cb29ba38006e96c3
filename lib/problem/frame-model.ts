import type { Scalar } from '../algebra/scalar';
import { type Dimension, FORCE, LENGTH, MOMENT, PURE } from '../notation/dimension';
import type { Pair } from './section-model';

// x runs right and y up. Nodes and members are named by their indices.

export interface FrameNode {
  readonly name: string;
  /** The name as it can stand in a subscript. */
  readonly tag: string;
  readonly at: Pair;
  readonly isHinge: boolean;
}

export interface Member {
  readonly from: number;
  readonly to: number;
  /** Absent for a bar, which is pinned at both ends. */
  readonly rigidity?: Scalar;
  /** EA. Without it, the member does not stretch. */
  readonly axial?: Scalar;
}

export type Way = 'x' | 'y' | 'turn';

export interface FrameSupport {
  readonly node: number;
  readonly type: 'fixed' | 'pin' | 'roller';
  readonly holds: readonly Way[];
  /** Downward. */
  readonly settlement?: Scalar;
}

export type FrameLoad =
  | { readonly type: 'point'; readonly node: number; readonly force: Pair }
  | { readonly type: 'couple'; readonly node: number; readonly value: Scalar }
  /** Per length of the member. */
  | { readonly type: 'distributed'; readonly member: number; readonly force: Pair }
  | {
      readonly type: 'thermal';
      readonly member: number;
      readonly strain: Scalar;
      readonly change: Scalar;
    }
  | { readonly type: 'misfit'; readonly member: number; readonly value: Scalar };

export interface PlaneFrame {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly Member[];
  readonly supports: readonly FrameSupport[];
  readonly loads: readonly FrameLoad[];
}

export type FrameQuantity =
  | {
      readonly kind: 'movement' | 'support-reaction';
      readonly way: Way;
      readonly node: number;
      /** Whose end turns, where the members at a node turn apart. */
      readonly member?: number;
    }
  | { readonly kind: 'axial-force'; readonly member: number };

export function dimensionInFrame(quantity: FrameQuantity): Dimension {
  if (quantity.kind === 'axial-force') return FORCE;
  const [turning, straight] = quantity.kind === 'movement' ? [PURE, LENGTH] : [MOMENT, FORCE];
  return quantity.way === 'turn' ? turning : straight;
}
