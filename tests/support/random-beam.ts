// Seeded beams, each as numbers for the stiffness solver and as a problem file for the engine.

export function seeded(seed) {
  let state = (seed * 2654435761 + 12345) >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return { int, pick: (list) => list[int(0, list.length - 1)], chance: (p) => next() < p };
}

const FOOT = 0.3048;
const KIP = 4448.2216152605;
const CELLS = 8;

/** How a dialect writes n × force^f × length^l and the kth station, and what those are in SI. */
function dialectOf(name, random) {
  if (name === 'bare') {
    return {
      force: 1,
      length: 1,
      values: {},
      at: (k) => `${k}`,
      x: (k) => k,
      size: (n) => `${n}`,
      EI: 50,
      rigidity: '50',
      variable: 'x',
    };
  }
  if (name === 'si' || name === 'us') {
    const [F, L, force, length] = name === 'si' ? ['kN', 'm', 1000, 1] : ['kip', 'ft', KIP, FOOT];
    const values =
      name === 'si'
        ? { E: 2e11, I: 8e-5 }
        : { E: (29000 * KIP) / 0.0254 ** 2, I: 200 * 0.0254 ** 4 };
    const unit = (f, l) =>
      [f ? F : '', l > 0 ? `${L}^${l}` : ''].filter(Boolean).join('*') +
      (l < 0 ? `/${L}^${-l}` : '');
    return {
      force,
      length,
      values,
      given: name === 'si' ? { E: '200 GPa', I: '80e6 mm^4' } : { E: '29000 ksi', I: '200 in^4' },
      at: (k) => `${k * 0.75} ${L}`,
      x: (k) => k * 0.75 * length,
      size: (n, f, l) => `${n} ${unit(f, l)}`,
      EI: values.E * values.I,
      rigidity: 'E*I',
      variable: `x/(1 ${L})`,
    };
  }
  const values = { L: 2.3, P: 1.7, E: 7, I: 3 };
  const letters = name === 'positions' ? { [random.int(1, 3)]: 'a', [random.int(5, 7)]: 'b' } : {};
  const x = (k) => ((k + (letters[k] ? 0.31 : 0)) / CELLS) * values.L;
  const assume = Object.entries(letters).map(
    ([k, letter]) => `${k - 1}*L/${CELLS} < ${letter} < ${+k + 1}*L/${CELLS}`,
  );
  for (const [k, letter] of Object.entries(letters)) values[letter] = x(+k);
  return {
    force: values.P,
    length: values.L,
    values,
    assume,
    at: (k) => letters[k] ?? `${k}*L/${CELLS}`,
    x,
    size: (n, f, l) => `${n}*P^${f}*L^(${l})`,
    EI: values.E * values.I,
    rigidity: 'E*I',
    variable: 'x/L',
  };
}

