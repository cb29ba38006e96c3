import { Scalar } from '../algebra/scalar';
import { seriesOf } from '../algebra/series-of';
import { collect, expandAbout, scale, term, type Term } from '../algebra/series';
import { FlexureError, type Path } from '../errors';
import {
  type Dimension,
  FORCE,
  INTENSITY,
  LENGTH,
  MOMENT,
  PURE,
  RIGIDITY,
} from '../notation/dimension';
import { readFlag } from './flag';
import { LIMITS } from './limits';
import type { Beam, Load, Stretch, Support, SupportType, Table, ThermalLoad } from './model';
import type { BeamEntry, LoadEntry, SupportEntry } from './schema';
import type { Read, Role } from './slots';
import { checkKeys, type Keys, unsupported } from './validate';

const SUPPORT_KEYS: Readonly<Record<SupportType | 'table', Keys>> = {
  pin: { needs: ['at'], may: ['settlement'] },
  roller: { needs: ['at'], may: ['settlement'] },
  fixed: { needs: ['at'], may: ['settlement', 'rotation'] },
  guided: { needs: ['at'], may: [] },
  spring: { needs: ['at', 'k'], may: [] },
  'rotational-spring': { needs: ['at', 'k'], may: [] },
  table: { needs: [], may: ['from', 'to'] },
};

const LOAD_KEYS: Readonly<Record<Load['type'], Keys>> = {
  point: { needs: ['at', 'value'], may: ['direction', 'case', 'follower'] },
  couple: { needs: ['at', 'value'], may: ['direction', 'case'] },
  distributed: { needs: ['value'], may: ['from', 'to', 'direction', 'case', 'follower'] },
  thermal: { needs: ['alpha', 'depth', 'difference'], may: ['from', 'to', 'case'] },
};

function signOfDirection({ type, direction }: LoadEntry, path: Path): number {
  const [usual, other] = type === 'couple' ? ['ccw', 'cw'] : ['down', 'up'];
  if (direction && direction !== usual && direction !== other) {
    const message = `A ${type} load cannot act “${direction}”. Use ${usual} or ${other}.`;
    throw new FlexureError('invalid', message, { path: [...path, 'direction'] });
  }
  return ['ccw', 'up'].includes(direction ?? usual) ? 1 : -1;
}

function shapeOf(intensity: Scalar, path: Path): Term[] {
  const terms = seriesOf(intensity);
  if (!terms) {
    const message =
      'A distributed load is a polynomial in x, a sine or a cosine of x, or a sum of those.';
    throw new FlexureError('invalid', message, { path });
  }
  if (terms.every(({ power }) => power <= LIMITS.loadDegree)) return terms;
  throw new FlexureError('too-large', `A load may hold x up to x^${LIMITS.loadDegree}.`, { path });
}

class BeamReader {
  readonly length: Scalar;

  constructor(
    entry: BeamEntry,
    private readonly read: Read,
  ) {
    this.length = this.position(['beam', 'length'], entry.length);
  }

  position(path: Path, text = ''): Scalar {
    return this.read(path, text, LENGTH, 'position');
  }

  stretch({ from, to }: { from?: string; to?: string }, path: Path): Stretch {
    return {
      from: from === undefined ? Scalar.ZERO : this.position([...path, 'from'], from),
      to: to === undefined ? this.length : this.position([...path, 'to'], to),
    };
  }

  support(entry: SupportEntry, index: number): Support | Table {
    const path = ['beam', 'supports', index];
    const id = `support-${index}`;
    const { type, settlement, rotation, k } = entry;
    checkKeys(entry, path, `A ${type} support`, SUPPORT_KEYS[type]);
    if (type === 'table') return { id, ...this.stretch(entry, path) };
    const spring = type === 'spring' ? INTENSITY : MOMENT;
    return {
      id,
      type,
      at: this.position([...path, 'at'], entry.at),
      settlement: this.optional([...path, 'settlement'], settlement, LENGTH, 'load'),
      rotation: this.optional([...path, 'rotation'], rotation, PURE, 'load'),
      stiffness: this.optional([...path, 'k'], k, spring, 'stiffness'),
    };
  }

