import type { NameParts } from '../../../algebra/names';
import { once } from '../../../algebra/once';
import { Scalar } from '../../../algebra/scalar';
import { listOf, proseToText } from '../../../derivation/prose';
import type { Context } from '../../../mechanics/beam/context';
import { Fields } from '../../../mechanics/plastic/fields';
import { historyOf } from '../../../mechanics/plastic/history';
import { placeOf } from '../../../mechanics/plastic/places';
import { FORCE, LENGTH, MOMENT, PURE } from '../../../notation/dimension';
import { MARKING } from '../../compare';
import type { Meaning, Model, Scene } from '../numeric/model';
import { mechanismsOf, type Motion, RigidBeam, type Site } from './mechanisms';
import { anyOf, byPoint, namesFrom, SIGNS, sumOf } from './shared';

type Names = Model['names'];
type Hinges = readonly Site[];

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one dip is least. */
function leastOn(f: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let k = 0; k < 40; k++) {
    const [a, b] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    [low, high] = f(a) < f(b) ? [low, b] : [a, high];
  }
  return (low + high) / 2;
}

const totalOf = (values: readonly number[]): number => sumOf(values, (value) => value);
const isFree = ({ between }: Site): boolean => !between;

/** The names in the working of a collapse. A line may be about any mechanism, and is told if another governs. */
export class CollapseModel implements Model {
  readonly slips = [
    'midspan-assumed',
    'wrong-mechanism',
    'first-hinge',
    'hinge-work',
    'swept-area',
  ];
  readonly examples = ['lambda', 'theta', 'M_p', 'lambda_c'];
  readonly precision = 1e-5;
  readonly phrases: Model['phrases'] = [
    ['(?:external|outer|loads?.?s?) work|work (?:done )?by the loads?|EW|EVW', 'W_ext'],
    ['(?:internal|inner|hinges?.?s?) work|work (?:done )?(?:by|in|at) the hinges?|IW|IVW', 'W_int'],
    ['(?:collapse )?(?:load )?factor', 'lambda'],
  ];
  private readonly beam = byPoint((scene) => new RigidBeam(this.context, scene.point));
  private readonly mechanisms = once(() =>
    mechanismsOf(this.context, new RigidBeam(this.context, this.points[0])),
  );

  /** For each mechanism, the places of its free hinges that make its factor least. */
  private readonly best = byPoint(() => new Map<Hinges, { places: number[]; factor: number }>());
  private readonly least = byPoint((scene) =>
    Math.min(...this.all.map((hinges) => this.bestOf(scene, hinges).factor)),
  );
  private readonly history = byPoint((scene) => {
    const events = historyOf(new Fields(this.context, this.context.loads, scene.point), 0)?.events;
    return (events ?? []).map(({ factor }) => factor);
  });

  private readonly factor: Meaning = {
    dimension: PURE,
    isReused: true,
    value: (scene) =>
      (this.innerWork(scene) / totalOf(this.loadWorks(scene))) * scene.get(this.capacity),
  };
  private readonly collapseFactor: Meaning = {
    dimension: PURE,
    value: (scene) => {
      const { slip } = scene;
      if (slip === 'first-hinge') return this.history(scene)[0] * scene.get(this.capacity);
      if (slip)
        return slip === 'midspan-assumed' && !this.isMidway(scene) ? NaN : this.factor.value(scene);
      const capacity = scene.get(this.capacity);
      const own = [...this.numbered, this.factor].flatMap((meaning) => scene.stated(meaning) ?? []);
      const isSound = (factor: number): boolean =>
        this.all.some(
          (hinges) =>
            Math.abs(factor / capacity / this.bestOf(scene, hinges).factor - 1) < MARKING.tolerance,
        );
      if (scene.hasErred && !own.every(isSound) && scene.either('own least', [true, false]))
        return Math.min(...own);
      return (
        capacity * (this.isOpen ? this.bestOf(scene, this.hinges(scene)).factor : this.least(scene))
      );
    },
  };
  private readonly numbered = Array.from({ length: 6 }, (_, k): Meaning => ({
    ...this.factor,
    value: (scene) => {
      const own = scene.mentions(this.collapseFactor) && scene.theirs().stated(this.numbered[k]);
      if (own) return own;
      // λ₁ is also the factor at which the first hinge forms.
      const isStage =
        !scene.mentions(this.turn) &&
        scene.either(
          'stage',
          [false, true],
          (is) => is && `for the load at which hinge ${k + 1} forms`,
        );
      return isStage ? this.stages(scene)[k] * scene.get(this.capacity) : scene.get(this.factor);
    },
  }));
  private readonly turn: Meaning = {
    dimension: PURE,
    isVariable: true,
    isShared: true,
    value: (scene) => scene.probe,
  };
  private readonly position: Meaning = this.positionOf(0);
  private readonly second: Meaning = this.positionOf(1);

