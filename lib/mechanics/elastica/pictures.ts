import { extent, type Item, type Picture, type Spot } from '../../derivation/picture';
import type { Context } from '../beam/context';
import type { Exhibit } from '../solution';
import { peakOf } from './measure';
import { type Path, STAGES } from './path';
import type { Rod, Shot } from './rod';

const POINTS = 64;
/** The linear shape is cut off this many lengths from the axis. */
const REACH = 1.05;

export interface Trace {
  readonly rod: Rod;
  readonly path: Path;
}

function lineOf(rod: Rod, shot: Shot): Spot[] {
  return Array.from({ length: POINTS + 1 }, (_, k) => rod.stateAt(shot, k / POINTS)).map(
    ([x, y]) => [x, y],
  );
}

function drawStage(
  { beam, stations }: Context,
  { rod }: Trace,
  shot: Shot,
  linear: readonly Spot[],
  bounds: readonly Spot[],
): Picture {
  const symbols = rod.stations.flatMap(({ s, loads }, k): Item[] => {
    const [x, y, slope] = rod.stateAt(shot, s);
    const supports = beam.supports
      .filter(({ at }) => at.equals(stations[k]))
      .map(({ type }): Item => {
        const isWall = type === 'fixed' || type === 'guided';
        return {
          kind: 'support',
          role: 'member',
          type: isWall ? 'fixed' : type === 'pin' ? 'pin' : 'roller',
          at: [x, y],
          toward: isWall ? [s > 0.5 ? 1 : -1, 0] : [0, -1],
        };
      });
    const arrows = loads.map(({ isCouple, follows, value }): Item => {
      const [turn, sign] = [follows ? slope : 0, Math.sign(value)];
      return isCouple
        ? { kind: 'couple', role: 'load', at: [x, y], isPositive: sign > 0 }
        : {
            kind: 'force',
            role: 'load',
            at: [x, y],
            toward: [-sign * Math.sin(turn), sign * Math.cos(turn)],
            pulls: true,
          };
    });
    return [...supports, ...(shot.load ? arrows : [])];
  });
  const items: Item[] = [
    {
      kind: 'line',
      role: 'ghost',
      points: [
        [0, 0],
        [1, 0],
      ],
    },
    { kind: 'line', role: 'axis', points: linear },
    { kind: 'line', role: 'deflection', points: lineOf(rod, shot) },
    ...symbols,
  ];
  return {
    description: 'The true shape to scale, and the linear theory’s shape dashed.',
    items,
    bounds,
  };
}

/** The true shape against the linear one, at each share of the load. All are drawn to one scale. */
export function drawStages(context: Context, exact: Trace, linear: Trace): Exhibit {
  const straight = linear.path.stages.map(({ shot }) =>
    lineOf(linear.rod, shot).filter(([, y]) => Math.abs(y) <= REACH),
  );
  const all = [
    ...straight.flat(),
    ...exact.path.stages.flatMap(({ shot }) => lineOf(exact.rod, shot)),
  ];
  const bounds = [0, 1].map((end): Spot => [extent(all, 0)[end], extent(all, 1)[end]]);
  const stages = exact.path.stages.map(({ shot }, k) => {
    const [right, rough] = [
      peakOf(exact.rod, shot, 'deflection'),
      peakOf(linear.rod, linear.path.stages[k].shot, 'deflection'),
    ].map(({ value }) => Math.abs(value));
    const error =
      right > 1e-9
        ? `: ${Math.abs(100 * (rough / right - 1)).toFixed(1)}% too ${rough > right ? 'much' : 'little'}`
        : '';
    const caption = `At ${(100 * k) / STAGES}% of the load, the greatest deflection is ${right.toPrecision(3)} of the length. The linear theory, dashed, gives ${rough.toPrecision(3)}${error}.`;
    return { caption, picture: drawStage(context, exact, shot, straight[k], bounds) };
  });
  return { title: 'The true shape, and the linear one', stages };
}
