import { attempt } from '../../../algebra/budget';
import { FlexureError } from '../../../errors';
import type { Problem } from '../../../problem/model';
import { WORK } from '../../../problem/limits';
import { MARKING } from '../../compare';
import { Habits, type Test, type Trial } from './choices';
import type { Glossary } from './glossary';
import { type Entry, namesIn, type Record } from './record';
import { keyOf, type Measured, measureSide, placeOf, unitsChoice } from './sides';
import { type Scales, systemsFor } from './units';
import { type Ground, type Kind, type Sample, World } from './world';

export interface Verdict {
  readonly mark: 'true' | 'follows';
  /** The likeliest reading that makes it so. */
  readonly trial: Trial;
}

const PROBES = [0.37, 0.71, 0.13];
const SEARCHING = WORK.judging / 3;
const EXACT = 1e-6;

/** Tries a statement in each world, with every choice that the student's habits leave open. */
export class Judge {
  private readonly habits = new Habits();
  private readonly mentions = new WeakMap<Entry, Ground['mentioned']>();
  private readonly samples: readonly Sample[];
  private readonly systems: readonly Scales[];

  constructor(
    private readonly setting: Problem,
    private readonly glossary: Glossary,
    private readonly record: Record,
  ) {
    const { points } = glossary.model;
    this.systems = systemsFor(setting);
    this.samples = PROBES.map((probe, k) => {
      return { probe, point: points[k % points.length], numbers: new Map() };
    });
  }

  verdictOn(entry: Entry): Verdict | undefined {
    const { habits } = this;
    const { hasErred } = this.record;
    const inTruth = attempt(
      SEARCHING,
      () => habits.search(this.testOf(entry, () => ['true'])) ?? false,
    );
    if (inTruth === undefined)
      throw new FlexureError(
        'too-large',
        'This could be meant in too many ways. Put in more of its values.',
      );
    if (inTruth) return { mark: 'true', trial: inTruth };
    // With no error so far, their world differs only by their rounding.
    const kinds = (link: number): Kind[] =>
      !hasErred
        ? ['theirs']
        : link
          ? ['theirs', 'true']
          : ['theirs', 'mended', ...(entry.sides.length > 2 ? (['true'] as const) : [])];
    const trial = attempt(SEARCHING / 2, () => habits.search(this.testOf(entry, kinds)));
    return trial && { mark: hasErred ? 'follows' : 'true', trial };
  }

  /** Keeps what a statement that holds has shown of the student's choices. */
  learn(entry: Entry, { mark, trial }: Verdict): void {
    this.habits.settle(trial, keyOf(entry));
    if (mark === 'true')
      this.habits.learn(
        trial,
        this.testOf(entry, () => ['true']),
      );
  }

  /** Whether it is true in a sense that one of its names says should prevail. */
  overrules(entry: Entry): boolean {
    const holds = this.testOf(entry, () => (this.record.hasErred ? ['true'] : ['true', 'theirs']));
    const prevails: Test = (trial) => {
      const world = new World(this.groundOf(entry, trial), 'true', this.samples[0]);
      const there = entry.place ? world.at(placeOf(world, entry.place, this.systems[0])) : world;
      return (
        [...world.ground.mentioned].some((meaning) => meaning?.overrules?.(there)) && holds(trial)
      );
    };
    return !!attempt(SEARCHING / 2, () => this.habits.search(prevails));
  }

  /** Whether making this slip gives the statement. */
  isMadeBy(slip: string, entry: Entry): boolean {
    return !!attempt(WORK.slip, () => this.habits.search(this.testOf(entry, () => ['true'], slip)));
  }

  private testOf(entry: Entry, kindsFor: (link: number) => readonly Kind[], slip?: string): Test {
    const { samples } = this;
    const last = entry.sides.length - 1;
    return (trial) => {
      const ground = this.groundOf(entry, trial, slip);
      const worlds: { [kind in Kind]?: World[] } = {};
      const holds = (kind: Kind, a: number, b: number): boolean =>
        (worlds[kind] ??= samples.map((sample) => new World(ground, kind, sample))).every((world) =>
          this.agree(measureSide(world, entry, a), measureSide(world, entry, b), trial.isRounded),
        );
      const kinds = new Set<Kind>();
      for (let link = 0; link < last; link++) {
        const kind = trial.either(`world ${link}`, kindsFor(link));
        const [key, note] = unitsChoice(entry, link + 1);
        const passes = (): boolean => holds(kind, link, link + 1);
        if (!(entry.subject?.dimension ? trial.some(key, this.systems, note, passes) : passes()))
          return false;
        kinds.add(kind);
      }
      // Where terms cancel, small differences along the chain could add up to a wrong result.
      const [only, another] = kinds;
      return last < 2 || !!another || holds(only, 0, last);
    };
  }

  private groundOf(entry: Entry, trial: Trial, slip?: string): Ground {
    const { setting, glossary, systems, record, mentions } = this;
    if (!mentions.has(entry))
      mentions.set(
        entry,
        new Set([entry.subject, ...namesIn(entry).map((node) => record.meaningOf(node))]),
      );
    return {
      setting,
      glossary,
      systems,
      record,
      trial,
      entry,
      slip,
      mentioned: mentions.get(entry)!,
    };
  }

  private agree(a: Measured, b: Measured, isRounded: boolean): boolean {
    const [gap, value] = [
      Math.abs(a.value - b.value),
      Math.max(Math.abs(a.value), Math.abs(b.value)),
    ];
    const size = !a.size ? b.bulk() : !b.size ? a.bulk() : Math.max(a.size, b.size);
    const allowed = isRounded
      ? MARKING.tolerance * Math.max(value, size / 2)
      : (this.glossary.model.precision ?? EXACT) * size;
    return Number.isFinite(size) && gap <= Math.max(allowed, (a.slack + b.slack) * value);
  }
}
