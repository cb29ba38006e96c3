import { strToU8, zipSync } from 'fflate';
import { figuresOf } from '@/components/export/figures';
import { toLatexDocument } from '@/components/export/latex';
import { toMarkdown } from '@/components/export/markdown';
import { type Block, outlineOf } from '@/components/export/outline';
import { FlexureError } from '@/lib/errors';
import { fileStem } from '@/lib/server/file-names';
import { packageRoot } from '@/lib/server/paths';
import { exerciseOf } from '../entry';

interface Format {
  readonly extension: string;
  readonly type: string;
  readonly write: (blocks: readonly Block[], stem: string) => BodyInit;
}

function everything(blocks: readonly Block[], stem: string): BodyInit {
  const figures = figuresOf(blocks, packageRoot()).map(
    ({ name, svg }) => [`figures/${name}`, svg] as const,
  );
  const files = [
    [`${stem}.tex`, toLatexDocument(blocks, 'figures')],
    [`${stem}.md`, toMarkdown(blocks, 'figures')],
    ...figures,
  ];
  return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
}

const modelFigure = (blocks: readonly Block[]): string =>
  figuresOf(blocks.filter(({ kind }) => kind === 'figure').slice(0, 1), packageRoot())[0].svg;

const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  [
    'latex',
    {
      extension: 'tex',
      type: 'application/x-tex; charset=utf-8',
      write: (blocks) => toLatexDocument(blocks),
    },
  ],
  [
    'markdown',
    {
      extension: 'md',
      type: 'text/markdown; charset=utf-8',
      write: (blocks) => toMarkdown(blocks),
    },
  ],
  ['svg', { extension: 'svg', type: 'image/svg+xml', write: modelFigure }],
  ['zip', { extension: 'zip', type: 'application/zip', write: everything }],
]);

// The signs come from a cookie, so no one else may be given a stored copy.
const HEADERS = { 'X-Content-Type-Options': 'nosniff', 'Cache-Control': 'private, no-store' };

function refuse(status: number, message: string): Response {
  return new Response(`${message}\n`, {
    status,
    headers: { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' },
  });
}

export async function GET(
  request: Request,
  { params }: { params: Promise<{ slug: string }> },
): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const format = FORMATS.get(query.format);
  if (!format) return refuse(400, `Add ?format= and one of: ${[...FORMATS.keys()].join(', ')}.`);
  try {
    const { entry, solution } = await exerciseOf((await params).slug, query);
    const stem = fileStem(entry.title);
    return new Response(format.write(outlineOf(solution, entry.title, stem), stem), {
      headers: {
        ...HEADERS,
        'Content-Type': format.type,
        'Content-Disposition': `attachment; filename="${stem}.${format.extension}"`,
      },
    });
  } catch (error) {
    if (error instanceof FlexureError) return refuse(422, error.message);
    throw error;
  }
}
