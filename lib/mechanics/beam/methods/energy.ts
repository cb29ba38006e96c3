import * as ex from '../../../algebra/expr';
import type { Expr } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { Linear, solveLinear } from '../../../algebra/linear';
import { Scalar } from '../../../algebra/scalar';
import { listOf, prose, type Prose } from '../../../derivation/prose';
import type { Draft } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import type { PointAction } from '../../../problem/model';
import type { Context, Reaction } from '../context';
import { Curve } from '../curve';
import { type Cut, cutSegment } from '../moment';
import { sketchFreeBody } from '../sketches';
import { balancesOf, solveStatics } from '../statics';
import type { Derived, Working } from '../working';
import { type Agent, derivativeOfEnergy, partial } from './energy-integrals';
import { type Elastic, Pointwise, type Probe, rangeOf, type Sum } from './pointwise';
import { firmestJoint } from './primary';

const COMPLEMENTARY =
  ' Heat and the movement of supports add terms of their own, which make U the complementary energy.';

const nameOf = ({ value }: Reaction): string => [...value.symbols][0];

class Energy extends Pointwise {
  protected readonly kind = 'energy';
  /** The reactions that statics finds once the redundants are chosen. */
  private readonly primary: readonly Reaction[];
  private readonly cuts: readonly Cut[];
  private readonly source: string;

  constructor(context: Context) {
    super(context);
    solveStatics(context);
    const { unknowns, reactions } = context;
    const expressed = solveLinear(
      unknowns.waiting.map(({ form }) => form),
      this.preferred().map(nameOf),
    );
    const isRedundant = (r: Reaction): boolean =>
      !expressed.has(nameOf(r)) && !unknowns.solved.has(nameOf(r));
    const redundants = reactions.filter(isRedundant);
    this.primary = reactions.filter((reaction) => !isRedundant(reaction));
    const values = new Map([...expressed].map(([name, form]) => [name, form.toScalar()]));
    if (redundants.length) this.chooseRedundants(redundants, values);

    const actions = context.actions.map((a) =>
      'value' in a ? { ...a, value: substitute(a.value, values) } : a,
    );
    this.cuts = context.segments.map((_, k) => cutSegment(context, k, actions));
    this.source = this.stateEnergy();
    for (const redundant of redundants) this.leastWork(redundant, values);
    unknowns.solveAll();
  }

  protected evaluate(field: Elastic, probe: Probe): Sum {
    const { context } = this;
    const { write } = context;
    const type = field === 'slope' ? 'couple' : 'point';
    const real = this.realLoadAt(type, probe.at);
    const sense = real?.sense ?? (type === 'point' ? -1 : context.sign(field));
    const name = real?.name ?? context.freshName(type === 'point' ? ['Q', 'F'] : ['T', 'G']);
    const unit: PointAction = {
      id: real?.id ?? 'dummy',
      type,
      at: probe.at,
      value: Scalar.integer(sense),
    };
    const home =
      this.cuts.find(({ to }) => this.beyond(probe, to) < 0) ?? this.cuts[this.cuts.length - 1];
    const symbol = ex.symbol(name);
    const way =
      type === 'point'
        ? sense > 0
          ? 'an upward'
          : 'a downward'
        : sense > 0
          ? 'an anticlockwise'
          : 'a clockwise';
    const introduction: Prose = real
      ? prose`${symbol} acts just where the ${field} is wanted, so differentiate with respect to it.`
      : prose`Add ${way} dummy ${type === 'point' ? 'force' : 'couple'} ${symbol} at ${write.length(probe.at)}.
          Differentiate with respect to it first, and only then set it to zero.`;
    const agent: Agent = {
      name,
      unit,
      home,
      near: probe.near,
      reactions: this.unitReactions(unit, home),
      isDummy: !real,
      introduction: real
        ? prose`Let the load ${symbol} vary.`
        : prose`${rangeOf(context, probe)}Add ${way} dummy ${type === 'point' ? 'force' : 'couple'} ${symbol} at ${write.length(probe.at)}.`,
    };
    const holdsRedundants = this.primary.length < context.reactions.length;
    const found = derivativeOfEnergy(context, this.cuts, agent, new Map());
    const step = context.steps.add({
      id: `derivative-${field}-${probe.key}`,
      kind: 'energy',
      title: real ? 'Differentiate the moments' : `A dummy ${type === 'point' ? 'load' : 'couple'}`,
      why: prose`${introduction}${holdsRedundants ? ' The redundants can be held still, since the energy is stationary in them.' : ''}`,
      substeps: found.derivatives,
      // With redundants, the rates depend on which are held still, and any choice is right.
      asks: holdsRedundants ? [] : found.asks,
      marks: [unit.id, context.markOf(probe.near)],
      dependsOn: [this.source],
      sketch: () => {
        const sketch = sketchFreeBody(context);
        const at = context.drawn(probe.near) / context.drawn(context.beam.length);
        const dummy = {
          id: 'dummy',
          type,
          at,
          isPositive: sense > 0,
          label: symbol,
          role: 'shear',
        } as const;
        return real ? sketch : { ...sketch, arrows: [...sketch.arrows, dummy] };
      },
    });
    const turn = sense * context.sign(field);
    const signed = (expr: Expr): Expr => (turn > 0 ? expr : ex.negation(expr));
    return {
      parts: found.parts.map((part) => part.times(turn)),
      why: prose`By Castigliano’s theorem, ${partial(ex.label('U'), name)} is the ${field} in the direction of
        ${symbol}${turn > 0 ? '' : ', so its sign must be turned'}.`,
      substeps: found.integrals,
      sides: [
        context.label(field, write.length(probe.at)),
        signed(partial(ex.label('U'), name)),
        ex.sum(found.parts.map((part) => write.value(part.times(turn)))),
      ],
      dependsOn: [step],
    };
  }

