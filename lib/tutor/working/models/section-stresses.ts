import { type NameParts, splitName } from '../../../algebra/names';
import { combine, LENGTH, PURE, STRESS } from '../../../notation/dimension';
import type { Meaning, Model, Scene } from '../numeric/model';
import type { Corner } from './section-shape';
import { anyOf, namesFrom, SIGNS, sized } from './shared';
import type { StressField } from './stress-field';

/** The names for what a moment does to a section. */
export class SectionStresses {
  constructor(readonly field: StressField) {}

  get names(): Model['names'] {
    const { properties, moments, section, inBeam } = this.field;
    type Pick = (stresses: number[], fibres: Corner[]) => number;
    const extreme = (...picks: Pick[]): Meaning => {
      const value = (scene: Scene): number => {
        const all = this.field.fibres(scene);
        // In two materials, the greatest may be that of either.
        const ratio = scene.either(
          'of material',
          [undefined, ...new Set(all.map((fibre) => fibre.ratio))],
          (own) => own !== undefined && 'for one of the materials',
        );
        const fibres = all.filter((fibre) => (ratio ?? fibre.ratio) === fibre.ratio);
        const pick = picks.length > 1 ? scene.either('tension or top', picks) : picks[0];
        return pick(
          fibres.map((fibre) => this.field.stressAt(scene, fibre)),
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
        const level = this.field.fibre(scene).at[axis];
        const arm = level - properties.centroid(scene, axis);
        return scene.either(`coordinate ${axis}`, [arm, -arm, level]);
      },
    });
    const rate = (axis: 0 | 1): Meaning => ({
      dimension: combine(STRESS, LENGTH, -1),
      value: (scene) => this.field.gradient(scene)[axis],
    });
    const isComposite = section.pieces.some(
      ({ modulus }) => modulus && !modulus.equals(this.field.modulus!),
    );
    return [
      [inBeam ? 'M M_z M_x M_max M_sag M_hog' : 'M M_z M_x', moments[0]],
      ...(section.moments?.My.isZero === false ? [['M_y', moments[1]] as const] : []),
      ['sigma sigma_x', this.stressIn()],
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
      ...(isComposite ? [['n', properties.ratio] as const] : []),
      [
        'alpha',
        {
          dimension: PURE,
          isAngle: true,
          isTentative: true,
          value: (scene) => this.field.neutralAngle(scene),
        },
      ],
      [
        'rho',
        {
          dimension: LENGTH,
          isTentative: !this.field.modulus,
          value: (scene) => 1 / this.field.curvature(scene),
        },
      ],
      [
        'kappa',
        {
          dimension: combine(PURE, LENGTH, -1),
          isTentative: !this.field.modulus,
          value: (scene) => this.field.curvature(scene) * scene.either('curvature', SIGNS),
        },
      ],
    ];
  }

  guess({ stem, subscript }: NameParts): Meaning | undefined {
    const { field } = this;
    const { properties, moments } = field;
    if (stem === 'M' && subscript === 'Ed')
      return { ...moments[0], standsFor: { meaning: moments[0], factor: () => 1 } };
    if (stem === 'M' && subscript === 'y')
      return properties.isUpright ? properties.aboutY(moments[0], moments[1]) : moments[1];
    if (stem === 'epsilon') return { ...this.strain, isTentative: true };
    if (stem === 'R' && !subscript)
      return anyOf('radius', LENGTH, (scene) => [1 / field.curvature(scene)]);
    if (stem !== 'sigma' && stem !== 'f') return undefined;
    const material = this.materialNamed(subscript);
    return { ...this.stressIn(material), isTentative: !material };
  }

  /** At any fibre of a material, which is given by its modular ratio. */
  private stressIn(ratio?: (scene: Scene) => number): Meaning {
    const value = (scene: Scene): number => {
      const fibre = this.field.fibre(scene);
      return ratio && Math.abs(ratio(scene) / fibre.ratio - 1) > 1e-9
        ? NaN
        : this.field.stressAt(scene, fibre);
    };
    return { dimension: STRESS, isReused: true, ...sized('stress', value) };
  }

  /** σ_s is in the material whose modulus is E_s. Failing that, steel is the stiffest and timber the least stiff. */
  private materialNamed(subscript: string): ((scene: Scene) => number) | undefined {
    const moduli = this.field.section.pieces.flatMap(({ modulus }) => modulus ?? []);
    if (moduli.every((modulus) => modulus.equals(moduli[0]))) return undefined;
    const named = moduli.find(({ symbols }) =>
      [...symbols].some((name) => splitName(name).subscript === subscript),
    );
    if (named) return (scene) => scene.number(named) / scene.number(this.field.modulus!);
    const pick = /^(s|st|steel)$/.test(subscript)
      ? Math.max
      : /^(w|wood|timber)$/.test(subscript)
        ? Math.min
        : undefined;
    return pick && ((scene) => pick(...this.field.properties.shape(scene).ratios));
  }

  private get strain(): Meaning {
    const value = (scene: Scene): number => {
      const stress = this.field.stressAt(scene, { ...this.field.fibre(scene), ratio: 1 });
      return this.field.modulus ? stress / scene.number(this.field.modulus) : NaN;
    };
    return {
      dimension: PURE,
      isReused: true,
      isTentative: !this.field.modulus,
      ...sized('stress', value),
    };
  }
}
