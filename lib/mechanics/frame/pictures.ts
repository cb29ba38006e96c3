import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { toText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import { type Item, type Picture, plus, type Role, type Spot } from '../../derivation/picture';
import { listOf, proseToText } from '../../derivation/prose';
import type { Writer } from '../../derivation/writer';
import {
  type Dimension,
  FORCE,
  INTENSITY,
  LENGTH,
  MOMENT,
  RIGIDITY,
} from '../../notation/dimension';
import type { FrameLoad } from '../../problem/frame-model';
import type { Pair } from '../../problem/section-model';
import type { Action, Structure } from './structure';

const MOST_LEVELS = 8;

/** A load's size without its sign, and the way that it points. */
function sized(
  structure: Structure,
  write: Writer,
  force: Pair,
  dimension: Dimension,
): { toward: Spot; label: Expr; way: string } {
  const axis = force[0].isZero ? 1 : 0;
  const sign = Math.sign(structure.number(force[axis])) || -1;
  return {
    toward: axis ? [0, sign] : [sign, 0],
    label: write.quantity(force[axis].times(sign), dimension),
    way: [
      ['to the left', 'to the right'],
      ['down', 'up'],
    ][axis][Number(sign > 0)],
  };
}

export function describeFrame(structure: Structure, write: Writer): string {
  const { nodes, members, supports, loads } = structure.frame;
  const text = (value: Scalar, dimension?: Dimension): string =>
    toText(write.quantity(value, dimension));
  const list = (items: string[]): string => proseToText(listOf(items));
  const stiffness = (letters: string, value: Scalar, dimension: Dimension): string =>
    text(value, dimension) === letters
      ? `stiffness ${letters}`
      : `${letters} = ${text(value, dimension)}`;
  const kinds = members.map(({ rigidity, axial }) =>
    rigidity
      ? `can bend, with ${stiffness('EI', rigidity, RIGIDITY)}, ${axial ? `and stretch, with ${stiffness('EA', axial, FORCE)}` : 'but not stretch'}`
      : `can carry only axial force, being pinned at both ends, with ${stiffness('EA', axial!, FORCE)}`,
  );
  const groups = [...new Set(kinds)].map(
    (kind) =>
      `${list(kinds.flatMap((other, k) => (other === kind ? [structure.nameOf(k)] : [])))} ${kind}.`,
  );
  const held = supports.map(({ type, node, holds, settlement }) => {
    const freedom =
      type === 'roller' ? ` (free to move ${holds[0] === 'y' ? 'sideways' : 'up and down'})` : '';
    const settling = settlement ? ` that settles by ${text(settlement, LENGTH)}` : '';
    return `a ${type === 'fixed' ? 'fixed support' : type} at ${nodes[node].name}${freedom}${settling}`;
  });
  const words = (load: FrameLoad): string => {
    if (load.type === 'couple')
      return `a couple ${text(load.value.times(Math.sign(structure.number(load.value))), MOMENT)} ${structure.number(load.value) < 0 ? '' : 'anti'}clockwise at ${nodes[load.node].name}`;
    if (load.type === 'thermal')
      return `a free strain of ${text(load.strain)} from heat in ${structure.nameOf(load.member)}`;
    if (load.type === 'misfit') {
      const isShort = structure.number(load.value) < 0;
      return `a misfit in ${structure.nameOf(load.member)}, which is too ${isShort ? 'short' : 'long'} by ${text(load.value.times(isShort ? -1 : 1), LENGTH)}`;
    }
    const { label, way } = sized(
      structure,
      write,
      load.force,
      load.type === 'point' ? FORCE : INTENSITY,
    );
    return load.type === 'point'
      ? `a force ${toText(label)} ${way} at ${nodes[load.node].name}`
      : `a load ${toText(label)} ${way} along ${structure.nameOf(load.member)}`;
  };
  const hinges = nodes.filter(({ isHinge }) => isHinge).map(({ name }) => `a hinge at ${name}`);
  return [
    `A structure has the nodes ${list(nodes.map(({ name, at }) => `${name} (${at.map((value) => text(value, LENGTH)).join(', ')})`))}.`,
    ...groups,
    `The structure has ${list([...held, ...hinges])}.`,
    ...(loads.length ? [`It carries ${list(loads.map(words))}.`] : []),
  ].join(' ');
}

export function memberLines({ frame, spots }: Structure, role?: Role): Item[] {
  return frame.members.map(({ from, to, rigidity }, k) => ({
    kind: 'line',
    role: role ?? (rigidity ? 'member' : 'bar'),
    id: `member-${k}`,
    points: [spots[from], spots[to]],
  }));
}

export function pins(structure: Structure, spots = structure.spots, role: Role = 'member'): Item[] {
  return structure.frame.nodes.flatMap(({ isHinge }, k): Item[] =>
    isHinge || !structure.beamsAt(k).length ? [{ kind: 'hinge', role, at: spots[k] }] : [],
  );
}

export function nodeNames(structure: Structure): Item[] {
  return structure.frame.nodes.map(({ name }, k) => ({
    kind: 'text',
    role: 'member',
    id: `node-${k}`,
    at: structure.spots[k],
    toward: structure.outward(k),
    label: name,
  }));
}

/** Where the ground lies from a support: straight back from its members, and for a pin below it if that is clear. */
function groundOf(structure: Structure, index: number): Spot {
  const { type, node, holds } = structure.frame.supports[index];
  const [x, y] = structure.outward(node);
  const [sideways, upright]: Spot[] = [
    [x > 1e-6 ? 1 : -1, 0],
    [0, y > 0.3 ? 1 : -1],
  ];
  if (type === 'roller') return holds[0] === 'y' ? upright : sideways;
  const onWall = structure.frame.supports.some(
    (other) =>
      other.node !== node &&
      Math.abs(structure.spots[other.node][0] - structure.spots[node][0]) < 1e-9,
  );
  return (type === 'fixed' || onWall) && Math.abs(x) > Math.abs(y) - 1e-6 ? sideways : upright;
}

export function supportSymbols(structure: Structure, write?: Writer): Item[] {
  return structure.frame.supports.map(({ type, node, settlement }, k) => ({
    kind: 'support',
    role: 'member',
    id: `support-${k}`,
    type: type === 'fixed' && structure.frame.nodes[node].isHinge ? 'pin' : type,
    at: structure.spots[node],
    toward: groundOf(structure, k),
    label: settlement && write && `↓ ${toText(write.quantity(settlement, LENGTH))}`,
  }));
}

/** It pushes on the node from outside, unless a member is in the way. */
function force(structure: Structure, node: number, toward: Spot, role: Role, label: Expr): Item {
  const [x, y] = structure.outward(node);
  const isHeld =
    role === 'load' &&
    structure.frame.supports.some((support, k) => {
      const ground = groundOf(structure, k);
      return support.node === node && ground[0] * toward[0] + ground[1] * toward[1] > 0;
    });
  return {
    kind: 'force',
    role,
    at: structure.spots[node],
    toward,
    label,
    pulls: !isHeld && x * toward[0] + y * toward[1] > 0.3,
  };
}

export function loadSymbols(structure: Structure, write: Writer): Item[] {
  const { frame, spots } = structure;
  return frame.loads.map((load): Item => {
    if (load.type === 'point') {
      const { toward, label } = sized(structure, write, load.force, FORCE);
      return force(structure, load.node, toward, 'load', label);
    }
    if (load.type === 'couple') {
      const sign = Math.sign(structure.number(load.value));
      return {
        kind: 'couple',
        role: 'load',
        at: spots[load.node],
        isPositive: sign > 0,
        label: write.quantity(load.value.times(sign), MOMENT),
      };
    }
    const [a, b] = [frame.members[load.member].from, frame.members[load.member].to].map(
      (node) => spots[node],
    );
    if (load.type === 'distributed')
      return {
        kind: 'spread',
        role: 'load',
        points: [a, b],
        ...sized(structure, write, load.force, INTENSITY),
      };
    const label =
      load.type === 'thermal'
        ? `ΔT = ${toText(write.value(load.change))}`
        : `δ₀ = ${toText(write.quantity(load.value, LENGTH))}`;
    return {
      kind: 'text',
      role: 'load',
      at: plus(a, plus(b, a, -1), 0.35),
      toward: [a[1] - b[1], b[0] - a[0]],
      label,
    };
  });
}

function dimensions(structure: Structure, write: Writer): Item[] {
  return ([0, 1] as const).flatMap((along) => {
    const all = structure.frame.nodes
      .map(({ at }) => at[along])
      .sort((a, b) => structure.number(a) - structure.number(b));
    const levels = all.filter(
      (level, k) =>
        !k || structure.number(level) - structure.number(all[k - 1]) > 1e-9 * structure.size,
    );
    const shown = levels.length > MOST_LEVELS ? [levels[0], levels[levels.length - 1]] : levels;
    return shown.slice(1).map((to, k): Item => {
      const length = to.minus(shown[k]);
      return {
        kind: 'dimension',
        role: 'note',
        along,
        from: structure.number(shown[k]),
        to: structure.number(to),
        label: write.quantity(length, LENGTH, write.length(length)),
      };
    });
  });
}

export function drawFrame(structure: Structure, write: Writer): Picture {
  const items = [
    ...supportSymbols(structure, write),
    ...memberLines(structure),
    ...pins(structure),
    ...loadSymbols(structure, write),
    ...nodeNames(structure),
    ...dimensions(structure, write),
  ];
  return { description: describeFrame(structure, write), items };
}

/** With the reactions by name; or under one unit load, with their values. */
export function drawFreeBody(
  structure: Structure,
  write: Writer,
  virtual?: { unit: Action; name: Expr; values: ReadonlyMap<string, Scalar> },
): Picture {
  const arrow = ({ site, way }: Action, sign: number, role: Role, label: Expr): Item => {
    const node = structure.sites[site];
    return way === 'turn'
      ? { kind: 'couple', role, at: structure.spots[node], isPositive: sign > 0, label }
      : force(structure, node, way === 'x' ? [sign, 0] : [0, sign], role, label);
  };
  const reactions = structure.unknowns
    .filter(({ kind }) => kind === 'reaction')
    .flatMap(({ name, actions: [action] }) => {
      const value = virtual?.values.get(name);
      const sign = value ? Math.sign(structure.number(value)) : 1;
      return sign
        ? [
            arrow(
              action,
              sign,
              'reaction',
              value ? write.value(value.times(sign)) : ex.symbol(name),
            ),
          ]
        : [];
    });
  return {
    description: virtual
      ? 'The structure under the one added load, with its reactions.'
      : 'The free body of the structure, with reactions in place of its supports.',
    items: [
      ...memberLines(structure),
      ...pins(structure),
      ...reactions,
      ...(virtual ? [arrow(virtual.unit, 1, 'load', virtual.name)] : loadSymbols(structure, write)),
      ...nodeNames(structure),
    ],
  };
}
