import * as ex from '../../algebra/expr';
import { substituteOne } from '../../algebra/functions';
import { bareName } from '../../algebra/names';
import { Scalar } from '../../algebra/scalar';
import { freshName } from '../../derivation/fresh-name';
import { prose } from '../../derivation/prose';
import { writerFor } from '../../derivation/blank-writer';
import { Derivation } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { at, FlexureError } from '../../errors';
import { DEFAULT_CONVENTION } from '../../problem/convention';
import { dimensionInFrame, type FrameQuantity, type PlaneFrame } from '../../problem/frame-model';
import type { Problem, Question } from '../../problem/model';
import type { Answer } from '../answer';
import { partial } from '../beam/methods/energy-integrals';
import { displayUnit, RADIANS } from '../numbers';
import { type Finding, report } from '../report';
import type { Detour, Solution } from '../solution';
import { Analysis } from './analysis';
import { checkBalance } from './check';
import { describeFrame, drawFrame, drawFreeBody } from './pictures';
import { drawForces, drawShape } from './results';
import { shapeOf } from './shape';
import { Structure } from './structure';

type AtNode = FrameQuantity & { kind: 'movement' | 'support-reaction' };
type Working = Omit<Finding, 'unit' | 'sense'>;

export interface FrameSolution extends Solution {
  readonly analysis: Analysis;
}

export function isFrame(solution: Solution): solution is FrameSolution {
  return 'analysis' in solution;
}

const METHODS = [
  { id: 'unit-load', name: 'Unit load' },
  { id: 'energy', name: 'Castigliano' },
];
const SENSES = { x: 'horizontal', y: 'vertical', turn: 'turning' } as const;

/** With no `find`: the reactions, the bars' forces, and the movement under each load. */
function usualQuestions({ frame, unknowns, loading, sites }: Structure): Question[] {
  const ask = (stem: string, kind: AtNode['kind'], site: number, way: AtNode['way']): Question => ({
    id: `${stem}_${frame.nodes[sites[site]].name}`,
    quantity: { kind, way, node: sites[site] },
  });
  const questions = [
    ...unknowns.flatMap(({ kind, index, actions: [{ site, way }] }): Question[] => {
      if (kind === 'bar')
        return [
          {
            id: `force_${[frame.members[index].from, frame.members[index].to].map((node) => frame.nodes[node].name).join('_')}`,
            quantity: { kind: 'axial-force', member: index },
          },
        ];
      return kind === 'reaction'
        ? [ask(way === 'turn' ? 'moment' : `reaction_${way}`, 'support-reaction', site, way)]
        : [];
    }),
    ...loading.actions.map(({ site, way }) =>
      ask(way === 'turn' ? 'rotation' : `displacement_${way}`, 'movement', site, way),
    ),
  ];
  return [...new Map(questions.map((question) => [question.id, question])).values()];
}

function reaction(
  { structure, released, unknowns, sheet }: Analysis,
  { node, way }: AtNode,
): Working {
  const { name } = structure.frame.nodes[node];
  if (!structure.frame.supports.some((support) => support.node === node))
    throw new FlexureError('invalid', `No support stands at ${name}. Name a node that has one.`);
  const wording = prose`the ${way === 'turn' ? 'reaction moment' : `${SENSES[way]} reaction`} at ${name}`;
  const own = structure.unknowns.find(
    ({ kind, actions: [action] }) =>
      kind === 'reaction' && action.site === node && action.way === way,
  );
  if (!own)
    return {
      wording,
      why: prose`The support at ${name} does not resist this.`,
      sides: [ex.label(way === 'turn' ? 'M' : `R_${way}`)],
      value: Scalar.ZERO,
    };
  const value = released.values.get(own.name)!;
  const isFound = unknowns.value(value) === value || unknowns.declared.has(own.name);
  return {
    wording,
    why: [isFound ? 'This was found above.' : 'Put in the redundants.'],
    sides: [ex.symbol(own.name), ...(isFound ? [] : [sheet.write.value(value)])],
    value: unknowns.value(value),
    marks: [own.mark],
    dependsOn: [sheet.steps.last],
  };
}

