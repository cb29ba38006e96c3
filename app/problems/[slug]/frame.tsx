import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ConventionPicker } from '@/components/convention-picker';
import { Figure } from '@/components/figure/figure';
import { Spotlight } from '@/components/spotlight';
import { Statement } from '@/components/statement';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import {
  type Convention,
  CONVENTIONS,
  describeConvention,
  summariseConvention,
} from '@/lib/problem/convention';
import type { Exercise } from '@/lib/server/guided';
import { chooseConvention } from './actions';
import { findEntry, linkTo, type PageProps } from './entry';

const MODES = {
  '': 'Watch',
  guided: 'Guided',
  own: 'On my own',
  sketch: 'Sketch first',
  working: 'Check my working',
  mistake: 'Find the mistake',
};

type Mode = keyof typeof MODES;

export function titleFor(mode: Mode): (props: PageProps) => Promise<Metadata> {
  return async (props) => {
    const title = (await findEntry(props))?.title;
    return { title: title ? `${title}${mode && `: ${MODES[mode]}`}` : 'No such problem' };
  };
}

export function Signs({ convention }: { convention: Convention }): ReactNode {
  return (
    <ConventionPicker
      chosen={convention.id}
      options={CONVENTIONS.map(({ id, name }) => ({ id, name }))}
      description={describeConvention(convention)}
      choose={chooseConvention}
    />
  );
}

interface Props extends Exercise {
  readonly mode: Mode;
  readonly isWide?: boolean;
  /** Under the figure. */
  readonly side?: ReactNode;
  readonly children: ReactNode;
}

/** What every way of working a problem shares: the statement, the figure, and the way to the others. */
export function ProblemFrame({ entry, solution, mode, isWide, side, children }: Props): ReactNode {
  const modes = (Object.keys(MODES) as Mode[]).filter(
    (other) => other !== 'mistake' || !entry.problem.beam.table,
  );
  return (
    <Spotlight className={isWide ? 'problem comparing' : 'problem'}>
      <header className="problem-head">
        <p className="eyebrow">
          <Link href="/problems">Problems</Link> / {entry.group}
        </p>
        <h1>{entry.title}</h1>
        <Statement solution={solution} />
        <nav className="modes" aria-label="Ways to work this problem">
          {modes.map((other) => (
            <Link
              key={other}
              href={linkTo(entry, other)}
              prefetch={false}
              aria-current={other === mode && 'page'}
            >
              {MODES[other]}
            </Link>
          ))}
        </nav>
      </header>
      <div className="problem-side">
        <div className="problem-figure">
          <Figure sketch={sketchBeam(solution.context)} isMain />
          <p className="signs">{summariseConvention(solution.convention)}</p>
        </div>
        {side}
      </div>
      {children}
    </Spotlight>
  );
}
