import type { Spot } from '../../../derivation/picture';
import type { Analysis } from '../../../mechanics/frame/analysis';
import type { State } from '../../../mechanics/frame/members';
import type { Structure } from '../../../mechanics/frame/structure';
import { FORCE, LENGTH, MOMENT } from '../../../notation/dimension';
import { integrate, sumOf } from '../numeric/calculate';
import type { Meaning, Scene } from '../numeric/model';
import { along, type FrameForces, type UnitCase } from './frame-forces';
import { SIGNS } from './shared';

/** How a student measures x along a member: from a node in line with it, along it or across the page. */
interface Coordinate {
  readonly origin: number;
  readonly isLevel: boolean;
}

/** The names of one member, as AB or as BA. */
export interface MemberNames {
  readonly member: number;
  readonly moment: Meaning;
  readonly unitMoment: Meaning;
  /** The distance along the member from the engine's origin, as `start + rate · x`. */
  readonly axis: (scene: Scene) => { start: number; rate: number };
  readonly hand: (scene: Scene) => number;
}

/** What acts inside a frame's members, and the movements that virtual work makes of it. */
export class FrameMembers {
  readonly coordinate: Meaning = {
    dimension: LENGTH,
    isVariable: true,
    isCoordinate: true,
    value: (scene) => scene.place ?? scene.probe * scene.number(this.structure.lengths[0]),
  };
  readonly tensions: readonly Meaning[];
  /** F_AB, which a student may have drawn as the compression that it is. */
  readonly drawnForces: readonly Meaning[];
  readonly unitTensions: readonly Meaning[];
  private readonly structure: Structure;
  private readonly views: MemberNames[] = [];

  constructor(
    private readonly analysis: Analysis,
    private readonly forces: FrameForces,
  ) {
    const { frame, unknowns, lengths } = (this.structure = analysis.structure);
    const tensionOf = (member: number) => (state: State) => state.tensions[member];
    const somewhere = (scene: Scene, member: number): number =>
      scene.number(lengths[member]) * scene.either('share', [0.5, 0, 1]);
    this.tensions = frame.members.map((_, member): Meaning => {
      const bar = unknowns.find(({ kind, index }) => kind === 'bar' && index === member);
      if (bar) return forces.meanings.get(bar)!;
      const isVaried = analysis.state.tensions[member].symbols.has('x');
      const value = (scene: Scene): number =>
        forces.real(scene, tensionOf(member), isVaried ? somewhere(scene, member) : 0);
      return { dimension: FORCE, isTentative: isVaried, value };
    });
    this.drawnForces = this.tensions.map((tension, member): Meaning => {
      const way = (scene: Scene): number =>
        along(scene, analysis.state.tensions[member], 0) < 0
          ? scene.habit(
              `push ${member}`,
              SIGNS,
              (sign) =>
                sign < 0 && `with the force in ${this.structure.nameOf(member)} as a compression`,
            )
          : 1;
      return {
        ...tension,
        way,
        standsFor: { meaning: tension, factor: way },
        value: (scene) => way(scene) * scene.get(tension),
      };
    });
    this.unitTensions = frame.members.map((_, member): Meaning => ({
      ...this.unitCommon,
      value: (scene) => forces.virtual(scene, tensionOf(member), 0),
    }));
  }

  /** In an indeterminate frame, they depend on what the student has released. */
  private get unitCommon(): Pick<Meaning, 'isReused' | 'isTentative'> {
    const isTentative =
      this.analysis.equilibrium.redundants.length > 0 || !this.forces.cases.length;
    return { isReused: true, isTentative };
  }

  /** For the member as it is named from one of its nodes. */
  namesOf(member: number, first: number, key = `${member} ${first}`): MemberNames {
    const { structure, forces, analysis } = this;
    const { nodes } = structure.frame;
    const name = structure.nameOf(member);
    const coordinates = this.coordinatesOf(member, first);
    const { side } = analysis.members.views[member];
    const axis: MemberNames['axis'] = (scene) =>
      this.axisOf(
        scene,
        member,
        scene.habit(
          `origin ${key}`,
          coordinates,
          ({ origin, isLevel }) =>
            `with x from ${nodes[origin].name}${isLevel ? ', on the level' : ''}`,
        ),
      );
    const hand: MemberNames['hand'] = (scene) =>
      scene.habit(
        `hand ${key}`,
        SIGNS,
        (sign) =>
          sign < 0 &&
          `with a positive moment stretching the ${side === 'lower' ? 'upper' : 'left'} side of ${name}`,
      );
    const momentOf = (state: State): State['moments'][number] => state.moments[member];
    const distance = (scene: Scene): number => {
      const { start, rate } = axis(scene);
      return start + rate * scene.get(this.coordinate);
    };
    const moment: Meaning = {
      dimension: MOMENT,
      takesPlace: true,
      way: (scene) => scene.either('underside', SIGNS),
      value: (scene) => {
        const isAtEnd =
          scene.place === undefined &&
          !scene.mentions(this.coordinate) &&
          scene.either(`end ${key}`, [true, false]);
        if (isAtEnd) return this.endMoment(scene, member, first);
        return hand(scene) * forces.real(scene, momentOf, distance(scene));
      },
    };
    const unitMoment: Meaning = {
      ...this.unitCommon,
      takesPlace: true,
      value: (scene) => hand(scene) * forces.virtual(scene, momentOf, distance(scene)),
    };
    const names = { member, moment, unitMoment, axis, hand };
    this.views.push(names);
    return names;
  }

