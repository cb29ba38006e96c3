import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import type { Series } from '../../../algebra/series';
import type { Ask } from '../../../derivation/ask';
import { prose, type Prose } from '../../../derivation/prose';
import type { Substep } from '../../../derivation/step';
import { between, chain } from '../../../derivation/writer';
import { LENGTH, PURE } from '../../../notation/dimension';
import type { PointAction, Stretch } from '../../../problem/model';
import { momentInSegment, momentTerms } from '../actions';
import { shortened } from '../conditions';
import type { Context, Reaction } from '../context';
import type { Cut } from '../moment';
import { materialOf } from './integration';

/** What the energy is differentiated by: a redundant, a load, or a dummy load. */
export interface Agent {
  readonly name: string;
  readonly isDummy: boolean;
  /** Says what it is. */
  readonly introduction: Prose;
  /** How fast each reaction grows with it. */
  readonly reactions: readonly Reaction[];
  /** One unit of it, if it is a load; the segment that it stands in; and its stand-in for comparisons. */
  readonly unit?: PointAction;
  readonly home?: Cut;
  readonly near?: Scalar;
}

export interface Derivative {
  readonly parts: Scalar[];
  readonly derivatives: Substep[];
  readonly integrals: Substep[];
  /** For each ∂M/∂(agent). */
  readonly asks: Ask[];
}

export function partial(top: ex.Label | Expr, name: string): Expr {
  return ex.quotient({ ...(top as ex.Label), prefix: '∂' }, ex.label(name, { prefix: '∂' }));
}

/** ∫ f·m for a straight line m, by parts. */
function integrateProduct(f: Series, m: Series, { from, to }: Stretch): Scalar {
  const once = series.integrate(f);
  const twice = series.integrate(once);
  const gradient = series.valueAt(series.differentiate(m), from);
  const at = (x: Scalar): Scalar =>
    series
      .valueAt(m, x)
      .times(series.valueAt(once, x))
      .minus(gradient.times(series.valueAt(twice, x)));
  return at(to).minus(at(from));
}

/** A segment, in two where the load stands inside it, each with ∂M/∂(agent). */
function ratesIn(
  context: Context,
  cuts: readonly Cut[],
  cut: Cut,
  agent: Agent,
): (Stretch & { rate: Series })[] {
  const { unit, home } = agent;
  const held = momentInSegment(agent.reactions, cut, cut.direction, context.order).terms;
  const rate = (isBehind: boolean): Series =>
    series.collect([
      ...held,
      ...(unit && isBehind ? series.asBrackets(momentTerms(unit, cut.direction), false) : []),
    ]);
  if (!unit || !home || home !== cut) {
    const isBehind = !!home && (cuts.indexOf(cut) - cuts.indexOf(home)) * cut.direction > 0;
    return [{ from: cut.from, to: cut.to, rate: rate(isBehind) }];
  }
  return [
    { from: cut.from, to: unit.at, rate: rate(cut.direction < 0) },
    { from: unit.at, to: cut.to, rate: rate(cut.direction > 0) },
  ].filter(({ from, to }) => !from.equals(to));
}

/** At a general x, the rate is a formula in x and in the `coordinate` of the cut. */
function askRate(
  { steps, write }: Context,
  agent: Agent,
  name: Expr,
  { from, to, rate }: Stretch & { rate: Series },
  coordinate?: string,
): { ask: Ask; rate: Series } {
  const key = `rate-${agent.name}`;
  const range = between(write.length(from), coordinate ?? write.frame.variable, write.length(to));
  const cut = coordinate
    ? prose` Cut the beam at ${ex.symbol(coordinate)}, measured as ${write.variable} is.`
    : [];
  const prompt = prose`${agent.introduction}${cut} Write ${name} for ${range}.`;
  if (!coordinate) {
    const ask = steps.askFunction(key, { name, within: { from, to }, terms: () => rate, prompt });
    return { ask, rate: ask.terms() };
  }
  const value = series.valueAt(rate, Scalar.symbol(coordinate));
  const ask = steps.askValue(key, {
    name,
    value,
    prompt,
    coordinate,
    isAlongMember: true,
    dimension: agent.unit?.type === 'point' ? LENGTH : PURE,
  });
  if (!steps.own.has(ask.key)) return { ask, rate };
  return {
    ask,
    rate: series.collect(
      ask.value.coefficientsOf(coordinate).map((c, power) => series.term(c, power)),
    ),
  };
}

