import * as ex from '../../../algebra/expr';
import type { Equation } from '../../../algebra/expr';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import type { Series, Term } from '../../../algebra/series';
import { listOf, prose, type Prose } from '../../../derivation/prose';
import { chain, type Writer } from '../../../derivation/writer';
import { combine, FORCE, LENGTH, PURE } from '../../../notation/dimension';
import { type Field, FIELDS, type Stretch } from '../../../problem/model';
import { type Context, isElastic } from '../context';
import type { Curve } from '../curve';
import { onBeam, type Written } from '../moment';
import type { Joint } from '../structure';
import { type Derived, Working } from '../working';

// What the three methods that integrate have in common.

/** Where a function is being written: the whole beam, or one numbered segment. */
export interface Place {
  readonly write: Writer;
  readonly segment?: number;
  readonly within?: Stretch;
}

export function kinkName(context: Context, hinge: Joint): string {
  return context.freshName(['phi', 'psi'], hinge.name);
}

/** The unknown jump of slope at a hinge. */
export function kinkAt(context: Context, hinge: Joint): Scalar {
  return context.unknowns.declare(
    kinkName(context, hinge),
    PURE,
    `the jump of slope at the hinge ${hinge.name}`,
  );
}

export function constantName(context: Context, number: number): string {
  return context.freshName(['C', 'K', 'D'], number);
}

/** A student may have taken this constant's usual name for an earlier one. */
function freeConstant(context: Context, number: number): string {
  const { declared } = context.unknowns;
  let name = constantName(context, number);
  for (let other = 1; declared.has(name); other++) name = constantName(context, other);
  return name;
}

/** Integrates once, and adds the constant numbered `constant`. The result is the field named. */
export function integrateOnce(
  context: Context,
  source: Written,
  step: {
    field: Field;
    constant: number;
    title: string;
    why: Prose;
    sign?: number;
    jumps?: Series;
  },
  { write, segment, within }: Place = { write: context.write },
): Written {
  const { field, sign = 1, jumps = [] } = step;
  const dimension = combine(FORCE, LENGTH, FIELDS.indexOf(field));
  const { integral, omitted } = context.tampering;
  const usual = freeConstant(context, step.constant);
  const { origin, direction } = write.frame;
  const turn = field === 'slope' ? direction : 1;
  const raised = integral
    ? source.terms.flatMap((t) => integral(series.integrate([t]), t, field))
    : series.integrate(source.terms);
  const constant = omitted?.includes(step.constant)
    ? []
    : [series.term(Scalar.symbol(usual).times(turn), 0, { origin, direction })];
  const own = [...series.scale(raised, sign), ...jumps, ...constant];
  const name = context.scaledLabel(field, undefined, { segment });
  const stem = `integrate-${field}${segment ? `-${segment}` : ''}`;
  const ask = context.steps.askFunction(stem, {
    name,
    level: field,
    isScaled: isElastic(field),
    within,
    frame: write.frame,
    constant: constant.length ? usual : undefined,
    terms: () => own,
  });
  const [terms, letter] = [ask.terms(), ask.constant];
  if (letter) context.unknowns.declare(letter, dimension);
  const id = context.steps.add({
    id: stem,
    kind: 'integrate',
    title: step.title,
    why: letter
      ? prose`${step.why} ${ex.symbol(letter)} is the constant of integration.`
      : step.why,
    equations: [chain(name, write.series(series.scale(terms, turn)))],
    dependsOn: [source.step],
    asks: [ask],
  });
  return { terms, step: id };
}

/** States EI v″, and integrates it twice. */
export function bend(
  context: Context,
  curvature: { terms: Series; source: string; note: Prose },
  first: { constant: number; jumps?: Series; note?: Prose },
  place: Place = { write: context.write },
): Record<'slope' | 'deflection', Written> {
  const { write, segment, within } = place;
  const sign = context.sign('deflection');
  const id = `curvature${segment ? `-${segment}` : ''}`;
  const name = context.scaledLabel('slope', undefined, { segment, primes: 2 });
  const ask = context.steps.askFunction(id, {
    name,
    level: 'curvature',
    isScaled: true,
    within,
    frame: write.frame,
    terms: () => series.scale(curvature.terms, sign),
  });
  const terms = ask.terms();
  const moment = context.label('moment', undefined, { segment });
  const law = chain(name, sign > 0 ? moment : ex.negation(moment));
  const isLater = (segment ?? 1) > 1;
  const suffix = isLater ? ` in segment ${segment}` : '';
  const step = context.steps.add({
    id,
    kind: 'curvature',
    title: `Moment and curvature${suffix}`,
    why: curvature.note.length
      ? prose`While slopes are small, the curvature is the second derivative of the deflection.${curvature.note}`
      : isLater
        ? prose`Again ${law}.`
        : prose`The curvature is proportional to the bending moment, and while slopes are small it is the
            second derivative of the deflection: ${law}.`,
    equations: [chain(name, write.series(terms))],
    dependsOn: [curvature.source],
    asks: [ask],
  });
  const hasBrackets = terms.some((t) => t.isBracket);
  const rule = isLater
    ? 'Integrate once for the slope.'
    : `Integrate once for the slope: raise each power by one, and divide by the new power.${
        hasBrackets ? ' Keep each bracket whole.' : ''
      }`;
  const runsBack = terms.some((t) => t.power && t.direction !== write.frame.direction);
  const why = prose`${rule}${runsBack ? prose` A term in which ${write.variable} is subtracted changes sign.` : ''}${first.note ?? ''}`;
  const once = { ...first, field: 'slope' as const, title: `Integrate${suffix}`, why };
  const slope = integrateOnce(context, { terms, step }, once, place);
  const twice = {
    field: 'deflection' as const,
    constant: first.constant + 1,
    title: `Integrate again${suffix}`,
    why: prose`Integrate the slope for the deflection.`,
  };
  return { slope, deflection: integrateOnce(context, slope, twice, place) };
}

