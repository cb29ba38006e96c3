import { withoutNumbers } from '../../algebra/expr';
import { counted, prose } from '../../derivation/prose';
import { Derivation } from '../../derivation/step';
import { at, FlexureError } from '../../errors';
import { describeConvention } from '../../problem/convention';
import { type BeamProblem, isBeamQuantity, type Question } from '../../problem/model';
import type { Answer } from '../answer';
import { Collapse } from '../plastic/collapse';
import { BeamSection, withSection } from '../section/beside-beam';
import { lightestSection } from '../section/lightest';
import type { Detour, Solution } from '../solution';
import { check } from './checks';
import { Context, type Style } from './context';
import { describeBeam } from './describe';
import { type DiagramRoute, drawDiagrams } from './diagram-steps';
import {
  type Choice,
  chooseMethod,
  METHOD_IDS,
  type MethodId,
  METHODS,
  stopsAtStatics,
  workBy,
} from './methods';
import { Examiner } from './questions/examiner';
import { sketchBeam } from './sketches';
import { checkStructure, FREEDOMS } from './structure';
import { OnTable } from './table/table';
import { EDGE_NAMES } from './table/trials';
import type { Working } from './working';

export interface BeamOptions extends Style {
  readonly method?: MethodId;
  /** Also build the shear and moment diagrams, step by step. */
  readonly diagrams?: DiagramRoute;
}

/** A solution that has the elastic working of a beam in it. */
export interface BeamSolution extends Solution {
  readonly problem: BeamProblem;
  readonly method: MethodId;
  readonly usual: Choice;
  readonly context: Context;
  /** On a table, each lifted part is worked as a beam of its own, in the steps from `first` to before `end`. */
  readonly parts: readonly {
    readonly context: Context;
    readonly first: number;
    readonly end: number;
  }[];
}

export function isBeam(solution: Solution): solution is BeamSolution {
  return 'context' in solution;
}

const BEAM_METHODS = METHOD_IDS.map((id) => ({ id, name: METHODS[id].name }));
/** Past this many segments, the diagrams are built step by step only on request. */
const MOST_PLOTTED = 8;
const BY_MECHANISMS = { id: 'mechanisms', name: 'Mechanisms' };
const MOMENT_ALONE: Question = { id: 'moment', quantity: { kind: 'curve', field: 'moment' } };

/** With no `find`: the reactions, the elastic curve and the greatest deflection. */
function usualQuestions({ joints, beam }: Context): Question[] {
  const { table } = beam;
  const edges = table
    ? [
        { name: EDGE_NAMES.left, at: table.from },
        { name: EDGE_NAMES.right, at: table.to },
      ]
    : [];
  const reactions = [
    ...joints.flatMap((joint) =>
      FREEDOMS.filter((of) => joint[of]).map((of) => ({ ...joint, of })),
    ),
    ...edges
      .filter((edge) => !edge.at.isZero && !edge.at.equals(beam.length))
      .map((edge) => ({ ...edge, of: 'force' as const })),
  ];
  return [
    ...(table ? [{ id: 'lift_off_length', quantity: { kind: 'lift-off' } } as const] : []),
    ...reactions.map(({ name, at, of }): Question => ({
      id: `${of === 'force' ? 'reaction' : 'moment'}_${name}`,
      quantity: { kind: 'reaction', of, at },
    })),
    { id: 'curve', quantity: { kind: 'curve', field: 'deflection' } },
    { id: 'max_deflection', quantity: { kind: 'extreme', field: 'deflection', wants: 'value' } },
    ...(beam.plasticMoment
      ? [{ id: 'collapse_factor', quantity: { kind: 'collapse' } } as const]
      : []),
  ];
}

function stateUnits(
  { setting: { units, hasQuantities }, steps, beam, write }: Context,
  needsRigidity: boolean,
): void {
  if (!units || !hasQuantities) return;
  steps.add({
    id: 'units',
    kind: 'units',
    title: 'Units',
    why: prose`Work with forces in ${units.force} and lengths in ${units.length}, so that the numbers need no units
      until the end.${!needsRigidity || beam.rigidity.isConstant ? '' : prose` Leave ${withoutNumbers(write.value(beam.rigidity))} in letters until then.`}`,
  });
}

