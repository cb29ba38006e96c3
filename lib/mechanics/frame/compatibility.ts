import { attempt } from '../../algebra/budget';
import * as ex from '../../algebra/expr';
import { symbolicScale } from '../../algebra/functions';
import { Elimination, Linear } from '../../algebra/linear';
import { approximate, precise } from '../../algebra/numeric';
import { add, multiply } from '../../algebra/polynomial';
import { nameToText } from '../../algebra/print-text';
import { approximation } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import { groupTerms } from '../../algebra/typesetter';
import { prose } from '../../derivation/prose';
import type { Simultaneous } from '../../derivation/simultaneous';
import type { Draft } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import { LENGTH, PURE } from '../../notation/dimension';
import { WORK } from '../../problem/limits';
import type { Sheet } from '../report';
import { integral, type Members, NO_LOADS, type State } from './members';
import type { Structure, Unknown } from './structure';
import type { MemberTables } from './virtual-work';

/** Each square root doubles the terms of an exact answer. Past this many, it would be of no use to anyone. */
const MOST_ROOTS = 3;
/** Enough that what cancels later is seen to vanish. */
const DIGITS = 52;
const NEGLIGIBLE = 1e-40;

/** With every root of a number put in as a long decimal. */
function withoutRoots(value: Scalar): Scalar {
  const groups = groupTerms(value, (atom) => !Scalar.atom(atom).isConstant);
  const terms = groups.map(({ shared, rest }) =>
    Scalar.of(shared).times(
      Scalar.decimal(precise({ top: rest, bottom: 1n }).toExponential(DIGITS)),
    ),
  );
  return Scalar.sum(terms).over(Scalar.of(value.bottom));
}

/** Without the terms that only those decimals have kept from being zero. */
function withoutResidue(structure: Structure, values: readonly Scalar[]): Scalar[] {
  const sizeOf = (value: Scalar): number => Math.abs(structure.number(value));
  const floor = NEGLIGIBLE * Math.max(...values.map(sizeOf));
  return values.map((value) => {
    const terms = groupTerms(value, (atom) => !Scalar.atom(atom).isConstant).map(
      ({ shared, rest }) => multiply(shared, rest),
    );
    const kept = terms.filter(
      (top) =>
        Math.abs(approximate({ top, bottom: value.bottom }, structure.setting.order.typical())) >
        floor,
    );
    return kept.length === terms.length ? value : Scalar.of(kept.reduce(add, 0n), value.bottom);
  });
}

function markedInexact(value: Scalar): Scalar {
  const scale = value.isMonomial && !value.isZero ? symbolicScale(value) : undefined;
  return scale
    ? approximation(Scalar.decimal(precise(value.over(scale)).toExponential(DIGITS))).times(scale)
    : approximation(Scalar.ONE).times(value);
}

interface Context {
  readonly sheet: Sheet;
  readonly structure: Structure;
  readonly members: Members;
  readonly tables: MemberTables;
  readonly unknowns: Simultaneous;
  readonly real: State;
  readonly source: string;
}

/** The states of self-stress that bend nothing and stretch nothing, by the redundant that each is scaled to. */
function idleStates(
  { structure, members, real, unknowns }: Context,
  redundants: readonly Unknown[],
): Map<string, State> {
  const system = new Elimination();
  structure.frame.members.forEach(({ axial }, member) => {
    for (const value of [
      ...real.moments[member].coefficientsOf('x'),
      ...(axial ? [real.tensions[member]] : []),
    ]) {
      const form = unknowns.linear(value);
      if (system.found.size < redundants.length)
        system.add(form.plus(Linear.of(form.constant.negated(), new Set())));
    }
  });
  const sizeIn = (free: string, name: string): Scalar =>
    name === free ? Scalar.ONE : (system.found.get(name)?.coefficients.get(free) ?? Scalar.ZERO);
  const idle = redundants.map(({ name }) => name).filter((name) => !system.found.has(name));
  return new Map(
    idle.map((free) => [
      free,
      members.solve(NO_LOADS, new Map(redundants.map(({ name }) => [name, sizeIn(free, name)]))),
    ]),
  );
}

/** Members that cannot stretch share an axial load as they would if all had one very large EA. */
function sharing(
  { sheet, structure, tables, real, source }: Context,
  { name, mark, isCouple }: Unknown,
  idle: State,
): { parts: Scalar[]; draft: Draft } {
  const forced = sheet.steps.quietly(() =>
    Scalar.sum(tables.work(real, idle, { key: `idle-${name}`, name, isCouple }, LENGTH).parts),
  );
  const stiff = structure.frame.members.flatMap((_, k) => (idle.tensions[k].isZero ? [] : [k]));
  if (!forced.isZero)
    throw new FlexureError(
      'no-solution',
      `${structure.nameOf(stiff[0])} is forced to change length, but without an EA it cannot. Give it one.`,
      { path: ['frame', 'members', stiff[0]] },
    );
  const parts = stiff.map((k) =>
    integral(real.tensions[k].times(idle.tensions[k]), structure.lengths[k]),
  );
  const why = prose`${ex.symbol(name)} only pushes along members that do not stretch, so bending cannot fix it.
      Let them share it as they would with one very large ${ex.label('EA')}: their changes of length must then cancel.`;
  return {
    parts,
    draft: {
      id: `compatibility-${name}`,
      kind: 'compatibility',
      title: `Sharing ${nameToText(name)}`,
      why,
      equations: [chain(ex.sum(parts.map(sheet.write.value)), ex.ZERO)],
      marks: [mark],
      dependsOn: [source],
    },
  };
}

