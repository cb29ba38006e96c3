import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { Scalar } from '../../../algebra/scalar';
import { collect, differentiate } from '../../../algebra/series';
import { capitalised, prose, proseToText } from '../../../derivation/prose';
import type { Draft } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import { FlexureError } from '../../../errors';
import {
  dimensionOfQuantity,
  placesIn,
  positionsOf,
  type Extreme,
  type BeamQuantity,
  type Question,
  type Stretch,
  type Unknown,
} from '../../../problem/model';
import { withDerived } from '../../numbers';
import { Context } from '../context';
import { type Evaluation, FIELD_NAMES, type Working } from '../working';
import type { Answer, Found, Result } from '../../answer';
import { findExtreme, findInflection, type Summit } from './extreme';
import { inWords, putInNumbers, unitOfAnswer } from './numbers';
import { judgeSpans, measureSpans, type Usage } from './serviceability';
import { solveUnknown } from './unknown';
import { describeQuantity, fieldOf, senseOf } from './wording';

type PointQuantity = BeamQuantity & { kind: 'point' };

/** Answers questions from one working, adding the steps that each needs. */
export class Examiner {
  private readonly summits = new Map<string, Summit>();
  private readonly points = new Map<string, Found>();
  private readonly usages = new Map<string, Usage[]>();

  constructor(
    private readonly working: Working,
    private readonly context: Context = working.context,
  ) {}

  answer(question: Question, quantity: BeamQuantity): Answer {
    const { context } = this;
    const { id } = question;
    const found = this.find(quantity, `answer-${id}`);
    const field = fieldOf(quantity);
    const number =
      found.result.kind === 'value'
        ? substitute(found.result.value, context.order.given)
        : undefined;
    const dimension = dimensionOfQuantity(quantity, context.setting.dimensions);
    const answer: Answer = {
      ...found,
      question,
      dimension,
      wording: describeQuantity(context, quantity),
      unit: unitOfAnswer(context.setting, quantity, dimension),
      sense: senseOf(quantity),
      sign: field ? context.sign(field) : 1,
      number: number?.isConstant ? number : undefined,
      isTied:
        context.setting.hasTies ||
        placesIn(quantity).some((place) =>
          positionsOf(context.beam).some((x) => !x.equals(place) && context.isAt(x, place)),
        ),
    };
    return { ...answer, step: putInNumbers(context, answer) ?? answer.step };
  }

  find(quantity: BeamQuantity, id: string): Found {
    const { context, working } = this;
    switch (quantity.kind) {
      case 'curve':
        return this.curve(quantity, id);
      case 'point':
        return this.point(quantity, id);
      case 'reaction': {
        const evaluation = working.reaction(quantity.of, quantity.at);
        if (evaluation)
          return this.conclude(quantity, id, evaluation, context.marksAt(quantity.at));
        throw new FlexureError(
          'invalid',
          'No support stands here. Set “at” to the position of one.',
        );
      }
      case 'extreme':
        return this.extreme(quantity, id);
      case 'inflection':
        return this.inflection(quantity, id);
      case 'stiffness':
        return this.stiffness(quantity, id);
      case 'lift-off':
        return this.conclude(quantity, id, working.liftOff(), [context.beam.table?.id ?? '']);
      case 'serviceability': {
        const key = Object.values(quantity.limits)
          .map(({ value, isDivisor }) => `${value.key} ${isDivisor}`)
          .join();
        const usages = this.usages.get(key) ?? measureSpans(working, quantity);
        this.usages.set(key, usages);
        return judgeSpans(context, usages, quantity.symbol, id);
      }
      case 'unknown':
        return this.unknown(quantity, id);
    }
  }

  private keyOf({ field, at, side }: PointQuantity): string {
    return `${field} ${at.key} ${this.context.sideAt(at, side)}`;
  }

  private point(quantity: PointQuantity, id: string): Found {
    const { context, working } = this;
    const { field, at, side } = quantity;
    const name = context.label(field, context.write.length(at), { side });
    const known = this.points.get(this.keyOf(quantity));
    const evaluation: Evaluation =
      known?.result.kind === 'value'
        ? {
            value: known.result.value,
            why: prose`This was found above.`,
            sides: [],
            dependsOn: [known.step],
          }
        : working.valueAt(field, at, context.sideAt(at, side));
    const sides = [name, ...evaluation.sides.slice(1)];
    const found = this.conclude(quantity, id, { ...evaluation, sides }, context.marksAt(at));
    this.points.set(this.keyOf(quantity), found);
    return found;
  }

  private conclude(
    quantity: BeamQuantity,
    id: string,
    evaluation: Evaluation,
    marks: readonly string[],
  ): Found {
    const { value, sides, ...rest } = evaluation;
    return this.state(quantity, { ...rest, id, marks }, sides, {
      kind: 'value',
      value,
      restsOnGiven: this.working.restsOnGiven,
    });
  }

  /** The step that gives a result its name. */
  private state(
    quantity: BeamQuantity,
    draft: Omit<Draft, 'kind' | 'title'>,
    sides: readonly Expr[],
    own: Result,
  ): Found {
    const { context } = this;
    const { write, order } = context;
    const [name] = sides;
    const dimension = dimensionOfQuantity(quantity, context.setting.dimensions);
    const wording = describeQuantity(context, quantity);
    const ask =
      own.kind === 'value' &&
      context.steps.askValue(draft.id, {
        name,
        value: own.value,
        dimension,
        prompt: prose`Find ${wording}.`,
      });
    const result = ask ? { ...own, value: ask.value } : own;
    const formulas =
      result.kind === 'cases'
        ? result.cases
        : result.kind === 'value'
          ? [{ ...result, when: undefined }]
          : [];
    const value = result.kind === 'value' ? result.value : undefined;
    const awaitsNumbers = value && !value.isConstant && substitute(value, order.given).isConstant;
    const step = context.steps.add({
      ...draft,
      kind: 'answer',
      title: capitalised(proseToText(wording)),
      equations: [
        ...(draft.equations ?? []),
        ...formulas.map(({ value, when }) => ({ ...write.result(sides, value, dimension), when })),
      ],
      conclusion: value && !awaitsNumbers ? inWords(context, quantity, value) : undefined,
      asks: ask ? [ask] : [],
    });
    return { name, result, step };
  }

