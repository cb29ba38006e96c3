import type { Scalar } from '../../../algebra/scalar';
import type { Spot } from '../../../derivation/picture';
import { spotOf } from '../../../mechanics/section/geometry';
import { LENGTH, MOMENT } from '../../../notation/dimension';
import type { Problem } from '../../../problem/model';
import type { Pair, Section } from '../../../problem/section-model';
import type { Meaning, Scene } from '../numeric/model';
import type { SectionProperties } from './section-properties';
import type { Corner } from './section-shape';
import { SIGNS, sized } from './shared';

/** Where a beam's moments act on the section: the greatest of each sign, and those at the places asked about. */
export type Moments = (scene: Scene) => readonly number[];

/** The stress in a section, from the student's values for its moments and its properties. */
export class StressField {
  readonly moments = (['Mz', 'My'] as const).map((axis): Meaning => ({
    dimension: MOMENT,
    isShared: true,
    isReused: true,
    ...sized(axis, (scene) => this.momentAbout(scene, axis)),
  }));

  private readonly asked: readonly Pair[];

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

  constructor(
    { questions }: Problem,
    readonly section: Section,
    readonly properties: SectionProperties,
    readonly modulus?: Scalar,
    readonly inBeam?: Moments,
  ) {
    this.asked = questions.flatMap(({ quantity }) =>
      quantity.kind === 'section' && quantity.point ? [quantity.point] : [],
    );
  }

  private momentAbout(scene: Scene, axis: 'Mz' | 'My'): number {
    const { moments } = this.section;
    if (moments) return scene.number(moments[axis]);
    return axis === 'Mz' ? scene.either('moment', this.inBeam!(scene)) : 0;
  }

  /** How fast the stress in the student's base material grows with z, and with y. */
  gradient(scene: Scene): Spot {
    return scene.once(this.findGradient);
  }

  stressAt(scene: Scene, { at, ratio }: Corner): number {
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
  fibres(scene: Scene): Corner[] {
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

  fibre(scene: Scene): Corner {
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

  neutralAngle(scene: Scene): number {
    const [across, up] = this.gradient(scene);
    return Math.atan(-across / up) + Math.PI * scene.either('half turns', [0, 1, -1]);
  }

  curvature(scene: Scene): number {
    const modulus = this.modulus ? scene.number(this.modulus) * this.properties.base(scene) : NaN;
    return Math.hypot(...this.gradient(scene)) / modulus;
  }
}
