import type { Equation, Expr } from '../algebra/expr';
import type { Linear } from '../algebra/linear';
import type { Scalar } from '../algebra/scalar';
import type { Series } from '../algebra/series';
import type { Prose } from './prose';
import type { Sketch } from './sketch';

/** Each kind of step, and the skill that it exercises. */
export const SKILLS = {
  units: 'units',
  'free-body': 'free-body',
  equilibrium: 'equilibrium',
  contact: 'contact',
  'load-equation': 'singularity-functions',
  'moment-equation': 'bending-moment',
  'shear-equation': 'shear-force',
  curvature: 'moment-curvature',
  integrate: 'integration',
  'boundary-condition': 'boundary-conditions',
  continuity: 'continuity',
  symmetry: 'symmetry',
  compatibility: 'compatibility',
  'standard-case': 'superposition',
  superpose: 'superposition',
  'moment-area': 'moment-area',
  energy: 'energy',
  solve: 'algebra',
  curve: 'elastic-curve',
  diagram: 'diagrams',
  maximum: 'maxima',
  serviceability: 'serviceability',
  answer: 'evaluation',
  numbers: 'units',
  check: 'checking',
} as const;

export type StepKind = keyof typeof SKILLS;
export type Skill = (typeof SKILLS)[StepKind];

/** What a student could be asked to supply in place of a step. */
export type Ask =
  | { readonly kind: 'value'; readonly name: Expr; readonly value: Scalar }
  | { readonly kind: 'function'; readonly name: Expr; readonly terms: () => Series }
  | { readonly kind: 'equation'; readonly zero: Linear };

/** One move of algebra, or one row of a table, inside a step. */
export interface Substep {
  readonly why: Prose;
  readonly equations: readonly Equation[];
}

export interface Draft {
  /** Says what the step does, so that it survives a change elsewhere in the problem. */
  readonly id: string;
  readonly kind: StepKind;
  readonly title: string;
  readonly why: Prose;
  /** The working that leads to `equations`. */
  readonly substeps?: readonly Substep[];
  readonly equations?: readonly Equation[];
  readonly conclusion?: Prose;
  readonly dependsOn?: readonly (string | undefined)[];
  /** The ids of the parts of the figure that light up. */
  readonly marks?: readonly string[];
  /** Drawn only when it is wanted. */
  readonly sketch?: () => Sketch;
  readonly ask?: Ask;
}

export interface Step extends Draft {
  readonly skill: Skill;
  readonly substeps: readonly Substep[];
  readonly equations: readonly Equation[];
  readonly dependsOn: readonly string[];
  readonly marks: readonly string[];
}

/** The steps so far, in order. Each depends only on earlier ones. */
export class Derivation {
  readonly steps: Step[] = [];
  private readonly uses = new Map<string, number>();
  private tags = 0;

  /** Returns the step's id. */
  add(draft: Draft): string {
    const use = (this.uses.get(draft.id) ?? 0) + 1;
    this.uses.set(draft.id, use);
    const id = use > 1 ? `${draft.id}~${use}` : draft.id;
    const { substeps = [], equations = [], marks = [], dependsOn = [] } = draft;
    this.steps.push({
      ...draft,
      id,
      skill: SKILLS[draft.kind],
      substeps,
      equations,
      marks,
      dependsOn: [...new Set(dependsOn)].filter((earlier) => earlier !== undefined),
    });
    return id;
  }

  get last(): string | undefined {
    return this.steps.at(-1)?.id;
  }

  /** Runs `work`, and keeps none of its steps. */
  quietly<T>(work: () => T): T {
    const count = this.steps.length;
    try {
      return work();
    } finally {
      this.steps.length = count;
    }
  }

  /** The next number by which to cite an equation. */
  tag(): number {
    return ++this.tags;
  }
}
