import { CsvError, parse } from 'csv-parse/sync';
import { FlexureError } from '../../errors';
import { decodeText } from '../../problem/decode';
import { quoted } from '../../problem/validate';

export const ROSTER_LIMITS = { bytes: 900_000, students: 5000 } as const;

/** The address or the id may be empty, where the file has none. */
export interface Student {
  readonly name: string;
  readonly email: string;
  readonly id: string;
}

export interface Roster {
  readonly students: readonly Student[];
  readonly unusable: readonly { readonly line: number; readonly reason: string }[];
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Headings in plain lower-case letters. Where a file has several of a kind, the earlier pattern wins. */
const HEADINGS = {
  given: [/^(student)?(first(name)?s?|givennames?|forenames?|prenom|vorname|nombre)$/],
  family: [/^(student)?(last(name)?|surname|familyname|nom(defamille)?|nachname|apellidos?)$/],
  name: [
    /^(student|user)?fullname$/,
    /^(student)?name$/,
    /^(student|participant)$/,
    /^(sortable|display)name$|^(name)?last(name)?first(name)?$/,
  ],
  email: [/^(student)?e?mail(address|adresse)?$|^(adressede)?courriel$/, /email/],
  login: [/^(sis)?login(id)?$|^username$/],
  id: [/^sis(user)?id$/, /^(student(id|number|no)|idnumber|orgdefinedid|matri\w+)$/, /^(user)?id$/],
} as const;

type Columns = Partial<Record<keyof typeof HEADINGS, number>>;

const EMAIL = /^[^\s@<>,;()]+@[^\s@<>,;().]+(\.[^\s@<>,;().]+)+$/;
/** Canvas puts these among the students. */
const NOT_STUDENTS = /^(points possible|student, test|test student|manual posting|muted)$/i;
const SUFFIX = /^(jr|sr|i{2,3}|iv)\.?$/i;

const invalid = (message: string, line?: number): FlexureError =>
  new FlexureError('invalid', message, { line });

/** A spreadsheet keeps leading zeros as ="007" or '007. */
function tidy(cell: string): string {
  const text = cell.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  return text.replace(/^="(.*)"$|^'(\d+)$/, '$1$2');
}

function rowsOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    on_record(record: string[], { lines }) {
      const cells = record.map(tidy);
      if (cells.some(Boolean)) rows.push({ line, cells });
      line = lines + 1;
      return null;
    },
  });
  return rows;
}

function columnsOf({ cells }: Row): Columns {
  const plain = cells.map((cell) =>
    cell.includes('@')
      ? ''
      : cell
          .normalize('NFD')
          .toLowerCase()
          .replace(/[^a-z]/g, ''),
  );
  const found = Object.entries(HEADINGS).flatMap(([kind, patterns]) => {
    const column = patterns
      .map((pattern) => plain.findIndex((cell) => pattern.test(cell)))
      .find((k) => k >= 0);
    return column === undefined ? [] : [[kind, column]];
  });
  return Object.fromEntries(found);
}

function isHeading(row: Row): boolean {
  const { name, given, family, email, login, id } = columnsOf(row);
  return (name ?? family ?? given) !== undefined && (email ?? login ?? id) !== undefined;
}

