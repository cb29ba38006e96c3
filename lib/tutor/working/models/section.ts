import { type NameParts, splitName } from '../../../algebra/names';
import type { Scalar } from '../../../algebra/scalar';
import type { Spot } from '../../../derivation/picture';
import { Derivation } from '../../../derivation/step';
import { Desk } from '../../../mechanics/section/desk';
import { fitPieces } from '../../../mechanics/section/fit';
import { spotOf } from '../../../mechanics/section/geometry';
import { Properties } from '../../../mechanics/section/properties';
import { combine, LENGTH, MOMENT, PURE, SECOND_MOMENT, STRESS } from '../../../notation/dimension';
import type { Problem } from '../../../problem/model';
import type { Section } from '../../../problem/section-model';
import { unitsOfSection } from '../../slips/other-models';
import type { Meaning, Model, Scene } from '../numeric/model';
import { SectionProperties } from './section-properties';
import { type Corner, shapesOf } from './section-shape';
import { anyOf, byPoint, namesFrom, SIGNS, sized } from './shared';

/** Where a beam's moments act on the section: the greatest of each sign, and those at the places asked about. */
export type Moments = (scene: Scene) => readonly number[];

const SLIPS = [
  'product-ignored',
  'parallel-axis-omitted',
  'parallel-axis-unsquared',
  'own-moment-omitted',
  'axes-swapped',
  'centroid-midway',
  'hole-added',
  'modular-ratio',
  'plastic-axis-at-centroid',
];

const STRESS_WORD = String.raw`(?: bending)?(?: stress)?`;
const PHRASES: Model['phrases'] = [
  ['(?:total )?area|Σ ?A(?:_?i)?', 'A'],
  ['centroid|neutral axis', 'y_C'],
  ['second moment(?: of area)?|moment of inertia', 'I_z'],
  ['(?:elastic )?section modulus', 'S_el'],
  ['plastic (?:section )?modulus', 'Z_pl'],
  ['plastic moment', 'M_p'],
  ['shape factor', 'f'],
  [`(?:max(?:imum)? |greatest )?tens(?:ion|ile)${STRESS_WORD}`, 'sigma_t'],
  [`(?:max(?:imum)? |greatest )?compressi(?:on|ve)${STRESS_WORD}`, 'sigma_c'],
  ['(?:max(?:imum)?|greatest)(?: bending)? stress', 'sigma_max'],
];
const QUOTATIONS =
  /^(?:1\/\d+)?(?:[bt][hd](?:\^?[23]|[²³])?|(?:π|pi)[rd](?:\^?[234]|[²³⁴]))(?:\/\d+)?(?:\+Ad(?:\^2|²))?$/iu;

/** The names in the working of a section: its properties, and the stresses in it. */
export class SectionModel implements Model {
  readonly points: Model['points'];
  readonly slips = SLIPS;
  readonly phrases = PHRASES;
  readonly quotations = QUOTATIONS;
  readonly examples: readonly string[];
  readonly properties: SectionProperties;
  readonly plasticMoment: Meaning = {
    dimension: MOMENT,
    value: (scene) => this.yieldMoment(scene, this.properties.plasticModulus),
  };
  private readonly asked: Properties['rows'][number]['centroid'][];
  private readonly modulus?: Scalar;
  private readonly moments = (['Mz', 'My'] as const).map((axis): Meaning => ({
    dimension: MOMENT,
    isShared: true,
    isReused: true,
    ...sized(axis, (scene) => this.momentAbout(scene, axis)),
  }));

  constructor(
    private readonly problem: Problem,
    private readonly section: Section,
    private readonly inBeam?: Moments,
  ) {
    const { order, point } = fitPieces(section.pieces, problem.order);
    const exact = new Properties(
      new Desk({ ...problem, order }, new Derivation(), point),
      section,
      [],
    );
    this.points = [point, ...order.points().slice(1, 3)];
    this.modulus = exact.modulus;
    const isUpright =
      !exact.product() &&
      (section.moments?.My.isZero ?? true) &&
      !problem.questions.some(
        ({ quantity }) => quantity.kind === 'section' && /^(iy|i-|principal)/.test(quantity.name),
      );
    const shapeAt = shapesOf(exact, isUpright);
    this.properties = new SectionProperties(
      byPoint((scene) => shapeAt(scene.point)),
      isUpright,
      unitsOfSection(problem),
    );
    this.asked = problem.questions.flatMap(({ quantity }) =>
      quantity.kind === 'section' && quantity.point ? [quantity.point] : [],
    );
    this.examples = [
      ...['A', 'y_C', 'I_z'],
      ...(section.moments || inBeam ? ['sigma_max'] : []),
      ...(section.yieldStress ? ['y_p', 'Z', 'M_p'] : []),
    ];
  }

