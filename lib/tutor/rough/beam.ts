// A wrong answer is tried against dozens of slips, and a derivation takes milliseconds. So each slip is first followed
// through Macaulay's method in doubles. That only rules slips out: one that is named has always been derived exactly.

import { spend } from '../../algebra/budget';
import { flatMapped } from '../../algebra/lists';
import { remembered } from '../../algebra/once';
import { Scalar } from '../../algebra/scalar';
import { integrate, type Series, term } from '../../algebra/series';
import { momentTerms } from '../../mechanics/beam/actions';
import { MOVEMENTS } from '../../mechanics/beam/conditions';
import { type Context, isElastic, type Reaction } from '../../mechanics/beam/context';
import { constantName, kinkName } from '../../mechanics/beam/methods/integrating';
import { onBeam } from '../../mechanics/beam/moment';
import { checkStructure, FREEDOMS, type Joint, jointsOf } from '../../mechanics/beam/structure';
import type { Tampering } from '../../mechanics/beam/tampering';
import type { Action, Beam, Field, Side } from '../../problem/model';
import type { Trial } from '../slips/slip';
import { RoughEquations } from './equations';
import * as rough from './terms';
import type { RoughSeries } from './terms';

/** What a beam comes to with one slip, at the values that it is drawn with. */
export interface RoughBeam extends Supported {
  readonly beam: Beam;
  /** The reactions, constants and kinks, by the names that Macaulay's method gives them. */
  readonly unknowns: ReadonlyMap<string, number>;
  readonly curve: (field: Field) => RoughSeries;
  readonly valueAt: (field: Field, x: number, side: Side) => number;
}

/** What a slip adds to EI times a movement at x, wherever one is worked out. */
export type Excess = (
  field: keyof Elastic,
  x: number,
  actions: readonly Action[],
  unknownOf: (action: Action) => number | undefined,
) => RoughSeries;

/** Each reaction is a force or a couple of size 1. */
interface Supported {
  readonly joints: readonly Joint[];
  readonly reactions: readonly Reaction[];
}

type Elastic = Record<'slope' | 'deflection', RoughSeries>;

const TERM_COST = 10;

export class Estimator {
  private readonly moments = new Map<Action, Series>();
  private readonly converted = new Map<Series, RoughSeries>();
  private readonly trimmed = new Map<Series, Series>();
  private readonly length: number;
  private usual?: Supported;

  constructor(private readonly context: Context) {
    this.length = context.drawn(context.beam.length);
  }

  /** Undefined where only a derivation can tell. It throws, as that would, where a slip leads nowhere. */
  of({ beam = this.context.beam, tampering = {} }: Trial, excess?: Excess): RoughBeam | undefined {
    const { context, length } = this;
    const loads = beam.loads.filter((load) => load.type !== 'thermal');
    if (loads.some((load) => 'to' in load && load.intensity.some((t) => t.wave))) return undefined;
    const { joints, reactions } = this.supported(beam);
    const actions = [...reactions, ...loads];
    const hinges = joints.filter(({ isHinge }) => isHinge);
    const kinks = tampering.hasNoKinks ? [] : hinges;
    const constants = [1, 2].filter((number) => !tampering.omitted?.includes(number));
    const rigidity = context.drawn(beam.rigidity);
    const unknowns = [
      ...reactions.map(({ freedom, joint }) => ({
        name: context.reactionName(freedom, joint.name),
        scale: freedom === 'force' ? 1 : length,
      })),
      ...kinks.map((hinge) => ({ name: kinkName(context, hinge), scale: length ** 2 / rigidity })),
      ...constants.map((n) => ({ name: constantName(context, n), scale: length ** (n + 1) })),
    ];
    spend(TERM_COST * actions.length * unknowns.length);
    const equations = new RoughEquations(unknowns.map(({ scale }) => scale));
    const indices = new Map<Action, number>(reactions.map((reaction, k) => [reaction, k]));
    const termsOf = (action: Action, own: Series): RoughSeries => {
      const [terms, unknown] = [this.inDoubles(own), indices.get(action)];
      return unknown === undefined ? terms : terms.map((t) => rough.times(t, 1, unknown));
    };
    const excessAt = (field: keyof Elastic, x: number): RoughSeries =>
      excess?.(field, x, actions, (action) => indices.get(action)) ?? [];

    const balanced = flatMapped(tampering.balanced?.(actions) ?? actions, (action) =>
      termsOf(action, this.momentOf(action)),
    );
    equations.add(rough.derivative(balanced), length, 'right');
    equations.add(balanced, length, 'right');
    for (const { at } of hinges) equations.add(balanced, context.drawn(at), 'left');

    const bracketed = flatMapped(actions, (action) => {
      const own = this.momentOf(action);
      return termsOf(action, this.onBeam(tampering.moment?.(own, action) ?? own));
    });
    const moment = tampering.opensBrackets === 'throughout' ? rough.opened(bracketed) : bracketed;
    const jumps = kinks.map(({ at }, k) =>
      rough.flat(rigidity, reactions.length + k, context.drawn(at)),
    );
    const indexOf = (number: number): number =>
      reactions.length + kinks.length + constants.indexOf(number);
    const constant = (number: number): RoughSeries =>
      constants.includes(number) ? [rough.flat(1, indexOf(number))] : [];
    const raise = (terms: RoughSeries, field: Field): RoughSeries =>
      this.integral(terms, field, tampering.integral);
    const slope = [...raise(this.curvature(beam, moment), 'slope'), ...jumps, ...constant(1)];
    const elastic = { slope, deflection: [...raise(slope, 'deflection'), ...constant(2)] };
    this.imposeConditions(equations, { joints, reactions }, rigidity, (field, x) =>
      excess ? elastic[field].concat(excessAt(field, x)) : elastic[field],
    );

    const values = equations.solution();
    if (!values) return undefined;
    const forgotten = (tampering.forgotten ?? []).map(indexOf);
    const settled = (terms: RoughSeries): RoughSeries =>
      terms
        .filter(({ unknown = -1 }) => !forgotten.includes(unknown))
        .map((t) => rough.times(t, t.unknown === undefined ? 1 : values[t.unknown]));
    const curves = new Map<Field, RoughSeries>();
    const curve = (field: Field): RoughSeries => remembered(curves, field, findCurve);
    const findCurve = (field: Field): RoughSeries => {
      if (field === 'moment') return settled(moment);
      if (!isElastic(field))
        return rough.scaled(rough.derivative(settled(moment)), context.sign(field));
      const terms = rough.scaled(settled(elastic[field]), 1 / rigidity);
      return tampering.opensBrackets ? rough.opened(terms) : terms;
    };
    return {
      beam,
      joints,
      reactions,
      curve,
      valueAt: (field, x, side) => {
        if (!excess || !isElastic(field)) return rough.valueAt(curve(field), x, side);
        const more = settled(excessAt(field, x));
        return rough.valueAt([...curve(field), ...rough.scaled(more, 1 / rigidity)], x, side);
      },
      unknowns: new Map(unknowns.map(({ name }, k) => [name, values[k]])),
    };
  }

