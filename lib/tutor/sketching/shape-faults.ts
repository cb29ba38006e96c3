import { SUPPORT_NOUNS } from '../../mechanics/beam/structure';
import type { Drawn, Fault, Knot, Pad } from './pad';

// A sketch is judged only on what the true shape shows plainly at the same knots, so a fair sketch always passes.

/** Of the greatest height. */
const TOUCHING = 0.1;
const PLAIN = 0.25;
/** Of the steepest slope. */
const LEVEL = 0.45;
const PLAIN_TURN = 0.35;
const STRAY_TURN = 0.6;
const SHARP_TURN = 1.6;
/** Of the length. */
const INFLECTION_ROOM = 0.17;
const PEAK_ROOM = 0.12;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Slopes and turns, as fractions of the steepest slope. */
class Shape {
  readonly slopes: readonly number[];
  /** The change of slope at each knot; sagging is positive. */
  readonly turns: readonly number[];

  constructor(
    private readonly knots: readonly Knot[],
    readonly heights: readonly number[],
  ) {
    const slopes = knots
      .slice(1)
      .map(({ at }, k) => (heights[k + 1] - heights[k]) / (at - knots[k].at));
    // A shape that only drops has no slope to speak of, and its wobbles should not count as one.
    const steepest = Math.max(...slopes.map(Math.abs), 0.8);
    this.slopes = slopes.map((slope) => slope / steepest);
    this.turns = knots.map((_, k) =>
      k && k < slopes.length ? this.slopes[k] - this.slopes[k - 1] : 0,
    );
  }

  /** At an end, the chords are carried on to it as a parabola would be. */
  slopeAt(k: number): number {
    const { slopes, knots } = this;
    if (k && k < slopes.length) return (slopes[k - 1] + slopes[k]) / 2;
    const [near, far] = k ? [k - 1, k - 2] : [0, 1];
    const widths = [near, far].map((n) => knots[n + 1].at - knots[n].at);
    const carried = slopes[near] - ((slopes[far] - slopes[near]) * widths[0]) / sum(widths);
    return Math.abs(carried) < Math.abs(slopes[near]) ? carried : slopes[near];
  }
}

interface Region {
  readonly first: number;
  readonly last: number;
  readonly sign: number;
}

/** The runs of knots over which the true shape bends one way. A hinge ends a run. */
function regionsOf({ turns }: Shape, hinges: readonly number[]): Region[] {
  const regions: Region[] = [];
  for (let k = 1; k < turns.length - 1; k++) {
    if (hinges.includes(k)) continue;
    const sign = Math.abs(turns[k]) < 1e-3 ? 0 : Math.sign(turns[k]);
    const before = regions.at(-1);
    if (before?.sign === sign && before.last === k - 1)
      regions[regions.length - 1] = { ...before, last: k };
    else regions.push({ first: k, last: k, sign });
  }
  return regions;
}

function supportFaults({ knots, joints }: Pad, truth: Shape, sketch: Shape): Fault[] {
  return [...joints].flatMap(([k, { name, force, moment }]) => {
    const here = { from: knots[k].at, to: knots[k].at };
    const faults: Fault[] = [];
    const [right, drawn] = [truth.heights[k], sketch.heights[k]];
    if (force && Math.abs(right) < 1e-4 && Math.abs(drawn) > TOUCHING)
      faults.push({
        ...here,
        diagnosis: 'sketch-support',
        message: `The curve leaves the ${SUPPORT_NOUNS[force.support.type]} at ${name}, which holds the beam where it is.`,
      });
    if (force && Math.abs(right) > PLAIN && drawn * Math.sign(right) < TOUCHING / 4)
      faults.push({
        ...here,
        diagnosis: 'sketch-support',
        message: `The support at ${name} ${force.flexibility.isZero ? 'moves' : 'gives way'}. Which way does the beam go there?`,
      });
    const isLevel = moment?.flexibility.isZero && moment.movement.isZero;
    if (
      isLevel &&
      Math.abs(sketch.slopeAt(k)) > LEVEL + Math.abs(truth.slopeAt(k)) / 2 &&
      Math.abs(truth.slopeAt(k)) < LEVEL
    )
      faults.push({
        ...here,
        diagnosis: 'sketch-slope',
        message: `The curve is tilted at ${name}, but the ${SUPPORT_NOUNS[moment.support.type]} keeps the beam level there.`,
      });
    return faults;
  });
}

