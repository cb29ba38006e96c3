import { Elimination } from '../../algebra/linear';
import { approximate } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series } from '../../algebra/series';
import type { Level } from '../../derivation/ask';
import { loadTerms, momentTerms } from '../../mechanics/beam/actions';
import { supportConditions } from '../../mechanics/beam/conditions';
import type { Context } from '../../mechanics/beam/context';
import { curvatureInBrackets } from '../../mechanics/beam/methods/integrating';
import { onBeam } from '../../mechanics/beam/moment';
import { referenceFor } from '../../mechanics/beam/reference';
import { balancesOf } from '../../mechanics/beam/statics';
import type { Side, Stretch } from '../../problem/model';
import { linearIn } from '../lines/balance';
import type { World } from '../lines/measure';
import { openAt, patched } from '../lines/stretches';

/** What mechanics says of a beam, whatever the student writes. Each equation is a value that is zero. */
export interface Laws {
  readonly load: Series;
  readonly moment: Series;
  readonly equilibrium: readonly Scalar[];
  readonly holds: readonly {
    readonly field: Level;
    readonly at: Scalar;
    readonly side: Side;
    readonly target: Scalar;
  }[];
}

/** The context must have its reactions named. */
export function lawsOf(context: Context): Laws {
  const { beam } = context;
  if (beam.table) {
    // How a rod lies on a table is not a linear matter, so its moment and its position are taken as found.
    const working = referenceFor(context);
    const moment = working.curve('moment').curve.brackets;
    const holds = (['slope', 'deflection'] as const).map((field) => {
      return {
        field,
        at: Scalar.ZERO,
        side: 'right' as const,
        target: working.curve(field).curve.valueAt(Scalar.ZERO, 'right'),
      };
    });
    return {
      load: series.differentiate(series.differentiate(moment)),
      moment,
      equilibrium: [],
      holds,
    };
  }
  const actions = [...context.reactions, ...context.loads];
  const balances = balancesOf(context, actions).map(([first]) => first);
  const isVertical = ({ draft }: (typeof balances)[number]): number =>
    Number(draft.id.endsWith('vertical'));
  return {
    load: actions.flatMap((action) => loadTerms(action)),
    moment: onBeam(
      actions.flatMap((action) => momentTerms(action)),
      beam.length,
    ),
    // After a wrong equation one of these must give way, and the sum of forces is the least likely to have been the one.
    equilibrium: balances
      .sort((a, b) => isVertical(b) - isVertical(a))
      .map(({ parts }) => Scalar.sum(parts.map(({ value }) => value))),
    holds: supportConditions(context),
  };
}

/**
 * A world that is built from a student's lines. What they have stated comes first, and mechanics supplies
 * the rest, so a line holds here if it follows from those before it.
 */
export class Ledger {
  readonly meanings = new Map<string, Scalar>();
  private readonly unknowns: Set<string>;
  private readonly patches: { level: Level; within: Stretch; terms: Series }[] = [];
  private readonly equations: Record<'imposed' | 'values' | 'statics' | 'others', Scalar[]> = {
    imposed: [],
    values: [],
    statics: [],
    others: [],
  };
  private cached?: World;

  constructor(
    private readonly context: Context,
    private readonly laws: Laws,
  ) {
    this.unknowns = new Set(context.unknowns.declared.keys());
  }

  get world(): World {
    return (this.cached ??= this.solve());
  }

  /** Gives a constant of a function that is not this world's a value of its own, still to be found. */
  adopt(name: string): void {
    this.meanings.set(name, this.unknown(`#${name} ${this.unknowns.size}`));
  }

  /** From here on, this is the function along the stretch. */
  patch(level: Level, within: Stretch, terms: Series): void {
    this.patches.push({ level, within, terms });
    this.cached = undefined;
  }

  /** From here on, this is zero, whatever has to give way. */
  impose(zero: Scalar): void {
    linearIn(zero, this.unknowns);
    this.equations.imposed.unshift(zero);
    this.cached = undefined;
  }

