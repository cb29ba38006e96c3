import type { ReactNode } from 'react';
import type { Diagrams } from '@/lib/mechanics/beam/diagrams';
import type { Method } from '@/lib/mechanics/solution';
import type { Stop } from '@/lib/server/ruler';
import type { Fault } from '@/lib/server/workbench';

/** What the server makes of a model. The browser works out none of it. */
export interface Preview {
  /** The model as a problem file. */
  readonly source?: string;
  /** For `/solve?m=`. Absent when the model is too long for a link. */
  readonly packed?: string;
  readonly figure?: ReactNode;
  readonly stops?: readonly Stop[];
  readonly diagrams?: Diagrams;
  /** The answers, and any figures of them. */
  readonly results?: ReactNode;
  readonly fault?: Fault;
  readonly warnings: readonly string[];
  /** Those that could be given values. */
  readonly symbols?: readonly string[];
  /** Present when the model is solved, and fits in a link. */
  readonly solved?: {
    readonly href: string;
    readonly method: string;
    readonly methods: readonly Method[];
    readonly hasSketch: boolean;
  };
}

/** What a person asked for, or why they cannot have it. */
export type Outcome<T> = { readonly value: T } | { readonly refusal: string };
