import { Linear } from '../../../algebra/linear';
import { once } from '../../../algebra/once';
import { Scalar } from '../../../algebra/scalar';
import type { Analysis } from '../../../mechanics/frame/analysis';
import { scaledActions, totalOf } from '../../../mechanics/frame/equilibrium';
import { NO_LOADS, type State } from '../../../mechanics/frame/members';
import { type Unknown, WAYS } from '../../../mechanics/frame/structure';
import { FORCE, MOMENT } from '../../../notation/dimension';
import type { Way } from '../../../problem/frame-model';
import type { Question } from '../../../problem/model';
import { sumOf } from '../numeric/calculate';
import type { Meaning, Scene } from '../numeric/model';
import { SIGNS } from './shared';

/** A unit load at a site, or one unit of a redundant. */
export interface UnitCase {
  readonly key: string;
  readonly site?: number;
  readonly way?: Way;
  readonly state: () => State;
}

const AGAINST = { x: 'to the left', y: 'downward', turn: 'clockwise' };
const powers = new WeakMap<Scalar, readonly Scalar[]>();

/** A formula in x, at a distance along its member. */
export function along(scene: Scene, value: Scalar, x: number): number {
  if (!powers.has(value)) powers.set(value, value.coefficientsOf('x'));
  return sumOf(powers.get(value)!, (part, power) => scene.number(part) * x ** power);
}

/** The forces that hold a frame, each with the sense in which the student has drawn it. */
export class FrameForces {
  readonly meanings: ReadonlyMap<Unknown, Meaning>;
  /** Castigliano's dummy load, which is zero in a line that does not have it. */
  readonly dummy: Meaning;
  /** Those that the questions call for. */
  readonly cases: readonly UnitCase[];
  private readonly truth: State;
  private readonly unitLoads = new Map<string, UnitCase>();
  private readonly named: ReadonlyMap<string, Unknown>;
  private readonly forms = new Map<Scalar, Linear>();

  /** With every unknown force kept as a letter. */
  private readonly lettered = once((): State => {
    const { structure, members } = this.analysis;
    const letters = structure.unknowns.map(({ name }) => [name, Scalar.symbol(name)] as const);
    return members.stateOf(structure.loading, new Map(letters));
  });

  /** Of the whole and of each body, with moments about each of its nodes. */
  private readonly balances = once((): Linear[] => {
    const { structure, equilibrium } = this.analysis;
    const { loading, unknowns, bodies, sites } = structure;
    const held = unknowns.flatMap((unknown) => scaledActions(unknown, Scalar.symbol(unknown.name)));
    const all = { ...loading, actions: [...held, ...loading.actions] };
    const supports = structure.frame.supports.map(({ node }) => node);
    return [bodies.flat(), ...bodies].flatMap((body, k) =>
      WAYS.flatMap((way) => {
        const centres =
          way !== 'turn'
            ? [0]
            : !k
              ? supports
              : body.length > 1
                ? body.map((site) => sites[site])
                : [];
        return centres.map((centre) =>
          this.formOf(totalOf(equilibrium.partsOf({ sites: new Set(body), way, centre }, all))),
        );
      }),
    );
  });

  constructor(
    private readonly analysis: Analysis,
    questions: readonly Question[],
  ) {
    const { structure, equilibrium, members } = analysis;
    this.truth = analysis.state;
    this.named = new Map(structure.unknowns.map((unknown) => [unknown.name, unknown]));
    this.meanings = new Map(
      structure.unknowns.map((unknown) => [unknown, this.meaningOf(unknown)]),
    );
    const asked = questions.flatMap(({ quantity }) =>
      quantity.kind === 'movement'
        ? this.sitesAt(quantity.node, quantity.way).map((site) => this.unitLoad(site, quantity.way))
        : [],
    );
    this.cases = [
      ...new Set(asked),
      ...equilibrium.redundants.map(({ name }): UnitCase => ({
        key: name,
        state: once(() => members.solve(NO_LOADS, new Map([[name, Scalar.ONE]]))),
      })),
    ];
    this.dummy = {
      isVariable: true,
      isTentative: !asked.length || equilibrium.redundants.length > 0,
      value: (scene) => {
        const size = Math.max(
          ...[...this.truth.values.values()].map((value) => Math.abs(scene.number(value))),
        );
        return scene.either('dummy', [scene.probe * (size || 1), 0, 1]);
      },
    };
  }