  constructor(
    private readonly context: Context,
    /** The plastic moment. */
    private readonly capacity: Meaning,
    readonly points: Model['points'],
    /** True when which mechanism governs depends on the symbols. */
    private readonly isOpen: boolean,
  ) {}

  private get all(): readonly Hinges[] {
    return this.mechanisms().found;
  }

  get names(): Names {
    const { context, turn } = this;
    const work = (value: (scene: Scene) => number): Meaning => ({
      dimension: MOMENT,
      isReused: true,
      value: (scene) => value(scene) * this.amplitude(scene),
    });
    const outer = work((scene) => {
      const isRaised = scene.mentions(this.factor) || scene.either('raised', [false, true]);
      return totalOf(this.loadWorks(scene)) * (isRaised ? scene.get(this.factor) : 1);
    });
    const inner = work((scene) => this.innerWork(scene) * scene.get(this.capacity));
    const names: Names = [
      ['lambda', this.factor],
      [namesFrom('lambda', 'c p u min col'), this.collapseFactor],
      ...this.numbered.map((meaning, k) => [`lambda_${k + 1}`, meaning] as const),
      ['theta', turn],
      ['M_p', this.plasticMoment],
      [
        'M_max',
        {
          ...anyOf('peak', MOMENT, (scene) => SIGNS.map((sign) => sign * scene.get(this.capacity))),
          isShared: true,
        },
      ],
      [`${namesFrom('W', 'ext e E')} WE`, outer],
      [`${namesFrom('W U', 'int i I')} WI`, inner],
      ['z x s a z_1', this.position],
      ['z_2', this.second],
      ['delta Delta', this.movement('delta', 'drops')],
      ...['phi', 'alpha', 'beta', 'theta_1', 'theta_2', 'theta_3'].map(
        (name) => [name, this.movement(name, 'slopes')] as const,
      ),
      ...this.loadNames,
      ...context.joints.flatMap((joint) => this.ofJoint(joint)),
    ];
    // Where not every mechanism has been tried, a line may be about one that has not.
    return this.mechanisms().isWhole
      ? names
      : names.map(([own, meaning]) => [
          own,
          meaning === turn ? meaning : Object.assign(meaning, { isTentative: true }),
        ]);
  }

  guess({ stem }: NameParts): Meaning | undefined {
    if (/^(delta|Delta)$/.test(stem)) return this.movement('drop', 'drops');
    if (/^(theta|phi)$/.test(stem)) return this.movement('angle', 'slopes');
    if (!this.loadSymbols.includes(stem) && stem !== 'lambda') return undefined;
    const dimension = this.context.setting.dimensions?.get(stem) ?? PURE;
    return anyOf('load', dimension, (scene) => {
      const factors = scene.slip
        ? []
        : [...this.all.map((hinges) => this.bestOf(scene, hinges).factor), ...this.stages(scene)];
      return factors.map(
        (factor) =>
          factor * scene.get(this.capacity) * (stem === 'lambda' ? 1 : scene.symbol(stem)),
      );
    });
  }

  /** With only numbers for the loads, M_p may be the plastic moment that they need. */
  private get plasticMoment(): Meaning {
    const { capacity } = this;
    const isAlone = (scene: Scene): boolean =>
      ![this.factor, this.collapseFactor, ...this.numbered].some((factor) =>
        scene.mentions(factor),
      );
    const needed = (scene: Scene): number => totalOf(this.loadWorks(scene)) / this.innerWork(scene);
    const isNeeded = (scene: Scene): boolean =>
      this.context.setting.hasQuantities &&
      isAlone(scene) &&
      scene.either(
        'needed',
        [false, true],
        (is) => is && 'for the plastic moment that these loads need',
      );
    return {
      dimension: MOMENT,
      isSymbol: true,
      isReused: true,
      standsFor: { meaning: capacity, factor: () => 1 },
      value: (scene) => (isNeeded(scene) ? needed(scene) : scene.get(capacity)),
    };
  }

  private get loadSymbols(): string[] {
    const { loads, stations } = this.context;
    const sizes = loads.flatMap((load) =>
      load.type === 'distributed'
        ? load.intensity.map(({ coefficient }) => coefficient)
        : [load.value],
    );
    const names = new Set(sizes.flatMap(({ symbols }) => [...symbols]));
    return [...names].filter(
      (name) => !stations.some(({ symbols }) => symbols.has(name)) && !/^M_?p$/.test(name),
    );
  }

