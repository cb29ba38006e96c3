import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../problem/decode';
import { packageRoot } from '../paths';
import { standardCases } from './cases';
import { ContentError } from './fault';
import { type Part, readLesson } from './lesson';

const known = new Map<string, { stamp: string; parts: Part[] }>();

const fileOf = (name: string): string => join('content', 'lessons', `${name}.md`);

function textOf(name: string): string | undefined {
  const path = join(packageRoot(), fileOf(name));
  return existsSync(path) ? decode(readFileSync(path)) : undefined;
}

/** A lesson's first paragraph. Nothing is solved for it, so one faulty lesson does not spoil the list. */
export function summaryOf(name: string): string {
  return (
    textOf(name)
      ?.trim()
      .split(/\n\s*\n/)[0] ?? ''
  );
}

/** By a unit's slug, or `formulas`. It is solved again only when it has changed, or a case that it may show has. */
export function lessonOf(name: string): Part[] {
  const text = textOf(name);
  if (text === undefined) throw new ContentError(`${fileOf(name)}: There is no such file.`);
  const cases = text.includes('```cases') ? standardCases().map(({ slug }) => slug) : [];
  const stamp = [text, ...cases].join();
  if (known.get(name)?.stamp !== stamp)
    known.set(name, { stamp, parts: readLesson(fileOf(name), text) });
  return known.get(name)!.parts;
}
