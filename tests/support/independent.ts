import { root, solveByLinks } from './elastica';
import { solveFrame } from './frame-stiffness';
import { lowerBound } from './lower-bound';
import { plainBeam, plainFrame, plainShapes, readerOf } from './plain-model';
import { solveByStiffness, solveContact } from './stiffness';
import { byStrips, contains } from './strips';

// Answers a problem file's questions with the independent solvers alone, in SI.
// Each function below gives undefined for a question that is not its own.

const SAMPLES = 48;
const POSTS = 120;
const grid = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
const greatest = (list, size) => list.reduce((a, b) => (size(b) > size(a) * (1 + 1e-7) ? b : a));

/** The signed value of greatest size, and its place. A smooth peak is refined by a parabola. */
function peakOf(beam, field, from = 0, to = beam.length, size = Math.abs) {
  const solved = solveByStiffness(beam, grid(from, to, SAMPLES));
  const places = solved.nodes.filter((x) => x > from - 1e-9 && x < to + 1e-9);
  const samples = places.flatMap((at) =>
    ['left', 'right'].map((side) => ({ at, value: solved[field](at, side) })),
  );
  const best = greatest(samples, ({ value }) => size(value));
  const h = (to - from) / SAMPLES / 2;
  if (best.at - h < from || best.at + h > to) return best;
  const around = [best.at - h, best.at, best.at + h];
  const near = solveByStiffness(beam, around);
  const [a, b, c] = around.map((x) => near[field](x));
  const at = best.at + (h * (a - c)) / (2 * (a - 2 * b + c));
  if (!(Math.abs(at - best.at) > 1e-3 * h && Math.abs(at - best.at) < 2 * h)) return best;
  return greatest([best, { at, value: solveByStiffness(beam, [at])[field](at) }], ({ value }) =>
    size(value),
  );
}

/** The worst deflection over its limit. */
function usageOf(beam, { live = 'span/360', total = 'span/240' }, read) {
  const ends = [...new Set([0, ...beam.supports.map(({ at }) => at), beam.length])];
  const cases = [
    [live, { ...beam, loads: beam.loads.filter(({ isDead }) => !isDead) }],
    [total, beam],
  ];
  return Math.max(
    ...cases.flatMap(([limit, loaded]) =>
      ends
        .slice(1)
        .map(
          (to, k) =>
            Math.abs(peakOf(loaded, 'deflection', ends[k], to).value) /
            read(limit, { span: to - ends[k] }),
        ),
    ),
  );
}

function lightestOf(beam, question, read) {
  const { candidates, allowable } = question;
  const [moment, least] = [
    Math.abs(peakOf(beam, 'moment').value),
    usageOf(beam, question, read) * read('I'),
  ];
  const passing = candidates.filter(
    ({ I, S }) => read(I) >= least && moment / read(S) <= read(allowable),
  );
  return candidates.indexOf(greatest(passing, ({ weight }) => 1 / read(weight)));
}

function onTable(beam, { quantity, at }, read) {
  const { from, to } = beam.table;
  const solved = solveContact(beam, beam.table, POSTS, []);
  if (quantity === 'deflection') return solved.deflection(read(at));
  if (quantity !== 'lift-off-length') return undefined;
  // The rod rests on the posts on either side of where it lifts off, which share the force there.
  const posts = grid(from, to, POSTS).slice(0, -1);
  const spacing = (to - from) / POSTS;
  const weight = -beam.loads.find(({ intensity }) => intensity).intensity(0) * spacing;
  const last = posts.findLast((x) => solved.reaction(x) > 1e-3 * weight);
  const near = posts.filter((x) => x > last - 6.5 * spacing && x <= last);
  const [force, moment] = [0, 1].map((power) =>
    near.reduce((sum, x) => sum + (solved.reaction(x) - weight) * x ** power, 0),
  );
  return to - moment / force;
}

function inBeam(beam, question, read) {
  const { quantity, at, side, from = 0, to = beam.length } = question;
  const [, field, isPosition] =
    /^max-(deflection|slope|moment|shear)(-position)?$/.exec(quantity) ?? [];
  if (field) return peakOf(beam, field, read(from), read(to))[isPosition ? 'at' : 'value'];
  if (/^(deflection|slope|moment|shear|reaction|reaction-moment)$/.test(quantity))
    return solveByStiffness(beam, [read(at)])[quantity](read(at), side);
  switch (quantity) {
    case 'stiffness': {
      const [load] = beam.loads;
      return load.value / solveByStiffness(beam).deflection(load.at);
    }
    case 'inflection-point': {
      const places = grid(read(from), read(to), 47).slice(1, -1);
      const { moment } = solveByStiffness(beam, places);
      const k = places.findIndex((x) => moment(x) * moment(places[0]) < 0);
      return root(
        (x) => solveByStiffness(beam, [x]).moment(x) * moment(places[k]),
        places[k - 1],
        places[k],
      );
    }
    case 'serviceability':
      return usageOf(beam, question, read);
    case 'least-I':
      return usageOf(beam, question, read) * read('I');
    case 'lightest-section':
      return lightestOf(beam, question, read);
  }
}

