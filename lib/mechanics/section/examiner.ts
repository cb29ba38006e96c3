import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import { prose, type Prose } from '../../derivation/prose';
import { chain } from '../../derivation/writer';
import { LENGTH, STRESS } from '../../notation/dimension';
import type { Question } from '../../problem/model';
import {
  MODULUS,
  SECTION_QUANTITIES,
  type SectionName,
  type SectionQuantity,
} from '../../problem/section-model';
import type { Answer } from '../answer';
import { RADIANS } from '../numbers';
import { type Finding, report } from '../report';
import type { Exhibit } from '../solution';
import { Bending, type Loading } from './bending';
import { fibresOf, greatestOf } from './fibres';
import { entered, enteredPair } from './in-numbers';
import { drawStresses } from './pictures';
import { PLASTIC_MODULUS, plasticModulus } from './plastic';
import { type Known, NAMES, type Properties } from './properties';

type Working = Omit<Finding, 'wording' | 'unit'>;

const WORDING: Readonly<Record<SectionName, string>> = {
  area: 'the area',
  'centroid-y': 'the height y of the centroid',
  'centroid-z': 'the coordinate z of the centroid',
  iz: 'the second moment about the centroid’s z axis',
  iy: 'the second moment about the centroid’s y axis',
  iyz: 'the product of inertia about the centroid',
  'i-max': 'the greater principal second moment',
  'i-min': 'the lesser principal second moment',
  'principal-angle': 'the angle from z to the stronger principal axis',
  'section-modulus': 'the elastic section modulus',
  'plastic-modulus': 'the plastic modulus',
  'shape-factor': 'the shape factor',
  'plastic-moment': 'the plastic moment',
  stress: 'the stress',
  strain: 'the strain',
  'max-tension': 'the greatest tensile stress',
  'max-compression': 'the greatest compressive stress',
  'max-stress': 'the stress of greatest size',
  'neutral-axis-angle': 'the angle of the neutral axis from z',
  'radius-of-curvature': 'the radius of curvature',
};

const S = ex.label('S');
const above = (name: Expr, { value, step }: Known): Working => ({
  why: prose`This was found above.`,
  sides: [name],
  value,
  dependsOn: [step],
});

/** Answers the questions about a section. `loadingsFor` gives the moments that could govern one. */
export class SectionExaminer {
  private readonly bendings = new Map<string, Bending>();
  private plastic?: Known;
  private elastic?: Known;

  constructor(readonly properties: Properties) {}

  /** Drawn with the first moments that were used. */
  exhibit(usual?: Loading): Exhibit {
    const { properties } = this;
    const picture = properties.desk.steps.quietly(() =>
      drawStresses(
        properties,
        [...this.bendings.values()][0] ?? (usual && new Bending(properties, usual)),
      ),
    );
    return { title: 'The section', stages: [{ picture }] };
  }

  answer(
    question: Question,
    quantity: SectionQuantity,
    loadings: () => readonly Loading[],
  ): Answer {
    const { desk } = this.properties;
    const { setting } = desk;
    const { name, at } = quantity;
    const point = quantity.point && enteredPair(setting, quantity.point);
    const dimension = SECTION_QUANTITIES[name];
    const working = this.work({ ...quantity, point }, () =>
      loadings().map((loading) => ({ ...loading, Mz: entered(setting, loading.Mz) })),
    );
    const [z, y] = (point ?? []).map((value, axis) =>
      chain(ex.label('zy'[axis]), desk.quantity(value, LENGTH)),
    );
    const row = this.properties.section.pieces.findIndex(({ part }) => part === quantity.part);
    const where: Prose = point ? prose` at ${z}, ${y}${row < 0 ? '' : ` in part ${row + 1}`}` : [];
    const along: Prose = at
      ? prose`, where ${chain(desk.write.variable, desk.write.quantity(at, LENGTH))}`
      : [];
    const { isComposite, modulus } = this.properties;
    const material: Prose =
      isComposite && modulus && /^(area|i[-yz]|section-modulus)/.test(name)
        ? prose`, with the section transformed to the material of modulus ${desk.quantity(modulus, STRESS)}`
        : [];
    const large =
      name === 'plastic-moment' || name === 'radius-of-curvature'
        ? desk.largeUnit(dimension)
        : undefined;
    const isAngle = name.endsWith('angle');
    const unit = isAngle ? RADIANS : (large ?? desk.unitFor(dimension));
    const isSigned = /stress|strain|max/.test(name) && name !== 'i-max';
    return report(desk, question, {
      ...working,
      restsOnGiven: working.restsOnGiven || (setting.hasQuantities && setting.order.given.size > 0),
      wording: prose`${WORDING[name]}${where}${along}${material}`,
      unit,
      sense: isAngle ? 'turning' : isSigned ? 'axial' : undefined,
      state: (sides, value) =>
        isAngle ? desk.angleLine(sides, value) : desk.line(sides, value, dimension, unit),
    });
  }

