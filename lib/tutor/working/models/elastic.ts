import type { NameParts } from '../../../algebra/names';
import { once } from '../../../algebra/once';
import type { Scalar } from '../../../algebra/scalar';
import type { Answer } from '../../../mechanics/answer';
import type { Context } from '../../../mechanics/beam/context';
import { FREEDOMS } from '../../../mechanics/beam/structure';
import { FORCE, LENGTH, MOMENT, RIGIDITY } from '../../../notation/dimension';
import { type Field, FIELD_DIMENSIONS, placesIn, type Quantity } from '../../../problem/model';
import { integrate, sumOf } from '../numeric/calculate';
import type { Meaning, Model, Scene } from '../numeric/model';
import { ElasticMoments } from './elastic-moments';
import { ElasticShape } from './elastic-shapes';
import { tableNames } from './on-table';
import { anyOf, byPoint, namesFrom, SIGNS, sized } from './shared';

type Names = Model['names'];

const FIELDS: Readonly<Record<string, Field>> = {
  v: 'deflection',
  y: 'deflection',
  delta: 'deflection',
  Delta: 'deflection',
  theta: 'slope',
};
const MOST_SHARES = 6;

/** The names in working by energy, moment-area and superposition, which is a matter of values more than of curves. */
export class ElasticModel implements Model {
  readonly slips = [];
  readonly examples = [];
  readonly points: Model['points'];
  private readonly whole: ElasticShape;
  private readonly moments: ElasticMoments;
  private readonly quantities: readonly Quantity[];
  private readonly asked: readonly Scalar[];

  /** Where a name with no place might be meant. */
  private readonly places = byPoint((scene): number[] => {
    const { stations, beam } = this.context;
    const named = [...this.asked, ...stations, beam.length.over(2)].map((at) => scene.number(at));
    return [
      ...named,
      ...this.whole
        .peaks(scene, 'deflection')
        .slice(0, 1)
        .map(({ x }) => x),
    ];
  });

  /** The cases of a superposition: each load alone, on the beam or on one with a support released. */
  private readonly shares = once((): ElasticShape[] => {
    const { loads, table } = this.context.beam;
    const alone = loads.length > 1 && loads.length <= MOST_SHARES && !table ? loads : [];
    return [this.whole, ...this.whole.releases].flatMap((shape) => [
      shape,
      ...alone.map((load) => shape.with({ loads: [load] }, 'for one load alone')),
    ]);
  });

  constructor(
    private readonly context: Context,
    private readonly answers: readonly Answer[],
  ) {
    const quantities = (this.quantities = answers.map(({ question }) => question.quantity));
    this.points = context.order.points();
    this.asked = quantities.flatMap(placesIn);
    this.whole = new ElasticShape(context);
    this.moments = new ElasticMoments(this.whole, this.asked);
  }

  get names(): Names {
    const { context } = this;
    const { joints } = context;
    const slope = this.along('slope', false);
    const curve = (isFree: boolean): Meaning => ({
      ...this.along('deflection', isFree),
      derivative: isFree ? this.along('slope', true) : slope,
    });
    return [
      ...joints.flatMap((joint) =>
        FREEDOMS.filter((of) => joint[of]).map(
          (of) => [context.reactionName(of, joint.name), this.reaction(joint, of)] as const,
        ),
      ),
      ...this.moments.names,
      ['v y', curve(false)],
      ['delta Delta', curve(true)],
      ['theta', { ...this.along('slope', true), isAngle: true }],
      [namesFrom('v y delta Delta', 'max'), this.greatest('deflection')],
      ['theta_max', this.greatest('slope')],
      ['M_max', this.greatest('moment')],
      ...joints.flatMap(({ name, at }): Names => [
        [namesFrom('v y delta Delta', name), this.atJoint('deflection', at)],
        [`theta_${name}`, this.atJoint('slope', at)],
      ]),
      ...(context.beam.table ? tableNames(this.whole) : []),
      ...this.answers.flatMap((answer) => this.ofAnswer(answer)),
      ['EI', { dimension: RIGIDITY, value: (scene) => scene.number(context.beam.rigidity) }],
    ];
  }

  guess({ stem, subscript }: NameParts): Meaning | undefined {
    const pair = /^([A-Z])([A-Z])$/.exec(subscript)?.slice(1);
    if (stem === 't') return this.between(pair, 'deflection');
    if (stem === 'theta' && pair) return this.between(pair, 'slope');
    if (stem === 'U') return subscript ? this.work : this.energy;
    const field = FIELDS[stem];
    if (!field) return this.moments.guess(stem);
    return {
      ...this.share(field),
      derivative: field === 'deflection' ? this.share('slope') : undefined,
    };
  }

  /** A result that is no value of a curve, such as a stiffness, by the name that the derivation gives it. */
  private ofAnswer({ question, name, result, dimension }: Answer): Names {
    if (question.quantity.kind === 'unknown') {
      const { symbol } = question.quantity;
      return [[symbol, { dimension, isSymbol: true, value: (scene) => scene.symbol(symbol) }]];
    }
    const isOwn = /stiffness|lift-off|inflection|serviceability/.test(question.quantity.kind);
    if (!isOwn || result.kind !== 'value' || name.kind !== 'label') return [];
    return [[name.name, { dimension, value: (scene) => scene.number(result.value) }]];
  }

  /** ∂U by a load is how far that load moves. */
  private get work(): Meaning {
    return anyOf('movement', undefined, (scene) =>
      (['deflection', 'slope'] as const)
        .flatMap((field) => this.places(scene).map((x) => this.whole.at(scene, field, x)))
        .flatMap((value) => [value, -value]),
    );
  }

