import * as ex from '../../../algebra/expr';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import type { Series } from '../../../algebra/series';
import { listOf, prose, type Prose } from '../../../derivation/prose';
import type { Substep } from '../../../derivation/step';
import { movementAt, supportConditions } from '../conditions';
import type { Context } from '../context';
import { isOpen } from '../curve';
import { redundancy, solveStatics } from '../statics';
import type { Joint } from '../structure';
import type { Working } from '../working';
import { kinkAt } from './integrating';
import { type Elastic, Pointwise, type Probe, type Sum } from './pointwise';
import { firmestJoint, requireShapes, type Root, rootAt } from './primary';
import { cantileverCases, type Case, spanCases } from './superposition-cases';
import { readCase } from './superposition-step';

interface Span {
  readonly ends: readonly [Joint, Joint];
  readonly rigidity: Scalar;
}

/** The determinate beam on which each load is tried alone. */
type Primary = Span | { readonly root: Root };

/** Undefined where a cantilever serves better. */
export function primarySpan(context: Context): Span | undefined {
  const { order, beam } = context;
  const firmest = firmestJoint(context);
  const bearing = context.joints.filter(({ force }) => force);
  const ends = [bearing[0], bearing[bearing.length - 1]] as const;
  const isWall = firmest.force && firmest.moment?.flexibility.isZero;
  const step = beam.steps.find(
    ({ from, to }) => order.compare(from, ends[0].at) <= 0 && order.compare(ends[1].at, to) <= 0,
  );
  return !isWall && bearing.length > 1 && step ? { ends, rigidity: step.value } : undefined;
}

function choosePrimary(context: Context): Primary {
  const firmest = firmestJoint(context);
  return (
    primarySpan(context) ?? { root: rootAt(context, firmest.name, firmest.at, { joint: firmest }) }
  );
}

class Superposition extends Pointwise {
  protected readonly kind = 'superpose';
  private readonly primary: Primary;
  private readonly source: string;

  constructor(context: Context) {
    super(context);
    solveStatics(context);
    const primary = (this.primary = choosePrimary(context));
    const isKept = (at: Scalar, isForce: boolean): boolean =>
      'root' in primary
        ? at.equals(primary.root.at)
        : isForce && primary.ends.some((end) => end.at.equals(at));
    const released = context.reactions.filter(
      ({ at, freedom }) => !isKept(at, freedom === 'force'),
    );
    const names = listOf(released.map(({ value }) => context.write.value(value)));
    this.source = context.steps.add({
      id: 'primary',
      kind: 'superpose',
      title: redundancy(context)
        ? `Release the redundant${redundancy(context) > 1 ? 's' : ''}`
        : 'Split into standard cases',
      why: prose`The beam is linear, so the effects of its loads can be found one at a time and added. Try each on
        ${this.describePrimary()}.${
          released.length
            ? prose` Treat ${names} as ${released.length > 1 ? 'loads' : 'a load'} too; afterwards the beam must fit
                ${released.length > 1 ? 'those supports' : 'that support'}.`
            : ''
        }`,
      marks: released.map(({ id }) => id),
      dependsOn: [context.steps.last],
    });
    for (const condition of supportConditions(context)) {
      if (!isKept(condition.at, condition.field === 'deflection')) this.impose(condition);
    }
    context.unknowns.solveAll();
  }

  protected evaluate(field: Elastic, probe: Probe): Sum {
    const { context, source } = this;
    const { write } = context;
    const shares = this.cases().flatMap((item, k) => {
      const reaches =
        item.base === 'span' || context.order.compare(probe.near, item.root) * item.direction > 0;
      return reaches ? [readCase(context, item, { number: k + 1, source }, field, probe)] : [];
    });
    const extras = this.movements(field, probe).filter(({ value }) => !value.isZero);
    const substeps = extras.map(({ why, value }): Substep => ({
      why: prose`${why} That adds ${write.value(value)}.`,
      equations: [],
    }));
    const parts = [...shares, ...extras].map(({ value }) => value);
    const named = [
      ...shares.map(({ name }) => name),
      ...extras.map(({ value }) => write.value(value)),
    ];
    return {
      parts,
      why: parts.length
        ? parts.length > 1
          ? prose`Add the cases.`
          : prose`Only one case counts.`
        : prose`Nothing moves this point.`,
      substeps,
      sides: [
        context.label(field, write.length(probe.at)),
        ex.sum(named),
        ex.sum(parts.map(write.value)),
      ],
      dependsOn: [source, ...shares.map(({ step }) => step)],
    };
  }