/** ∂U/∂(agent), term by term. `values` gives the other reactions in terms of the redundants. */
export function derivativeOfEnergy(
  context: Context,
  cuts: readonly Cut[],
  agent: Agent,
  values: ReadonlyMap<string, Scalar>,
): Derivative {
  const { unknowns } = context;
  // When the load stands at a general x, the integrals need a letter of their own.
  const isGeneral = agent.unit?.at.symbols.has('x');
  const variable = isGeneral ? context.freshName(['xi', 'eta']) : context.write.frame.variable;
  const write = context.write.inFrame({ ...context.write.frame, variable });
  const found: Derivative = { parts: [], derivatives: [], integrals: [], asks: [] };

  for (const cut of cuts) {
    const { rigidity, heat } = materialOf(context, cut);
    const moment = shortened(context, cut.terms);
    const name = context.label('moment', undefined, { segment: cut.number });
    for (const { rate: own, ...stretch } of ratesIn(context, cuts, cut, agent)) {
      const limits = [write.length(stretch.from), write.length(stretch.to)] as const;
      const written = (agent.unit && context.tampering.rate?.(own, agent.isDummy)) ?? own;
      const coordinate = isGeneral ? variable : undefined;
      const { ask, rate } = askRate(
        context,
        agent,
        partial(name, agent.name),
        { ...stretch, rate: written },
        coordinate,
      );
      found.asks.push(ask);
      const withDummy = [...moment, ...series.scale(own, Scalar.symbol(agent.name))];
      found.derivatives.push({
        why: prose`For ${between(limits[0], variable, limits[1])}:`,
        equations: [
          ...(agent.isDummy ? [chain(name, write.series(withDummy))] : []),
          chain(partial(name, agent.name), write.series(rate)),
        ],
      });
      const curvature = series.collect([
        ...series.scale(moment, rigidity.inverse()),
        series.term(heat),
      ]);
      if (!rate.length || !curvature.length) continue;
      const value = integrateProduct(curvature, rate, stretch);
      const bending = ex.quotient(write.series(moment), write.value(rigidity));
      const bent = heat.isZero
        ? bending
        : ex.sum([...(moment.length ? [bending] : []), write.value(heat)]);
      const body: Expr = { kind: 'product', factors: [bent, ex.grouped(write.series(rate))] };
      found.parts.push(value);
      found.integrals.push({
        why: heat.isZero ? [] : prose`Heat adds to the curvature here:`,
        equations: [chain({ kind: 'integral', body, variable, limits }, write.value(value))],
      });
    }
  }

  for (const { joint, freedom, value: rate } of agent.reactions) {
    const hold = joint[freedom];
    const own = context.reactions.find((r) => r.joint === joint && r.freedom === freedom);
    if (!hold || !own) continue;
    const reaction = unknowns.shortened(substitute(own.value, values));
    const value = hold.flexibility.times(reaction).minus(hold.movement).times(rate);
    if (value.isZero) continue;
    const cause = hold.flexibility.isZero
      ? prose`The support at ${joint.name} moves, and the work of its reaction adds ${write.value(value)}.`
      : prose`The spring at ${joint.name} adds its reaction over its stiffness, times the rate of that reaction: ${write.value(value)}.`;
    found.parts.push(value);
    found.integrals.push({ why: cause, equations: [] });
  }
  return found;
}
