import { mkdirSync, writeFileSync } from 'node:fs';
import { join, parse, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FlexureError } from '../errors';
import type { SolveOptions } from '../mechanics/solve';
import { fileStem } from '../server/file-names';
import { loadBytes } from './files';

export const FORMATS = ['text', 'markdown', 'latex'] as const;

interface Settings {
  readonly format: (typeof FORMATS)[number];
  /** For the figures. Without one, the document puts them in words. */
  readonly folder?: string;
  readonly seed?: string;
  readonly options: SolveOptions;
}

/** What the exporters' bundle offers. It has its own copy of the engine, so only plain data crosses. */
export type ExportProblem = (
  source: Uint8Array,
  job: Settings & { readonly root: string; readonly stem: string },
) => {
  readonly text?: string;
  readonly figures: readonly { readonly name: string; readonly svg: string }[];
};

/** Writes a file's figures, and returns its document, unless that is to be plain text. */
export type Exporter = (file: string) => string | undefined;

function writeFigures(folder: string, { figures }: ReturnType<ExportProblem>): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const { name, svg } of figures) writeFileSync(join(folder, name), svg);
  } catch (error) {
    const cause = (error as Error).message;
    throw new FlexureError(
      'invalid',
      `The figures cannot be written (${cause}). Choose another folder.`,
    );
  }
}

/** Bundled apart, so that a plain `solve` never loads React or KaTeX. */
export async function loadExporter(settings: Settings): Promise<Exporter> {
  const root = resolve(import.meta.dirname, '..');
  const { exportProblem }: { exportProblem: ExportProblem } = await import(
    pathToFileURL(join(root, 'dist/export.js')).href
  );
  const stems = new Set<string>();
  return (file) => {
    // Files of one name in two folders must not share their figures.
    const name = fileStem(parse(file).name);
    let stem = name;
    for (let k = 2; stems.has(stem); k++) stem = `${name}-${k}`;
    stems.add(stem);
    try {
      const folder = settings.folder?.replaceAll(sep, '/');
      const exported = exportProblem(loadBytes(file), { ...settings, folder, root, stem });
      if (folder) writeFigures(folder, exported);
      return exported.text;
    } catch (error) {
      const { name: kind, code, message, place } = error as FlexureError;
      throw kind === 'FlexureError' ? new FlexureError(code, message, place) : error;
    }
  };
}
