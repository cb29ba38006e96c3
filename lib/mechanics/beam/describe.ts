import { toText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import { scale, valueAt } from '../../algebra/series';
import { listOf, proseToText } from '../../derivation/prose';
import * as dim from '../../notation/dimension';
import type { DistributedLoad, Load, Stretch, Support } from '../../problem/model';
import type { Context } from './context';
import { SUPPORT_NOUNS } from './structure';

/** Puts a beam into words, with everything that is needed to solve it. */
class Describer {
  constructor(private readonly context: Context) {}

  length(x: Scalar): string {
    const { write } = this.context;
    return toText(write.quantity(x, dim.LENGTH, write.length(x)));
  }

  range({ from, to }: Stretch): string {
    return `from ${this.length(from)} to ${this.length(to)}`;
  }

  size(value: Scalar, dimension?: dim.Dimension): string {
    return toText(this.context.write.quantity(value.times(this.way(value, 1, -1)), dimension));
  }

  support({ type, at, stiffness, settlement, rotation }: Support): string {
    const notes = [
      stiffness &&
        `of stiffness ${this.size(stiffness, type === 'spring' ? dim.INTENSITY : dim.MOMENT)}`,
      settlement &&
        `that ${this.way(settlement, 'sinks', 'rises')} by ${this.size(settlement, dim.LENGTH)}`,
      rotation &&
        `turned ${this.way(rotation, 'anticlockwise', 'clockwise')} by ${this.size(rotation)}`,
    ];
    return [`a ${SUPPORT_NOUNS[type]} at ${this.length(at)}`, ...notes].filter(Boolean).join(' ');
  }

  load(load: Load): string {
    if (load.type === 'distributed') return `${this.spread(load)} ${this.range(load)}`;
    if (load.type === 'thermal') {
      const { difference, alpha, depth } = load;
      const heat = `${this.size(difference)}° ${this.way(difference, 'warmer', 'cooler')} than its top`;
      return `an underside ${heat} ${this.range(load)} (depth ${this.length(depth)}, expansion ${this.size(alpha)} per degree)`;
    }
    const kind =
      load.type === 'point'
        ? `${this.way(load.value, 'an upward', 'a downward')} force ${this.size(load.value, dim.FORCE)}`
        : `${this.way(load.value, 'an anticlockwise', 'a clockwise')} couple ${this.size(load.value, dim.MOMENT)}`;
    return `${kind} at ${this.length(load.at)}`;
  }

  private way<T>(value: Scalar, positive: T, negative: T): T {
    return this.context.drawn(value) >= 0 ? positive : negative;
  }

  private spread({ intensity, from, to }: DistributedLoad): string {
    const [start, early, end] = [from, from.plus(to.minus(from).over(100)), to].map((x) =>
      valueAt(intensity, x),
    );
    const article = this.way(early, 'an upward', 'a downward');
    if (intensity.some((t) => t.wave || t.power > 1)) {
      return `${article} load ${toText(this.context.write.series(scale(intensity, this.way(early, 1, -1))))}`;
    }
    if (start.equals(end)) return `${article} uniform load ${this.size(start, dim.INTENSITY)}`;
    const turns = this.context.drawn(start.times(end)) < 0;
    const ends = [start, end].map(
      (value) =>
        this.size(value, dim.INTENSITY) + (turns ? this.way(value, ' upward', ' downward') : ''),
    );
    return `${turns ? 'a' : article} load that varies linearly (${ends.join(' to ')})`;
  }
}

export function describeBeam(context: Context): string {
  const { beam, write } = context;
  const words = new Describer(context);
  const list = (items: string[]): string => proseToText(listOf(items));
  const holds = [
    ...beam.supports.map((support) => words.support(support)),
    ...beam.hinges.map((at) => `a hinge at ${words.length(at)}`),
    ...(beam.table ? [`a table under it ${words.range(beam.table)}`] : []),
  ];
  const rigidities = beam.steps.map(
    (step) =>
      toText(write.quantity(step.value, dim.RIGIDITY)) +
      (beam.steps.length > 1 ? ` ${words.range(step)}` : ''),
  );
  const hasCases = beam.loads.some(({ isDead }) => isDead);
  const loads = beam.loads.map(
    (load) => words.load(load) + (hasCases ? (load.isDead ? ' (dead)' : ' (live)') : ''),
  );
  return [
    `A beam of length ${words.length(beam.length)} has ${list(holds)}.`,
    ...(loads.length ? [`It has ${list(loads)}.`] : []),
    `Its flexural rigidity is ${list(rigidities)}.`,
    ...(beam.plasticMoment
      ? [`Its plastic moment is ${toText(write.quantity(beam.plasticMoment, dim.MOMENT))}.`]
      : []),
  ].join(' ');
}