  /** Many students write P for the load at collapse, and have no λ. */
  private get loadNames(): Names {
    return this.loadSymbols.flatMap((name): Names => {
      const dimension = this.context.setting.dimensions?.get(name);
      const times = (factor: Meaning): Meaning => ({
        dimension,
        isReused: true,
        value: (scene) => scene.symbol(name) * scene.get(factor),
      });
      const value = (scene: Scene): number =>
        scene.symbol(name) * (this.isAtCollapse(scene) ? scene.get(this.factor) : 1);
      return [
        [name, { dimension, value, isSymbol: true, isShared: true, isReused: true }],
        ...(name.includes('_') || /\d/.test(name)
          ? []
          : [[namesFrom(name, 'c u p'), times(this.collapseFactor)] as const]),
      ];
    });
  }

  private isAtCollapse(scene: Scene): boolean {
    const hasFactor = [this.factor, this.collapseFactor, ...this.numbered].some((factor) =>
      scene.mentions(factor),
    );
    return !hasFactor && scene.either('at collapse', [false, true]);
  }

  /** By statics, at collapse. */
  private ofJoint({ name, at, force }: Context['joints'][number]): Names {
    const station = this.context.stations.findIndex((x) => this.context.isAt(x, at));
    const staticsIn = (scene: Scene): ReturnType<RigidBeam['statics']> => {
      const moments = this.motion(scene).turns.map(
        (turn) => Math.sign(turn) * scene.get(this.capacity),
      );
      return this.beam(scene).statics(this.kinks(scene), moments, scene.get(this.factor));
    };
    const moment = (scene: Scene): number =>
      staticsIn(scene).moment({
        x: this.beam(scene).posts[station],
        segment: Math.max(0, station - 1),
      }) * scene.either(`sign ${name}`, SIGNS);
    const shared = { isShared: true, isReused: true, isTentative: this.context.joints.length > 2 };
    const reaction: Meaning = {
      ...shared,
      dimension: FORCE,
      value: (scene) => staticsIn(scene).reaction(station),
    };
    return [
      [`M_${name}`, { ...shared, dimension: MOMENT, value: moment }],
      ...(force ? [[namesFrom('R V', name), reaction] as const] : []),
    ];
  }

  /** An angle or a drop in the mechanism, whichever the student has given this name. */
  private movement(name: string, kind: 'slopes' | 'drops'): Meaning {
    const meaning = anyOf(`part ${name}`, kind === 'drops' ? LENGTH : PURE, (scene) => {
      const motion = this.motion(scene);
      const sizes =
        kind === 'drops' ? motion.drops : [...motion.slopes, ...motion.turns.map(Math.abs)];
      return sizes.map((size) => size * this.amplitude(scene));
    });
    return { ...meaning, isShared: true };
  }

  /** The place of a free hinge: the best one, or any. It is measured from an end of the beam, its span or its segment. */
  private positionOf(index: number): Meaning {
    const value = (scene: Scene): number => {
      const site = this.hinges(scene).filter(isFree)[index];
      if (!site) return NaN;
      const { origin, way } = this.datum(scene, site, index);
      const [from, to] = [0, 1].map((k) => this.beam(scene).posts[site.segment + k]);
      if (scene.place !== undefined && !index) return scene.place;
      if (scene.slip === 'midspan-assumed') return ((from + to) / 2 - origin) * way;
      const isAnywhere = scene.either('anywhere', [false, true]);
      const theirs = (x: number): number => scene.at((x - origin) * way).get(this.factor);
      const place = isAnywhere
        ? from + (to - from) * (index ? 1 - scene.probe : scene.probe)
        : scene.isTheirs && !index
          ? leastOn(theirs, from, to)
          : this.bestOf(scene, this.hinges(scene)).places[index];
      return (place - origin) * way;
    };
    return {
      dimension: LENGTH,
      isCoordinate: !index,
      isShared: true,
      isReused: true,
      isTentative: !this.context.loads.some(({ type }) => type === 'distributed'),
      value,
    };
  }

