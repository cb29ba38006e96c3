import '../styles/lessons.css';
import '../styles/lessons-print.css';
import type { ReactNode } from 'react';

export default function LearnLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
