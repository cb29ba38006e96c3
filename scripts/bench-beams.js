// The beams that the benchmark solves, each as plain data that both solvers are built from.

function seeded(seed) {
  let state = seed;
  return (low, high) => low + ((state = (state * 48271) % 2147483647) % (high - low + 1));
}

const fraction = (k, parts) => (k === 0 ? '0' : k === parts ? 'L' : `${k}*L/${parts}`);

function randomLoad(int, parts) {
  const size = int(1, 4);
  const from = int(0, parts - 1);
  const range = { from: fraction(from, parts), to: fraction(int(from + 1, parts), parts) };
  const at = fraction(int(1, parts - 1), parts);
  return [
    { type: 'point', at, value: `${size}*P` },
    { type: 'point', at, value: `${size}*P` },
    { type: 'couple', at, value: `${size}*P*L` },
    { type: 'distributed', ...range, value: `${size}*w` },
    { type: 'distributed', ...range, value: ['0', `${size}*w`] },
  ][int(0, 4)];
}

const LAYOUTS = [
  [['fixed', 0]],
  [
    ['pin', 0],
    ['roller', 12],
  ],
  [
    ['pin', 0],
    ['roller', 9],
  ],
  [
    ['fixed', 0],
    ['roller', 12],
  ],
  [
    ['fixed', 0],
    ['fixed', 12],
  ],
  [
    ['pin', 0],
    ['roller', 6],
    ['roller', 12],
  ],
  [
    ['fixed', 0],
    ['roller', 5],
    ['roller', 10],
  ],
];

const SIMPLE = [
  { type: 'pin', at: '0' },
  { type: 'roller', at: 'L' },
];

function problemOf(supports, loads, assume = []) {
  return {
    assume,
    beam: { length: 'L', supports, loads },
    find: { curve: { quantity: 'deflection' } },
  };
}

/** 1 to 3 supports and 1 to 5 loads, with L, P, w, E and I symbolic. */
export function variedBeams(count, seed) {
  const int = seeded(seed);
  return Array.from({ length: count }, (_, k) => {
    const supports = LAYOUTS[k % LAYOUTS.length].map(([type, at]) => ({
      type,
      at: fraction(at, 12),
    }));
    return problemOf(
      supports,
      Array.from({ length: 1 + (k % 5) }, () => randomLoad(int, 12)),
    );
  });
}

export function manyLoads(count) {
  const int = seeded(count);
  return problemOf(
    SIMPLE,
    Array.from({ length: count }, () => randomLoad(int, 240)),
  );
}

export function manySpans(count) {
  const supports = Array.from({ length: count + 1 }, (_, k) => ({
    type: k ? 'roller' : 'pin',
    at: fraction(k, count),
  }));
  return problemOf(supports, [{ type: 'distributed', value: 'w' }]);
}

export function symbolicPositions(count) {
  const letters = [...'abcd'].slice(0, count);
  const supports = [{ type: 'fixed', at: '0' }, SIMPLE[1]];
  return problemOf(
    supports,
    letters.map((at) => ({ type: 'point', at, value: 'P' })),
    [[...letters, 'L'].join(' < ')],
  );
}