function closing(
  { sheet, members, tables, real, source }: Context,
  { name, kind, mark, isCouple }: Unknown,
): { parts: Scalar[]; draft: Draft } {
  const agent = { key: name, name, isCouple };
  const symbol = ex.symbol(name);
  const { state, substeps, asks } = tables.table(
    members.solve(NO_LOADS, new Map([[name, Scalar.ONE]])),
    agent,
  );
  const virtual = sheet.steps.add({
    id: `virtual-${name}`,
    kind: 'member-forces',
    title: `A unit of ${nameToText(name)}`,
    why: tables.isEnergy
      ? prose`Differentiate each member’s forces with respect to ${symbol}.`
      : prose`Put ${chain(symbol, ex.ONE)} on the released structure, with nothing else. Each entry is the coefficient of ${symbol} above.`,
    substeps,
    asks,
    marks: [mark],
    dependsOn: [source],
  });
  const { parts, ...work } = tables.work(real, state, agent, isCouple ? PURE : LENGTH);
  const gap =
    kind === 'reaction'
      ? 'The structure must fit its support'
      : 'The two faces of the cut must meet';
  const why = prose`${gap}, so ${tables.isEnergy ? prose`the energy is stationary in ${symbol}` : prose`${symbol} does no net work`}: ${chain(tables.law(agent), ex.ZERO)}.`;
  return {
    parts,
    draft: {
      id: `compatibility-${name}`,
      kind: 'compatibility',
      title: `Close the release at ${nameToText(name)}`,
      why,
      ...work,
      marks: [mark],
      dependsOn: [virtual],
    },
  };
}

/** Writes one equation for each redundant, and solves them. */
export function findRedundants(context: Context, redundants: readonly Unknown[]): void {
  const { sheet, unknowns } = context;
  const { steps, write } = sheet;
  const idle = idleStates(context, redundants);
  const solve = (forms: readonly Linear[]): Elimination => {
    const system = new Elimination();
    forms.forEach((form) => system.add(form));
    return system;
  };
  const equations = redundants.map((redundant) => {
    const state = idle.get(redundant.name);
    const { parts, draft } = state
      ? sharing(context, redundant, state)
      : closing(context, redundant);
    return { draft, form: unknowns.linear(...parts) };
  });
  const forms = equations.map(({ form }) => form);
  const roots = new Set(
    forms
      .flatMap(({ coefficients }) => [...coefficients.values()].flatMap(({ atoms }) => atoms))
      .flatMap(({ kind, key }) => (kind === 'root' ? [key] : [])),
  );
  if (!roots.size || (roots.size <= MOST_ROOTS && attempt(WORK.slip * 4, () => solve(forms)))) {
    for (const { form, draft } of equations)
      unknowns.impose({
        form,
        draft: { ...draft, equations: draft.equations ?? [chain(write.linear(form), ex.ZERO)] },
      });
    return unknowns.solveAll();
  }
  const decimal = (form: Linear): Linear =>
    unknowns.linear(
      withoutRoots(form.constant),
      ...[...form.coefficients].map(([name, factor]) =>
        withoutRoots(factor).times(Scalar.symbol(name)),
      ),
    );
  const stated = equations.map(({ form, draft }) =>
    steps.add({ ...draft, equations: [chain(write.linear(form), ex.ZERO)] }),
  );
  const { found } = solve(forms.map(decimal));
  const values = withoutResidue(
    context.structure,
    redundants.map(({ name }) => found.get(name)!.constant),
  );
  const asks = redundants.map(({ name }, k) =>
    steps.askValue(name, {
      name: ex.symbol(name),
      value: markedInexact(values[k]),
      dimension: unknowns.declared.get(name),
    }),
  );
  redundants.forEach(({ name }, k) => unknowns.solved.set(name, asks[k].value));
  const why = prose`There are too many square roots for a useful formula, so solve in decimals.`;
  steps.add({
    id: 'solve-redundants',
    kind: 'solve',
    title: 'Solve for the redundants',
    why,
    equations: asks.map(({ name, value, dimension }) => write.result([name], value, dimension)),
    asks,
    dependsOn: stated,
  });
}