  get names(): Model['names'] {
    const { section, properties, problem, modulus } = this;
    const { yieldStress, moments } = section;
    const constant = (value: Scalar): Meaning => ({
      dimension: STRESS,
      isShared: true,
      value: (scene) => scene.number(value),
    });
    // In a beam, I is a symbol that the section gives its value.
    const rigidity: Meaning = {
      dimension: SECOND_MOMENT,
      isShared: true,
      isSymbol: true,
      standsFor: { meaning: properties.seconds.iz, factor: () => 1 },
      value: (scene) => scene.get(properties.seconds.iz),
    };
    const when = (applies: unknown, names: () => Model['names']): Model['names'] =>
      applies ? names() : [];
    return [
      ...when(problem.given.get('I')?.isDerived, () => [['I', rigidity]]),
      ...properties.names,
      ...when(yieldStress, () => [
        [namesFrom('sigma f', 'y Y'), constant(yieldStress!)],
        ['M_p M_pl', this.plasticMoment],
        [
          namesFrom('M', 'Y e el'),
          {
            dimension: MOMENT,
            value: (scene) => this.yieldMoment(scene, properties.elasticModulus),
          },
        ],
      ]),
      ...when(modulus, () => [
        [
          'E',
          {
            ...constant(modulus!),
            isReused: true,
            value: (scene) => scene.number(modulus!) * properties.base(scene),
          },
        ],
      ]),
      ...when(moments ?? this.inBeam, () => [
        [`M M_z M_x ${this.inBeam ? 'M_max M_sag M_hog' : ''}`.trim(), this.moments[0]],
        ...when(moments && !moments.My.isZero, () => [['M_y', this.moments[1]]]),
        ...this.stresses,
      ]),
    ];
  }

  guess(name: NameParts): Meaning | undefined {
    const meaning = this.meaningOf(name);
    return meaning && { ...meaning, isShared: !/^(sigma|epsilon|[ISZ])$/.test(name.stem) };
  }

  private meaningOf(name: NameParts): Meaning | undefined {
    const { properties } = this;
    const { stem } = name;
    const isLoaded = !!(this.section.moments ?? this.inBeam);
    if (/^(n|m|eta)$/.test(stem)) return this.ratio;
    if (/^(f|k|SF|nu)$/.test(stem) && !name.subscript)
      return {
        dimension: PURE,
        isTentative: stem !== 'f' || isLoaded,
        value: (scene) =>
          properties.modulus(scene, properties.plasticModulus) /
          properties.modulus(scene, properties.elasticModulus),
      };
    if (stem === 'M' && this.section.yieldStress)
      return anyOf('moment', MOMENT, (scene) =>
        [properties.elasticModulus, properties.plasticModulus].map((modulus) =>
          this.yieldMoment(scene, modulus),
        ),
      );
    if (stem === 'M' && name.subscript === 'Ed' && isLoaded) return this.moments[0];
    if (stem === 'M' && name.subscript === 'y' && isLoaded)
      return properties.isUpright
        ? properties.aboutY(this.moments[0], this.moments[1])
        : this.moments[1];
    const material = isLoaded && /^(sigma|f)$/.test(stem) && this.materialNamed(name.subscript);
    if (material) return this.stressIn(material);
    if (stem === 'R' && name.subscript) return undefined;
    if (stem === 'R' && !this.inBeam && !this.modulus)
      return anyOf('circle', SECOND_MOMENT, (scene) => [properties.radius(scene)]);
    if (isLoaded && /^(sigma|f)$/.test(stem)) return { ...this.stress, isTentative: true };
    if (isLoaded && stem === 'epsilon') return { ...this.strain, isTentative: true };
    if (isLoaded && stem === 'R')
      return anyOf('radius', LENGTH, (scene) => [1 / this.curvature(scene)]);
    if (/^(theta|alpha|beta|phi)$/.test(stem) && !this.inBeam)
      return {
        ...anyOf('angle', PURE, (scene) => [
          properties.principalAngle(scene),
          ...(isLoaded ? [this.neutralAngle(scene)] : []),
        ]),
        isAngle: true,
      };
    return properties.guess(name);
  }

