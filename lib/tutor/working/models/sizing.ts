import type { Answer } from '../../../mechanics/answer';
import type { Context } from '../../../mechanics/beam/context';
import { PURE, SECOND_MOMENT } from '../../../notation/dimension';
import type { Meaning, Model, Scene } from '../numeric/model';
import { anyOf } from './shared';

/** The results of a beam that are no value of a curve: a stiffness, a symbol that is sought, the I that it needs. */
export class Sizing {
  /** True where the student is to choose I. */
  readonly isOpen: boolean;
  private readonly secondMoment?: Meaning;

  constructor(
    private readonly context: Context,
    private readonly answers: readonly Answer[],
  ) {
    const { symbols, given } = context.setting;
    const quantities = answers.map(({ question }) => question.quantity);
    const listed = quantities.flatMap((quantity) =>
      quantity.kind === 'lightest' ? quantity.candidates : [],
    );
    this.isOpen =
      quantities.some((quantity) => 'limits' in quantity) &&
      symbols.includes('I') &&
      !given.has('I');
    const value = (scene: Scene): number => {
      if (!this.isOpen) return scene.symbol('I');
      const sections = listed.map(({ secondMoment }) => scene.number(secondMoment));
      const all = [scene.symbol('I'), ...sections, ...this.results(scene, SECOND_MOMENT)];
      return scene.either('section', all, (_, k) => listed[k - 1] && `for ${listed[k - 1].name}`);
    };
    if (symbols.includes('I'))
      this.secondMoment = {
        dimension: SECOND_MOMENT,
        isSymbol: true,
        isChosen: this.isOpen,
        value,
      };
  }

  get names(): Model['names'] {
    const ofAnswers = this.answers.flatMap(
      ({ question: { quantity }, name, result, dimension }): Model['names'] => {
        if (quantity.kind === 'unknown')
          return [
            [
              quantity.symbol,
              { dimension, isSymbol: true, value: (scene) => scene.symbol(quantity.symbol) },
            ],
          ];
        const isOwn = /stiffness|lift-off|inflection|serviceability/.test(quantity.kind);
        if (!isOwn || result.kind !== 'value' || name.kind !== 'label') return [];
        // Each limit needs an I of its own, and only the greatest is the answer.
        const isTentative = quantity.kind === 'serviceability';
        return [
          [name.name, { dimension, isTentative, value: (scene) => scene.number(result.value) }],
        ];
      },
    );
    return [...ofAnswers, ...(this.secondMoment ? [['I', this.secondMoment] as const] : [])];
  }

  /** I_req, and the share of its limit that a deflection uses. */
  guess(stem: string): Meaning | undefined {
    const dimension =
      stem === 'I'
        ? SECOND_MOMENT
        : /^(eta|utili[sz]ation|usage|ratio)$/i.test(stem)
          ? PURE
          : undefined;
    return dimension && anyOf('result', dimension, (scene) => this.results(scene, dimension));
  }

  /** What a slope or a deflection is multiplied by, for the I that the student has. */
  softness(scene: Scene): number {
    const isUsed = this.secondMoment && this.context.beam.rigidity.symbols.has('I');
    return isUsed ? scene.symbol('I') / scene.get(this.secondMoment!) : 1;
  }

  private results(scene: Scene, wanted: Meaning['dimension']): number[] {
    return this.answers.flatMap(({ question, result, dimension }) =>
      question.quantity.kind === 'serviceability' &&
      result.kind === 'value' &&
      dimension?.length === wanted?.length
        ? scene.number(result.value)
        : [],
    );
  }
}
