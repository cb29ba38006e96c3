// An independent solver for sections: sums over thin level strips. It shares no code with the engine.

const COUNT = 3000;

/** Where a level line enters and leaves a polygon `{points}` or a circle `{centre, radius}`. */
function cutsOf({ points, centre, radius }, y) {
  if (!points) {
    const half = Math.sqrt(radius ** 2 - (y - centre[1]) ** 2);
    return half > 0 ? [centre[0] - half, centre[0] + half] : [];
  }
  return points
    .flatMap(([z0, y0], n) => {
      const [z1, y1] = points[(n + 1) % points.length];
      return y0 < y !== y1 < y ? [z0 + ((z1 - z0) * (y - y0)) / (y1 - y0)] : [];
    })
    .sort((a, b) => a - b);
}

export const contains = (shape, [z, y]) =>
  cutsOf(shape, y).filter((cut) => cut < z).length % 2 === 1;

/** Each shape counts `ratio` times, or against the rest if it is a `hole`. */
export function byStrips(shapes) {
  const levels = [
    ...new Set(
      shapes.flatMap(
        ({ points, centre, radius }) =>
          points?.map(([, y]) => y) ?? [centre[1] - radius, centre[1] + radius],
      ),
    ),
  ].sort((a, b) => a - b);
  const strips = levels.slice(1).flatMap((top, band) =>
    Array.from({ length: COUNT }, (_, k) => {
      const dy = (top - levels[band]) / COUNT;
      const y = levels[band] + (k + 0.5) * dy;
      const cuts = shapes.flatMap((shape) =>
        cutsOf(shape, y).map((z, n) => [
          z,
          (n % 2 ? 1 : -1) * (shape.hole ? -1 : 1) * (shape.ratio ?? 1),
        ]),
      );
      const [A, Qz, Zz] = [1, 2, 3].map(
        (power) => (cuts.reduce((sum, [z, weight]) => sum + weight * z ** power, 0) * dy) / power,
      );
      return { y, A, Qz, Zz };
    }),
  );
  const sum = (f) => strips.reduce((total, strip) => total + f(strip), 0);
  const area = sum(({ A }) => A);
  const [z, y] = [sum(({ Qz }) => Qz) / area, sum((s) => s.A * s.y) / area];
  let below = 0;
  const middle = strips.find(({ A }) => (below += A) >= area / 2).y;
  return {
    area,
    'centroid-z': z,
    'centroid-y': y,
    Iz: sum((s) => s.A * (s.y - y) ** 2),
    Iy: sum(({ Zz }) => Zz) - area * z * z,
    Iyz: sum((s) => s.Qz * (s.y - y)),
    'plastic-modulus': sum((s) => s.A * Math.abs(s.y - middle)),
  };
}
