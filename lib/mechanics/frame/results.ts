import * as ex from '../../algebra/expr';
import { substitute, substituteOne } from '../../algebra/functions';
import { precise } from '../../algebra/numeric';
import { toText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import { rounded } from '../../algebra/typesetter';
import { distance, type Item, type Picture, plus, type Spot } from '../../derivation/picture';
import { type Dimension, FORCE, MOMENT } from '../../notation/dimension';
import type { Exhibit } from '../solution';
import type { Analysis } from './analysis';
import { memberLines, nodeNames, pins, supportSymbols } from './pictures';
import { axesOf, curveOf, greatestMove, momentAlong, type Shape } from './shape';
import type { Structure } from './structure';

/** Of the frame's size. */
const DIAGRAM_HEIGHT = 0.17;
export const EXAGGERATION = 0.13;
const LONGEST_LABEL = 16;

function sizeText({ structure, sheet }: Analysis, value: Scalar, dimension: Dimension): string {
  const { order, units } = sheet.setting;
  const size = substitute(value, order.given).times(Math.sign(structure.number(value)));
  const text = toText(
    size.isConstant
      ? ex.withUnit(rounded(precise(size), 3), units?.unitFor(dimension) ?? [])
      : sheet.write.value(size),
  );
  return text.length > LONGEST_LABEL ? '' : text;
}

/** Of some places on a member, the one furthest from the middles of the others. */
function roomiest({ frame, spots }: Structure, member: number, places: readonly Spot[]): Spot {
  const middles = frame.members.flatMap(({ from, to }, k) =>
    k === member ? [] : [plus(spots[from], plus(spots[to], spots[from], -1), 0.5)],
  );
  const room = (place: Spot): number =>
    Math.min(...middles.map((middle) => distance(place, middle)));
  return places.reduce((a, b) => (room(b) > room(a) ? b : a));
}

/** The bending moment on the side that it stretches, and each bar's force. */
export function drawForces(analysis: Analysis): Exhibit {
  const { structure, state, members } = analysis;
  const { frame, spots, size, lengths } = structure;
  const curves = frame.members.map((_, member) =>
    momentAlong(
      analysis,
      state.moments[member].coefficientsOf('x').map((value) => structure.number(value)),
      member,
    ),
  );
  const samples = Array.from({ length: 17 }, (_, k) => k / 16);
  const tallest = Math.max(...curves.flatMap((curve) => samples.map((t) => Math.abs(curve(t)))));
  const said = new Set<string>();
  const items = frame.members.flatMap(({ from, to, rigidity }, member): Item[] => {
    const { length, along, across } = axesOf(structure, member);
    const on = (t: number): Spot => plus(spots[from], along, t * length);
    if (!rigidity) {
      const tension = structure.number(state.tensions[member]);
      const role = tension > 0 ? 'tension' : tension < 0 ? 'compression' : 'note';
      const label = tension
        ? `${sizeText(analysis, state.tensions[member], FORCE)} (${tension > 0 ? 'T' : 'C'})`
        : '0';
      return [
        { kind: 'line', role, points: [spots[from], spots[to]] },
        {
          kind: 'text',
          role,
          at: roomiest(structure, member, [0.4, 0.6].map(on)),
          toward: across,
          label,
        },
      ];
    }
    const moment = state.moments[member];
    if (moment.isZero || !tallest) return [];
    const off = (t: number): Spot =>
      plus(on(t), across, (-curves[member](t) * DIAGRAM_HEIGHT * size) / tallest);
    const [, rate, curvature] = moment.coefficientsOf('x');
    const places = [
      Scalar.ZERO,
      lengths[member],
      ...(curvature ? [rate.over(curvature).over(-2)] : []),
    ];
    const labels = places.flatMap((x): Item[] => {
      const along = structure.number(x) / length;
      const t = members.views[member].start ? 1 - along : along;
      const value = substituteOne(moment, 'x', x);
      const text =
        t < -1e-9 || t > 1 + 1e-9 || Math.abs(curves[member](t)) < 1e-9 * tallest
          ? ''
          : sizeText(analysis, value, MOMENT);
      const key = `${text} ${on(t).map((coordinate) => (coordinate / size).toFixed(4).replace('-0.0000', '0.0000'))}`;
      return text && !said.has(key) && said.add(key)
        ? [
            {
              kind: 'text',
              role: 'moment',
              at: off(t),
              toward: plus(off(t), on(t), -1),
              label: text,
            },
          ]
        : [];
    });
    return [
      { kind: 'area', role: 'moment', points: [spots[from], ...samples.map(off), spots[to]] },
      ...labels,
    ];
  });
  const title = tallest
    ? 'Bending moments, drawn on the side in tension'
    : 'The forces in the bars';
  const description = `${title}: ${items.flatMap(({ label }) => label ?? []).join(', ')}.`;
  const lines = memberLines(structure).filter((_, k) => frame.members[k].rigidity);
  return {
    title,
    stages: [
      {
        picture: {
          description,
          items: [...lines, ...items, ...pins(structure), ...nodeNames(structure)],
        },
      },
    ],
  };
}

/** Over the frame as it was. */
export function drawShape(
  structure: Structure,
  shape: Shape,
  scale = (EXAGGERATION * structure.size) / (greatestMove(structure, shape) || 1),
): Picture {
  const curves = structure.frame.members.map((_, member): Item => ({
    kind: 'line',
    role: 'deflection',
    points: curveOf(structure, shape, member).map(({ at, move }) => plus(at, move, scale)),
  }));
  const moved = structure.spots.map((spot, k) => plus(spot, shape.moves[k], scale));
  // A roller goes along with its node, the way that it is free to.
  const supports = supportSymbols(structure).map((item, k) => {
    const { node, holds } = structure.frame.supports[k];
    const [x, y] = (['x', 'y'] as const).map(
      (way, axis) => (holds.includes(way) ? structure.spots : moved)[node][axis],
    );
    return { ...item, at: [x, y] as const };
  });
  const most = Math.max(...shape.moves.flat().map(Math.abs));
  const words = shape.moves.map(([x, y], k) => {
    const ways = [
      Math.abs(x) > 0.05 * most && (x > 0 ? 'right' : 'left'),
      Math.abs(y) > 0.05 * most && (y > 0 ? 'up' : 'down'),
    ].filter(Boolean);
    return `${structure.frame.nodes[k].name} ${ways.length && most * scale > 1e-6 * structure.size ? `moves ${ways.join(' and ')}` : 'stays'}`;
  });
  return {
    description: `A deflected shape, in which ${words.join(', ')}.`,
    items: [
      ...supports,
      ...memberLines(structure, 'ghost'),
      ...curves,
      ...pins(structure, moved, 'deflection'),
      ...nodeNames(structure),
    ],
  };
}
