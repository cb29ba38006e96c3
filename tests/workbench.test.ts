import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Editor } from '../components/workbench/editor';
import { append, freshFields } from '../components/workbench/fresh';
import { gripsOf } from '../components/workbench/grips';
import { withUnitOf } from '../components/workbench/inputs';
import {
  BEAM_QUESTIONS,
  FRAME_QUESTIONS,
  SECTION_QUESTIONS,
} from '../components/workbench/question-specs';
import { FRAME_LOADS, LOADS, SHAPES, SUPPORTS } from '../components/workbench/specs';
import { FIRST_MODEL, STARTERS, startFrom } from '../components/workbench/starters';
import { readDocument } from '../lib/problem/document';
import { getAt, setAt } from '../lib/problem/paths';
import { packModel } from '../lib/server/addresses';
import { openDatabase } from '../lib/server/database';
import { Entry } from '../lib/server/entry';
import { createGuest } from '../lib/server/learners';
import { migrate } from '../lib/server/migrate';
import { modelToEdit, readLink, readModel, writeModel } from '../lib/server/model-file';
import { databaseUrl } from '../lib/server/paths';
import {
  deleteSaved,
  listSaved,
  MOST_SAVED,
  renameSaved,
  savedSource,
  saveModel,
} from '../lib/server/saved';
import { survey } from '../lib/server/workbench';
import { CASES, caseText, OTHER_CASES } from './support/engine';

const ALL = [...CASES, ...OTHER_CASES].map((name) => readModel(caseText(name)));
const BEAMS = Object.entries(STARTERS).filter(([name]) => name.startsWith('Beam'));

function pathsIn(data, path = []) {
  if (typeof data !== 'object') return [path];
  const keyOf = (key) => (Array.isArray(data) ? Number(key) : key);
  return [
    path,
    ...Object.entries(data).flatMap(([key, item]) => pathsIn(item, [...path, keyOf(key)])),
  ];
}

describe('the data of a model', () => {
  it('is changed under the spelling that the file has, and nowhere else', () => {
    const data = { vary: { L: ['1 m'] }, given: { e: '1' }, Beam: { Loads: { AT: '1' } } };
    expect(setAt(data, ['beam', 'loads', 0, 'at'], '2')).toEqual({
      ...data,
      Beam: { Loads: [{ AT: '2' }] },
    });
    expect(setAt(data, ['given', 'E'], '2').given).toEqual({ e: '1', E: '2' });
    expect(getAt(data, ['given', 'constructor'])).toBeUndefined();
    expect(data.Beam.Loads).toEqual({ AT: '1' });
  });

  it('comes back from its file as it was', () => {
    const awkward = [
      '',
      'null',
      '~',
      '1,5',
      'a: b',
      '# no',
      '*x',
      '“curly”',
      ' 2 m ',
      'two\nlines',
      '[1]',
    ];
    const odd = awkward.map((text) => ({
      title: text,
      beam: { hinges: [text], loads: [{ at: text }] },
    }));
    for (const data of [...ALL, ...odd])
      expect(readLink(packModel(writeModel(data)))).toEqual(data);
  });

  it('is refused, with the cause, when it cannot be opened', () => {
    expect(() => readModel('beam: &a {loads: *a}')).toThrow(/holds itself/);
    expect(() => readModel('Dear student,')).toThrow(/not a problem file/);
    expect(() => readLink(packModel(writeModel(FIRST_MODEL)).slice(0, -9))).toThrow(/broken/);
    expect(() => readLink('A'.repeat(3001))).toThrow(/too long/);
  });

  it('leaves an author’s answers and hints behind, and takes the variant’s values', () => {
    const source = writeModel({
      ...FIRST_MODEL,
      Statement: 'Secret words',
      vary: { E: ['70 GPa'] },
      find: { sag: { quantity: 'max-deflection' } },
      EXPECT: { sag: '1 mm' },
      notes: { moment: { hint: 'Secret hint' } },
    });
    const { data } = readDocument(modelToEdit(new Entry('joist~3', source, { seed: '3' })));
    expect(Object.keys(data)).toEqual(['given', 'beam', 'find']);
    expect(data.given.E).toBe('70 GPa');
  });
});

