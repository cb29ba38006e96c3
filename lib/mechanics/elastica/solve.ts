import * as ex from '../../algebra/expr';
import type { Equation, Expr } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { Decimal, fromNumber } from '../../algebra/numeric';
import { approximation } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import { rounded } from '../../algebra/typesetter';
import { listOf, prose, type Prose } from '../../derivation/prose';
import { Derivation } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { at, FlexureError } from '../../errors';
import { LENGTH, PURE } from '../../notation/dimension';
import { DEFAULT_CONVENTION } from '../../problem/convention';
import {
  type BeamProblem,
  dimensionOfQuantity,
  isBeamQuantity,
  placesIn,
  type Question,
} from '../../problem/model';
import type { Answer } from '../answer';
import { Context } from '../beam/context';
import { describeBeam } from '../beam/describe';
import { unitOfAnswer } from '../beam/questions/numbers';
import { describeQuantity, fieldOf, senseOf } from '../beam/questions/wording';
import { sketchBeam } from '../beam/sketches';
import { checkStructure, FREEDOMS } from '../beam/structure';
import { displayUnit, inUnit } from '../numbers';
import { report } from '../report';
import { BeamSection, withSection } from '../section/beside-beam';
import type { Detour, Solution } from '../solution';
import { explainArc } from './arc';
import { measure, peakOf } from './measure';
import { followLoad, STAGES } from './path';
import { drawStages, type Trace } from './pictures';
import { type ElasticaTampering, Rod } from './rod';

const BY_SHOOTING = { id: 'elastica', name: 'The elastica' };
const [S, THETA, MOMENT] = [ex.label('s'), ex.label('theta'), ex.label('M')];
const prime = (name: string): Expr => ex.label(name, { primes: 1 });
const call = (name: 'sin' | 'cos'): Expr => ({ kind: 'call', name, argument: THETA });
const decimal = (value: number, shown = 4): Expr => rounded(new Decimal(value), shown);

function usualQuestions({ joints, beam }: Context): Question[] {
  const far = joints.length === 1 && !joints[0].at.isZero ? Scalar.ZERO : beam.length;
  return [
    ...joints.flatMap((joint) =>
      FREEDOMS.filter((of) => joint[of]).map((of): Question => ({
        id: `${of === 'force' ? 'reaction' : 'moment'}_${joint.name}`,
        quantity: { kind: 'reaction', of, at: joint.at },
      })),
    ),
    { id: 'max_deflection', quantity: { kind: 'extreme', field: 'deflection', wants: 'value' } },
    { id: 'shortening', quantity: { kind: 'shortening', at: far } },
  ];
}

/** Each load as a pure number. The shape depends on nothing else, so they must be known. */
function pureLoads(
  { beam, loads, order, stations, joints }: Context,
  questions: readonly Question[],
): Scalar[] {
  const { length, rigidity } = beam;
  const sizes = loads
    .flatMap((load) =>
      load.type === 'distributed'
        ? load.intensity.map((t) => t.coefficient.times(length.pow(3 + t.power)))
        : [load.value.times(length.pow(load.type === 'point' ? 2 : 1))],
    )
    .map((size) => size.over(rigidity));
  const others = [
    ...[...stations, ...questions.flatMap(({ quantity }) => placesIn(quantity))].map((x) =>
      x.over(length),
    ),
    ...beam.steps.map(({ value }) => value.over(rigidity)),
    ...beam.loads.flatMap((load) =>
      load.type === 'thermal' ? [load.curvature.times(length)] : [],
    ),
    ...joints.flatMap(({ force, moment }) => [
      ...(force
        ? [force.movement.over(length), force.flexibility.times(rigidity).over(length.pow(3))]
        : []),
      ...(moment ? [moment.movement, moment.flexibility.times(rigidity).over(length)] : []),
    ]),
  ];
  const open = new Set(
    [...sizes, ...others].flatMap((value) => [...substitute(value, order.given).symbols]),
  );
  if (open.size)
    throw new FlexureError(
      'invalid',
      `Large deflection is solved in numbers. Give values to ${[...open].join(', ')}, or write the load as a multiple of EI/L².`,
      { path: ['beam', 'theory'] },
    );
  return sizes;
}

