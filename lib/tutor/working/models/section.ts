import type { NameParts } from '../../../algebra/names';
import type { Scalar } from '../../../algebra/scalar';
import { Derivation } from '../../../derivation/step';
import { Desk } from '../../../mechanics/section/desk';
import { fitPieces } from '../../../mechanics/section/fit';
import { Properties } from '../../../mechanics/section/properties';
import { MOMENT, PURE, SECOND_MOMENT, STRESS } from '../../../notation/dimension';
import type { Problem } from '../../../problem/model';
import type { Section } from '../../../problem/section-model';
import { unitsOfSection } from '../../slips/other-models';
import type { Meaning, Model, Scene } from '../numeric/model';
import { SectionProperties } from './section-properties';
import { shapesOf } from './section-shape';
import { SectionStresses } from './section-stresses';
import { anyOf, byPoint, namesFrom } from './shared';
import { type Moments, StressField } from './stress-field';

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
  private readonly modulus?: Scalar;
  /** Absent where no moment acts. */
  private readonly stresses?: SectionStresses;

  constructor(
    private readonly problem: Problem,
    private readonly section: Section,
    inBeam?: Moments,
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
    if (section.moments ?? inBeam)
      this.stresses = new SectionStresses(
        new StressField(problem, section, this.properties, this.modulus, inBeam),
      );
    this.examples = [
      ...['A', 'y_C', 'I_z'],
      ...(this.stresses ? ['sigma_max'] : []),
      ...(section.yieldStress ? ['y_p', 'Z', 'M_p'] : []),
    ];
  }

  get names(): Model['names'] {
    const { section, properties, problem, modulus } = this;
    const { yieldStress } = section;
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
      ...(this.stresses?.names ?? []),
    ];
  }

  guess(name: NameParts): Meaning | undefined {
    const meaning = this.meaningOf(name);
    return meaning && { ...meaning, isShared: !/^(sigma|epsilon|[ISZ])$/.test(name.stem) };
  }

  private meaningOf(name: NameParts): Meaning | undefined {
    const { properties, stresses } = this;
    const { stem, subscript } = name;
    const moduli = [properties.plasticModulus, properties.elasticModulus];
    if (/^(n|m|eta)$/.test(stem)) return properties.ratio;
    if (/^(f|k|SF|nu)$/.test(stem) && !subscript)
      return {
        dimension: PURE,
        isTentative: stem !== 'f' || !!stresses,
        value: (scene) =>
          properties.modulus(scene, moduli[0]) / properties.modulus(scene, moduli[1]),
      };
    if (stem === 'M' && this.section.yieldStress && subscript !== 'Ed')
      return anyOf('moment', MOMENT, (scene) =>
        moduli.map((modulus) => this.yieldMoment(scene, modulus)),
      );
    // In a beam, these are a reaction and a slope.
    const isAlone = !this.problem.beam;
    if (stem === 'R' && !subscript && isAlone && !this.modulus)
      return anyOf('circle', SECOND_MOMENT, (scene) => [properties.radius(scene)]);
    if (/^(theta|alpha|beta|phi)$/.test(stem) && isAlone) {
      const angles = (scene: Scene): number[] => [
        properties.principalAngle(scene),
        ...(stresses ? [stresses.field.neutralAngle(scene)] : []),
      ];
      return { ...anyOf('angle', PURE, angles), isAngle: true };
    }
    return stresses?.guess(name) ?? properties.guess(name);
  }

  private yieldMoment(scene: Scene, modulus: Meaning): number {
    return scene.number(this.section.yieldStress!) * this.properties.modulus(scene, modulus);
  }
}
