// Views that travel as JSON. Their components must be plain functions, with no hooks.

import { LRUCache } from 'lru-cache';
import { isValidElement, type ReactNode } from 'react';

type Props = Record<string, unknown> & { children?: ReactNode };

/** Typeset formulas are most of a view, and a whole class is sent the same ones. */
const encoded = new LRUCache<string, Buffer>({
  maxSize: 1_500_000,
  sizeCalculation: ({ length }) => length,
  memoMethod: (html) => {
    const json = `"__html":${JSON.stringify(html)}`;
    // A pooled buffer would keep its whole pool alive.
    const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(json));
    bytes.write(json);
    return bytes;
  },
});

/** No text can hold this, since its quotes would be escaped. */
const GAP = '"__html":0';

/** Quicker than a replacer. */
function carried(value: unknown, formulas: Buffer[]): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((item) => carried(item, formulas));
  if (!isValidElement<Props>(value)) {
    if ('__html' in value) return (formulas.push(encoded.memo(`${value.__html}`)), { __html: 0 });
    const copy: Props = {};
    for (const name in value) copy[name] = carried((value as Props)[name], formulas);
    return copy;
  }
  const { type, key, props } = value;
  if (typeof type !== 'function') {
    const $tag = typeof type === 'string' ? type : '';
    return { $tag, key: key ?? undefined, props: carried(props, formulas) };
  }
  const children = carried((type as (props: Props) => ReactNode)(props), formulas);
  return key === null ? children : { $tag: '', key, props: { children } };
}

/** JSON in UTF-8, for `unpack`. Components are run, so that only tags and text are left. */
export function pack(view: unknown): Uint8Array<ArrayBuffer> {
  const formulas: Buffer[] = [];
  const frame = JSON.stringify(carried(view, formulas)).split(GAP);
  const size = [...frame, ...formulas].reduce((sum, part) => sum + Buffer.byteLength(part), 0);
  const bytes = Buffer.allocUnsafeSlow(size);
  let end = 0;
  frame.forEach((text, k) => {
    end += bytes.write(text, end);
    end += formulas[k]?.copy(bytes, end) ?? 0;
  });
  return bytes;
}
