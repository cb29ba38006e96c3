import { symbol } from '../../../algebra/expr';
import type { Scalar } from '../../../algebra/scalar';
import { scale, X } from '../../../algebra/series';
import { seriesOf } from '../../../algebra/series-of';
import { capitalised, listOf, prose, type Prose } from '../../../derivation/prose';
import type { Draft, StepKind } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import type { Field, Side, Stretch } from '../../../problem/model';
import type { Condition } from '../conditions';
import { type Context, isElastic } from '../context';
import { Curve } from '../curve';
import { type Derived, type Evaluation, Working } from '../working';

export type Elastic = 'slope' | 'deflection';

/** Where a slope or a deflection is wanted: at one place, or at any x within a segment. */
export interface Probe {
  readonly at: Scalar;
  /** A definite place that stands in for x when positions are compared. */
  readonly near: Scalar;
  readonly side: Side;
  /** Tells apart the steps of different probes. */
  readonly key: string;
  /** The segment, where the place is a general x. */
  readonly within?: Stretch;
}

/** Opens a prompt, where the place is a general x in one of several segments. */
export function rangeOf({ segments, write }: Context, { within }: Probe): Prose {
  return within && segments.length > 1 ? prose`Let ${write.range(within.from, within.to)}. ` : [];
}

/** An evaluation whose parts may still hold unknowns. */
export interface Sum extends Omit<Evaluation, 'value'> {
  readonly parts: readonly Scalar[];
}

/** A method that finds one slope or deflection at a time. For a curve, it works at a general x in each segment. */
export abstract class Pointwise extends Working {
  protected abstract readonly kind: StepKind;

  protected abstract evaluate(field: Elastic, probe: Probe): Sum;

  override valueAt(field: Field, at: Scalar, side: Side): Evaluation {
    if (!isElastic(field)) return super.valueAt(field, at, side);
    return this.settled(this.evaluate(field, this.probeAt(at, side)));
  }

  override quietValue(field: Field, at: Scalar, side: Side): Scalar {
    return this.context.steps.quietly(() => this.valueAt(field, at, side).value);
  }

  /** Positive when the probe lies to the right of x. At x itself, its side decides. */
  protected beyond({ near, side }: Probe, x: Scalar): number {
    return this.context.order.compare(near, x) || (side === 'left' ? -1 : 1);
  }

  protected probeAt(at: Scalar, side: Side): Probe {
    const joint = this.context.joints.find((candidate) => candidate.at.equals(at));
    return { at, near: at, side, key: joint?.name ?? this.context.markOf(at) };
  }

  /** Makes the beam fit a support that the method has let go of. */
  protected impose({ field, at, side, target, ...draft }: Condition): void {
    const { unknowns, write } = this.context;
    const sum = this.evaluate(field as Elastic, this.probeAt(at, side));
    const wanted = unknowns.shortened(target);
    const form = unknowns.linear(...sum.parts, wanted.negated());
    const stated: Draft = {
      ...draft,
      kind: 'compatibility',
      why: prose`${draft.why} ${sum.why}`,
      substeps: sum.substeps,
      equations: [...(sum.equations ?? []), chain(...sum.sides, write.value(wanted))],
      dependsOn: sum.dependsOn,
      asks: sum.asks,
    };
    unknowns.impose({ form, draft: stated, states: { field, at } });
  }

  protected deriveElastic(field: Elastic): Derived {
    const { context } = this;
    const { write, beam, segments } = context;
    const found = segments.map(({ from, to }, k) => {
      const near = from.plus(to.times(3)).over(4);
      const {
        value,
        sides,
        equations = [],
        ...rest
      } = this.settled(
        this.evaluate(field, {
          at: X,
          near,
          side: 'right',
          key: `segment-${k + 1}`,
          within: { from, to },
        }),
      );
      const own = seriesOf(value.times(beam.rigidity));
      if (!own) throw new Error(`The ${field} is not a sum of powers and waves.`);
      const id = `${field}-in-segment-${k + 1}`;
      const ask = context.steps.askFunction(id, {
        name: sides[0],
        level: field,
        within: { from, to },
        terms: () => scale(own, beam.rigidity.inverse()),
      });
      const step = context.steps.add({
        ...rest,
        id,
        asks: [ask],
        kind: this.kind,
        title: `${capitalised(field)} at any point${segments.length > 1 ? ` of segment ${k + 1}` : ''}`,
        equations: [...equations, { ...write.result(sides, value), when: [write.range(from, to)] }],
        marks: [context.markOf(near)],
      });
      const terms = context.steps.own.has(ask.key) ? scale(ask.terms(), beam.rigidity) : own;
      return { from, to, terms, step };
    });
    const curve = Curve.ofPieces(context, found, beam.rigidity);
    if (found.length === 1) return { curve, step: found[0].step };
    return this.addCurve(
      field,
      curve,
      prose`Gather the segments.`,
      found.map(({ step }) => step),
    );
  }

  private settled({ parts, ...sum }: Sum): Evaluation {
    const { unknowns } = this.context;
    const form = unknowns.linear(...parts);
    const names = form.unknowns.map(symbol);
    return {
      ...sum,
      value: unknowns.reduced(form).constant,
      why: names.length ? prose`${sum.why} Put in ${listOf(names)}.` : sum.why,
      dependsOn: [...sum.dependsOn, ...unknowns.sourcesOf(parts)],
    };
  }
}
