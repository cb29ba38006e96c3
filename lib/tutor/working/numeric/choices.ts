import { attempt, spend } from '../../../algebra/budget';
import { WORK } from '../../../problem/limits';

/** What to tell the student about an option, as it would follow “It holds”. */
export type Note<T> = (option: T, index: number) => string | undefined | false;

/** A student chooses signs, origins and units, and seldom says so. A line is tried with each choice that it meets. */
export interface Chooser {
  /** A choice for this line alone. The likeliest option comes first. */
  either<T>(key: string, options: readonly T[], note?: Note<T>): T;
  /** A choice that holds from the first line that shows it. */
  habit<T>(key: string, options: readonly T[], note?: Note<T>): T;
}

const TRIAL_COST = 60;
const CHOICE_COST = 10;

interface Made {
  readonly index: number;
  /** The options that were still open, and its place among them. */
  readonly among: readonly number[];
  readonly rank: number;
  readonly isHabit: boolean;
  readonly note: () => string | undefined | false;
}

/** One reading of a line: an option for each choice that it met, in the order that it met them. */
export class Trial implements Chooser {
  readonly made = new Map<string, Made>();
  /** Set once a rounded number has been used. */
  isRounded = false;

  constructor(
    private readonly ranks: readonly number[],
    private readonly open: ReadonlyMap<string, readonly number[]>,
  ) {}

  get notes(): string[] {
    return [...this.made.values()].flatMap(({ note }) => note() || []);
  }

  /** The ranks for the next reading, as an odometer turns. */
  get next(): number[] | undefined {
    const made = [...this.made.values()];
    const turning = made.findLastIndex(({ rank, among }) => rank + 1 < among.length);
    if (turning < 0) return undefined;
    return made.slice(0, turning + 1).map(({ rank }, k) => rank + Number(k === turning));
  }

  either<T>(key: string, options: readonly T[], note?: Note<T>): T {
    return this.choose(key, options, false, note);
  }

  habit<T>(key: string, options: readonly T[], note?: Note<T>): T {
    return this.choose(key, options, true, note);
  }

  /** A choice on which nothing else depends. Its options are tried within this reading, and the first that passes is kept. */
  some<T>(key: string, options: readonly T[], note: Note<T>, passes: () => boolean): boolean {
    if (this.made.has(key) || this.open.has(key)) return passes();
    return options.some((option, index) => {
      this.made.set(key, {
        index,
        among: [index],
        rank: 0,
        isHabit: false,
        note: () => note(option, index),
      });
      return passes();
    });
  }

  private choose<T>(key: string, options: readonly T[], isHabit: boolean, note?: Note<T>): T {
    spend(2);
    if (!this.made.has(key)) {
      spend(CHOICE_COST + options.length / 4);
      const among = this.open.get(key) ?? [...options.keys()];
      const rank = this.ranks[this.made.size] ?? 0;
      const index = among[rank] ?? 0;
      this.made.set(key, {
        ...{ index, among, rank, isHabit },
        note: () =>
          !(isHabit && among.length < 2) && index < options.length && note?.(options[index], index),
      });
    }
    return options[Math.min(this.made.get(key)!.index, options.length - 1)];
  }
}

export type Test = (trial: Trial) => boolean;

/** What a student's lines have shown of their habits. */
export class Habits {
  private readonly open = new Map<string, readonly number[]>();

  /** The likeliest reading that passes. */
  search(passes: Test): Trial | undefined {
    for (let ranks: number[] | undefined = []; ranks;) {
      spend(TRIAL_COST);
      const trial: Trial = new Trial(ranks, this.open);
      if (passes(trial)) return trial;
      ranks = trial.next;
    }
    return undefined;
  }

  /** How one line was read stays so, when later lines cite it. */
  settle({ made }: Trial, prefix: string): void {
    for (const [key, { index }] of made) if (key.startsWith(prefix)) this.open.set(key, [index]);
  }

  /** Of each habit that a reading has, only the options with which the line can pass stay open. */
  learn({ made }: Trial, passes: Test): void {
    for (const [key, { isHabit, index, among }] of made) {
      if (!isHabit) continue;
      const fits = (option: number): boolean => {
        this.open.set(key, [option]);
        try {
          return attempt(WORK.slip, () => !!this.search(passes)) ?? true;
        } finally {
          this.open.set(key, among);
        }
      };
      this.open.set(
        key,
        among.filter((option) => option === index || fits(option)),
      );
    }
  }
}
