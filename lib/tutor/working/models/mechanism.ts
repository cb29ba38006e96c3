import type { Point } from '../../../algebra/numeric';
import { once } from '../../../algebra/once';
import { Scalar } from '../../../algebra/scalar';
import { listOf, proseToText } from '../../../derivation/prose';
import type { Context } from '../../../mechanics/beam/context';
import { placeOf } from '../../../mechanics/plastic/places';
import { LENGTH } from '../../../notation/dimension';
import { sumOf } from '../numeric/calculate';
import type { Meaning, Scene } from '../numeric/model';
import { type Hinges, hingeSetsOf, isFree } from './hinge-sets';
import { type Kink, type Motion, RigidBeam, type Site } from './rigid-beam';
import { byPoint } from './shared';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const STILL: Motion = { turns: [NaN], slopes: [NaN], drops: [NaN], works: [NaN] };

/** Where a function with one dip is least, by golden section. */
function leastOn(f: (x: number) => number, from: number, to: number): number {
  let [far, near, best] = [to, from, to - GOLDEN * (to - from)];
  let lowest = f(best);
  for (let k = 0; k < 32; k++) {
    const x = best + (1 - GOLDEN) * (far - best);
    const value = f(x);
    if (value < lowest) [near, best, lowest] = [best, x, value];
    else [far, near] = [near, x];
  }
  return best;
}

/** The places of a mechanism's free hinges that make its factor least, and that factor over the plastic moment. */
interface Best {
  readonly places: readonly number[];
  readonly factor: number;
}

/** Whichever mechanism a line is about, with its free hinges where the student has them. */
export class Mechanism {
  readonly beam = byPoint((scene) => new RigidBeam(this.context, scene.point));
  readonly sets: () => ReturnType<typeof hingeSetsOf>;
  /** Of the first free hinge, and the second. */
  readonly positions: readonly Meaning[];
  private readonly best = byPoint(() => new Map<Hinges, Best>());

  private readonly findMotion = (scene: Scene): Motion => {
    const kinks = this.kinks(scene);
    return (kinks.every(({ x }) => Number.isFinite(x)) && this.beam(scene).motion(kinks)) || STILL;
  };

  constructor(
    private readonly context: Context,
    point: Point,
    private readonly factor: Meaning,
    private readonly least?: (scene: Scene) => number,
  ) {
    this.sets = once(() => hingeSetsOf(context, new RigidBeam(context, point)));
    this.positions = [0, 1].map((index) => ({
      dimension: LENGTH,
      isCoordinate: !index,
      isShared: true,
      isReused: true,
      isTentative: !context.loads.some(({ type }) => type === 'distributed'),
      value: (scene) => this.position(scene, index),
    }));
  }

  hinges(scene: Scene): Hinges {
    return (
      scene.either('mechanism', this.sets().all, (hinges) => this.describe(scene, hinges)) ?? []
    );
  }

  kinks(scene: Scene): Kink[] {
    return this.beam(scene).placed(this.hinges(scene), (site, index) => {
      const meaning = this.positions[index];
      const given = index ? undefined : scene.place;
      const own = given ?? (scene.mentions(meaning) ? scene.get(meaning) : scene.stated(meaning));
      if (own === undefined) return this.bestOf(scene).places[index];
      const { origin, way } = this.datum(scene, site, index);
      return origin + way * own;
    });
  }

  motion(scene: Scene): Motion {
    return scene.once(this.findMotion);
  }

  /** For each unit of the plastic moment. */
  innerWork(scene: Scene): number {
    const { turns, slopes } = this.motion(scene);
    const sizes = turns.map(Math.abs);
    const [total, greatest] = [sumOf(turns, Math.abs), Math.max(...sizes)];
    if (scene.slip !== 'hinge-work') return total;
    const ways = [
      greatest,
      total - Math.min(...sizes),
      sizes.length * slopes[0],
      total - greatest / 2,
    ];
    return scene.either('hinge slip', ways);
  }