  plasticMoment(): Working {
    const { value, step } = (this.plastic ??= plasticModulus(this.properties));
    const stress = this.properties.section.yieldStress!;
    return {
      why: prose`Every fibre carries the yield stress.`,
      sides: [ex.label('M_p'), ex.product([ex.label('sigma_Y'), PLASTIC_MODULUS])],
      value: value.times(stress),
      dependsOn: [step],
    };
  }

  private bending(loading: Loading): Bending {
    const key = `${loading.Mz.key} ${loading.My.key}`;
    const bending =
      this.bendings.get(key) ?? new Bending(this.properties, loading, this.bendings.size > 0);
    this.bendings.set(key, bending);
    return bending;
  }

  private work(
    { name, point, part }: SectionQuantity,
    loadings: () => readonly Loading[],
  ): Working {
    const { properties } = this;
    const worst = (): Bending => this.bending(loadings()[0]);
    switch (name) {
      case 'area':
        return above(NAMES.area, properties.area());
      case 'centroid-y':
      case 'centroid-z':
        return name === 'centroid-y'
          ? above(NAMES.y, properties.centroid(1))
          : above(NAMES.z, properties.centroid(0));
      case 'iz':
      case 'iy':
      case 'iyz':
        return above(NAMES[name], properties.second(name));
      case 'i-max':
      case 'i-min':
      case 'principal-angle':
        return this.principal(name);
      case 'section-modulus':
        return above(S, this.sectionModulus());
      case 'plastic-modulus':
        return above(PLASTIC_MODULUS, (this.plastic ??= plasticModulus(properties)));
      case 'shape-factor': {
        const [elastic, plastic] = [
          this.sectionModulus(),
          (this.plastic ??= plasticModulus(properties)),
        ];
        return {
          why: prose`Divide the plastic moment by the moment at first yield.`,
          sides: [ex.label('f'), ex.quotient(PLASTIC_MODULUS, S)],
          value: plastic.value.over(elastic.value),
          dependsOn: [elastic.step, plastic.step],
        };
      }
      case 'plastic-moment':
        return this.plasticMoment();
      case 'stress':
        return worst().work(worst().fibreAt(point!, part), ex.label('sigma'));
      case 'strain': {
        // Both materials at a joint have the same strain, so either will do.
        const bending = worst();
        const solid = properties.rows.find(({ piece }) => !piece.isHole)!.piece;
        const { why, sides, value, dependsOn } = bending.work(
          {
            at: point!,
            piece: properties.isComposite ? solid : bending.fibreAt(point!, part).piece,
          },
          ex.label('epsilon'),
          Scalar.ONE,
        );
        const modulus = properties.modulus!;
        return {
          why: prose`${why} Divide the stress by the modulus${properties.isComposite ? ' of the first part' : ''}.`,
          sides: [
            sides[0],
            ex.quotient(
              properties.desk.quantity(value, SECTION_QUANTITIES.stress),
              properties.desk.quantity(modulus, SECTION_QUANTITIES.stress),
            ),
          ],
          value: value.over(modulus),
          dependsOn,
        };
      }
      case 'neutral-axis-angle':
        return worst().neutralAxis();
      case 'radius-of-curvature':
        return worst().radius();
      default:
        return this.extreme(name, loadings());
    }
  }

