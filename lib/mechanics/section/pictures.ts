import { substitute } from '../../algebra/functions';
import { precise } from '../../algebra/numeric';
import { toText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import { rounded } from '../../algebra/typesetter';
import { extent, type Item, type Picture, plus, type Spot } from '../../derivation/picture';
import { listOf, proseToText } from '../../derivation/prose';
import { LENGTH, STRESS } from '../../notation/dimension';
import type { Pair, Piece } from '../../problem/section-model';
import type { Bending } from './bending';
import { fibresOf } from './fibres';
import { levelsOf, momentsOf, outlineOf, sizeOf, spotOf } from './geometry';
import type { Properties } from './properties';

const MOST_LEVELS = 7;
const LONGEST_LABEL = 18;

export function describeSection({ desk, section }: Pick<Properties, 'desk' | 'section'>): string {
  const length = (value: Scalar): string => toText(desk.quantity(value, LENGTH));
  const place = (pair: Pair): string => `(${pair.map(length).join(', ')})`;
  const outline = (piece: Piece): string => {
    if (piece.shape === 'polygon') return `polygon through ${piece.points.map(place).join(', ')}`;
    const shape =
      piece.shape === 'circle'
        ? `circle of radius ${length(piece.radius)}`
        : `rectangle ${length(piece.width)} wide and ${length(piece.height)} high`;
    return piece.centre.every(({ isZero }) => isZero)
      ? shape
      : `${shape}, centred at ${place(piece.centre)}`;
  };
  const words = (piece: Piece): string =>
    `a ${outline(piece)}${piece.isHole ? ', cut out' : piece.modulus ? `, with E = ${toText(desk.quantity(piece.modulus, STRESS))}` : ''}`;
  const moments = section.moments?.skew
    ? [
        `a moment ${toText(desk.moment(section.moments.skew.size))} at ${toText(desk.angle(section.moments.skew.angle))} from z`,
      ]
    : (['Mz', 'My'] as const).flatMap((key) =>
        section.moments?.[key].isZero === false
          ? [[...new Set([`M_${key[1]}`, toText(desk.moment(section.moments[key]))])].join(' = ')]
          : [],
      );
  return `The section is ${section.pieces.map(words).join('; ')}.${moments.length ? ` It carries ${proseToText(listOf(moments))}.` : ''}`;
}

function material(properties: Properties): Item[] {
  // The largest first, so that a hole is drawn over its plate, and a bar over its hole.
  const plans = properties.plans.toSorted(
    (a, b) => sizeOf([b]) - sizeOf([a]) || Number(b.piece.isHole) - Number(a.piece.isHole),
  );
  const order =
    plans.some(({ piece }) => piece.isHole) && !properties.isComposite
      ? plans.toSorted((a, b) => Number(a.piece.isHole) - Number(b.piece.isHole))
      : plans;
  return order.map((plan) => ({
    kind: 'area',
    points: outlineOf(plan),
    id: `part-${plan.piece.part}`,
    role: plan.piece.isHole
      ? 'void'
      : properties.ratioOf(plan.piece).isOne
        ? 'solid'
        : 'other-solid',
  }));
}

function dimensions({ desk, section }: Properties): Item[] {
  return ([0, 1] as const).flatMap((along) => {
    const all = section.pieces
      .flatMap((piece) => levelsOf(piece, along))
      .sort((a, b) => desk.number(a) - desk.number(b));
    const levels = all.filter(
      (level, k) =>
        !k ||
        desk.number(level.minus(all[k - 1])) >
          1e-9 * desk.number(all[all.length - 1].minus(all[0])),
    );
    const shown = levels.length > MOST_LEVELS ? [levels[0], levels[levels.length - 1]] : levels;
    // Parts that stand one above another are known by their widths, not by their overhangs.
    const isStacked =
      !along &&
      section.pieces.every(
        (piece) =>
          piece.shape !== 'polygon' &&
          piece.centre[0].times(2).equals(all[0].plus(all[all.length - 1])),
      );
    const spans = isStacked
      ? shown
          .slice(0, shown.length / 2)
          .map((from, k) => [from, shown[shown.length - 1 - k]])
          .reverse()
      : shown.slice(1).map((to, k) => [shown[k], to]);
    return spans.map(([from, to]): Item => ({
      kind: 'dimension',
      role: 'note',
      along,
      from: desk.number(from),
      to: desk.number(to),
      label: desk.quantity(to.minus(from), LENGTH),
    }));
  });
}

/** The moments as vectors, by the right-hand rule. They keep to the right of `at`. */
function momentVectors({ desk, section: { moments } }: Properties, at: Spot): Item[] {
  if (!moments) return [];
  const [z, y] = [moments.Mz, moments.My].map((value) => desk.number(value));
  const vectors: [Spot, Scalar][] = moments.skew
    ? [[[z, y], moments.skew.size]]
    : [
        [[z, 0], moments.Mz],
        [[0, y], moments.My],
      ];
  return vectors
    .filter(([, size]) => !size.isZero)
    .map(([toward, size]) => ({
      kind: 'force',
      role: 'moment',
      at,
      toward,
      pulls: toward[0] >= 0,
      label: desk.moment(size.times(Math.sign(desk.number(size)))),
    }));
}

/** The section as it is given, perhaps with its parts numbered or a level marked. */
export function drawSection(
  properties: Properties,
  { isNumbered, level }: { isNumbered?: boolean; level?: number } = {},
): Picture {
  const { plans, desk } = properties;
  const spots = plans.flatMap((plan) => outlineOf(plan, 4));
  const [[left, right], [bottom, top]] = [extent(spots, 0), extent(spots, 1)];
  const margin = 0.14 * sizeOf(plans);
  const isNear = Math.max(left, -right, bottom, -top) < 3 * margin;
  const axes: Item[] = [
    {
      kind: 'line',
      role: 'axis',
      points: [
        [Math.min(0, left), 0],
        [Math.max(0, right) + margin, 0],
      ],
    },
    {
      kind: 'line',
      role: 'axis',
      points: [
        [0, Math.min(0, bottom)],
        [0, Math.max(0, top) + margin],
      ],
    },
    {
      kind: 'text',
      role: 'note',
      at: [Math.max(0, right) + margin, 0],
      toward: [1, 0],
      label: 'z',
    },
    { kind: 'text', role: 'note', at: [0, Math.max(0, top) + margin], toward: [0, 1], label: 'y' },
  ];
  const numbers = plans.map(({ piece }, k): Item => ({
    kind: 'dot',
    role: 'note',
    at: spotOf(momentsOf(piece, desk.point).centroid, desk.point),
    toward: [1, 1],
    label: `${k + 1}`,
  }));
  const line = (y: number): Item => ({
    kind: 'line',
    role: 'moment',
    points: [
      [left - margin, y],
      [right + margin, y],
    ],
  });
  return {
    description: describeSection(properties),
    items: [
      ...material(properties),
      ...(level === undefined ? (isNear ? axes : []) : [line(level)]),
      ...(isNumbered ? numbers : []),
      ...(level === undefined
        ? [
            ...momentVectors(properties, [right + 1.5 * margin, top - 1.5 * margin]),
            ...dimensions(properties),
          ]
        : [
            {
              kind: 'text',
              role: 'moment',
              at: [right + margin, level],
              toward: [1, 0],
              label: 'y_p',
            } as const,
          ]),
    ],
  };
}

/** The centroid; and under a moment the neutral axis, with the stress drawn square to it beside the section. */
export function drawStresses(properties: Properties, bending?: Bending): Picture {
  const { plans, desk } = properties;
  const centre = spotOf([properties.centroid(0).value, properties.centroid(1).value], desk.point);
  const marked: Item[] = [
    ...material(properties),
    { kind: 'dot', role: 'moment', at: centre, toward: [1, 1], label: 'C' },
  ];
  const [across, up] = bending ? spotOf(bending.gradient, desk.point) : [0, 0];
  const rate = Math.hypot(across, up);
  if (!bending || !rate) return { description: 'The section, with its centroid C.', items: marked };
  const normal: Spot = [across / rate, up / rate];
  const along: Spot =
    normal[1] > 0 || (!normal[1] && normal[0] < 0)
      ? [normal[1], -normal[0]]
      : [-normal[1], normal[0]];
  const reach = (spot: Spot, way: Spot): number =>
    (spot[0] - centre[0]) * way[0] + (spot[1] - centre[1]) * way[1];
  const size = sizeOf(plans);
  const [back, front] = extent(
    plans.flatMap((plan) => outlineOf(plan, 24)).map((spot) => [reach(spot, along), 0]),
    0,
  );
  const base = plus(centre, along, front + 0.55 * size);
  const fibres = fibresOf(properties, bending.gradient).map((fibre) => ({
    ...fibre,
    stress: bending.stressAt(fibre),
    depth: reach(spotOf(fibre.at, desk.point), normal),
  }));
  const tallest = Math.max(...fibres.map(({ stress }) => Math.abs(desk.number(stress))));
  const textOf = (stress: Scalar): string => {
    const known = substitute(stress, desk.setting.order.given);
    const text = toText(
      known.isConstant && !desk.setting.units
        ? rounded(precise(known))
        : desk.quantity(known, STRESS),
    );
    return text.length > LONGEST_LABEL ? '' : text;
  };
  // One block for each material, or for each piece if there are several materials, which may lie in layers.
  const groups = properties.isComposite
    ? [...new Set(fibres.map(({ piece }) => piece))].map((piece) =>
        fibres.filter((fibre) => fibre.piece === piece),
      )
    : [fibres];
  const labelled = new Set<string>();
  const blocks = groups.flatMap((group): Item[] => {
    const sorted = group.toSorted((a, b) => a.depth - b.depth);
    const ends = [sorted[0], sorted[sorted.length - 1]].map(({ depth, stress }) => {
      const foot = plus(base, normal, depth);
      return {
        foot,
        stress,
        sign: Math.sign(desk.number(stress)),
        tip: plus(foot, along, (0.38 * size * desk.number(stress)) / tallest),
      };
    });
    const role = (sign: number): Item['role'] => (sign > 0 ? 'tension' : 'compression');
    const shapes =
      ends[0].sign * ends[1].sign < 0
        ? ends.map(({ foot, tip, sign }) => ({ points: [base, foot, tip], sign }))
        : [
            {
              points: [ends[0].foot, ends[0].tip, ends[1].tip, ends[1].foot],
              sign: ends[0].sign + ends[1].sign,
            },
          ];
    const labels = ends.filter(
      ({ stress }) =>
        !stress.isZero && textOf(stress) && !labelled.has(stress.key) && labelled.add(stress.key),
    );
    return [
      ...shapes.map(({ points, sign }): Item => ({ kind: 'area', role: role(sign), points })),
      ...labels.map(({ tip, stress, sign }): Item => ({
        kind: 'text',
        role: role(sign),
        at: tip,
        toward: [normal[0] * sign, normal[1] * sign],
        label: textOf(stress),
      })),
    ];
  });
  const start = plus(centre, along, back - 0.15 * size);
  return {
    description: `The section with its centroid C, its neutral axis, and the stress across it${labelled.size ? `: ${blocks.flatMap(({ label }) => label ?? []).join(', ')}` : ''}.`,
    items: [
      ...marked,
      { kind: 'line', role: 'axis', points: [start, base] },
      { kind: 'text', role: 'note', at: start, toward: [-along[0], -along[1]], label: 'NA' },
      ...blocks,
    ],
  };
}
