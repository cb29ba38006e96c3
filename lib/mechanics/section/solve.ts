import * as ex from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import { prose } from '../../derivation/prose';
import { Derivation } from '../../derivation/step';
import { at } from '../../errors';
import { MOMENT } from '../../notation/dimension';
import { DEFAULT_CONVENTION } from '../../problem/convention';
import type { Problem, Question } from '../../problem/model';
import type { Section, SectionName, SectionQuantity } from '../../problem/section-model';
import type { Detour, Solution } from '../solution';
import type { Loading } from './bending';
import { Desk } from './desk';
import { SectionExaminer } from './examiner';
import { fitPieces } from './fit';
import { enteredSection } from './in-numbers';
import { describeSection, drawSection } from './pictures';
import { Properties } from './properties';

const BY_PARTS = { id: 'parts', name: 'The parts table' };

function usualQuestions({ moments }: Section): Question[] {
  const names: SectionName[] = [
    'area',
    'centroid-y',
    'iz',
    ...(moments ? (['max-tension', 'max-compression'] as const) : []),
  ];
  return names.map((name) => ({
    id: name === 'iz' ? 'Iz' : name.replace('-', '_'),
    quantity: { kind: 'section', name },
  }));
}

/** The section's own moments. One that is given by its size and angle is first resolved, in a step. */
export function ownLoading({ desk, section: { moments } }: Properties): Loading {
  if (!moments?.skew) return moments ?? { Mz: Scalar.ZERO, My: Scalar.ZERO };
  const { size, angle } = moments.skew;
  const argument = desk.angle(angle);
  const asks = (['Mz', 'My'] as const).map((key) =>
    desk.ask(
      key,
      ex.label(`M_${key[1]}`),
      moments[key],
      MOMENT,
      prose`Find ${ex.label(`M_${key[1]}`)}, the part of the moment about ${ex.label(key[1])}.`,
    ),
  );
  const step = desk.steps.add({
    id: 'moment-components',
    kind: 'principal-axes',
    title: 'Resolve the moment',
    why: prose`The moment’s angle is from ${ex.label('z')} toward ${ex.label('y')}.`,
    equations: asks.map(({ name, value }, k) =>
      desk.line(
        [
          name,
          ex.product([
            desk.bare(size, MOMENT),
            { kind: 'call', name: k ? 'sin' : 'cos', argument },
          ]),
        ],
        value,
        MOMENT,
      ),
    ),
    asks,
  });
  return { Mz: asks[0].value, My: asks[1].value, step };
}

export function deriveSection(
  stated: Problem,
  written: Section,
  detour?: Detour,
): Omit<Solution, 'again'> {
  const section = enteredSection(stated, written);
  const { order, point, needs } = fitPieces(section.pieces, stated.order);
  const problem = { ...stated, order };
  const desk = new Desk(problem, new Derivation(detour?.own, detour?.isUnread), point);
  const properties = new Properties(desk, section, needs, detour?.tampering);
  const examiner = new SectionExaminer(properties);
  let loading: Loading | undefined;
  const questions = problem.questions.length ? problem.questions : usualQuestions(section);
  const answers = questions
    .slice(...(detour?.questions ?? []))
    .map((question) =>
      at(['find', question.id], () =>
        examiner.answer(question, question.quantity as SectionQuantity, () => [
          (loading ??= ownLoading(properties)),
        ]),
      ),
    );
  return {
    problem,
    method: BY_PARTS.id,
    methods: [BY_PARTS],
    convention: DEFAULT_CONVENTION,
    signs:
      'y up, z to the right, tension positive; a positive Mz compresses the top, and a positive My stretches the right',
    steps: desk.steps.steps,
    answers,
    warnings: problem.warnings,
    write: desk.write,
    describe: () => describeSection(properties),
    figure: () => drawSection(properties),
    exhibits: [() => examiner.exhibit(section.moments)],
  };
}
