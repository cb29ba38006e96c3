import type { NameParts } from '../../../algebra/names';
import { once } from '../../../algebra/once';
import type { Scalar } from '../../../algebra/scalar';
import { largest } from '../../../algebra/vectors';
import { Context } from '../../../mechanics/beam/context';
import { peakOf } from '../../../mechanics/elastica/measure';
import { followLoad } from '../../../mechanics/elastica/path';
import { type ElasticaTampering, Rod } from '../../../mechanics/elastica/rod';
import { type Dimension, FORCE, LENGTH, MOMENT, PURE, RIGIDITY } from '../../../notation/dimension';
import { type BeamProblem, type Field, placesIn } from '../../../problem/model';
import type { Meaning, Model, Scene } from '../numeric/model';
import {
  BENDING,
  type Course,
  part,
  rateOf,
  SLOPE,
  type Trace,
  TURNED,
  X,
  Y,
} from './elastica-courses';
import { anyOf, namesFrom, SIGNS, sized } from './shared';

type Names = Model['names'];

const SLIPS: Readonly<Record<string, ElasticaTampering>> = {
  'linear-theory': { theory: 'linear' },
  'undeformed-arms': { theory: 'straight-arms' },
  'follower-confused': { swapsFollowers: true },
};
/** Below this, a pure number is only what is left of the integration's error. */
const NOISE = 1e-6;
const LETTERED = new Map(
  Object.entries({ theta: SLOPE, phi: SLOPE, x: X, y: Y, v: Y, delta: Y, M: BENDING }),
);

/** The names in the working of a beam in large deflection. */
export class ElasticaModel implements Model {
  readonly points: Model['points'];
  readonly slips = Object.keys(SLIPS);
  readonly examples = ['alpha', 'theta(s)', 'theta(L)', 'x(L)', 'y(L)', 'M(0)'];
  readonly precision = 1e-4;
  readonly phrases: Model['phrases'] = [
    ['(?:tip|end) (?:angle|slope|rotation)', 'theta_tip'],
    ['(?:tip |end |vertical )?deflection', 'delta'],
    ['shortening', 'delta_h'],
  ];
  private readonly context: Context;
  private readonly peaks = new Map<string, ReturnType<typeof peakOf>>();
  private readonly traces: ReadonlyMap<string | undefined, () => Trace>;
  /** As shares of the length: where a name with no place might be meant. */
  private readonly places: readonly number[];
  private readonly arc: Meaning = {
    dimension: LENGTH,
    isVariable: true,
    isCoordinate: true,
    value: (scene) => this.placeIn(scene) * this.scale(scene, LENGTH),
  };

  constructor(problem: BeamProblem) {
    const context = (this.context = new Context(problem.beam, problem));
    const traceOf = (tampering?: ElasticaTampering): (() => Trace) =>
      once(() => {
        const rod = new Rod(context, context.drawnAt, tampering);
        return { rod, shot: followLoad(rod, tampering?.theory === 'linear').final };
      });
    this.points = problem.order.points();
    this.traces = new Map([
      [undefined, traceOf()],
      ...Object.entries(SLIPS).map(([id, slip]) => [id, traceOf(slip)] as const),
    ]);
    const asked = problem.questions.flatMap(({ quantity }) => placesIn(quantity));
    this.places = [
      ...new Set([...asked, ...context.stations.toReversed()].map((at) => this.shareOf(at))),
    ];
  }

