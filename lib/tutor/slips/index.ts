import {
  droppedConstant,
  expandedBracket,
  INTEGRATION_SLIPS,
  integrationFactor,
} from './integration';
import { METHOD_SLIPS } from './methods';
import { missingLoad, MODEL_SLIPS, wrongSupport } from './model';
import { MOMENT_SLIPS, resultantPosition, uncancelledLoad } from './moment';
import { midspanAssumed, QUESTION_SLIPS } from './question';
import type { Slip } from './slip';

/** The ids that the file format fixes. They win over `sign`, `unit-scale` and `dimension`. */
export const FIXED_SLIPS: readonly Slip[] = [
  midspanAssumed,
  droppedConstant,
  uncancelledLoad,
  expandedBracket,
  missingLoad,
  wrongSupport,
  integrationFactor,
  resultantPosition,
];

/** Where two give the same answer, the earlier is named. */
export const SLIPS: readonly Slip[] = [
  ...FIXED_SLIPS,
  ...QUESTION_SLIPS,
  ...INTEGRATION_SLIPS,
  ...MODEL_SLIPS,
  ...MOMENT_SLIPS,
  ...METHOD_SLIPS,
];