  private extreme(name: SectionName, loadings: readonly Loading[]): Working {
    const { desk } = this.properties;
    const ways =
      name === 'max-stress' ? ([1, -1] as const) : ([name === 'max-tension' ? 1 : -1] as const);
    const label = ex.label(
      name === 'max-stress' ? 'sigma_max' : name === 'max-tension' ? 'sigma_t' : 'sigma_c',
    );
    const rivals = loadings.flatMap((loading) =>
      ways.map((way) => ({
        way,
        bending: this.bending(loading),
        ...this.bending(loading).extreme(way),
      })),
    );
    const { best, restsOnGiven } = greatestOf(desk, rivals, ({ way, bending, fibre }) =>
      bending.stressAt(fibre).times(way),
    );
    const working = best.bending.work(best.fibre, label);
    const others =
      loadings.length > 1
        ? prose` The ${desk.number(best.bending.loading.Mz) > 0 ? 'sagging' : 'hogging'} moment gives more than the other.`
        : [];
    const allowing = this.properties.isComposite ? ', allowing for each material’s stiffness' : '';
    const why = prose`It is at the fibre furthest from the neutral axis${allowing}, on the side in ${best.way > 0 ? 'tension' : 'compression'}.${others} ${working.why}`;
    return { ...working, why, restsOnGiven: restsOnGiven || best.restsOnGiven };
  }

  private principal(name: SectionName): Working {
    const { greatest, least, angle, step } = this.properties.principal();
    const [mean, radius] = ['I_mean', 'R'].map((letters) => ex.label(letters));
    const dependsOn = [step];
    if (name === 'i-max')
      return {
        why: prose`Add the radius.`,
        sides: [ex.label('I_max'), ex.sum([mean, radius])],
        value: greatest,
        dependsOn,
      };
    if (name === 'i-min')
      return {
        why: prose`Take away the radius.`,
        sides: [ex.label('I_min'), ex.sum([mean, ex.negation(radius)])],
        value: least,
        dependsOn,
      };
    const formula: Expr = {
      kind: 'call',
      name: 'atan',
      argument: ex.quotient(ex.sum([NAMES.iz, ex.negation(ex.label('I_max'))]), NAMES.iyz),
    };
    return {
      why: prose`The stronger axis has ${chain(ex.label('I_max'), ex.sum([mean, radius]))}. An angle on the circle is twice that in the section.`,
      sides: [
        ex.label('theta_p'),
        ...(this.properties.second('iyz').value.isZero ? [] : [formula]),
      ],
      value: angle,
      dependsOn,
    };
  }

  private sectionModulus(): Known {
    if (this.elastic) return this.elastic;
    const { properties } = this;
    const { desk } = properties;
    const [second, centroid] = [properties.second('iz'), properties.centroid(1)];
    const arms = fibresOf(properties, [Scalar.ZERO, Scalar.ONE]).flatMap(({ at }) =>
      [1, -1].map((way) => at[1].minus(centroid.value).times(way)),
    );
    const { value: reach } = greatestOf(desk, arms, (arm) => arm);
    const ask = desk.ask(
      'section-modulus',
      S,
      second.value.over(reach),
      MODULUS,
      prose`Find ${S}, the elastic section modulus.`,
    );
    const step = desk.steps.add({
      id: 'section-modulus',
      kind: 'flexure',
      title: 'The section modulus',
      why: prose`The fibre furthest from the centroid yields first. It is ${chain(ex.label('c'), desk.quantity(reach, LENGTH))} away.`,
      equations: [desk.line([S, ex.quotient(NAMES.iz, ex.label('c'))], ask.value, MODULUS)],
      asks: [ask],
      dependsOn: [second.step],
    });
    return (this.elastic = { value: ask.value, step });
  }
}