  get names(): Names {
    const { context } = this;
    const shortening: Course = { dimension: LENGTH, at: (trace, s) => s - X.at(trace, s) };
    const curvature = rateOf(SLOPE);
    const radius: Course = {
      dimension: LENGTH,
      at: (trace, s) => 1 / Math.abs(curvature.at(trace, s)),
    };
    const shear: Course = {
      dimension: FORCE,
      sense: 'V',
      at: ({ rod, shot }, s) => rod.shearOf(rod.stateAt(shot, s)),
    };
    const [slope, height] = [this.along(SLOPE), this.along(Y)];
    const tip = context.joints.length === 1 && !context.joints[0].at.isZero ? 0 : 1;
    const lettered = [
      ...context.joints.map(({ name, at }) => [name, this.shareOf(at)] as const),
      ['L', 1],
      ['tip', tip],
      ['end', tip],
    ] as const;
    const drop = this.somewhere(Y);
    const draw = this.somewhere(shortening);
    return [
      ['s', this.arc],
      ['theta phi', slope],
      ['y v', { ...height, derivative: this.byEither(rateOf(Y), 1) }],
      ['x', this.along(X)],
      ['M', this.along(BENDING)],
      ['V', this.eitherOf([this.along(part(5, FORCE, 'V')), this.along(shear)], 'V')],
      ['H', this.along(part(4, FORCE, 'H'))],
      ['kappa', this.along(curvature)],
      ['rho', this.along(radius)],
      [
        'R',
        {
          ...this.eitherOf([this.reaction('force'), this.along(radius)], 'R'),
          dimension: undefined,
        },
      ],
      ['M_R', this.reaction('moment')],
      ['Delta', { ...this.eitherOf([draw, drop], 'Δ'), takesPlace: true }],
      [`delta ${namesFrom('delta Delta', 'v V y')}`, drop],
      [`u ${namesFrom('delta Delta', 'h H x')}`, draw],
      ['theta_0 phi_0', this.somewhere(SLOPE)],
      [
        's_max',
        {
          dimension: LENGTH,
          value: (scene) =>
            this.peak(scene, scene.either('field', ['deflection', 'moment', 'slope'] as const)).s *
            this.scale(scene, LENGTH),
        },
      ],
      ...(
        [
          ['y v delta', 'deflection', Y],
          ['theta', 'slope', SLOPE],
          ['M', 'moment', BENDING],
          ['V', 'shear', shear],
        ] as const
      ).map(
        ([stems, field, { dimension }]) =>
          [
            namesFrom(stems, 'max'),
            {
              dimension,
              isAngle: field === 'slope',
              ...sized(
                'peak',
                (scene) => this.peak(scene, field).value * this.scale(scene, dimension),
              ),
            },
          ] as const,
      ),
      ...lettered.flatMap(([letter, s]): Names => [
        [`theta_${letter}`, this.fixed(SLOPE, s)],
        [`x_${letter}`, this.fixed(X, s)],
        [namesFrom('y v', letter), this.fixed(Y, s)],
        [`delta_${letter}`, this.somewhere(Y, [s])],
        [
          `M_${letter}`,
          {
            ...this.fixed(BENDING, s),
            value: (scene) => this.valueOf(scene, BENDING, s) * scene.either('couple', SIGNS),
          },
        ],
        [`R_${letter}`, this.reaction('force', s)],
      ]),
      ['EI', { dimension: RIGIDITY, value: (scene) => scene.number(context.beam.rigidity) }],
      ['alpha', this.pureLoad],
    ];
  }

  /** A student letters points that the figure does not, such as a free end. */
  guess({ stem, subscript }: NameParts): Meaning | undefined {
    const course = LETTERED.get(stem);
    if (course && /^[A-Z\d]$/.test(subscript))
      return { ...this.somewhere(course), isTentative: /\d/.test(subscript) };
    return /^(alpha|beta|lambda|k|p)$/.test(stem) ? this.pureLoad : undefined;
  }

  private get pureLoad(): Meaning {
    const { loads, beam } = this.context;
    const sizes = loads.flatMap((load) =>
      load.type === 'distributed'
        ? load.intensity.map(({ coefficient, power }) =>
            coefficient.times(beam.length.pow(3 + power)),
          )
        : [load.value.times(beam.length.pow(load.type === 'point' ? 2 : 1))],
    );
    return anyOf('load', PURE, (scene) =>
      sizes.map((size) => Math.abs(scene.number(size) / scene.number(beam.rigidity))),
    );
  }

  private shareOf(at: Scalar): number {
    return this.context.drawn(at.over(this.context.beam.length));
  }

  private trace(scene: Scene): Trace {
    return (this.traces.get(scene.slip) ?? this.traces.get(undefined)!)();
  }

  private scale(scene: Scene, { force, length }: Dimension): number {
    const { beam } = this.context;
    return scene.number(beam.rigidity) ** force * scene.number(beam.length) ** (length - 2 * force);
  }

  /** A line in s may be for the whole rod, or for one segment. */
  private placeIn(scene: Scene): number {
    if (scene.place !== undefined) return scene.place / this.scale(scene, LENGTH);
    const { stations } = this.trace(scene).rod;
    const segment = scene.either(
      'segment',
      stations.length > 2 ? [...stations.keys()] : [0],
      (k) => k > 0 && `in segment ${k}`,
    );
    const [from, to] = segment ? [stations[segment - 1].s, stations[segment].s] : [0, 1];
    return from + (to - from) * scene.probe;
  }