function kinkFaults(
  { knots, truth: { corners: hinges } }: Pad,
  truth: Shape,
  sketch: Shape,
  { corners }: Drawn,
): Fault[] {
  const inner = corners.filter((k) => k > 0 && k < knots.length - 1);
  const sharp = sketch.turns.flatMap((turn, k) =>
    Math.abs(turn) > SHARP_TURN && Math.abs(truth.turns[k]) < PLAIN_TURN * 1.5 ? [k] : [],
  );
  const fault = (k: number, message: string): Fault => ({
    diagnosis: 'sketch-kink',
    message,
    from: knots[k].at,
    to: knots[k].at,
  });
  return [
    ...[...new Set([...inner, ...sharp])]
      .filter((k) => !hinges.includes(k))
      .map((k) =>
        fault(
          k,
          `There is a corner at ${knots[k].name}. A beam bends smoothly, even under a point load or over a support: only a hinge makes a corner.`,
        ),
      ),
    ...hinges
      .filter((k) => !inner.includes(k) && Math.abs(truth.turns[k]) > PLAIN_TURN)
      .map((k) =>
        fault(
          k,
          `The curve is smooth at the hinge ${knots[k].name}. The two sides turn apart there, so mark a corner.`,
        ),
      ),
  ];
}

function bendingFaults({ knots, truth: { corners } }: Pad, truth: Shape, sketch: Shape): Fault[] {
  const turnOf = ({ turns }: Shape, { first, last }: Region): number =>
    sum(turns.slice(first, last + 1));
  const span = ({ first, last }: Region): Pick<Fault, 'from' | 'to'> => ({
    from: (knots[first - 1].at + knots[first].at) / 2,
    to: (knots[last].at + knots[last + 1].at) / 2,
  });
  const regions = regionsOf(truth, corners);
  const isPlain = (region: Region): boolean => Math.abs(turnOf(truth, region)) > PLAIN_TURN;
  /** The most that the sketch turns one way, over any run of knots in a region. */
  const most = ({ first, last }: Region, sign: number): number => {
    let [run, best] = [0, 0];
    for (const turn of sketch.turns.slice(first, last + 1))
      best = Math.max(best, (run = Math.max(0, run + sign * turn)));
    return best;
  };
  const faults = regions.flatMap((region): Fault[] => {
    const { sign, first, last } = region;
    const [word, other] = sign > 0 ? ['sags', 'hogs'] : ['hogs', 'sags'];
    // Next to an inflection point, a knot may fairly bend either way.
    const core = {
      ...region,
      first: first + Number(first > 1),
      last: last - Number(last < knots.length - 2),
    };
    if (!sign)
      return Math.abs(turnOf(sketch, core)) > STRAY_TURN * 0.75
        ? [
            {
              ...span(region),
              diagnosis: 'sketch-curvature',
              message: 'The marked stretch is drawn bent. What is the bending moment there?',
            },
          ]
        : [];
    if (
      isPlain(region) &&
      sign * turnOf(sketch, region) < 0.08 &&
      most(region, sign) < PLAIN_TURN
    ) {
      const drawn =
        sign * turnOf(sketch, region) < -0.08 ? `Your curve ${other}` : 'Your curve is straight';
      return [
        {
          ...span(region),
          diagnosis: 'sketch-curvature',
          message: `${drawn} along the marked stretch. Look at the sign of the bending moment there: the beam ${word}.`,
        },
      ];
    }
    return most(core, -sign) > STRAY_TURN
      ? [
          {
            ...span(region),
            diagnosis: 'sketch-inflection',
            message:
              'The curve changes the way that it bends within the marked stretch, but the bending moment keeps one sign there.',
          },
        ]
      : [];
  });
  if (faults.length) return faults;
  return regions.slice(1).flatMap((after, k): Fault[] => {
    const before = regions[k];
    if (
      before.last + 1 !== after.first ||
      before.sign * after.sign >= 0 ||
      [before, after].some((region) => Math.abs(turnOf(truth, region)) < PLAIN_TURN / 2)
    )
      return [];
    // An inflection point is where the slope peaks.
    const middles = sketch.slopes
      .map((slope, n) => ({ height: before.sign * slope, at: (knots[n].at + knots[n + 1].at) / 2 }))
      .slice(before.first - 1, after.last + 1);
    const top = Math.max(...middles.map(({ height }) => height));
    const peaks = middles.filter(({ height }) => height > top - 0.04);
    const right = span(before).to;
    if (peaks.some(({ at }) => Math.abs(at - right) <= INFLECTION_ROOM)) return [];
    return [
      {
        diagnosis: 'sketch-inflection',
        from: peaks[0].at,
        to: peaks[peaks.length - 1].at,
        message: `The inflection point marked is too far to the ${peaks[0].at < right ? 'left' : 'right'}. It belongs where the bending moment changes sign.`,
      },
    ];
  });
}

