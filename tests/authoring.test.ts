import './support/next-mocks';
import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { unzipSync } from 'fflate';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_CONVENTION } from '../lib/problem/convention';
import { readDocument } from '../lib/problem/document';
import { problemJsonSchema } from '../lib/problem/json-schema';
import { patchYaml } from '../lib/problem/patch';
import { setAt } from '../lib/problem/paths';
import {
  createDraft,
  draftOf,
  importFiles,
  publish,
  saveDraft,
  STARTER,
  zipOf,
} from '../lib/server/authoring';
import { assignmentOf, overrideMark } from '../lib/server/classes/assignments';
import { importRoster } from '../lib/server/classes/classes';
import { answerHomework, taskOf } from '../lib/server/classes/homework';
import { scratchDatabase } from './support/database';
import { judgeOf, solved } from './support/engine';
import { become, markupOf, open, turn } from './support/requests';
import { account, BRACKET, school } from './support/school';

const { db, close } = await scratchDatabase();
afterAll(close);

describe('a draft', () => {
  it('is not overwritten by a second tab, though a save may be sent twice', async () => {
    const author = await account(db, 'instructor');
    const id = await createDraft(db, author, STARTER);
    const save = (revision, text) => saveDraft(db, author, id, revision, text);
    expect([await save(0, 'title: One'), await save(0, 'title: One')]).toEqual(
      Array(2).fill({ revision: 1 }),
    );
    expect(await save(0, 'title: Two')).toEqual({ revision: 1, theirs: 'title: One' });
    await save(1, 'not: [yaml');
    expect(await draftOf(db, author, id)).toMatchObject({ title: 'One', source: 'not: [yaml' });
  });

  it('is published only when it passes lint, and then as a version that stays', async () => {
    const author = await account(db, 'instructor');
    const id = await createDraft(db, author, STARTER.replace('from: 5 m', 'from: 0.5 m'));
    await expect(publish(db, author, id)).rejects.toThrow(/Line 4, vary: Variant \d+/);
    await saveDraft(db, author, id, 0, STARTER);
    expect([await publish(db, author, id), await publish(db, author, id)]).toEqual(
      Array(2).fill({ number: 1, warnings: [] }),
    );
    await saveDraft(db, author, id, 1, BRACKET);
    await publish(db, author, id);
    expect((await draftOf(db, author, id)).versions.map(({ source }) => source)).toEqual([
      BRACKET,
      STARTER,
    ]);
  });

  it('comes from a file however it was saved, and goes out and back as a set', async () => {
    const [author, other] = [await account(db, 'instructor'), await account(db, 'instructor')];
    const text = BRACKET.replace('Bracket', 'Potence à 30°');
    const windows = text.replaceAll('\n', '\r\n');
    const saved = [
      Buffer.from(`\ufeff${windows}`, 'utf16le'),
      Buffer.from(windows, 'latin1'),
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`${text}#`),
      Buffer.from([1, 2, 0, 3]),
    ];
    const report = await importFiles(
      db,
      author,
      saved.map((bytes) => ({ name: 'a.yaml', bytes })),
    );
    expect(report.map((line) => /imported|already|left out/.exec(line)[0])).toEqual([
      'imported',
      'already',
      'already',
      'imported',
      'left out',
    ]);
    const draftsOf = ({ id }) =>
      db.exercise.findMany({ where: { ownerId: id }, orderBy: { id: 'asc' } });
    const bytes = zipOf(await draftsOf(author));
    expect(Object.keys(unzipSync(bytes))).toEqual([
      'potence-a-30.yaml',
      expect.stringMatching(/^potence-a-30_\d+/),
    ]);
    await importFiles(db, other, [{ name: 'set.zip', bytes }]);
    expect((await draftsOf(other)).map(({ source }) => source)).toEqual([text, `${text}#`]);
    await expect(importFiles(db, other, [{ name: 'set.zip', bytes: saved[0] }])).rejects.toThrow(
      /not a zip/,
    );
  });

  it('may set its own tolerance and methods', () => {
    const verdict = (more) => judgeOf(`${BRACKET}${more}`, 'force')('7.2 kN').verdict;
    expect([verdict(''), verdict('marking: 5%')]).toEqual(['incorrect', 'correct']);
    expect(solved(`${BRACKET}methods: [energy, moment-area]`)).toMatchObject({
      method: 'energy',
      methods: [{ id: 'moment-area' }, { id: 'energy' }],
    });
  });
});

