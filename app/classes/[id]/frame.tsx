import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Class } from '@/lib/server/classes/classes';

const TABS = {
  '': 'Assignments',
  '/roster': 'Students',
  '/marks': 'Marks',
  '/assign': 'New assignment',
};

export function ClassFrame({
  whole,
  tab,
  children,
}: {
  whole: Class;
  tab: keyof typeof TABS;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="page dashboard">
      <p className="eyebrow">
        <Link href="/classes">Classes</Link>
      </p>
      <h1>{whole.name}</h1>
      <nav className="modes" aria-label="This class">
        {Object.entries(TABS).map(([path, name]) => (
          <Link
            key={path}
            href={`/classes/${whole.id}${path}`}
            prefetch={false}
            aria-current={path === tab && 'page'}
          >
            {name}
          </Link>
        ))}
      </nav>
      {children}
    </div>
  );
}