  /** An equation that holds already. It is kept, without its rounding, so that a later mistake leaves it standing. */
  keep(zero: Scalar, isValue: boolean): void {
    const form = linearIn(zero, this.unknowns);
    const exact = [...form.coefficients].map(([name, factor]) =>
      factor.times(Scalar.symbol(name).minus(this.world.values.get(name)!)),
    );
    const isStatics = form.unknowns.every((name) => this.context.unknowns.declared.has(name));
    this.equations[isValue ? 'values' : isStatics ? 'statics' : 'others'].push(Scalar.sum(exact));
  }

  private unknown(name: string): Scalar {
    this.unknowns.add(name);
    return Scalar.symbol(name);
  }

  private valueAt(terms: Series, at: Scalar, side: Side): Scalar {
    const point = this.context.order.typical();
    return series.valueAt(openAt(terms, approximate(at, point), point, side === 'left'), at);
  }

  private functions(): { functions: Record<Level, Series>; ends: Scalar[] } {
    const { context, laws } = this;
    const { beam, stations, order } = context;
    const has = (level: Level): boolean => this.patches.some((patch) => patch.level === level);
    const own = (level: Level, terms: Series): Series =>
      this.patches.reduce(
        (old, patch) =>
          patch.level === level
            ? patched(old, patch.terms, patch.within, beam.length, order.typical())
            : old,
        terms,
      );
    const integral = (level: Level, terms: Series, places: readonly Scalar[]): Series => [
      ...series.integrate(terms),
      ...places.map((origin, k) =>
        series.term(this.unknown(`#${level} ${k}`), 0, { origin, isBracket: k > 0 }),
      ),
    ];
    const [turn, up] = [context.sign('shear'), context.sign('load')];
    const usual = {
      shear: series.scale(series.differentiate(laws.moment), turn),
      moment: laws.moment,
    };
    const load = own('load', series.scale(laws.load, up));
    const shear = own(
      'shear',
      has('load') ? integral('shear', series.scale(load, turn * up), [Scalar.ZERO]) : usual.shear,
    );
    const moment = own(
      'moment',
      has('load') || has('shear')
        ? integral('moment', series.scale(shear, turn), [Scalar.ZERO])
        : usual.moment,
    );
    const bending = curvatureInBrackets(
      context,
      moment.filter(({ power }) => power >= 0),
    ).terms;
    const curvature = own(
      'curvature',
      series.scale(bending, beam.rigidity.inverse().times(context.sign('deflection'))),
    );
    const slope = own('slope', integral('slope', curvature, stations.slice(0, -1)));
    const deflection = own('deflection', integral('deflection', slope, stations.slice(0, -1)));
    const functions = { load, shear, moment, curvature, slope, deflection };
    const ends = (['moment', 'shear'] as const).map((level) =>
      this.valueAt(functions[level], Scalar.ZERO, 'right').minus(
        this.valueAt(usual[level], Scalar.ZERO, 'right'),
      ),
    );
    return { functions, ends };
  }

  private solve(): World {
    const { context, laws } = this;
    const { functions, ends } = this.functions();
    const jump = (level: Level, at: Scalar): Scalar =>
      this.valueAt(functions[level], at, 'right').minus(this.valueAt(functions[level], at, 'left'));
    const continuity = context.stations
      .slice(1, -1)
      .flatMap((at) => [
        ...(context.hinges.some((hinge) => context.isAt(hinge.at, at)) ? [] : [jump('slope', at)]),
        jump('deflection', at),
      ]);
    const held = laws.holds.map(({ field, at, side, target }) =>
      this.valueAt(functions[field], at, side).minus(target),
    );
    const system = new Elimination();
    const { imposed, values: stated, statics, others } = this.equations;
    // Where two clash, the earlier stands.
    for (const zero of [
      imposed,
      stated,
      statics,
      laws.equilibrium,
      continuity,
      others,
      held,
      ends,
    ].flat())
      system.add(linearIn(zero, this.unknowns));
    const values = new Map(
      [...this.unknowns].map((name) => [name, system.found.get(name)?.constant ?? Scalar.ZERO]),
    );
    return { functionOf: (level) => functions[level], values, meanings: this.meanings };
  }
}
