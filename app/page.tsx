import Link from 'next/link';
import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { Display } from '@/components/maths';
import type { Entry } from '@/lib/server/entry';
import { catalogue } from '@/lib/server/catalogue';

const SHOWPIECE = 'simple-point-load';
const SHOWN_STEPS = ['moment', 'integrate-deflection', 'solve-C_1'];

function Showpiece({ entry }: { entry: Entry }): ReactNode {
  const { steps, figure } = entry.solution();
  return (
    <div className="showpiece card">
      <Figure sketch={figure()} />
      <ol className="steps">
        {steps.map(({ id, title, equations }, k) =>
          SHOWN_STEPS.includes(id) ? (
            <li key={id} className="step">
              <h2>
                <span className="step-number">{k + 1}</span> {title}
              </h2>
              <Display
                equation={{
                  sides: [equations[0].sides[0], ...equations[0].sides.slice(-1)],
                  relations: ['='],
                }}
              />
            </li>
          ) : null,
        )}
      </ol>
      <Link href={`/problems/${entry.slug}`}>Follow all {steps.length} steps</Link>
    </div>
  );
}

export default function Home(): ReactNode {
  const entries = catalogue().list();
  const showpiece = entries.find(({ slug }) => slug === SHOWPIECE);
  return (
    <div className="home">
      <section className="hero">
        <div>
          <h1>Beam deflection, one step at a time</h1>
          <p className="lead">
            Flexure works a beam as a good teacher would: every integration, boundary condition and
            constant, exactly. Try it yourself first, and open the next step when you are stuck.
          </p>
          <p className="actions">
            <Link className="button primary" href="/solve">
              Solve your own beam
            </Link>
            {entries[0] && (
              <Link className="button" href={`/problems/${encodeURIComponent(entries[0].slug)}`}>
                Start with the first beam
              </Link>
            )}
          </p>
          <p>
            New to the subject?{' '}
            <Link href="/learn" prefetch={false}>
              Learn it from the start
            </Link>
            . Want practice? <Link href="/problems">Browse {entries.length} problems</Link>.
          </p>
          <p className="quiet">No sign-up. Your progress is kept for this browser.</p>
        </div>
        {showpiece && <Showpiece entry={showpiece} />}
      </section>
      <section className="features" aria-label="What it does">
        <div>
          <h2>Your course’s method</h2>
          <p>
            Double integration, Macaulay’s brackets, the load equation, superposition, moment-area
            or energy. Set any two side by side, in your textbook’s signs.
          </p>
        </div>
        <div>
          <h2>Answers as you write them</h2>
          <p>
            Type <code>-WL^3/48EI</code> or <code>5.19 mm down</code>. Any equal form counts, and a
            wrong one is traced to the slip that gives it.
          </p>
        </div>
        <div>
          <h2>The picture beside the algebra</h2>
          <p>
            Each step lights up the support, load or cut that it uses. Five diagrams, from load to
            deflection, share one cursor.
          </p>
        </div>
      </section>
    </div>
  );
}