  private supported(beam: Beam): Supported {
    const { context } = this;
    const isUsual = beam.supports === context.beam.supports && beam.hinges === context.beam.hinges;
    if (isUsual && this.usual) return this.usual;
    const joints = isUsual
      ? context.joints
      : jointsOf(beam, context.order, context.options.letters);
    if (!isUsual) checkStructure(beam, joints, context.order);
    const reactions = flatMapped(joints, (joint) =>
      FREEDOMS.filter((freedom) => joint[freedom]).map((freedom): Reaction => ({
        id: joint[freedom]!.support.id,
        type: freedom === 'force' ? 'point' : 'couple',
        at: joint.at,
        value: Scalar.ONE,
        joint,
        freedom,
      })),
    );
    if (isUsual) this.usual = { joints, reactions };
    return { joints, reactions };
  }

  private imposeConditions(
    equations: RoughEquations,
    { joints, reactions }: Supported,
    rigidity: number,
    termsAt: (field: keyof Elastic, x: number) => RoughSeries,
  ): void {
    const { context } = this;
    for (const joint of joints)
      for (const freedom of FREEDOMS.toReversed()) {
        const [hold, field] = [joint[freedom], MOVEMENTS[freedom]];
        if (!hold) continue;
        const unknown = reactions.findIndex((r) => r.joint === joint && r.freedom === freedom);
        const scale = context.sign(field) * rigidity;
        const target = [
          rough.flat(-scale * context.drawn(hold.movement)),
          rough.flat(scale * context.drawn(hold.flexibility), unknown),
        ];
        const x = context.drawn(joint.at);
        equations.add(
          termsAt(field, x).concat(target),
          x,
          x < this.length * (1 - rough.NOISE) ? 'right' : 'left',
        );
      }
  }

  /** EI v″, as `curvatureInBrackets` writes it. */
  private curvature({ rigidity, steps, loads, length }: Beam, moment: RoughSeries): RoughSeries {
    const { context } = this;
    const ratios = steps.map(({ value }) => context.drawn(rigidity) / context.drawn(value));
    const changes = steps.slice(1).flatMap(({ from }, k) => {
      const start = context.drawn(from);
      const beyond = flatMapped(moment, (t) =>
        t.isBracket && t.origin >= start * (1 - rough.NOISE) ? [t] : rough.about(t, start),
      );
      return rough.scaled(beyond, ratios[k + 1] - ratios[k]);
    });
    const heat = flatMapped(loads, (load) => {
      if (load.type !== 'thermal') return [];
      const size = context.drawn(load.curvature) * context.drawn(rigidity);
      const start = rough.flat(
        size,
        undefined,
        load.from.isZero ? undefined : context.drawn(load.from),
      );
      return load.to.equals(length)
        ? [start]
        : [start, rough.flat(-size, undefined, context.drawn(load.to))];
    });
    const terms = rough.scaled(moment, ratios[0]).concat(changes, heat);
    return rough.scaled(terms, context.sign('deflection'));
  }

  /** A slip in integrating treats alike all terms of one power and kind, so it is made once for each. */
  private integral(terms: RoughSeries, field: Field, slip: Tampering['integral']): RoughSeries {
    if (!slip) return terms.map((t) => rough.changed(t, t.size / (t.power + 1), t.power + 1));
    const known: Series[] = [];
    return flatMapped(terms, (t) => {
      const unit = term(Scalar.ONE, t.power, { isBracket: t.isBracket });
      const made = (known[2 * t.power + Number(t.isBracket)] ??= slip(
        integrate([unit]),
        unit,
        field,
      ));
      return made.map(({ coefficient, power }) =>
        rough.changed(t, t.size * this.context.drawn(coefficient), power),
      );
    });
  }

  momentOf(action: Action): Series {
    return remembered(this.moments, action, momentTerms);
  }

  private onBeam(terms: Series): Series {
    return remembered(this.trimmed, terms, () => onBeam(terms, this.context.beam.length));
  }

  inDoubles(terms: Series): RoughSeries {
    const { context } = this;
    return remembered(this.converted, terms, () =>
      terms.map(({ coefficient, origin, power, isBracket }) => ({
        size: context.drawn(coefficient),
        origin: context.drawn(origin),
        power,
        isBracket,
        unknown: undefined,
      })),
    );
  }
}
