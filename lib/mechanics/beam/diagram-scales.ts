import * as ex from '../../algebra/expr';
import { approximate, Decimal } from '../../algebra/numeric';
import { toText, unitToText } from '../../algebra/print-text';
import { Scalar } from '../../algebra/scalar';
import { rounded } from '../../algebra/typesetter';
import type { Scale } from '../../derivation/scale';
import { type Dimension, LENGTH, PURE, RIGIDITY, sameDimension } from '../../notation/dimension';
import type { Context } from './context';
import { displayUnit } from '../numbers';

/** Chooses what a diagram is measured in, when some of the symbols have no value. */
export class Scales {
  private readonly open: readonly string[];
  private readonly length?: string;
  private readonly load?: string;

  constructor(private readonly context: Context) {
    const { setting, beam } = context;
    const { dimensions, typesetter } = setting;
    this.open = setting.symbols.filter((name) => !setting.given.has(name));
    const isLength = (name: string): boolean =>
      sameDimension(dimensions?.get(name) ?? PURE, LENGTH);
    this.length = typesetter.style.sumOrder.find(
      (name) => this.open.includes(name) && beam.length.symbols.has(name) && isLength(name),
    );
    this.load = this.open.find(
      (name) => typesetter.style.loads.has(name) && (dimensions?.get(name)?.force ?? 1) === 1,
    );
  }

  of(dimension: Dimension, { isElastic = false, isDeflection = false } = {}): Scale {
    const { context } = this;
    const { setting, beam, write } = context;
    const stiffness = [...beam.rigidity.symbols].filter(
      (name) => isElastic && this.open.includes(name),
    );
    const letters = this.monomial(
      isElastic ? { force: 1, length: dimension.length + RIGIDITY.length } : dimension,
    ).over(stiffness.length ? beam.rigidity : Scalar.ONE);
    if (!letters.isOne)
      return {
        size: context.drawn(letters),
        text: ` ${toText(write.value(letters))}`.replace(' 1/', '/'),
        isSymbolic: true,
      };
    const unit =
      isElastic && !isDeflection
        ? [['rad', 1] as const]
        : displayUnit(setting, dimension, isDeflection);
    return {
      size: approximate(setting.units?.measure(unit) ?? Scalar.ONE),
      text: unit.length ? ` ${unitToText(unit)}` : '',
    };
  }

  /** The values that were chosen for the other symbols, such as "a = 0.42L". */
  chosen(): string[] {
    const { context } = this;
    const others = this.open.filter(
      (name) =>
        name !== this.length && name !== this.load && !context.beam.rigidity.symbols.has(name),
    );
    return others.map((name) => {
      const { force, length } = context.setting.dimensions?.get(name) ?? PURE;
      // A spring is stiff or soft only against the beam.
      const isSpring = force === 1 && !context.setting.typesetter.style.loads.has(name);
      const base = isSpring
        ? context.beam.rigidity.times(this.monomial({ force: 0, length: length - RIGIDITY.length }))
        : this.monomial({ force, length });
      const ratio = rounded(new Decimal(context.drawn(Scalar.symbol(name).over(base))), 3);
      return `${toText(ex.symbol(name))} = ${toText(ex.scaled(ratio, context.write.value(base)))}`;
    });
  }

  /** The product of the open load and length that has this dimension, as far as they can make it. */
  private monomial({ force, length }: Dimension): Scalar {
    const load = this.load ? Scalar.symbol(this.load).pow(force) : Scalar.ONE;
    const own = (this.load && this.context.setting.dimensions?.get(this.load)?.length) || 0;
    return this.length ? load.times(Scalar.symbol(this.length).pow(length - own * force)) : load;
  }
}