  private describePrimary(): Prose {
    if ('ends' in this.primary)
      return prose`a simple span from ${this.primary.ends[0].name} to ${this.primary.ends[1].name}`;
    const { name, at } = this.primary.root;
    const joint = this.context.joints.find((candidate) => candidate.at.equals(at));
    const each = this.context.beam.steps.length > 1 ? ', one stretch of EI at a time' : '';
    if (joint?.force && joint.moment) return prose`a cantilever held at ${name}${each}`;
    return prose`a cantilever, as if the beam were clamped at ${name}${each}; then let the whole beam
      ${joint?.moment ? 'slide' : 'turn'} there`;
  }

  private cases(): Case[] {
    const { context, primary } = this;
    const { actions } = context;
    const [left, right] = 'root' in primary ? [primary.root, primary.root] : primary.ends;
    return [
      ...('ends' in primary
        ? spanCases(context, actions, { from: left.at, to: right.at }, primary.rigidity)
        : []),
      ...cantileverCases(context, actions, left.at, -1),
      ...cantileverCases(context, actions, right.at, 1),
    ];
  }

  /** What moves the beam without loading it: its supports, its hinges and heat. */
  private movements(field: Elastic, probe: Probe): { why: Prose; value: Scalar }[] {
    const { context, primary } = this;
    const { unknowns } = context;
    const valueOf = (shape: Series, at: Scalar, near = at, side = context.sideAt(at)): Scalar =>
      series.valueAt(
        shape.filter((t) => isOpen(t, near, side, context)),
        at,
      );
    const atProbe = (shape: Series): Scalar =>
      unknowns.shortened(
        valueOf(
          field === 'slope' ? series.differentiate(shape) : shape,
          probe.at,
          probe.near,
          probe.side,
        ),
      );
    const line = (at: Scalar, height: Scalar, slope: Scalar): Series => [
      series.term(height),
      series.term(slope, 1, { origin: at }),
    ];
    const chord = ([a, b]: readonly Joint[], height: (joint: Joint) => Scalar): Series =>
      line(a.at, height(a), height(b).minus(height(a)).over(b.at.minus(a.at)));
    /** The shape, less the straight line that puts it back on the primary supports. */
    const seated = (shape: Series): Series => {
      const lift =
        'root' in primary
          ? line(
              primary.root.at,
              valueOf(shape, primary.root.at),
              valueOf(series.differentiate(shape), primary.root.at),
            )
          : chord(primary.ends, ({ at }) => valueOf(shape, at));
      return [...shape, ...series.scale(lift, -1)];
    };
    const bracket = (value: Scalar, power: number, origin: Scalar): series.Term =>
      series.term(value, power, { origin, isBracket: true });

    const rigid =
      'root' in primary
        ? line(primary.root.at, primary.root.deflection, primary.root.slope)
        : chord(primary.ends, (joint) => movementAt(context, joint, 'force') ?? Scalar.ZERO);
    return [
      { why: prose`The supports move the beam as a rigid body.`, value: atProbe(rigid) },
      ...context.hinges.map((hinge) => ({
        why: prose`The hinge at ${hinge.name} turns through ${context.write.value(kinkAt(context, hinge))}, which bends nothing.`,
        value: atProbe(seated([bracket(kinkAt(context, hinge), 1, hinge.at)])),
      })),
      ...context.beam.loads.flatMap((load) => {
        if (load.type !== 'thermal') return [];
        const half = load.curvature.times(context.sign('deflection')).over(2);
        const arc = [bracket(half, 2, load.from), bracket(half.negated(), 2, load.to)];
        return [{ why: prose`Heat curls its stretch into an arc.`, value: atProbe(seated(arc)) }];
      }),
    ];
  }
}

/** Each load alone on a cantilever or a simple span, read from a table, and the results added. */
export function superposition(context: Context): Working {
  requireShapes(
    context,
    1,
    'The table of standard cases holds only uniform and linearly varying loads.',
  );
  return new Superposition(context);
}
