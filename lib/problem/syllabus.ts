export interface SyllabusUnit {
  /** From 1. A problem file names its unit by this. */
  readonly number: number;
  readonly slug: string;
  readonly title: string;
}

export const UNITS: readonly SyllabusUnit[] = [
  ['shear-and-moment', 'Supports, reactions, shear and moment'],
  ['bending-stress', 'Bending strain and stress'],
  ['unsymmetrical-and-composite', 'Unsymmetrical and composite sections'],
  ['elastic-curve', 'The elastic curve'],
  ['double-integration', 'Double integration'],
  ['singularity-functions', 'Singularity functions'],
  ['load-equation', 'The load equation'],
  ['superposition', 'Superposition'],
  ['moment-area', 'Moment-area'],
  ['energy', 'Energy'],
  ['indeterminate-beams', 'Indeterminate beams'],
  ['frames-and-trusses', 'Frames and trusses'],
  ['serviceability', 'Serviceability'],
  ['plastic-collapse', 'Plastic collapse'],
  ['large-deflection', 'Large deflection'],
].map(([slug, title], k) => ({ number: k + 1, slug, title }));

/** From the easiest. */
export const DIFFICULTIES = ['first-steps', 'standard', 'exam'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export const DIFFICULTY_NAMES: Readonly<Record<Difficulty, string>> = {
  'first-steps': 'First steps',
  standard: 'Standard',
  exam: 'Exam level',
};

export const ALL_METHODS = [
  'integration',
  'macaulay',
  'load-equation',
  'superposition',
  'moment-area',
  'energy',
  'unit-load',
] as const;
export type MethodName = (typeof ALL_METHODS)[number];
