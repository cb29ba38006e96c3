// Which fields each kind of part has, and what the form calls them.

export type Options = Readonly<Record<string, string>>;

export interface Spec {
  readonly key: string;
  readonly label: string;
  /** By default, one value. */
  readonly kind?:
    'choice' | 'flag' | 'point' | 'points' | 'profile' | 'node' | 'member' | 'candidates' | 'where';
  /** A choice's first option is what the file means without the key. */
  readonly options?: Options;
  readonly isNeeded?: boolean;
  /** Folded away until it has a value. */
  readonly isRare?: boolean;
  readonly isWide?: boolean;
  /** What an empty field means. */
  readonly hint?: string;
}

export interface Kind {
  readonly name: string;
  readonly fields: readonly Spec[];
}

export type Kinds = Readonly<Record<string, Kind>>;

export const needed = (key: string, label: string, kind?: Spec['kind']): Spec => ({
  key,
  label,
  kind,
  isNeeded: true,
});
export const rare = (key: string, label: string, more?: Partial<Spec>): Spec => ({
  key,
  label,
  isRare: true,
  ...more,
});
export const kind = (name: string, ...fields: Spec[]): Kind => ({ name, fields });
const choice = (key: string, label: string, options: Options): Spec => ({
  key,
  label,
  kind: 'choice',
  options,
});

export const AT = needed('at', 'At x');
export const STRETCH: readonly Spec[] = [
  { key: 'from', label: 'From x', hint: 'left end' },
  { key: 'to', label: 'To x', hint: 'right end' },
];
export const NODE = needed('node', 'Node', 'node');
export const MEMBER = needed('member', 'Member', 'member');

const SIZE = needed('value', 'Size');
const SETTLEMENT = rare('settlement', 'Settles by');
const STIFFNESS = needed('k', 'Stiffness k');
const ALPHA = needed('alpha', 'Expansion α');
const CASE = rare('case', 'Load case', { kind: 'choice', options: { live: 'Live', dead: 'Dead' } });
const FOLLOWER = rare('follower', 'Turns with the beam', { kind: 'flag' });
const VERTICAL = choice('direction', 'Direction', { down: '↓ Down', up: '↑ Up' });
const TURNING = {
  ...choice('direction', 'Direction', { ccw: '↺ Anticlockwise', cw: '↻ Clockwise' }),
  isWide: true,
};
const ANY_WAY = { ...VERTICAL, options: { ...VERTICAL.options, left: '← Left', right: '→ Right' } };

export const SUPPORTS: Kinds = {
  pin: kind('Pin', AT, SETTLEMENT),
  roller: kind('Roller', AT, SETTLEMENT),
  fixed: kind('Fixed', AT, SETTLEMENT, rare('rotation', 'Turned by')),
  guided: kind('Guided', AT),
  spring: kind('Spring', AT, STIFFNESS),
  'rotational-spring': kind('Rotational spring', AT, STIFFNESS),
  table: kind('Table', ...STRETCH),
};

export const LOADS: Kinds = {
  point: kind('Point load', SIZE, AT, VERTICAL, CASE, FOLLOWER),
  distributed: kind(
    'Distributed',
    needed('value', 'Size', 'profile'),
    ...STRETCH,
    VERTICAL,
    CASE,
    FOLLOWER,
  ),
  couple: kind('Couple', SIZE, AT, TURNING, CASE),
  thermal: kind(
    'Heat',
    needed('difference', 'Bottom less top'),
    ALPHA,
    needed('depth', 'Depth'),
    ...STRETCH,
    CASE,
  ),
};

export const BEAM_EXTRAS: readonly Spec[] = [
  { key: 'Mp', label: 'Plastic moment Mp' },
  {
    ...choice('theory', 'Theory', { small: 'Small deflection', large: 'Large deflection' }),
    isWide: true,
  },
];

const BOUNDS = [needed('width', 'Width'), needed('height', 'Height')];
const FLANGED = [...BOUNDS, needed('flange', 'Flange thickness'), needed('web', 'Web thickness')];
const RADIUS = needed('radius', 'Radius');
const THICKNESS = needed('thickness', 'Thickness');
const MATERIAL = [rare('hole', 'It is a hole', { kind: 'flag' }), rare('E', 'Its own E')];
const PLACED: readonly Spec[] = [{ key: 'centre', label: 'Centre', kind: 'point' }, ...MATERIAL];

export const SHAPES: Kinds = {
  rectangle: kind('Rectangle', ...BOUNDS, ...PLACED),
  circle: kind('Circle', RADIUS, ...PLACED),
  i: kind('I', ...FLANGED, ...PLACED),
  tee: kind('Tee', ...FLANGED, ...PLACED),
  channel: kind('Channel', ...FLANGED, ...PLACED),
  angle: kind('Angle', ...BOUNDS, THICKNESS, ...PLACED),
  box: kind('Box', ...BOUNDS, THICKNESS, ...PLACED),
  tube: kind('Tube', RADIUS, THICKNESS, ...PLACED),
  polygon: kind('Polygon', needed('points', 'Corner', 'points'), ...MATERIAL),
};

export const SECTION_FIELDS: readonly Spec[] = [
  { key: 'Mz', label: 'Moment Mz' },
  { key: 'My', label: 'Moment My' },
  rare('M', 'Or one moment M'),
  rare('angle', 'Its angle from z'),
  rare('yield', 'Yield stress'),
];

const ENDS = [needed('from', 'From', 'node'), needed('to', 'To', 'node')];

export const MEMBERS: Kinds = {
  beam: kind(
    'Beam',
    ...ENDS,
    rare('EI', 'EI', { hint: 'E*I' }),
    rare('EA', 'EA', { hint: 'rigid' }),
  ),
  bar: kind('Pinned bar', ...ENDS, { key: 'EA', label: 'EA', hint: 'E*A' }),
};

export const FRAME_SUPPORTS: Kinds = {
  pin: kind('Pin', NODE, SETTLEMENT),
  roller: kind(
    'Roller',
    NODE,
    choice('free', 'Rolls', { x: 'Sideways', y: 'Up and down' }),
    SETTLEMENT,
  ),
  fixed: kind('Fixed', NODE, SETTLEMENT),
};

export const FRAME_LOADS: Kinds = {
  point: kind('Point load', SIZE, NODE, ANY_WAY, CASE),
  distributed: kind('Distributed', SIZE, MEMBER, ANY_WAY, CASE),
  couple: kind('Couple', SIZE, NODE, TURNING, CASE),
  thermal: kind('Heat', MEMBER, needed('change', 'Warmed by'), ALPHA, CASE),
  misfit: kind('Misfit', MEMBER, needed('value', 'Too long by'), CASE),
};
