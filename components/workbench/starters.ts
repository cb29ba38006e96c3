import { type Keyed, setAt } from '@/lib/problem/paths';

const STEEL = { E: '200 GPa', I: '8e7 mm^4' };

function span(length: string, load: Keyed, more?: Keyed): Keyed {
  const supports = [
    { type: 'pin', at: '0' },
    { type: 'roller', at: length },
  ];
  return { length, supports, loads: [load], ...more };
}

const point = (value: string, at: string): Keyed => ({ type: 'point', value, at });

export const FIRST_MODEL = { given: STEEL, beam: span('6 m', point('10 kN', '2 m')) };

export const STARTERS: Readonly<Record<string, Keyed>> = {
  'Beam in kN and m': FIRST_MODEL,
  'Beam in kip and ft': {
    given: { E: '29000 ksi', I: '200 in^4' },
    beam: span('20 ft', point('5 kip', '8 ft')),
  },
  'Beam in symbols': { beam: span('L', point('P', 'L/2')) },
  'Beam in plain numbers': { beam: span('6', point('10', '2')) },
  Cantilever: {
    given: STEEL,
    beam: span('3 m', point('10 kN', '3 m'), { supports: [{ type: 'fixed', at: '0' }] }),
  },
  'Bare beam': { given: STEEL, beam: { length: '6 m' } },
  'Cross-section': {
    section: {
      parts: [{ shape: 'tee', width: '100 mm', height: '120 mm', flange: '20 mm', web: '20 mm' }],
      Mz: '4 kN*m',
    },
  },
  Frame: {
    given: STEEL,
    frame: {
      nodes: { A: ['0', '0'], B: ['0', '3 m'], C: ['2 m', '3 m'] },
      members: [
        { from: 'A', to: 'B' },
        { from: 'B', to: 'C' },
      ],
      supports: [{ type: 'fixed', node: 'A' }],
      loads: [{ type: 'point', value: '10 kN', node: 'C' }],
    },
  },
  Truss: {
    given: { E: '200 GPa', A: '500 mm^2' },
    frame: {
      nodes: { A: ['0', '0'], B: ['4 m', '3 m'], C: ['8 m', '0'] },
      members: ['AB', 'BC', 'AC'].map(([from, to]) => ({ type: 'bar', from, to })),
      supports: [
        { type: 'pin', node: 'A' },
        { type: 'roller', node: 'C' },
      ],
      loads: [{ type: 'point', value: '30 kN', node: 'B' }],
    },
  },
};

const MODEL_KEYS = ['assume', 'given', 'beam', 'section', 'frame', 'find'];

/** The model gives way to the starter's. The rest of the file stays. */
export function startFrom(data: unknown, starter: Keyed): unknown {
  return MODEL_KEYS.reduce((next, key) => setAt(next, [key], starter[key]), data);
}