function axialForce({ structure, released, unknowns, sheet }: Analysis, member: number): Working {
  const bar = structure.unknowns.find(({ kind, index }) => kind === 'bar' && index === member);
  const tension = released.tensions[member];
  const value = substituteOne(tension, 'x', structure.lengths[member].over(2));
  const isFound = unknowns.value(value) === value || unknowns.declared.has(bar?.name ?? '');
  const how = bar
    ? isFound
      ? 'This was found above.'
      : ''
    : `Cut the member${tension.symbols.has('x') ? ' at its middle, since the force varies along it' : ''}, and add up the forces along it on one side.`;
  return {
    wording: prose`the axial force in ${structure.nameOf(member)}`,
    why: prose`${how}${isFound ? '' : ' Put in the redundants.'}`,
    sides: [
      bar ? ex.symbol(bar.name) : ex.label(`N_${structure.tagOf(member)}`),
      ...(isFound ? [] : [sheet.write.value(value)]),
    ],
    value: unknowns.value(value),
    marks: [`member-${member}`],
    dependsOn: [sheet.steps.last],
  };
}

function siteOf(
  { frame, ends, sites }: Structure,
  { node, way, member }: AtNode,
  turnsAsOne: boolean,
): number {
  const { name } = frame.nodes[node];
  if (way !== 'turn' || (member === undefined && turnsAsOne)) return node;
  const site =
    member !== undefined && frame.members[member].rigidity
      ? ends[member].find((end) => sites[end] === node)
      : undefined;
  if (site !== undefined) return site;
  throw new FlexureError(
    'invalid',
    member === undefined
      ? `The members at ${name} are pinned, and turn apart. Add “member”, to say whose end is meant.`
      : `Name a member that bends and that ends at ${name}.`,
  );
}

function movement(analysis: Analysis, quantity: AtNode, id: string): Working {
  const { structure, sheet, members, tables, equilibrium } = analysis;
  const { node, way, member } = quantity;
  const { name: place, tag } = structure.frame.nodes[node];
  const site = siteOf(structure, quantity, structure.turnsAsOne(node));
  const source = analysis.tabulate();
  const isCouple = way === 'turn';
  const noun = isCouple ? 'couple' : 'force';
  const where = `at ${place}, ${{ x: 'to the right', y: 'upward', turn: 'anticlockwise' }[way]}`;
  const agent = {
    key: id,
    isCouple,
    meaning: `a ${noun} ${where}`,
    name: freshName(sheet.setting.symbols.map(bareName), isCouple ? ['T', 'G'] : ['Q', 'F']),
  };
  const symbol = ex.symbol(agent.name);
  const unit = { site, way, value: Scalar.ONE };
  const { state, substeps, asks } = tables.table(
    members.solve({ actions: [unit], spreads: new Map() }),
    agent,
  );
  const load = prose`${noun} ${tables.isEnergy ? symbol : chain(symbol, ex.ONE)} ${where}`;
  const released = equilibrium.redundants.length
    ? ' Any determinate part of the structure may carry it, so leave the redundants at zero.'
    : '';
  const virtual = sheet.steps.add({
    id: `virtual-${id}`,
    kind: 'member-forces',
    title: tables.isEnergy ? 'A dummy load' : 'A unit load',
    why: prose`${tables.isEnergy ? prose`Add a dummy ${load}, and find how fast each member’s forces grow with it.` : prose`Take the loads off, and put on a ${load}.`}
      The same equations of equilibrium give the reactions drawn, and then the members.${released}`,
    sketch: () =>
      drawFreeBody(structure, sheet.write, {
        unit,
        name: tables.isEnergy ? symbol : ex.ONE,
        values: state.values,
      }),
    substeps,
    asks,
    marks: [`node-${node}`],
    dependsOn: [source],
  });
  const { parts, ...work } = tables.work(analysis.state, state, agent, dimensionInFrame(quantity));
  const name = ex.label(`${{ x: 'u', y: 'v', turn: 'theta' }[way]}_${tag}`);
  const law = chain(
    name,
    ...(tables.isEnergy ? [partial(ex.label('U'), agent.name)] : []),
    tables.law(agent),
  );
  const principle = tables.isEnergy
    ? prose`Differentiate the energy, and then set ${symbol} to zero`
    : 'The unit load’s work on the real movement equals its member forces’ work on the real deformations';
  const summed = sheet.steps.add({
    id: `work-${id}`,
    kind: tables.isEnergy ? 'energy' : 'virtual-work',
    title: tables.isEnergy ? 'Castigliano’s theorem' : 'Virtual work',
    why: prose`${principle}: ${law}.`,
    ...work,
    conclusion: parts.length
      ? undefined
      : prose`No member has both a real deformation and a virtual force.`,
    dependsOn: [virtual],
  });
  return {
    wording: prose`the ${isCouple ? 'rotation' : `${SENSES[way]} displacement`} ${member === undefined ? 'of' : `of ${structure.nameOf(member)} at`} ${place}`,
    why: [
      parts.length > 1
        ? 'Add the shares.'
        : parts.length
          ? 'There is only the one term to add.'
          : 'Nothing moves it.',
    ],
    sides: [
      name,
      ...(parts.length > 1 && parts.length < 9 ? [ex.sum(parts.map(sheet.write.value))] : []),
    ],
    value: Scalar.sum(parts),
    marks: [`node-${node}`],
    dependsOn: [summed],
  };
}