  private get ratio(): Meaning {
    return anyOf('ratio', PURE, (scene) => {
      const ratios = this.properties.shape(scene).ratios;
      return [...ratios, ...ratios.map((ratio) => 1 / ratio)];
    });
  }

  private get stress(): Meaning {
    return this.stressIn();
  }

  /** At any fibre of a material, which is given by its modular ratio. */
  private stressIn(ratio?: (scene: Scene) => number): Meaning {
    const value = (scene: Scene): number => {
      const fibre = this.fibre(scene);
      return ratio && Math.abs(ratio(scene) / fibre.ratio - 1) > 1e-9
        ? NaN
        : this.stressAt(scene, fibre);
    };
    return { dimension: STRESS, isReused: true, ...sized('stress', value) };
  }

  /** σ_s is in the material whose modulus is E_s. Failing that, steel is the stiffest and timber the least stiff. */
  private materialNamed(subscript: string): ((scene: Scene) => number) | undefined {
    const moduli = this.section.pieces.flatMap(({ modulus }) => modulus ?? []);
    if (moduli.every((modulus) => modulus.equals(moduli[0]))) return undefined;
    const named = moduli.find(({ symbols }) =>
      [...symbols].some((name) => splitName(name).subscript === subscript),
    );
    if (named) return (scene) => scene.number(named) / scene.number(this.modulus!);
    const pick = /^(s|st|steel)$/.test(subscript)
      ? Math.max
      : /^(w|wood|timber)$/.test(subscript)
        ? Math.min
        : undefined;
    return pick && ((scene) => pick(...this.properties.shape(scene).ratios));
  }

  private get strain(): Meaning {
    const value = (scene: Scene): number => {
      const stress = this.stressAt(scene, { ...this.fibre(scene), ratio: 1 });
      return this.modulus ? stress / scene.number(this.modulus) : NaN;
    };
    return {
      dimension: PURE,
      isReused: true,
      isTentative: !this.modulus,
      ...sized('stress', value),
    };
  }

  private get stresses(): Model['names'] {
    const { properties } = this;
    type Pick = (stresses: number[], fibres: Corner[]) => number;
    const extreme = (...picks: Pick[]): Meaning => {
      const value = (scene: Scene): number => {
        const all = this.fibres(scene);
        // In two materials, the greatest may be that of either.
        const ratio = scene.either(
          'of material',
          [undefined, ...new Set(all.map((fibre) => fibre.ratio))],
          (own) => own !== undefined && 'for one of the materials',
        );
        const fibres = all.filter((fibre) => (ratio ?? fibre.ratio) === fibre.ratio);
        const pick = picks.length > 1 ? scene.either('tension or top', picks) : picks[0];
        return pick(
          fibres.map((fibre) => this.stressAt(scene, fibre)),
          fibres,
        );
      };
      return { dimension: STRESS, isReused: true, ...sized('stress', value) };
    };
    const outermost =
      (way: number): Pick =>
      (stresses, fibres) =>
        stresses[
          fibres.reduce((best, { at }, k) => (at[1] * way > fibres[best].at[1] * way ? k : best), 0)
        ];
    const coordinate = (axis: 0 | 1): Meaning => ({
      dimension: LENGTH,
      isTentative: true,
      isReused: true,
      isShared: true,
      value: (scene) => {
        const level = this.fibre(scene).at[axis];
        const arm = level - properties.centroid(scene, axis);
        return scene.either(`coordinate ${axis}`, [arm, -arm, level]);
      },
    });
    const rate = (axis: 0 | 1): Meaning => ({
      dimension: combine(STRESS, LENGTH, -1),
      value: (scene) => this.gradient(scene)[axis],
    });
    const isComposite = this.section.pieces.some(
      ({ modulus }) => modulus && !modulus.equals(this.modulus!),
    );
    return [
      ['sigma sigma_x', this.stress],
      ['epsilon', this.strain],
      [
        'sigma_max',
        extreme((all) => all.reduce((a, b) => (Math.abs(b) > Math.abs(a) * (1 + 1e-9) ? b : a))),
      ],
      [namesFrom('sigma', 'T ten tension'), extreme((all) => Math.max(...all))],
      [namesFrom('sigma', 'c C comp min compression'), extreme((all) => Math.min(...all))],
      // σ_t is the greatest tension to some, and the stress at the top to others.
      ['sigma_t', extreme((all) => Math.max(...all), outermost(1))],
      ['sigma_top', extreme(outermost(1))],
      [namesFrom('sigma', 'bot bottom'), extreme(outermost(-1))],
      ['y', coordinate(1)],
      ['z', coordinate(0)],
      ['k_y', rate(1)],
      ['k_z', rate(0)],
      ...(isComposite ? [['n', this.ratio] as const] : []),
      [
        'alpha',
        {
          dimension: PURE,
          isAngle: true,
          isTentative: true,
          value: (scene) => this.neutralAngle(scene),
        },
      ],
      [
        'rho',
        {
          dimension: LENGTH,
          isTentative: !this.modulus,
          value: (scene) => 1 / this.curvature(scene),
        },
      ],
      [
        'kappa',
        {
          dimension: combine(PURE, LENGTH, -1),
          isTentative: !this.modulus,
          value: (scene) => this.curvature(scene) * scene.either('curvature', SIGNS),
        },
      ],
    ];
  }

