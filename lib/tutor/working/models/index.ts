import { fromNumber } from '../../../algebra/numeric';
import { once } from '../../../algebra/once';
import { term } from '../../../algebra/series';
import type { Answer } from '../../../mechanics/answer';
import { Context } from '../../../mechanics/beam/context';
import type { Curve } from '../../../mechanics/beam/curve';
import { Landscape } from '../../../mechanics/beam/questions/peaks';
import { referenceFor } from '../../../mechanics/beam/reference';
import { isFrame } from '../../../mechanics/frame/solve';
import type { Solution } from '../../../mechanics/solution';
import { MOMENT } from '../../../notation/dimension';
import type { BeamProblem } from '../../../problem/model';
import type { Meaning, Model, Scene } from '../numeric/model';
import { CollapseModel } from './collapse';
import { ElasticaModel } from './elastica';
import { FrameModel } from './frame';
import { SectionModel } from './section';
import { byPoint } from './shared';
import type { Moments } from './stress-field';

/** The greatest moment of each sign, and the moment at each place where a stress is asked for. */
function momentsIn(problem: BeamProblem): Moments {
  const context = new Context(problem.beam, problem);
  const curve = once((): Curve => referenceFor(context).curve('moment').curve);
  const asked = problem.questions.flatMap(({ quantity }) =>
    quantity.kind === 'section' && quantity.at ? [quantity.at] : [],
  );
  return byPoint((scene) => {
    const highest = (own: Curve): number =>
      new Landscape(own.pieces).highest(scene.point)[0]?.height ?? 0;
    const first = highest(curve());
    const second = first + highest(curve().map((terms) => [...terms, term(fromNumber(-first))]));
    return [
      first,
      second,
      ...asked.map((at) => scene.number(curve().valueAt(at, context.sideAt(at)))),
    ];
  });
}

function leastOf({ result }: Answer, capacity: Meaning): ((scene: Scene) => number) | undefined {
  if (result.kind !== 'value') return undefined;
  return (scene) => scene.number(result.value) / capacity.value(scene.truth());
}

/** Where two have a name, the first keeps it. */
function joined(models: readonly Model[]): Model | undefined {
  if (models.length < 2) return models[0];
  return {
    names: models.flatMap(({ names }) => names),
    guess: (name) => models.map((model) => model.guess?.(name)).find(Boolean),
    phrases: models.flatMap(({ phrases = [] }) => phrases),
    quotations: models.find(({ quotations }) => quotations)?.quotations,
    balance: models[0].balance,
    slips: models.flatMap(({ slips }) => slips),
    points: models[0].points,
    precision: models[0].precision,
    examples: [...new Set(models.toReversed().flatMap(({ examples }) => examples))],
  };
}

/** What the names in a working mean, beyond those of an elastic beam. Undefined where there are no others. */
export function modelOf(solution: Solution): Model | undefined {
  if (isFrame(solution)) return new FrameModel(solution);
  const { problem, answers } = solution;
  const { beam, section } = problem;
  const isElastic = answers.some(({ question }) => question.quantity.kind !== 'collapse');
  const moments = beam && !beam.isLarge && isElastic ? momentsIn({ ...problem, beam }) : undefined;
  const ofSection = section && new SectionModel(problem, section, moments);
  const given = beam?.plasticMoment;
  const capacity: Meaning | undefined = given
    ? { dimension: MOMENT, value: (scene) => scene.number(given) }
    : ofSection?.plasticMoment;
  const collapse = answers.find(({ question }) => question.quantity.kind === 'collapse');
  return joined([
    ...(beam?.isLarge ? [new ElasticaModel({ ...problem, beam })] : []),
    ...(beam && collapse
      ? [
          new CollapseModel(
            new Context(beam, problem),
            capacity!,
            ofSection?.points ?? problem.order.points(),
            leastOf(collapse, capacity!),
          ),
        ]
      : []),
    ...(ofSection ? [ofSection] : []),
  ]);
}

export const examplesOf = (solution: Solution): readonly string[] =>
  modelOf(solution)?.examples ?? [];
