import { z } from 'zod';
import { readDocument } from '../../problem/document';
import { DIAGRAM_ROUTES } from '../../mechanics/beam/diagram-steps';
import { FIELDS } from '../../problem/model';
import { type Excerpt, faultAt, within } from './fault';
import { checkInlineLatex } from './latex';

const number = z.coerce.number();
const show = z
  .array(z.enum(['figure', 'cut', 'element', 'exhibit-1', 'exhibit-2', 'tangent', ...FIELDS]))
  .min(1);
const heading = { title: z.string(), label: z.string() };

export type Shown = z.infer<typeof show>[number];

export const EXAMPLE = z.strictObject({
  diagrams: z.enum(DIAGRAM_ROUTES).optional(),
});

export const SLIDER = z.strictObject({
  ...heading,
  symbol: z.string(),
  from: number,
  to: number,
  step: number.positive(),
  unit: z.string().optional(),
  show,
});

export const CHOICE = z.strictObject({
  ...heading,
  show,
  options: z
    .array(
      z.strictObject({
        name: z.string(),
        note: z.string().optional(),
        with: z.record(z.string(), z.record(z.string(), z.unknown())).default({}),
      }),
    )
    .min(2),
});

export const LOADING = z.strictObject(heading);
export const NAMES = z.array(z.string()).min(1);

export function readSettings<T>(schema: z.ZodType<T>, excerpt: Excerpt): T {
  checkInlineLatex(excerpt);
  return within(excerpt, () => {
    const { data, lineOf } = readDocument(excerpt.text);
    const result = schema.safeParse(data ?? {});
    if (result.success) return result.data;
    const [issue] = result.error.issues;
    const path = [...issue.path, ...('keys' in issue ? issue.keys.slice(0, 1) : [])].map(String);
    throw faultAt(
      lineOf(path) ?? 1,
      `Mend this block’s ${path.join('.') || 'settings'}. ${issue.message}.`,
    );
  });
}
