import type { NameParts } from '../../../algebra/names';
import type { Context } from '../../../mechanics/beam/context';
import { Fields } from '../../../mechanics/plastic/fields';
import { historyOf } from '../../../mechanics/plastic/history';
import { FORCE, LENGTH, MOMENT, PURE } from '../../../notation/dimension';
import { MARKING } from '../../compare';
import type { Meaning, Model, Scene } from '../numeric/model';
import { isMidway } from './hinge-sets';
import { Mechanism } from './mechanism';
import type { RigidBeam } from './rigid-beam';
import { anyOf, byPoint, namesFrom, SIGNS } from './shared';

type Names = Model['names'];

const MOST_NUMBERED = 6;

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
  readonly balance = ['W_ext', 'W_int'] as const;
  readonly precision = 1e-5;
  readonly phrases: Model['phrases'] = [
    ['(?:external|outer|loads?.?s?) work|work (?:done )?by the loads?|EW|EVW', 'W_ext'],
    ['(?:internal|inner|hinges?.?s?) work|work (?:done )?(?:by|in|at) the hinges?|IW|IVW', 'W_int'],
    ['(?:collapse )?(?:load )?factor', 'lambda'],
  ];
  /** The factors at which the first hinges form, for a unit plastic moment. */
  private readonly history = byPoint((scene) => {
    const events = historyOf(new Fields(this.context, this.context.loads, scene.point), 0)?.events;
    return (events ?? []).slice(0, MOST_NUMBERED).map(({ factor }) => factor);
  });

  private readonly factor: Meaning = {
    dimension: PURE,
    isReused: true,
    value: (scene) =>
      (this.mechanism.innerWork(scene) / this.mechanism.outerWork(scene)) *
      scene.get(this.capacity),
  };
  private readonly collapseFactor: Meaning = {
    dimension: PURE,
    value: (scene) => {
      const { slip } = scene;
      const capacity = scene.get(this.capacity);
      if (slip === 'first-hinge') return this.history(scene)[0] * capacity;
      if (slip === 'midspan-assumed' && !this.mechanism.hinges(scene).some(isMidway)) return NaN;
      if (slip) return this.factor.value(scene);
      const own = [...this.numbered, this.factor].flatMap((meaning) => scene.stated(meaning) ?? []);
      if (scene.hasErred) own.push(scene.get(this.factor));
      const isSound = (factor: number): boolean =>
        this.mechanism
          .factors(scene)
          .some((one) => Math.abs(factor / capacity / one - 1) < MARKING.tolerance);
      if (scene.hasErred && !own.every(isSound) && scene.either('own least', [true, false]))
        return Math.min(...own);
      return capacity * (this.least?.(scene) ?? this.mechanism.bestOf(scene).factor);
    },
  };
  private readonly numbered = Array.from({ length: MOST_NUMBERED }, (_, k): Meaning => ({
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
      return isStage ? this.history(scene)[k] * scene.get(this.capacity) : scene.get(this.factor);
    },
  }));
  private readonly turn: Meaning = {
    dimension: PURE,
    isVariable: true,
    isShared: true,
    value: (scene) => scene.probe,
  };
  private readonly mechanism: Mechanism;

  constructor(
    private readonly context: Context,
    /** The plastic moment. */
    private readonly capacity: Meaning,
    readonly points: Model['points'],
    /** The true factor over the plastic moment. Absent where which mechanism governs depends on the symbols. */
    private readonly least?: (scene: Scene) => number,
  ) {
    this.mechanism = new Mechanism(context, points[0], this.factor, least);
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
      return this.mechanism.outerWork(scene) * (isRaised ? scene.get(this.factor) : 1);
    });
    const inner = work((scene) => this.mechanism.innerWork(scene) * scene.get(this.capacity));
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
      ['z x s a z_1', this.mechanism.positions[0]],
      ['z_2', this.mechanism.positions[1]],
      ['delta Delta', this.movement('delta', 'drops')],
      ...['phi', 'alpha', 'beta', 'theta_1', 'theta_2', 'theta_3'].map(
        (name) => [name, this.movement(name, 'slopes')] as const,
      ),
      ...this.loadNames,
      ...context.joints.flatMap((joint) => this.ofJoint(joint)),
    ];
    // Where not every mechanism has been tried, a line may be about one that has not.
    return this.mechanism.sets().isWhole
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
      const factors = [...this.mechanism.factors(scene), ...this.history(scene)];
      return factors.map(
        (factor) =>
          factor * scene.get(this.capacity) * (stem === 'lambda' ? 1 : scene.symbol(stem)),
      );
    });
  }

  /** With only numbers for the loads, M_p may be the plastic moment that they need. */
  private get plasticMoment(): Meaning {
    const { capacity } = this;

    const needed = (scene: Scene): number =>
      this.mechanism.outerWork(scene) / this.mechanism.innerWork(scene);
    const isNeeded = (scene: Scene): boolean =>
      this.context.setting.hasQuantities &&
      !this.hasFactor(scene) &&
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
        scene.symbol(name) *
        (!this.hasFactor(scene) && scene.either('at collapse', [false, true])
          ? scene.get(this.factor)
          : 1);
      return [
        [name, { dimension, value, isSymbol: true, isShared: true, isReused: true }],
        ...(name.includes('_') || /\d/.test(name)
          ? []
          : [[namesFrom(name, 'c u p'), times(this.collapseFactor)] as const]),
      ];
    });
  }

  private hasFactor(scene: Scene): boolean {
    return [this.factor, this.collapseFactor, ...this.numbered].some((one) => scene.mentions(one));
  }

  /** By statics, at collapse. */
  private ofJoint({ name, at, force }: Context['joints'][number]): Names {
    const station = this.context.stations.findIndex((x) => this.context.isAt(x, at));
    const staticsIn = (scene: Scene): ReturnType<RigidBeam['statics']> => {
      const moments = this.mechanism
        .motion(scene)
        .turns.map((turn) => Math.sign(turn) * scene.get(this.capacity));
      return this.mechanism
        .beam(scene)
        .statics(this.mechanism.kinks(scene), moments, scene.get(this.factor));
    };
    const moment = (scene: Scene): number =>
      staticsIn(scene).moment({
        x: this.mechanism.beam(scene).posts[station],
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
      const motion = this.mechanism.motion(scene);
      const sizes =
        kind === 'drops' ? motion.drops : [...motion.slopes, ...motion.turns.map(Math.abs)];
      return sizes.map((size) => size * this.amplitude(scene));
    });
    return { ...meaning, isShared: true };
  }

  /** How far the mechanism has moved. θ is the turn of one of its parts. */
  private amplitude(scene: Scene): number {
    return scene.get(this.turn) / scene.either('turning part', this.mechanism.motion(scene).slopes);
  }
}