describe('a change in the form', () => {
  const change = (text, path, value) => {
    const { data } = readDocument(text);
    const after = setAt(data, path, value);
    const patched = patchYaml(text, data, after);
    expect(readDocument(patched).data).toEqual(after);
    return patched;
  };

  it('leaves the rest of the file as it was written', () => {
    const text = `# Week 3\n${BRACKET.replace('length: L', 'length: L # to the tip')}`;
    expect(change(text, ['beam', 'loads', 0, 'at'], 'L/2')).toBe(
      text.replace('point, at: L', 'point, at: L/2'),
    );
  });

  it.each([
    [BRACKET, ['statement'], 'Two lines:\n\n- “one”, #2: $x$ '],
    [BRACKET, ['given', 'P'], '1,5 kN'],
    [BRACKET, ['title'], ''],
    [BRACKET, ['title'], 'null'],
    [BRACKET, ['title'], '“Quoted”'],
    [BRACKET, ['beam', 'supports', 0], undefined],
    [BRACKET, ['notes', 'moment', 'hint'], '*Cut* it'],
    ['', ['beam', 'length'], 'L'],
    ['a: &x {k: v}\nb: *x', ['a', 'k'], 'w'],
  ])('reads back as it was made: example %#', (text, path, value) => {
    expect(change(text, path, value)).not.toBe(text);
  });
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ strict: false }).compile(problemJsonSchema());

  it('accepts every problem that ships, and no misspelling', () => {
    const files = ['content/problems', 'tests/cases'].flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
    );
    for (const file of files.filter((name) => name.endsWith('.yaml')))
      expect([accepts(parse(readFileSync(file, 'utf8'))), accepts.errors], file).toEqual([
        true,
        null,
      ]);
    expect(
      [BRACKET.replace('length', 'lenght'), BRACKET.replace('fixed', 'fixd')].map((text) =>
        accepts(parse(text)),
      ),
    ).toEqual([false, false]);
  });
});

describe('markup and LaTeX in every text field', () => {
  const HOSTILE =
    '<img src=x onerror=alert(1)><script>alert(1)</script> [a](javascript:alert(1)) $\\href{javascript:alert(1)}{b}\\includegraphics{c}\\htmlId{d}{e}$';
  const LIVE = /<img|<script>alert|href="javascript:alert|id="d"/;

  it('comes out inert on every page that shows it', async () => {
    const quoted = JSON.stringify(HOSTILE);
    const source = `${BRACKET.replace('title: Bracket', `title: ${quoted}`).replace('at: 0}\n  sag', `at: 0, ask: ${quoted}}\n  sag`)}statement: ${quoted}
notes: {free-body: {hint: ${quoted}, note: ${quoted}}}`;
    const { instructor, student, whole, exercise, seat, assign } = await school(db, source);
    const administrator = await account(db, 'administrator');
    const [id, guided] = [await assign({ title: HOSTILE }), await assign({ mode: 'guided' })];
    await db.user.updateMany({
      where: { id: { in: [student.id, administrator.id] } },
      data: { name: HOSTILE },
    });
    await db.class.update({ where: { id: whole.id }, data: { name: HOSTILE } });
    await db.seat.update({ where: { id: seat.id }, data: { name: HOSTILE } });
    await db.exercise.update({ where: { id: exercise.id }, data: { title: HOSTILE } });
    await db.savedModel.create({ data: { learnerId: student.learnerId, name: HOSTILE, source } });
    await importRoster(db, whole, [{ name: HOSTILE, email: HOSTILE, id: HOSTILE }]);
    await answerHomework(
      db,
      await taskOf(db, student, id, 1, { convention: DEFAULT_CONVENTION }),
      'force',
      '7P',
    );
    await db.attempt.updateMany({
      where: { learnerId: student.learnerId },
      data: { answer: HOSTILE },
    });
    const set = await assignmentOf(db, instructor, id);
    await overrideMark(db, instructor, set, {
      seat: seat.id,
      problem: set.problems[0].id,
      mark: '5',
      reason: HOSTILE,
    });

    const inClass = { id: whole.id };
    const pages = [
      [
        student,
        ['classes'],
        ['progress'],
        ['account'],
        ['solve'],
        ['join/[code]', { code: whole.code }],
        ['assignments/[id]', { id }],
        ['assignments/[id]/[number]', { id, number: 1 }],
      ],
      [
        instructor,
        ...['', '/roster', '/marks', '/assign'].map((tab) => [`classes/[id]${tab}`, inClass]),
        ['assignments/[id]', { id }],
        ['assignments/[id]/sheet', { id }],
        ['assignments/[id]/sheet', { id }, { key: '1' }],
        ['assignments/[id]/students/[seat]', { id, seat: seat.id }],
        ['exercises'],
        ['exercises/[id]', { id: exercise.id }],
        ['problems/[slug]', { slug: `draft~${exercise.id}~0` }],
      ],
      [administrator, ['admin'], ['problems', {}, { q: HOSTILE }]],
    ];
    const expectInert = (markup, what) => {
      expect(markup, what).toContain('&lt;script&gt;');
      expect(markup, what).not.toMatch(LIVE);
    };
    for (const [who, ...paths] of pages) {
      await become(db, who);
      for (const [path, ...args] of paths)
        expectInert(await open(`${path}/page.tsx`, ...args), path);
    }
    await become(db, student);
    const { task } = await turn(guided, { request: { position: 0, kind: 'hint' } });
    expectInert(await markupOf(task.hints), 'a hint');
  });
});