  load(entry: LoadEntry, index: number): Load {
    const path = ['beam', 'loads', index];
    const { type, value = '' } = entry;
    checkKeys(entry, path, `A ${type} load`, LOAD_KEYS[type]);
    const named = {
      id: `load-${index}`,
      isDead: entry.case === 'dead',
      follows: readFlag(entry.follower, [...path, 'follower']),
    };
    const sign = signOfDirection(entry, path);
    if (type === 'thermal') {
      return {
        ...named,
        type,
        ...this.stretch(entry, path),
        ...this.heat(entry, path),
      };
    }
    if (type === 'distributed') {
      const stretch = this.stretch(entry, path);
      const intensity = scale(this.intensity(value, stretch, [...path, 'value']), sign);
      return { ...named, type, ...stretch, intensity };
    }
    if (typeof value !== 'string') {
      const message = `A ${type} load has one value. Only a distributed load takes [start, end].`;
      throw new FlexureError('invalid', message, { path: [...path, 'value'] });
    }
    const at = this.position([...path, 'at'], entry.at);
    const size = this.read([...path, 'value'], value, type === 'point' ? FORCE : MOMENT, 'load');
    return { ...named, type, at, value: size.times(sign) };
  }

  private optional(
    path: Path,
    text: string | undefined,
    kind: Dimension,
    role: Role,
  ): Scalar | undefined {
    return text === undefined ? undefined : this.read(path, text, kind, role);
  }

  private heat(
    entry: LoadEntry,
    path: Path,
  ): Pick<ThermalLoad, 'alpha' | 'depth' | 'difference' | 'curvature'> {
    const [alpha, difference] = (['alpha', 'difference'] as const).map((key) =>
      this.read([...path, key], entry[key] ?? '', PURE, 'load'),
    );
    const depth = this.read([...path, 'depth'], entry.depth ?? '', LENGTH, 'size');
    // A depth of zero is refused later, with the other sizes.
    return {
      alpha,
      depth,
      difference,
      curvature: depth.isZero ? depth : alpha.times(difference).over(depth),
    };
  }

  private intensity(value: string | string[], { from, to }: Stretch, path: Path): Term[] {
    if (typeof value === 'string') {
      return expandAbout(shapeOf(this.read(path, value, INTENSITY, 'profile'), path), from);
    }
    const [start, end] = value.map((text, k) => this.read([...path, k], text, INTENSITY, 'load'));
    // A load of no length is refused later, with the other positions.
    const slope = from.equals(to) ? Scalar.ZERO : end.minus(start).over(to.minus(from));
    return collect([start, slope].map((size, power) => term(size, power, { origin: from })));
  }
}

export function readBeam(entry: BeamEntry, usualRigidity: string, read: Read): Beam {
  const reader = new BeamReader(entry, read);
  const holds = (entry.supports ?? []).map((support, k) => reader.support(support, k));
  const hinges = (entry.hinges ?? []).map((text, k) =>
    reader.position(['beam', 'hinges', k], text),
  );
  const loads = (entry.loads ?? []).map((load, k) => reader.load(load, k));
  const steps = (entry.EI?.length ? entry.EI : [{ value: usualRigidity }]).map((step, k, all) => ({
    ...reader.stretch(step, ['beam', 'EI', k]),
    value: read(['beam', 'EI', ...(all[1] ? [k, 'value'] : [])], step.value, RIGIDITY, 'stiffness'),
  }));

  const table = holds.find((hold) => 'from' in hold);
  const isHeated = loads.some(({ type }) => type === 'thermal');
  if (table && (holds.length > 1 || hinges.length || steps.length > 1 || isHeated)) {
    const what = 'A table together with other supports, hinges, heat or a change of EI';
    throw unsupported(what, ['beam', 'supports']);
  }
  const isLarge = entry.theory === 'large';
  const follower = loads.findIndex(({ follows }) => follows);
  if (follower >= 0 && !isLarge)
    throw new FlexureError(
      'invalid',
      'A load can follow the beam only with “theory: large”. Add that, or remove this.',
      { path: ['beam', 'loads', follower, 'follower'] },
    );
  if (table && isLarge) throw unsupported('Large deflection on a table', ['beam', 'theory']);
  const plasticMoment =
    entry.Mp === undefined ? undefined : read(['beam', 'Mp'], entry.Mp, MOMENT, 'stiffness');
  const supports = holds.filter((hold) => 'at' in hold);
  return {
    length: reader.length,
    rigidity: steps[0].value,
    steps,
    supports,
    hinges,
    table,
    loads,
    plasticMoment,
    isLarge,
  };
}
