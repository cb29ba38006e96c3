import { FORCE, LENGTH } from '../../../notation/dimension';
import type { Meaning, Model, Scene } from '../numeric/model';
import type { ElasticShape } from './elastic-shapes';
import { anyOf, namesFrom } from './shared';

/** A rod on a table has no letters of its own for where it lifts off, or for the forces there and at an edge. */
export function tableNames(rod: ElasticShape): Model['names'] {
  const { beam } = rod.context;
  const named = (name: string, options: Meaning, values: (scene: Scene) => number[]): Meaning => ({
    ...options,
    value: (scene) => scene.habit(`meaning of ${name}`, values(scene)),
  });
  const distances = (scene: Scene): number[] => {
    const cuts = rod.cuts(scene);
    return cuts.flatMap((to, k) => cuts.slice(0, k).map((from) => to - from));
  };
  const forces = (scene: Scene): number[] => {
    const length = scene.number(beam.length);
    const shear = (x: number, side: 'left' | 'right'): number =>
      x === (side === 'left' ? 0 : length)
        ? 0
        : rod.at(scene, 'shear', x, side) * rod.context.sign('shear');
    return rod.cuts(scene).map((x) => shear(x, 'right') - shear(x, 'left'));
  };
  const [length, force] = [anyOf('length', LENGTH, distances), anyOf('force', FORCE, forces)];
  return [
    ...['b', 'c', 'l', 'ell'].map(
      (name) => [name, named(name, { ...length, isTentative: name !== 'b' }, distances)] as const,
    ),
    ...namesFrom('R', 'A B C D')
      .split(' ')
      .map((name) => [name, named(name, force, forces)] as const),
  ];
}
