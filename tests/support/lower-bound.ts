import { solveByStiffness } from './stiffness';

// An independent solver for plastic collapse, by linear programming.

/** The greatest first variable for which every row, times the variables, is at most 1. The simplex method. */
function maximise(rows) {
  const width = rows[0].length;
  const table = [...rows.map((row) => [...row, 1]), [-1, ...Array(width).fill(0)]];
  for (let round = 0; round < 5000; round++) {
    const column = table.at(-1).findIndex((value, k) => k < width && value < -1e-10);
    if (column < 0) return table.at(-1)[width];
    const ratios = rows.map((_, k) =>
      table[k][column] > 1e-7 ? table[k][width] / table[k][column] : Infinity,
    );
    const best = ratios.indexOf(Math.min(...ratios));
    if (ratios[best] === Infinity) return Infinity;
    const pivot = table[best].map((value, k) => (k === column ? 1 : value) / table[best][column]);
    table.forEach(
      (row, n) =>
        (table[n] =
          n === best
            ? pivot
            : row.map((value, k) => (k === column ? 0 : value) - row[column] * pivot[k])),
    );
  }
  throw new Error('The simplex method did not stop.');
}

/** By the lower-bound theorem: the greatest factor that some moments in equilibrium carry without passing 1. */
export function lowerBound(model) {
  const supports = model.supports.map(({ type, at }) => ({
    at,
    type: { spring: 'pin', 'rotational-spring': 'guided' }[type] ?? type,
  }));
  const loads = model.loads.filter(({ type }) => type !== 'thermal');
  const posts = [
    ...new Set([
      0,
      model.length,
      ...[...supports, ...loads].flatMap(({ at, from, to }) => at ?? [from, to]),
    ]),
  ].sort((a, b) => a - b);
  const sections = posts
    .slice(1)
    .flatMap((to, k) =>
      Array.from({ length: 121 }, (_, n) => posts[k] + 1e-9 + ((to - posts[k] - 2e-9) * n) / 120),
    );
  const momentsOf = (beam) => {
    const found = solveByStiffness(beam);
    const places = [...new Set(supports.map(({ at }) => at))];
    const points = [
      ...places.flatMap((at) => [
        { type: 'point', at, value: found.reaction(at) },
        { type: 'couple', at, value: found['reaction-moment'](at) },
      ]),
      ...beam.loads,
    ];
    return sections.map((x) =>
      points.reduce((sum, { type, at, value, from, to, intensity }) => {
        if (type !== 'distributed')
          return sum + (at < x ? (type === 'point' ? value * (x - at) : -value) : 0);
        const h = Math.max(0, Math.min(to, x) - from) / 40;
        return (
          sum +
          Array.from(
            { length: 41 },
            (_, k) =>
              ((k % 40 ? 2 + 2 * (k % 2) : 1) * h * intensity(from + k * h) * (x - from - k * h)) /
              3,
          ).reduce((a, b) => a + b)
        );
      }, 0),
    );
  };
  // Moving one support at a time gives every state of self-stress.
  const moved = supports.flatMap(({ type, at }) => [
    ...(type === 'guided' ? [] : [{ at, settlement: 1 }]),
    ...(type === 'fixed' || type === 'guided' ? [{ at, rotation: 1 }] : []),
  ]);
  const turning = (at) =>
    supports.some((support) => support.at === at && /fixed|guided/.test(support.type));
  const bearing = (at) =>
    supports.some((support) => support.at === at && support.type !== 'guided');
  const rigid = [...new Set(supports.map(({ at }) => at))].map((at) => ({
    at,
    type: turning(at) ? (bearing(at) ? 'fixed' : 'guided') : 'pin',
  }));
  const fields = [
    momentsOf({ ...model, supports: rigid, loads }),
    ...moved.map((move) =>
      momentsOf({
        ...model,
        loads: [],
        supports: rigid.map((support) =>
          support.at === move.at ? { ...support, ...move } : support,
        ),
      }),
    ),
  ];
  const size = (field) => Math.max(...field.map(Math.abs));
  if (size(fields[0]) < 1e-7) return Infinity;
  const states = fields
    .slice(1)
    .filter((field) => size(field) > 1e-6)
    .map((field) => field.map((value) => value / size(field)));
  return maximise(
    sections.flatMap((_, k) =>
      [1, -1].map((sign) =>
        [fields[0][k], ...states.flatMap((state) => [state[k], -state[k]])].map(
          (value) => sign * value,
        ),
      ),
    ),
  );
}
