/** One first try at a step. One that needed a hint, or was shown, is no success. */
export interface Observation {
  readonly skill: string;
  readonly isSuccess: boolean;
}

/** Bayesian knowledge tracing. These are usual starting values, and have not been fitted to any students. */
const TRACING = { prior: 0.3, learn: 0.15, slip: 0.1, guess: 0.2 } as const;
export const MASTERED = 0.9;

/** The chance that each skill is known. */
export class Mastery {
  private readonly chances = new Map<string, number>();

  /** The oldest first. */
  constructor(observations: readonly Observation[]) {
    const { learn, slip, guess } = TRACING;
    for (const { skill, isSuccess } of observations) {
      const before = this.of(skill);
      const [ifKnown, ifNot] = isSuccess ? [1 - slip, guess] : [slip, 1 - guess];
      const known = (before * ifKnown) / (before * ifKnown + (1 - before) * ifNot);
      this.chances.set(skill, known + (1 - known) * learn);
    }
  }

  /** The skills that have been tried. */
  get skills(): string[] {
    return [...this.chances.keys()];
  }

  of(skill: string): number {
    return this.chances.get(skill) ?? TRACING.prior;
  }

  /** How many levels of hint are open from the start, at no cost. They fade as the skill grows. */
  freeHints(skill: string): number {
    return [MASTERED, 0.6, 0.185].filter((level) => this.of(skill) < level).length;
  }
}
