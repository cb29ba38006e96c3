import type { NameParts } from '../../../algebra/names';
import type { Scalar } from '../../../algebra/scalar';
import type { FrameSolution } from '../../../mechanics/frame/solve';
import type { Structure, Unknown } from '../../../mechanics/frame/structure';
import { type Dimension, FORCE, LENGTH, MOMENT, PURE, RIGIDITY } from '../../../notation/dimension';
import type { Way } from '../../../problem/frame-model';
import { sumOf } from '../numeric/calculate';
import type { Meaning, Model, Scene } from '../numeric/model';
import { FrameForces, type UnitCase } from './frame-forces';
import { FrameMembers, type MemberNames } from './frame-members';
import { anyOf, namesFrom, SIGNS } from './shared';

type Names = Model['names'];

const COMPONENTS = { x: 'x h H', y: 'y v V' };
const MOST_NUMBERED = 6;

/** The names in the working of a frame or a truss. */
export class FrameModel implements Model {
  readonly points: Model['points'];
  readonly slips = [
    'stretching-omitted',
    'member-omitted',
    'free-strain-sign',
    'redundant-ignored',
  ];
  readonly phrases: Model['phrases'] = [
    ['vertical (?:deflection|displacement)', 'delta_v'],
    ['horizontal (?:deflection|displacement)|sway', 'delta_h'],
    ['deflection|displacement', 'delta'],
  ];
  private readonly structure: Structure;
  private readonly forces: FrameForces;
  private readonly members: FrameMembers;
  /** The members that bend. */
  private readonly beams: readonly number[];

  constructor(private readonly solution: FrameSolution) {
    const { analysis, answers, problem } = solution;
    this.structure = analysis.structure;
    this.points = problem.order.points();
    this.forces = new FrameForces(
      analysis,
      answers.map(({ question }) => question),
    );
    this.members = new FrameMembers(analysis, this.forces);
    this.beams = this.structure.frame.members.flatMap(({ rigidity }, k) => (rigidity ? [k] : []));
  }

  get examples(): string[] {
    const { structure, beams } = this;
    const { frame, unknowns } = structure;
    const bar = unknowns.find(({ kind }) => kind === 'bar');
    const moved = this.forces.cases.find(({ site }) => site !== undefined);
    return [
      ...unknowns
        .filter(({ kind }) => kind === 'reaction')
        .slice(0, 3)
        .map(({ name }) => name),
      ...(bar ? [bar.name, `n_${structure.tagOf(bar.index)}`] : []),
      ...beams
        .slice(0, 1)
        .flatMap((member) => ['M', 'm'].map((stem) => `${stem}_${structure.tagOf(member)}`)),
      ...(moved
        ? [
            `${{ x: 'u', y: 'v', turn: 'theta' }[moved.way!]}_${frame.nodes[structure.sites[moved.site!]].tag}`,
          ]
        : []),
    ];
  }

  get names(): Names {
    const { structure, forces, members } = this;
    const { unknowns, frame } = structure;
    const numbers = Array.from({ length: MOST_NUMBERED }, (_, k) => `${k + 1}`);
    const isRedundant = this.solution.analysis.equilibrium.redundants.length > 0;
    return [
      ...unknowns.map((unknown) => [unknown.name, forces.meanings.get(unknown)!] as const),
      ...frame.members.flatMap((_, member) => this.ofMember(member)),
      ...unknowns.flatMap((unknown) => this.otherNames(unknown)),
      ...frame.nodes.flatMap((_, node) => this.ofNode(node)),
      [`x ${namesFrom('x', numbers.join(' '))}`, members.coordinate],
      ...numbers.slice(0, this.beams.length).flatMap((number) => this.numbered(number)),
      [this.solution.problem.symbols.includes('Q') ? 'F' : 'Q', forces.dummy],
      [
        'delta Delta',
        this.movement(
          'any',
          forces.cases.filter(({ way }) => way && way !== 'turn'),
          true,
        ),
      ],
      ...(['x', 'y'] as const).map(
        (way) =>
          [
            namesFrom('delta Delta', COMPONENTS[way]),
            this.movement(
              way,
              forces.cases.filter((unit) => unit.way === way),
              true,
            ),
          ] as const,
      ),
      ['EI', this.stiffness('rigidity', RIGIDITY)],
      ['EA AE', this.stiffness('axial', FORCE)],
      ...['T', 'R', 'H', ...(isRedundant ? ['X', 'X_1', 'X_2', 'X_3'] : [])].map(
        (name) => [name, this.redundant(name)] as const,
      ),
    ];
  }