  /** With either sign, since books differ. */
  endMoment(scene: Scene, member: number, node: number): number {
    const { start } = this.analysis.members.views[member];
    const { from, to } = this.structure.frame.members[member];
    const x = node === (start ? to : from) ? 0 : scene.number(this.structure.lengths[member]);
    return (
      scene.either(`end sign ${member} ${node}`, SIGNS) *
      this.forces.real(scene, ({ moments }) => moments[member], x)
    );
  }

  /** Each member's share of the movement along a unit load, and each support's. */
  shares(scene: Scene, unit: UnitCase): number[] {
    const { frame, lengths, unknowns } = this.structure;
    const virtual = unit.state();
    const { slip } = scene;
    const omitted = slip === 'member-omitted' ? scene.either('omitted', frame.members) : undefined;
    const ofMembers = frame.members.flatMap((bar, member) => {
      const length = scene.number(lengths[member]);
      const pull =
        this.ownUnit(scene, unit, this.unitTensions[member]) ??
        along(scene, virtual.tensions[member], 0);
      const growth = sumOf(frame.loads, (load) =>
        load.type === 'thermal' && load.member === member
          ? scene.number(load.strain) * length
          : load.type === 'misfit' && load.member === member
            ? scene.number(load.value)
            : 0,
      );
      const stretches = bar.axial && slip !== 'stretching-omitted';
      const parts = [
        bar.rigidity ? this.bending(scene, member, unit) / scene.number(bar.rigidity) : 0,
        stretches
          ? (pull * this.meanTension(scene, member) * length) / scene.number(bar.axial!)
          : 0,
        pull * growth * (slip === 'free-strain-sign' ? scene.either('strain slip', [-1, 0]) : 1),
      ];
      return bar === omitted ? [0, 0, 0] : parts;
    });
    const ofSupports = unknowns.flatMap(({ kind, index, name, actions: [{ way }] }) => {
      const settlement = kind === 'reaction' && way === 'y' && frame.supports[index].settlement;
      return settlement ? scene.number(settlement) * scene.number(virtual.values.get(name)!) : [];
    });
    return [...ofMembers, ...ofSupports];
  }

  private meanTension(scene: Scene, member: number): number {
    const middle = scene.number(this.structure.lengths[member]) / 2;
    return (
      scene.stated(this.tensions[member]) ??
      this.forces.real(scene, ({ tensions }) => tensions[member], middle)
    );
  }

  /** The student's last m or n may have been for another unit load. */
  private ownUnit(scene: Scene, unit: UnitCase, meaning: Meaning): number | undefined {
    const own = scene.stated(meaning);
    return own === undefined || scene.either('true unit', [false, true])
      ? undefined
      : own * this.forces.senseOf(scene, unit);
  }

  /** ∫Mm dx. */
  private bending(scene: Scene, member: number, unit: UnitCase): number {
    const views = scene.isTheirs ? this.views.filter((view) => view.member === member) : [];
    const own = (
      x: number,
      stated: (there: Scene, view: MemberNames) => number | undefined,
    ): number | undefined => {
      const view = views.find((one) => stated(scene, one) !== undefined);
      if (!view) return undefined;
      const { start, rate } = view.axis(scene);
      return view.hand(scene) * stated(scene.at((x - start) / rate), view)!;
    };
    const product = (x: number): number =>
      (own(x, (there, { moment }) => there.stated(moment)) ??
        this.forces.real(scene, ({ moments }) => moments[member], x)) *
      (own(x, (there, { unitMoment }) => this.ownUnit(there, unit, unitMoment)) ??
        along(scene, unit.state().moments[member], x));
    return integrate(product, 0, scene.number(this.structure.lengths[member]));
  }

  private coordinatesOf(member: number, first: number): Coordinate[] {
    const { frame, spots, size } = this.structure;
    const { from, to } = frame.members[member];
    const [[x0, y0], [x1, y1]] = [spots[from], spots[to]];
    const inLine = spots.flatMap(([x, y], node) =>
      Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) < 1e-9 * size ** 2 ? [node] : [],
    );
    const origins = [...new Set([first, from, to, ...inLine])];
    const isSloped = Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) > 1e-9 * size;
    return (isSloped ? [false, true] : [false]).flatMap((isLevel) =>
      origins.map((origin) => ({ origin, isLevel })),
    );
  }

  private axisOf(
    scene: Scene,
    member: number,
    { origin, isLevel }: Coordinate,
  ): { start: number; rate: number } {
    const { frame, lengths, ends } = this.structure;
    const view = this.analysis.members.views[member];
    const spot = ([x, y]: typeof view.along): Spot => [scene.number(x), scene.number(y)];
    const [[dx, dy], [x0, y0], [x, y]] = [
      view.along,
      this.structure.placeOf(ends[member][view.start]),
      frame.nodes[origin].at,
    ].map(spot);
    const start = (x - x0) * dx + (y - y0) * dy;
    const toward = Math.sign(scene.number(lengths[member]) / 2 - start);
    return { start, rate: isLevel ? toward / Math.abs(dx) : toward };
  }
}