  private get energy(): Meaning {
    const { segments, beam } = this.context;
    const stored = (scene: Scene): number =>
      sumOf(segments, (segment) => {
        const [from, to] = [segment.from, segment.to].map((at) => scene.number(at));
        const { value } = beam.steps.find((step) => scene.number(step.to) > (from + to) / 2)!;
        return (
          integrate((x) => this.whole.at(scene, 'moment', x) ** 2, from, to, 2) /
          (2 * scene.number(value))
        );
      });
    return anyOf('energy', MOMENT, (scene) => [stored(scene)]);
  }

  /** −1 where the student has it positive downward or clockwise. With `isFree`, it may be a size too. */
  private signed(field: Field, isFree: boolean, value: Meaning['value']): Meaning {
    const turn = (scene: Scene): number => (isFree ? scene.either(`way ${field}`, SIGNS) : 1);
    return {
      dimension: FIELD_DIMENSIONS[field],
      isReused: true,
      way: (scene) => turn(scene) * this.context.sign(field),
      value: (scene) => value(scene) * turn(scene),
    };
  }

  private valueIn(scene: Scene, shape: ElasticShape, field: Field): number {
    const { moments } = this;
    if (scene.place === undefined && scene.mentions(moments.coordinate))
      return moments.inSegment(scene, shape, field);
    const x = scene.place ?? scene.either('place', this.places(scene));
    return shape.at(
      scene,
      field,
      x,
      field === 'slope' ? scene.either('side', ['right', 'left'] as const) : 'right',
    );
  }

  private along(field: Field, isFree: boolean): Meaning {
    return {
      ...this.signed(field, isFree, (scene) => this.valueIn(scene, this.whole, field)),
      takesPlace: true,
    };
  }

  /** One case's part in a movement, or what the redundant takes back. */
  private share(field: Field, isTentative = true): Meaning {
    const value = (scene: Scene): number => {
      const shapes = isTentative
        ? this.shares()
        : this.shares().filter(({ note }) => !note?.includes('alone'));
      const shape = scene.either('case', shapes, ({ note }) => note);
      const own = this.valueIn(scene, shape, field);
      const isRest =
        shape !== this.whole &&
        scene.either('rest', [false, true], (is) => is && 'for what the rest adds to that');
      return isRest ? this.valueIn(scene, this.whole, field) - own : own;
    };
    return {
      ...this.signed(field, true, value),
      isTentative,
      takesPlace: true,
      isAngle: field === 'slope',
    };
  }

  /** At a support that has been released, δ_B is what the support must undo. */
  private atJoint(field: Field, at: Scalar): Meaning {
    const share = this.share(field, false);
    const isReleased = (scene: Scene): boolean =>
      !!scene.either(
        'case',
        this.shares().filter(({ note }) => !note?.includes('alone')),
      ).note;
    return {
      ...share,
      takesPlace: false,
      overrules: isReleased,
      value: (scene) => share.value(scene.at(scene.number(at))),
    };
  }

  /** Where a question is about part of the beam, or about each span, a lesser peak may be meant. */
  private greatest(field: Field): Meaning {
    const isLocal = this.quantities.some(
      (quantity) =>
        /serviceability|lightest/.test(quantity.kind) ||
        (quantity.kind === 'extreme' && (quantity.from ?? quantity.to)),
    );
    const value = (scene: Scene): number => {
      const peaks = this.whole.peaks(scene, field);
      return (
        scene.either(
          'peak',
          isLocal ? peaks : peaks.slice(0, 1),
          (_, k) => k > 0 && 'for part of the beam',
        )?.height ?? NaN
      );
    };
    const { way, ...size } = sized('peak', value);
    return {
      ...size,
      ...{ dimension: FIELD_DIMENSIONS[field], isReused: true, overrules: () => isLocal },
      way: (scene) => way!(scene) * this.context.sign(field),
    };
  }

  /** The first point's deviation from the tangent at the second, or the turn between them. Books differ over the sign. */
  private between(letters: readonly string[] | undefined, field: 'deflection' | 'slope'): Meaning {
    const { joints, hinges } = this.context;
    const [first, second] = [0, 1].map((k) => joints.find(({ name }) => name === letters?.[k]));
    const value = (scene: Scene): number => {
      const [x, tangent] = [first, second].map((joint, k) =>
        joint ? scene.number(joint.at) : scene.either(`point ${k}`, this.places(scene)),
      );
      const at = (own: Field, place: number, other: number): number =>
        this.whole.at(scene, own, place, other < place ? 'left' : 'right');
      const slope = at('slope', tangent, x);
      const terms =
        field === 'slope'
          ? [at('slope', x, tangent), -slope]
          : [at(field, x, tangent), -at(field, tangent, x), -slope * (x - tangent)];
      return sumOf(terms, (term) => term);
    };
    return {
      ...this.signed(field, true, value),
      isTentative: !first || !second || hinges.length > 0,
      dimension: field === 'slope' ? FIELD_DIMENSIONS.slope : LENGTH,
    };
  }

  private reaction({ name }: Context['joints'][number], of: 'force' | 'moment'): Meaning {
    const way = (scene: Scene): number => (of === 'force' ? 1 : scene.habit(`way ${name}`, SIGNS));
    const exact = once((): Scalar | undefined => {
      const { reactions = [], unknowns } = this.whole.working()?.context ?? {};
      const found = reactions.find(({ joint, freedom }) => joint.name === name && freedom === of);
      return found && unknowns!.value(found.value);
    });
    return {
      way,
      dimension: of === 'force' ? FORCE : MOMENT,
      value: (scene) => (exact() ? way(scene) * scene.number(exact()!) : NaN),
    };
  }
}