  private datum(scene: Scene, { segment }: Site, index: number): { origin: number; way: number } {
    const { stations, joints } = this.context;
    const { posts } = this.beam(scene);
    const isSupport = (k: number): boolean =>
      joints.some(({ at }) => this.context.isAt(at, stations[k]));
    const all = [...posts.keys()].filter(
      (k) => !k || k === posts.length - 1 || k === segment || k === segment + 1 || isSupport(k),
    );
    const from = (k: number): string =>
      proseToText(placeOf(this.context, stations[k], 'left')).replace(/^(at|just left of)/, 'from');
    const station = scene.habit(
      `origin ${segment} ${index}`,
      all,
      (k) => k > 0 && `with the hinge’s place measured ${from(k)}`,
    );
    return { origin: posts[station], way: station > segment ? -1 : 1 };
  }

  private hinges(scene: Scene): Hinges {
    return scene.either('mechanism', this.all, (hinges) => this.describe(scene, hinges));
  }

  private describe(scene: Scene, hinges: Hinges): string {
    const { context } = this;
    const places = hinges.map(({ between, segment }) => {
      if (!between) return 'under the distributed load';
      const at = Scalar.sum(between.map((k) => context.stations[k])).over(2);
      return placeOf(context, at, between[0] > segment ? 'left' : 'right');
    });
    const governs = this.bestOf(scene, hinges).factor <= this.least(scene) * (1 + 1e-7);
    return `for ${places.length > 1 ? 'hinges' : 'a hinge'} ${proseToText(listOf(places))}${governs || this.isOpen ? '' : ', though another mechanism needs less load'}`;
  }

  private isMidway(scene: Scene): boolean {
    return this.hinges(scene).some(({ between }) => between && between[0] !== between[1]);
  }

  private kinks(scene: Scene): ReturnType<RigidBeam['placed']> {
    const hinges = this.hinges(scene);
    return this.beam(scene).placed(hinges, (site, index) => {
      const meaning = [this.position, this.second][index];
      const isNamed = meaning && (scene.mentions(meaning) || (!index && scene.place !== undefined));
      const own =
        meaning && (isNamed ? (scene.place ?? scene.get(meaning)) : scene.stated(meaning));
      if (own === undefined) return this.bestOf(scene, hinges).places[index];
      const { origin, way } = this.datum(scene, site, index);
      return origin + way * own;
    });
  }

  private motion(scene: Scene): Motion {
    const nothing = { turns: [NaN], slopes: [NaN], drops: [NaN], works: [NaN] };
    const kinks = this.all.length ? this.kinks(scene) : [];
    return (
      (kinks.every(({ x }) => Number.isFinite(x)) && this.beam(scene).motion(kinks)) || nothing
    );
  }

  /** How far the mechanism has moved. θ is the turn of one of its parts. */
  private amplitude(scene: Scene): number {
    return scene.get(this.turn) / scene.either('turning part', this.motion(scene).slopes);
  }

  /** For each unit of the plastic moment. */
  private innerWork(scene: Scene): number {
    const { turns, slopes } = this.motion(scene);
    const sizes = turns.map(Math.abs);
    if (scene.slip !== 'hinge-work') return totalOf(sizes);
    const greatest = Math.max(...sizes);
    return scene.either('hinge slip', [
      greatest,
      totalOf(sizes) - Math.min(...sizes),
      sizes.length * slopes[0],
      totalOf(sizes) - greatest / 2,
    ]);
  }

  private loadWorks(scene: Scene): readonly number[] {
    const { works } = this.motion(scene);
    if (scene.slip !== 'swept-area') return works;
    return works.map((work, k) => work * (this.context.loads[k]?.type === 'distributed' ? 2 : 1));
  }

  /** The factors at which the hinges form, for a unit plastic moment. Those of a moving hinge count once. */
  private stages(scene: Scene): number[] {
    return this.history(scene).slice(0, this.numbered.length);
  }

  /** With a unit plastic moment. */
  private bestOf(scene: Scene, hinges: Hinges): { places: number[]; factor: number } {
    const [beam, known] = [this.beam(scene), this.best(scene)];
    const factorAt = (places: readonly number[]): number => {
      const motion = beam.motion(beam.placed(hinges, (_, k) => places[k]));
      return motion ? sumOf(motion.turns, Math.abs) / totalOf(motion.works) : Infinity;
    };
    if (!known.has(hinges)) {
      const ranges = hinges
        .filter(isFree)
        .map(({ segment }) => [beam.posts[segment], beam.posts[segment + 1]]);
      const places = ranges.map(([from, to]) => (from + to) / 2);
      for (let round = 0; round < (ranges.length > 1 ? 5 : 1); round++)
        ranges.forEach(
          ([from, to], k) => (places[k] = leastOn((x) => factorAt(places.with(k, x)), from, to)),
        );
      known.set(hinges, { places, factor: factorAt(places) });
    }
    return known.get(hinges)!;
  }
}
