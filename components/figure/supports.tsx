import type { ReactNode } from 'react';
import type { SketchedSupport } from '@/lib/derivation/sketch';
import { HALF_DEPTH } from './geometry';
import type { Box } from './labels';

export function ground(from: number, to: number, y: number): string {
  const strokes = Array.from(
    { length: Math.floor((to - from) / 6) },
    (_, k) => `M${from + 6 * (k + 1)} ${y}l-5 6`,
  );
  return `M${from} ${y}H${to}${strokes.join('')}`;
}

function wall(x: number, outward: number): string {
  const strokes = Array.from({ length: 7 }, (_, k) => `M${x} ${-21 + 6 * k}l${outward * 7} 6`);
  return `M${x} -22V22${strokes.join('')}`;
}

function spiral(): string {
  const points = Array.from({ length: 44 }, (_, k) => {
    const [radius, angle] = [2 + k * 0.3, k * 0.33];
    return `${(radius * Math.sin(angle)).toFixed(1)} ${(-radius * Math.cos(angle)).toFixed(1)}`;
  });
  return `M${points.join('L')}L19 24`;
}

/** The room that a support's symbol takes, about its own point. */
export function roomOf({ type, at }: SketchedSupport): Box {
  if (type === 'hinge') return { left: -6, right: 6, top: -6, bottom: 6 };
  if (type === 'spring') return { left: -14, right: 14, top: 0, bottom: 46 };
  if (type === 'rotational-spring') return { left: -14, right: 29, top: -15, bottom: 30 };
  if (type === 'pin' || type === 'roller') return { left: -15, right: 15, top: 0, bottom: 31 };
  const reach = type === 'guided' ? 17 : 8;
  return { left: at > 0.99 ? 0 : -reach, right: at < 0.01 ? 0 : reach, top: -23, bottom: 23 };
}

/** Drawn about the origin. A wall faces the beam. */
export function SupportSymbol({ type, at }: SketchedSupport): ReactNode {
  const outward = at > 0.5 ? 1 : -1;
  const top = HALF_DEPTH;
  switch (type) {
    case 'hinge':
      return <circle className="solid" r={5} />;
    case 'pin':
      return (
        <>
          <path className="solid" d={`M0 ${top}l-11 20h22z`} />
          <path d={ground(-15, 15, top + 20)} />
        </>
      );
    case 'roller':
      return (
        <>
          <path className="solid" d={`M0 ${top}l-10 13h20z`} />
          {[-5.5, 5.5].map((cx) => (
            <circle key={cx} className="solid" cx={cx} cy={top + 16.5} r={3.4} />
          ))}
          <path d={ground(-15, 15, top + 20)} />
        </>
      );
    case 'fixed':
      if (at < 0.01 || at > 0.99) return <path d={wall(0, outward)} />;
      return (
        <path
          className="solid"
          d={`M-7 -20h14V${-top}h-14zM-7 20h14V${top}h-14zM-7 -12l8 -8M-5 ${-top}l12 -12M-7 16l12 -12M-1 20l8 -8`}
        />
      );
    case 'guided':
      return (
        <>
          <path d={`M0 -15V15${wall(outward * 8, outward)}`} />
          {[-9, 9].map((cy) => (
            <circle key={cy} className="solid" cx={outward * 4} cy={cy} r={3.4} />
          ))}
        </>
      );
    case 'spring':
      return (
        <path d={`M0 ${top}v6l7 2l-14 5l14 5l-14 5l14 5l-7 2v6${ground(-13, 13, top + 36)}`} />
      );
    case 'rotational-spring':
      return <path d={spiral() + ground(10, 29, 24)} />;
  }
}
