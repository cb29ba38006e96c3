import { drawBeam, INDETERMINATE } from './beams';
import { type Data, type Draw, multiple, type Recipe } from './draw';

const mm = (draw: Draw, low: number, high: number, step = 10): string =>
  `${multiple(draw, low, high, step)} mm`;
const ask = (...quantities: string[]): Data =>
  Object.fromEntries(quantities.map((quantity) => [quantity.replaceAll('-', '_'), { quantity }]));

function partsOf(draw: Draw, shape: string): Data[] {
  const size = { width: mm(draw, 100, 200), height: mm(draw, 160, 300) };
  if (shape === 'bored')
    return [
      { shape: 'rectangle', ...size },
      { shape: 'circle', radius: mm(draw, 20, 40, 5), centre: ['0', mm(draw, 20, 30)], hole: true },
    ];
  const walls = /angle|box/.test(shape)
    ? { thickness: mm(draw, 10, 20, 5) }
    : { flange: mm(draw, 10, 30), web: mm(draw, 10, 20) };
  return [{ shape, ...size, ...walls }];
}

const SHAPES = [
  ['tee', 'box'],
  ['tee', 'I', 'bored'],
  ['tee', 'bored'],
];
const moment = (draw: Draw): string => `${multiple(draw, 4, 16, 1)} kN*m`;

export const plainSection =
  (...quantities: string[]): Recipe =>
  (draw) => ({
    section: {
      parts: partsOf(draw, draw.random.pick(SHAPES[draw.level])),
      Mz: quantities.some((name) => name.startsWith('max')) ? moment(draw) : undefined,
    },
    find: ask(...quantities.slice(0, draw.level + 1)),
  });

export const skewSection: Recipe = (draw) => ({
  section: {
    parts: partsOf(draw, draw.level ? 'angle' : 'box'),
    M: moment(draw),
    angle: draw.level === 1 ? undefined : `${draw.random.pick([30, 45, 60])} deg`,
  },
  find: ask(draw.level === 1 ? 'principal-angle' : 'neutral-axis-angle', 'max-tension'),
});

export const compositeSection: Recipe = (draw) => {
  const [width, height] = [mm(draw, 80, 160), multiple(draw, 160, 280, 20)];
  const plate = multiple(draw, 6, 12, 2);
  const steel = (side: number): Data => ({
    shape: 'rectangle',
    width,
    height: `${plate} mm`,
    centre: ['0', `${(side * (height + plate)) / 2} mm`],
    E: '200 GPa',
  });
  const timber = {
    shape: 'rectangle',
    width,
    height: `${height} mm`,
    E: `${draw.random.pick([8, 10, 12.5])} GPa`,
  };
  return {
    section: { parts: [timber, ...(draw.level ? [-1] : [-1, 1]).map(steel)], Mz: moment(draw) },
    find: ask('Iz', ...['max-tension', 'max-compression'].slice(0, draw.level || 1)),
  };
};

const metres = (draw: Draw, low: number, high: number): number => multiple(draw, low, high, 0.5);
const kN = (draw: Draw): string => `${multiple(draw, 4, 20, 2)} kN`;
const nodesAt = (nodes: Record<string, number[]>): Data =>
  Object.fromEntries(
    Object.entries(nodes).map(([name, place]) => [name, place.map((n) => (n ? `${n} m` : '0'))]),
  );
const membersOf = (pairs: string, more?: Data): Data[] =>
  pairs.split(' ').map(([from, to]) => ({ from, to, ...more }));

