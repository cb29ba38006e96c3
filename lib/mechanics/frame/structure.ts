import { squareRoot } from '../../algebra/functions';
import { bareName } from '../../algebra/names';
import { approximate } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { freshName } from '../../derivation/fresh-name';
import { distance, extent, plus, type Spot } from '../../derivation/picture';
import { FlexureError, type Path } from '../../errors';
import type { FrameLoad, PlaneFrame, Way } from '../../problem/frame-model';
import type { Setting } from '../../problem/model';
import type { Pair } from '../../problem/section-model';

/** Where the working of a frame can be made to go wrong on purpose. */
export interface FrameTampering {
  /** One member's share of the virtual work. */
  readonly share?: (
    value: Scalar,
    part: { member: number; cause: 'bending' | 'stretching' | 'free-strain' },
  ) => Scalar;
  readonly ignoresRedundants?: boolean;
}

/**
 * A force or a couple at a site. Each node is a site; so is the end of a member that is pinned to its
 * node, or cut from it, and those come after the nodes.
 */
export interface Action {
  readonly site: number;
  readonly way: Way;
  readonly value: Scalar;
}

/** The loads at the sites, and the force per length on each member. */
export interface Loading {
  readonly actions: readonly Action[];
  readonly spreads: ReadonlyMap<number, Pair>;
}

/** A force that statics is to find. */
export interface Unknown {
  readonly name: string;
  readonly kind: 'reaction' | 'bar' | 'pin' | 'cut';
  readonly isCouple: boolean;
  /** What one unit of it does. */
  readonly actions: readonly Action[];
  /** The index of its support or its member. */
  readonly index: number;
  readonly mark: string;
}

export const WAYS: readonly Way[] = ['x', 'y', 'turn'];
const STEMS: Readonly<Record<Way, readonly string[]>> = {
  x: ['H', 'X'],
  y: ['V', 'Y'],
  turn: ['M', 'T'],
};

const invalid = (message: string, ...path: Path): FlexureError =>
  new FlexureError('invalid', message, { path: ['frame', ...path] });

/** A frame as rigid bodies without closed rings, held together by unknown forces. */
export class Structure {
  readonly lengths: readonly Scalar[];
  /** From `from` to `to`, of length 1. */
  readonly directions: readonly Pair[];
  readonly spots: readonly Spot[];
  /** The greater of the frame's width and height. */
  readonly size: number;
  /** The node at which each site lies. */
  readonly sites: number[];
  /** The sites at the ends of each member. */
  readonly ends: readonly (readonly [number, number])[];
  readonly unknowns: Unknown[] = [];
  /** The sites of each rigid body. A joint of bars is a body of one site. */
  readonly bodies: readonly (readonly number[])[];
  private readonly taken: string[];

  constructor(
    readonly frame: PlaneFrame,
    readonly setting: Setting,
  ) {
    const { nodes, members } = frame;
    const { order } = setting;
    this.taken = setting.symbols.map(bareName);
    this.spots = nodes.map(({ at }) => [this.number(at[0]), this.number(at[1])]);
    this.size = Math.max(
      ...([0, 1] as const).map((axis) => extent(this.spots, axis)).map(([low, high]) => high - low),
    );
    const spans = members.map(({ from, to }, k): Pair => {
      if (distance(this.spots[from], this.spots[to]) > 1e-9 * this.size)
        return [nodes[to].at[0].minus(nodes[from].at[0]), nodes[to].at[1].minus(nodes[from].at[1])];
      throw invalid(
        `The member from ${nodes[from].name} to ${nodes[to].name} has no length. Move one of its ends.`,
        'members',
        k,
      );
    });
    this.lengths = spans.map(([dx, dy], k) => {
      const straight = dx.isZero ? dy : dy.isZero ? dx : undefined;
      if (straight && order.sign(straight) === undefined) {
        const [a, b] = [members[k].from, members[k].to].map(
          (node) => nodes[node].at[dx.isZero ? 1 : 0],
        );
        order.compare(a, b);
      }
      return squareRoot(dx.pow(2).plus(dy.pow(2)), order.sign);
    });
    this.directions = spans.map(([dx, dy], k) => [
      dx.over(this.lengths[k]),
      dy.over(this.lengths[k]),
    ]);
    this.sites = nodes.map((_, k) => k);
    this.addReactions();
    const { ends, bodyOf } = this.join();
    this.ends = ends;
    this.bodies = [...new Set(this.sites.map((_, site) => bodyOf(site)))].map((root) =>
      this.sites.flatMap((_, site) => (bodyOf(site) === root ? [site] : [])),
    );
  }

  number(value: Scalar): number {
    return approximate(value, this.setting.order.typical());
  }

  placeOf(site: number): Pair {
    return this.frame.nodes[this.sites[site]].at;
  }

  nameOf(member: number): string {
    const { nodes, members } = this.frame;
    const names = [members[member].from, members[member].to].map((node) => nodes[node].name);
    return names.join(names.every(({ length }) => length === 1) ? '' : '–');
  }

  /** The member's name as a subscript. */
  tagOf(member: number): string {
    const { nodes, members } = this.frame;
    const tags = [members[member].from, members[member].to].map((node) => nodes[node].tag);
    return tags.join(nodes.every(({ tag }) => tag.length === 1) ? '' : 'x');
  }

  /** The members that can bend, and that end at a node. */
  beamsAt(node: number): number[] {
    return this.frame.members.flatMap(({ from, to, rigidity }, k) =>
      rigidity && (from === node || to === node) ? [k] : [],
    );
  }

