import { withBudget } from '../algebra/budget';
import { bareName } from '../algebra/names';
import { Scalar } from '../algebra/scalar';
import { FlexureError, formatPath, type Path } from '../errors';
import { LENGTH } from '../notation/dimension';
import { checkPositions } from './check-positions';
import { decode } from './decode';
import { type ProblemDocument, readDocument } from './document';
import { WORK } from './limits';
import type { Problem, Question } from './model';
import { readBeam } from './read-beam';
import { readQuestions } from './read-questions';
import { readSetting } from './read-setting';
import { arrangeRigidity, nameRigidity } from './rigidity';
import type { ProblemFile } from './schema';
import { type Read, readName, type Slot } from './slots';
import { quoted, suggest, validate } from './validate';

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

function readTolerance(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const tolerance = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (tolerance >= 0 && tolerance < 1) return tolerance;
  const message = 'The tolerance is a fraction below 1, such as 0.001.';
  throw new FlexureError('invalid', message, { path: ['tolerance'] });
}

function readCoordinates(entry: ProblemFile['coordinates'], read: Read): Problem['coordinates'] {
  if (!Array.isArray(entry)) return entry;
  return entry.map(({ origin, direction }, k) => ({
    origin: read(['coordinates', k, 'origin'], origin, LENGTH, 'position'),
    direction: direction === 'left' ? -1 : 1,
  }));
}

function fromDocument({ data, lineOf }: ProblemDocument): Problem {
  const file = validate(data);
  const usualRigidity = file.given?.EI ? 'EI' : 'E*I';
  const readModel = (read: Read): Pick<Problem, 'beam' | 'questions' | 'coordinates'> => ({
    beam: readBeam(file.beam, usualRigidity, read),
    questions: readQuestions(file.find, read),
    coordinates: readCoordinates(file.coordinates, read),
  });

  // No value can be read until all are known, so a first walk over the model only lists them.
  const slots: Slot[] = [];
  readModel(
    (path, text, dimension, role) => (slots.push({ path, text, dimension, role }), Scalar.ONE),
  );
  const { setting, values, warnings } = readSetting(file, slots, lineOf);
  const { beam, questions, coordinates } = readModel(
    (path) => values.get(formatPath(path)) ?? Scalar.ZERO,
  );
  checkPositions(beam, slots, values, setting.order);

  return {
    ...nameRigidity(setting, arrangeRigidity(beam, setting)),
    title: file.title?.trim(),
    statement: file.statement,
    questions: questions.map((question) => resolveUnknown(question, setting.symbols)),
    expect: new Map(Object.entries(file.expect ?? {})),
    tolerance: readTolerance(file.tolerance),
    coordinates,
    warnings,
    lineOf,
  };
}

/** Reads a problem file, YAML or JSON. Whatever is wrong with it is thrown as a FlexureError. */
export function readProblem(source: Uint8Array | string): Problem {
  const document = readDocument(decode(source));
  return withLines(document.lineOf, () => withBudget(WORK.reading, () => fromDocument(document)));
}