  private curve(quantity: BeamQuantity & { kind: 'curve' }, id: string): Found {
    const { context } = this;
    const { write } = context;
    const { curve, step } = this.working.curve(quantity.field);
    const name = context.label(quantity.field, write.variable);
    const result: Result = { kind: 'curve', curve };
    if (!curve.isPiecewise || !curve.pieces.some(({ frame }) => frame))
      return { name, result, step };
    const why = prose`In terms of ${write.variable}, with brackets that open where each part starts:`;
    const equations = [chain(name, write.factoredSeries(curve.brackets, curve.divisor))];
    return this.state(quantity, { id, why, equations, dependsOn: [step] }, [name], result);
  }

  private extreme(quantity: Extreme, id: string): Found {
    const { context } = this;
    const { field, from, to, wants } = quantity;
    const key = [field, from?.key, to?.key].join(' ');
    const summit =
      this.summits.get(key) ?? findExtreme(context, this.working.curve(field), quantity);
    this.summits.set(key, summit);
    const result = summit[wants];
    const letter =
      wants === 'position' ? 'x' : (context.label(field) as ex.Label).name.replace(/_.*/, '');
    const name = ex.label(`${letter}_max`, {
      primes: wants === 'value' && field === 'slope' ? 1 : 0,
    });
    if (result.kind === 'implicit') return { name, result, step: summit.step };
    const why =
      wants === 'value'
        ? prose`Put that position into the ${field === 'deflection' ? 'curve' : FIELD_NAMES[field]}.`
        : prose`This was found above.`;
    const sides = [name, ...(wants === 'value' ? summit.working : [])];
    return this.state(
      quantity,
      { id, why, marks: summit.marks, dependsOn: [summit.step] },
      sides,
      result,
    );
  }

  private inflection(quantity: BeamQuantity & Partial<Stretch>, id: string): Found {
    const { context, working } = this;
    // Without heat, the curvature has the sign of the moment.
    const isHeated = context.beam.loads.length > context.loads.length;
    const { curve, step: source } = working.curve(isHeated ? 'slope' : 'moment');
    const curvature = isHeated ? curve.map((terms) => collect(differentiate(terms))) : curve;
    const vanishing = isHeated
      ? context.label('slope', undefined, { primes: 2 })
      : context.label('moment');
    const { result, step } = findInflection(
      context,
      { curve: curvature, step: source },
      quantity,
      vanishing,
    );
    const name = ex.label('x_i');
    if (result.kind === 'implicit') return { name, result, step };
    return this.state(
      quantity,
      {
        id,
        why: prose`This is the first place, from the left, where the sign changes.`,
        dependsOn: [step],
      },
      [name],
      result,
    );
  }

  private stiffness(quantity: BeamQuantity, id: string): Found {
    const { context } = this;
    const { write } = context;
    const [load, another] = context.beam.loads.flatMap((part) =>
      part.type === 'point' ? [part] : [],
    );
    if (!load || another)
      throw new FlexureError('invalid', 'A stiffness needs exactly one point load on the beam.');
    const under = this.find(
      { kind: 'point', field: 'deflection', at: load.at },
      `${id}-deflection`,
    );
    const deflection = under.result.kind === 'value' ? under.result.value : Scalar.ZERO;
    if (context.order.sign(deflection) === 0) {
      throw new FlexureError(
        'no-solution',
        'The beam does not move under the load, so its stiffness is infinite.',
      );
    }
    const ratio = load.value.over(deflection);
    const value = ratio.times(context.order.sign(ratio) || Math.sign(context.drawn(ratio)));
    const size = (expr: Expr): Expr => (expr.kind === 'negation' ? expr.operand : expr);
    const sides = [
      ex.label('k'),
      ex.quotient(size(write.value(load.value)), {
        kind: 'call',
        name: 'abs',
        argument: under.name,
      }),
    ];
    const why = prose`The beam acts as a spring: divide the load by the size of the deflection under it.`;
    return this.conclude(quantity, id, { value, sides, why, dependsOn: [under.step] }, [load.id]);
  }

  private unknown({ symbol, where, equals }: Unknown, id: string): Found {
    const { beam, setting, options, steps, order } = this.context;
    const field = fieldOf(where);
    const freed = order.freeing(symbol, [...positionsOf(beam), ...placesIn(where)]);
    const free = new Context(beam, { ...setting, order: freed }, { ...options, steps });
    // Where a maximum falls may change with the symbol, so it is sought with the symbol free.
    const examiner = where.kind === 'extreme' ? new Examiner(this.working, free) : this;
    const known = where.kind === 'point' ? this.points.get(this.keyOf(where)) : undefined;
    const measured = known ?? examiner.find(where, `${id}-condition`);
    const { result } = measured;
    // The symbol may be a size of the section, which the working hides in I.
    const whole =
      result.kind === 'value'
        ? { ...measured, result: { ...result, value: withDerived(setting, result.value) } }
        : measured;
    return solveUnknown(free, symbol, whole, equals.times(field ? free.sign(field) : 1), id);
  }
}
