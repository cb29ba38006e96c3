import { numberOf } from './engine';

// Reads a problem file into plain SI numbers, with none of the engine's own reading.

const [INCH, POUND] = [0.0254, 4.4482216152605];
const PSI = POUND / INCH ** 2;
const SIZES = {
  ...{ m: 1, cm: 1e-2, mm: 1e-3, µm: 1e-6, in: INCH, ft: 12 * INCH },
  ...{ N: 1, kN: 1e3, GN: 1e9, lb: POUND, kip: 1e3 * POUND },
  ...{ MPa: 1e6, GPa: 1e9, psi: PSI, ksi: 1e3 * PSI },
  ...{ K: 1, kg: 1, deg: Math.PI / 180 },
};
const NAME = `(?:${Object.keys(SIZES).join('|')})\\b(?:\\^\\d)?`;
const QUANTITY = new RegExp(`(\\d[\\d.]*(?:e-?\\d+)?) (/?${NAME}(?:[*/]${NAME})*)`, 'g');

/** A function from a value of the file to its number. `more` adds symbols, such as x. */
export function readerOf(symbols) {
  return (value, more) =>
    numberOf(
      `${value}`.replace(QUANTITY, (_, number, unit) => {
        const size = unit.replace(/[A-Za-zµ]+/g, (name) => `(${SIZES[name]})`);
        return `(${number}${unit[0] === '/' ? '' : '*'}${size})`;
      }),
      { ...symbols, ...more },
    );
}

/** As the stiffness solver takes it. */
export function plainBeam(beam, read) {
  const length = read(beam.length);
  const stretch = ({ from = 0, to = beam.length }) => ({ from: read(from), to: read(to) });
  const loadOf = (load) => {
    const { type, value, direction, follower } = load;
    const sign = (type === 'couple' ? direction !== 'cw' : direction === 'up') ? 1 : -1;
    const shared = { type, follower, isDead: load.case === 'dead' };
    if ('at' in load) return { ...shared, at: read(load.at), value: sign * read(value) };
    const { from, to } = stretch(load);
    if (type === 'thermal')
      return {
        ...shared,
        from,
        to,
        curvature: (read(load.alpha) * read(load.difference)) / read(load.depth),
      };
    if (/\bx\b/.test(value))
      return { ...shared, from, to, intensity: (x) => sign * read(value, { x }) };
    const [start, end = start] = [value].flat().map((size) => sign * read(size));
    return {
      ...shared,
      from,
      to,
      intensity: (x) => start + ((end - start) * (x - from)) / (to - from),
    };
  };
  const table = beam.supports.find(({ type }) => type === 'table');
  return {
    length,
    table: table && stretch(table),
    hinges: (beam.hinges ?? []).map((at) => read(at)),
    steps: (Array.isArray(beam.EI) ? beam.EI : [{ value: beam.EI ?? 'E*I' }]).map((step) => ({
      ...stretch(step),
      value: read(step.value),
    })),
    supports: beam.supports
      .filter((support) => support !== table)
      .map((support) => numbersIn(support, ['at', 'k', 'settlement', 'rotation'], read)),
    loads: beam.loads.map(loadOf),
  };
}

function numbersIn(entry, keys, read) {
  const present = keys.filter((key) => key in entry);
  return { ...entry, ...Object.fromEntries(present.map((key) => [key, read(entry[key])])) };
}

/** As the frame solver takes it. */
export function plainFrame({ nodes, members, supports, loads, hinges }, read) {
  return {
    hinges,
    nodes: Object.fromEntries(
      Object.entries(nodes).map(([name, at]) => [name, at.map((value) => read(value))]),
    ),
    members: members.map((member) =>
      numbersIn(member.type ? member : { EI: 'E*I', ...member }, ['EI', 'EA'], read),
    ),
    supports: supports.map((support) => numbersIn(support, ['settlement'], read)),
    loads: loads.map((load) =>
      numbersIn({ direction: 'down', ...load }, ['value', 'alpha', 'change'], read),
    ),
  };
}

/** The right half of each outline, or all of it, from its half width b, half height h and thicknesses. */
const mirrored = (half) => [...half, ...half.map(([z, y]) => [-z, y]).reverse()];
// prettier-ignore
const OUTLINES = {
  rectangle: (b, h) => mirrored([[b, -h], [b, h]]),
  tee: (b, h, t, s) => mirrored([[s / 2, -h], [s / 2, h - t], [b, h - t], [b, h]]),
  I: (b, h, t, s) => mirrored([[b, -h], [b, t - h], [s / 2, t - h], [s / 2, h - t], [b, h - t], [b, h]]),
  angle: (b, h, t) => [[-b, -h], [b, -h], [b, t - h], [t - b, t - h], [t - b, h], [-b, h]],
};

/** As the strip solver takes it. */
export function plainShapes({ parts }, read) {
  return parts.flatMap((part) => {
    const {
      shape,
      hole,
      width,
      height,
      radius,
      thickness,
      flange = thickness ?? 0,
      web = 0,
    } = part;
    const centre = (part.centre ?? [0, 0]).map((value) => read(value));
    const ratio = part.E ? read(part.E) / read(parts[0].E) : 1;
    if (radius) {
      const disc = { centre, ratio, hole, radius: read(radius) };
      return shape === 'tube'
        ? [disc, { ...disc, hole: true, radius: disc.radius - read(thickness) }]
        : disc;
    }
    const outline = OUTLINES[shape](read(width) / 2, read(height) / 2, read(flange), read(web));
    return { ratio, hole, points: outline.map(([z, y]) => [z + centre[0], y + centre[1]]) };
  });
}
