import type { ReactNode } from 'react';
import type { BentElement } from '@/lib/server/lessons/element';
import { WIDTH } from '../figure/geometry';
import { Couple, Shaft } from '../figure/loads';

const DEPTH = 120;
const [CENTRE, HALF_LENGTH] = [125, 62];
const [STRAIN_AXIS, STRESS_AXIS, REACH] = [300, 420, 52];
/** The greatest strain is drawn as this, hundreds of times too large, so that it can be seen. */
const DRAWN_STRAIN = 0.36;
const FIBRES = 8;

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, k) => k / count);
const senseOf = (strain: number): string =>
  strain > 0 ? 'tension' : strain < 0 ? 'compression' : 'ghost';

/** A bent piece of beam, beside the strain and the stress over its depth. The neutral surface is at y = 0. */
export function ElementView({
  element: { strains, neutral },
}: {
  element: BentElement;
}): ReactNode {
  const [top, bottom] = strains;
  const level = (share: number): number => (share - neutral) * DEPTH;
  const strainAt = (share: number): number => top + (bottom - top) * share;
  const curvature = ((bottom - top) * DRAWN_STRAIN) / DEPTH;

  /** `along` runs from −1 to 1, and `share` from the top down. */
  function spot(along: number, share: number): string {
    const [s, y] = [along * HALF_LENGTH, level(share)];
    if (!curvature) return `${CENTRE + s} ${y.toFixed(1)}`;
    const [radius, angle] = [1 / curvature + y, s * curvature];
    return `${(CENTRE + radius * Math.sin(angle)).toFixed(1)} ${(radius * Math.cos(angle) - 1 / curvature).toFixed(1)}`;
  }
  const fibre = (share: number): string[] => steps(10).map((t) => spot(2 * t - 1, share));
  const wedge = (axis: number, share: number): string =>
    `M${axis} 0V${level(share).toFixed(1)}h${(strainAt(share) * REACH).toFixed(1)}z`;

  const state = curvature
    ? `${curvature > 0 ? 'sags' : 'hogs'}: its top is in ${senseOf(top)} and its bottom in ${senseOf(bottom)}. Strain and stress grow linearly from zero at the neutral surface`
    : 'is straight, with no strain and no stress';
  const [upper, lower] = [level(0) - 52, level(1) + 44];
  return (
    <svg
      className="figure"
      viewBox={`0 ${upper.toFixed(0)} ${WIDTH} ${(lower - upper).toFixed(0)}`}
      role="img"
      aria-label={`The element ${state}.`}
    >
      {[0, 1].map((share) => (
        <g key={share} className={`area ${senseOf(strainAt(share))}`}>
          <path d={`M${[...fibre(share), ...fibre(neutral).reverse()].join('L')}z`} stroke="none" />
          <polyline points={fibre(share).join(' ')} />
          <path d={wedge(STRAIN_AXIS, share)} />
          <path d={wedge(STRESS_AXIS, share)} strokeWidth={0.6} />
          {curvature !== 0 && (
            <text x={(STRAIN_AXIS + STRESS_AXIS) / 2} y={level(share) + (share ? 22 : -10)}>
              {senseOf(strainAt(share))}
            </text>
          )}
        </g>
      ))}
      <path
        d={steps(4)
          .map((t) => `M${spot(2 * t - 1, 0)}L${spot(2 * t - 1, 1)}`)
          .join('')}
      />
      {steps(FIBRES)
        .filter((share) => Math.abs(strainAt(share)) * REACH > 7)
        .map((share) => (
          <g
            key={share}
            className={senseOf(strainAt(share))}
            transform={`translate(${STRESS_AXIS} ${level(share).toFixed(1)}) rotate(-90)`}
          >
            <Shaft x={0} tail={0} tip={strainAt(share) * REACH} size={0.7} />
          </g>
        ))}
      <g className="axis">
        <path d={`M${fibre(neutral).join('L')}M${STRAIN_AXIS - REACH} 0H${WIDTH}`} />
      </g>
      {curvature !== 0 && (
        <g className="moment">
          {[-1, 1].map((side) => (
            <Couple
              key={side}
              x={CENTRE + side * (HALF_LENGTH + 28)}
              outward={side}
              arrow={{ isPositive: side * curvature > 0 }}
            />
          ))}
        </g>
      )}
      {(
        [
          [CENTRE, 'Side view'],
          [STRAIN_AXIS, 'Strain ε'],
          [STRESS_AXIS, 'Stress σ'],
        ] as const
      ).map(([x, text]) => (
        <text key={x} x={x} y={upper + 16}>
          {text}
        </text>
      ))}
    </svg>
  );
}
