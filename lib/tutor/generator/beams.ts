import { type Data, type Draw, multiple, rounded } from './draw';

export type Layout =
  'cantilever' | 'span' | 'overhang' | 'propped' | 'built-in' | 'two-span' | 'hinged' | 'spring';
export type LoadKind = 'point' | 'uniform' | 'partial' | 'couple' | 'triangle';

export interface Wants {
  /** For each level. */
  readonly layouts?: readonly (readonly Layout[])[];
  /** The first load is one of these. */
  readonly first?: readonly LoadKind[];
  readonly others?: readonly LoadKind[];
  readonly asks?: 'value' | 'curve' | 'moment' | 'reactions' | 'maximum';
  readonly feature?: 'stepped' | 'settlement';
  readonly isNumeric?: boolean;
}

export const DETERMINATE = [
  ['cantilever', 'span'],
  ['cantilever', 'span', 'overhang'],
  ['overhang', 'span', 'hinged'],
] as const;
export const INDETERMINATE = [
  ['propped'],
  ['propped', 'two-span'],
  ['built-in', 'two-span', 'spring'],
] as const;

const KINDS: readonly LoadKind[] = ['point', 'uniform', 'partial', 'couple', 'triangle'];

/** Writes lengths and loads in symbols, in SI or in US units. Positions are whole numbers of `parts`. */
class Writer {
  readonly parts: number;
  private readonly system?: { force: string; length: string; step: number };
  private total = 0;

  constructor(
    private readonly draw: Draw,
    isNumeric: boolean,
  ) {
    const { random } = draw;
    const isCustomary = random.next() < 0.25;
    if (isNumeric)
      this.system = isCustomary
        ? { force: 'kip', length: 'ft', step: random.pick([2, 3, 4]) }
        : { force: 'kN', length: 'm', step: random.pick([0.5, 1, 1.5]) };
    this.parts = isNumeric ? random.integer(5, 8) : random.integer(3, 4) + (draw.level > 1 ? 2 : 0);
  }

  at(part: number): string {
    if (!part) return '0';
    if (this.system) return `${part * this.system.step} ${this.system.length}`;
    const common = [6, 5, 4, 3, 2, 1].find((n) => !(part % n) && !(this.parts % n))!;
    const [top, bottom] = [part / common, this.parts / common];
    return `${top > 1 ? `${top}*` : ''}L${bottom > 1 ? `/${bottom}` : ''}`;
  }

  size(kind: 'point' | 'couple' | 'spread'): string {
    const { system, draw } = this;
    if (!system) {
      const factor = draw.random.pick(['', '', '2*', '3*']);
      return factor + { point: 'P', couple: 'M0', spread: 'w' }[kind];
    }
    const { force, length, step } = system;
    const span = step * this.parts;
    const amount =
      kind === 'spread' ? multiple(draw, 1, force === 'kN' ? 12 : 3, 1) : multiple(draw, 4, 30, 2);
    this.total += amount * { point: 1, couple: 2 / span, spread: span }[kind];
    return `${amount} ${force}${{ point: '', couple: `*${length}`, spread: `/${length}` }[kind]}`;
  }

  /** An I that keeps the deflection to a small fraction of the span, as a designer's would. */
  given(softness: number): Data | undefined {
    if (!this.system) return undefined;
    const rigidity = softness * this.total * (this.system.step * this.parts) ** 2;
    return this.system.force === 'kN'
      ? { E: '200 GPa', I: `${rounded(rigidity / 200)}e6 mm^4` }
      : { E: '29000 ksi', I: `${rounded((rigidity * 144) / 29000)} in^4` };
  }
}

