import { type Document, isCollection, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { isKeyed } from './paths';

/** Lists of values, and whatever is deep, stay on one line, as a person would write them. */
function freshNode(document: Document, value: unknown, depth: number): unknown {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Collection(_, collection, ancestors) {
      const level = depth + ancestors.filter(isCollection).length;
      collection.flow = isSeq(collection) ? collection.items.every(isScalar) : level > 1;
    },
  });
  return node;
}

function patched(
  document: Document,
  node: unknown,
  before: unknown,
  after: unknown,
  depth: number,
): unknown {
  if (JSON.stringify(before) === JSON.stringify(after)) return node;
  if (isScalar(node) && typeof after === 'string')
    return Object.assign(node, { value: after, type: undefined, source: undefined });
  if (isSeq(node) && Array.isArray(before) && Array.isArray(after)) {
    const { items } = node;
    node.items = after.map((item, k) => patched(document, items[k], before[k], item, depth + 1));
    return node;
  }
  if (
    !isMap(node) ||
    !isKeyed(before) ||
    !isKeyed(after) ||
    Object.keys(before).some((key) => !node.has(key))
  )
    return freshNode(document, after, depth);
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) node.delete(key);
  for (const [key, value] of Object.entries(after))
    node.set(key, patched(document, node.get(key, true), before[key], value, depth + 1));
  return node;
}

/** A file's text with its data changed from `before` to `after`. Comments and layout stay wherever the data has not changed. */
export function patchYaml(text: string, before: unknown, after: unknown): string {
  const options = { schema: 'failsafe', customTags: ['null' as const] };
  const parsed = parseDocument(text, options);
  let hasAnchors = false;
  visit(parsed, { Alias: () => void (hasAnchors = true) });
  // A change to a shared value would show in every place that names it, so such a file is written out afresh.
  const document: Document =
    hasAnchors || parsed.errors.length ? parseDocument('', options) : parsed;
  document.contents = patched(
    document,
    document.contents,
    document === parsed ? before : undefined,
    after,
    0,
  ) as Document['contents'];
  return textOf(document);
}

export function textOf(document: Document): string {
  visit(document, {
    Scalar(_, scalar) {
      // Bare, the reader would take these for a word processor's quotes, or for a merge.
      if (/[“„‘]|^<<$/u.test(`${scalar.value}`)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
