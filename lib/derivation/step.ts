import type { Equation } from '../algebra/expr';
import type { Ask, FunctionAsk, OwnLines, ValueAsk } from './ask';
import type { Picture } from './picture';
import type { Prose } from './prose';
import type { Sketch } from './sketch';

/** Each kind of step, and the skill that it exercises. */
export const SKILLS = {
  units: 'units',
  'free-body': 'free-body',
  equilibrium: 'equilibrium',
  contact: 'contact',
  'load-equation': 'load-equation',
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
  centroid: 'centroids',
  'second-moment': 'second-moments',
  transform: 'transformed-sections',
  'principal-axes': 'unsymmetrical-bending',
  flexure: 'bending-stress',
  'plastic-modulus': 'plastic-sections',
  selection: 'serviceability',
  redundants: 'compatibility',
  'member-forces': 'member-forces',
  'virtual-work': 'virtual-work',
  'plastic-hinges': 'plastic-collapse',
  mechanism: 'plastic-collapse',
  elastica: 'large-deflection',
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
export type Skill = (typeof SKILLS)[StepKind] | 'singularity-functions' | 'sketching';

/** One move of algebra, or one row of a table, inside a step. */
export interface Substep {
  readonly why: Prose;
  readonly equations: readonly Equation[];
}

export interface Draft {
  /** Says what the step does, so that it survives a change elsewhere in the problem. */
  readonly id: string;
  readonly kind: StepKind;
  /** Where it is not the usual one for the kind. */
  readonly skill?: Skill;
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
  readonly sketch?: () => Sketch | Picture;
  /** What a student could be asked to supply in its place, in order. */
  readonly asks?: readonly Ask[];
}

export interface Step extends Draft {
  readonly skill: Skill;
  readonly substeps: readonly Substep[];
  readonly equations: readonly Equation[];
  readonly dependsOn: readonly string[];
  readonly marks: readonly string[];
  readonly asks: readonly Ask[];
}

/** The steps so far, in order. Each depends only on earlier ones. */
export class Derivation {
  readonly steps: Step[] = [];
  private readonly uses = new Map<string, number>();
  private tags = 0;

  constructor(
    readonly own: OwnLines = new Map(),
    /** True when only the results are wanted, so that formulas need not be typeset. */
    readonly isUnread = false,
  ) {}

  /** Returns the step's id. */
  add(draft: Draft): string {
    const id = this.unique(draft.id);
    const { substeps = [], equations = [], marks = [], dependsOn = [], asks = [] } = draft;
    // The keys are spelt out, since V8 is slow to add any to an object that begins with a spread.
    this.steps.push({
      id,
      kind: draft.kind,
      skill: draft.skill ?? SKILLS[draft.kind],
      title: draft.title,
      why: draft.why,
      conclusion: draft.conclusion,
      sketch: draft.sketch,
      substeps,
      equations,
      marks,
      asks,
      dependsOn: [...new Set(dependsOn.filter((earlier) => earlier !== undefined))],
    });
    return id;
  }

  /** A name that is used again gets a number. */
  unique(name: string): string {
    const use = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, use);
    return use > 1 ? `${name}~${use}` : name;
  }

  /** The working goes on from the `value` that this returns, which is the student's if they gave their own. */
  askValue(name: string, ask: Omit<ValueAsk, 'kind' | 'key'>): ValueAsk {
    const key = this.unique(`value:${name}`);
    const own = this.own.get(key);
    return { kind: 'value', key, ...ask, value: own?.kind === 'value' ? own.value : ask.value };
  }

  /** As `askValue`, for `terms` and `constant`. */
  askFunction(name: string, ask: Omit<FunctionAsk, 'kind' | 'key'>): FunctionAsk {
    const key = this.unique(`function:${name}`);
    const own = this.own.get(key);
    const theirs = own?.kind === 'function' && { terms: () => own.terms, constant: own.constant };
    return { kind: 'function', key, ...ask, ...theirs };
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
