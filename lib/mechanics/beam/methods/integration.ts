import * as ex from '../../../algebra/expr';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import { prose } from '../../../derivation/prose';
import type { Draft } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import type { Stretch } from '../../../problem/model';
import * as conditions from '../conditions';
import type { Context } from '../context';
import { Curve, type Piece } from '../curve';
import { type Cut, cutSegment, type Written } from '../moment';
import { solveStatics } from '../statics';
import { isSymmetric } from '../symmetry';
import type { Derived, Working } from '../working';
import { bend, Integrated, type Place } from './integrating';

type Elastic = 'slope' | 'deflection';

interface Segment extends Stretch, Place, Record<Elastic, Written> {
  readonly moment: Cut;
}

/** The rigidity of a segment, and the curvature that heat gives it. */
export function materialOf(
  { beam, order }: Context,
  { from }: Stretch,
): { rigidity: Scalar; heat: Scalar } {
  const covers = (part: Stretch): boolean =>
    order.compare(part.from, from) <= 0 && order.compare(from, part.to) < 0;
  const heats = beam.loads.flatMap((load) =>
    load.type === 'thermal' && covers(load) ? [load.curvature] : [],
  );
  return { rigidity: beam.steps.find(covers)?.value ?? beam.rigidity, heat: Scalar.sum(heats) };
}

function integrateSegment(context: Context, index: number): Segment {
  const moment = cutSegment(context, index, context.actions);
  const write = moment.frame ? context.write.inFrame(moment.frame) : context.write;
  const { rigidity, heat } = materialOf(context, moment);
  const ratio = context.beam.rigidity.over(rigidity);
  const { origin, direction } = write.frame;
  const warmth = series.term(heat.times(context.beam.rigidity), 0, { origin, direction });
  const terms = series.collect([...series.scale(moment.terms, ratio), warmth]);
  const note =
    ratio.isOne && heat.isZero
      ? []
      : prose` Here it is the bending moment over ${write.value(rigidity)}${
          heat.isZero ? '' : prose`, plus ${write.value(heat)} from the difference of temperature`
        }.`;
  const place = { write, segment: moment.number, within: context.segments[index] };
  const elastic = bend(
    context,
    { terms, source: moment.step, note },
    { constant: 2 * index + 1 },
    place,
  );
  return { from: moment.from, to: moment.to, moment, ...place, ...elastic };
}

function imposeContinuity(context: Context, field: Elastic, left: Segment, right: Segment): void {
  const { unknowns } = context;
  const at = left.to;
  const sides = [left, right].map(({ write, segment, [field]: { terms } }) => {
    const label = context.label(field, write.place(at), { segment });
    const isTurned = field === 'slope' && write.frame.direction < 0;
    return {
      label: isTurned ? ex.negation(label) : label,
      terms: conditions.shortened(context, terms),
    };
  });
  const [before, after] = sides.map(({ terms }) =>
    unknowns.linear(...conditions.partsAt(terms, at)),
  );
  const isOpposed = left.write.frame.direction !== right.write.frame.direction;
  const draft: Draft = {
    id: `continuity-${field}-${left.segment}`,
    kind: 'continuity',
    title: `No ${field === 'slope' ? 'kink' : 'break'} between segments ${left.segment} and ${right.segment}`,
    why: prose`The two segments have the same ${field} where they meet.${
      isOpposed && field === 'slope'
        ? ' Their coordinates run opposite ways, hence the minus sign.'
        : ''
    }`,
    equations: [
      chain(...sides.map(({ label }) => label)),
      chain(...sides.map(({ terms }) => context.write.substituted(terms, at))),
    ],
    dependsOn: [left[field].step, right[field].step],
    marks: context.marksAt(at),
  };
  unknowns.impose({ form: before.plus(after.times(-1)), draft });
}

/** From left to right. At a support between two segments, each of them is held by it. */
function imposeConditions(
  context: Context,
  segments: readonly Segment[],
  all: readonly conditions.Condition[],
): void {
  const within = ({ from, to }: Segment, at: Scalar): boolean =>
    context.order.compare(from, at) <= 0 && context.order.compare(at, to) <= 0;
  segments.forEach((segment, k) => {
    for (const condition of all.filter(({ at }) => within(segment, at))) {
      const id = segment.segment ? `${condition.id}-${segment.segment}` : condition.id;
      conditions.imposeCondition(
        context,
        { ...condition, id },
        segment[condition.field as Elastic],
        segment,
      );
    }
    if (!k) return;
    const joint = context.joints.find(({ at }) => context.isAt(at, segment.from));
    if (!joint?.isHinge && !joint?.moment)
      imposeContinuity(context, 'slope', segments[k - 1], segment);
    if (!joint?.force) imposeContinuity(context, 'deflection', segments[k - 1], segment);
  });
}

/** M(x) for each segment, integrated twice, with the segments joined by continuity. */
export function integration(context: Context): Working {
  const { beam, options } = context;
  const count = context.segments.length;
  const isMirrored = !options.coordinates && isSymmetric(context);
  solveStatics(context, isMirrored);
  const worked = isMirrored ? Math.ceil(count / 2) : count;
  const segments = Array.from({ length: worked }, (_, k) => integrateSegment(context, k));
  const held = isMirrored
    ? conditions.symmetricConditions(context)
    : conditions.supportConditions(context);
  imposeConditions(context, segments, held);
  context.unknowns.solveAll();

  const derived = (field: 'moment' | Elastic): Derived => {
    const pieces = context.segments.map((stretch, k): Piece => {
      if (k < worked)
        return { ...stretch, terms: segments[k][field].terms, frame: segments[k].moment.frame };
      const mirrored = series.reflect(segments[count - 1 - k][field].terms, beam.length);
      return { ...stretch, terms: series.scale(mirrored, field === 'slope' ? -1 : 1) };
    });
    return {
      curve: Curve.ofPieces(context, pieces, context.divisor(field)),
      step: segments[worked - 1][field].step,
    };
  };
  const note =
    worked < count ? prose` The right half of the beam is the mirror image of the left.` : [];
  return new Integrated(
    context,
    { moment: derived('moment'), slope: derived('slope'), deflection: derived('deflection') },
    note,
  );
}
