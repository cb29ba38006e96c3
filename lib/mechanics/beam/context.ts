import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { bareName } from '../../algebra/names';
import { approximate, type Point } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { writerFor } from '../../derivation/blank-writer';
import { freshName } from '../../derivation/fresh-name';
import { Simultaneous } from '../../derivation/simultaneous';
import { Derivation } from '../../derivation/step';
import { ALONG_BEAM, type Frame, type Writer } from '../../derivation/writer';
import { type Convention, DEFAULT_CONVENTION } from '../../problem/convention';
import type { Action, Beam, Field, PointAction, Setting, Side, Stretch } from '../../problem/model';
import { positionsOf } from '../../problem/model';
import type { Order } from '../../problem/order';
import { type Freedom, type Joint, jointsOf } from './structure';
import type { Tampering } from './tampering';

export interface Style {
  readonly convention?: Convention;
  /** Give each segment its own origin and direction: chosen to suit, or as listed. */
  readonly coordinates?: 'own' | readonly Omit<Frame, 'variable'>[];
}

export interface ContextOptions extends Style {
  /** Without one, the working is thrown away. */
  readonly steps?: Derivation;
  readonly variable?: string;
  readonly letters?: string;
  /** This beam is a part of the one in the figure, so its places cannot be marked there. */
  readonly isPart?: boolean;
  readonly tampering?: Tampering;
  /** The values at which figures are drawn. */
  readonly drawnAt?: Point;
}

/** What one support applies to the beam. Its value is in terms of the unknowns. */
export interface Reaction extends PointAction {
  readonly joint: Joint;
  readonly freedom: Freedom;
}

/** Everything that the working of one beam shares. */
export class Context {
  readonly order: Order;
  readonly convention: Convention;
  readonly tampering: Tampering;
  readonly steps: Derivation;
  readonly write: Writer;
  readonly unknowns: Simultaneous;
  readonly joints: readonly Joint[];
  /** The forces and couples, without heat. */
  readonly loads: readonly Action[];
  /** Set when the free body is drawn. */
  reactions: readonly Reaction[] = [];
  private readonly numbers = new Map<Scalar, number>();
  private takenNames?: readonly string[];
  private cachedStations?: readonly Scalar[];

  constructor(
    readonly beam: Beam,
    readonly setting: Setting,
    readonly options: ContextOptions = {},
  ) {
    this.order = setting.order;
    this.convention = options.convention ?? DEFAULT_CONVENTION;
    this.tampering = options.tampering ?? {};
    this.steps = options.steps ?? new Derivation();
    const frame = { ...ALONG_BEAM, variable: options.variable ?? 'x' };
    this.write = writerFor(this.steps, setting, frame);
    this.unknowns = new Simultaneous(this.steps, this.write, !!options.tampering);
    this.joints = jointsOf(beam, this.order, options.letters);
    this.loads = beam.loads.filter((load) => load.type !== 'thermal');
  }

  /** Reactions and loads, with each reaction's value put in if it is known and short. */
  get actions(): Action[] {
    const reactions = this.reactions
      .map((reaction) => ({ ...reaction, value: this.unknowns.shortened(reaction.value) }))
      .filter(({ value }) => !value.isZero);
    return [...reactions, ...this.loads].sort(
      (a, b) => this.drawn(startOf(a)) - this.drawn(startOf(b)),
    );
  }

  /** The same beam with no working done, and none kept. */
  afresh(drawnAt = this.drawnAt): Context {
    const { convention, letters } = this.options;
    return new Context(this.beam, this.setting, { convention, letters, drawnAt });
  }

  get stations(): readonly Scalar[] {
    return (this.cachedStations ??= this.order.sorted(positionsOf(this.beam)));
  }

  get segments(): Stretch[] {
    return this.stations.slice(1).map((to, k) => ({ from: this.stations[k], to }));
  }

  get hinges(): Joint[] {
    return this.joints.filter(({ isHinge }) => isHinge);
  }

  get drawnAt(): Point {
    return this.options.drawnAt ?? this.order.typical();
  }

  drawn(value: Scalar): number {
    const number = this.numbers.get(value) ?? approximate(value, this.drawnAt);
    this.numbers.set(value, number);
    return number;
  }

  /** +1 where the convention agrees with the default. */
  sign(field: Field | 'load'): 1 | -1 {
    return this.convention.signs[field];
  }

  /** The first of these stems that, with the subscript, is not one of the problem's own symbols. */
  freshName(stems: readonly string[], subscript: string | number = ''): string {
    return freshName((this.takenNames ??= this.setting.symbols.map(bareName)), stems, subscript);
  }

  reactionName(freedom: Freedom, joint: string): string {
    return this.freshName(freedom === 'force' ? ['R', 'F', 'N'] : ['M', 'T', 'G'], joint);
  }

  /** V(x), M(a⁻), v₂′(L). */
  label(
    field: Field,
    argument?: Expr,
    more: { side?: Side; segment?: number | string; primes?: number } = {},
  ): Expr {
    const { letters } = this.convention;
    const letter = field === 'shear' ? 'V' : letters[field === 'moment' ? field : 'deflection'];
    const name = more.segment ? `${letter}${more.segment}` : letter;
    const primes = more.primes ?? (field === 'slope' ? 1 : 0);
    return ex.label(name, { primes, argument, side: more.side });
  }

  /** EI v′, and M or V as they are. */
  scaledLabel(...[field, ...rest]: Parameters<Context['label']>): Expr {
    const label = this.label(field, ...rest);
    return isElastic(field)
      ? ex.scaled(this.setting.typesetter.show(this.beam.rigidity), label)
      : label;
  }

  /** What the terms of a field's curve are to be divided by. */
  divisor(field: Field): Scalar {
    return isElastic(field) ? this.beam.rigidity : Scalar.ONE;
  }

  isAt(a: Scalar, b: Scalar): boolean {
    return a.equals(b) || this.order.sign(a.minus(b)) === 0;
  }

  /** The side of `at` that is on the beam, or else the one asked for. */
  sideAt(at: Scalar, side: Side = 'right'): Side {
    return this.isAt(at, this.beam.length) ? 'left' : this.isAt(at, Scalar.ZERO) ? 'right' : side;
  }

  /** The ids of the supports and point loads at a place. */
  marksAt(at: Scalar): string[] {
    const points = this.loads.filter((load) => 'at' in load && load.at.equals(at));
    const joint = this.joints.find((candidate) => candidate.at.equals(at));
    return [...(joint?.marks ?? []), ...points.map(({ id }) => id), this.markOf(at)];
  }

  /** A mark on the figure at any place along the beam. */
  markOf(at: Scalar): string {
    const fraction = (this.drawn(at) / this.drawn(this.beam.length)).toFixed(4);
    return `${this.options.isPart ? 'part' : 'at'}-${fraction}`;
  }
}

export function isElastic(field: Field): field is 'slope' | 'deflection' {
  return field === 'slope' || field === 'deflection';
}

function startOf(action: Action): Scalar {
  return 'at' in action ? action.at : action.from;
}
