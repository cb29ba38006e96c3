import * as ex from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { approximate } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { capitalised, counted, listOf, prose, type Prose } from '../../derivation/prose';
import { Simultaneous } from '../../derivation/simultaneous';
import { chain } from '../../derivation/writer';
import { FORCE, MOMENT } from '../../notation/dimension';
import type { Sheet } from '../report';
import { findRedundants } from './compatibility';
import { Equilibrium, scaledActions } from './equilibrium';
import { mapState, Members, type State } from './members';
import { drawFreeBody } from './pictures';
import { type FrameTampering, type Structure, type Unknown, WAYS } from './structure';
import { MemberTables } from './virtual-work';

const MOVEMENTS = { x: 'movement sideways', y: 'movement up and down', turn: 'turning' };
const dimensionOf = ({ isCouple }: Unknown): typeof FORCE => (isCouple ? MOMENT : FORCE);
const namesOf = (unknowns: readonly Unknown[]): Prose =>
  listOf(unknowns.map(({ name }) => ex.symbol(name)));

const equilibria = new WeakMap<Structure, Equilibrium>();

/** The forces in a frame: by equilibrium, and by the force method where that is not enough. */
export class Analysis {
  readonly equilibrium: Equilibrium;
  readonly members: Members;
  readonly tables: MemberTables;
  /** The redundants. */
  readonly unknowns: Simultaneous;
  /** The other forces, in terms of the redundants. */
  readonly statics: Simultaneous;
  private real: State;
  private tabled?: string;

  constructor(
    readonly sheet: Sheet,
    readonly structure: Structure,
    isEnergy: boolean,
    tampering: FrameTampering = {},
  ) {
    const { steps, write } = sheet;
    this.equilibrium = equilibria.get(structure) ?? new Equilibrium(structure);
    equilibria.set(structure, this.equilibrium);
    this.members = new Members(structure, this.equilibrium);
    this.tables = new MemberTables(sheet, structure, this.members, isEnergy, tampering);
    [this.unknowns, this.statics] = [0, 1].map(() => new Simultaneous(steps, write));
    const { redundants } = this.equilibrium;
    for (const redundant of redundants)
      this.unknowns.declare(redundant.name, dimensionOf(redundant));
    this.real = this.balance(this.drawFreeBody());
    if (!redundants.length) return;
    const source = this.tabulate();
    if (tampering.ignoresRedundants)
      redundants.forEach(({ name }) => this.unknowns.solved.set(name, Scalar.ZERO));
    else findRedundants({ ...this, real: this.real, source }, redundants);
    this.tabled = undefined;
  }

  /** With the redundants put in. */
  get state(): State {
    // Redundants in decimals may cancel without the algebra seeing it.
    const vanishes = (value: Scalar): boolean =>
      !value.isExact &&
      value.coefficientsOf('x').every((part) => part.isConstant && !approximate(part));
    return mapState(this.real, (own) => {
      const value = this.unknowns.value(own);
      return vanishes(value) ? Scalar.ZERO : value;
    });
  }

  /** As equilibrium gave them. */
  get released(): State {
    return this.real;
  }

  /** The step with the table of the members' real forces. */
  tabulate(): string {
    if (this.tabled) return this.tabled;
    const { sheet, tables, equilibrium, unknowns, structure } = this;
    const isFinal = unknowns.solved.size > 0;
    const { state, substeps, asks } = tables.table(
      isFinal ? this.state : this.real,
      undefined,
      !isFinal,
    );
    if (!isFinal) this.real = state;
    const cuts = structure.frame.members.some(({ rigidity }) => rigidity)
      ? ' For a member that bends, cut it at x and take moments for the part behind the cut.'
      : '';
    return (this.tabled = sheet.steps.add({
      id: isFinal ? 'members-final' : 'members',
      kind: 'member-forces',
      title: isFinal ? 'The members, with the redundants put in' : 'The table of members',
      why: isFinal
        ? prose`Put ${namesOf(equilibrium.redundants)} into the table.`
        : prose`List each member’s length and its forces, with tension positive.${cuts}`,
      substeps,
      asks,
      dependsOn: [sheet.steps.last],
    }));
  }

