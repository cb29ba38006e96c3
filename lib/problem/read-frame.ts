import type { Scalar } from '../algebra/scalar';
import { FlexureError, type Path } from '../errors';
import { FORCE, INTENSITY, LENGTH, MOMENT, PURE, RIGIDITY } from '../notation/dimension';
import type { FrameLoad, FrameNode, FrameSupport, Member, PlaneFrame } from './frame-model';
import { LIMITS } from './limits';
import { readPair } from './read-section';
import type { FrameEntry } from './schema';
import type { Pair } from './section-model';
import type { Read } from './slots';
import { checkKeys, type Keys, quoted, suggest } from './validate';

type Item<Key extends 'members' | 'supports' | 'loads'> = NonNullable<FrameEntry[Key]>[number];

const LOAD_KEYS: Readonly<Record<FrameLoad['type'], Keys>> = {
  point: { needs: ['node', 'value'], may: ['direction', 'case'] },
  couple: { needs: ['node', 'value'], may: ['direction', 'case'] },
  distributed: { needs: ['member', 'value'], may: ['direction', 'case'] },
  thermal: { needs: ['member', 'alpha', 'change'], may: ['case'] },
  misfit: { needs: ['member', 'value'], may: ['case'] },
};

const DIRECTIONS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  down: [0, -1],
  up: [0, 1],
  left: [-1, 0],
  right: [1, 0],
};

const invalid = (message: string, path: Path): FlexureError =>
  new FlexureError('invalid', message, { path });

export function nodeNamed(nodes: readonly FrameNode[], name: string, path: Path): number {
  const index = nodes.findIndex((node) => node.name === name.trim());
  if (index >= 0) return index;
  throw invalid(
    `There is no node ${quoted(name)}. ${suggest(
      name,
      nodes.map((node) => node.name),
    )}`,
    path,
  );
}

/** Its ends may come in either order. */
export function memberBetween(
  { nodes, members }: Pick<PlaneFrame, 'nodes' | 'members'>,
  ends: readonly string[],
  path: Path,
): number {
  const [a, b] = ends.map((name, k) => nodeNamed(nodes, name, [...path, k]));
  const index = members.findIndex(
    ({ from, to }) => (from === a && to === b) || (from === b && to === a),
  );
  if (index >= 0) return index;
  throw invalid(
    `No member joins ${quoted(ends[0])} to ${quoted(ends[1])}. Name the two ends of one member.`,
    path,
  );
}

function readNodes({ nodes: entries, hinges = [] }: FrameEntry, read: Read): FrameNode[] {
  const names = Object.keys(entries);
  if (names.length > LIMITS.nodes)
    throw new FlexureError('too-large', `A frame may have ${LIMITS.nodes} nodes.`, {
      path: ['frame', 'nodes'],
    });
  const isPlain = names.every((name) => /^[A-Za-z\d]{1,6}$/.test(name));
  const nodes = names.map((name, k) => {
    if (name.length > 30)
      throw invalid('A node’s name may have 30 characters.', ['frame', 'nodes', name]);
    return {
      name: name.trim(),
      tag: isPlain ? name : `${k + 1}`,
      at: readPair(entries[name], ['frame', 'nodes', name], read),
      isHinge: false,
    };
  });
  const hinged = hinges.map((name, k) => nodeNamed(nodes, name, ['frame', 'hinges', k]));
  return nodes.map((node, k) => ({ ...node, isHinge: hinged.includes(k) }));
}

function readMember(
  entry: Item<'members'>,
  path: Path,
  nodes: readonly FrameNode[],
  usualRigidity: string,
  read: Read,
): Member {
  const isBar = entry.type === 'bar';
  checkKeys(entry, path, isBar ? 'A bar' : 'A member', {
    needs: ['from', 'to'],
    may: isBar ? ['EA'] : ['EI', 'EA'],
  });
  const axial = entry.EA ?? (isBar ? 'E*A' : undefined);
  return {
    from: nodeNamed(nodes, entry.from, [...path, 'from']),
    to: nodeNamed(nodes, entry.to, [...path, 'to']),
    rigidity: isBar
      ? undefined
      : read([...path, 'EI'], entry.EI ?? usualRigidity, RIGIDITY, 'stiffness'),
    axial: axial === undefined ? undefined : read([...path, 'EA'], axial, FORCE, 'stiffness'),
  };
}

