import { Scalar } from '../algebra/scalar';
import { FlexureError, type Path } from '../errors';
import { LENGTH, PURE, STRESS } from '../notation/dimension';
import { LIMITS } from './limits';
import {
  type BeamQuantity,
  dimensionOfQuantity,
  type Field,
  FIELDS,
  type Limit,
  type Problem,
  type Quantity,
  type Question,
  type Serviceability,
} from './model';
import {
  FRAME_QUANTITIES,
  readCandidates,
  readFrameQuantity,
  readSectionQuantity,
  type Takes,
} from './read-other-questions';
import type { ProblemFile, QuestionEntry } from './schema';
import { SECTION_QUANTITIES } from './section-model';
import type { Read } from './slots';
import { checkKeys, unsupported } from './validate';

const USUAL_LIMITS = { live: 'span/360', total: 'span/240' };

function readLimit(text: string, path: Path, read: Read): Limit {
  const [, divisor] = /^\s*span\s*\/(.+)$/i.exec(text) ?? [];
  return {
    value: read(path, divisor ?? text, divisor ? PURE : LENGTH, 'size'),
    isDivisor: !!divisor,
  };
}

function readLimits(entry: QuestionEntry, path: Path, read: Read): Serviceability['limits'] {
  const limit = (key: 'live' | 'total'): Limit =>
    readLimit(entry[key] ?? USUAL_LIMITS[key], [...path, key], read);
  return { live: limit('live'), total: limit('total') };
}

function positionIn(
  entry: QuestionEntry,
  key: 'at' | 'from' | 'to',
  path: Path,
  read: Read,
): Scalar | undefined {
  const text = entry[key];
  if (Array.isArray(text))
    throw new FlexureError('invalid', 'On a beam, “at” is one position.', { path: [...path, key] });
  return text === undefined ? undefined : read([...path, key], text, LENGTH, 'position');
}

function readBeamQuantity(
  entry: QuestionEntry,
  path: Path,
  others: string[],
  read: Read,
): BeamQuantity {
  const { quantity } = entry;
  const takes = (needs: string[], may: string[] = []): void =>
    checkKeys(entry, path, `The quantity ${quantity}`, {
      needs,
      may: [...may, ...others],
    });
  const position = (key: 'at' | 'from' | 'to'): Scalar | undefined =>
    positionIn(entry, key, path, read);

  const field = FIELDS.find((name) => name === quantity);
  if (field) {
    takes(entry.side ? ['at'] : [], entry.side ? ['side'] : ['at', 'side']);
    const at = position('at');
    return at ? { kind: 'point', field, at, side: entry.side } : { kind: 'curve', field };
  }
  if (FIELDS.some((name) => quantity.startsWith(`max-${name}`))) {
    takes([], ['from', 'to']);
    const [, name, isPosition] = quantity.split('-');
    const wants = isPosition ? 'position' : 'value';
    return {
      kind: 'extreme',
      field: name as Field,
      wants,
      from: position('from'),
      to: position('to'),
    };
  }
  if (quantity === 'reaction' || quantity === 'reaction-moment') {
    takes(['at']);
    const of = quantity === 'reaction' ? 'force' : 'moment';
    return { kind: 'reaction', of, at: position('at') ?? Scalar.ZERO };
  }
  if (quantity === 'stiffness' || quantity === 'lift-off-length') {
    takes([]);
    return { kind: quantity === 'stiffness' ? 'stiffness' : 'lift-off' };
  }
  if (quantity === 'inflection-point') {
    takes([], ['from', 'to']);
    return { kind: 'inflection', from: position('from'), to: position('to') };
  }
  if (quantity === 'serviceability' || quantity === 'least-i') {
    takes([], ['live', 'total', ...(quantity === 'least-i' ? ['symbol'] : [])]);
    const symbol = quantity === 'least-i' ? (entry.symbol ?? 'I') : undefined;
    return {
      kind: 'serviceability',
      limits: readLimits(entry, path, read),
      symbol,
    };
  }
  if (quantity !== 'unknown')
    throw unsupported(`An unknown that sets ${quantity}`, [...path, 'quantity']);

  takes(['symbol', 'where']);
  const { symbol = '', where = { quantity, equals: '' } } = entry;
  const wherePath = [...path, 'where'];
  const measured = readBeamQuantity(where, wherePath, ['equals'], read);
  if (measured.kind === 'curve') {
    throw new FlexureError('invalid', 'A condition holds at one place. Add “at”.', {
      path: wherePath,
    });
  }
  const equals = read(
    [...wherePath, 'equals'],
    where.equals,
    dimensionOfQuantity(measured),
    'target',
  );
  return { kind: 'unknown', symbol: symbol.trim(), where: measured, equals };
}

type Model = Pick<Problem, 'beam' | 'section' | 'frame'>;

function readQuantity(
  entry: QuestionEntry,
  path: Path,
  { beam, section, frame }: Model,
  read: Read,
): Quantity {
  const { quantity } = entry;
  const takes: Takes = (needs, may = []) =>
    checkKeys(entry, path, `The quantity ${quantity}`, { needs, may: [...may, 'form', 'ask'] });
  const lacks = (what: string): FlexureError =>
    new FlexureError('invalid', `The quantity ${quantity} needs ${what}.`, {
      path: [...path, 'quantity'],
    });
  if (FRAME_QUANTITIES.includes(quantity) && (frame || quantity !== 'reaction-moment')) {
    if (!frame) throw lacks('a frame');
    return readFrameQuantity(entry, path, frame, takes);
  }
  if (quantity in SECTION_QUANTITIES) {
    if (!section) throw lacks('a section');
    return readSectionQuantity(entry, path, { section, hasBeam: !!beam }, takes, read);
  }
  if (!beam) throw lacks(frame ? `a beam. A frame has ${FRAME_QUANTITIES.join(', ')}` : 'a beam');
  if (quantity === 'collapse-factor') {
    takes([]);
    if (!beam.plasticMoment && !section?.yieldStress)
      throw lacks('the beam’s plastic moment, “Mp”');
    return { kind: 'collapse' };
  }
  if (quantity === 'shortening') {
    takes(['at']);
    if (!beam.isLarge) throw lacks('“theory: large”');
    return { kind: quantity, at: positionIn(entry, 'at', path, read)! };
  }
  if (quantity !== 'lightest-section') return readBeamQuantity(entry, path, ['form', 'ask'], read);
  takes(['allowable', 'candidates'], ['live', 'total']);
  const allowable = read([...path, 'allowable'], entry.allowable!, STRESS, 'size');
  return {
    kind: 'lightest',
    allowable,
    limits: readLimits(entry, path, read),
    candidates: readCandidates(entry, path, read),
  };
}

export function readQuestions(find: ProblemFile['find'], model: Model, read: Read): Question[] {
  const entries = Object.entries(find ?? {});
  if (entries.length > LIMITS.questions) {
    const message = `A problem may have ${LIMITS.questions} questions.`;
    throw new FlexureError('too-large', message, { path: ['find'] });
  }
  return entries.map(([id, entry]) => ({
    id,
    quantity: readQuantity(entry, ['find', id], model, read),
    ask: entry.ask,
    form: entry.form,
  }));
}
