import * as ex from '../../algebra/expr';
import { flatMapped } from '../../algebra/lists';
import { Scalar } from '../../algebra/scalar';
import { largest, Span, type Vector } from '../../algebra/vectors';
import { listOf, prose, proseToText } from '../../derivation/prose';
import type { Draft } from '../../derivation/step';
import { FlexureError } from '../../errors';
import type { Way } from '../../problem/frame-model';
import type { Pair } from '../../problem/section-model';
import type { Action, Loading, Structure, Unknown } from './structure';

/** One equation of equilibrium, for some of the sites. */
export interface Balance {
  readonly sites: ReadonlySet<number>;
  readonly way: Way;
  /** The node about which moments are taken. */
  readonly centre?: number;
}

/** A force times its lever arm; the arm is 1 for a couple, and in a sum of forces. */
export interface Part {
  readonly value: Scalar;
  readonly arm: Scalar;
}

const MOST_CENTRES = 4;

function partOf(way: Way, value: Scalar, at: Pair, wanted: Way, centre: Pair): Part[] {
  if (wanted !== 'turn' || way === 'turn')
    return way === wanted ? [{ value, arm: Scalar.ONE }] : [];
  return [{ value, arm: way === 'y' ? at[0].minus(centre[0]) : centre[1].minus(at[1]) }];
}

/** What the loads on some sites, and on the members between them, add to a sum of forces or of moments about `centre`. */
export function partsOn(
  structure: Structure,
  { actions, spreads }: Loading,
  sites: ReadonlySet<number>,
  wanted: Way,
  centre: Pair,
): Part[] {
  const points = flatMapped(actions, ({ site, way, value }) =>
    sites.has(site) ? partOf(way, value, structure.placeOf(site), wanted, centre) : [],
  );
  const resultants = flatMapped([...spreads], ([member, force]) => {
    if (!structure.ends[member].every((site) => sites.has(site))) return [];
    const [a, b] = structure.ends[member].map((site) => structure.placeOf(site));
    const middle: Pair = [a[0].plus(b[0]).over(2), a[1].plus(b[1]).over(2)];
    return force.flatMap((value, axis) =>
      partOf(axis ? 'y' : 'x', value.times(structure.lengths[member]), middle, wanted, centre),
    );
  });
  return [...points, ...resultants].filter(({ value, arm }) => !value.isZero && !arm.isZero);
}

export const totalOf = (parts: readonly Part[]): Scalar =>
  Scalar.sum(parts.map(({ value, arm }) => value.times(arm)));

export function scaledActions({ actions }: Unknown, size: Scalar): Action[] {
  return actions.map((action) => ({ ...action, value: action.value.times(size) }));
}

/** Which unknowns statics can find, and the easiest equations to find them by. A mechanism is refused. */
export class Equilibrium {
  readonly redundants: readonly Unknown[];
  readonly basic: readonly Unknown[];
  readonly route: readonly Balance[];
  /** How many equations the bodies give. */
  readonly count: number;

  constructor(private readonly structure: Structure) {
    const { bodies, frame } = structure;
    const own = bodies.flatMap((body) => this.balancesOf(body, body.slice(0, 1)));
    const span = new Span();
    const preferred = structure.unknowns.toSorted((a, b) => this.rank(a) - this.rank(b));
    this.basic = preferred.filter((unknown) =>
      span.add(
        own.map((balance) => this.weight(unknown, balance)),
        1,
      ),
    );
    this.redundants = preferred.filter((unknown) => !this.basic.includes(unknown));
    this.count = own.length;
    if (this.basic.length < own.length) throw this.mechanism(own, span.complete(own.length)[0]);

    const loaded = (body: readonly number[]): number[] =>
      body
        .filter((site) =>
          this.basic.some(({ actions }) => actions.some((action) => action.site === site)),
        )
        .slice(0, MOST_CENTRES);
    const whole =
      bodies.length > 1
        ? this.balancesOf(
            bodies.flat(),
            frame.supports.map(({ node }) => node).slice(0, MOST_CENTRES),
          )
        : [];
    this.route = this.easiestOf([
      ...whole,
      ...bodies.flatMap((body) => this.balancesOf(body, loaded(body))),
    ]);
  }

  partsOf({ sites, way, centre = 0 }: Balance, loading: Loading): Part[] {
    return partsOn(this.structure, loading, sites, way, this.structure.frame.nodes[centre].at);
  }

