import type { Term } from '../../algebra/series';
import { isElastic } from '../../mechanics/beam/context';
import { type BeamQuantity, type Field, positionsOf } from '../../problem/model';
import { rare, type Slip, type Trial } from './slip';

// Slips between M(x) and the elastic curve.

/** A constant that is forgotten at the end changes none of these. */
const isStatic = (quantity: BeamQuantity): boolean =>
  'field' in quantity ? !isElastic(quantity.field) : /^(reaction|inflection)$/.test(quantity.kind);

export const droppedConstant: Slip = {
  id: 'dropped-constant',
  message:
    'A constant of integration is missing. Each integration brings one, and here they are not all zero.',
  step: /^integrate/,
  trials: ({ segments }, quantity) => [
    ...[[1], [2], [1, 2]].map((forgotten) => ({ tampering: { forgotten } })),
    ...[[1], [2]].map((omitted) => ({ tampering: { omitted } })),
    ...rare(
      (segments.length > 2 || isStatic(quantity)
        ? []
        : [1, 2, 3, 4].slice(0, 2 * segments.length)
      ).map((number) => ({
        method: 'integration',
        tampering: { forgotten: [number] },
      })),
    ),
  ],
};

const STAGES: readonly (readonly Field[])[] = [['slope', 'deflection'], ['deflection'], ['slope']];

export const integrationFactor: Slip = {
  id: 'integration-factor',
  message:
    'A power has been raised without dividing by it. The integral of xⁿ is xⁿ⁺¹/(n + 1), and so it is for a bracket.',
  step: /^integrate/,
  trials: () =>
    [() => true, (t: Term) => t.isBracket, (t: Term) => !t.isBracket].flatMap((applies, k) =>
      STAGES.map((fields, stage): Trial => ({
        isRare: k + stage > 0,
        tampering: {
          integral: (result, source, field) =>
            fields.includes(field) && applies(source) && !source.wave
              ? [{ ...source, power: source.power + 1 }]
              : result,
        },
      })),
    ),
};

export const expandedBracket: Slip = {
  id: 'expanded-bracket',
  message:
    'A bracket has been left to act where it should be zero. ⟨x − a⟩ counts only once x has passed a.',
  step: /^(condition|moment)/,
  trials: ({ beam }, { kind }) =>
    positionsOf(beam).every((x) => x.isZero || x.equals(beam.length))
      ? []
      : [
          { tampering: { opensBrackets: 'afterwards' }, isRare: kind === 'extreme' },
          { tampering: { opensBrackets: 'throughout' }, isRare: true },
        ],
};

export const INTEGRATION_SLIPS: readonly Slip[] = [
  {
    id: 'unraised-power',
    message:
      'A term has been integrated once, where the rest have been integrated twice. Every power rises both times.',
    step: /^integrate-deflection/,
    trials: () => [
      {
        tampering: {
          integral: (result, source, field) =>
            field === 'deflection' && source.isBracket ? [source] : result,
        },
      },
    ],
  },
  {
    id: 'hinge-continuous',
    message:
      'The slope has been held continuous across a hinge. The two sides meet there, but each turns by its own amount.',
    step: /^integrate-slope/,
    trials: ({ beam }) =>
      beam.hinges.length
        ? [{ tampering: { hasNoKinks: true } }, { beam: { ...beam, hinges: [] } }]
        : [],
  },
];
