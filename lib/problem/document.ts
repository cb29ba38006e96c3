import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { YAMLError } from 'yaml';
import { FlexureError, type Path } from '../errors';
import { normalKey } from './paths';

export { normalKey };

export interface ProblemDocument {
  /** Maps, lists and strings. A number stays as it was typed, so that it can be read exactly. */
  readonly data: unknown;
  /** The line of a value, or of the nearest thing round it that the file has. */
  readonly lineOf: (path: Path) => number | undefined;
}

const CURLY_QUOTED =
  /(?<=^ *|[:,[{-] *)(?:[“„]([^“”"\n]*)[”“]|‘([^‘'\n]*)’)(?= *(?:[:,\]}#]|$))/gmu;

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'This line is indented with a tab. Use spaces.',
  DUPLICATE_KEY: 'This key appears twice. Remove or rename one.',
  MULTIPLE_DOCS: 'A second problem starts here. Give each its own file.',
  BLOCK_AS_IMPLICIT_KEY:
    'YAML cannot read this line. Check its indentation, and put quotes round text that has a colon.',
};

function parse(text: string): { document: Document; lines: LineCounter } {
  const lines = new LineCounter();
  const options = { schema: 'failsafe', customTags: ['null' as const], prettyErrors: false };
  return { document: parseDocument(text, { ...options, lineCounter: lines, merge: true }), lines };
}

function offsetOf(document: Document, path: Path): number | undefined {
  let node: unknown = document.contents;
  let offset = isNode(node) ? node.range?.[0] : undefined;
  for (const step of path) {
    let found: unknown;
    if (isSeq(node)) node = found = node.items[Number(step)];
    else if (isMap(node)) {
      const keys = node.items.map(({ key }) => (isScalar(key) ? `${key.value}` : ''));
      const exact = keys.indexOf(`${step}`);
      const pair =
        node.items[exact < 0 ? keys.map(normalKey).indexOf(normalKey(`${step}`)) : exact];
      [found, node] = [pair?.key, pair?.value];
    }
    if (!isNode(found)) break;
    offset = found.range?.[0];
  }
  return offset;
}

const JSON_TOKEN = /"(?:[^"\\]|\\.)*"(\s*:)?|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false/g;

function countKeys(data: unknown): number {
  if (typeof data !== 'object' || !data) return 0;
  return Object.values(data).reduce<number>(
    (count, value) => count + countKeys(value),
    Array.isArray(data) ? 0 : Object.keys(data).length,
  );
}

/** Sound JSON with no repeated key, read several times faster than the YAML parser could. */
function readJson(text: string): unknown {
  let keys = 0;
  const quoted = text.replace(JSON_TOKEN, (token: string, colon?: string) => {
    if (colon) keys++;
    return token.startsWith('"') ? token : `"${token}"`;
  });
  try {
    const data: unknown = JSON.parse(quoted);
    return countKeys(data) === keys ? data : undefined;
  } catch {
    return undefined;
  }
}

export function readDocument(text: string): ProblemDocument {
  const data = /^\s*\{\s*"/.test(text) ? readJson(text) : undefined;
  let slow: ProblemDocument | undefined;
  return data ? { data, lineOf: (path) => (slow ??= readYaml(text)).lineOf(path) } : readYaml(text);
}

function readYaml(text: string): ProblemDocument {
  // A word processor curls the quotes round a value. Those inside a text are left alone.
  const straightened = text.replace(CURLY_QUOTED, (_, double?: string, single?: string) =>
    double === undefined ? `'${single}'` : `"${double}"`,
  );
  let { document, lines } = parse(straightened);
  if (document.errors.length && straightened !== text) ({ document, lines } = parse(text));

  const [error] = document.errors;
  if (error) {
    const message = ADVICE[error.code] ?? `This is not valid YAML: ${error.message.slice(0, 200)}.`;
    throw new FlexureError('invalid', message, { line: lines.linePos(error.pos[0]).line });
  }
  const lineOf = (path: Path): number | undefined => {
    const offset = offsetOf(document, path);
    return offset === undefined ? undefined : lines.linePos(offset).line;
  };
  try {
    return { data: document.toJS(), lineOf };
  } catch (cause) {
    const advice = 'A * at the start of a value must name an & anchor, and only a few times over.';
    throw new FlexureError('invalid', `${(cause as Error).message.slice(0, 200)}. ${advice}`);
  }
}