  /** True when one couple at the node turns everything that can bend there. */
  turnsAsOne(node: number): boolean {
    const count = this.beamsAt(node).length;
    return count === 1 || (count > 1 && !this.frame.nodes[node].isHinge);
  }

  get loading(): Loading {
    const { loads, nodes } = this.frame;
    const spreads = new Map<number, Pair>();
    const actions = loads.flatMap((load: FrameLoad, k): Action[] => {
      if (load.type === 'distributed') {
        const [x, y] = spreads.get(load.member) ?? [Scalar.ZERO, Scalar.ZERO];
        spreads.set(load.member, [x.plus(load.force[0]), y.plus(load.force[1])]);
      }
      if (load.type === 'point')
        return load.force.map((value, axis) => ({ site: load.node, way: WAYS[axis], value }));
      if (load.type !== 'couple') return [];
      if (this.turnsAsOne(load.node)) return [{ site: load.node, way: 'turn', value: load.value }];
      throw invalid(
        `${nodes[load.node].name} is a pin, and a couple there turns no one member. Move it to a rigid joint.`,
        'loads',
        k,
        'node',
      );
    });
    return { actions: actions.filter(({ value }) => !value.isZero), spreads };
  }

  /** A node on a member's line that is not one of its ends is not joined to it, which is seldom meant. */
  get doubts(): string[] {
    const { members, nodes } = this.frame;
    return members.flatMap(({ from, to }, k) => {
      const [a, b] = [this.spots[from], this.spots[to]];
      const isInside = (spot: Spot): boolean =>
        distance(a, spot) + distance(spot, b) < distance(a, b) * (1 + 1e-12) &&
        Math.min(distance(a, spot), distance(b, spot)) > 1e-9 * this.size;
      return nodes
        .filter((_, n) => isInside(this.spots[n]))
        .map(
          ({ name }) =>
            `${name} lies on the member ${this.nameOf(k)}, but is not joined to it. To join them, split the member there.`,
        );
    });
  }

  /** The sites that stay with `start` when a member is cut. */
  reach(start: number, cut: number): Set<number> {
    const reached = new Set([start]);
    for (const site of reached)
      this.ends.forEach(
        (pair, k) =>
          k !== cut &&
          this.frame.members[k].rigidity &&
          pair.includes(site) &&
          pair.forEach((end) => reached.add(end)),
      );
    return reached;
  }

  /** Away from the members at a node, as a direction for its label or its support. */
  outward(node: number): Spot {
    const others = this.frame.members.flatMap(({ from, to }) =>
      from === node ? [to] : to === node ? [from] : [],
    );
    return others.reduce<Spot>(
      (total, other) =>
        plus(
          total,
          plus(this.spots[node], this.spots[other], -1),
          1 / distance(this.spots[node], this.spots[other]),
        ),
      [0, 0],
    );
  }

  private name(stems: readonly string[], subscript: string): string {
    const name = freshName(this.taken, stems, subscript);
    this.taken.push(bareName(name));
    return name;
  }

  private addReactions(): void {
    const { supports, nodes } = this.frame;
    supports.forEach(({ node, holds }, index) => {
      const takesCouple = !nodes[node].isHinge && this.beamsAt(node).length > 0;
      for (const way of holds.filter((held) => held !== 'turn' || takesCouple))
        this.unknowns.push({
          name: this.name(STEMS[way], nodes[node].tag),
          kind: 'reaction',
          isCouple: way === 'turn',
          actions: [{ site: node, way, value: Scalar.ONE }],
          index,
          mark: `support-${index}`,
        });
    });
  }

  /** The first member at a hinge keeps the pin. A member that would close a ring is cut at its far end. */
  private join(): { ends: [number, number][]; bodyOf: (site: number) => number } {
    const { nodes, members } = this.frame;
    const parents: number[] = [];
    const bodyOf = (site: number): number =>
      parents[site] === undefined ? site : bodyOf(parents[site]);
    const part = (node: number, index: number, kind: 'pin' | 'cut'): number => {
      const site = this.sites.push(node) - 1;
      const subscript =
        nodes[node].tag +
        (this.beamsAt(node).length > 2 ||
        this.frame.supports.some((support) => support.node === node)
          ? index + 1
          : '');
      for (const way of WAYS.slice(0, kind === 'pin' ? 2 : 3)) {
        const actions = [
          { site, way, value: Scalar.ONE },
          { site: node, way, value: Scalar.ONE.negated() },
        ];
        this.unknowns.push({
          name: this.name(STEMS[way], subscript),
          kind,
          isCouple: way === 'turn',
          actions,
          index,
          mark: `node-${node}`,
        });
      }
      return site;
    };
    const ends = members.map(({ from, to, rigidity }, index): [number, number] => {
      if (!rigidity) {
        const pulls = [from, to].flatMap((site, k) =>
          this.directions[index].map((value, axis) => ({
            site,
            way: WAYS[axis],
            value: value.times(k ? -1 : 1),
          })),
        );
        this.unknowns.push({
          name: this.name(['N', 'F', 'S'], this.tagOf(index)),
          kind: 'bar',
          isCouple: false,
          actions: pulls.filter(({ value }) => !value.isZero),
          index,
          mark: `member-${index}`,
        });
        return [from, to];
      }
      const [start, stop] = [from, to].map((node) =>
        nodes[node].isHinge && this.beamsAt(node)[0] !== index ? part(node, index, 'pin') : node,
      );
      const end = bodyOf(start) === bodyOf(stop) ? part(to, index, 'cut') : stop;
      parents[bodyOf(end)] = bodyOf(start);
      return [start, end];
    });
    return { ends, bodyOf };
  }
}
