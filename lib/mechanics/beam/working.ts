import type { Equation, Expr } from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Ask } from '../../derivation/ask';
import { prose, type Prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import type { Field, Side } from '../../problem/model';
import { openTerms } from './conditions';
import { type Context, isElastic } from './context';
import { Curve, type Piece } from './curve';
import { cutOnce } from './moment';
import type { Freedom } from './structure';

export interface Derived {
  readonly curve: Curve;
  readonly step: string;
}

/** The last move to a value. The caller makes a step of it. */
export interface Evaluation {
  readonly value: Scalar;
  readonly why: Prose;
  /** A name for the value, then any forms that it takes on the way. */
  readonly sides: readonly Expr[];
  readonly equations?: readonly Equation[];
  readonly substeps?: readonly Substep[];
  readonly asks?: readonly Ask[];
  readonly dependsOn: readonly (string | undefined)[];
}

export const FIELD_NAMES: Readonly<Record<Field, string>> = {
  shear: 'shear force',
  moment: 'bending moment',
  slope: 'slope',
  deflection: 'deflection',
};

/** A curve as its method found it. With `inOwnFrames`, each piece keeps its own coordinate. */
export function curveEquations(
  context: Context,
  field: Field,
  curve: Curve,
  inOwnFrames = true,
): Equation[] {
  if (!curve.isPiecewise) {
    const { write } = context;
    return [
      chain(
        context.label(field, write.variable),
        write.factoredSeries(curve.brackets, curve.divisor),
      ),
    ];
  }
  return curve.pieces.map(({ from, to, terms, frame }: Piece, k, all) => {
    const write = frame && inOwnFrames ? context.write.inFrame(frame) : context.write;
    const turned = field === 'slope' ? series.scale(terms, write.frame.direction) : terms;
    const segment = all.length > 1 ? k + 1 : undefined;
    const label = context.label(field, write.variable, { segment });
    const equation = chain(label, write.factoredSeries(turned, curve.divisor));
    return segment ? { ...equation, when: [write.range(from, to)] } : equation;
  });
}

/** A method's working on one beam. The reactions are found at once, and the rest when it is asked for. */
export abstract class Working {
  private readonly derived = new Map<Field, Derived>();

  constructor(readonly context: Context) {}

  protected abstract deriveElastic(field: 'slope' | 'deflection'): Derived;

  curve(field: Field): Derived {
    let found = this.derived.get(field);
    if (!found) {
      found = isElastic(field) ? this.deriveElastic(field) : this.deriveStatic(field);
      this.derived.set(field, found);
    }
    return found;
  }

  /** A place, a side and the convention's signs are as the caller gives them. */
  valueAt(field: Field, at: Scalar, side: Side): Evaluation {
    const { context } = this;
    const { write } = context;
    const { curve, step } = this.curve(field);
    const piece = curve.isPiecewise ? curve.pieceAt(at, side) : undefined;
    const { open, note } = openTerms(context, piece?.terms ?? curve.brackets, at, side);
    const total = series.valueAt(open, at);
    const place = write.length(at);
    const index =
      piece && curve.pieces.length > 1 ? ` of segment ${curve.pieces.indexOf(piece) + 1}` : '';
    const name = context.label(field, place);
    const substituted = write.substituted(open, at);
    const scaled = chain(context.scaledLabel(field, place), substituted, write.value(total));
    return {
      value: total.over(curve.divisor),
      why: prose`Put ${chain(write.variable, place)} into the ${FIELD_NAMES[field]}${index}.${note}`,
      ...(isElastic(field)
        ? { equations: [scaled], sides: [name] }
        : { sides: [name, substituted] }),
      dependsOn: [step],
    };
  }

  /** The same value with no working. Only the final check may use it, since its steps are thrown away. */
  quietValue(field: Field, at: Scalar, side: Side): Scalar {
    return this.context.steps.quietly(() => this.curve(field).curve.valueAt(at, side));
  }

  /** Undefined where no support stands. */
  reaction(freedom: Freedom, at: Scalar): Evaluation | undefined {
    const { context } = this;
    const joint = context.joints.find((j) => (j.force ?? j.moment) && context.isAt(j.at, at));
    if (!joint) return undefined;
    const name = context.write.value(Scalar.symbol(context.reactionName(freedom, joint.name)));
    const reaction = context.reactions.find((r) => r.joint === joint && r.freedom === freedom);
    if (!reaction) {
      const why = prose`The support at ${joint.name} does not resist ${freedom === 'force' ? 'deflection' : 'turning'}.`;
      return { value: Scalar.ZERO, why, sides: [name], dependsOn: [] };
    }
    const isOwn =
      reaction.value.key === Scalar.symbol(context.reactionName(freedom, joint.name)).key;
    return {
      value: context.unknowns.value(reaction.value),
      why: isOwn
        ? prose`This was found above.`
        : prose`This follows from the symmetry of the beam.`,
      sides: isOwn ? [name] : [name, context.write.value(reaction.value)],
      dependsOn: context.unknowns.sourcesOf([reaction.value]),
    };
  }

  /** True when the working holds for the given values, and not for the symbols in general. */
  get restsOnGiven(): boolean {
    return false;
  }

  liftOff(): Evaluation {
    throw new FlexureError(
      'invalid',
      'Only a rod on a table can lift off. Add a support of type “table”.',
    );
  }

  /** M(x) as first written, with the reactions in it by name. */
  protected writtenMoment(): Derived {
    const { terms, step } = cutOnce(this.context);
    return { curve: Curve.ofBrackets(this.context, terms), step };
  }

  protected addCurve(
    field: Field,
    curve: Curve,
    why: Prose,
    dependsOn: (string | undefined)[],
    before: Equation[] = [],
  ): Derived {
    const { context } = this;
    const titles = {
      shear: 'Shear force',
      moment: 'Bending moment',
      slope: 'Slope',
      deflection: 'Elastic curve',
    };
    const ask = context.steps.askFunction(`curve-${field}`, {
      name: context.label(field, context.write.variable),
      level: field,
      terms: () => series.scale(curve.brackets, curve.divisor.inverse()),
    });
    const step = context.steps.add({
      id: `curve-${field}`,
      kind: field === 'shear' ? 'shear-equation' : 'curve',
      title: titles[field],
      why,
      equations: [...before, ...curveEquations(context, field, curve)],
      dependsOn,
      asks: [ask],
    });
    if (!context.steps.own.has(ask.key)) return { curve, step };
    return {
      curve: Curve.ofBrackets(context, series.scale(ask.terms(), curve.divisor), curve.divisor),
      step,
    };
  }

  private deriveStatic(field: Field): Derived {
    const { context } = this;
    if (field === 'moment') {
      const { curve, step } = this.writtenMoment();
      const settled = curve.map((terms) => context.unknowns.settled(terms));
      const isSettled = !context.unknowns
        .sourcesOf(curve.terms.map((t) => t.coefficient))
        .some(Boolean);
      if (isSettled && (!curve.isPiecewise || curve.pieces.length === 1))
        return { curve: settled, step };
      const why = isSettled
        ? prose`Gather the bending moment.`
        : prose`Put what has been found into the bending moment.`;
      return this.addCurve(field, settled, why, [step, context.steps.last]);
    }
    const { curve, step } = this.curve('moment');
    const sign = context.sign('shear');
    const shear = curve.map((terms) => series.collect(series.differentiate(terms))).times(sign);
    const why = prose`The shear force is ${sign > 0 ? '' : 'minus '}the rate at which the bending moment
      changes along the beam, so differentiate it.`;
    return this.addCurve(field, shear, why, [step]);
  }
}
