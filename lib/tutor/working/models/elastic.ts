import type { NameParts } from '../../../algebra/names';
import { once } from '../../../algebra/once';
import type { Scalar } from '../../../algebra/scalar';
import { type Answer, SENSE_WORDS } from '../../../mechanics/answer';
import type { Context } from '../../../mechanics/beam/context';
import { redundancy } from '../../../mechanics/beam/statics';
import { FREEDOMS } from '../../../mechanics/beam/structure';
import { FORCE, LENGTH, MOMENT, RIGIDITY } from '../../../notation/dimension';
import {
  type Beam,
  type Field,
  FIELD_DIMENSIONS,
  placesIn,
  type Quantity,
} from '../../../problem/model';
import { MARKING } from '../../compare';
import { integrate, sumOf } from '../numeric/calculate';
import type { Meaning, Model, Scene } from '../numeric/model';
import { ElasticMoments } from './elastic-moments';
import { ElasticShape } from './elastic-shapes';
import { tableNames } from './on-table';
import { Sizing } from './sizing';
import { anyOf, byPoint, namesFrom, SIGNS, sized } from './shared';

type Names = Model['names'];

const FIELDS = new Map<string, Field>([
  ...['v', 'y', 'delta', 'Delta'].map((stem) => [stem, 'deflection'] as const),
  ['theta', 'slope'],
]);
const LOAD_CASES: readonly (readonly [RegExp, (isDead: boolean) => boolean])[] = [
  [/^(total|tot|TL)$/i, () => true],
  [/^(live|LL|imposed)$/i, (isDead) => !isDead],
  [/^(dead|DL)$/i, (isDead) => isDead],
];
const MOST_SHARES = 6;

/** The names in working by energy, moment-area and superposition, which is a matter of values more than of curves. */
export class ElasticModel implements Model {
  readonly slips = [];
  readonly examples = [];
  readonly points: Model['points'];
  private readonly whole: ElasticShape;
  private readonly moments: ElasticMoments;
  private readonly sizing: Sizing;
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

  private readonly releases = once(() => this.whole.releases);

  /** The cases of a superposition: each load alone, on the beam or on one with a support released. */
  private readonly shares = once((): ElasticShape[] => {
    const { loads, table } = this.context.beam;
    const alone = loads.length > 1 && loads.length <= MOST_SHARES && !table ? loads : [];
    return [this.whole, ...this.releases()].flatMap((shape) => [
      shape,
      ...alone.map((load) => shape.with({ loads: [load] }, 'for one load alone')),
    ]);
  });

  constructor(
    private readonly context: Context,
    answers: readonly Answer[],
    /** With its dead loads, which `context` may lack. */
    private readonly stated: Beam,
  ) {
    const quantities = (this.quantities = answers.map(({ question }) => question.quantity));
    this.points = context.order.points();
    this.asked = quantities.flatMap(placesIn);
    this.whole = new ElasticShape(context);
    this.sizing = new Sizing(context, answers);
    this.moments = new ElasticMoments(this.whole, this.asked);
  }

  get names(): Names {
    const { context } = this;
    const { joints } = context;
    // A lifted part of a rod may be worked in a coordinate of its own.
    const onRod = (meaning: Meaning): Meaning =>
      context.beam.table && meaning.takesPlace ? { ...meaning, isTentative: true } : meaning;
    const slope = this.along('slope', false);
    const curve = (isFree: boolean): Meaning => ({
      ...this.along('deflection', isFree),
      derivative: onRod(isFree ? this.along('slope', true) : slope),
    });
    return [
      ...joints.flatMap((joint) =>
        FREEDOMS.filter((of) => joint[of]).map(
          (of) => [context.reactionName(of, joint.name), this.reaction(joint, of)] as const,
        ),
      ),
      ...this.moments.names.map(([names, meaning]) => [names, onRod(meaning)] as const),
      ['v y', onRod(curve(false))],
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
      ...this.sizing.names,
      [
        'EI',
        {
          dimension: RIGIDITY,
          value: (scene) => scene.number(context.beam.rigidity) / this.sizing.softness(scene),
        },
      ],
    ];
  }

  guess({ stem, subscript }: NameParts): Meaning | undefined {
    const { context, stated } = this;
    const pair = /^([A-Z])([A-Z])$/.exec(subscript)?.slice(1);
    if (stem === 't') return this.between(pair, 'deflection');
    if (stem === 'theta' && pair) return this.between(pair, 'slope');
    if (stem === 'U') return subscript ? this.work : this.energy;
    const field = FIELDS.get(stem);
    if (!field) return this.moments.guess(stem) ?? this.sizing.guess(stem);
    const [, isMeant] = LOAD_CASES.find(([words]) => words.test(subscript)) ?? [];
    if (isMeant && stated.loads.some(({ isDead }) => isDead)) {
      const shape = this.whole.with({
        loads: stated.loads.filter(({ isDead }) => isMeant(!!isDead)),
      });
      const peak = (scene: Scene): number =>
        scene.either('peak', shape.peaks(scene, field))?.height ?? NaN;
      return this.signed(field, true, peak);
    }
    // A point that the figure does not letter, such as a free end.
    const isPoint =
      /^[A-Z]$/.test(subscript) &&
      !context.setting.symbols.includes(subscript) &&
      !stated.table &&
      redundancy(context) < 2;
    const meaning = (own: Field): Meaning => ({
      ...this.share(own, this.shares),
      isTentative: !isPoint,
    });
    return { ...meaning(field), derivative: field === 'deflection' ? meaning('slope') : undefined };
  }

