import * as z from 'zod/mini';
import { fileSchema } from './schema';

type Node = Record<string, unknown>;

/** Our reader keeps every value as it was typed, but an editor sees numbers and booleans. */
function widened(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(widened);
  if (typeof node !== 'object' || !node) return node;
  const own: Node = Object.fromEntries(
    Object.entries(node).map(([key, child]) => [key, widened(child)]),
  );
  if (Array.isArray(own.enum))
    return {
      enum: own.enum.flatMap((name: string) => [
        ...new Set([name.replace(/(?<=^|-)i(?=$|-|[yz]+$)/, 'I'), name]),
      ]),
    };
  return own.type === 'string' ? { type: ['string', 'number', 'boolean'] } : own;
}

/** For editors, which use it to complete and check a problem file. */
export function problemJsonSchema(): object {
  const schema = widened(z.toJSONSchema(fileSchema, { target: 'draft-7' })) as {
    properties: { beam: { properties: Node } };
  };
  const beam = schema.properties.beam.properties;
  beam.EI = { anyOf: [widened({ type: 'string' }), beam.EI] };
  return { title: 'A Flexure problem', ...schema };
}