function momentsOn({ Mz = 0, My = 0, M, angle }, beam, { x }, read) {
  if (M) return [[Math.cos, Math.sin].map((part) => read(M) * part(read(angle)))];
  if (!beam) return [[read(Mz), read(My)]];
  if (x !== undefined) return [[inBeam(beam, { quantity: 'moment', at: x }, read), 0]];
  const peaks = [1, -1].map(
    (way) => peakOf(beam, 'moment', 0, beam.length, (value) => Math.max(0, way * value)).value,
  );
  return peaks.sort((a, b) => Math.abs(b) - Math.abs(a)).map((moment) => [moment, 0]);
}

function inSection(section, beam, question, read) {
  const shapes = plainShapes(section, read);
  const sums = byStrips(shapes);
  const { Iz, Iy, Iyz, 'centroid-z': zC, 'centroid-y': yC, 'plastic-modulus': Z } = sums;
  const solids = shapes.filter(({ hole }) => !hole);
  const fibres = solids.flatMap(({ points, centre, radius, ratio }) =>
    (
      points ??
      grid(0, 2 * Math.PI, 3600).map((t) => [
        centre[0] + radius * Math.cos(t),
        centre[1] + radius * Math.sin(t),
      ])
    ).map((at) => ({ at, ratio })),
  );
  const S = Iz / Math.max(...fibres.map(({ at }) => Math.abs(at[1] - yC)));
  const rates = momentsOn(section, beam, question, read).map(([Mz, My]) =>
    [My * Iz + Mz * Iyz, -Mz * Iy - My * Iyz].map((top) => top / (Iz * Iy - Iyz ** 2)),
  );
  const stress = ([kz, ky], { at: [z, y], ratio }) => ratio * (kz * (z - zC) + ky * (y - yC));
  const stresses = rates.flatMap((rate) => fibres.map((fibre) => stress(rate, fibre)));
  const at = question.at?.map((value) => read(value));
  const modulus = () => read(section.parts[0].E ?? 'E');
  const radius = Math.hypot((Iz - Iy) / 2, Iyz);
  const answers = {
    'I-max': () => (Iz + Iy) / 2 + radius,
    'I-min': () => (Iz + Iy) / 2 - radius,
    'principal-angle': () => Math.atan2(-2 * Iyz, Iz - Iy) / 2,
    'section-modulus': () => S,
    'shape-factor': () => Z / S,
    'plastic-moment': () => Z * read(section.yield),
    'max-tension': () => Math.max(...stresses),
    'max-compression': () => Math.min(...stresses),
    'neutral-axis-angle': () => Math.atan(-rates[0][0] / rates[0][1]),
    'radius-of-curvature': () => modulus() / Math.hypot(...rates[0]),
    strain: () => stress(rates[0], { at, ratio: 1 }) / modulus(),
    stress: () => {
      const inside = [zC, yC].map((middle, axis) => at[axis] + 1e-6 * (middle - at[axis]));
      return stress(rates[0], { at, ratio: solids.find((shape) => contains(shape, inside)).ratio });
    },
  };
  return sums[question.quantity] ?? answers[question.quantity]?.();
}

function inFrame(frame, { quantity, node, member }) {
  // A member that does not stretch is given an EA that is large beside the others' stiffness.
  const solved = solveFrame(frame, 1e7 * Math.max(...frame.members.map(({ EI = 0 }) => EI)));
  if (quantity === 'axial-force')
    return solved.tension(
      frame.members.findIndex(({ from, to }) => member.includes(from) && member.includes(to)),
    );
  const axis = quantity.endsWith('-x') ? 0 : quantity.endsWith('-y') ? 1 : 2;
  return solved[quantity.startsWith('reaction') ? 'reaction' : 'movement'](node, axis);
}

/** `symbols` has an SI value for each of the file's symbols. Undefined where no solver here knows the question. */
export function answerIndependently(file, question, symbols) {
  const { quantity, symbol, where } = question;
  if (quantity === 'unknown') {
    const miss = (value) => {
      const tried = { ...symbols, [symbol]: value };
      return answerIndependently(file, where, tried) - readerOf(tried)(where.equals);
    };
    const [low, high] = [0.7, 1.3].map((share) => share * symbols[symbol]);
    return miss(low) * miss(high) < 0 ? root((value) => miss(value) * miss(high), low, high) : NaN;
  }
  const { section, frame } = file;
  if (frame) return inFrame(plainFrame(frame, readerOf(symbols)), question);
  const own = section ? { I: byStrips(plainShapes(section, readerOf(symbols))).Iz } : {};
  const read = readerOf({ ...symbols, ...own });
  const beam = file.beam && plainBeam(file.beam, read);
  if (file.beam?.theory === 'large') return solveByLinks(beam)[quantity]?.(read(question.at));
  if (beam?.table) return onTable(beam, question, read);
  if (quantity === 'collapse-factor')
    return (
      lowerBound(beam) *
      (file.beam.Mp
        ? read(file.beam.Mp)
        : inSection(section, beam, { quantity: 'plastic-moment' }, read))
    );
  return (
    (beam && inBeam(beam, question, read)) ?? (section && inSection(section, beam, question, read))
  );
}