/** `features` adds hinges, springs, settlement, stepped EI, heat and curved loads to the plain beam. */
export function randomBeam(seed, { dialect: name, features = false, waves = features }) {
  const random = seeded(seed);
  const { int, pick } = random;
  const rare = (p) => features && random.chance(p);
  const d = dialectOf(name, random);
  const si = (n, f, l) => n * d.force ** f * d.length ** l;
  const stretch = () => {
    const from = pick([0, 0, int(0, CELLS - 1)]);
    return [from, pick([CELLS, int(from + 1, CELLS)])];
  };
  const beam = { length: d.x(CELLS), supports: [], hinges: [], loads: [], steps: [] };
  const file = { length: d.at(CELLS), supports: [], hinges: [], loads: [], EI: [] };

  const cells = [
    ...new Set(
      Array.from({ length: int(1, features ? 4 : 3) }, () => pick([0, CELLS, int(0, CELLS)])),
    ),
  ];
  const turning = [];
  const addSupport = (type, k) => {
    const [numbers, entry] = [
      { type, at: d.x(k) },
      { type, at: d.at(k) },
    ];
    if (type.endsWith('spring')) {
      const [n, l] = [int(1, 9) * (d.given ? 500 : 5), type === 'spring' ? -1 : 1];
      [numbers.k, entry.k] = [si(n, 1, l), d.size(n, 1, l)];
    } else if (type !== 'guided' && rare(0.2))
      [numbers.settlement, entry.settlement] = [si(0.004, 0, 1), d.size(0.004, 0, 1)];
    if (type === 'fixed' && rare(0.2)) [numbers.rotation, entry.rotation] = [0.003, '0.003'];
    if (['fixed', 'guided', 'rotational-spring'].includes(type)) turning.push(k);
    beam.supports.push(numbers);
    file.supports.push(entry);
  };
  for (const k of cells) {
    addSupport(
      cells.length === 1
        ? 'fixed'
        : rare(0.3)
          ? pick(['spring', 'guided'])
          : pick(['pin', 'roller', 'fixed']),
      k,
    );
    if (rare(0.12)) addSupport(pick(['rotational-spring', 'spring']), k);
  }
  const hinges = [...new Set([0, 1].filter(() => rare(0.3)).map(() => int(1, CELLS - 1)))].filter(
    (k) => !turning.includes(k),
  );
  beam.hinges = hinges.map(d.x);
  file.hinges = hinges.map(d.at);

  const ends = [
    0,
    ...new Set([0, 1].filter(() => rare(0.3)).map(() => int(1, CELLS - 1))),
    CELLS,
  ].sort();
  ends.slice(1).forEach((to, k) => {
    const n = ends.length > 2 ? int(1, 3) : 1;
    beam.steps.push({ from: d.x(ends[k]), to: d.x(to), value: n * d.EI });
    file.EI.push({ from: d.at(ends[k]), to: d.at(to), value: `${n}*${d.rigidity}` });
  });

  for (let count = int(1, 4); count > 0; count--) {
    const kind = rare(0.25)
      ? pick(['thermal', 'parabola', waves ? 'wave' : 'parabola'])
      : pick(['point', 'point', 'couple', 'uniform', 'linear']);
    const [n, m, sign] = [int(1, 9), int(0, 9), pick([-1, -1, 1])];
    const k = int(0, CELLS);
    if (kind === 'point' || kind === 'couple') {
      const type = hinges.includes(k) ? 'point' : kind;
      const l = Number(type === 'couple');
      beam.loads.push({ type, at: d.x(k), value: sign * si(n, 1, l) });
      file.loads.push({
        type,
        at: d.at(k),
        value: d.size(n, 1, l),
        direction: (l ? ['cw', 'ccw'] : ['down', 'up'])[Number(sign > 0)],
      });
      continue;
    }
    const [from, to] = stretch();
    const [numbers, entry] = [
      { from: d.x(from), to: d.x(to) },
      { from: d.at(from), to: d.at(to) },
    ];
    if (kind === 'thermal') {
      beam.loads.push({ type: kind, ...numbers, curvature: (1e-5 * 20 * sign) / si(0.25, 0, 1) });
      file.loads.push({
        type: kind,
        ...entry,
        alpha: '1e-5',
        difference: `${20 * sign}`,
        depth: d.size(0.25, 0, 1),
      });
      continue;
    }
    const [q, size] = [si(n, 1, -1), d.size(n, 1, -1)];
    const [value, shape] = {
      uniform: [size, () => q],
      linear: [
        [size, d.size(m, 1, -1)],
        (x) => q + ((si(m, 1, -1) - q) * (x - numbers.from)) / (numbers.to - numbers.from),
      ],
      parabola: [`${size} * (1 + (${d.variable})^2/4)`, (x) => q * (1 + (x / d.length) ** 2 / 4)],
      wave: [
        `${size} * ${m % 2 ? 'sin' : 'cos'}(pi*${d.variable}/4)`,
        (x) => q * Math[m % 2 ? 'sin' : 'cos']((Math.PI * x) / d.length / 4),
      ],
    }[kind];
    beam.loads.push({
      type: 'distributed',
      ...numbers,
      intensity: (x) => sign * shape(x),
      isCurved: kind === 'parabola',
      isWave: kind === 'wave',
    });
    file.loads.push({ type: 'distributed', ...entry, value, direction: sign > 0 ? 'up' : 'down' });
  }
  const stations = Array.from({ length: CELLS + 1 }, (_, k) => ({ x: d.x(k), at: d.at(k) }));
  return {
    beam,
    file: { beam: file, given: d.given, assume: d.assume },
    values: d.values,
    stations,
    random,
  };
}

/** A `bare` beam joined to its mirror image, so that it is symmetric about x = 8. */
export function symmetricBeam(seed) {
  const made = randomBeam(seed, { dialect: 'bare', features: true, waves: false });
  const { beam, random } = made;
  const file = made.file.beam;
  const hasHinge = random.chance(0.25);
  const isKept = (part) =>
    !part.isCurved &&
    !(
      part.at === CELLS &&
      (part.type === 'couple' ||
        part.rotation ||
        (hasHinge && /fixed|guided|rotational/.test(part.type)))
    );
  const image = (part, flip, negate) => ({
    ...part,
    ...('at' in part ? { at: flip(part.at) } : { from: flip(part.to), to: flip(part.from) }),
    ...(part.rotation && { rotation: negate(part.rotation) }),
    ...(part.type === 'couple' && { value: negate(part.value) }),
    ...(part.intensity && { intensity: (x) => part.intensity(flip(x)) }),
    ...(Array.isArray(part.value) && { value: part.value.toReversed() }),
  });
  const doubled = (numbers, parts) =>
    parts.flatMap((part, k) => {
      if (!isKept(numbers[k])) return [];
      return numbers[k].at === CELLS
        ? [part]
        : [
            part,
            image(
              part,
              (x) => 2 * CELLS - x,
              (value) => -value,
            ),
          ];
    });
  const hinges = [
    ...beam.hinges,
    ...beam.hinges.map((x) => 2 * CELLS - x),
    ...(hasHinge ? [CELLS] : []),
  ];
  const whole = (model, steps) => ({
    length: 2 * CELLS,
    hinges,
    supports: doubled(beam.supports, model.supports),
    loads: doubled(beam.loads, model.loads),
    [steps]: doubled(beam.steps, model[steps]),
  });
  const stations = Array.from({ length: CELLS + 1 }, (_, k) => ({ x: 2 * k, at: 2 * k }));
  return {
    beam: whole(beam, 'steps'),
    file: { beam: whole(file, 'EI') },
    values: {},
    stations,
    random,
  };
}
