import type { UnitParts } from '../algebra/expr';
import { FORCE, LENGTH } from './dimension';
import { plainDigits } from './characters';
import { findUnit, type Unit, unitNamed } from './units';

export interface ScannedUnit {
  readonly parts: UnitParts;
  readonly length: number;
}

const MARKS: Readonly<Record<string, string | undefined>> = { '°': 'deg', "'": 'ft', '"': 'in' };
const WORD =
  /^(\p{L}+)(?:\s*\^\s*(?:\((-?\d)\)|\{(-?\d)\}|(-?\d))(?!\d)|(⁻?[¹²³⁴⁵⁶])|([2-4])(?![\d.]))?/u;
const TEMPERATURE = /^((?:1\s*)?\/\s*|per )?(?:(?:°|deg) ?([CF])|K)(\^-1|⁻¹)?(?![\p{L}\d_])/u;
const JOINT = /^(?:\s*[*/]\s*| per |[-.]|\s+)/;

function isForceAndLength(a: Unit, b: Unit): boolean {
  return [FORCE, LENGTH].every((kind) => a.dimension === kind || b.dimension === kind);
}

/** One unit, or a force and a length run together, as in `kNm` and `ftlb`. */
function unitsInWord(word: string, isCaseFree: boolean): Unit[] | undefined {
  const whole = findUnit(word, isCaseFree);
  if (whole || word.length > 12) return whole && [whole];
  for (let cut = word.length - 1; cut > 0; cut--) {
    const [a, b] = [word.slice(0, cut), word.slice(cut)].map((part) => findUnit(part, isCaseFree));
    if (a && b && isForceAndLength(a, b) && a.isCustomary === b.isCustomary) return [a, b];
  }
  return undefined;
}

function scanWord(text: string, isCaseFree: boolean): ScannedUnit | undefined {
  const match = WORD.exec(text);
  const units = match && unitsInWord(match[1], isCaseFree);
  if (!units || /^[\d_₀-₉]/u.test(text.slice(match[0].length))) return undefined;
  const exponent = Number(plainDigits(match.slice(2).find(Boolean) ?? '1'));
  return {
    parts: units.map((unit, k) => [unit.name, k === units.length - 1 ? exponent : 1]),
    length: match[0].length,
  };
}

/** Reads as much of a unit as starts `text`: `kN*m`, `kN m`, `kNm`, `kip-ft`, `N/mm²`, `cm^4`. */
export function scanUnit(text: string, followsNumber: boolean): ScannedUnit | undefined {
  const heat = TEMPERATURE.exec(text);
  if (heat && (followsNumber || !heat[1])) {
    const name = heat[2] ? `deg${heat[2]}` : 'K';
    return { parts: [[name, heat[1] || heat[3] ? -1 : 1]], length: heat[0].length };
  }
  const mark = MARKS[text[0]];
  if (mark) return { parts: [[mark, 1]], length: 1 };
  let unit = scanWord(text, followsNumber);
  while (unit) {
    const joint: string = JOINT.exec(text.slice(unit.length))?.[0] ?? '';
    const rest = text.slice(unit.length + joint.length);
    const isGrouped = joint.includes('/') && rest.startsWith('(');
    const next = isGrouped
      ? scanUnit(rest.slice(1), false)
      : joint && scanWord(rest, followsNumber);
    if (!next || (isGrouped && rest[next.length + 1] !== ')')) break;
    const [last, first] = [unit.parts[unit.parts.length - 1][0], next.parts[0][0]].map(unitNamed);
    if (joint === '-' && !isForceAndLength(last, first)) break;
    const sign = /\/|per/.test(joint) ? -1 : 1;
    unit = {
      parts: [...unit.parts, ...next.parts.map(([name, k]) => [name, k * sign] as const)],
      length: unit.length + joint.length + next.length + (isGrouped ? 2 : 0),
    };
  }
  // `in.` and `ft.` are usual in the US.
  return unit && /^\.(?![\d\p{L}])/u.test(text.slice(unit.length))
    ? { ...unit, length: unit.length + 1 }
    : unit;
}