export const truss: Recipe = (draw) => {
  const { random, level } = draw;
  const size = metres(draw, 0.5, 1);
  // A 3-4-5 triangle keeps roots out of the table.
  const [across, up] = random.shuffled([3 * size, 4 * size]);
  const loads: Data[] = [{ type: 'point', node: 'C', value: kN(draw) }];
  if (level) loads.push({ type: 'point', node: 'D', value: kN(draw), direction: 'right' });
  if (level > 1) loads.push({ type: 'misfit', member: ['A', 'D'], value: mm(draw, 2, 6, 1) });
  return {
    given: { E: '200 GPa', S: `${multiple(draw, 300, 900, 100)} mm^2` },
    frame: {
      nodes: nodesAt({ A: [0, 0], B: [2 * across, 0], C: [across, 0], D: [across, up] }),
      members: membersOf('AC CB AD DB CD', { type: 'bar', EA: 'E*S' }),
      supports: [
        { type: 'pin', node: 'A' },
        { type: 'roller', node: 'B' },
      ],
      loads,
    },
    find: { sag: { quantity: 'displacement-y', node: 'C' } },
  };
};

/** A post and an arm. At the hardest level, the arm is propped. */
export const bentFrame: Recipe = (draw) => {
  const { random, level } = draw;
  const [height, reach] = [metres(draw, 2, 4), metres(draw, 1.5, 3)];
  const spread = {
    type: 'distributed',
    member: ['B', 'C'],
    value: `${multiple(draw, 2, 8, 1)} kN/m`,
  };
  const sway = { type: 'point', node: 'B', value: kN(draw), direction: 'right' };
  return {
    given: {
      E: '200 GPa',
      I: `${multiple(draw, 200, 400, 20)}e6 mm^4`,
      ...(level === 1 && { S: '2000 mm^2' }),
    },
    frame: {
      nodes: nodesAt({ A: [0, 0], B: [0, height], C: [reach, height] }),
      members: [...membersOf('AB', level === 1 ? { EA: 'E*S' } : {}), ...membersOf('BC')],
      supports: [
        { type: 'fixed', node: 'A' },
        ...(level > 1 ? [{ type: 'roller', node: 'C' }] : []),
      ],
      loads: level ? [spread, sway] : [{ type: 'point', node: 'C', value: kN(draw) }],
    },
    find: {
      movement: {
        quantity: level > 1 ? 'displacement-x' : random.pick(['displacement-x', 'displacement-y']),
        node: 'C',
      },
    },
  };
};

export const collapse: Recipe = (draw) => {
  const layouts = [INDETERMINATE[0], ['propped', 'built-in'], ['two-span', 'built-in']] as const;
  const { beam, given } = drawBeam(draw, {
    layouts,
    first: draw.level ? ['point', 'uniform'] : ['point'],
    others: ['point'],
    isNumeric: true,
  });
  const unit = /GPa/.test(JSON.stringify(given)) ? 'kN*m' : 'kip*ft';
  return {
    beam: { ...beam, Mp: `${multiple(draw, 60, 200, 10)} ${unit}` },
    find: ask('collapse-factor'),
  };
};

export const deflectionLimit: Recipe = (draw) => {
  const layouts = [['span'], ['span', 'cantilever'], ['overhang', 'propped']] as const;
  const file = drawBeam(draw, { layouts, first: ['uniform'], others: ['point'], isNumeric: true });
  const loads = (file.beam.loads as Data[]).map((load, k, all) =>
    k < all.length - 1 ? { ...load, case: 'dead' } : load,
  );
  return {
    ...file,
    beam: { ...file.beam, loads },
    find: ask('serviceability', ...(draw.level ? ['least-I'] : [])),
  };
};

export const elastica: Recipe = (draw) => {
  const { level } = draw;
  const length = multiple(draw, 0.4, 1, 0.1);
  const at = `${length} m`;
  const strength = multiple(draw, 1, 3, 0.5) / length ** (level ? 2 : 1);
  const value = `${Math.round(strength * 2)} ${level ? 'N' : 'N*m'}`;
  return {
    beam: {
      length: at,
      EI: '2 N*m^2',
      theory: 'large',
      supports: [{ type: 'fixed', at: '0' }],
      loads: [{ type: level ? 'point' : 'couple', at, value, follower: level > 1 || undefined }],
    },
    find: { slope: { quantity: 'slope', at }, deflection: { quantity: 'deflection', at } },
  };
};
