import * as ex from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { Scalar } from '../../algebra/scalar';
import { term } from '../../algebra/series';
import { prose } from '../../derivation/prose';
import { Derivation } from '../../derivation/step';
import { FlexureError } from '../../errors';
import { MOMENT, SECOND_MOMENT, STRESS } from '../../notation/dimension';
import type { BeamProblem, Given, Question } from '../../problem/model';
import type { Section, SectionQuantity } from '../../problem/section-model';
import type { Answer } from '../answer';
import type { Context } from '../beam/context';
import { findExtreme } from '../beam/questions/extreme';
import type { Working } from '../beam/working';
import type { Detour, Exhibit } from '../solution';
import type { Loading } from './bending';
import { Desk } from './desk';
import { SectionExaminer } from './examiner';
import { fitPieces } from './fit';
import { enteredSection } from './in-numbers';
import { describeSection } from './pictures';
import { Properties, type SectionTampering } from './properties';
import { ownLoading } from './solve';

/** The problem with I, and E if only the parts have one, known from its section. The working keeps their names. */
export function withSection(problem: BeamProblem, detour?: Detour): BeamProblem {
  const { section, beam, given } = problem;
  if (!section) return problem;
  const { order, point } = fitPieces(section.pieces, problem.order);
  const uses = (name: string): boolean => beam.steps.some(({ value }) => value.symbols.has(name));
  if (!uses('I')) return { ...problem, order };
  if (given.has('I'))
    throw new FlexureError(
      'invalid',
      'The section gives I. Remove it from “given”, or remove the section.',
      { path: ['given', 'I'] },
    );
  const desk = new Desk(
    { ...problem, order },
    new Derivation(detour?.own, detour?.isUnread),
    point,
  );
  const properties = new Properties(desk, section, [], detour?.tampering);
  const { modulus } = properties;
  const isNamed = given.has('E') || section.pieces.some((piece) => piece.modulus?.symbols.has('E'));
  const isScaled = modulus && uses('E') && isNamed;
  const implied = new Map([
    ['I', properties.second('iz').value.times(isScaled ? modulus.over(Scalar.symbol('E')) : 1)],
  ]);
  if (modulus && uses('E') && !isNamed) implied.set('E', modulus);
  const found = [...implied].map(([name, formula]): [string, Given] => {
    const value = substitute(formula, order.given);
    return [
      name,
      { value, expr: desk.quantity(value, name === 'I' ? SECOND_MOMENT : STRESS), isDerived: true },
    ];
  });
  return {
    ...problem,
    implied: new Map([...problem.implied, ...implied]),
    given: new Map([...given, ...found]),
    order: order.giving(
      new Map([...order.given, ...found.map(([name, { value }]) => [name, value] as const)]),
    ),
  };
}

const dependsOnSymbols = (): FlexureError =>
  new FlexureError(
    'ambiguous-order',
    'Where the moment is greatest depends on the symbols. Give them values.',
  );

/** The moment of greatest size, then the greatest of the other sign if there is one. */
export function greatestMoments(working: Working): Loading[] {
  const { context } = working;
  const derived = working.curve('moment');
  const greatest = (curve = derived.curve): Scalar => {
    const { value } = context.steps.quietly(() =>
      findExtreme(context, { ...derived, curve }, { field: 'moment' }),
    );
    if (value.kind !== 'value') throw dependsOnSymbols();
    return value.value;
  };
  const first = greatest();
  // Less that moment, the diagram has one sign, so its greatest size is at the other extreme.
  const second = greatest(derived.curve.map((terms) => [...terms, term(first.negated())])).plus(
    first,
  );
  const moments =
    context.drawn(first) * context.drawn(second) < -1e-12 * context.drawn(first) ** 2
      ? [first, second]
      : [first];
  const names = moments.map((value) => ex.label(context.drawn(value) < 0 ? 'M_hog' : 'M_sag'));
  const asks = moments.map((value, k) =>
    context.steps.askValue(`greatest-moment-${k}`, {
      name: names[k],
      value,
      dimension: MOMENT,
      prompt: prose`Find ${names[k]}, the greatest ${context.drawn(value) < 0 ? 'hogging' : 'sagging'} moment, with its sign.`,
    }),
  );
  const step = context.steps.add({
    id: 'greatest-moments',
    kind: 'maximum',
    title: moments.length > 1 ? 'The greatest moment of each sign' : 'The greatest moment',
    why: prose`The stress is greatest where the moment is: where the shear is zero, or at an end, a corner or a jump.`,
    equations: asks.map(({ name, value }) => context.write.result([name], value, MOMENT)),
    asks,
    dependsOn: [derived.step],
  });
  return asks.map(({ value }) => ({ Mz: value, My: Scalar.ZERO, step, isGuided: true }));
}