  private get isIndeterminate(): boolean {
    return !this.context.beam.table && redundancy(this.context) > 0;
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

  /** With `isFree`, it may be measured the other way, or be a size. */
  private signed(field: Field, isFree: boolean, value: Meaning['value']): Meaning {
    const turn = (scene: Scene): number =>
      isFree
        ? scene.either(
            `way ${field}`,
            SIGNS,
            (sign) =>
              sign < 0 &&
              `measured ${SENSE_WORDS[field === 'slope' ? 'turning' : 'vertical'][Number(this.context.sign(field) > 0)]}`,
          )
        : 1;
    const own = (scene: Scene): number => value(scene) * turn(scene) * this.sizing.softness(scene);
    return {
      dimension: FIELD_DIMENSIONS[field],
      isReused: true,
      way: (scene) => turn(scene) * this.context.sign(field),
      value: own,
      // Tables of cases give a slope as a size, and slope-deflection takes it clockwise.
      overrules: (scene) =>
        this.sizing.isOpen ||
        (isFree && field === 'slope' && (own(scene) > 0 || this.isIndeterminate)),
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

  /** The case that a line is about. With `isRest`, it is about what the redundant adds to that case. */
  private caseIn(
    scene: Scene,
    shapes: readonly ElasticShape[],
  ): { shape: ElasticShape; isRest: boolean } {
    const releases = this.releases();
    const isRest =
      releases.length > 0 &&
      scene.either('rest', [false, true], (is) => is && 'for a redundant alone');
    const shape = isRest
      ? scene.either('release', releases)
      : scene.either('case', shapes, ({ note }) => note);
    return { shape, isRest };
  }

  /** One case's part in a movement. */
  private share(field: Field, shapes: () => readonly ElasticShape[]): Meaning {
    const value = (scene: Scene): number => {
      const { shape, isRest } = this.caseIn(scene, shapes());
      const own = this.valueIn(scene, shape, field);
      return isRest ? this.valueIn(scene, this.whole, field) - own : own;
    };
    return { ...this.signed(field, true, value), takesPlace: true, isAngle: field === 'slope' };
  }

  /** At a support that has been released, δ_B is what the support must undo. */
  private atJoint(field: Field, at: Scalar): Meaning {
    const shapes = once(() => [this.whole, ...this.releases()]);
    const share = this.share(field, shapes);
    const there = (scene: Scene): Scene => scene.at(scene.number(at));
    return {
      ...share,
      takesPlace: false,
      value: (scene) => share.value(there(scene)),
      overrules: (scene) =>
        this.caseIn(scene, shapes()).shape !== this.whole || share.overrules!(there(scene)),
    };
  }

  /** A lesser peak may be meant where the line gives its place, or a question is about part of the beam. */
  private greatest(field: Field): Meaning {
    const isByParts = this.quantities.some(
      (quantity) =>
        'limits' in quantity || (quantity.kind === 'extreme' && (quantity.from ?? quantity.to)),
    );
    const value = (scene: Scene): number => {
      const { place } = scene;
      const all = this.whole.peaks(scene, field);
      // To many, M_max is the greatest sagging moment.
      const sagging = field === 'moment' && all.find(({ height }) => height > 0);
      const near = MARKING.tolerance * scene.number(this.context.beam.length);
      const peaks =
        place === undefined
          ? all.filter((own, k) => !k || own === sagging || isByParts || scene.isQualified)
          : all.filter(({ x }) => Math.abs(x - place) < near);
      const peak = scene.either(
        'peak',
        peaks,
        (own) => own !== all[0] && 'for part of the beam, though it is larger elsewhere',
      );
      return (peak?.height ?? NaN) * (field === 'moment' ? 1 : this.sizing.softness(scene));
    };
    const { way, ...size } = sized('peak', value);
    return {
      ...size,
      dimension: FIELD_DIMENSIONS[field],
      isReused: true,
      overrules: () => true,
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

  private reaction({ name, at }: Context['joints'][number], of: 'force' | 'moment'): Meaning {
    const way = (scene: Scene): number => (of === 'force' ? 1 : scene.habit(`way ${name}`, SIGNS));
    const exact = once((): Scalar | undefined => {
      const { reactions = [], unknowns } = this.whole.working()?.context ?? {};
      const found = reactions.find(({ joint, freedom }) => joint.name === name && freedom === of);
      return found && unknowns!.value(found.value);
    });
    return {
      way: (scene, sense) => way(scene) * (sense === 'bending' && at.isZero ? -1 : 1),
      dimension: of === 'force' ? FORCE : MOMENT,
      value: (scene) => (exact() ? way(scene) * scene.number(exact()!) : NaN),
    };
  }
}
