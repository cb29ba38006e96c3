import { withBudget } from '../algebra/budget';
import { bareName } from '../algebra/names';
import { Recent } from '../algebra/recent';
import { Scalar } from '../algebra/scalar';
import { FlexureError, formatPath, type Path } from '../errors';
import { LENGTH } from '../notation/dimension';
import { checkPositions, checkSizes } from './check-positions';
import { decode } from './decode';
import { type ProblemDocument, readDocument } from './document';
import { WORK } from './limits';
import type { Problem, Question } from './model';
import { readBeam } from './read-beam';
import { readFrame } from './read-frame';
import { readQuestions } from './read-questions';
import { readSection } from './read-section';
import { readSetting } from './read-setting';
import { arrangeRigidity, nameRigidity } from './rigidity';
import type { ProblemFile } from './schema';
import { type Read, readName, type Slot } from './slots';
import { readFraction, readTeaching } from './teaching';
import { quoted, suggest, validate } from './validate';
import { variantOf } from './variants';

/** Runs `work`, and adds the line to any fault that it finds in the file. */
export function withLines<T>(lineOf: Problem['lineOf'], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FlexureError) || error.place.line) throw error;
    const line = error.place.path && lineOf(error.place.path);
    throw new FlexureError(error.code, error.message, { ...error.place, line });
  }
}

/** Spells the symbol that a question seeks as the model does. */
function resolveUnknown(question: Question, symbols: readonly string[]): Question {
  const { quantity, id } = question;
  if (!('symbol' in quantity) || quantity.symbol === undefined) return question;
  const path: Path = ['find', id, 'symbol'];
  const wanted = bareName(readName(quantity.symbol, path));
  const symbol = symbols.find((name) => bareName(name) === wanted);
  if (symbol) return { ...question, quantity: { ...quantity, symbol } };
  const message = `The beam has no symbol ${quoted(quantity.symbol)}. ${suggest(wanted, symbols)}`;
  throw new FlexureError('invalid', message, { path });
}

function readCoordinates(entry: ProblemFile['coordinates'], read: Read): Problem['coordinates'] {
  if (!Array.isArray(entry)) return entry;
  return entry.map(({ origin, direction }, k) => ({
    origin: read(['coordinates', k, 'origin'], origin, LENGTH, 'position'),
    direction: direction === 'left' ? -1 : 1,
  }));
}

function fromDocument({ data, lineOf }: ProblemDocument, seed?: string | number): Problem {
  const written = validate(data);
  const file = variantOf(written, seed);
  const usualRigidity = file.given?.EI ? 'EI' : 'E*I';
  const uses = {
    wantsModulus: Object.values(file.find ?? {}).some(({ quantity }) =>
      /^(strain|radius)/.test(quantity),
    ),
    hasModulus: !!file.given?.E,
  };
  const readModel = (
    read: Read,
  ): Pick<Problem, 'beam' | 'section' | 'frame' | 'questions' | 'coordinates'> => {
    const model = {
      beam: file.beam && readBeam(file.beam, usualRigidity, read),
      section: file.section && readSection(file.section, uses, read),
      frame: file.frame && readFrame(file.frame, usualRigidity, read),
    };
    return {
      ...model,
      questions: readQuestions(file.find, model, read),
      coordinates: file.beam && readCoordinates(file.coordinates, read),
    };
  };

  // No value can be read until all are known, so a first walk over the model only lists them.
  const slots: Slot[] = [];
  readModel(
    (path, text, dimension, role) => (slots.push({ path, text, dimension, role }), Scalar.ONE),
  );
  const { setting, values, warnings } = readSetting(file, slots, lineOf);
  const { beam, section, frame, questions, coordinates } = readModel(
    (path) => values.get(formatPath(path)) ?? Scalar.ZERO,
  );
  if (beam) checkPositions(beam, slots, values, setting.order);
  checkSizes(slots, values, setting.order);

  return {
    ...(beam ? nameRigidity(setting, arrangeRigidity(beam, setting)) : setting),
    section,
    frame,
    title: file.title?.trim(),
    statement: file.statement,
    questions: questions.map((question) => resolveUnknown(question, setting.symbols)),
    // An author's numbers are for the values as written.
    expect: new Map(
      Object.entries((seed === undefined || file === written) && file.expect ? file.expect : {}),
    ),
    tolerance: readFraction(file.tolerance, 'tolerance'),
    teaching: readTeaching(file),
    coordinates,
    warnings,
    lineOf,
  };
}

const varied = new Recent<string, ProblemDocument>(32);

/** Reads a problem file, YAML or JSON. Whatever is wrong with it is thrown as a FlexureError. A seed picks a variant. */
export function readProblem(source: Uint8Array | string, seed?: string | number): Problem {
  const text = decode(source);
  const document =
    seed === undefined ? readDocument(text) : varied.of(text, () => readDocument(text));
  return withLines(document.lineOf, () =>
    withBudget(WORK.reading, () => fromDocument(document, seed)),
  );
}
