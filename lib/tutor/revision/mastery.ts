import { fsrs, Rating } from 'ts-fsrs';
import { skillsOfUnit } from './skills';

// Times are in milliseconds, and are always passed in.

export const DAY = 24 * 60 * 60 * 1000;

/** Bayesian knowledge tracing. These are usual starting values, and have not been fitted to any students. */
const TRACING = { prior: 0.3, learn: 0.15, slip: 0.1, guess: 0.2 } as const;
export const MASTERED = 0.9;
const SHAKY = 0.6;
/** Certainty would take many failures to undo. */
const SUREST = 0.995;
/** Tries this close together are one review, so that a long sitting is not taken for many. */
const SITTING = DAY / 2;

const scheduler = fsrs({ enable_fuzz: false, enable_short_term: false });

export interface Memory {
  /** That the skill has been learnt. */
  readonly chance: number;
  readonly tries: number;
  readonly triedAt: number;
  readonly stability: number;
  readonly difficulty: number;
  readonly reviewedAt: number;
  readonly dueAt: number;
  /** True when the latest review was a failure. */
  readonly hasLapsed: boolean;
}

function traced(before: number, isSuccess: boolean): number {
  const { learn, slip, guess } = TRACING;
  const [ifKnown, ifNot] = isSuccess ? [1 - slip, guess] : [slip, 1 - guess];
  const known = (before * ifKnown) / (before * ifKnown + (1 - before) * ifNot);
  return Math.min(SUREST, known + (1 - known) * learn);
}

/** After one first try. One that needed a hint, or was shown, is no success. */
export function afterTry(before: Memory | undefined, isSuccess: boolean, now: number): Memory {
  const chance = traced(before?.chance ?? TRACING.prior, isSuccess);
  const tried = { chance, tries: (before?.tries ?? 0) + 1, triedAt: now };
  const since = before ? Math.max(0, now - before.reviewedAt) : 0;
  if (before && since < SITTING && now < before.dueAt && (isSuccess || before.hasLapsed))
    return { ...before, ...tried };
  const grade = !isSuccess ? Rating.Again : chance < SHAKY ? Rating.Hard : Rating.Good;
  const { stability, difficulty } = scheduler.next_state(
    before ?? null,
    Math.round(since / DAY),
    grade,
  );
  const days = isSuccess ? scheduler.next_interval(stability, 0) : 1;
  // Due a little early, so that tomorrow's review is there for someone who comes an hour sooner.
  const dueAt = now + days * DAY - SITTING / 2;
  return { ...tried, stability, difficulty, reviewedAt: now, dueAt, hasLapsed: !isSuccess };
}

/** What one learner knows of each skill that they have tried. */
export class Mastery {
  constructor(readonly memories: ReadonlyMap<string, Memory> = new Map()) {}

  of(skill: string): number {
    return this.memories.get(skill)?.chance ?? TRACING.prior;
  }

  /** The chance that it was learnt, and has not been forgotten since. Nothing is assumed of an untried skill. */
  strength(skill: string, now: number): number {
    const memory = this.memories.get(skill);
    if (!memory) return 0;
    const days = Math.max(0, now - memory.triedAt) / DAY;
    return memory.chance * scheduler.forgetting_curve(days, memory.stability);
  }

  unitStrength(unit: number, now: number): number {
    const skills = skillsOfUnit(unit);
    return skills.reduce((sum, { id }) => sum + this.strength(id, now), 0) / skills.length;
  }

  /** The weakest first. */
  due<T extends { readonly id: string }>(skills: readonly T[], now: number): T[] {
    return this.weakestFirst(
      skills.filter(({ id }) => (this.memories.get(id)?.dueAt ?? Infinity) <= now),
      now,
    );
  }

  weakestFirst<T extends { readonly id: string }>(skills: readonly T[], now: number): T[] {
    return skills.toSorted((a, b) => this.strength(a.id, now) - this.strength(b.id, now));
  }

  /** How many levels of hint are open from the start, at no cost. They fade as the skill grows. */
  freeHints(skill: string): number {
    return [MASTERED, SHAKY, 0.185].filter((level) => this.of(skill) < level).length;
  }

  /** An index into the difficulties. */
  level(skill: string): number {
    return [SHAKY, 0.98].filter((level) => this.of(skill) >= level).length;
  }
}