function conditionsOf({ joints, beam, write }: Context, rod: Rod): Equation[] {
  const label = (name: string, place: Scalar): Expr =>
    ex.label(name, { argument: write.length(place) });
  const held = joints.flatMap(({ at: place, force, moment, isHinge }) => [
    ...(moment?.flexibility.isZero
      ? [chain(label('theta', place), write.value(moment.movement))]
      : []),
    ...(force?.flexibility.isZero ? [chain(label('y', place), write.value(force.movement))] : []),
    ...(isHinge ? [chain(label('M', place), ex.ZERO)] : []),
  ]);
  const ends = [Scalar.ZERO, beam.length].flatMap((place, k) => {
    if (rod.stations.at(-k)!.moment) return [];
    const couples = beam.loads.flatMap((load) =>
      load.type === 'couple' && load.at.equals(place) ? [load.value] : [],
    );
    return [chain(label('M', place), write.value(Scalar.sum(couples).times(k ? 1 : -1)))];
  });
  return [...held, ...ends];
}

function setUp(context: Context, rod: Rod, sizes: readonly Scalar[]): string {
  const { steps, write, beam, loads, order, stations } = context;
  const option = (
    label: string,
    isRight: boolean,
    fault: string,
  ): { label: string; isRight: boolean; fault: string } => ({ label, isRight, fault });
  const options = [
    option(
      'The curvature is M/EI',
      true,
      'The material is still elastic, and plane sections still stay plane. What does that give?',
    ),
    option(
      'The curvature is the second derivative of the deflection',
      false,
      'That form of the curvature holds only while the slope is small.',
    ),
    option(
      'Each load keeps its lever arm',
      false,
      'As the beam curls, its points move sideways too. What happens to a lever arm?',
    ),
    option(
      'The beam keeps its length',
      true,
      'A slender beam bends far more easily than it stretches.',
    ),
  ];
  const geometry = steps.add({
    id: 'elastica-curvature',
    kind: 'elastica',
    title: 'Measure along the beam',
    why: prose`The beam does not stretch, so name each point by its distance ${S} along it, and let ${THETA} be the angle of the tangent there.
      The curvature is then exactly the rate at which ${THETA} changes. A prime is a derivative by ${S}.`,
    equations: [
      chain(prime('x'), call('cos')),
      chain(prime('y'), call('sin')),
      chain(
        prime('theta'),
        ex.quotient(
          MOMENT,
          beam.steps.length > 1 || beam.rigidity.isConstant
            ? ex.label('EI')
            : write.value(beam.rigidity),
        ),
      ),
    ],
    asks: [
      {
        kind: 'choice',
        key: steps.unique('choice:elastica'),
        prompt: prose`The slopes are no longer small. Which of these still hold?`,
        options: () => options,
        diagnosis: 'linear-theory',
      },
    ],
    dependsOn: [steps.last],
  });
  const follows = loads.some((load) => load.follows)
    ? ' A follower load turns with the beam, so it stays square to the tangent.'
    : loads.some(({ type }) => type !== 'couple')
      ? ' The loads keep their directions.'
      : '';
  const moments = steps.add({
    id: 'elastica-moment',
    kind: 'elastica',
    title: 'Moments on the bent shape',
    why: prose`Let ${ex.label('H')} and ${ex.label('V')} be the sums of the forces to the left of a cut, rightward and upward.
      As the cut moves on, their lever arms grow by ${prime('y')} and ${prime('x')}.${follows}`,
    equations: [
      chain(
        prime('M'),
        ex.sum([
          ex.product([ex.label('V'), call('cos')]),
          ex.negation(ex.product([ex.label('H'), call('sin')])),
        ]),
      ),
    ],
    marks: loads.map(({ id }) => id),
    dependsOn: [geometry],
  });
  const conditions = steps.add({
    id: 'elastica-conditions',
    kind: 'boundary-condition',
    title: 'The conditions',
    why: prose`The beam is held sideways only at ${chain(S, write.length(stations[rod.anchor]))}; any other support slides. The forces must balance, and:`,
    equations: conditionsOf(context, rod),
    marks: beam.supports.map(({ id }) => id),
    dependsOn: [moments],
  });
  const asks = sizes.slice(0, 4).map((size, k) => {
    const name = ex.label(sizes.length > 1 ? `alpha${k + 1}` : 'alpha');
    const signed = size.times(Math.sign(context.drawn(size)));
    const prompt = prose`Make ${sizes.length > 1 ? `load ${k + 1}` : 'the load'} a pure number ${name}: multiply its size by a power of the length, and divide by the rigidity.`;
    return {
      formula: write.value(signed),
      ask: steps.askValue(`pure-load-${k}`, {
        name,
        value: substitute(signed, order.given),
        dimension: PURE,
        prompt,
      }),
    };
  });
  return steps.add({
    id: 'elastica-scale',
    kind: 'elastica',
    title: 'One scale for everything',
    why: prose`Take the beam’s length as the unit of length. The shape then depends only on ${sizes.length > 1 ? 'pure numbers, one for each load' : 'one pure number'}.`,
    equations: asks.map(({ formula, ask }) => {
      if (!ex.symbolsOf(formula).size) return write.result([ask.name], ask.value);
      const { expr, isExact } = inUnit(context.setting, ask.value, []);
      return ex.extend(chain(ask.name, formula), isExact ? '=' : '≈', expr);
    }),
    asks: asks.map(({ ask }) => ask),
    dependsOn: [conditions],
  });
}