  outerWork(scene: Scene): number {
    const isDoubled = (k: number): boolean =>
      scene.slip === 'swept-area' && this.context.loads[k]?.type === 'distributed';
    return sumOf(this.motion(scene).works, (work, k) => work * (isDoubled(k) ? 2 : 1));
  }

  /** Of every mechanism, over the plastic moment. */
  factors(scene: Scene): number[] {
    return this.sets().all.map((hinges) => this.bestOf(scene, hinges).factor);
  }

  bestOf(scene: Scene, hinges = this.hinges(scene)): Best {
    const [beam, known] = [this.beam(scene), this.best(scene)];
    const factorAt = (places: readonly number[]): number => {
      const motion = beam.motion(beam.placed(hinges, (_, k) => places[k]));
      return motion
        ? sumOf(motion.turns, Math.abs) / sumOf(motion.works, (work) => work)
        : Infinity;
    };
    if (!known.has(hinges)) {
      const ranges = hinges
        .filter(isFree)
        .map(({ segment }) => beam.posts.slice(segment, segment + 2));
      const places = ranges.map(([from, to]) => (from + to) / 2);
      for (let round = 0; round < (ranges.length > 1 ? 4 : 1); round++)
        ranges.forEach(
          ([from, to], k) => (places[k] = leastOn((x) => factorAt(places.with(k, x)), from, to)),
        );
      known.set(hinges, { places, factor: factorAt(places) });
    }
    return known.get(hinges)!;
  }

  /** The best place, or any near it. */
  private position(scene: Scene, index: number): number {
    const site = this.hinges(scene).filter(isFree)[index];
    if (!site) return NaN;
    if (scene.place !== undefined && !index) return scene.place;
    const { origin, way } = this.datum(scene, site, index);
    const [from, to] = this.beam(scene).posts.slice(site.segment);
    const measured = (x: number): number => (x - origin) * way;
    if (scene.slip === 'midspan-assumed') return measured((from + to) / 2);
    const best = this.bestOf(scene).places[index];
    if (scene.either('anywhere', [false, true]))
      return measured(
        best + ((scene.probe < 0.5 ? from : to) - best) * scene.probe * (index ? 0.2 : 0.3),
      );
    if (!scene.isTheirs || index) return measured(best);
    return measured(leastOn((x) => scene.at(measured(x)).get(this.factor), from, to));
  }

  /** A hinge's place is measured from an end of the beam or of its segment, or from a support. */
  private datum(scene: Scene, { segment }: Site, index: number): { origin: number; way: number } {
    const { context } = this;
    const { stations, joints } = context;
    const ends = [0, segment, segment + 1, stations.length - 1];
    const origins = [...stations.keys()].filter(
      (k) => ends.includes(k) || joints.some(({ at }) => context.isAt(at, stations[k])),
    );
    const from = (k: number): string =>
      proseToText(placeOf(context, stations[k], 'left')).replace(/^(at|just left of)/, 'from');
    const station = scene.habit(
      `origin ${segment} ${index}`,
      origins,
      (k) => k > 0 && `with the hinge’s place measured ${from(k)}`,
    );
    return { origin: this.beam(scene).posts[station], way: station > segment ? -1 : 1 };
  }

  private describe(scene: Scene, hinges: Hinges): string {
    const { context } = this;
    const places = hinges.map(({ between, segment }) => {
      if (!between) return 'under the distributed load';
      const at = Scalar.sum(between.map((k) => context.stations[k])).over(2);
      return placeOf(context, at, between[0] > segment ? 'left' : 'right');
    });
    const governs =
      this.bestOf(scene, hinges).factor <= (this.least?.(scene) ?? Infinity) * (1 + 1e-6);
    const doubt = governs ? '' : ', though another mechanism needs less load';
    return `for ${places.length > 1 ? 'hinges' : 'a hinge'} ${proseToText(listOf(places))}${doubt}`;
  }
}
