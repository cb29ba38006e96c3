import type { NameParts } from '../../../algebra/names';
import type { Scalar } from '../../../algebra/scalar';
import type { Second } from '../../../mechanics/section/properties';
import { LENGTH, PURE, SECOND_MOMENT } from '../../../notation/dimension';
import { AREA, MODULUS } from '../../../problem/section-model';
import { sumOf } from '../numeric/calculate';
import type { Meaning, Model, Scene } from '../numeric/model';
import type { Part, SectionShape } from './section-shape';
import { anyOf, namesFrom, SIGNS } from './shared';

type Axis = 0 | 1;

const AXES = { iz: [1, 1], iy: [0, 0], iyz: [0, 1] } as const;
const EDGES = [
  ['from the left edge', 'from the right edge'],
  ['from the bottom', 'from the top'],
];

/** The names for what a section's shape alone decides. Each is found from the student's values for those before it. */
export class SectionProperties {
  readonly area: Meaning = {
    dimension: AREA,
    isShared: true,
    value: (scene) =>
      sumOf(this.shape(scene).parts, (part) => part.area * this.weight(scene, part)),
  };
  readonly centroids = ([0, 1] as const).map((axis): Meaning => ({
    dimension: LENGTH,
    value: (scene) => {
      const { parts, bounds } = this.shape(scene);
      const { origin, way } = this.datum(scene, axis);
      if (scene.slip === 'centroid-midway')
        return ((bounds[axis][0] + bounds[axis][1]) / 2 - origin) * way;
      const moment = sumOf(
        parts,
        (part) => part.area * this.weight(scene, part) * (part.centroid[axis] - origin),
      );
      return this.snapped(scene, (moment * way) / scene.get(this.area));
    },
  }));
  readonly seconds = { iz: this.second('iz'), iy: this.second('iy'), iyz: this.second('iyz') };
  readonly plasticAxis: Meaning = {
    dimension: LENGTH,
    value: (scene) => {
      const { origin, way } = this.datum(scene, 1, 'plastic datum');
      const isSlip = scene.slip === 'plastic-axis-at-centroid';
      const level = isSlip ? this.centroid(scene, 1) : this.shape(scene).equalAreaLevel();
      return this.snapped(scene, (level - origin) * way);
    },
  };
  readonly plasticModulus: Meaning = {
    dimension: MODULUS,
    value: (scene) => {
      const { origin, way } = this.datum(scene, 1, 'plastic datum');
      return this.shape(scene).plasticModulusAt(origin + way * scene.get(this.plasticAxis));
    },
  };
  readonly elasticModulus: Meaning = {
    dimension: MODULUS,
    value: (scene) => scene.get(this.seconds.iz) / Math.max(...this.reaches(scene)),
  };
  /** S and Z, which books use both ways round. */
  private readonly lettered = [0, 1].map((k): Meaning => ({
    dimension: MODULUS,
    value: (scene) => scene.get(this.moduli(scene)[k]),
  }));

  private readonly findCentroids = ([0, 1] as const).map((axis) => (scene: Scene): number => {
    if (scene.isTheirs || scene.slip === 'centroid-midway') {
      const { origin, way } = this.datum(scene, axis);
      return origin + way * scene.get(this.centroids[axis]);
    }
    const { parts } = this.shape(scene);
    const total = (power: number): number =>
      sumOf(parts, (part) => part.area * this.weight(scene, part) * part.centroid[axis] ** power);
    return total(1) / total(0);
  });

  constructor(
    readonly shape: (scene: Scene) => SectionShape,
    /** True when only bending about z is asked about. */
    readonly isUpright: boolean,
    /** The units of length that a student may work it in. */
    private readonly units: readonly Scalar[],
  ) {}

  get names(): Model['names'] {
    const { seconds, lettered } = this;
    const principal = (sign: number): Meaning => ({
      dimension: SECOND_MOMENT,
      value: (scene) => this.mean(scene) + sign * this.radius(scene),
    });
    const reach: Meaning = {
      dimension: LENGTH,
      isReused: true,
      value: (scene) => scene.either('reach', this.distances(scene).map(Math.abs)),
    };
    return [
      [`A ${namesFrom('A', 'tot total')}`, this.area],
      [namesFrom('y', 'C G NA'), this.centroids[1]],
      [namesFrom('z x', 'C G'), this.centroids[0]],
      [`I ${namesFrom('I', 'z zz x xx NA tot total')}`, seconds.iz],
      [namesFrom('I', 'y yy'), this.isUpright ? this.aboutY(seconds.iz, seconds.iy) : seconds.iy],
      [namesFrom('I', 'yz zy xy'), seconds.iyz],
      ['I_max', principal(1)],
      ['I_min', principal(-1)],
      [
        namesFrom('I', 'mean avg ave'),
        { dimension: SECOND_MOMENT, value: (scene) => this.mean(scene) },
      ],
      ['theta_p', { dimension: PURE, isAngle: true, value: (scene) => this.principalAngle(scene) }],
      ['c y_max', reach],
      ['S', lettered[0]],
      ['Z', lettered[1]],
      [namesFrom('S Z W', 'e el'), this.elasticModulus],
      [namesFrom('S Z W', 'p pl'), this.plasticModulus],
      [namesFrom('y', 'p pl'), this.plasticAxis],
    ];
  }

