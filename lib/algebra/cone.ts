import { spend } from './budget';
import { integerGcd } from './integers';

export type Vector = readonly bigint[];

export function dot(a: Vector, b: Vector): bigint {
  spend(a.length);
  return a.reduce((sum, component, k) => sum + component * b[k], 0n);
}

interface Ray {
  readonly direction: Vector;
  /** One bit for each face that the ray lies in. */
  readonly faces: bigint;
}

/**
 * The edges of the cone where every coordinate and every `constraint · v` is positive, by the
 * double description method. Undefined when no point meets all the constraints.
 */
export function edgesOfCone(size: number, constraints: readonly Vector[]): Vector[] | undefined {
  const allAxes = (1n << BigInt(size)) - 1n;
  let rays: Ray[] = Array.from({ length: size }, (_, axis) => ({
    direction: Array.from({ length: size }, (_, k) => (k === axis ? 1n : 0n)),
    faces: allAxes ^ (1n << BigInt(axis)),
  }));

  for (const [index, constraint] of constraints.entries()) {
    const face = 1n << BigInt(size + index);
    const rated = rays.map((ray) => ({ ray, height: dot(constraint, ray.direction) }));
    const above = rated.filter(({ height }) => height > 0n);
    if (!above.length) return undefined;
    const next = rated
      .filter(({ height }) => height >= 0n)
      .map(({ ray, height }) => (height ? ray : { ...ray, faces: ray.faces | face }));
    for (const low of rated.filter(({ height }) => height < 0n)) {
      for (const high of above) {
        spend(rays.length);
        const shared = low.ray.faces & high.ray.faces;
        const areNeighbours = rays.filter((ray) => (ray.faces & shared) === shared).length === 2;
        if (!areNeighbours) continue;
        const mix = low.ray.direction.map(
          (c, k) => c * high.height - high.ray.direction[k] * low.height,
        );
        const content = mix.reduce(integerGcd);
        next.push({ direction: mix.map((c) => c / content), faces: shared | face });
      }
    }
    rays = next;
  }
  return rays.map((ray) => ray.direction);
}
