import { type Picture, plus, type Spot } from '../../derivation/picture';
import { EXAGGERATION, drawShape } from '../../mechanics/frame/results';
import { axesOf, greatestMove, type Shape, shapeOf } from '../../mechanics/frame/shape';
import type { FrameSolution } from '../../mechanics/frame/solve';
import type { Structure } from '../../mechanics/frame/structure';
import { dot } from '../../algebra/vectors';
import type { Fault } from './pad';

/** One of the shapes to choose from. All but one break a rule. */
export interface Choice {
  readonly picture: Picture;
  readonly fault?: Pick<Fault, 'diagnosis' | 'message'>;
}

interface Broken extends NonNullable<Choice['fault']> {
  readonly shape: Shape;
}

/** In radians, as drawn: enough to be seen at a glance. */
const KINK = 0.6;
const MOST_WRONG = 3;

function turned(shape: Shape, member: number, end: number, by: number): Shape {
  const { turns, bulge } = shape.bends[member];
  return {
    ...shape,
    bends: shape.bends.with(member, {
      bulge,
      turns: [turns[0] + (end ? 0 : by), turns[1] + (end ? by : 0)],
    }),
  };
}

/** A node is moved, and the members' ends keep their angles. */
function shifted(structure: Structure, shape: Shape, node: number, by: Spot): Shape {
  const bends = structure.frame.members.map(({ from, to, rigidity }, k) => {
    const { across, length } = axesOf(structure, k);
    const swing = rigidity
      ? (dot(by, across) / length) * (Number(to === node) - Number(from === node))
      : 0;
    return {
      ...shape.bends[k],
      turns: [shape.bends[k].turns[0] - swing, shape.bends[k].turns[1] - swing] as const,
    };
  });
  return { bends, moves: shape.moves.with(node, plus(shape.moves[node], by)) };
}

/** `unit` is the real size of what is drawn as 1. */
function brokenShapes(structure: Structure, shape: Shape, unit: number): Broken[] {
  const { frame, size } = structure;
  const { nodes, members, supports } = frame;
  const endAt = (node: number): [number, number] => {
    const [member] = structure.beamsAt(node);
    return [member, Number(members[member].to === node)];
  };
  const kinked = (node: number): Shape => {
    const [member, end] = endAt(node);
    return turned(
      shape,
      member,
      end,
      KINK * unit * (-Math.sign(shape.bends[member].turns[end]) || 1),
    );
  };
  const wall = supports.find(
    ({ type, node }) => type === 'fixed' && !nodes[node].isHinge && structure.beamsAt(node).length,
  );
  const joint = nodes.findIndex(
    ({ isHinge }, k) => !isHinge && structure.beamsAt(k).length > 1 && k !== wall?.node,
  );
  const held = supports.find(({ settlement }) => !settlement);
  const bar = members.findIndex(({ rigidity }) => !rigidity);
  const slip: Spot = held?.holds.includes('y') ? [0, 0.11 * size * unit] : [0.11 * size * unit, 0];
  const reversed: Shape = {
    moves: shape.moves.map((move) => plus([0, 0], move, -1)),
    bends: shape.bends.map(({ turns, bulge }) => ({
      turns: [-turns[0], -turns[1]],
      bulge: -bulge,
    })),
  };
  const broken: (Broken | false | undefined)[] = [
    joint >= 0 && {
      shape: kinked(joint),
      diagnosis: 'sketch-kink',
      message: `The angle between the members at ${nodes[joint].name} has changed. A rigid joint turns as a whole.`,
    },
    wall && {
      shape: kinked(wall.node),
      diagnosis: 'sketch-slope',
      message: `The member has turned at ${nodes[wall.node].name}, where the support is fixed.`,
    },
    bar >= 0 && {
      shape: turned(turned(shape, bar, 0, KINK * unit), bar, 1, -KINK * unit),
      diagnosis: 'sketch-curvature',
      message: `${structure.nameOf(bar)} is bent. A bar that is pinned at both ends only gets longer or shorter.`,
    },
    {
      shape: reversed,
      diagnosis: 'sketch-direction',
      message: 'Everything moves the wrong way. Look at what the loads do to each member.',
    },
    held && {
      shape: shifted(structure, shape, held.node, slip),
      diagnosis: 'sketch-support',
      message: `The structure has left its support at ${nodes[held.node].name}.`,
    },
  ];
  return broken.filter((one) => !!one);
}

/** The true deflected shape among some that each break one rule. None, if nothing moves. */
export function shapeChoices({ analysis, steps }: FrameSolution): Choice[] {
  const { structure } = analysis;
  const shape = shapeOf(analysis);
  const unit = greatestMove(structure, shape) / (EXAGGERATION * structure.size);
  if (!unit) return [];
  const draw = (one: Shape): Picture => drawShape(structure, one, 1 / unit);
  const wrong = brokenShapes(structure, shape, unit)
    .slice(0, MOST_WRONG)
    .map(({ shape: one, ...fault }): Choice => ({ picture: draw(one), fault }));
  // The place of the right one differs from frame to frame, and never from visit to visit.
  return wrong.toSpliced((steps.length + structure.sites.length * 3) % (wrong.length + 1), 0, {
    picture: draw(shape),
  });
}