/** Where the true shape has its one great turning point, the sketch should have its own near by. */
function peakFaults({ knots }: Pad, truth: Shape, sketch: Shape): Fault[] {
  const top = truth.heights.findIndex((height) => Math.abs(height) === 1);
  const sign = truth.heights[top];
  if (top < 1 || top === knots.length - 1) return [];
  const isOutside = (k: number): boolean => sign * truth.heights[k] <= 0;
  const first = knots.findLastIndex((_, k) => k < top && isOutside(k));
  const last = knots.findIndex((_, k) => k > top && isOutside(k));
  if (first < 0 || last < 0) return [];
  const highestOf = ({ heights }: Shape): number[] => {
    const own = heights.slice(first, last + 1).map((height) => sign * height);
    const most = Math.max(...own);
    return own.flatMap((height, k) => (height > most - TOUCHING ? knots[first + k].at : []));
  };
  const [right, drawn] = [truth, sketch].map(highestOf);
  if (drawn.some((at) => right.some((other) => Math.abs(at - other) < PEAK_ROOM))) return [];
  return [
    {
      diagnosis: 'sketch-peak',
      from: drawn[0],
      to: drawn[drawn.length - 1],
      message: `The greatest deflection is too far to the ${drawn[0] < right[0] ? 'left' : 'right'}. It is where the slope is zero, which need not be under a load.`,
    },
  ];
}

/** What is wrong with a sketch of the deflected shape, whose heights are fractions of its greatest. */
export function shapeFaults(pad: Pad, drawn: Drawn): Fault[] {
  const { knots } = pad;
  const [truth, sketch] = [pad.truth, drawn].map(({ heights }) => new Shape(knots, heights));
  const faults = [
    ...supportFaults(pad, truth, sketch),
    ...kinkFaults(pad, truth, sketch, drawn),
    ...bendingFaults(pad, truth, sketch),
  ];
  const astray = truth.heights.findIndex(
    (height, k) => Math.abs(height) > 2 * PLAIN && sketch.heights[k] * Math.sign(height) <= 0,
  );
  if (faults.length) return faults;
  if (astray < 0) return peakFaults(pad, truth, sketch);
  return [
    {
      diagnosis: 'sketch-direction',
      from: knots[astray].at,
      to: knots[astray].at,
      message: 'The beam moves the other way at the place marked.',
    },
  ];
}