function readSupport(
  entry: Item<'supports'>,
  path: Path,
  nodes: readonly FrameNode[],
  read: Read,
): FrameSupport {
  const { type, free = 'x', settlement } = entry;
  checkKeys(entry, path, `A ${type} support`, {
    needs: ['node'],
    may: ['settlement', ...(type === 'roller' ? ['free'] : [])],
  });
  if (type === 'roller' && free === 'y' && settlement !== undefined)
    throw invalid('This roller is free to move up and down, so it cannot settle.', [
      ...path,
      'settlement',
    ]);
  return {
    type,
    node: nodeNamed(nodes, entry.node, [...path, 'node']),
    holds:
      type === 'roller'
        ? [free === 'x' ? 'y' : 'x']
        : type === 'pin'
          ? ['x', 'y']
          : ['x', 'y', 'turn'],
    settlement:
      settlement === undefined
        ? undefined
        : read([...path, 'settlement'], settlement, LENGTH, 'load'),
  };
}

function readLoad(
  entry: Item<'loads'>,
  path: Path,
  frame: Pick<PlaneFrame, 'nodes' | 'members'>,
  read: Read,
): FrameLoad {
  const { type, value = '', direction } = entry;
  checkKeys(entry, path, `A ${type} load`, LOAD_KEYS[type]);
  const size = (dimension: Parameters<Read>[2]): Scalar =>
    read([...path, 'value'], value, dimension, 'load');
  const isTurning = direction === 'cw' || direction === 'ccw';
  if (direction && isTurning !== (type === 'couple'))
    throw invalid(
      `A ${type} load cannot act “${direction}”. Use ${isTurning ? 'down, up, left or right' : 'ccw or cw'}.`,
      [...path, 'direction'],
    );
  const along = (amount: Scalar): Pair => {
    const [x, y] = DIRECTIONS[direction ?? 'down']!;
    return [amount.times(x), amount.times(y)];
  };
  if (type === 'point' || type === 'couple') {
    const node = nodeNamed(frame.nodes, entry.node!, [...path, 'node']);
    return type === 'point'
      ? { type, node, force: along(size(FORCE)) }
      : { type, node, value: size(MOMENT).times(direction === 'cw' ? -1 : 1) };
  }
  const member = memberBetween(frame, entry.member!, [...path, 'member']);
  if (type === 'misfit') return { type, member, value: size(LENGTH) };
  if (type === 'thermal') {
    const [alpha, change] = (['alpha', 'change'] as const).map((key) =>
      read([...path, key], entry[key]!, PURE, 'load'),
    );
    return { type, member, strain: alpha.times(change), change };
  }
  if (!frame.members[member].rigidity)
    throw invalid(
      'A bar is loaded only at its ends. Make it a member with hinges, or move the load to its nodes.',
      [...path, 'member'],
    );
  return { type, member, force: along(size(INTENSITY)) };
}

export function readFrame(entry: FrameEntry, usualRigidity: string, read: Read): PlaneFrame {
  const nodes = readNodes(entry, read);
  const members = entry.members.map((member, k) =>
    readMember(member, ['frame', 'members', k], nodes, usualRigidity, read),
  );
  const supports = (entry.supports ?? []).map((support, k) =>
    readSupport(support, ['frame', 'supports', k], nodes, read),
  );
  const loads = (entry.loads ?? []).map((load, k) =>
    readLoad(load, ['frame', 'loads', k], { nodes, members }, read),
  );
  members.forEach(({ from, to }, k) => {
    if (
      members.findIndex(
        (other) =>
          (other.from === from && other.to === to) || (other.from === to && other.to === from),
      ) < k
    )
      throw invalid(`Two members join ${nodes[from].name} to ${nodes[to].name}. Remove one.`, [
        'frame',
        'members',
        k,
      ]);
  });
  supports.forEach(({ node }, k) => {
    if (supports.findIndex((other) => other.node === node) < k)
      throw invalid(`${nodes[node].name} has two supports. Remove one.`, ['frame', 'supports', k]);
  });
  const lone = nodes.find((_, k) => !members.some(({ from, to }) => from === k || to === k));
  if (lone)
    throw invalid(`No member reaches ${quoted(lone.name)}. Join it to the frame, or remove it.`, [
      'frame',
      'nodes',
      lone.name,
    ]);
  return { nodes, members, supports, loads };
}
