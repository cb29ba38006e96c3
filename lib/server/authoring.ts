import { strToU8, unzipSync, zipSync } from 'fflate';
import { withBudget } from '../algebra/budget';
import { FlexureError, formatPath } from '../errors';
import { decode } from '../problem/decode';
import { readDocument } from '../problem/document';
import { LIMITS } from '../problem/limits';
import { quoted } from '../problem/validate';
import { type Linted, lintProblem } from '../tutor/lint';
import { type Actor, found, managedBy, refusal, requireRole } from './accounts/actor';
import { type Database, isDuplicate } from './database';
import { fileStem } from './file-names';
import type { Exercise as Draft, Version } from './generated/client';

export type { Draft, Version };

export const MOST_IMPORTED = 200;
const UNTITLED = 'Untitled exercise';

export const STARTER = `title: ${UNTITLED}
statement: A beam of span $L$ carries a load $P$ at a distance $a$ from its left end.
given: {L: 6 m, a: 2 m, P: 20 kN, E: 200 GPa, I: 80e6 mm^4}
vary:
  L: {from: 5 m, to: 8 m, step: 0.5 m}
  P: {from: 10 kN, to: 30 kN}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: P}]
find:
  sag: {quantity: deflection, at: a, form: numeric}
`;

/** A draft may be in any state, and still needs a name in the list. */
function titleOf(source: string): string | undefined {
  try {
    const keys = Object.entries(readDocument(decode(source)).data ?? {});
    const [, title] = keys.find(([key]) => key.toLowerCase() === 'title') ?? [];
    return typeof title === 'string' ? title.trim().slice(0, 200) || undefined : undefined;
  } catch (error) {
    if (error instanceof FlexureError) return undefined;
    throw error;
  }
}

export async function draftOf(
  db: Database,
  actor: Actor | undefined,
  id: number,
): Promise<Draft & { versions: Version[] }> {
  const include = { versions: { orderBy: { number: 'desc' } } } as const;
  return found(await db.exercise.findFirst({ where: { id, ...managedBy(actor) }, include }));
}

export async function createDraft(
  db: Database,
  actor: Actor | undefined,
  source: string,
  name = UNTITLED,
): Promise<number> {
  const data = {
    ownerId: requireRole(actor, 'instructor').id,
    source,
    title: titleOf(source) ?? name,
  };
  return (await db.exercise.create({ data })).id;
}

export interface SavedDraft {
  readonly revision: number;
  /** The text that another tab has saved since. Ours was then not saved. */
  readonly theirs?: string;
}

export async function saveDraft(
  db: Database,
  actor: Actor | undefined,
  id: number,
  revision: number,
  typed: string,
): Promise<SavedDraft> {
  const { title } = await draftOf(db, actor, id);
  const source = decode(typed);
  const { count } = await db.exercise.updateMany({
    where: { id, revision },
    data: { source, title: titleOf(source) ?? title, revision: revision + 1 },
  });
  if (count) return { revision: revision + 1 };
  const latest = await draftOf(db, actor, id);
  // A save whose reply was lost is no conflict.
  return {
    revision: latest.revision,
    theirs: latest.source === source ? undefined : latest.source,
  };
}

export function describeFault({ message, place: { line, path } }: FlexureError): string {
  const where = [line && `Line ${line}`, path?.length && formatPath(path)]
    .filter(Boolean)
    .join(', ');
  return where ? `${where}: ${message}` : message;
}

function lintDraft(source: string): Pick<Linted, 'errors' | 'warnings'> {
  try {
    // As one piece of work, so that the server sees how long all the variants take.
    return withBudget(Number.MAX_SAFE_INTEGER, () => lintProblem(source));
  } catch (error) {
    if (error instanceof FlexureError) return { errors: [error], warnings: [] };
    throw error;
  }
}

/** Makes a new version, if the draft passes lint and differs from the last. */
export async function publish(
  db: Database,
  actor: Actor | undefined,
  id: number,
): Promise<{ number: number; warnings: readonly string[] }> {
  const { source, title, versions } = await draftOf(db, actor, id);
  const { errors, warnings } = lintDraft(source);
  if (errors.length) throw refusal(`It was not published. ${errors.map(describeFault).join(' ')}`);
  const [last] = versions;
  if (last?.source === source) return { number: last.number, warnings };
  const number = (last?.number ?? 0) + 1;
  await db.version.create({ data: { exerciseId: id, number, title, source } }).catch((error) => {
    if (!isDuplicate(error)) throw error;
  });
  return { number, warnings };
}

export interface File {
  readonly name: string;
  readonly bytes: Uint8Array;
}

function unpacked({ name, bytes }: File): File[] {
  if (!/\.zip$/i.test(name)) return [{ name, bytes }];
  let count = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name: inner, originalSize }) {
        if (!/(^|\/)[^./][^/]*\.(ya?ml|json)$/i.test(inner)) return false;
        if (originalSize <= LIMITS.fileBytes && ++count <= MOST_IMPORTED) return true;
        throw refusal(
          `A set may hold ${MOST_IMPORTED} files, of ${LIMITS.fileBytes / 1000} kB each.`,
        );
      },
    });
    return Object.entries(files).map(([inner, own]) => ({ name: inner, bytes: own }));
  } catch (error) {
    throw error instanceof FlexureError
      ? error
      : refusal(`${quoted(name)} is not a zip file that can be opened.`);
  }
}

/** Each file becomes a draft, unless the same text is one already. Returns a line about each. */
export async function importFiles(
  db: Database,
  actor: Actor | undefined,
  chosen: readonly File[],
): Promise<string[]> {
  const { id: ownerId } = requireRole(actor, 'instructor');
  const files = chosen.flatMap(unpacked);
  if (!files.length || files.length > MOST_IMPORTED)
    throw refusal(`Choose from 1 to ${MOST_IMPORTED} problem files, or a zip of them.`);
  const report: string[] = [];
  for (const { name, bytes } of files)
    try {
      const source = decode(bytes);
      if (!source.trim()) throw refusal('It is empty.');
      const isKnown = await db.exercise.findFirst({ where: { ownerId, source } });
      if (!isKnown) await createDraft(db, actor, source, name.replace(/^.*\/|\.\w+$/g, ''));
      report.push(`${name}: ${isKnown ? 'you have it already' : 'imported as a draft'}.`);
    } catch (error) {
      if (!(error instanceof FlexureError)) throw error;
      report.push(`${name} was left out. ${error.message}`);
    }
  return report;
}

export function zipOf(drafts: readonly Draft[]): Uint8Array {
  const files: Record<string, Uint8Array> = {};
  for (const { id, title, source } of drafts) {
    const name = fileStem(title, 'exercise');
    files[`${name}.yaml` in files ? `${name}_${id}.yaml` : `${name}.yaml`] = strToU8(source);
  }
  return zipSync(files);
}
