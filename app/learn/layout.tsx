import '../styles/lessons.css';
import type { ReactNode } from 'react';

export default function LearnLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
