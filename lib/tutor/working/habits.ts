import { type Expr, nodesOf, symbolsOf } from '../../algebra/expr';
import { nameToText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import { LEVELS } from '../../derivation/ask';
import type { Frame } from '../../derivation/writer';
import type { Context } from '../../mechanics/beam/context';
import { UnitSystem } from '../../notation/units';
import { DELTA, type Habits, SIZE } from '../lines/measure';
import type { Names } from '../lines/names';

/** One way of reading a line, and what to tell the student about it. */
export interface Guess {
  readonly habits: Habits;
  readonly notes: readonly string[];
}

const METRIC = [
  ['kN', 'm'],
  ['N', 'm'],
  ['N', 'mm'],
  ['kN', 'mm'],
];
const CUSTOMARY = [
  ['kip', 'ft'],
  ['kip', 'in'],
  ['lb', 'ft'],
  ['lb', 'in'],
];
/** In place of a segment, for x itself. */
const WHOLE = -1;
const MOST_GUESSES = 32;

/** The systems in which a student might work a problem that is set in this one. */
export const usualSystems = ({ isCustomary }: UnitSystem): UnitSystem[] =>
  (isCustomary ? CUSTOMARY : METRIC).map(([force, length]) => new UnitSystem(force, length));

/**
 * A student chooses their units, the sense of a wall's couple and of δ, and where x₂ starts, and seldom says so.
 * Each is learnt from the first line that it makes true.
 */
export class HabitFinder {
  private habits: Habits;
  private readonly settled = new Set<string>();

  constructor(private readonly context: Context) {
    this.habits = {
      turned: new Set(context.convention.usesDelta ? [DELTA] : []),
      frames: new Map(),
    };
    if (context.convention.usesDelta) this.settled.add(DELTA);
  }

  /** Worth saying of a wrong line, since the fault may be that they did not mean it. */
  get reminder(): string {
    return this.habits.frames.has(WHOLE) ? ' The lines above have x from the right end.' : '';
  }

  /** What is known so far comes first. */
  guesses(sides: readonly Expr[], names: Names): Guess[] {
    let guesses: Guess[] = [{ habits: this.habits, notes: [] }];
    const vary = (...changes: [(habits: Habits) => Partial<Habits>, string][]): void => {
      const varied = changes.flatMap(([change, note]) =>
        guesses.map(({ habits, notes }) => ({
          habits: { ...habits, ...change(habits) },
          notes: [...notes, note],
        })),
      );
      guesses = [...guesses, ...varied].slice(0, MOST_GUESSES);
    };
    for (const name of this.choicesIn(sides, names).filter((choice) => !this.settled.has(choice))) {
      const segment = names.variables.has(name) ? (names.variables.get(name) ?? WHOLE) : undefined;
      const note =
        name === SIZE
          ? 'as a size, without its sign'
          : name === DELTA
            ? 'with δ the other way from v'
            : `with ${nameToText(name)} clockwise${names.reactions.get(name)?.at.isZero ? ', as the bending moment there is' : ''}`;
      if (segment === undefined)
        vary([({ turned }) => ({ turned: new Set([...turned, name]) }), note]);
      else
        vary(
          ...this.framesFor(name, segment).map(([frame, where]): Parameters<typeof vary>[0] => [
            ({ frames }) => ({ frames: new Map([...frames, [segment, frame]]) }),
            `with ${nameToText(name)} measured ${where}`,
          ]),
        );
    }
    const { units } = this.context.setting;
    if (!units || !sides.some((side) => nodesOf(side).some(({ kind }) => kind === 'number')))
      return guesses;
    const now = this.habits.units ?? units;
    const others = usualSystems(units).filter(
      ({ force, length }) => force !== now.force || length !== now.length,
    );
    vary(
      ...others.map((other): Parameters<typeof vary>[0] => [
        () => ({ units: other }),
        `in ${other.force} and ${other.length}`,
      ]),
    );
    return guesses;
  }

  learn({ habits }: Guess, sides: readonly Expr[], names: Names): void {
    this.habits = {
      ...habits,
      turned: new Set([...habits.turned].filter((name) => name !== SIZE)),
    };
    for (const choice of this.choicesIn(sides, names))
      if (choice !== SIZE) this.settled.add(choice);
  }

  private choicesIn(sides: readonly Expr[], names: Names): string[] {
    const labels = sides.flatMap(nodesOf).filter((node) => node.kind === 'label');
    const citations = labels.map((label) => names.citationOf(label));
    const symbols = sides.flatMap((side) => [...symbolsOf(side)]);
    // M(x) alone settles nothing about x, since the energy method takes a new origin for each segment.
    const isElastic = citations.some(
      ({ level, at }) => !at && LEVELS.indexOf(level) > LEVELS.indexOf('moment'),
    );
    return [
      ...new Set([
        ...symbols.filter(
          (name) =>
            names.reactions.get(name)?.freedom === 'moment' ||
            names.variables.get(name) !== undefined ||
            (isElastic && names.variables.has(name)),
        ),
        ...(citations.some(({ isDelta }) => isDelta) ? [DELTA] : []),
        ...(citations.some(({ at }) => at === 'greatest') ? [SIZE] : []),
      ]),
    ];
  }

  private framesFor(variable: string, segment: number): [Frame, string][] {
    const { beam, segments } = this.context;
    const { from, to } = segments[segment] ?? { from: Scalar.ZERO, to: beam.length };
    const frames: [Frame, string][] = [
      [{ variable, origin: beam.length, direction: -1 }, 'from the right end'],
      [{ variable, origin: from, direction: 1 }, 'from the start of its segment'],
      [{ variable, origin: to, direction: -1 }, 'back from the end of its segment'],
    ];
    return frames.filter(
      ([{ origin }], k) => k === 0 || !(origin.equals(Scalar.ZERO) || origin.equals(beam.length)),
    );
  }
}