function checkCoordinates(context: Context): void {
  const { coordinates } = context.options;
  if (typeof coordinates !== 'object' || coordinates.length === context.segments.length) return;
  const message = `The beam has ${counted(context.segments.length, 'segment')}. List one coordinate for each, from the left.`;
  throw new FlexureError('invalid', message, { path: ['coordinates'] });
}

export function deriveBeam(
  stated: BeamProblem,
  options: BeamOptions,
  detour?: Detour,
): Omit<Solution | BeamSolution, 'again'> {
  const { own, tampering } = detour ?? {};
  const problem = withSection(stated, detour);
  const beam = detour?.beam ?? problem.beam;
  const style = {
    convention: options.convention,
    coordinates: beam.table ? undefined : (options.coordinates ?? problem.coordinates),
  };
  const survey = new Context(beam, problem, style);
  if (!beam.table) checkStructure(beam, survey.joints, problem.order);
  const questions = problem.questions.length ? problem.questions : usualQuestions(survey);
  const usual = chooseMethod(survey, questions);
  const method = options.method ?? usual.method;

  const steps = new Derivation(own, detour?.isUnread);
  const context = new Context(beam, problem, {
    ...style,
    steps,
    tampering,
    coordinates: method === 'integration' ? style.coordinates : undefined,
  });
  checkCoordinates(context);
  const needed = detour?.stopsAtMoment ? [MOMENT_ALONE] : questions;
  const isStatic = stopsAtStatics(survey, method, needed);
  const isElastic = questions.some(({ quantity }) => quantity.kind !== 'collapse');
  stateUnits(context, isElastic && !isStatic);
  const section = problem.section && new BeamSection(context, problem.section, tampering);
  if (isElastic && !isStatic) section?.supplyRigidity();
  if (isElastic) section?.checkAxes();
  const working: Working | undefined = !isElastic
    ? undefined
    : beam.table
      ? new OnTable(context, beam.table, METHODS[method].derive)
      : workBy(context, method, needed);
  const examiner = working && new Examiner(working);
  let collapse: Collapse | undefined;
  let isPlotted = false;
  /** A greatest shear or moment is read from the diagrams, so they come first. */
  const plot = (): void => {
    working!.curve('shear');
    const route = options.diagrams ?? (context.segments.length <= MOST_PLOTTED && 'areas');
    if (route && !isPlotted) drawDiagrams(context, route);
    isPlotted = true;
  };
  const answerTo = (question: Question): Answer => {
    const { quantity } = question;
    if (isStatic && quantity.kind === 'extreme') plot();
    if (isBeamQuantity(quantity)) return examiner!.answer(question, quantity);
    if (quantity.kind === 'section') return section!.answer(question, quantity, working!);
    if (quantity.kind === 'lightest') return lightestSection(working!, question, quantity);
    collapse ??= new Collapse(
      context,
      beam.plasticMoment ?? section!.plasticMoment(),
      tampering,
      !detour,
    );
    return collapse.answer(question);
  };
  const answers = questions
    .slice(...(detour?.questions ?? []))
    .map((question) => at(['find', question.id], () => answerTo(question)));
  const parts =
    working instanceof OnTable
      ? working.parts.map((part) => ({ ...part, context: part.working.context }))
      : [];
  if (options.diagrams && working && !isPlotted && (beam.table || context.reactions.length))
    for (const part of beam.table ? parts : [{ context }])
      drawDiagrams(part.context, options.diagrams);
  const checked =
    working && !detour
      ? check(
          working,
          answers.filter(({ question }) => isBeamQuantity(question.quantity)),
        )
      : [];
  const shared = {
    problem,
    convention: context.convention,
    signs: describeConvention(context.convention),
    steps: steps.steps,
    answers,
    warnings: [...problem.warnings, ...(section?.warnings ?? []), ...checked],
    write: context.write,
    unknowns: context.unknowns,
    describe: () => [describeBeam(context), ...(section ? [section.describe()] : [])].join(' '),
    figure: () => sketchBeam(context),
    exhibits: [...(section?.exhibits ?? []), ...(collapse?.exhibits ?? [])],
  };
  return working
    ? { ...shared, method, methods: BEAM_METHODS, ...{ usual, context, parts } }
    : { ...shared, method: BY_MECHANISMS.id, methods: [BY_MECHANISMS] };
}