function explainPath({ steps }: Context, { rod, path }: Trace, source: string): string {
  const raised = steps.add({
    id: 'elastica-path',
    kind: 'elastica',
    title: 'Raise the load gradually',
    why: prose`Under most loads these equations have no solution in plain formulas, and a heavy load has several shapes that satisfy them.
      So start from the straight beam, and add the load in ${path.increments} increments.
      At each, guess what is unknown at the left end, integrate along the beam, and correct the guess by Newton’s method until the conditions hold.`,
    substeps: [1, 2, 3, 4].map((quarter) => {
      const { value } = peakOf(rod, path.stages[(quarter * STAGES) / 4].shot, 'slope');
      return {
        why: prose`At ${25 * quarter}% of the load, the steepest tangent is at ${ex.withUnit(decimal((Math.abs(value) * 180) / Math.PI, 3), [['deg', 1]])}.`,
        equations: [],
      };
    }),
    dependsOn: [source],
  });
  const changes: Prose[] = path.refinements.map(
    ({ steps: count, change }) =>
      prose`${change < 1e-15 ? 'nothing' : decimal(change, 1)} at ${count} steps`,
  );
  const why = prose`Halve the step of the Runge–Kutta integration until it makes no difference. The greatest relative change anywhere on the beam is ${listOf(changes)}.`;
  return steps.add({
    id: 'elastica-convergence',
    kind: 'check',
    title: 'Convergence',
    why,
    dependsOn: [raised],
  });
}

/** A place on the bent beam is named by s: its x is no longer what it was. */
function alongArc(words: Prose): Prose {
  return words.map((part) =>
    typeof part === 'object' && 'sides' in part ? chain(S, ...part.sides.slice(1)) : part,
  );
}

