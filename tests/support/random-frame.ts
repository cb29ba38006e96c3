import { seeded } from './random-beam';

export function randomFrame(seed) {
  const { int, pick, chance } = seeded(seed);
  const places = [
    ...new Set(
      Array.from({ length: int(3, 6) }, () => `${pick([0, 3, 4, 8])} ${pick([0, 0, 3, 4, 6])}`),
    ),
  ];
  const nodes = Object.fromEntries(
    places.map((place, k) => ['ABCDEF'[k], place.split(' ').map(Number)]),
  );
  const names = Object.keys(nodes);
  const isTruss = seed % 4 === 0;
  const pairs = names.slice(1).flatMap((name, k) => [
    [pick(names.slice(0, k + 1)), name],
    ...(isTruss || chance(0.25)
      ? [
          [name, pick(names.slice(0, k + 1))],
          [names[k], name],
        ]
      : []),
  ]);
  const members = [...new Map(pairs.map((pair) => [pair.toSorted().join(), pair])).values()].map(
    ([from, to]) =>
      isTruss || chance(0.2)
        ? { from, to, type: 'bar', EA: int(2, 9) * 10 }
        : { from, to, EI: int(1, 5) * 100, ...(chance(0.4) && { EA: int(2, 9) * 100 }) },
  );
  const beams = members.filter(({ type }) => !type);
  const hinges = names.filter(() => chance(0.15));
  const turns = (name) =>
    !hinges.includes(name) && beams.some(({ from, to }) => from === name || to === name);
  const supports = [...new Set([names[0], pick(names), pick(names)])].map((node, k) => {
    const type = k ? pick(['pin', 'roller', 'fixed']) : pick(['fixed', 'pin']);
    const free = type === 'roller' ? pick(['x', 'x', 'y']) : undefined;
    return { type, node, free, ...(free !== 'y' && chance(0.1) && { settlement: 0.02 }) };
  });
  const loads = Array.from({ length: int(1, 3) }, () => {
    const [type, node, value, direction] = [
      pick(['point', 'point', 'couple', 'distributed', 'distributed', 'thermal', 'misfit']),
      pick(names),
      int(1, 9),
      pick(['down', 'up', 'left', 'right']),
    ];
    const { from, to } = pick(type === 'distributed' && beams.length ? beams : members);
    if (type === 'couple' && turns(node))
      return { type, node, value, direction: pick(['cw', 'ccw']) };
    if (type === 'distributed' && beams.length)
      return { type, member: [to, from], value, direction };
    if (type === 'thermal') return { type, member: [from, to], alpha: 0.001, change: value - 4.5 };
    return type === 'misfit'
      ? { type, member: [from, to], value: value / 100 }
      : { type: 'point', node, value, direction };
  });
  return { frame: { nodes, members, hinges, supports, loads }, names, turns };
}
