import { distance, plus, type Spot } from '../../derivation/picture';
import { leastSquares } from '../../algebra/vectors';
import type { Analysis } from './analysis';
import type { Structure } from './structure';

/** How a frame has moved, in numbers, for drawing. */
export interface Shape {
  readonly moves: readonly Spot[];
  /** For each member: how far each end has turned from the moved chord, and the bulge that a load along it adds. */
  readonly bends: readonly { readonly turns: readonly [number, number]; readonly bulge: number }[];
}

const POINTS = 20;

export function axesOf(
  { frame, spots }: Structure,
  member: number,
): { length: number; along: Spot; across: Spot } {
  const { from, to } = frame.members[member];
  const length = distance(spots[from], spots[to]);
  const along = plus([0, 0], plus(spots[to], spots[from], -1), 1 / length);
  return { length, along, across: [-along[1], along[0]] };
}

/** The moment at a fraction of the way from `from` to `to`, positive where it stretches the right-hand side. */
export function momentAlong(
  { structure, members }: Analysis,
  moment: readonly number[],
  member: number,
): (t: number) => number {
  const { start, hand } = members.views[member];
  const { length } = axesOf(structure, member);
  return (t) =>
    moment.reduce(
      (total, coefficient, power) => total + coefficient * (length * (start ? 1 - t : t)) ** power,
      0,
    ) *
    hand *
    (start ? -1 : 1);
}

/** The nodes' movements are those that fit every member's deformation, and the supports. */
export function shapeOf(analysis: Analysis): Shape {
  const { structure, state } = analysis;
  const { frame, sites, ends, size, unknowns } = structure;
  const count = 2 * frame.nodes.length;
  const [rows, right] = [[] as number[][], [] as number[]];
  const equate = (value: number, ...terms: [index: number, factor: number][]): void => {
    const row = Array<number>(count + sites.length).fill(0);
    for (const [index, factor] of terms) row[index] += factor;
    rows.push(row);
    right.push(value);
  };
  const bends = frame.members.map(
    ({ from, to, rigidity, axial }, member): Shape['bends'][number] => {
      const { length, along, across } = axesOf(structure, member);
      const apart = ([x, y]: Spot, factor: number): [number, number][] => [
        [2 * to, x * factor],
        [2 * to + 1, y * factor],
        [2 * from, -x * factor],
        [2 * from + 1, -y * factor],
      ];
      const [tension, gain = 0] = state.tensions[member]
        .coefficientsOf('x')
        .map((value) => structure.number(value));
      const free = frame.loads.map((load) =>
        load.type === 'thermal' && load.member === member
          ? structure.number(load.strain) * length
          : load.type === 'misfit' && load.member === member
            ? structure.number(load.value)
            : 0,
      );
      equate(
        free.reduce(
          (a, b) => a + b,
          axial ? ((tension + (gain * length) / 2) * length) / structure.number(axial) : 0,
        ),
        ...apart(along, 1),
      );
      if (!rigidity) return { turns: [0, 0], bulge: 0 };
      const moment = momentAlong(
        analysis,
        state.moments[member].coefficientsOf('x').map((value) => structure.number(value)),
        member,
      );
      const [first, middle, last] = [0, 0.5, 1].map(
        (t) => (moment(t) * length) / structure.number(rigidity),
      );
      const turns = [-(first + 2 * middle) / 6, (last + 2 * middle) / 6] as const;
      // A site's turn is held times the frame's size, so that every unknown is a length.
      turns.forEach((turn, k) =>
        equate(turn * size, [count + ends[member][k], 1], ...apart(across, -size / length)),
      );
      return { turns, bulge: (-(middle - (first + last) / 2) * length) / 3 };
    },
  );
  for (const {
    kind,
    index,
    actions: [{ site, way }],
  } of unknowns) {
    const settlement =
      kind === 'reaction' && way === 'y' ? frame.supports[index].settlement : undefined;
    if (kind === 'reaction')
      equate(settlement ? -structure.number(settlement) : 0, [
        way === 'turn' ? count + site : 2 * site + Number(way === 'y'),
        1,
      ]);
  }
  frame.nodes.forEach((_, node) => structure.beamsAt(node).length || equate(0, [count + node, 1]));
  const found = leastSquares(rows, right);
  return { moves: frame.nodes.map((_, node) => [found[2 * node], found[2 * node + 1]]), bends };
}

/** Points along a member, each with how far it has moved. */
export function curveOf(
  structure: Structure,
  { moves, bends }: Shape,
  member: number,
): { at: Spot; move: Spot }[] {
  const { from, to } = structure.frame.members[member];
  const { length, along, across } = axesOf(structure, member);
  const { turns, bulge } = bends[member];
  return Array.from({ length: POINTS + 1 }, (_, k) => k / POINTS).map((t) => {
    const offset =
      length * t * (1 - t) * (turns[0] * (1 - t) - turns[1] * t) + bulge * (t * (1 - t)) ** 2;
    return {
      at: plus(structure.spots[from], along, t * length),
      move: plus(plus(plus([0, 0], moves[from], 1 - t), moves[to], t), across, offset),
    };
  });
}

export function greatestMove(structure: Structure, shape: Shape): number {
  return Math.max(
    ...structure.frame.members.flatMap((_, member) =>
      curveOf(structure, shape, member).map(({ move }) => Math.hypot(...move)),
    ),
  );
}
