import { withBudget } from '../../algebra/budget';
import { toText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import { differentiate } from '../../algebra/series';
import { formatAmount, type Scale } from '../../derivation/scale';
import { INTENSITY, LENGTH } from '../../notation/dimension';
import { WORK } from '../../problem/limits';
import { type Field, FIELD_DIMENSIONS, FIELDS } from '../../problem/model';
import { Context, isElastic } from './context';
import type { Curve } from './curve';
import { Scales } from './diagram-scales';
import { Landscape } from './questions/peaks';
import { referenceFor } from './reference';
import type { BeamSolution } from './solve';

/** x is a fraction of the beam's length, and y of the diagram's greatest height, upward on the page. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export interface Diagram {
  readonly field: Field | 'load';
  readonly title: string;
  readonly line: readonly (readonly [x: number, y: number])[];
  /** Point forces, on the load diagram. */
  readonly arrows: readonly Spot[];
  /** Jumps, zeros and extremes, the most telling first. */
  readonly labels: readonly (Spot & { readonly text: string })[];
  /** A height times `size` is the value, in `text`. */
  readonly scale?: Scale;
}

export interface Diagrams {
  readonly diagrams: readonly Diagram[];
  readonly along: Scale;
  /** The values that open symbols were drawn with. */
  readonly chosen: readonly string[];
}

const POINTS = 96;
const LONGEST_EXACT = 16;
const NOTHING = 1e-9;
const TITLES = {
  load: 'Load',
  shear: 'Shear',
  moment: 'Moment',
  slope: 'Slope',
  deflection: 'Deflection',
};

const tidy = (n: number): number => Math.round(n * 1e5) / 1e5;

function draw(context: Context, field: Field | 'load', curve: Curve, scales: Scales): Diagram {
  const { drawnAt: point, beam, write } = context;
  const [length, divisor] = [beam.length, curve.divisor].map((value) => context.drawn(value));
  const landscape = new Landscape(curve.pieces);
  const raw = landscape.heights.flatMap((profile) => {
    const [[from, to], f] = [profile.limits(point), profile.at(point)];
    const isStraight = profile.piece.terms.every((t) => !t.wave && t.power < 2);
    const count = isStraight ? 1 : Math.ceil((POINTS * (to - from)) / length) + 1;
    return Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count).map(
      (x) => [x, f(x)],
    );
  });
  const peaks = landscape.peaks(point).toSorted((a, b) => Math.abs(b.height) - Math.abs(a.height));
  const tallest = Math.abs(peaks[0]?.height ?? 0) || 1;
  // Loads and deflections are drawn the way they point, whichever way the convention counts them.
  const flip = field === 'load' || field === 'deflection' ? context.sign(field) : 1;
  const spot = (x: number, height: number): Spot => ({
    x: tidy(x / length),
    y: tidy((flip * height) / tallest),
  });

  const scale =
    field === 'load'
      ? scales.of(INTENSITY)
      : scales.of(FIELD_DIMENSIONS[field], {
          isElastic: isElastic(field),
          isDeflection: field === 'deflection',
        });
  const textOf = (height: number, exact?: Scalar): string => {
    const formula = exact?.over(curve.divisor);
    const isOpen =
      formula &&
      !formula.isConstant &&
      [...formula.symbols].every((name) => !context.setting.given.has(name));
    const text = isOpen && !context.setting.hasQuantities ? toText(write.value(formula)) : '';
    return text && text.length <= LONGEST_EXACT
      ? text
      : formatAmount(height / divisor / scale.size, scale);
  };
  const ends = landscape.heights.flatMap((profile, k) => {
    const [from, to] = profile.limits(point);
    const isLast = k === landscape.heights.length - 1;
    return [
      ...(k === 0 || landscape.jumpsAfter(k - 1, point) ? [{ x: from, exact: profile.start }] : []),
      ...(isLast || landscape.jumpsAfter(k, point) ? [{ x: to, exact: profile.end }] : []),
    ].map((end) => ({ ...end, height: context.drawn(end.exact) }));
  });
  const values = [
    ...peaks.map((peak) => ({
      ...peak,
      exact: peak.where === 'inside' ? undefined : landscape.heights[peak.index][peak.where],
    })),
    ...ends,
  ]
    .filter(({ height }) => Math.abs(height) > NOTHING * tallest)
    .map(({ x, height, exact }) => ({ ...spot(x, height), text: textOf(height, exact) }))
    .filter(
      (label, k, all) =>
        all.findIndex(({ y }) => y === label.y) === k ||
        !all.slice(0, k).some(({ x, y }) => y === label.y && Math.abs(x - label.x) < 0.7),
    );
  const along = scales.of(LENGTH);
  const zeros = landscape
    .crossings(point)
    .filter(
      (zero) =>
        field !== 'load' && !(zero.where === 'end' && landscape.jumpsAfter(zero.index, point)),
    );
  const name = field === 'load' ? context.convention.letters.load : toText(context.label(field));
  return {
    field,
    title: `${field === 'load' && beam.table ? 'Load less the table’s push' : TITLES[field]}, ${name}`,
    line: raw.map(([x, height]) => spot(x, height)).map(({ x, y }) => [x, y]),
    arrows: [],
    labels: [
      ...values,
      ...zeros.map(({ x }) => ({
        ...spot(x, 0),
        text: `x = ${formatAmount(x / along.size, along)}`,
      })),
    ],
    scale: { ...scale, size: (flip * tallest) / divisor / scale.size },
  };
}

/** Each jump of the shear is a point force, a load or a reaction. */
function forcesFrom(shear: Diagram, sign: number): Spot[] {
  const line = [[0, 0], ...shear.line, [1, 0]];
  return line
    .slice(1)
    .flatMap(([x, y], k) =>
      x === line[k][0] && Math.abs(y - line[k][1]) > 1e-4
        ? [{ x, y: Math.sign(y - line[k][1]) * sign }]
        : [],
    );
}

/** Load, shear, moment, slope and deflection on one axis. Without values, only their shapes are given. */
export function diagramsOf({ problem, convention }: BeamSolution, withValues: boolean): Diagrams {
  return withBudget(WORK.solving, () => {
    const order = problem.order.giving(problem.order.typical());
    const context = new Context(problem.beam, { ...problem, order }, { convention });
    const working = referenceFor(context);
    const scales = new Scales(context);
    const [shear, ...others] = FIELDS.map((field) =>
      draw(context, field, working.curve(field).curve, scales),
    );
    const load = working
      .curve('shear')
      .curve.map(differentiate)
      .times(context.sign('shear') * context.sign('load'));
    const all = [
      { ...draw(context, 'load', load, scales), arrows: forcesFrom(shear, context.sign('shear')) },
      shear,
      ...others,
    ];
    const along = scales.of(LENGTH);
    return {
      diagrams: withValues
        ? all
        : all.map((diagram) => ({ ...diagram, labels: [], scale: undefined })),
      along: { ...along, size: context.drawn(problem.beam.length) / along.size },
      chosen: scales.chosen(),
    };
  });
}
