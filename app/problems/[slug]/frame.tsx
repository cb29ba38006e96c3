import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ConventionPicker } from '@/components/convention-picker';
import { Spotlight } from '@/components/spotlight';
import { isBeam } from '@/lib/mechanics/beam/solve';
import { isFrame } from '@/lib/mechanics/frame/solve';
import type { Solution } from '@/lib/mechanics/solution';
import { type Convention, CONVENTIONS, describeConvention } from '@/lib/problem/convention';
import type { Exercise } from '@/lib/server/sitting';
import { canBeFlawed } from '@/lib/tutor/flawed';
import { chooseConvention } from './actions';
import { findEntry, linkTo, type PageProps } from './entry';
import { type Face, faceOf } from './face';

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

function suits(solution: Solution, mode: Mode): boolean {
  if (mode === 'sketch') return isBeam(solution) || isFrame(solution);
  return mode !== 'mistake' || canBeFlawed(solution);
}

export function SignsPicker({ convention }: { convention: Convention }): ReactNode {
  return (
    <ConventionPicker
      chosen={convention.id}
      options={CONVENTIONS.map(({ id, name }) => ({ id, name }))}
      description={describeConvention(convention)}
      choose={chooseConvention}
    />
  );
}

/** Textbooks differ only over beams. */
export function Signs({ solution }: { solution: Solution }): ReactNode {
  return isBeam(solution) && <SignsPicker convention={solution.convention} />;
}

interface Props {
  readonly isWide?: boolean;
  /** Under the figure. */
  readonly side?: ReactNode;
  readonly children: ReactNode;
}

/** The statement and the figure. `trail` stands above the title, and `under` after the statement. */
export function ProblemLayout({
  face,
  isWide,
  side,
  children,
  trail,
  under,
}: Props & Record<'trail' | 'under', ReactNode> & { readonly face: Face }): ReactNode {
  return (
    <Spotlight className={isWide ? 'problem comparing' : 'problem'}>
      <header className="problem-head">
        <p className="eyebrow">{trail}</p>
        <h1>{face.title}</h1>
        {face.statement}
        {under}
      </header>
      <div className="problem-side">
        <div className="problem-figure">
          {face.figure}
          <p className="signs">{face.signs}</p>
        </div>
        {side}
      </div>
      {children}
    </Spotlight>
  );
}

/** What every way of working a problem shares, with links to the others. */
export function ProblemFrame({
  mode,
  entry,
  solution,
  ...props
}: Props & Exercise & { readonly mode: Mode }): ReactNode {
  const modes = (Object.keys(MODES) as Mode[]).filter((other) => suits(solution, other));
  const [, draft] = /^draft~(\d+)~/.exec(entry.slug) ?? [];
  const trail = draft ? (
    <>
      <Link href={`/exercises/${draft}`} prefetch={false}>
        Back to the draft
      </Link>{' '}
      / Preview
    </>
  ) : (
    <>
      <Link href="/problems" prefetch={false}>
        Problems
      </Link>{' '}
      / {entry.group}
    </>
  );
  const under = (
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
  );
  return <ProblemLayout {...props} {...{ trail, under }} face={faceOf({ entry, solution })} />;
}
