import { describe, expect, it } from 'vitest';
import { readRoster } from '../lib/server/classes/roster-file';

const read = (text, encoding = 'utf8') => readRoster(Buffer.from(text, encoding));
const STUDENTS = [
  { name: 'Sample Étudiant', email: 'one@example.edu', id: '00123' },
  { name: 'Second van Sample', email: 'two@example.edu', id: '00456' },
];
const PLAIN =
  'Name,Email,ID\nSample Étudiant,one@example.edu,00123\nSecond van Sample,two@example.edu,00456\n';

describe('a roster', () => {
  it.each([
    ['plain', PLAIN],
    ['with a byte-order mark and CRLF', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
    ['in Windows-1252, with semicolons', PLAIN.replaceAll(',', ';'), 'latin1'],
    ['in UTF-16, with tabs', `\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le'],
    [
      'with Excel’s hint, titles and empty rows',
      `sep=,\n"Class list, autumn",,\n\n${PLAIN.replace('00123\n', '00123\n,,\n\n')}`,
    ],
    [
      'with headings in another case, and spaces',
      PLAIN.replace('Name,Email,ID', ' NAME , e-mail ,student_id').replace('one@', ' One@'),
    ],
    ['with guarded ids', PLAIN.replace('00123', '"=""00123"""').replace('00456', "'00456")],
    [
      'from Canvas',
      `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)
    Points Possible,,,,,10
"Étudiant, Sample",71,00123,one@example.edu,A,9
"van Sample, Second",72,00456,two@example.edu,A,
"Student, Test",73,,4f1c,A,`,
    ],
    [
      'from Moodle',
      `"First name","Last name","ID number",Institution,Department,"Email address"
Sample,Étudiant,00123,,,one@example.edu
Second,"van Sample",00456,,,TWO@example.edu`,
    ],
    [
      'with the surname first',
      'Surname;Given name;Mail;Student number\nÉtudiant;Sample;one@example.edu;00123\nvan Sample;Second;two@example.edu;00456',
    ],
  ])('is read %s', (_, text, encoding) =>
    expect(read(text, encoding)).toEqual({ students: STUDENTS, unusable: [] }),
  );

  it('names each row that cannot be used, by its line', () => {
    const rows = [
      'No Address,,1',
      ',x@example.edu,2',
      'Bad Address,nobody,3',
      'Again,ONE@example.edu,4',
      'Rounded,r@example.edu,1.23E+11',
      'Sample, Third,t@example.edu,5',
    ];
    const { students, unusable } = read(`Title\n\n${PLAIN}${rows.join('\n')}`);
    expect(students).toEqual(STUDENTS);
    expect(unusable).toEqual(
      [/no email/, /no name/, /not an email/, /line 4 too/, /rounded/, /more cells/].map(
        (reason, k) => ({ line: 6 + k, reason: expect.stringMatching(reason) }),
      ),
    );
  });

  it('keeps a suffix last', () =>
    expect(
      read('Name,ID\n"Sample, First, Jr.",1\n"First Sample, Jr.",2').students.map(
        ({ name }) => name,
      ),
    ).toEqual(['First Sample Jr.', 'First Sample, Jr.']));

  it.each([
    ['a,b\n1,2', /headings/],
    ['Name,Email\n', /no students/],
    ['Name,Email\n"Open,a@example.edu\nNext,b@example.edu', /never closed/],
    ['PK\u0003\u0004', /as CSV/],
    [PLAIN.repeat(10_000), /900 kB/],
  ])('is refused with its cause: example %#', (text, message) =>
    expect(() => read(text)).toThrow(message),
  );
});