  get ratio(): Meaning {
    return anyOf('ratio', PURE, (scene) => {
      const ratios = this.shape(scene).ratios;
      return [...ratios, ...ratios.map((ratio) => 1 / ratio)];
    });
  }

  /** A student numbers the parts in their own way, and may cut the section into others. */
  guess({ stem, subscript }: NameParts): Meaning | undefined {
    const ofParts = (values: (scene: Scene, part: Part) => number[]) => (scene: Scene) =>
      this.shape(scene).parts.flatMap((part) => values(scene, part));
    const weighted = (scene: Scene, part: Part, value: number): number[] =>
      [part.sign * this.weight(scene, part), this.weight(scene, part), 1].map((k) => k * value);
    if (stem === 'A')
      return anyOf(
        'part',
        AREA,
        ofParts((scene, part) => weighted(scene, part, part.area)),
      );
    if (stem === 'I') {
      const kind = /yz|zy|xy/.test(subscript) ? 'iyz' : subscript.startsWith('y') ? 'iy' : 'iz';
      const shares = ofParts((scene, part) => {
        const [own, shift] = this.shares(scene, part, kind);
        return [own + shift, own].flatMap((value) => weighted(scene, part, value));
      });
      const others = (scene: Scene): number[] => [
        scene.get(this.seconds[kind]),
        ...(scene.get(this.seconds.iyz) ? SIGNS : []).map(
          (sign) => this.mean(scene) + sign * this.radius(scene),
        ),
      ];
      const meaning = anyOf('part', SECOND_MOMENT, (scene) => [...shares(scene), ...others(scene)]);
      // Where I_y is wanted too, I₁ may be a part's share of that.
      return {
        ...meaning,
        slips: this.isUpright ? ['parallel-axis-unsquared', 'axes-swapped'] : [],
      };
    }
    const [, state, about] = /^(el?|pl?)?([xyz])$/.exec(subscript) ?? [];
    if (/^[SZW]$/.test(stem) && about) return this.modulusAbout(about, state, stem);
    if (/^[SZW]$/.test(stem))
      return anyOf('modulus', MODULUS, (scene) => [
        ...this.reaches(scene).map((reach) => scene.get(this.seconds.iz) / reach),
        scene.get(this.plasticModulus),
      ]);
    if (!/^[xyzYdc]$/.test(stem)) return undefined;
    const axis = /[xz]/.test(stem + subscript) ? 0 : 1;
    const levels = ofParts((scene, { centroid }) => {
      const arm = centroid[axis] - this.centroid(scene, axis);
      const levels = this.datums(scene, axis).map(
        ({ origin, way }) => (centroid[axis] - origin) * way,
      );
      return [arm, -arm, ...levels].map((level) => this.snapped(scene, level));
    });
    const fibres = (scene: Scene): number[] =>
      this.distances(scene, axis).flatMap((arm) => [arm, -arm]);
    return anyOf('level', LENGTH, (scene) => [...levels(scene), ...fibres(scene)]);
  }

  /** The modulus, over the first part's, of the material to which the student transforms the section. */
  base(scene: Scene): number {
    const { ratios } = this.shape(scene);
    if (ratios.length < 2) return 1;
    return scene.habit(
      'material',
      ratios,
      (_, k) => k > 0 && 'with the section transformed to another part’s material',
    );
  }

  /** In the problem's own coordinates. */
  centroid(scene: Scene, axis: Axis): number {
    return scene.once(this.findCentroids[axis]);
  }

  /** By whichever name the student has given it. */
  modulus(scene: Scene, meaning: Meaning): number {
    const byLetter =
      scene.isTheirs && scene.stated(this.lettered[this.moduli(scene).indexOf(meaning)]);
    return byLetter || scene.get(meaning);
  }

  radius(scene: Scene): number {
    const [iz, iy, iyz] = Object.values(this.seconds).map((second) => scene.get(second));
    return Math.hypot((iz - iy) / 2, iyz);
  }

  principalAngle(scene: Scene): number {
    const [iz, iy, iyz] = Object.values(this.seconds).map((second) => scene.get(second));
    const turns = scene.either(
      'axis',
      [0, 1, -1, 2, -2],
      (k) => k % 2 !== 0 && 'for the weaker axis',
    );
    return Math.atan2(-2 * iyz, iz - iy) / 2 + (turns * Math.PI) / 2;
  }

