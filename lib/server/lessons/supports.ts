import { capitalised } from '../../derivation/prose';
import { SUPPORT_NOUNS } from '../../mechanics/beam/structure';

export type Movement = 'down' | 'along' | 'turn';
type Kind = 'roller' | 'pin' | 'guided' | 'fixed' | 'spring';

/** What happens when the end of a beam is pushed one way against one support. */
export interface Trial {
  readonly movement: Movement;
  readonly moves: boolean;
  readonly reacts: boolean;
  readonly says: string;
}

export interface SupportTrials {
  readonly type: Kind;
  readonly name: string;
  readonly trials: readonly Trial[];
}

const RESISTS: Readonly<Record<Kind, readonly Movement[]>> = {
  roller: ['down'],
  pin: ['down', 'along'],
  guided: ['along', 'turn'],
  fixed: ['down', 'along', 'turn'],
  spring: ['down'],
};

const WORDS: Readonly<Record<Movement, { verb: string; reaction: string }>> = {
  down: { verb: 'move up or down', reaction: 'vertical force' },
  along: { verb: 'slide along', reaction: 'horizontal force' },
  turn: { verb: 'turn', reaction: 'couple' },
};

function trialOf(type: Kind, movement: Movement): Trial {
  const { verb, reaction } = WORDS[movement];
  const reacts = RESISTS[type].includes(movement);
  const moves = !reacts || type === 'spring';
  const outcome = !reacts
    ? `lets the end ${verb}, so it supplies no ${reaction}`
    : moves
      ? `gives way, and answers with a ${reaction} in proportion to the movement`
      : `does not let the end ${verb}, so it supplies a ${reaction}`;
  return { movement, moves, reacts, says: `The ${SUPPORT_NOUNS[type]} ${outcome}.` };
}

export const SUPPORT_TRIALS: readonly SupportTrials[] = (Object.keys(RESISTS) as Kind[]).map(
  (type) => ({
    type,
    name: capitalised(type),
    trials: (Object.keys(WORDS) as Movement[]).map((movement) => trialOf(type, movement)),
  }),
);