function supportsOf(layout: Layout, inner: number, end: number): [string, number][] {
  const all: Record<Layout, [string, number][]> = {
    cantilever: [['fixed', 0]],
    span: [
      ['pin', 0],
      ['roller', end],
    ],
    overhang: [
      ['pin', 0],
      ['roller', inner],
    ],
    propped: [
      ['fixed', 0],
      ['roller', end],
    ],
    hinged: [
      ['fixed', 0],
      ['roller', end],
    ],
    'built-in': [
      ['fixed', 0],
      ['fixed', end],
    ],
    'two-span': [
      ['pin', 0],
      ['roller', inner],
      ['roller', end],
    ],
    spring: [
      ['fixed', 0],
      ['spring', end],
    ],
  };
  return all[layout];
}

function loadOf(kind: LoadKind, { random }: Draw, write: Writer, free: readonly number[]): Data {
  const at = write.at(random.pick(free));
  if (kind === 'point') return { type: kind, at, value: write.size(kind) };
  if (kind === 'couple')
    return { type: kind, at, value: write.size(kind), direction: random.pick(['cw', 'ccw']) };
  const value = write.size('spread');
  if (kind === 'triangle') return { type: 'distributed', value: random.shuffled(['0', value]) };
  if (kind === 'uniform') return { type: 'distributed', value };
  const from = random.integer(0, write.parts - 2);
  const to = random.integer(from + 1, write.parts - 1);
  return { type: 'distributed', from: write.at(from), to: write.at(to), value };
}

function questionsOf({ asks }: Wants, { level }: Draw, place: string, support: string): Data {
  const slope = level > 0 && { slope: { quantity: 'slope', at: place } };
  if (asks === 'moment') return { moment: { quantity: 'moment' } };
  if (asks === 'maximum') return { greatest: { quantity: 'max-deflection' } };
  if (asks === 'reactions') return { reaction: { quantity: 'reaction', at: support } };
  if (asks === 'curve') return { curve: { quantity: 'deflection' } };
  return { deflection: { quantity: 'deflection', at: place }, ...slope };
}

export function drawBeam(draw: Draw, wants: Wants = {}): Data & { beam: Data } {
  const { random, level } = draw;
  const { layouts = DETERMINATE, first = KINDS.slice(0, 2 + level), others = KINDS } = wants;
  const layout = random.pick(layouts[level]);
  const isPlain = layout === 'spring' || !!wants.feature;
  const write = new Writer(draw, !isPlain && (wants.isNumeric ?? random.next() < 0.6));
  const end = write.parts;
  const inner = random.integer(Math.ceil(end / 2), end - 1);
  const supports = supportsOf(layout, inner, end);
  const free = Array.from({ length: end }, (_, k) => k + 1).filter(
    (part) => !supports.some(([, at]) => at === part) && !(layout === 'hinged' && part === inner),
  );
  const kinds = [random.pick(first)];
  for (const kind of random.shuffled(others))
    if (
      kinds.length <= level &&
      !kinds.includes(kind) &&
      (kind === 'point' || kind === 'couple' || kinds.every((other) => /point|couple/.test(other)))
    )
      kinds.push(kind);
  const loads = kinds.map((kind) => loadOf(kind, draw, write, free));
  const [split, last] = [write.at(inner), supports.length - 1];
  const beam = {
    length: write.at(end),
    EI:
      wants.feature === 'stepped'
        ? [
            { from: '0', to: split, value: '2*E*I' },
            { from: split, to: 'L', value: 'E*I' },
          ]
        : undefined,
    supports: supports.map(([type, at], k) => ({
      type,
      at: write.at(at),
      k: type === 'spring' ? 'k' : undefined,
      settlement:
        wants.feature === 'settlement' && k === last && type !== 'spring' ? 'd' : undefined,
    })),
    hinges: layout === 'hinged' ? [split] : undefined,
    loads,
  };
  const place = write.at(free.includes(end) ? end : random.pick(free));
  return {
    given: write.given(/cantilever|hinged/.test(layout) ? 50 : layout === 'overhang' ? 12 : 5),
    beam,
    find: questionsOf(wants, draw, place, write.at(supports[last][1])),
  };
}