  /** Without what rounding leaves of a length that is zero. */
  snapped(scene: Scene, length: number): number {
    const [low, high] = this.shape(scene).bounds[1];
    return Math.abs(length) < 1e-10 * (high - low) ? 0 : length;
  }

  /** In the Eurocodes y is the horizontal axis. That cannot be mistaken where the section bends about only one. */
  aboutY(usual: Meaning, other: Meaning): Meaning {
    const isLevel = (scene: Scene): boolean =>
      scene.habit('y is level', [true, false], (is) => is && 'with y as the horizontal axis');
    return {
      ...usual,
      standsFor: { meaning: usual, factor: (scene) => (isLevel(scene) ? 1 : NaN) },
      value: (scene) => scene.get(isLevel(scene) ? usual : other),
    };
  }

  /** W_y, and W_pl,z. */
  private modulusAbout(about: string, state: string | undefined, stem: string): Meaning {
    const usual = state?.startsWith('p')
      ? this.plasticModulus
      : state || stem === 'W'
        ? this.elasticModulus
        : this.lettered['SZ'.indexOf(stem)];
    const sideways: Meaning = {
      dimension: MODULUS,
      isTentative: usual === this.plasticModulus,
      value: (scene) =>
        scene.get(this.seconds.iy) / Math.max(...this.distances(scene, 0).map(Math.abs)),
    };
    if (about === 'y') return this.isUpright ? this.aboutY(usual, sideways) : sideways;
    return {
      ...usual,
      isTentative: this.isUpright && about === 'z',
      standsFor: { meaning: usual, factor: () => 1 },
      value: (scene) => scene.get(usual),
    };
  }

  private moduli(scene: Scene): Meaning[] {
    const usual = [this.elasticModulus, this.plasticModulus];
    return scene.habit(
      'moduli',
      [usual, usual.toReversed()],
      (_, k) => k > 0 && 'with Z as the elastic modulus and S as the plastic',
    );
  }

  private mean(scene: Scene): number {
    return (scene.get(this.seconds.iz) + scene.get(this.seconds.iy)) / 2;
  }

  /** From the centroid to the bottom and to the top. */
  private reaches(scene: Scene): number[] {
    const centroid = this.centroid(scene, 1);
    return this.shape(scene).bounds[1].map((level) => Math.abs(level - centroid));
  }

  private distances(scene: Scene, axis: Axis = 1): number[] {
    const centroid = this.centroid(scene, axis);
    const { corners, bounds } = this.shape(scene);
    return [...bounds[axis], ...corners.map(({ at }) => at[axis])].map((level) => level - centroid);
  }

  private datums(scene: Scene, axis: Axis): { origin: number; way: number; note?: string }[] {
    const edges = this.shape(scene).bounds[axis];
    return [
      { origin: 0, way: 1 },
      ...edges.map((origin, k) => ({ origin, way: SIGNS[k], note: EDGES[axis][k] })),
    ];
  }

  private datum(scene: Scene, axis: Axis, key = `datum ${axis}`): { origin: number; way: number } {
    return scene.habit(key, this.datums(scene, axis), ({ note }) => note && `measured ${note}`);
  }

  private weight(scene: Scene, { ratio, sign }: Part): number {
    const { slip } = scene;
    const power = slip === 'modular-ratio' ? scene.either('ratio slip', [0, -1]) : 1;
    const hole = sign < 0 && slip === 'hole-added' ? scene.either('hole slip', [1, 0]) : sign;
    return hole * (ratio / this.base(scene)) ** power;
  }

  /** About its own centroid, and what the move to the section's adds. */
  private shares(scene: Scene, { area, centroid, own }: Part, kind: Second): [number, number] {
    const { slip } = scene;
    const [first, second] = AXES[kind].map((axis) => centroid[axis] - this.centroid(scene, axis));
    const swapped = { iz: own.iy, iy: own.iz, iyz: own.iyz };
    return [
      slip === 'own-moment-omitted' ? 0 : (slip === 'axes-swapped' ? swapped : own)[kind],
      slip === 'parallel-axis-omitted'
        ? 0
        : area *
          (slip === 'parallel-axis-unsquared'
            ? Math.abs(first) * scene.number(scene.either('slipped unit', this.units))
            : first * second),
    ];
  }

  private second(kind: Second): Meaning {
    return {
      dimension: SECOND_MOMENT,
      value: (scene) => {
        const shares = this.shape(scene).parts.map((part) => {
          const [own, shift] = this.shares(scene, part, kind);
          return (own + shift) * this.weight(scene, part);
        });
        const total = sumOf(shares, (share) => share);
        const size = sumOf(this.shape(scene).parts, ({ own }) => own.iz + own.iy);
        return Math.abs(total) < 1e-12 * size ? 0 : total;
      },
    };
  }
}