  protected override writtenMoment(): Derived {
    return {
      curve: Curve.ofPieces(this.context, this.cuts),
      step: this.cuts[this.cuts.length - 1].step,
    };
  }

  /** Those of a wall, else the outermost forces, are kept; what statics cannot then find is redundant. */
  private preferred(): Reaction[] {
    const { reactions } = this.context;
    const firmest = firmestJoint(this.context);
    const rank = ({ joint, freedom }: Reaction): number =>
      joint === firmest
        ? 0
        : freedom === 'moment'
          ? 3
          : joint === reactions[reactions.length - 1].joint
            ? 1
            : 2;
    return reactions.toSorted((a, b) => rank(a) - rank(b));
  }

  private chooseRedundants(
    redundants: readonly Reaction[],
    values: ReadonlyMap<string, Scalar>,
  ): void {
    const { steps, write, unknowns } = this.context;
    steps.add({
      id: 'redundants',
      kind: 'energy',
      title: 'Choose the redundants',
      why: prose`Take ${listOf(redundants.map(({ value }) => write.value(value)))} as redundant, and use
        equilibrium to write the other reactions in terms of ${redundants.length > 1 ? 'them' : 'it'}.`,
      equations: [...values].map(([name, value]) =>
        chain(ex.symbol(name), write.linear(unknowns.linear(value))),
      ),
      marks: redundants.map(({ id }) => id),
      dependsOn: unknowns.waiting.map(({ step }) => step),
    });
  }

  private stateEnergy(): string {
    const { context, cuts } = this;
    const { write, beam, reactions } = context;
    const atSupports = reactions.flatMap(({ joint, freedom, value }) => {
      const { flexibility, movement } = joint[freedom]!;
      const energy = value.pow(2).times(flexibility).over(2).minus(value.times(movement));
      return energy.isZero ? [] : [write.value(energy)];
    });
    const heat = beam.loads.flatMap((load): Expr[] => {
      if (load.type !== 'thermal') return [];
      const limits = [write.length(load.from), write.length(load.to)] as const;
      return [
        {
          kind: 'integral',
          body: ex.product([write.value(load.curvature), context.label('moment')]),
          variable: write.frame.variable,
          limits,
        },
      ];
    });
    const isMoved =
      heat.length > 0 || beam.supports.some((support) => support.settlement ?? support.rotation);
    const hasSprings = beam.supports.some(({ stiffness }) => stiffness);
    const bending = beam.steps.map(({ from, to, value }): Expr => ({
      kind: 'integral',
      body: ex.quotient(ex.power(context.label('moment'), 2), write.value(value.times(2))),
      variable: write.frame.variable,
      limits: [write.length(from), write.length(to)],
    }));
    return context.steps.add({
      id: 'strain-energy',
      kind: 'energy',
      title: 'Strain energy',
      why: prose`The beam stores energy by bending${hasSprings ? ', and its springs store some too' : ''}.${isMoved ? COMPLEMENTARY : ''}
        It is easier to differentiate under the integral sign than to integrate first.`,
      equations: [chain(ex.label('U'), ex.sum([...bending, ...heat, ...atSupports]))],
      dependsOn: cuts.map(({ step }) => step),
    });
  }

