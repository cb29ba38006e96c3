import * as ex from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Direction, Series } from '../../algebra/series';
import { prose, type Prose } from '../../derivation/prose';
import { chain, type Frame } from '../../derivation/writer';
import type { Action, Stretch } from '../../problem/model';
import { momentInSegment, momentTerms } from './actions';
import type { Context } from './context';
import { sketchCut } from './sketches';

/** A function, perhaps with unknowns in it, and the step that wrote it. */
export interface Written {
  readonly terms: Series;
  readonly step: string;
}

/** Drops the brackets that never open, and opens those that never shut. */
export function onBeam(terms: Series, length: Scalar): series.Term[] {
  const acting = terms.filter(({ origin }) => !origin.equals(length));
  return series.collect(
    acting.map((t) => (t.origin.isZero && t.power >= 0 ? { ...t, isBracket: false } : t)),
  );
}

export function explainBrackets({ beam, write }: Context, terms: Series): Prose {
  const first = terms.find((t) => t.isBracket);
  if (!first) return [];
  const distance = ex.sum([write.variable, ex.negation(write.length(first.origin))]);
  const bracket: ex.Expr = { kind: 'bracket', argument: distance, power: 1 };
  const stops = beam.loads.some(
    (load) => load.type === 'distributed' && !load.to.equals(beam.length),
  );
  return prose` A bracket such as ${bracket} is zero until ${write.variable} passes
    ${write.length(first.origin)}, so one expression serves the whole beam.${
      stops
        ? ' A bracket never shuts again, so a load that stops is cancelled there by an equal and opposite one.'
        : ''
    }`;
}

/** M(x) for the whole beam, from one cut near its right end. */
export function cutOnce(context: Context): Written {
  const { beam, write, actions } = context;
  const { moment = (own: Series) => own, opensBrackets } = context.tampering;
  const bracketed = onBeam(
    actions.flatMap((action) => moment(momentTerms(action), action)),
    beam.length,
  );
  const name = context.label('moment', write.variable);
  const ask = context.steps.askFunction('moment', {
    name,
    level: 'moment',
    terms: () => (opensBrackets === 'throughout' ? series.asBrackets(bracketed, false) : bracketed),
  });
  const terms = ask.terms();
  const last = terms.reduce(
    (far, { origin }) => (context.drawn(origin) > context.drawn(far) ? origin : far),
    Scalar.ZERO,
  );
  const place = last.plus(beam.length.times(2)).over(3);
  const step = context.steps.add({
    id: 'moment',
    kind: 'moment-equation',
    skill: terms.some(({ isBracket }) => isBracket) ? 'singularity-functions' : undefined,
    title: `Cut at ${write.frame.variable}`,
    why: prose`Cut the beam at ${write.variable}, and take moments about the cut for the part on its left.
      Sagging is positive.${explainBrackets(context, terms)}`,
    equations: [chain(name, write.series(terms))],
    dependsOn: [
      context.steps.last,
      ...context.unknowns.sourcesOf(context.reactions.map((r) => r.value)),
    ],
    marks: [context.markOf(place)],
    sketch: () => sketchCut(context, context.drawn(place), 1),
    asks: [ask],
  });
  return { terms, step };
}

export interface Cut extends Stretch, Written {
  /** From 1, or undefined when the beam is all one segment. */
  readonly number?: number;
  readonly direction: Direction;
  readonly frame?: Frame;
}

/** The side of the cut with less on it, and fewer unknowns, is the one to take. */
function easierSide(context: Context, actions: readonly Action[], segment: Stretch): Direction {
  const open = new Set(context.unknowns.open);
  const [fromLeft, fromRight] = ([1, -1] as const).map((direction) => {
    const { terms } = momentInSegment(actions, segment, direction, context.order);
    const unknown = terms.filter((t) => [...t.coefficient.symbols].some((name) => open.has(name)));
    return terms.length + unknown.length / 4;
  });
  return fromRight + 0.5 < fromLeft ? -1 : 1;
}

function frameOf(
  context: Context,
  segment: Stretch,
  index: number,
  side: Direction,
): Frame | undefined {
  const { coordinates } = context.options;
  if (!coordinates) return undefined;
  const own = { origin: side > 0 ? segment.from : segment.to, direction: side };
  return { variable: `x${index + 1}`, ...(coordinates === 'own' ? own : coordinates[index]) };
}

/** M(x) inside each segment, from a cut of its own. */
export function cutSegment(context: Context, index: number, actions: readonly Action[]): Cut {
  const { segments, order, options } = context;
  const segment = segments[index];
  const listed = typeof options.coordinates === 'object' ? options.coordinates[index] : undefined;
  const direction = listed?.direction ?? easierSide(context, actions, segment);
  const frame = frameOf(context, segment, index, direction);
  const write = frame ? context.write.inFrame(frame) : context.write;
  const number = segments.length > 1 ? index + 1 : undefined;

  const { terms: raw, ids } = momentInSegment(
    actions,
    segment,
    direction,
    order,
    context.tampering.moment,
  );
  const constantsInX = raw.map((t) =>
    t.power || t.wave || direction > 0 ? t : series.term(t.coefficient),
  );
  const own = frame
    ? series.expandAbout(raw, frame.origin, frame.direction)
    : series.collect(constantsInX);
  const id = `moment${number ? `-${number}` : ''}`;
  const name = context.label('moment', write.variable, { segment: number });
  const ask = context.steps.askFunction(id, {
    name,
    level: 'moment',
    within: segment,
    frame,
    terms: () => own,
  });
  const terms = ask.terms();
  const measured = frame
    ? prose`Measure ${write.variable} ${frame.direction > 0 ? 'rightward' : 'leftward'} from
        ${chain(context.write.variable, context.write.length(frame.origin))}. `
    : [];
  const middle = segment.from.plus(segment.to.times(2)).over(3);
  const step = context.steps.add({
    id,
    kind: 'moment-equation',
    title: number ? `Cut in segment ${number}` : `Cut at ${write.frame.variable}`,
    why: prose`${measured}Cut the beam anywhere in ${write.range(segment.from, segment.to)}, and take moments about the
      cut for the part on its ${direction > 0 ? 'left' : 'right, which has less on it'}. Sagging is positive.`,
    equations: [chain(name, write.series(raw), write.series(frame ? terms : raw))],
    dependsOn: [
      context.steps.last,
      ...context.unknowns.sourcesOf(context.reactions.map((r) => r.value)),
    ],
    marks: [...ids, context.markOf(middle)],
    sketch: () => sketchCut(context, context.drawn(middle), direction, frame),
    asks: [ask],
  });
  return { ...segment, terms, step, number, direction, frame };
}