  /** The members at a pin turn apart, so each has a site of its own for that. */
  sitesAt(node: number, way: Way): number[] {
    const { structure } = this.analysis;
    if (way !== 'turn') return [node];
    const ends = structure.beamsAt(node).flatMap((member) => structure.ends[member]);
    return [...new Set(ends)].filter((site) => structure.sites[site] === node);
  }

  unitLoad(site: number, way: Way): UnitCase {
    const key = `${site} ${way}`;
    const actions = [{ site, way, value: Scalar.ONE }];
    const state = once(() => this.analysis.members.solve({ actions, spreads: new Map() }));
    if (!this.unitLoads.has(key)) this.unitLoads.set(key, { key, site, way, state });
    return this.unitLoads.get(key)!;
  }

  /** The sense in which the student has drawn a unit load. */
  senseOf(scene: Scene, { key, way }: UnitCase): number {
    return scene.habit(
      `unit ${key}`,
      SIGNS,
      (sign) => sign < 0 && way && `with the added load ${AGAINST[way]}`,
    );
  }

  /** What one unit of the student's added load gives. */
  virtual(scene: Scene, part: (state: State) => Scalar, x: number): number {
    if (!this.cases.length) return NaN;
    const unit = scene.either('case', this.cases);
    return this.senseOf(scene, unit) * along(scene, part(unit.state()), x);
  }

  /** With the usual signs. In the student's world, it rests on the forces that they have stated. */
  real(scene: Scene, part: (state: State) => Scalar, x = 0): number {
    const added = scene.mentions(this.dummy)
      ? scene.get(this.dummy) * this.virtual(scene, part, x)
      : 0;
    if (!scene.isTheirs) return along(scene, part(this.truth), x) + added;
    return this.total(scene, this.formOf(part(this.lettered())), x) + added;
  }

  /** A force that acts its usual way is drawn that way. Any other may be drawn either way. */
  wayOf(scene: Scene, unknown: Unknown): number {
    const { kind, name, actions } = unknown;
    const [{ way }] = actions;
    if (kind === 'bar') return 1;
    if (kind === 'reaction' && way === 'y' && this.trueValue(scene, unknown) >= 0) return 1;
    return scene.habit(
      `way ${name}`,
      SIGNS,
      (sign) =>
        sign < 0 && `with ${name} ${kind === 'reaction' ? AGAINST[way] : 'on the other member'}`,
    );
  }

  trueValue(scene: Scene, { name }: Unknown): number {
    return scene.number(this.truth.values.get(name)!);
  }

  private formOf(value: Scalar): Linear {
    if (!this.forms.has(value)) this.forms.set(value, Linear.of(value, new Set(this.named.keys())));
    return this.forms.get(value)!;
  }

  private total(
    scene: Scene,
    { constant, coefficients }: Linear,
    x: number,
    without?: string,
  ): number {
    const terms = [...coefficients].filter(([name]) => name !== without);
    return (
      along(scene, constant, x) +
      sumOf(terms, ([name, factor]) => {
        const unknown = this.named.get(name)!;
        const own = scene.stated(this.meanings.get(unknown)!);
        const value =
          own === undefined ? this.trueValue(scene, unknown) : own * this.wayOf(scene, unknown);
        return along(scene, factor, x) * value;
      })
    );
  }

  private meaningOf(unknown: Unknown): Meaning {
    const { name } = unknown;
    const value = (scene: Scene): number => {
      const sources = scene.isTheirs
        ? this.balances().filter(({ coefficients }) => coefficients.has(name))
        : [];
      const balance = sources.length
        ? scene.either(`balance ${name}`, [undefined, ...sources])
        : undefined;
      const isReleased = scene.slip === 'redundant-ignored';
      const own = balance
        ? -this.total(scene, balance, 0, name) / scene.number(balance.coefficients.get(name)!)
        : isReleased
          ? scene.number(this.released().values.get(name)!)
          : this.real(scene, ({ values }) => values.get(name)!);
      return own * this.wayOf(scene, unknown);
    };
    // Which side of a frame is its underside is for the student to say.
    const way: Meaning['way'] = (scene, sense) =>
      sense === 'bending' ? scene.either('underside', SIGNS) : this.wayOf(scene, unknown);
    return { dimension: unknown.isCouple ? MOMENT : FORCE, value, way };
  }

  private readonly released = once(() =>
    this.analysis.members.solve(this.analysis.structure.loading),
  );
}