/** The separator is whichever makes the fullest row of headings. */
function tableOf(text: string): { heading: Row; rows: Row[] } {
  const tables = [',', ';', '\t', '|'].flatMap((delimiter) => {
    const start = text.split('\n', 50).findIndex((line) => {
      try {
        return rowsOf(line, delimiter).some(isHeading);
      } catch {
        return false;
      }
    });
    return start < 0
      ? []
      : [{ delimiter, start, width: text.split('\n', 50)[start].split(delimiter).length }];
  });
  const [table] = tables.sort((a, b) => b.width - a.width);
  if (!table)
    throw invalid(
      'No row of headings was found. Add one with “Name” (or “First name” and “Last name”), “Email” and, if you like, “ID”.',
    );
  try {
    const body = '\n'.repeat(table.start) + text.split('\n').slice(table.start).join('\n');
    const [heading, ...rows] = rowsOf(body, table.delimiter);
    return { heading, rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line =
      text.split('\n').findIndex((one, k) => k >= table.start && one.split('"').length % 2 === 0) +
      1;
    throw invalid('A quotation mark is never closed. Close it, or remove it.', line || undefined);
  }
}

/** “Curie, Marie” is Marie Curie, and “King, Martin, Jr.” keeps its suffix last. */
function givenFirst(name: string): string {
  const parts = name
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  const [family, ...given] = parts.filter((part) => !SUFFIX.test(part));
  return given.length
    ? [...given, family, ...parts.filter((part) => SUFFIX.test(part))].join(' ')
    : parts.join(', ');
}

function studentOf({ cells }: Row, columns: Columns): Student {
  const cell = (kind: keyof Columns): string => cells[columns[kind] ?? -1] ?? '';
  const [given, family, whole] = [cell('given'), cell('family'), cell('name')];
  // Beside a column of given names, “Name” is the family name.
  const isSplit =
    columns.given !== undefined && columns.family === undefined && !whole.includes(given);
  const name =
    (given && family) || !whole || isSplit
      ? `${given} ${family || whole}`.trim()
      : givenFirst(whole);
  const address = cell('email') || (cell('login').includes('@') ? cell('login') : '');
  return { name, email: address.replace(/^mailto:|^.*<|>$/gi, '').toLowerCase(), id: cell('id') };
}

function faultOf(
  { name, email, id }: Student,
  row: Row,
  heading: Row,
  hasEmails: boolean,
): string | undefined {
  if (row.cells.slice(heading.cells.length).some(Boolean))
    return 'It has more cells than there are headings. Put quotation marks round a name that has a comma.';
  if (!name) return 'It has no name.';
  if (Math.max(name.length, email.length, id.length) > 200)
    return 'A cell has more than 200 characters.';
  if (!email && (hasEmails || !id)) return `${quoted(name)} has no email address.`;
  if (email && !EMAIL.test(email)) return `${quoted(email)} is not an email address.`;
  return /^\d([.,]\d+)?E\+\d+$/i.test(id)
    ? `A spreadsheet has rounded the id to ${id}. Format that column as text, and save it again.`
    : undefined;
}

/** A class list as Canvas, Moodle or a spreadsheet saves it. */
export function readRoster(source: Uint8Array): Roster {
  if (source.length > ROSTER_LIMITS.bytes)
    throw new FlexureError(
      'too-large',
      `A roster may hold ${ROSTER_LIMITS.bytes / 1000} kB. Remove the columns of marks.`,
    );
  const { heading, rows } = tableOf(decodeText(source, 'Save the roster as CSV.'));
  if (rows.length > ROSTER_LIMITS.students)
    throw new FlexureError('too-large', `A roster may list ${ROSTER_LIMITS.students} students.`);
  const columns = columnsOf(heading);
  const [students, unusable] = [[] as Student[], [] as Roster['unusable'][number][]];
  const seen = new Map<string, number>();
  for (const row of rows) {
    if (
      row.cells.some((cell) => NOT_STUDENTS.test(cell)) ||
      row.cells.join() === heading.cells.join()
    )
      continue;
    const student = studentOf(row, columns);
    const keys = [
      student.email && `address ${student.email}`,
      student.id && `id ${student.id}`,
    ].filter(Boolean);
    const repeated = keys.find((key) => seen.has(key));
    const reason =
      faultOf(student, row, heading, columns.email !== undefined) ??
      (repeated && `The ${repeated} is on line ${seen.get(repeated)} too.`);
    if (reason) unusable.push({ line: row.line, reason });
    else {
      students.push(student);
      for (const key of keys) seen.set(key, row.line);
    }
  }
  if (!students.length && !unusable.length)
    throw invalid('There are no students under the headings.', heading.line);
  return { students, unusable };
}
