import { capitalised } from '../../derivation/prose';
import { FUNCTION_RULES } from '../lines/function-rules';
import { SLIPS } from '.';
import { OTHER_SLIPS } from './other-models';

const GENERAL: Readonly<Record<string, string>> = {
  sign: 'The size was right, but not the sign.',
  'unit-scale': 'A conversion of units went wrong.',
  'angle-unit': 'Degrees and radians were mixed up.',
  dimension: 'The answer could not be that kind of quantity.',
  'boundary-condition': 'The answer does something that a support forbids.',
};

/** A diagnosis in words, away from the answer that got it. */
export function describeSlip(id: string): { name: string; meaning: string } {
  const known = [...SLIPS, ...OTHER_SLIPS, ...FUNCTION_RULES].find((slip) => slip.id === id);
  return {
    name: capitalised(id.replaceAll('-', ' ')),
    meaning: (Object.hasOwn(GENERAL, id) ? GENERAL[id] : known?.message) ?? '',
  };
}