  guess({ stem, subscript }: NameParts): Meaning | undefined {
    const { forces, members, structure } = this;
    const asked = forces.cases.filter(({ way }) => way);
    if (/^[Mm]$/.test(stem) && !subscript && this.beams.length) {
      const views = this.beams.map((member) =>
        members.namesOf(member, structure.frame.members[member].from, `any ${member}`),
      );
      const part = stem === 'M' ? 'moment' : 'unitMoment';
      return {
        ...views[0][part],
        isReused: true,
        value: (scene) => scene.either('member', views)[part].value(scene),
      };
    }
    if (stem === 'theta' && !subscript)
      return {
        ...this.movement(
          'turn',
          asked.filter(({ way }) => way === 'turn'),
          true,
        ),
        isTentative: true,
      };
    if (/^(s|delta|Delta|theta)$/.test(stem))
      return anyOf(
        'share',
        stem === 'theta' ? PURE : stem === 's' ? undefined : LENGTH,
        (scene) => {
          const shares = forces.cases.flatMap((unit) => members.shares(scene, unit));
          return [...shares, ...shares.map((share) => -share)];
        },
      );
    if (/^[RHVNFTX]$/.test(stem)) return this.redundant(stem + subscript);
    return undefined;
  }

  private ofMember(member: number): Names {
    const { structure, members } = this;
    const { nodes, members: all } = structure.frame;
    const { from, to, rigidity } = all[member];
    const tags = [structure.tagOf(member), nodes[to].tag + nodes[from].tag];
    const both = tags.join(' ');
    const length: Meaning = {
      dimension: LENGTH,
      value: (scene) => scene.number(structure.lengths[member]),
    };
    const bending = [from, to].flatMap((first, k): Names => {
      const { moment, unitMoment } = members.namesOf(member, first);
      return [
        [`M_${tags[k]}`, moment],
        [`m_${tags[k]}`, unitMoment],
      ];
    });
    return [
      [namesFrom('N', both), members.tensions[member]],
      [namesFrom('F S T P', both), members.drawnForces[member]],
      [namesFrom('n f u', both), members.unitTensions[member]],
      [namesFrom('L l ell', both), length],
      ...(rigidity ? bending : []),
    ];
  }

  /** M₁ and m₁, for whichever member the student has numbered so. */
  private numbered(number: string): Names {
    const { members, structure } = this;
    const viewOf = (views: MemberNames[], scene: Scene): MemberNames =>
      scene.habit(`member ${number}`, views, ({ member }) => `for ${structure.nameOf(member)}`);
    const views = this.beams.map((member) =>
      members.namesOf(member, structure.frame.members[member].from, `${number} ${member}`),
    );
    return (['moment', 'unitMoment'] as const).map((part, k) => [
      `${'Mm'[k]}_${number}`,
      { ...views[0][part], value: (scene) => viewOf(views, scene)[part].value(scene) },
    ]);
  }

  /** A_x and R_Ax. R_A is the one force that a roller gives. */
  private otherNames(unknown: Unknown): Names {
    const { structure, forces } = this;
    const [{ site, way }] = unknown.actions;
    if (unknown.kind === 'bar' || unknown.kind === 'cut' || way === 'turn') return [];
    const { tag } = structure.frame.nodes[structure.sites[site]];
    const names = [
      namesFrom('R F', COMPONENTS[way].replace(/\S/g, `${tag}$&`)),
      `${way.toUpperCase()}_${tag}`,
    ];
    if (/^[A-Z]$/.test(tag)) names.push(`${tag}_${way}`);
    const other = structure.unknowns.find(
      ({ kind, actions: [action] }) =>
        kind === 'reaction' && action.site === site && action.way === (way === 'x' ? 'y' : 'x'),
    );
    const meaning = forces.meanings.get(unknown)!;
    if (unknown.kind !== 'reaction' || (other && way === 'x')) return [[names.join(' '), meaning]];
    if (!other) return [[[...names, `R_${tag}`].join(' '), meaning]];
    const whole = (scene: Scene): number =>
      scene.either(
        `resultant ${tag}`,
        [false, true],
        (isWhole) => isWhole && `with R_${tag} as the resultant`,
      )
        ? Math.hypot(scene.get(meaning), scene.get(forces.meanings.get(other)!))
        : scene.get(meaning);
    return [
      [names.join(' '), meaning],
      [`R_${tag}`, { ...meaning, standsFor: { meaning, factor: () => 1 }, value: whole }],
    ];
  }

