import '@fontsource-variable/source-sans-3/wght.css';
import '@fontsource-variable/source-serif-4/wght.css';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import 'katex/dist/katex.min.css';
import './styles/base.css';
import './styles/figure.css';
import './styles/forms.css';
import './styles/lists.css';
import './styles/problem.css';
import './styles/revision.css';
import './styles/steps.css';
import './styles/teaching.css';
import './styles/tutor.css';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { hasRole } from '@/lib/server/accounts/actor';
import { AwaitFonts } from './await-fonts';
import { currentUser } from './visitor';

export const metadata: Metadata = {
  title: { default: 'Flexure: beam deflection, step by step', template: '%s · Flexure' },
  description:
    'A tutor that derives the deflection of a beam step by step, and checks your answers.',
};

// Problems are read from files, and progress from the database, as each page is asked for.
export const dynamic = 'force-dynamic';

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = await currentUser();
  const links = [
    ['/learn', 'Learn'],
    ['/problems', 'Problems'],
    ['/solve', 'Workbench'],
    ['/progress', 'Progress'],
    ...(user ? [['/classes', 'Classes']] : []),
    ...(hasRole(user, 'instructor') ? [['/exercises', 'Exercises']] : []),
    user ? ['/account', 'Account'] : ['/sign-in', 'Sign in'],
  ];
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <AwaitFonts />
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <header className="masthead">
          <Link className="brand" href="/" prefetch={false}>
            <svg viewBox="0 0 32 20" aria-hidden="true">
              <path d="M2 1v18M2 6c12 0 20 3 28 10" />
            </svg>
            Flexure
          </Link>
          <nav aria-label="Site">
            {links.map(([href, text]) => (
              <Link key={href} href={href} prefetch={false}>
                {text}
              </Link>
            ))}
          </nav>
        </header>
        <main id="main">{children}</main>
      </body>
    </html>
  );
}
