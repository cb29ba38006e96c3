'use client';

import { type ReactNode, useState } from 'react';
import type { Movement, SupportTrials } from '@/lib/server/lessons/supports';
import { Couple, Shaft } from '../figure/loads';
import { ground, SupportSymbol } from '../figure/supports';
import { Options } from './options';

const PUSHES: Readonly<Record<Movement, string>> = {
  down: 'Push it down',
  along: 'Pull it along',
  turn: 'Turn it',
};
const MOVED: Readonly<Record<Movement, string>> = {
  down: 'translate(0, 12px)',
  along: 'translate(18px, 0)',
  turn: 'rotate(-14deg)',
};
const LENGTH = 120;

/** The push, or the reaction that opposes it. */
function Push({ movement, isReaction }: { movement: Movement; isReaction: boolean }): ReactNode {
  const arrows: Record<Movement, ReactNode> = {
    down: isReaction ? <Shaft x={0} tail={80} tip={50} /> : <Shaft x={0} tail={-56} tip={-26} />,
    along: (
      <g transform="rotate(-90)">
        {isReaction ? (
          <Shaft x={0} tail={-20} tip={-50} />
        ) : (
          <Shaft x={0} tail={LENGTH + 4} tip={LENGTH + 34} />
        )}
      </g>
    ),
    turn: (
      <Couple
        x={isReaction ? -26 : 44}
        arrow={{ isPositive: !isReaction }}
        outward={isReaction ? -1 : 1}
      />
    ),
  };
  return (
    <g className={isReaction ? 'reaction' : 'load'}>
      {arrows[movement]}
      {isReaction && (
        <text
          x={movement === 'down' ? 32 : -46}
          y={movement === 'down' ? 72 : 36}
          style={{ fontSize: 11 }}
        >
          reaction
        </text>
      )}
    </g>
  );
}

/** A support, and what it allows. */
export function SupportBench({ supports }: { supports: readonly SupportTrials[] }): ReactNode {
  const [support, setSupport] = useState(0);
  const [push, setPush] = useState(0);
  const { type, trials } = supports[support];
  const { movement, moves, reacts, says } = trials[push];
  const moved = { transform: moves ? MOVED[movement] : 'none' };
  // A roller travels with the beam and a spring is squashed by it. The others stay where they are.
  const carried = moves && movement === 'along' ? MOVED.along : 'none';
  const squashed = moves && reacts ? 'translate(0, 12px) scale(1, 0.7)' : carried;
  const beam = <rect x={0} y={-4} width={LENGTH} height={8} />;
  return (
    <>
      <Options
        legend="The support"
        names={supports.map(({ name }) => name)}
        chosen={support}
        choose={setSupport}
      />
      <Options
        legend="The end of the beam"
        names={trials.map((trial) => PUSHES[trial.movement])}
        chosen={push}
        choose={setPush}
      />
      <div className="bench">
        <svg className="figure" viewBox="-85 -62 280 148" role="img" aria-label={says}>
          <g className="ghost" strokeDasharray="3 3">
            {beam}
          </g>
          <g className="beam moving" style={moved}>
            {beam}
            {type === 'guided' && <path d="M0 -15V15" />}
            <Push movement={movement} isReaction={false} />
          </g>
          <g className="moving" style={{ transform: squashed }}>
            <SupportSymbol id="" type={type} at={0} />
          </g>
          {type === 'roller' && <path d={ground(-15, 33, 24)} />}
          {reacts && <Push movement={movement} isReaction />}
        </svg>
        <p role="status">{says}</p>
      </div>
    </>
  );
}
