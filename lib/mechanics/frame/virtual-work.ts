import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import { seriesOf } from '../../algebra/series-of';
import type { Ask } from '../../derivation/ask';
import { prose, type Prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { type Dimension, FORCE, LENGTH, MOMENT, combine } from '../../notation/dimension';
import { partial } from '../beam/methods/energy-integrals';
import type { Sheet } from '../report';
import { integral, type Members, type State } from './members';
import type { FrameTampering, Structure } from './structure';

/** What a virtual state is the effect of: a unit of a load or of a redundant. */
export interface Agent {
  readonly key: string;
  readonly name: string;
  readonly isCouple: boolean;
  /** Where an added load acts, and which way. */
  readonly meaning?: string;
}

export interface Table {
  readonly state: State;
  readonly substeps: Substep[];
  readonly asks: Ask[];
}

export interface Work {
  readonly parts: Scalar[];
  readonly substeps: Substep[];
  readonly asks: Ask[];
}

/** Writes the table of members, and sums the virtual work over it. */
export class MemberTables {
  constructor(
    private readonly sheet: Sheet,
    private readonly structure: Structure,
    private readonly members: Members,
    /** Castigliano writes ∂M/∂Q where the unit-load method writes m. */
    readonly isEnergy: boolean,
    private readonly tampering: FrameTampering = {},
  ) {}

  /** The members whose tension does work: those that stretch, are heated, or do not fit. */
  stretches(member: number): boolean {
    const { members, loads } = this.structure.frame;
    return (
      !!members[member].axial ||
      loads.some(
        (load) => (load.type === 'thermal' || load.type === 'misfit') && load.member === member,
      )
    );
  }

  label(letter: 'M' | 'N', member?: number, agent?: Agent): Expr {
    const subscript = member === undefined ? '' : `_${this.structure.tagOf(member)}`;
    if (!agent) return ex.label(letter + subscript);
    return this.isEnergy
      ? partial(ex.label(letter + subscript), agent.name)
      : ex.label(letter.toLowerCase() + subscript);
  }

  /** The law, with only the terms that this frame has. */
  law(agent: Agent): Expr {
    const { members, loads, supports } = this.structure.frame;
    const product = (letter: 'M' | 'N', rigidity: string): Expr =>
      ex.product([
        ex.quotient(this.label(letter), ex.label(rigidity)),
        this.label(letter, undefined, agent),
      ]);
    const summed = (expr: Expr): Expr => ex.product([ex.label('', { prefix: 'Σ' }), expr]);
    const along = (body: Expr): Expr => summed({ kind: 'integral', body, variable: 'x' });
    const isStrained = loads.some(({ type }) => type === 'thermal' || type === 'misfit');
    return ex.sum([
      ...(members.some(({ rigidity }) => rigidity) ? [along(product('M', 'EI'))] : []),
      ...(members.some(({ axial }) => axial)
        ? [summed(ex.product([product('N', 'EA'), ex.label('ell')]))]
        : []),
      ...(isStrained
        ? [summed(ex.product([this.label('N', undefined, agent), ex.label('delta_0')]))]
        : []),
      ...(supports.some(({ settlement }) => settlement)
        ? [summed(ex.product([ex.label('r'), ex.label('s')]))]
        : []),
    ]);
  }

  /** A row for each member. With `isAsked`, each entry is a student's to find, and the state goes on from theirs. */
  table(own: State, agent?: Agent, isAsked = true): Table {
    const { sheet, structure } = this;
    const [moments, tensions, asks] = [[...own.moments], [...own.tensions], [] as Ask[]];
    const substeps = structure.frame.members.flatMap(({ rigidity }, member): Substep[] => {
      const entries = [
        ...(rigidity ? [['M', moments, MOMENT] as const] : []),
        ...(this.stretches(member) ? [['N', tensions, FORCE] as const] : []),
      ];
      const equations = entries.map(([letter, column, whole]) => {
        const name = this.label(letter, member, agent);
        const dimension = agent ? combine(whole, agent.isCouple ? MOMENT : FORCE, -1) : whole;
        // A bar's real force has been found already, under the same name.
        if (isAsked && (rigidity || agent)) {
          const what = `the ${letter === 'M' ? 'bending moment' : 'tension'} in ${structure.nameOf(member)}`;
          const asked = agent
            ? prose`the rate of ${what} for each unit of ${ex.symbol(agent.name)}${agent.meaning ? `, ${agent.meaning}` : ''}`
            : what;
          const prompt = prose`Find ${name}, ${asked}.${letter === 'M' ? prose` ${this.describeView(member)}` : ''}`;
          const ask = sheet.steps.askValue(`${letter}-${member}-${agent?.key ?? 'real'}`, {
            name,
            value: column[member],
            dimension,
            isAlongMember: !!rigidity,
            prompt,
          });
          asks.push(ask);
          column[member] = ask.value;
        }
        return column[member].symbols.has('x')
          ? chain(name, this.polynomial(column[member]))
          : sheet.write.result([name], column[member], agent ? undefined : dimension);
      });
      const length = sheet.write.quantity(structure.lengths[member], LENGTH);
      const why =
        agent || !isAsked
          ? []
          : prose`${structure.nameOf(member)} is ${length} long.${rigidity ? prose` ${this.describeView(member)}` : ''}`;
      const isRedundant =
        !agent &&
        !rigidity &&
        structure.unknowns.some(
          ({ kind, index, name }) =>
            kind === 'bar' && index === member && tensions[member].equals(Scalar.symbol(name)),
        );
      return [
        isRedundant
          ? { why: prose`${why} Its tension is a redundant.`, equations: [] }
          : { why, equations },
      ];
    });
    return { state: { ...own, moments, tensions }, substeps, asks };
  }

  /** The real deformations, worked through by the virtual forces. */
  work(real: State, virtual: State, agent: Agent, dimension: Dimension): Work {
    const { sheet, structure, tampering } = this;
    const { write, steps } = sheet;
    const { members, loads, supports, nodes } = structure.frame;
    const work: Work = { parts: [], substeps: [], asks: [] };
    const add = (why: Prose, formula: Expr, value: Scalar, isAsked = false): void => {
      const ask =
        isAsked &&
        steps.askValue(`share-${work.parts.length}-${agent.key}`, {
          name: ex.label(`s${work.parts.length + 1}`),
          value,
          dimension,
          prompt: prose`Work out this share. ${why} ${formula}`,
        });
      if (ask) work.asks.push(ask);
      work.parts.push(ask ? ask.value : value);
      work.substeps.push({
        why,
        equations: [write.result([formula], work.parts[work.parts.length - 1])],
      });
    };
    members.forEach(({ rigidity, axial }, member) => {
      const [length, name] = [structure.lengths[member], structure.nameOf(member)];
      const share = (value: Scalar, cause: 'bending' | 'stretching' | 'free-strain'): Scalar =>
        tampering.share?.(value, { member, cause }) ?? value;
      const product = (a: Scalar, b: Scalar, stiffness: Scalar): Expr => {
        const factors = [a, b].map((value) => ex.grouped(this.polynomial(value)));
        if (!a.times(b).symbols.has('x'))
          return ex.quotient(
            { kind: 'product', factors: [...factors, ex.grouped(write.value(length))] },
            write.value(stiffness),
          );
        return {
          kind: 'integral',
          body: ex.quotient({ kind: 'product', factors }, write.value(stiffness)),
          variable: 'x',
          limits: [ex.ZERO, write.length(length)],
        };
      };
      const [M, m, N, n] = [real.moments, virtual.moments, real.tensions, virtual.tensions].map(
        (column) => column[member],
      );
      if (rigidity && !M.isZero && !m.isZero)
        add(
          prose`${name} bends:`,
          product(M, m, rigidity),
          share(integral(M.times(m), length).over(rigidity), 'bending'),
          true,
        );
      if (axial && !N.isZero && !n.isZero)
        add(
          prose`${name} changes length:`,
          product(N, n, axial),
          share(integral(N.times(n), length).over(axial), 'stretching'),
        );
      for (const load of n.isZero ? [] : loads) {
        if ((load.type !== 'thermal' && load.type !== 'misfit') || load.member !== member) continue;
        const growth = load.type === 'thermal' ? load.strain.times(length) : load.value;
        const isShort = structure.number(growth) < 0;
        const how =
          load.type === 'thermal'
            ? isShort
              ? 'shrinks with cold'
              : 'grows with heat'
            : isShort
              ? 'is too short'
              : 'is too long';
        const why = prose`${name} ${how}. Its free change of length is ${chain(ex.label('delta_0'), write.value(growth))}:`;
        add(
          why,
          { kind: 'product', factors: [n, growth].map((value) => ex.grouped(write.value(value))) },
          share(n.times(growth), 'free-strain'),
        );
      }
    });
    for (const { name, kind, index, actions } of structure.unknowns) {
      const settlement =
        kind === 'reaction' && actions[0].way === 'y' ? supports[index].settlement : undefined;
      const reaction = virtual.values.get(name)!;
      if (!settlement || reaction.isZero) continue;
      const why = prose`${nodes[supports[index].node].name} settles by ${ex.label('s')} against its virtual reaction ${ex.label('r')}:`;
      add(
        why,
        {
          kind: 'product',
          factors: [reaction, settlement].map((value) => ex.grouped(write.value(value))),
        },
        reaction.times(settlement),
      );
    }
    return work;
  }

  private polynomial(value: Scalar): Expr {
    const { write } = this.sheet;
    return value.symbols.has('x') ? write.series(seriesOf(value)!) : write.value(value);
  }

  private describeView(member: number): Prose {
    const { frame } = this.structure;
    const { start, side } = this.members.views[member];
    const origin = frame.nodes[start ? frame.members[member].to : frame.members[member].from];
    return prose`Measure ${ex.symbol('x')} from ${origin.name}; a positive moment stretches the ${side} side.`;
  }
}