  draftOf({
    sites,
    way,
    centre = 0,
  }: Balance): Pick<Draft, 'id' | 'title' | 'why' | 'marks'> & { label: ex.Expr } {
    const { frame, bodies, ends } = this.structure;
    const members = ends.flatMap((pair, k) =>
      frame.members[k].rigidity && sites.has(pair[0]) ? [k] : [],
    );
    const [first] = sites;
    const isWhole = sites.size === this.structure.sites.length;
    const body = isWhole
      ? 'the whole structure'
      : members.length
        ? `${proseToText(listOf(members.map((k) => this.structure.nameOf(k))))}${members.length > 1 ? ' together' : ''}`
        : `the joint ${frame.nodes[first].name}`;
    const what =
      way === 'turn'
        ? `moments about ${frame.nodes[centre].name}`
        : `${way === 'x' ? 'horizontal' : 'vertical'} forces`;
    const sense = way === 'turn' ? 'anticlockwise' : way === 'x' ? 'rightward' : 'upward';
    return {
      id: `equilibrium-${isWhole ? 'whole' : bodies.findIndex((other) => other.includes(first))}-${way}${way === 'turn' ? `-${centre}` : ''}`,
      title: `${what[0].toUpperCase()}${what.slice(1)}${isWhole ? '' : `, on ${body}`}`,
      why: prose`On ${body}, the ${what} add up to zero, with ${sense} positive.`,
      marks: isWhole
        ? frame.supports.map((_, k) => `support-${k}`)
        : members.length
          ? members.map((k) => `member-${k}`)
          : [`node-${first}`],
      label: ex.label(way === 'turn' ? `M_${frame.nodes[centre].tag}` : `F_${way}`, {
        prefix: 'Σ',
      }),
    };
  }

  private balancesOf(body: readonly number[], centres: readonly number[]): Balance[] {
    const sites = new Set(body);
    const moments =
      body.length > 1
        ? centres.map((site): Balance => ({
            sites,
            way: 'turn',
            centre: this.structure.sites[site],
          }))
        : [];
    return [...moments, { sites, way: 'x' }, { sites, way: 'y' }];
  }

  /** As a number, with lengths in units of the frame's size. */
  private weight(unknown: Unknown, balance: Balance): number {
    const { structure } = this;
    if (!unknown.actions.some(({ site }) => balance.sites.has(site))) return 0;
    const value = structure.number(
      totalOf(this.partsOf(balance, { actions: unknown.actions, spreads: new Map() })),
    );
    return value * structure.size ** (Number(unknown.isCouple) - Number(balance.way === 'turn'));
  }

  /** The later an unknown comes, the likelier it is to be taken as redundant. */
  private rank({ kind, index, isCouple, actions: [{ site, way }] }: Unknown): number {
    const { supports, members } = this.structure.frame;
    if (kind !== 'reaction') return { pin: 1, bar: 2, cut: 6 }[kind];
    const firmest = supports.reduce((a, b) => (b.holds.length > a.holds.length ? b : a));
    const holdsOneBar =
      members.filter(({ from, to }) => from === site || to === site).length === 1 &&
      !this.structure.beamsAt(site).length;
    return supports[index] === firmest || holdsOneBar ? 0 : isCouple ? 5 : way === 'y' ? 3 : 4;
  }

  /** Again and again, the new equation with the fewest unknowns still open. */
  private easiestOf(pool: readonly Balance[]): Balance[] {
    const span = new Span();
    const open = new Set(this.basic.keys());
    const route: Balance[] = [];
    let waiting = pool.map((balance) => ({
      balance,
      row: this.basic.map((unknown) => this.weight(unknown, balance)),
    }));
    const openIn = (row: Vector): number[] => [...open].filter((k) => Math.abs(row[k]) > 1e-12);
    while (route.length < this.basic.length) {
      const counted = waiting
        .map((one) => ({ one, count: openIn(one.row).length }))
        .filter(({ count }) => count);
      const { one: next, count } = counted.reduce((a, b) => (b.count < a.count ? b : a));
      waiting = waiting.filter((other) => other !== next);
      if (!span.add(next.row)) continue;
      route.push(next.balance);
      if (count === 1) open.delete(openIn(next.row)[0]);
    }
    return route;
  }

  /** A movement that does no work against any of the unknown forces. It has one part for each equation. */
  private mechanism(balances: readonly Balance[], movement: Vector): FlexureError {
    const { frame, spots, size, doubts } = this.structure;
    const moves = frame.nodes.map((_, node) =>
      balances.reduce(
        (total, { sites, way, centre = 0 }, k) => {
          const [dx, dy] = [0, 1].map((axis) => (spots[node][axis] - spots[centre][axis]) / size);
          const [x, y] = way === 'turn' ? [-dy, dx] : way === 'x' ? [1, 0] : [0, 1];
          return sites.has(node) ? [total[0] + movement[k] * x, total[1] + movement[k] * y] : total;
        },
        [0, 0],
      ),
    );
    const most = largest(moves.flat());
    const moving = frame.nodes
      .filter((_, k) => largest(moves[k]) > 1e-6 * most)
      .map(({ name }) => name);
    const [sideways, upright] = [0, 1].map((axis) =>
      moves.some((move) => Math.abs(move[axis]) > 1e-6 * most),
    );
    const who =
      moving.length === frame.nodes.length
        ? 'all of it'
        : proseToText(listOf(moving.length > 6 ? [...moving.slice(0, 5), 'others'] : moving));
    const how = sideways && upright ? 'swing' : sideways ? 'move sideways' : 'move up and down';
    const message = `The structure is a mechanism: ${who} can ${how} with no member bending or stretching. ${doubts[0] ?? 'Add a support or a bar, or remove a hinge.'}`;
    return new FlexureError('unstable', message, { path: ['frame', 'supports'] });
  }
}
