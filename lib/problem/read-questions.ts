import { Scalar } from '../algebra/scalar';
import { FlexureError, type Path } from '../errors';
import { LENGTH, PURE } from '../notation/dimension';
import { LIMITS } from './limits';
import {
  dimensionOfQuantity,
  type Field,
  FIELDS,
  type Limit,
  type Quantity,
  type Question,
} from './model';
import type { ProblemFile, QuestionEntry } from './schema';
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

function readQuantity(entry: QuestionEntry, path: Path, others: string[], read: Read): Quantity {
  const { quantity } = entry;
  const takes = (needs: string[], may: string[] = []): void =>
    checkKeys(entry, path, `The quantity ${quantity}`, {
      needs,
      may: [...may, ...others],
    });
  const position = (key: 'at' | 'from' | 'to'): Scalar | undefined => {
    const text = entry[key];
    return text === undefined ? undefined : read([...path, key], text, LENGTH, 'position');
  };

  const field = FIELDS.find((name) => name === quantity);
  if (field) {
    takes(entry.side ? ['at'] : [], entry.side ? ['side'] : ['at', 'side']);
    const at = position('at');
    return at ? { kind: 'point', field, at, side: entry.side } : { kind: 'curve', field };
  }
  if (quantity.startsWith('max-')) {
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
  if (quantity.startsWith('reaction')) {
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
    const limit = (key: 'live' | 'total'): Limit =>
      readLimit(entry[key] ?? USUAL_LIMITS[key], [...path, key], read);
    const symbol = quantity === 'least-i' ? (entry.symbol ?? 'I') : undefined;
    return {
      kind: 'serviceability',
      limits: { live: limit('live'), total: limit('total') },
      symbol,
    };
  }
  if (quantity !== 'unknown') throw unsupported(`The quantity ${quantity}`, [...path, 'quantity']);

  takes(['symbol', 'where']);
  const { symbol = '', where = { quantity, equals: '' } } = entry;
  const wherePath = [...path, 'where'];
  const measured = readQuantity(where, wherePath, ['equals'], read);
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

export function readQuestions(find: ProblemFile['find'], read: Read): Question[] {
  const entries = Object.entries(find ?? {});
  if (entries.length > LIMITS.questions) {
    const message = `A problem may have ${LIMITS.questions} questions.`;
    throw new FlexureError('too-large', message, { path: ['find'] });
  }
  return entries.map(([id, entry]) => ({
    id,
    quantity: readQuantity(entry, ['find', id], ['form', 'ask'], read),
    ask: entry.ask,
    form: entry.form,
  }));
}