describe('the survey of a model', () => {
  it('draws an unstable beam, and an unstable frame', () => {
    const beam = survey(setAt(FIRST_MODEL, ['beam', 'supports', 1], undefined));
    expect(beam.fault).toMatchObject({ code: 'unstable', path: ['beam', 'supports'] });
    expect(beam.figure.supports.map(({ type }) => type)).toEqual(['pin']);
    const frame = survey(setAt(STARTERS.Truss, ['frame', 'members', 2], undefined));
    expect(frame.fault.code).toBe('unstable');
    expect(
      frame.figure.items.filter(({ role, kind }) => role === 'bar' && kind === 'line'),
    ).toHaveLength(2);
  });

  it('draws the rest of a half-built beam', () => {
    const { fault, figure } = survey(
      append(FIRST_MODEL, ['beam', 'loads'], { type: 'point', at: '9 m', value: '1 kN' }),
    );
    expect(fault.path).toEqual(['beam', 'loads', 1, 'at']);
    expect(figure.arrows).toHaveLength(1);
    expect(survey(setAt(FIRST_MODEL, ['given', 'E'], '')).fault.message).toMatch(/still missing/);
  });

  it.each([
    ['6 m', '2.75 m'],
    ['3.7 m', '1.75 m'],
    ['12 ft 6 in', '6.5 ft'],
    ['4500 mm', '250 mm'],
    ['10', '2.5'],
    ['L', '5*L/12'],
    ['2*a', 'a/2'],
    ['a + b', 'a + b'],
    ['L + 2 m', '(L + 2 m)*12/24'],
  ])('offers places on a length of %s that the file reads as those places', (length, tidy) => {
    const model = (at) => ({
      beam: {
        length,
        supports: [{ type: 'fixed', at: '0' }],
        loads: [{ type: 'point', value: 'P', at }],
      },
      find: { r: { quantity: 'reaction', at: '0' } },
    });
    const { stops } = survey(model(length));
    expect(stops.map(({ text }) => text)).toContain(tidy);
    for (const { at, text } of stops)
      expect(survey(model(text)).figure.arrows[0].at, text).toBeCloseTo(at, 9);
  });

  it('has a grip for every part of every beam', () => {
    for (const data of ALL.filter(({ beam }) => beam)) {
      const { supports = [], loads = [], hinges = [] } = data.beam;
      const parts = gripsOf(data, survey(data).stops).map(({ path }) => path.slice(0, 3).join());
      expect(new Set(parts).size, data.title).toBe(supports.length + loads.length + hinges.length);
    }
  });
});