/** A beam's section, in the beam's own derivation. */
export class BeamSection {
  readonly warnings: string[] = [];
  private readonly examiner: SectionExaminer;
  private readonly section: Section;
  private loadings?: readonly Loading[];

  constructor(
    private readonly context: Context,
    written: Section,
    tampering?: SectionTampering,
  ) {
    const section = (this.section = enteredSection(context.setting, written));
    const { point, needs } = fitPieces(section.pieces, context.order);
    this.examiner = new SectionExaminer(
      new Properties(new Desk(context.setting, context.steps, point), section, needs, tampering),
    );
  }

  get exhibits(): (() => Exhibit)[] {
    return [() => this.examiner.exhibit(this.section.moments)];
  }

  describe(): string {
    return describeSection(this.examiner.properties);
  }

  /** The steps that find I. */
  supplyRigidity(): void {
    const { properties } = this.examiner;
    if (this.context.setting.given.get('I')?.isDerived) properties.second('iz');
  }

  /** Warns if the beam would not bend in the plane of its loads. */
  checkAxes(): void {
    const { properties } = this.examiner;
    if (
      !this.context.steps.isUnread &&
      new Properties(
        new Desk(this.context.setting, new Derivation(), properties.desk.point),
        this.section,
        [],
      ).product()
    )
      this.warnings.push(
        'The section’s axes are not principal, so the beam would also bend sideways. The results hold if it is kept from doing so.',
      );
  }

  plasticMoment(): Scalar {
    const { desk } = this.examiner.properties;
    const { why, sides, value, dependsOn } = this.examiner.plasticMoment();
    const ask = desk.ask(
      'plastic-moment',
      sides[0],
      value,
      MOMENT,
      prose`Find ${sides[0]}, the plastic moment.`,
    );
    desk.steps.add({
      id: 'plastic-moment',
      kind: 'plastic-modulus',
      title: 'The plastic moment',
      why,
      equations: [desk.line(sides, ask.value, MOMENT, desk.largeUnit(MOMENT))],
      asks: [ask],
      dependsOn,
    });
    return ask.value;
  }

  answer(question: Question, quantity: SectionQuantity, working: Working): Answer {
    return this.examiner.answer(question, quantity, () => {
      if (quantity.at) return [this.momentAt(working, quantity.at)];
      return (this.loadings ??= this.section.moments
        ? [ownLoading(this.examiner.properties)]
        : greatestMoments(working));
    });
  }

  private momentAt(working: Working, at: Scalar): Loading {
    const { context } = this;
    const { value, sides, ...draft } = working.valueAt('moment', at, context.sideAt(at));
    const ask = context.steps.askValue('section-moment', {
      name: sides[0],
      value,
      dimension: MOMENT,
    });
    const step = context.steps.add({
      ...draft,
      id: 'section-moment',
      kind: 'moment-equation',
      title: 'The moment there',
      equations: [context.write.result(sides, ask.value, MOMENT)],
      asks: [ask],
      marks: context.marksAt(at),
    });
    return { Mz: ask.value, My: Scalar.ZERO, step, isGuided: true };
  }
}
