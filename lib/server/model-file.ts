import { Document, isScalar, visit } from 'yaml';
import { FlexureError } from '../errors';
import { decode } from '../problem/decode';
import { readDocument } from '../problem/document';
import { LIMITS } from '../problem/limits';
import { textOf } from '../problem/patch';
import { getAt, isKeyed } from '../problem/paths';
import { validate } from '../problem/validate';
import { variantOf } from '../problem/variants';
import { isOwnSlug, MOST_PACKED, unpackModel } from './addresses';
import type { Entry } from './entry';

const DEEPEST = 20;

/** Only maps, lists and strings, of a bounded size. An anchor can make a short file endless. */
function plainData(data: unknown): unknown {
  let room: number = LIMITS.fileBytes;
  const copy = (node: unknown, depth: number): unknown => {
    room -= typeof node === 'string' ? node.length + 1 : 1;
    if (depth > DEEPEST)
      throw new FlexureError('invalid', 'This model holds itself, or is nested too deeply.');
    if (room < 0)
      throw new FlexureError('too-large', `A problem file may hold ${LIMITS.fileBytes / 1000} kB.`);
    if (Array.isArray(node)) return node.map((item) => copy(item, depth + 1));
    if (!isKeyed(node)) return node === undefined || node === null ? null : String(node);
    return Object.fromEntries(
      Object.entries(node).map(([key, item]) => [key, copy(item, depth + 1)]),
    );
  };
  return copy(data, 0);
}

/** The problem file for some data, laid out as a person would: one line for each part. */
export function writeModel(data: unknown): string {
  const document = new Document(plainData(data), { schema: 'failsafe', customTags: ['null'] });
  visit(document, {
    Map(_, map, ancestors) {
      map.flow = ancestors.length > 4;
    },
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  const text = textOf(document);
  if (Buffer.byteLength(text) <= LIMITS.fileBytes) return text;
  throw new FlexureError('too-large', `A problem file may hold ${LIMITS.fileBytes / 1000} kB.`);
}

/** The data of a file, sound or not, so long as it is YAML and names a model. */
export function readModel(source: Uint8Array | string): unknown {
  const data = plainData(readDocument(decode(source)).data);
  if (['beam', 'section', 'frame'].some((key) => getAt(data, [key]) !== undefined)) return data;
  const message = 'This is not a problem file: it has no “beam”, “section” or “frame”.';
  throw new FlexureError('invalid', message);
}

/** The data in a link, however little of it has been built. */
export function readLink(packed: string): unknown {
  if (packed.length > MOST_PACKED)
    throw new FlexureError('too-large', 'This link is too long. Ask for the model as a file.');
  const source = unpackModel(packed);
  if (source !== undefined) return plainData(readDocument(decode(source)).data);
  const message = 'This link is broken, perhaps cut short when it was copied. Ask for it again.';
  throw new FlexureError('invalid', message);
}

/**
 * A problem's model and questions, with its variant's values. The author's answers and hints stay
 * behind, and so does a statement, which the first edit would make untrue.
 */
export function modelToEdit({ slug, source, origin }: Entry): string {
  if (isOwnSlug(slug)) return source;
  const { data } = readDocument(decode(source));
  const { given } = variantOf(validate(data), origin.seed);
  const keys = ['title', 'assume', 'given', 'beam', 'section', 'frame', 'find'];
  const kept = keys.map((key) => [key, key === 'given' ? given : getAt(data, [key])]);
  return writeModel(Object.fromEntries(kept.filter(([, value]) => value !== undefined)));
}
