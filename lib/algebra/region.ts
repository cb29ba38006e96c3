import { spend } from './budget';
import { dot, edgesOfCone, type Vector } from './cone';
import { evidentSign, substitute } from './functions';
import { approximate, fromNumber, type Point } from './numeric';
import { monomialsOf } from './polynomial';
import { Recent } from './recent';
import { Scalar } from './scalar';

const SAMPLE_COUNT = 240;
/** Successive samples weight the edges over this many decades, to reach both the middle and the corners. */
const SPREADS = [0.5, 1.5, 3, 5, 1, 2];

/** Unequal, so that no position is drawn at the very middle, where it would look special. */
const TYPICAL_WEIGHTS = [1, 1.41, 1.19, 1.53, 1.27, 1.07, 1.47];

/** Most problems have the same few regions, and each slip makes its problem's again. */
const sampled = new Recent<string, Point[]>(24);

/** A seeded generator (Park and Miller's), so that a problem always gets the same samples. */
function seededRandom(): () => number {
  let state = 20240229;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/**
 * Where the symbols may lie: each is positive, and so is each of `conditions`. The sign of a linear
 * form is proved from the edges of the region. Any other is taken from seeded samples all over it.
 */
export class Region {
  private readonly edges: readonly Vector[] | undefined;
  private readonly curved: readonly Scalar[];
  private cachedSamples?: Point[];
  private cachedTypical?: Point;

  constructor(
    readonly symbols: readonly string[],
    readonly conditions: readonly Scalar[],
  ) {
    const linear = conditions.map((condition) => this.asVector(condition));
    this.curved = conditions.filter((_, k) => !linear[k]);
    this.edges = edgesOfCone(
      symbols.length + 1,
      linear.filter((vector) => vector !== undefined),
    );
  }

  get isEmpty(): boolean {
    return !this.edges || (this.curved.length > 0 && this.samples().length === 0);
  }

  /** The region left for the other symbols once these have values. */
  fixing(values: Point): Region {
    if (!values.size) return this;
    return new Region(
      this.symbols.filter((name) => !values.has(name)),
      this.conditions.map((c) => substitute(c, values)).filter((c) => !c.isConstant),
    );
  }

  contains(point: Point): boolean {
    return this.conditions.every((condition) => approximate(condition, point) > 0);
  }

  /** The sign that `value` has throughout the region, or undefined if it has none. */
  sign(value: Scalar): number | undefined {
    const vector = this.asVector(value);
    const evident = vector ? undefined : evidentSign(value);
    if (evident !== undefined) return evident;
    const heights = vector && this.edges?.map((edge) => Number(dot(vector, edge)));
    const proved = heights && commonSign(heights);
    if (proved !== undefined || (vector && !this.curved.length)) return proved;
    return commonSign(this.samples().map((point) => approximate(value, point)));
  }

  /** A point well inside the region, for drawing. */
  typical(): Point {
    if (this.cachedTypical) return this.cachedTypical;
    const middle = this.mix(
      (k, edge) => TYPICAL_WEIGHTS[k % TYPICAL_WEIGHTS.length] / edge.filter(Boolean).length ** 0.9,
    );
    return (this.cachedTypical = this.contains(middle) ? middle : (this.samples()[0] ?? middle));
  }

  samples(): readonly Point[] {
    const key = (): string => [...this.symbols, '', ...this.conditions.map((c) => c.key)].join(' ');
    return (this.cachedSamples ??= sampled.of(key(), () => this.draw()));
  }

  private draw(): Point[] {
    const random = seededRandom();
    const wanted = this.symbols.length ? SAMPLE_COUNT : 1;
    const found: Point[] = [];
    for (let tries = 0; found.length < wanted && tries < wanted * 20; tries++) {
      const spread = SPREADS[tries % SPREADS.length];
      const point = this.mix(() => 10 ** (spread * (random() - 0.5) * 1.6));
      if (this.contains(point)) found.push(point);
    }
    return found;
  }

  /** A positive mix of the edges. The last coordinate stands for the number 1. */
  private mix(weightOf: (index: number, edge: Vector) => number): Point {
    const total = Array<number>(this.symbols.length + 1).fill(0);
    this.edges?.forEach((edge, index) => {
      spend(edge.length);
      const weight = weightOf(index, edge) / Math.max(...edge.map(Number));
      edge.forEach((component, k) => (total[k] += weight * Number(component)));
    });
    const unit = total[this.symbols.length];
    return new Map(this.symbols.map((name, k) => [name, fromNumber(total[k] / unit || 1, 10)]));
  }

  private asVector(value: Scalar): Vector | undefined {
    if (typeof value.bottom !== 'bigint') return undefined;
    const vector = Array<bigint>(this.symbols.length + 1).fill(0n);
    for (const { coefficient, powers } of monomialsOf(value.top)) {
      if (powers.length > 1 || powers[0]?.[1] > 1) return undefined;
      const index = powers.length ? this.symbols.indexOf(powers[0][0].key) : this.symbols.length;
      if (index < 0) return undefined;
      vector[index] = coefficient;
    }
    return vector;
  }
}

function commonSign(values: readonly number[]): number | undefined {
  const signs = new Set(values.map(Math.sign).filter((sign) => sign !== 0));
  if (signs.size > 1 || signs.has(NaN) || !values.length) return undefined;
  return [...signs][0] ?? 0;
}
