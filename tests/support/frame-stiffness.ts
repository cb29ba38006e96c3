import { lusolve } from 'mathjs';

// The direct stiffness method for plane frames, in floating point. It shares no code with the engine.

/** Stands in for a member that does not stretch. */
const RIGID = 1e9;
const WAYS = { down: [0, -1], up: [0, 1], left: [-1, 0], right: [1, 0] };

function localStiffness(length, EI, EA) {
  const [a, b, c, d] = [
    EA / length,
    (12 * EI) / length ** 3,
    (6 * EI) / length ** 2,
    (2 * EI) / length,
  ];
  return [
    [a, 0, 0, -a, 0, 0],
    [0, b, c, 0, -b, c],
    [0, c, 2 * d, 0, -c, d],
    [-a, 0, 0, a, 0, 0],
    [0, -b, -c, 0, b, -c],
    [0, c, d, 0, -c, 2 * d],
  ];
}

const times = (matrix, vector) =>
  matrix.map((row) => row.reduce((sum, value, k) => sum + value * vector[k], 0));
const transposed = (matrix) => matrix[0].map((_, k) => matrix.map((row) => row[k]));

/** Takes a problem file's `frame`, in plain numbers. Undefined for a mechanism. */
export function solveFrame({ nodes, members, supports, loads, hinges = [] }, rigid = RIGID) {
  const names = Object.keys(nodes);
  let count = 3 * names.length;
  const first = (name) => 3 * names.indexOf(name);
  const elements = members.map(({ from, to, type, EI, EA = rigid }) => {
    const [dx, dy] = [0, 1].map((axis) => nodes[to][axis] - nodes[from][axis]);
    const length = Math.hypot(dx, dy);
    const [c, s] = [dx / length, dy / length];
    const turn = [0, 1, 2, 3, 4, 5].map((i) =>
      [0, 1, 2, 3, 4, 5].map((j) =>
        i < 3 === j < 3
          ? [
              [c, s, 0],
              [-s, c, 0],
              [0, 0, 1],
            ][i % 3][j % 3]
          : 0,
      ),
    );
    // What the loads on the member put on its ends, were those held.
    let ends = Array(6).fill(0);
    for (const load of loads.filter(
      ({ member }) => member?.toSorted().join() === [from, to].toSorted().join(),
    )) {
      const [wx, wy] =
        load.type === 'distributed' ? WAYS[load.direction].map((way) => way * load.value) : [0, 0];
      const [along, across] = [wx * c + wy * s, wy * c - wx * s];
      const push =
        (EA / length) *
        (load.type === 'misfit'
          ? load.value
          : load.type === 'thermal'
            ? load.alpha * load.change * length
            : 0);
      const own = [
        (along * length) / 2 - push,
        (across * length) / 2,
        (across * length ** 2) / 12,
        (along * length) / 2 + push,
        (across * length) / 2,
        (-across * length ** 2) / 12,
      ];
      ends = ends.map((value, k) => value + own[k]);
    }
    const dofs = [from, to].flatMap((name) => [
      first(name),
      first(name) + 1,
      hinges.includes(name) && type !== 'bar' ? count++ : first(name) + 2,
    ]);
    return {
      from,
      to,
      dofs,
      turn,
      ends,
      local: localStiffness(length, type === 'bar' ? 0 : EI, EA),
    };
  });
  const K = Array.from({ length: count }, () => Array(count).fill(0));
  const F = Array(count).fill(0);
  for (const { dofs, turn, ends, local } of elements) {
    const columns = transposed(turn).map((column) => times(transposed(turn), times(local, column)));
    times(transposed(turn), ends).forEach((value, i) => (F[dofs[i]] += value));
    dofs.forEach((row, i) => dofs.forEach((column, j) => (K[row][column] += columns[j][i])));
  }
  for (const { type, node, value, direction } of loads) {
    if (type === 'point')
      WAYS[direction].forEach((way, axis) => (F[first(node) + axis] += way * value));
    if (type === 'couple') F[first(node) + 2] += direction === 'cw' ? -value : value;
  }
  const held = new Map(
    K.flatMap((row, k) => (k < 3 * names.length && k % 3 === 2 && !row[k] ? [[k, 0]] : [])),
  );
  for (const { type, node, free = 'x', settlement = 0 } of supports)
    for (const axis of type === 'fixed'
      ? [0, 1, 2]
      : type === 'pin'
        ? [0, 1]
        : [Number(free === 'x')])
      held.set(first(node) + axis, axis === 1 ? -settlement : 0);
  const loose = F.map((_, k) => k).filter((k) => !held.has(k));
  const u = F.map((_, k) => held.get(k) ?? 0);
  const matrix = loose.map((i) => loose.map((j) => K[i][j]));
  const solve = (right) => (loose.length ? lusolve(matrix, right).flat() : []);
  try {
    if (!solve(loose.map((k) => Math.sin(k + 1))).every((value) => Math.abs(value) < 1e6))
      return undefined;
  } catch {
    return undefined;
  }
  const unbalanced = times(K, u);
  solve(loose.map((k) => F[k] - unbalanced[k])).forEach((value, k) => (u[loose[k]] = value));
  const forces = times(K, u);
  return {
    movement: (name, axis) => u[first(name) + axis],
    reaction: (name, axis) =>
      held.has(first(name) + axis) ? forces[first(name) + axis] - F[first(name) + axis] : 0,
    tension(index) {
      const { dofs, turn, ends, local } = elements[index];
      const own = times(
        local,
        times(
          turn,
          dofs.map((k) => u[k]),
        ),
      ).map((value, k) => value - ends[k]);
      return (own[3] - own[0]) / 2;
    },
  };
}
