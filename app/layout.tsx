import '@fontsource-variable/source-sans-3/wght.css';
import '@fontsource-variable/source-serif-4/wght.css';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import 'katex/dist/katex.min.css';
import './styles/base.css';
import './styles/figure.css';
import './styles/lists.css';
import './styles/problem.css';
import './styles/steps.css';
import './styles/tutor.css';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';

export const metadata: Metadata = {
  title: { default: 'Flexure: beam deflection, step by step', template: '%s · Flexure' },
  description:
    'A tutor that derives the deflection of a beam step by step, and checks your answers.',
};

// Problems are read from files, and progress from the database, as each page is asked for.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <header className="masthead">
          <Link className="brand" href="/">
            <svg viewBox="0 0 32 20" aria-hidden="true">
              <path d="M2 1v18M2 6c12 0 20 3 28 10" />
            </svg>
            Flexure
          </Link>
          <nav aria-label="Site">
            <Link href="/learn">Learn</Link>
            <Link href="/solve">Workbench</Link>
            <Link href="/problems">Problems</Link>
            <Link href="/progress">Progress</Link>
          </nav>
        </header>
        <main id="main">{children}</main>
      </body>
    </html>
  );
}