  private wayOf(scene: Scene, { sense }: Course): number {
    return sense ? scene.habit(`way ${sense}`, SIGNS, (sign) => sign < 0 && TURNED[sense]) : 1;
  }

  /** With the usual signs. */
  private valueOf(scene: Scene, { at, dimension }: Course, s: number): number {
    if (!(s > -NOISE && s < 1.005)) return NaN;
    const trace = this.trace(scene);
    const pure = at(trace, Math.min(1, Math.max(0, s)));
    const size = largest(trace.shot.states.map(([state]) => largest(state.slice(2))));
    return Math.abs(pure) < NOISE * Math.min(1, size) ? 0 : pure * this.scale(scene, dimension);
  }

  private fixed(course: Course, s: number): Meaning {
    const way = (scene: Scene): number => this.wayOf(scene, course);
    return {
      way,
      dimension: course.dimension,
      isAngle: course === SLOPE,
      value: (scene) => way(scene) * this.valueOf(scene, course, s),
    };
  }

  /** With no place and no s, “θ = 0.78” is right if it holds at one that matters. */
  private along(course: Course, depth = 0): Meaning {
    const value = (scene: Scene): number => {
      const isGeneral = scene.place !== undefined || scene.mentions(this.arc);
      const place = isGeneral
        ? undefined
        : scene.either(
            'place',
            [undefined, ...this.places],
            (s) => s !== undefined && `at s = ${s === 1 ? 'L' : s && `${+s.toFixed(3)}L`}`,
          );
      return this.wayOf(scene, course) * this.valueOf(scene, course, place ?? this.placeIn(scene));
    };
    const derivative = depth < 2 ? this.along(rateOf(course), depth + 1) : undefined;
    return { ...this.fixed(course, 0), value, derivative, takesPlace: true, isReused: true };
  }

  /** y′ and y″ may be by s, or by x. */
  private byEither(byArc: Course, order: 1 | 2): Meaning {
    const at: Course['at'] = (trace, s) => {
      const slope = SLOPE.at(trace, s);
      return order === 1 ? Math.tan(slope) : rateOf(SLOPE).at(trace, s) / Math.cos(slope) ** 3;
    };
    const both = this.eitherOf([this.along(byArc), this.along({ ...byArc, at })], 'prime');
    return { ...both, derivative: order === 1 ? this.byEither(rateOf(byArc), 2) : undefined };
  }

  /** At the scene's place, or at one that matters, or at the peak. It may be a size. */
  private somewhere(course: Course, places = this.places): Meaning {
    const value = (scene: Scene): number => {
      const s =
        scene.place === undefined
          ? scene.either('somewhere', [...places, this.peak(scene, 'deflection').s])
          : this.placeIn(scene);
      return this.valueOf(scene, course, s);
    };
    return {
      dimension: course.dimension,
      isAngle: course === SLOPE,
      isReused: true,
      ...sized('somewhere', value),
    };
  }

  private peak(scene: Scene, field: Field): ReturnType<typeof peakOf> {
    const { rod, shot } = this.trace(scene);
    const key = `${scene.slip} ${field}`;
    if (!this.peaks.has(key)) this.peaks.set(key, peakOf(rod, shot, field));
    return this.peaks.get(key)!;
  }

  private reaction(of: 'force' | 'moment', at?: number): Meaning {
    const dimension = of === 'force' ? FORCE : MOMENT;
    const value = (scene: Scene): number => {
      const { rod, shot } = this.trace(scene);
      const held = rod.stations.filter((station) => station[of]);
      const s =
        at ?? (scene.place === undefined ? scene.either('support', held)?.s : this.placeIn(scene));
      const pure =
        shot.reactions[rod.stations.findIndex((station) => Math.abs(station.s - s) < 1e-3)]?.[of] ??
        NaN;
      return Math.abs(pure) < NOISE ** 2 ? 0 : pure * this.scale(scene, dimension);
    };
    return { dimension, value, takesPlace: true, isReused: true };
  }

  private eitherOf(meanings: readonly Meaning[], key: string): Meaning {
    const of = (scene: Scene): Meaning => scene.either(key, meanings);
    return {
      ...meanings[0],
      value: (scene) => of(scene).value(scene),
      way: (scene) => of(scene).way?.(scene) ?? 1,
    };
  }
}