  private ofNode(node: number): Names {
    const { structure, forces, members } = this;
    const { tag } = structure.frame.nodes[node];
    const [x, y, turn] = (['x', 'y', 'turn'] as const).map((way) =>
      forces.sitesAt(node, way).map((site) => forces.unitLoad(site, way)),
    );
    const beams = structure.beamsAt(node);
    const moment: Meaning = {
      dimension: MOMENT,
      isReused: true,
      // In a truss it may be the moment in a beam of the same span.
      isTentative: !beams.length,
      value: (scene) =>
        beams.length ? members.endMoment(scene, scene.either(`beam ${node}`, beams), node) : 0,
    };
    const [across, up] = [
      this.movement(`u ${node}`, x, false),
      this.movement(`v ${node}`, y, false),
    ];
    const component = this.movement(`any ${node}`, [...y, ...x], true);
    const whole = (scene: Scene): number =>
      scene.either(`whole ${node}`, [false, true])
        ? Math.hypot(scene.get(across), scene.get(up))
        : component.value(scene);
    const sized = (way: 'x' | 'y', units: UnitCase[]): Names[number] => [
      namesFrom('delta Delta', COMPONENTS[way].replace(/\S/g, `${tag}$& $&${tag}`)),
      this.movement(`${way} ${node}`, units, true),
    ];
    return [
      [`M_${tag}`, moment],
      [`u_${tag}`, across],
      [`v_${tag}`, up],
      [`theta_${tag}`, this.movement(`turn ${node}`, turn, true)],
      [namesFrom('delta Delta', tag), { ...component, value: whole }],
      sized('x', x),
      sized('y', y),
    ];
  }

  /** The movement along one of some unit loads. With `isFree`, it is positive whichever way the student's load points. */
  private movement(key: string, units: readonly UnitCase[], isFree: boolean): Meaning {
    const unitOf = (scene: Scene): UnitCase => scene.either(`unit for ${key}`, units);
    const words: Record<Way, string> = { x: 'to the left', y: 'downward', turn: 'clockwise' };
    const way = (scene: Scene): number => {
      if (!isFree || !units.length) return 1;
      const own = unitOf(scene).way!;
      return scene.either(`way of ${key}`, SIGNS, (sign) => sign < 0 && `measured ${words[own]}`);
    };
    const isAngle = units[0]?.way === 'turn';
    return {
      ...{ way, isAngle, dimension: isAngle ? PURE : LENGTH },
      isReused: isFree,
      isTentative: !units.length,
      value: (scene) => {
        if (!units.length) return NaN;
        return sumOf(this.members.shares(scene, unitOf(scene)), (share) => share) * way(scene);
      },
    };
  }

  private stiffness(kind: 'rigidity' | 'axial', dimension: Dimension): Meaning {
    const values = new Map<string, Scalar>(
      this.structure.frame.members.flatMap((member) =>
        member[kind] ? [[member[kind].key, member[kind]]] : [],
      ),
    );
    const { symbols } = this.solution.problem;
    // Where E and I are symbols, EI is their product, whatever a member has.
    const letters = kind === 'rigidity' ? ['E', 'I'] : ['E', 'A'];
    if (letters.every((letter) => symbols.includes(letter)))
      return {
        dimension,
        value: (scene) => letters.reduce((total, letter) => total * scene.symbol(letter), 1),
      };
    return {
      ...anyOf(kind, dimension, (scene) =>
        [...values.values()].map((value) => scene.number(value)),
      ),
      isTentative: values.size !== 1,
    };
  }

  /** Whichever force the student has given this name. */
  private redundant(name: string): Meaning {
    const { structure, forces } = this;
    const unknowns = structure.unknowns.filter(({ isCouple }) => !isCouple);
    const value = (scene: Scene): number =>
      scene.habit(`sign of ${name}`, SIGNS) *
      forces.trueValue(
        scene,
        scene.habit(`force ${name}`, unknowns, (unknown) => `for ${unknown.name}`),
      );
    return { dimension: FORCE, isTentative: true, value };
  }
}