  private yieldMoment(scene: Scene, modulus: Meaning): number {
    return scene.number(this.section.yieldStress!) * this.properties.modulus(scene, modulus);
  }

  private momentAbout(scene: Scene, axis: 'Mz' | 'My'): number {
    const { moments } = this.section;
    if (moments) return scene.number(moments[axis]);
    return axis === 'Mz' ? scene.either('moment', this.inBeam!(scene)) : 0;
  }

  /** How fast the stress in the student's base material grows with z, and with y. */
  private gradient(scene: Scene): Spot {
    return scene.once(this.findGradient);
  }

  private readonly findGradient = (scene: Scene): Spot => {
    const { seconds } = this.properties;
    const [mz, my] = (['Mz', 'My'] as const).map((axis, k) => {
      const [truth, own] = [this.momentAbout(scene, axis), scene.stated(this.moments[k])];
      return own === undefined || scene.either(`own ${axis}`, [false, true])
        ? truth
        : Math.abs(own) * Math.sign(truth);
    });
    const iz = scene.get(seconds.iz);
    const isPlain = !this.section.moments || scene.slip === 'product-ignored';
    const [iy, iyz] = [scene.get(seconds.iy), isPlain ? 0 : scene.get(seconds.iyz)];
    const determinant = iy * iz - iyz ** 2;
    return [(my * iz + mz * iyz) / determinant, -(mz * iy + my * iyz) / determinant];
  };

  private stressAt(scene: Scene, { at, ratio }: Corner): number {
    const { properties } = this;
    const rates = this.gradient(scene);
    const [across, up] = ([0, 1] as const).map(
      (axis) =>
        rates[axis] &&
        rates[axis] * properties.snapped(scene, at[axis] - properties.centroid(scene, axis)),
    );
    return (across + up) * (scene.slip === 'modular-ratio' ? 1 : ratio / properties.base(scene));
  }

  /** The corners, and the points of each circle that lie furthest from the neutral axis. */
  private fibres(scene: Scene): Corner[] {
    const { corners, parts } = this.properties.shape(scene);
    const [across, up] = this.gradient(scene);
    const size = Math.hypot(across, up) || 1;
    const rims = parts.flatMap(({ radius, centroid: [z, y], ratio }) =>
      SIGNS.flatMap((side): Corner[] =>
        radius
          ? [{ at: [z + (side * radius * across) / size, y + (side * radius * up) / size], ratio }]
          : [],
      ),
    );
    return [...corners, ...rims];
  }

  private fibre(scene: Scene): Corner {
    const { ratios } = this.properties.shape(scene);
    const asked = this.asked.flatMap((point) =>
      ratios.map((ratio) => ({
        at: spotOf(point, scene.point),
        ratio,
      })),
    );
    // A student may work out the stress at a level of their own.
    const y = scene.own('y', LENGTH);
    const [z, centroid] = ([0, 1] as const).map((axis) => this.properties.centroid(scene, axis));
    const levels = y === undefined ? [] : [centroid + y, centroid - y, y];
    const chosen = levels.flatMap((level) =>
      ratios.map((ratio): Corner => ({ at: [z, level], ratio })),
    );
    return scene.either('fibre', [...asked, ...chosen, ...this.fibres(scene)]);
  }

  private neutralAngle(scene: Scene): number {
    const [across, up] = this.gradient(scene);
    return Math.atan(-across / up) + Math.PI * scene.either('half turns', [0, 1, -1]);
  }

  private curvature(scene: Scene): number {
    const modulus = this.modulus ? scene.number(this.modulus) * this.properties.base(scene) : NaN;
    return Math.hypot(...this.gradient(scene)) / modulus;
  }
}