  private drawFreeBody(): string {
    const { sheet, structure, equilibrium } = this;
    const { unknowns, frame } = structure;
    const { redundants, count } = equilibrium;
    const of = (kind: Unknown['kind'], say: (names: Prose) => Prose): Prose =>
      unknowns.some((unknown) => unknown.kind === kind)
        ? say(namesOf(unknowns.filter((unknown) => unknown.kind === kind)))
        : [];
    const acting = (kind: Unknown['kind']): Prose =>
      listOf([
        ...new Set(
          unknowns
            .filter((unknown) => unknown.kind === kind)
            .map(({ index }) => structure.nameOf(index)),
        ),
      ]);
    const verdict = redundants.length
      ? `indeterminate to degree ${redundants.length}`
      : 'determinate';
    const options = (): { label: string; isRight: boolean; fault: string }[] =>
      frame.supports.flatMap(({ node, type }, index) =>
        WAYS.map((way) => ({
          label: `A ${{ x: 'horizontal force', y: 'vertical force', turn: 'couple' }[way]} at ${frame.nodes[node].name.replaceAll(';', ',')}`,
          isRight: unknowns.some(
            (unknown) =>
              unknown.kind === 'reaction' &&
              unknown.index === index &&
              unknown.actions[0].way === way,
          ),
          fault: `Look again at the ${type === 'fixed' ? 'fixed support' : type} at ${frame.nodes[node].name}. Does it stop ${MOVEMENTS[way]}?`,
        })),
      );
    const hasCouple = unknowns.some(({ kind, isCouple }) => kind === 'reaction' && isCouple);
    const ways = hasCouple ? 'to the right, upward and anticlockwise' : 'to the right and upward';
    const inner = [
      of('bar', () => prose` Each bar pulls on its ends with its own tension.`),
      of('pin', (names) => prose` The pins push on ${acting('pin')} with ${names}.`),
      of(
        'cut',
        (names) =>
          prose` Cut each closed ring, so that ${names} act on the end of ${acting('cut')}.`,
      ),
    ].flat();
    const freeBody = sheet.steps.add({
      id: 'free-body',
      kind: 'free-body',
      title: 'Free body',
      why: prose`Replace the supports by ${of('reaction', (names) => names)}, drawn ${ways}.${inner}
        ${capitalised(counted(unknowns.length, 'unknown'))} and ${counted(count, 'equation')} of equilibrium: the structure is statically ${verdict}.`,
      marks: frame.supports.map((_, k) => `support-${k}`),
      sketch: () => drawFreeBody(structure, sheet.write),
      asks: [
        {
          kind: 'choice',
          key: sheet.steps.unique('choice:free-body'),
          prompt: prose`Take the supports away. What must stand in their place?`,
          options,
          diagnosis: 'wrong-support',
        },
      ],
      dependsOn: [sheet.steps.last],
    });
    if (!redundants.length) return freeBody;
    const why = prose`Take ${namesOf(redundants)} as redundant.
      With ${redundants.length > 1 ? 'them treated as loads' : 'it treated as a load'}, what is left is determinate, and equilibrium gives the other forces.`;
    return sheet.steps.add({
      id: 'redundants',
      kind: 'redundants',
      title: `Release the redundant${redundants.length > 1 ? 's' : ''}`,
      why,
      marks: redundants.map(({ mark }) => mark),
      dependsOn: [freeBody],
    });
  }

  private balance(source: string): State {
    const { structure, equilibrium, statics, sheet } = this;
    const { loading } = structure;
    for (const unknown of equilibrium.basic) statics.declare(unknown.name, dimensionOf(unknown));
    for (const balance of equilibrium.route) {
      // A force between two sites of the same free body acts on both, and cancels.
      const outer = structure.unknowns.filter(
        ({ actions }) =>
          new Set(actions.map(({ site }) => site).filter((site) => balance.sites.has(site)))
            .size === 1,
      );
      const actions = [
        ...outer.flatMap((unknown) => scaledActions(unknown, Scalar.symbol(unknown.name))),
        ...loading.actions,
      ];
      const parts = equilibrium.partsOf(balance, { ...loading, actions });
      const terms = parts.map(({ value, arm }) => {
        const side = Math.sign(structure.number(arm)) || 1;
        return sheet.write.product(value.times(side), arm.times(side));
      });
      const { label, ...draft } = equilibrium.draftOf(balance);
      const form = statics.linear(...parts.map(({ value, arm }) => value.times(arm)));
      statics.impose(
        {
          form,
          draft: {
            ...draft,
            kind: 'equilibrium',
            equations: [chain(label, ex.sum(terms), ex.ZERO)],
            dependsOn: [source],
          },
        },
        true,
      );
    }
    statics.solveAll();
    return this.members.stateOf(
      loading,
      new Map(
        structure.unknowns.map(({ name }) => [
          name,
          substitute(Scalar.symbol(name), statics.solved),
        ]),
      ),
    );
  }
}
