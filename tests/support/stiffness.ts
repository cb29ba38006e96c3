// An independent solver: the direct stiffness method in floating point, with cubic elements, which
// are exact at their nodes. It shares no code with the engine. Signs are those of the JSON output.

const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([t, w]) => [
  [(1 - t) / 2, w / 2],
  [(1 + t) / 2, w / 2],
]);

const near = (a, b) => Math.abs(a - b) < 1e-9;

function gauss(matrix, right) {
  const rows = matrix.map((row, k) => [...row, right[k]]);
  const n = rows.length;
  for (let c = 0; c < n; c++) {
    let best = c;
    for (let r = c; r < n; r++) if (Math.abs(rows[r][c]) > Math.abs(rows[best][c])) best = r;
    if (Math.abs(rows[best][c]) <= 1e-11 * Math.abs(matrix[c][c])) return undefined;
    [rows[c], rows[best]] = [rows[best], rows[c]];
    for (let r = c + 1; r < n; r++) {
      const factor = rows[r][c] / rows[c][c];
      for (let k = c; factor && k <= n; k++) rows[r][k] -= factor * rows[c][k];
    }
  }
  const solution = Array(n).fill(0);
  for (let r = n - 1; r >= 0; r--) {
    const known = rows[r].slice(r + 1, n).reduce((sum, a, k) => sum + a * solution[r + 1 + k], 0);
    solution[r] = (rows[r][n] - known) / rows[r][r];
  }
  return solution;
}

function element(beam, from, to) {
  const h = to - from;
  const covers = (part) => part.from < from + h / 2 && from + h / 2 < part.to;
  const EI = beam.steps.find(covers).value;
  const stiffness = [
    [12, 6 * h, -12, 6 * h],
    [6 * h, 4 * h * h, -6 * h, 2 * h * h],
    [-12, -6 * h, 12, -6 * h],
    [6 * h, 2 * h * h, -6 * h, 4 * h * h],
  ].map((row) => row.map((k) => (k * EI) / h ** 3));
  const load = [0, 0, 0, 0];
  for (const part of beam.loads.filter(covers)) {
    if (part.type === 'thermal') {
      load[1] -= EI * part.curvature;
      load[3] += EI * part.curvature;
      continue;
    }
    for (const [t, w] of GAUSS) {
      const shapes = [
        1 - 3 * t * t + 2 * t ** 3,
        h * t * (1 - t) ** 2,
        3 * t * t - 2 * t ** 3,
        h * t * t * (t - 1),
      ];
      shapes.forEach((shape, k) => (load[k] += w * h * shape * part.intensity(from + t * h)));
    }
  }
  return { stiffness, load };
}

/** Undefined for a mechanism. Results can be read at any position of the model, and at `probes`. */
export function solveByStiffness(beam, probes = []) {
  const parts = [...beam.supports, ...beam.loads, ...beam.steps];
  const places = [...parts.flatMap((p) => [p.at, p.from, p.to]), ...beam.hinges, ...probes];
  const nodes = places
    .filter((x) => x !== undefined)
    .sort((a, b) => a - b)
    .filter((x, k, all) => !k || !near(x, all[k - 1]));
  let size = 0;
  const dofs = nodes.map((x) => {
    const [v, left] = [size++, size++];
    return { v, left, right: beam.hinges.some((h) => near(h, x)) ? size++ : left };
  });
  const indexOf = (x) => nodes.findIndex((node) => near(node, x));
  const K = Array.from({ length: size }, () => Array(size).fill(0));
  const F = Array(size).fill(0);
  const elements = nodes.slice(1).map((to, e) => {
    const { stiffness, load } = element(beam, nodes[e], to);
    const map = [dofs[e].v, dofs[e].right, dofs[e + 1].v, dofs[e + 1].left];
    map.forEach((row, i) => {
      F[row] += load[i];
      map.forEach((column, j) => (K[row][column] += stiffness[i][j]));
    });
    return { stiffness, load, map };
  });
  for (const { type, at, value } of beam.loads.filter((load) => 'at' in load)) {
    F[dofs[indexOf(at)][type === 'point' ? 'v' : 'left']] += value;
  }

  const held = new Map();
  const sprung = K.map((row) => [...row]);
  for (const { type, at, k, settlement = 0, rotation = 0 } of beam.supports) {
    const { v, left } = dofs[indexOf(at)];
    if (type === 'spring') sprung[v][v] += k;
    if (type === 'rotational-spring') sprung[left][left] += k;
    if (['pin', 'roller', 'fixed'].includes(type)) held.set(v, -settlement);
    if (['fixed', 'guided'].includes(type)) held.set(left, rotation);
  }
  const free = F.map((_, k) => k).filter((k) => !held.has(k));
  const moved = gauss(
    free.map((i) => free.map((j) => sprung[i][j])),
    free.map((i) => F[i] - [...held].reduce((sum, [j, u]) => sum + sprung[i][j] * u, 0)),
  );
  if (!moved) return undefined;
  const u = F.map((_, k) => held.get(k) ?? moved[free.indexOf(k)]);
  const residue = (dof) => K[dof].reduce((sum, k, j) => sum + k * u[j], -F[dof]);

  const sideOf = (node, side) => (node === 0 ? 'right' : node === nodes.length - 1 ? 'left' : side);
  const endForce = (x, side, offset) => {
    const node = indexOf(x);
    const isRight = sideOf(node, side) === 'right';
    const { stiffness, load, map } = elements[isRight ? node : node - 1];
    const row = offset + (isRight ? 0 : 2);
    return (
      stiffness[row].reduce((sum, k, j) => sum + k * u[map[j]], -load[row]) * (isRight ? 1 : -1)
    );
  };
  return {
    nodes,
    deflection: (x) => u[dofs[indexOf(x)].v],
    slope: (x, side = 'right') => u[dofs[indexOf(x)][side]],
    shear: (x, side = 'right') => endForce(x, side, 0),
    moment: (x, side = 'right') => -endForce(x, side, 1),
    reaction: (x) => residue(dofs[indexOf(x)].v),
    'reaction-moment': (x) => residue(dofs[indexOf(x)].left),
  };
}

/** A rod on a table as many rollers that can only push, found by letting go and taking up one at a time. */
export function solveContact(beam, table, count, probes) {
  const posts = Array.from(
    { length: count + 1 },
    (_, k) => table.from + ((table.to - table.from) * k) / count,
  );
  const touching = new Set(posts);
  for (let round = 0; round < 2000; round++) {
    const result = solveByStiffness(
      { ...beam, supports: [...touching].map((at) => ({ type: 'roller', at })) },
      [...posts, ...probes],
    );
    if (!result) return undefined;
    const worst = (list, measure) =>
      list.reduce((a, b) => (measure(b) < measure(a) ? b : a), list[0]);
    const pulling = worst([...touching], result.reaction);
    const sunk = worst(posts, result.deflection);
    if (result.deflection(sunk) < -1e-10) touching.add(sunk);
    else if (result.reaction(pulling) < -1e-7) touching.delete(pulling);
    else return result;
  }
  throw new Error('The contact did not settle.');
}