  private leastWork(redundant: Reaction, values: ReadonlyMap<string, Scalar>): void {
    const { context } = this;
    const { write, unknowns } = context;
    const name = nameOf(redundant);
    const rate = (reaction: Reaction): Scalar =>
      unknowns.linear(substitute(reaction.value, values)).coefficients.get(name) ?? Scalar.ZERO;
    const reactions = context.reactions.map((reaction) => ({ ...reaction, value: rate(reaction) }));
    const found = derivativeOfEnergy(
      context,
      this.cuts,
      {
        name,
        reactions,
        isDummy: false,
        introduction: prose`Let the redundant ${ex.symbol(name)} vary.`,
      },
      values,
    );
    const draft: Draft = {
      asks: found.asks,
      id: `least-work-${name}`,
      kind: 'compatibility',
      title: `Least work at ${redundant.joint.name}`,
      why: prose`The beam fits its support at ${redundant.joint.name}, so the energy is stationary in ${ex.symbol(name)}.`,
      substeps: [...found.derivatives, ...found.integrals],
      equations: [
        chain(partial(ex.label('U'), name), ex.sum(found.parts.map(write.value)), ex.ZERO),
      ],
      marks: [redundant.id],
      dependsOn: [this.source],
    };
    unknowns.impose({ form: unknowns.linear(...found.parts), draft });
  }

  /** A load that is a symbol of its own can be differentiated as it stands. */
  private realLoadAt(
    type: string,
    at: Scalar,
  ): { id: string; name: string; sense: number } | undefined {
    const { loads, beam } = this.context;
    const [load] = loads.flatMap((l) =>
      l.type === type && 'at' in l && l.at.equals(at) ? [l] : [],
    );
    const [name] = load?.value.symbols ?? [];
    const [top, bottom] = (name && load.value.over(Scalar.symbol(name)).ratio) || [];
    if (bottom !== 1n || (top !== 1n && top !== -1n)) return undefined;
    const others = loads.filter((other) => other !== load);
    const sizes = others.flatMap((l) =>
      'value' in l ? [l.value] : l.intensity.map((t) => t.coefficient),
    );
    const isShared = [...sizes, beam.length, at].some((size) => size.symbols.has(name));
    return isShared ? undefined : { id: load.id, name, sense: Number(top) };
  }

  /** The reactions to a unit load on the released beam. It is moved inside its segment, with a couple to make up. */
  private unitReactions(unit: PointAction, home: Cut): Reaction[] {
    const { context, primary } = this;
    const inside = home.from.plus(home.to).over(2);
    const makeUp = unit.type === 'point' ? unit.value.times(unit.at.minus(inside)) : Scalar.ZERO;
    const moved: PointAction[] = [
      { ...unit, at: inside },
      { ...unit, type: 'couple', at: inside, value: makeUp },
    ];
    const names = primary.map(nameOf);
    const forms = balancesOf(context, [...primary, ...moved]).map(([{ parts }]) =>
      Linear.sum(parts.map(({ value }) => Linear.of(value, new Set(names)))),
    );
    const found = solveLinear(forms, names);
    return primary.map((reaction) => ({
      ...reaction,
      value: found.get(nameOf(reaction))?.constant ?? Scalar.ZERO,
    }));
  }
}

/** Castigliano's theorem for movements, and least work for redundants. */
export function energy(context: Context): Working {
  return new Energy(context);
}
