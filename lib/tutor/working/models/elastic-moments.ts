import { once } from '../../../algebra/once';
import type { Scalar } from '../../../algebra/scalar';
import type { Joint } from '../../../mechanics/beam/structure';
import { LENGTH } from '../../../notation/dimension';
import { type Field, FIELD_DIMENSIONS } from '../../../problem/model';
import type { Meaning, Model, Scene } from '../numeric/model';
import type { ElasticShape } from './elastic-shapes';
import { namesFrom, SIGNS } from './shared';

const MOST_PLACES = 5;
const MOST_NUMBERED = 8;

/** M(x) as the energy method writes it: from any origin for each segment, and with a dummy load. */
export class ElasticMoments {
  readonly coordinate: Meaning = {
    dimension: LENGTH,
    isVariable: true,
    isCoordinate: true,
    value: (scene) => scene.place ?? scene.probe * scene.number(this.whole.context.beam.length),
  };

  /** The letter may be an added load of any size, or stand for one of the real ones. */
  private readonly dummy: Meaning = {
    isVariable: true,
    isTentative: true,
    value: (scene) => {
      const real = this.realLoad(scene);
      if (real) return Math.abs(scene.number(real));
      const [{ height } = { height: 1 }] = this.whole.peaks(scene, 'shear');
      return scene.either('dummy', [scene.probe * Math.abs(height || 1), 0, 1]);
    },
  };

  /** A unit force or couple wherever a movement is asked for or something acts. */
  private readonly units = once((): ElasticShape[] => {
    const { context } = this.whole;
    const all = [...this.asked, ...context.stations.toReversed(), context.beam.length.over(2)];
    const places = [...new Map(all.map((at) => [at.key, at])).values()].slice(0, MOST_PLACES);
    return [...this.whole.releases, this.whole].flatMap((shape) =>
      (['point', 'couple'] as const).flatMap((type) =>
        places.map((at) => shape.underUnit(type, at)),
      ),
    );
  });

  constructor(
    private readonly whole: ElasticShape,
    private readonly asked: readonly Scalar[],
  ) {}

  get names(): Model['names'] {
    const { segments, convention, joints } = this.whole.context;
    const numbers = Array.from(
      { length: Math.min(MOST_NUMBERED, segments.length + 1) },
      (_, k) => k + 1,
    ).join(' ');
    const letters = [...new Set(['M', convention.letters.moment])].join(' ');
    return [
      [`x ${namesFrom('x', numbers)}`, this.coordinate],
      ['Q T F P M_0', this.dummy],
      // Each is a meaning of its own, so that each keeps the value that the student gave it.
      ...[...letters.split(' '), ...namesFrom('M', numbers).split(' ')].map(
        (name) => [name, this.internal('moment')] as const,
      ),
      ['V', this.internal('shear')],
      ...joints.flatMap((near, k) =>
        [joints[k - 1], joints[k + 1]]
          .filter(Boolean)
          .map((far) => [`M_${near.name}${far.name}`, this.atEnd(near, far)] as const),
      ),
    ];
  }

  /** m, as the rate at which M grows with an added load; and M_BC, for one segment. */
  guess(stem: string): Meaning | undefined {
    if (stem === 'M') return { ...this.internal('moment'), isTentative: true };
    if (stem !== 'm' && stem !== 'mu') return undefined;
    return { isTentative: true, takesPlace: true, value: (scene) => this.rate(scene) };
  }

  /** On the whole beam or in any one segment, with x from either end of either. */
  inSegment(scene: Scene, shape: ElasticShape, field: Field): number {
    const { stations } = this.whole.context;
    const cuts = [...new Set([...stations, ...this.asked].map((at) => scene.number(at)))].sort(
      (a, b) => a - b,
    );
    const length = cuts[cuts.length - 1];
    const index = scene.either(
      'segment',
      [...cuts.keys()],
      (k) => k > 0 && cuts.length > 2 && 'in one segment',
    );
    const [from, to] = index ? [cuts[index - 1], cuts[index]] : [0, length];
    const frames = [
      { origin: 0, way: 1 },
      { origin: length, way: -1, note: 'from the right end' },
      { origin: from, way: 1, note: 'from the start of its segment' },
      { origin: to, way: -1, note: 'back from the end of its segment' },
    ];
    // Only forces and moments are taken from an origin of the student's own.
    const open = field === 'moment' || field === 'shear' ? frames : frames.slice(0, 1);
    const { origin, way } = scene.either(
      'origin',
      open,
      ({ note }) => note && `with x measured ${note}`,
    );
    const x = origin + way * scene.get(this.coordinate);
    return shape.at(scene, field, x, 'right', index ? (from + to) / 2 : x);
  }

  /** M_BA is the moment along that span, or at its end B with the sign of any book. */
  private atEnd(near: Joint, far: Joint): Meaning {
    const along = this.internal('moment');
    const value = (scene: Scene): number => {
      if (scene.place !== undefined || scene.mentions(this.coordinate)) return along.value(scene);
      const [x, toward] = [near, far].map(({ at }) => scene.number(at));
      const sign = scene.either(`end ${near.name}${far.name}`, SIGNS);
      return sign * this.whole.at(scene, 'moment', x, toward < x ? 'left' : 'right');
    };
    return { ...along, value, way: (scene) => scene.either(`end ${near.name}${far.name}`, SIGNS) };
  }

  private realLoad(scene: Scene): Scalar | undefined {
    const sizes = this.whole.context.loads.flatMap((load) =>
      load.type === 'distributed' ? [] : load.value,
    );
    return scene.either('real load', [undefined, ...sizes]);
  }

  private rate(scene: Scene): number {
    return (
      scene.either('sense', SIGNS) *
      this.inSegment(scene, scene.either('unit', this.units()), 'moment')
    );
  }

  private internal(field: 'moment' | 'shear'): Meaning {
    const { whole, dummy } = this;
    const value = (scene: Scene): number => {
      if (scene.place !== undefined && !scene.mentions(this.coordinate))
        return whole.at(
          scene,
          field,
          scene.place,
          scene.either('side', ['right', 'left'] as const),
        );
      const own = this.inSegment(scene, whole, field);
      if (!scene.mentions(dummy)) return own;
      // The energy is the same with either sign.
      const added = this.realLoad(scene) ? 0 : scene.get(dummy) * this.rate(scene);
      return (own + added) * scene.either('hand', SIGNS);
    };
    const overrules = (scene: Scene): boolean => scene.mentions(this.coordinate);
    return {
      dimension: FIELD_DIMENSIONS[field],
      takesPlace: true,
      isReused: true,
      overrules,
      value,
    };
  }
}