function answerTo(
  context: Context,
  exact: Trace,
  linear: Trace,
  question: Question,
  source: string,
): Answer {
  const { quantity } = question;
  const { beam, write, setting, order } = context;
  const dimension = dimensionOfQuantity(quantity) ?? PURE;
  const found = measure(context, exact.rod, exact.path.final, quantity);
  const rough =
    linear === exact ? found : measure(context, linear.rod, linear.path.final, quantity);
  const pure = Math.abs(found.value) < 1e-10 * found.size ? 0 : found.value;
  const scale = beam.rigidity
    .pow(dimension.force)
    .times(beam.length.pow(dimension.length - 2 * dimension.force));
  const value = pure ? approximation(fromNumber(pure, 11)).times(scale) : Scalar.ZERO;
  const place = 'at' in quantity && quantity.at ? write.length(quantity.at) : undefined;
  const field = fieldOf(quantity);
  const letter = field
    ? { deflection: 'y', slope: 'theta', moment: 'M', shear: 'V' }[field]
    : quantity.kind === 'reaction'
      ? quantity.of === 'force'
        ? 'R'
        : 'M_R'
      : quantity.kind === 'shortening'
        ? 'Delta'
        : 's';
  const isSame =
    Math.abs(rough.value - found.value) <= 1e-9 * Math.max(found.size, Math.abs(found.value));
  const comparison =
    quantity.kind === 'shortening'
      ? ' The linear theory has no shortening.'
      : isSame
        ? ' The linear theory gives the same.'
        : pure
          ? ` The linear theory gives ${(rough.value / pure).toPrecision(3)} times this.`
          : '';
  return report(context, question, {
    wording: isBeamQuantity(quantity)
      ? alongArc(describeQuantity(context, quantity))
      : prose`how far the point at ${chain(S, write.quantity(placesIn(quantity)[0], LENGTH, place))} has moved toward ${chain(write.variable, ex.ZERO)}`,
    why: prose`Read it from the last shape.${comparison}`,
    sides: [ex.label(place ? letter : `${letter}_max`, { argument: place })],
    value,
    unit:
      quantity.kind === 'shortening'
        ? displayUnit(setting, LENGTH, true)
        : unitOfAnswer(setting, quantity, dimension),
    sense: senseOf(quantity),
    restsOnGiven: order.given.size > 0,
    dependsOn: [source],
  });
}

export function deriveElastica(stated: BeamProblem, detour?: Detour): Omit<Solution, 'again'> {
  const problem = withSection(stated, detour);
  const context = new Context(detour?.beam ?? problem.beam, problem, {
    steps: new Derivation(detour?.own, detour?.isUnread),
  });
  checkStructure(context.beam, context.joints, problem.order);
  const questions = problem.questions.length ? problem.questions : usualQuestions(context);
  const sizes = pureLoads(context, questions);
  if (problem.section) new BeamSection(context, problem.section).supplyRigidity();
  const trace = (tampering?: ElasticaTampering): Trace => {
    const rod = new Rod(context, context.drawnAt, tampering);
    return { rod, path: followLoad(rod, tampering?.theory === 'linear') };
  };
  const exact = trace(detour?.tampering);
  // The linear theory and the stages are only for the reader.
  const linear = detour?.isUnread ? exact : trace({ theory: 'linear' });
  const start = explainArc(context, setUp(context, exact.rod, sizes));
  const source = detour?.isUnread ? start : explainPath(context, exact, start);
  return {
    problem,
    method: BY_SHOOTING.id,
    methods: [BY_SHOOTING],
    convention: DEFAULT_CONVENTION,
    signs: 'y up, angles anticlockwise, sagging positive; positions are measured along the beam',
    answers: questions
      .slice(...(detour?.questions ?? []))
      .map((question) =>
        at(['find', question.id], () => answerTo(context, exact, linear, question, source)),
      ),
    steps: context.steps.steps,
    warnings: problem.warnings,
    write: context.write,
    describe: () =>
      `${describeBeam(context)} Its deflection is large${context.loads.some(({ follows }) => follows) ? ', and its follower loads turn with it' : ''}.`,
    figure: () => sketchBeam(context),
    exhibits: [() => drawStages(context, exact, linear)],
  };
}