function answerTo(analysis: Analysis, question: Question): Answer {
  const quantity = question.quantity as FrameQuantity;
  const { sheet } = analysis;
  const working =
    quantity.kind === 'axial-force'
      ? axialForce(analysis, quantity.member)
      : quantity.kind === 'movement'
        ? movement(analysis, quantity, question.id)
        : reaction(analysis, quantity);
  const isMovement = quantity.kind === 'movement';
  const unit =
    isMovement && quantity.way === 'turn'
      ? RADIANS
      : displayUnit(sheet.setting, dimensionInFrame(quantity), isMovement);
  return report(sheet, question, {
    ...working,
    unit,
    sense: quantity.kind === 'axial-force' ? 'axial' : SENSES[quantity.way],
  });
}

/** Most slips and wrong lines leave the frame as it is. */
const structures = new WeakMap<Problem, Structure>();

function structureOf(problem: Problem): Structure {
  if (!structures.has(problem)) structures.set(problem, new Structure(problem.frame!, problem));
  return structures.get(problem)!;
}

export function deriveFrame(
  problem: Problem,
  frame: PlaneFrame,
  method = METHODS[0].id,
  detour?: Detour,
): Omit<FrameSolution, 'again'> {
  const structure = frame === problem.frame ? structureOf(problem) : new Structure(frame, problem);
  const steps = new Derivation(detour?.own, detour?.isUnread);
  const sheet = { setting: problem, steps, write: writerFor(steps, problem) };
  const { units, hasQuantities } = problem;
  if (units && hasQuantities)
    sheet.steps.add({
      id: 'units',
      kind: 'units',
      title: 'Units',
      why: prose`Work with forces in ${units.force} and lengths in ${units.length}, so that the numbers need no units until the end.`,
    });
  const analysis = new Analysis(sheet, structure, method === 'energy', detour?.tampering);
  // A slip is compared question by question, so a changed frame keeps the questions of the true one.
  const questions = problem.questions.length
    ? problem.questions
    : usualQuestions(structureOf(problem));
  const answers = questions
    .slice(...(detour?.questions ?? []))
    .map((question) => at(['find', question.id], () => answerTo(analysis, question)));
  if (!detour) checkBalance(analysis);
  return {
    problem,
    method,
    methods: METHODS,
    convention: DEFAULT_CONVENTION,
    signs: 'x to the right, y up, turning anticlockwise, tension positive',
    steps: sheet.steps.steps,
    answers,
    warnings: [...problem.warnings, ...structure.doubts],
    write: sheet.write,
    unknowns: analysis.unknowns,
    analysis,
    describe: () => describeFrame(structure, sheet.write),
    figure: () => drawFrame(structure, sheet.write),
    exhibits: [
      () => drawForces(analysis),
      () => ({
        title: 'The deflected shape, exaggerated',
        stages: [{ picture: drawShape(structure, shapeOf(analysis)) }],
      }),
    ],
  };
}
