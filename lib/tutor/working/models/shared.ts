import type { Point } from '../../../algebra/numeric';
import type { Dimension } from '../../../notation/dimension';
import type { Meaning, Scene } from '../numeric/model';

/** Remembers what it finds for each set of the problem's values. */
export function byPoint<T>(find: (scene: Scene) => T): (scene: Scene) => T {
  const known = new Map<Point, T>();
  return (scene) => {
    if (!known.has(scene.point)) known.set(scene.point, find(scene));
    return known.get(scene.point)!;
  };
}

/** Each stem with each subscript, as a model lists its names. */
export function namesFrom(stems: string, subscripts: string): string {
  return stems
    .split(' ')
    .flatMap((stem) => subscripts.split(' ').map((subscript) => `${stem}_${subscript}`))
    .join(' ');
}

/** A name that may be any of these values. */
export function anyOf(
  key: string,
  dimension: Dimension | undefined,
  values: (scene: Scene) => readonly number[],
): Meaning {
  return {
    dimension,
    isTentative: true,
    value: (scene) => {
      const all = values(scene);
      return all.length ? scene.either(key, all) : NaN;
    },
  };
}

/** A quantity that may be given as a size where it is negative. */
export function sized(key: string, signed: Meaning['value']): Pick<Meaning, 'value' | 'way'> {
  const wayOf = (scene: Scene, value: number): number =>
    value < 0
      ? scene.either(`size ${key}`, SIGNS, (sign) => sign < 0 && 'as a size, without its sign')
      : 1;
  return {
    way: (scene) => wayOf(scene, signed(scene)),
    value: (scene) => {
      const value = signed(scene);
      return value * wayOf(scene, value);
    },
  };
}

export const SIGNS = [1, -1] as const;