/** EI v″ in brackets. Where EI steps, the moment so far is written again about the step, and scaled. */
export function curvatureInBrackets(
  { beam, order, write }: Context,
  moment: Series,
): { terms: Term[]; note: Prose } {
  const { rigidity, steps, loads, length } = beam;
  const ratios = steps.map(({ value }) => rigidity.over(value));
  const changes = steps.slice(1).flatMap(({ from }, k) => {
    const beyond = moment.flatMap((t) =>
      t.isBracket && order.compare(t.origin, from) >= 0
        ? [t]
        : series.asBrackets(series.expandAbout([t], from)),
    );
    return series.scale(beyond, ratios[k + 1].minus(ratios[k]));
  });
  const heat = loads.flatMap((load) =>
    load.type === 'thermal'
      ? [load.from, load.to].map((origin, k) =>
          series.term(load.curvature.times(rigidity).times(k ? -1 : 1), 0, {
            origin,
            isBracket: true,
          }),
        )
      : [],
  );
  const stepped = prose` It is the bending moment over the local rigidity. With ${write.value(rigidity)} kept
    on the left, the moment is scaled by ${listOf(ratios.map(write.value), 'and then')}; at each step, new
    brackets add the change.`;
  const heated = prose` ${steps.length > 1 ? 'The' : 'It is the bending moment over the rigidity, and the'}
    difference of temperature adds a curvature of its own.`;
  return {
    terms: onBeam([...series.scale(moment, ratios[0]), ...changes, ...heat], length),
    note: [...(steps.length > 1 ? stepped : []), ...(heat.length ? heated : [])],
  };
}

/** From M(x) in brackets to the deflection, with a jump of slope at each hinge. */
export function bendInBrackets(
  context: Context,
  moment: Written,
  constant: number,
): ReturnType<typeof bend> {
  const { beam, write } = context;
  const hinges = context.tampering.hasNoKinks ? [] : context.hinges;
  const kinks = hinges.map((hinge) => kinkAt(context, hinge));
  const jumps = hinges.map(({ at }, k) =>
    series.term(kinks[k].times(beam.rigidity), 0, { origin: at, isBracket: true }),
  );
  const note = kinks.length
    ? prose` At a hinge the slope may jump, by an unknown ${listOf(kinks.map(write.value))}.`
    : [];
  const curvature = curvatureInBrackets(
    context,
    moment.terms.filter((t) => t.power >= 0),
  );
  return bend(context, { ...curvature, source: moment.step }, { constant, jumps, note });
}

/** The working once every constant is known. For a whole beam, the slope and the curve are written out at once. */
export class Integrated extends Working {
  constructor(
    context: Context,
    private readonly written: Record<'moment' | 'slope' | 'deflection', Derived>,
    private readonly note: Prose = [],
    private readonly forgotten = context.tampering.forgotten ?? [],
  ) {
    super(context);
    if (context.options.isPart || context.steps.isUnread) return;
    this.curve('slope');
    this.curve('deflection');
  }

  /** The same working, with other constants left out of its curves. Its steps are not fit to be read. */
  forgetting(numbers: readonly number[]): Working {
    return new Integrated(this.context, this.written, this.note, numbers);
  }

  protected override writtenMoment(): Derived {
    return this.written.moment;
  }

  protected deriveElastic(field: 'slope' | 'deflection'): Derived {
    const { unknowns } = this.context;
    const { curve, step } = this.written[field];
    const { opensBrackets } = this.context.tampering;
    const dropped = new Map(
      this.forgotten.map((number) => [constantName(this.context, number), Scalar.ZERO]),
    );
    const settled = curve.map((terms) => {
      const kept = dropped.size ? series.substituteIn(terms, dropped) : terms;
      return unknowns.settled(opensBrackets ? series.asBrackets(kept, false) : kept);
    });
    const sources = unknowns.sourcesOf(curve.terms.map((t) => t.coefficient));
    const why = prose`Put back what has been found, and divide by the rigidity.${this.note}`;
    return this.addCurve(field, settled, why, [step, ...sources], this.putBack(field, settled));
  }

  /** The integral as it was written, with its constants in. It is worth a line when the final form is factored. */
  private putBack(field: Field, curve: Curve): Equation[] {
    const { write, setting } = this.context;
    const [only, another] = curve.isPiecewise
      ? curve.pieces
      : [{ terms: curve.brackets, frame: undefined }];
    if (another || only.frame || only.terms.length < 2 || setting.typesetter.style.prefersDecimals)
      return [];
    return [chain(this.context.scaledLabel(field), write.series(only.terms))];
  }
}
