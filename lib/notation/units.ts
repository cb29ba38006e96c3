import type { UnitParts } from '../algebra/expr';
import { Scalar } from '../algebra/scalar';
import { combine, type Dimension, FORCE, INTENSITY, LENGTH, PURE, STRESS } from './dimension';

// mathjs converts in floating point, and its psi is rounded. A marked answer must be exact, so
// each unit is built here from its legal definition.

export interface Unit {
  readonly name: string;
  /** In newtons, metres and radians. */
  readonly size: Scalar;
  readonly dimension: Dimension;
  readonly isCustomary: boolean;
}

const INCH = Scalar.decimal('0.0254');
const FOOT = INCH.times(12);
const POUND = Scalar.decimal('4.4482216152605');
const KIP = POUND.times(1000);
const ten = (exponent: number): Scalar => Scalar.integer(10).pow(exponent);

/** Each row is a unit's spellings, the printed one first, then its size and dimension. */
type Row = readonly [spellings: string, size: Scalar, dimension: Dimension];

const METRIC: readonly Row[] = [
  ['m metre metres meter meters', ten(0), LENGTH],
  ['cm centimetre centimetres centimeter centimeters', ten(-2), LENGTH],
  ['mm millimetre millimetres millimeter millimeters', ten(-3), LENGTH],
  ['µm μm um', ten(-6), LENGTH],
  ['dm', ten(-1), LENGTH],
  ['km', ten(3), LENGTH],
  ['N newton newtons', ten(0), FORCE],
  ['mN', ten(-3), FORCE],
  ['daN', ten(1), FORCE],
  ['kN kilonewton kilonewtons', ten(3), FORCE],
  ['MN', ten(6), FORCE],
  ['GN', ten(9), FORCE],
  ['kgf', Scalar.decimal('9.80665'), FORCE],
  ['Pa', ten(0), STRESS],
  ['kPa', ten(3), STRESS],
  ['MPa', ten(6), STRESS],
  ['GPa', ten(9), STRESS],
  ['rad rads radian radians', ten(0), PURE],
  ['mrad', ten(-3), PURE],
  ['deg degree degrees', Scalar.PI.over(180), PURE],
  // Only differences of temperature occur, always times an expansion per degree.
  ['K kelvin', ten(0), PURE],
  ['degC celsius', ten(0), PURE],
];

const CUSTOMARY: readonly Row[] = [
  ['in inch inches', INCH, LENGTH],
  ['ft foot feet', FOOT, LENGTH],
  ['yd', FOOT.times(3), LENGTH],
  ['lb lbs lbf pound pounds', POUND, FORCE],
  ['kip kips klb k', KIP, FORCE],
  ['plf', POUND.over(FOOT), INTENSITY],
  ['klf', KIP.over(FOOT), INTENSITY],
  ['psi', POUND.over(INCH.pow(2)), STRESS],
  ['ksi', KIP.over(INCH.pow(2)), STRESS],
  ['Msi Mpsi', KIP.times(1000).over(INCH.pow(2)), STRESS],
  ['psf', POUND.over(FOOT.pow(2)), STRESS],
  ['degF fahrenheit', Scalar.integer(5).over(9), PURE],
  ['ksf', KIP.over(FOOT.pow(2)), STRESS],
];

const UNITS: ReadonlyMap<string, Unit> = new Map(
  [...METRIC, ...CUSTOMARY].flatMap((row) => {
    const [spellings, size, dimension] = row;
    const names = spellings.split(' ');
    const unit = { name: names[0], size, dimension, isCustomary: CUSTOMARY.includes(row) };
    return names.map((name) => [name, unit] as const);
  }),
);

/** Here the case tells milli from mega, or a unit from a symbol, so it is never guessed. */
const CASE_MATTERS = /^(.|[mM][nN]|Mm|mPa|pa|PA)$/u;

/** `KN` and `Gpa` are understood. */
export function findUnit(word: string, isCaseFree: boolean): Unit | undefined {
  if (UNITS.has(word) || !isCaseFree || CASE_MATTERS.test(word)) return UNITS.get(word);
  return [...UNITS].find(([name]) => name.toLowerCase() === word.toLowerCase())?.[1];
}

export function unitNamed(name: string): Unit {
  const unit = UNITS.get(name);
  if (!unit) throw new Error(`There is no unit named ${name}.`);
  return unit;
}

export function sizeOfUnit(parts: UnitParts): Scalar {
  return parts.reduce((size, [name, k]) => size.times(unitNamed(name).size.pow(k)), Scalar.ONE);
}

export function dimensionOfUnit(parts: UnitParts): Dimension {
  return parts.reduce((total, [name, k]) => combine(total, unitNamed(name).dimension, k), PURE);
}

/** A force and a length, in which every other quantity is measured. */
export class UnitSystem {
  static readonly SI = new UnitSystem('N', 'm');

  constructor(
    readonly force: string,
    readonly length: string,
  ) {}

  get isCustomary(): boolean {
    return unitNamed(this.length).isCustomary;
  }

  unitFor({ force, length }: Dimension): UnitParts {
    const parts = [[this.force, force] as const, [this.length, length] as const];
    return parts.filter(([, exponent]) => exponent !== 0);
  }

  /** The size in SI of this system's unit for a dimension. */
  sizeFor(dimension: Dimension): Scalar {
    return sizeOfUnit(this.unitFor(dimension));
  }

  /** How many of this system's units make one of these. */
  readonly measure = (parts: UnitParts): Scalar =>
    sizeOfUnit(parts).over(this.sizeFor(dimensionOfUnit(parts)));
}