describe('the editor', () => {
  it('starts from models that solve, and keeps the keys that are not the model’s', () => {
    for (const [name, starter] of Object.entries(STARTERS)) {
      const data = startFrom({ statement: 'Mine', ...STARTERS.Frame }, starter);
      expect(data).toEqual({ statement: 'Mine', ...starter });
      expect(survey(data).fault?.code, name).toBe(name === 'Bare beam' ? 'unstable' : undefined);
    }
  });

  it.each(BEAMS)('adds parts to a %s that solve as they come', (_, data) => {
    const place = data.beam.loads[0].at;
    for (const [list, kinds] of Object.entries({ loads: LOADS, supports: SUPPORTS })) {
      for (const type of Object.keys(kinds).filter((name) => name !== 'table')) {
        const part = { type, ...freshFields(data, type, kinds[type], place) };
        expect(survey(append(data, ['beam', list], part)).fault, type).toBeUndefined();
      }
    }
    for (const [shape, kind] of Object.entries(SHAPES)) {
      const section = { parts: [{ shape, ...freshFields(data, shape, kind, '') }] };
      expect(survey({ section }).fault, shape).toBeUndefined();
    }
  });

  it('adds loads to a frame that solve as they come', () => {
    for (const [type, kind] of Object.entries(FRAME_LOADS)) {
      const load = { type, ...freshFields(STARTERS.Frame, type, kind, '') };
      expect(survey(append(STARTERS.Frame, ['frame', 'loads'], load)).fault, type).toBeUndefined();
    }
  });

  it('offers every quantity that a file may ask for', () => {
    const { message } = survey({ ...FIRST_MODEL, find: { q: { quantity: 'none of them' } } }).fault;
    const known = message.split('Use one of: ')[1].slice(0, -1).split(', ');
    expect(
      Object.keys({ ...BEAM_QUESTIONS, ...SECTION_QUESTIONS, ...FRAME_QUESTIONS }).sort(),
    ).toEqual(known.sort());
  });

  it('keeps a unit for a bare number, and for nothing else', () => {
    const typed = ['12', '0', 'P', '3 kip', ''].map((text) => withUnitOf('10 kN/m', text));
    expect(typed).toEqual(['12 kN/m', '0', 'P', '3 kip', '']);
    expect(withUnitOf('2*L', '3')).toBe('3');
  });

  it('shows any damaged model, which the server finds a fault in or solves', () => {
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, 'constructor', '__proto__', [[]]),
    );
    const damaged = fc
      .constantFrom(...ALL)
      .chain((data) =>
        fc
          .tuple(fc.constantFrom(...pathsIn(data)), junk)
          .map(([path, value]) => setAt(data, path, value)),
      );
    const isShown = (value) => {
      const { fault, stops, solution } = survey(value);
      const previewed = { preview: { fault, stops, warnings: [] } };
      gripsOf(value, stops ?? []);
      expect(renderToString(createElement(Editor, { value, previewed }))).toContain('Start from');
      expect(solution ? 'solved' : fault.code).not.toBe('internal');
    };
    fc.assert(fc.property(damaged, isShown), { seed: 1, numRuns: 150 });
  });
});

describe('saved models', () => {
  let folder, db;
  const guest = async () => (await createGuest(db)).id;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'flexure-'));
    await migrate(databaseUrl(folder), 'prisma/migrations');
    db = openDatabase(databaseUrl(folder));
  });
  afterAll(async () => {
    await db.$disconnect();
    rmSync(folder, { recursive: true });
  });

  it('belong to their learner alone, and go with them', async () => {
    const owner = await saveModel(db, guest, ' Sheet\n3 ', 'beam: {}');
    const [{ id }] = await listSaved(db, owner);
    for (const other of [await guest(), undefined]) {
      expect(await listSaved(db, other)).toEqual([]);
      await expect(savedSource(db, other, id)).rejects.toThrow(/no longer/);
      await expect(renameSaved(db, other, id, 'Mine')).rejects.toThrow(/no longer/);
      await deleteSaved(db, other, id).catch(() => {});
    }
    await expect(deleteSaved(db, owner, { gt: 0 })).rejects.toThrow(/no longer/);
    await expect(renameSaved(db, owner, id, ' ')).rejects.toThrow(/a name/);
    expect(await listSaved(db, owner)).toEqual([{ id, name: 'Sheet 3' }]);
    await db.learner.delete({ where: { id: owner } });
    expect(await db.savedModel.count({ where: { id } })).toBe(0);
  });

  it('stop at the limit, even when saved all at once, and are not saved twice', async () => {
    const id = await guest();
    const save = (k) => saveModel(db, async () => id, `Model ${k}`, 'beam: {}');
    const results = await Promise.allSettled([0, ...Array(MOST_SAVED + 2).keys()].map(save));
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['too-large', 'too-large']);
    expect(await listSaved(db, id)).toHaveLength(MOST_SAVED);
  });
});
