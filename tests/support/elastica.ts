// Independent solvers for large deflection. They share no code with the engine.

const { sin, cos, sqrt, asin, PI } = Math;

export function simpson(f, from, to, count = 4000) {
  const h = (to - from) / count;
  return Array.from(
    { length: count + 1 },
    (_, k) => ((k % count ? 2 + 2 * (k % 2) : 1) * h * f(from + k * h)) / 3,
  ).reduce((a, b) => a + b);
}

export function root(f, low, high) {
  for (let k = 0; k < 60; k++)
    if (f((low + high) / 2) > 0) high = (low + high) / 2;
    else low = (low + high) / 2;
  return low;
}

/** A cantilever of length 1 and EI = 1 whose tip has turned through an angle, by the elliptic integrals (Bisshopp and Drucker). */
function byEllipticIntegrals(angle) {
  const m = (1 + sin(angle)) / 2;
  const start = asin(1 / sqrt(2 * m));
  const [first, second] = [-0.5, 0.5].map((power) =>
    simpson((t) => (1 - m * sin(t) ** 2) ** power, start, PI / 2),
  );
  return {
    angle,
    load: first ** 2,
    drop: 1 - (2 * second) / first,
    reach: sqrt(2 * sin(angle)) / first,
  };
}

export const tipOf = (load) =>
  byEllipticIntegrals(root((angle) => byEllipticIntegrals(angle).load - load, 1e-9, 1.565));

const LINKS = 1200;

/**
 * A cantilever fixed at 0, or a simple span, as a chain of short straight links. Take moments on the shape, bend the
 * chain by them, and repeat. It takes a beam as the stiffness solver does, whose places must fall on the chain's joints.
 */
export function solveByLinks({ length, steps, supports, loads }) {
  const h = length / LINKS;
  const joint = (s) => Math.round(s / h);
  const isSpan = supports.length > 1;
  if (
    supports.map(({ type, at }) => `${type} ${joint(at)}`).join() !==
    (isSpan ? `pin 0,roller ${LINKS}` : 'fixed 0')
  )
    throw new Error('The chain knows only a cantilever and a simple span.');
  let angles = Array(LINKS + 1).fill(0);
  for (let round = 0; round < 2000; round++) {
    const runs = angles
      .slice(1)
      .map((angle, k) => [cos, sin].map((f) => h * f((angle + angles[k]) / 2)));
    const places = [[0, 0]];
    for (const [dx, dy] of runs) places.push([places.at(-1)[0] + dx, places.at(-1)[1] + dy]);
    // Walking in from the right, with an upward force `prop` at that end. The moment is at the middle of each link.
    const walk = (prop) => {
      let [fx, fy, moment] = [0, prop, 0];
      const moments = [];
      for (let k = LINKS; k > 0; k--) {
        const s = (k - 0.5) * h;
        let weight = 0;
        for (const { type, at, value, follower, from, to, intensity } of loads) {
          if (type === 'distributed') weight += from < s && s < to ? intensity(s) * h : 0;
          else if (joint(at) !== k) continue;
          else if (type === 'couple') moment += value;
          else
            [fx, fy] = follower
              ? [fx - value * sin(angles[k]), fy + value * cos(angles[k])]
              : [fx, fy + value];
        }
        const gain = runs[k - 1][0] * (fy + weight / 2) - runs[k - 1][1] * fx;
        moments[k - 1] = moment + gain / 2;
        [moment, fy] = [moment + gain, fy + weight];
      }
      return { moments, root: moment };
    };
    const { moments, root: atRoot } = walk(isSpan ? -walk(0).root / places[LINKS][0] : 0);
    const bent = [isSpan ? angles[0] - Math.atan2(places[LINKS][1], places[LINKS][0]) : 0];
    moments.forEach((moment, k) =>
      bent.push(bent[k] + (moment * h) / steps.find(({ to }) => (k + 0.5) * h < to).value),
    );
    if (bent.every((angle, k) => Math.abs(angle - angles[k]) < 1e-10))
      return {
        deflection: (s) => places[joint(s)][1],
        shortening: (s) => s - places[joint(s)][0],
        slope: (s) => angles[joint(s)],
        moment: (s) => (s ? 1.5 * moments[joint(s) - 1] - 0.5 * moments[joint(s) - 2] : atRoot),
        'reaction-moment': (s) => (s ? 0 : -atRoot),
      };
    angles = angles.map((angle, k) => angle + 0.3 * (bent[k] - angle));
  }
  throw new Error('The chain did not settle.');
}
