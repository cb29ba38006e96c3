import { once } from '../../../algebra/once';
import { Scalar } from '../../../algebra/scalar';
import { Context } from '../../../mechanics/beam/context';
import { Landscape } from '../../../mechanics/beam/questions/peaks';
import { referenceFor } from '../../../mechanics/beam/reference';
import { redundancy } from '../../../mechanics/beam/statics';
import { checkStructure } from '../../../mechanics/beam/structure';
import type { Working } from '../../../mechanics/beam/working';
import { WORK } from '../../../problem/limits';
import type { Beam, Field, PointAction, Side } from '../../../problem/model';
import { ifPossible } from '../../outcomes';
import type { Scene } from '../numeric/model';
import { byPoint } from './shared';

/** A beam's shear, moment, slope and deflection in floating point. It is solved when first wanted. */
export class ElasticShape {
  readonly working: () => Working | undefined;
  private readonly landscapes = new Map<Field, Landscape>();
  private readonly samplers = byPoint(() => new Map<Field, ((x: number) => number)[]>());

  constructor(
    readonly context: Context,
    /** How it differs from the problem's beam, as that would follow “It holds”. */
    readonly note?: string,
  ) {
    const { beam, joints, order } = context;
    this.working = once(() =>
      ifPossible(() => {
        if (!beam.table) checkStructure(beam, joints, order);
        return referenceFor(context);
      }, WORK.judging / 2),
    );
  }

  /** By the formula of the piece that has `near` in it. Zero where the terms of that formula cancel. */
  at(scene: Scene, field: Field, x: number, side: Side = 'right', near = x): number {
    const land = this.landscape(field);
    if (!land) return NaN;
    const known = this.samplers(scene);
    if (!known.has(field))
      known.set(
        field,
        land.heights.map((profile) => profile.at(scene.point)),
      );
    const length = scene.number(this.context.beam.length);
    const nudged = near + length * (side === 'left' ? -1e-9 : 1e-9);
    const index = land.pieces.findIndex(({ to }) => nudged < scene.number(to));
    const f = known.get(field)!.at(index)!;
    const value = f(x);
    return Math.abs(value) < 1e-11 * Math.abs(f(x + length / 7))
      ? 0
      : value / this.divisor(scene, field);
  }

  /** Each place where the size could be greatest, the greatest first. */
  peaks(scene: Scene, field: Field): { x: number; height: number }[] {
    const peaks = this.landscape(field)?.peaks(scene.point) ?? [];
    return peaks
      .map(({ x, height }) => ({ x, height: height / this.divisor(scene, field) }))
      .sort((a, b) => Math.abs(b.height) - Math.abs(a.height));
  }

  /** Where one formula gives way to the next, and the ends. */
  cuts(scene: Scene): number[] {
    return [0, ...(this.landscape('shear')?.pieces ?? []).map(({ to }) => scene.number(to))];
  }

  /** The same beam with something changed. */
  with(change: Partial<Beam>, note?: string): ElasticShape {
    const { beam, setting, convention } = this.context;
    const notes = [this.note, note].filter(Boolean).join(', ');
    return new ElasticShape(new Context({ ...beam, ...change }, setting, { convention }), notes);
  }

  /** Under one unit load alone, on supports that stay still. */
  underUnit(type: PointAction['type'], at: Scalar): ElasticShape {
    const supports = this.context.beam.supports.map((support) => {
      return { ...support, settlement: undefined, rotation: undefined };
    });
    return this.with({ supports, loads: [{ id: 'unit', type, at, value: Scalar.ONE }] });
  }

  /** With each support taken away in turn, and each wall made a pin. None, unless the beam has just one redundant. */
  get releases(): ElasticShape[] {
    const { context } = this;
    const { supports, table } = context.beam;
    if (table || redundancy(context) !== 1) return [];
    return supports.flatMap((support, k) => {
      const { name } = context.joints.find(({ at }) => context.isAt(at, support.at))!;
      const pinned = supports.with(k, { ...support, type: 'pin', rotation: undefined });
      return [
        this.with({ supports: supports.toSpliced(k, 1) }, `without the support at ${name}`),
        ...(support.type === 'fixed'
          ? [this.with({ supports: pinned }, `with a pin at ${name}`)]
          : []),
      ];
    });
  }

  private divisor(scene: Scene, field: Field): number {
    return scene.number(this.working()!.curve(field).curve.divisor);
  }

  private landscape(field: Field): Landscape | undefined {
    const working = this.working();
    if (working && !this.landscapes.has(field))
      this.landscapes.set(field, new Landscape(working.curve(field).curve.pieces));
    return this.landscapes.get(field);
  }
}
