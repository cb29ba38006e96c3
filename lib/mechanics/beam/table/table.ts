import * as ex from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { Scalar } from '../../../algebra/scalar';
import { substituteIn, translate } from '../../../algebra/series';
import { prose } from '../../../derivation/prose';
import { chain } from '../../../derivation/writer';
import type { Field, Stretch, Table } from '../../../problem/model';
import { Context } from '../context';
import { Curve, type Piece } from '../curve';
import { pointWith } from '../questions/unknown';
import type { Freedom } from '../structure';
import { type Derived, type Evaluation, Working } from '../working';
import { type Arrangement, arrange, type Fit } from './arrange';
import { explainBalance, explainFlat, explainLiftOff } from './explain';
import { settle, type Settled } from './settle';

/** A lifted part, worked as an ordinary beam. */
interface Part extends Settled {
  readonly working: Working;
  readonly offset: Scalar;
  /** The value that was found for its unknown length. */
  readonly values: ReadonlyMap<string, Scalar>;
  /** Where its own steps start and stop. */
  readonly first: number;
  readonly end: number;
}

/** A rod on a table. Once it is known how the rod lies, any method can work the parts that lift. */
export class OnTable extends Working {
  readonly parts: readonly Part[];
  private readonly arrangement: Arrangement;
  /** As the working has it, which after a wrong line is not the arrangement's. */
  private readonly flat?: Stretch;
  private readonly assembled = new Map<Field, Derived>();

  constructor(
    context: Context,
    private readonly table: Table,
    method: (context: Context) => Working,
  ) {
    super(context);
    explainBalance(context, table);
    this.arrangement = arrange(context, table);
    explainFlat(context, table, this.arrangement);
    this.parts = this.arrangement.fits.map((fit, k) => this.work(fit, k, method));
    const lifted = (name: string): Scalar => {
      const index = this.arrangement.fits.findIndex(({ trial }) => trial.contact?.name === name);
      return this.parts[index]?.root?.value ?? Scalar.ZERO;
    };
    this.flat = this.arrangement.flat && {
      from: table.from.plus(lifted('D')),
      to: table.to.minus(lifted('C')),
    };
  }

  override get restsOnGiven(): boolean {
    return this.parts.some(({ root }) => root?.restsOnGiven);
  }

  override curve(field: Field): Derived {
    const found = this.assembled.get(field) ?? this.deriveElastic(field);
    this.assembled.set(field, found);
    return found;
  }

  override reaction(freedom: Freedom, at: Scalar): Evaluation | undefined {
    const { context, table } = this;
    if (context.order.compare(at, table.from) < 0 || context.order.compare(at, table.to) > 0)
      return undefined;
    const dependsOn = this.parts.map(({ step }) => step);
    for (const { working, offset, values } of freedom === 'force' ? this.parts : []) {
      const joint = working.context.joints.find((j) =>
        context.isAt(substitute(j.at, values).plus(offset), at),
      );
      const own = joint && working.reaction(freedom, joint.at);
      if (own) return { ...own, value: substitute(own.value, values), dependsOn };
    }
    const { flat } = this;
    const isFlat =
      flat && context.order.compare(flat.from, at) <= 0 && context.order.compare(at, flat.to) <= 0;
    const borne = context.loads.flatMap((load) =>
      load.type === 'point' && context.isAt(load.at, at) ? [load.value] : [],
    );
    return {
      value: isFlat && freedom === 'force' ? Scalar.sum(borne).negated() : Scalar.ZERO,
      why:
        freedom === 'force'
          ? prose`Here the table bears only a point load that stands right on it.`
          : prose`A table gives no couple.`,
      sides: [ex.label(freedom === 'force' ? 'R' : 'M')],
      dependsOn,
    };
  }

  override liftOff(): Evaluation {
    const { table, flat, parts } = this;
    const { fits } = this.arrangement;
    const names = flat ? fits.map(({ trial }) => ex.symbol(trial.contact!.symbol)) : [];
    return {
      value: table.to.minus(table.from).minus(flat ? flat.to.minus(flat.from) : Scalar.ZERO),
      why: flat
        ? prose`The rod touches the table only along its flat part.`
        : prose`With no flat part, this is the whole length of the table.`,
      sides: [ex.label('ell_lift'), ...(names.length ? [ex.sum(names)] : [])],
      dependsOn: [this.context.steps.last, ...parts.map(({ step }) => step)],
    };
  }

  protected deriveElastic(field: Field): Derived {
    const { context, flat } = this;
    const { beam, order, write } = context;
    const sources = this.parts.map(({ working }) => working.curve(field));
    const lifted = this.parts.flatMap(({ offset, values, working }, k) =>
      sources[k].curve.pieces.map(({ from, to, terms }): Piece => ({
        from: substitute(from, values).plus(offset),
        to: substitute(to, values).plus(offset),
        terms: translate(substituteIn(terms, values), offset).filter(
          (t) => order.sign(t.coefficient) !== 0,
        ),
        frame: offset.isZero ? undefined : { ...working.context.write.frame, origin: offset },
      })),
    );
    const { fits } = this.arrangement;
    const has = (name: string): boolean => fits.some(({ trial }) => trial.contact?.name === name);
    const straight = flat
      ? [
          {
            from: has('D') ? flat.from : Scalar.ZERO,
            to: has('C') ? flat.to : beam.length,
            terms: [],
          },
        ]
      : [];
    const pieces = [...lifted, ...straight]
      .filter(({ from, to }) => order.sign(to.minus(from)) !== 0)
      .sort((a, b) => context.drawn(a.from) - context.drawn(b.from));
    const frame = lifted.find((piece) => piece.frame)?.frame;
    const shift = frame
      ? prose`, with ${chain(ex.symbol(frame.variable), ex.sum([write.variable, ex.negation(write.length(frame.origin))]))}`
      : '';
    const why = prose`Put the parts of the rod together${shift}.`;
    const dependsOn = [...sources, ...this.parts].map(({ step }) => step);
    return this.addCurve(
      field,
      Curve.ofPieces(context, pieces, context.divisor(field)),
      why,
      dependsOn,
    );
  }

  private work(fit: Fit, index: number, method: (context: Context) => Working): Part {
    const { context: outer } = this;
    const { trial, root } = fit;
    const { contact } = trial;
    const tampering = outer.tampering.part?.index === index ? outer.tampering : undefined;
    const context = new Context(tampering?.part?.beam ?? trial.beam, trial.setting, {
      tampering,
      convention: outer.convention,
      steps: outer.steps,
      letters: trial.letters,
      variable: trial.offset.isZero ? 'x' : outer.freshName(['s', 'u', 'z']),
      drawnAt:
        contact && root ? pointWith(outer.drawnAt, contact.symbol, root.value) : outer.drawnAt,
      isPart: true,
    });
    if (contact && this.arrangement.flat) explainLiftOff(context, fit, contact);
    const first = outer.steps.steps.length;
    const working = method(context);
    const settled = settle(working, outer, fit);
    const values = new Map(contact && settled.root ? [[contact.symbol, settled.root.value]] : []);
    return {
      ...settled,
      working,
      offset: substitute(trial.offset, values),
      values,
      first,
      end: outer.steps.steps.length,
    };
  }
}
