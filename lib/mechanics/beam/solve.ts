import { withBudget } from '../../algebra/budget';
import { withoutNumbers } from '../../algebra/expr';
import type { OwnLines } from '../../derivation/ask';
import { counted, prose } from '../../derivation/prose';
import { Derivation, type Step } from '../../derivation/step';
import { at, FlexureError } from '../../errors';
import type { Convention } from '../../problem/convention';
import { WORK } from '../../problem/limits';
import type { Beam, Problem, Question } from '../../problem/model';
import { withLines } from '../../problem/read-problem';
import { check } from './checks';
import { Context, type Style } from './context';
import { type DiagramRoute, drawDiagrams } from './diagram-steps';
import { type Choice, chooseMethod, type MethodId, METHODS } from './methods';
import type { Answer } from './questions/answer';
import { Examiner } from './questions/examiner';
import { checkStructure, FREEDOMS } from './structure';
import { OnTable } from './table/table';
import { EDGE_NAMES } from './table/trials';
import type { Tampering } from './tampering';

export interface SolveOptions extends Style {
  /** Absent: the one that a teacher would pick. */
  readonly method?: MethodId;
  /** Also build the shear and moment diagrams, step by step. */
  readonly diagrams?: DiagramRoute;
}

/** How a derivation is to differ from the true one. The result may be wrong, so it is not checked. */
export interface Detour {
  /** A student's lines, to go on from. */
  readonly own?: OwnLines;
  readonly beam?: Beam;
  readonly tampering?: Tampering;
  /** How many of the questions to answer; by default, all. */
  readonly questions?: number;
}

export interface Solution {
  readonly problem: Problem;
  readonly method: MethodId;
  readonly usual: Choice;
  readonly convention: Convention;
  readonly steps: readonly Step[];
  readonly answers: readonly Answer[];
  readonly warnings: readonly string[];
  readonly context: Context;
  /** On a table, each lifted part is worked as a beam of its own, in the steps from `first` to before `end`. */
  readonly parts: readonly {
    readonly context: Context;
    readonly first: number;
    readonly end: number;
  }[];
  /** The same problem by the same method. */
  readonly again: (detour: Detour) => Solution;
}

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
  ];
}

function stateUnits({ setting: { units, hasQuantities }, steps, beam, write }: Context): void {
  if (!units || !hasQuantities) return;
  steps.add({
    id: 'units',
    kind: 'units',
    title: 'Units',
    why: prose`Work with forces in ${units.force} and lengths in ${units.length}, so that the numbers need no units
      until the end.${beam.rigidity.isConstant ? '' : prose` Leave ${withoutNumbers(write.value(beam.rigidity))} in letters until then.`}`,
  });
}

function checkCoordinates(context: Context): void {
  const { coordinates } = context.options;
  if (typeof coordinates !== 'object' || coordinates.length === context.segments.length) return;
  const message = `The beam has ${counted(context.segments.length, 'segment')}. List one coordinate for each, from the left.`;
  throw new FlexureError('invalid', message, { path: ['coordinates'] });
}

function derive(problem: Problem, options: SolveOptions, detour?: Detour): Solution {
  const { order } = problem;
  const { beam = problem.beam, own, tampering } = detour ?? {};
  const style = {
    convention: options.convention,
    coordinates: beam.table ? undefined : (options.coordinates ?? problem.coordinates),
  };
  const survey = new Context(beam, problem, style);
  if (!beam.table) checkStructure(beam, survey.joints, order);
  const questions = problem.questions.length ? problem.questions : usualQuestions(survey);
  const usual = chooseMethod(survey, questions);
  const method = options.method ?? usual.method;

  const steps = new Derivation(own);
  const context = new Context(beam, problem, {
    ...style,
    steps,
    tampering,
    coordinates: method === 'integration' ? style.coordinates : undefined,
  });
  checkCoordinates(context);
  stateUnits(context);
  const { derive: work } = METHODS[method];
  const working = beam.table ? new OnTable(context, beam.table, work) : work(context);
  const examiner = new Examiner(working);
  const answers = questions
    .slice(0, detour?.questions)
    .map((question) => at(['find', question.id], () => examiner.answer(question)));
  if (options.diagrams) {
    for (const part of working instanceof OnTable ? working.parts : [{ working }])
      drawDiagrams(part.working.context, options.diagrams);
  }
  const warnings = [...problem.warnings, ...(detour ? [] : check(working, answers))];
  return {
    problem,
    method,
    usual,
    convention: context.convention,
    steps: steps.steps,
    answers,
    warnings,
    context,
    parts:
      working instanceof OnTable
        ? working.parts.map((part) => ({ ...part, context: part.working.context }))
        : [],
    again: (next) => withBudget(WORK.solving, () => derive(problem, { ...options, method }, next)),
  };
}

/** The worked solution. A beam that cannot be solved is reported as a FlexureError. */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  return withLines(problem.lineOf, () =>
    withBudget(WORK.solving, () => at(['beam'], () => derive(problem, options))),
  );
}
