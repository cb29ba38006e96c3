import { evidentSign, substitute } from '../algebra/functions';
import { Decimal } from '../algebra/numeric';
import { Random } from '../algebra/random';
import { at, FlexureError, formatPath, type Path } from '../errors';
import { plainCharacters } from '../notation/characters';
import { scanNumber } from '../notation/scan-number';
import { readAssumptions } from './assumptions';
import { readSetting } from './read-setting';
import type { ProblemFile, RangeEntry } from './schema';
import type { Slot } from './slots';
import { quoted } from './validate';

type Values = Record<string, string>;

const MOST_DRAWS = 200;
/** A range with no step gets the roundest one that leaves this many values. */
const ENOUGH_VALUES = 10;

const invalid = (message: string, path: Path): FlexureError =>
  new FlexureError('invalid', message, { path });

function splitQuantity(text: string, path: Path): { size: Decimal; unit: string } {
  const plain = plainCharacters(text).trim();
  const number = at(path, () => scanNumber(plain, false));
  if (!number || !(Number(number.digits) > 0 && Number(number.digits) < Infinity))
    throw invalid(`${quoted(text)} is not a positive number. Write one such as 2.5 m.`, path);
  return { size: new Decimal(number.digits), unit: plain.slice(number.length).trim() };
}

function roundStep(span: Decimal): Decimal {
  const most = span.div(ENOUGH_VALUES);
  const decade = new Decimal(10).pow(most.e);
  return [5, 1].map((digit) => decade.times(digit)).find((step) => step.lte(most))!;
}

function drawFromRange(range: RangeEntry, path: Path, random: Random): string {
  const [from, to, given] = (['from', 'to', 'step'] as const).map((key) =>
    splitQuantity(range[key] ?? range.from, [...path, key]),
  );
  if ([to, given].some(({ unit }) => unit.replaceAll(' ', '') !== from.unit.replaceAll(' ', '')))
    throw invalid('Write “from”, “to” and “step” in the same unit.', path);
  if (!to.size.gt(from.size)) throw invalid('“to” must be greater than “from”.', [...path, 'to']);
  const step = range.step ? given.size : roundStep(to.size.minus(from.size));
  const first = range.step ? from.size : from.size.div(step).ceil().times(step);
  const count = to.size.minus(first).div(step).floor().toNumber();
  const size = first.plus(step.times(random.integer(0, Math.min(count, 1e9))));
  const digits = size.e > 5 || size.e < -4 ? size.toExponential().replace('+', '') : size.toFixed();
  return `${digits} ${from.unit}`.trim();
}

function draw(vary: NonNullable<ProblemFile['vary']>, random: Random): Values {
  const drawn = Object.entries(vary).flatMap(([name, entry]): [string, string][] => {
    if (!Array.isArray(entry)) return [[name, drawFromRange(entry, ['vary', name], random)]];
    if (!entry.length) throw invalid('This list is empty. Add some choices.', ['vary', name]);
    const choice = random.pick<string | Values>(entry);
    return typeof choice === 'string' ? [[name, choice]] : Object.entries(choice);
  });
  return Object.fromEntries(drawn);
}

/** The symbols whose values change from one variant to another. */
export function variedSymbols({ vary = {} }: ProblemFile): string[] {
  return [
    ...new Set(
      Object.entries(vary).flatMap(([name, entry]) =>
        Array.isArray(entry)
          ? entry.flatMap((choice) => (typeof choice === 'string' ? name : Object.keys(choice)))
          : name,
      ),
    ),
  ];
}

/** An assumption about an open symbol is no bar. A constraint must be decided by the values. */
function meetsConstraints(file: ProblemFile, given: Values): boolean {
  const links = [
    ...readAssumptions(file.constraints ?? [], 'constraints'),
    ...readAssumptions(file.assume ?? []),
  ];
  if (!links.length) return true;
  const slots = links.map(({ path, lesser, greater }, k): Slot => ({
    path: [...path, k],
    text: `(${greater.text}) - (${lesser.text})`,
    role: 'assumed',
  }));
  const { setting, values } = readSetting({ given }, slots, () => undefined);
  return links.every(({ path, text, allowsEqual }, k) => {
    const margin = substitute(values.get(formatPath(slots[k].path))!, setting.order.given);
    if (!margin.isConstant && path[0] === 'constraints')
      throw invalid(`${quoted(text)} has a symbol with no value. Give it one.`, path);
    const sign = evidentSign(margin) ?? 1;
    return sign > 0 || (sign === 0 && allowsEqual);
  });
}

/** The file with one variant's values in `given`. With no seed, it stays as written if that gives every value. */
export function variantOf(file: ProblemFile, seed?: string | number): ProblemFile {
  const { vary, given = {} } = file;
  if (!vary && file.constraints)
    throw invalid('Constraints limit the values in “vary”. Add that, or use “assume”.', [
      'constraints',
    ]);
  if (!vary || (seed === undefined && variedSymbols(file).every((name) => name in given)))
    return file;
  const random = new Random(seed ?? 1);
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const values = { ...given, ...draw(vary, random) };
    if (meetsConstraints(file, values)) return { ...file, given: values };
  }
  throw invalid(
    `None of ${MOST_DRAWS} draws from these ranges met the constraints. Widen one or the other.`,
    ['vary'],
  );
}
