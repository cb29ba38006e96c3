import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LessonBody } from '@/components/lessons/lesson-body';
import { lessonOf } from '@/lib/server/lessons/library';
import { orFault, Sheet } from '../sheet';

const title = 'Formula sheet';
export const metadata: Metadata = { title };

export default function FormulaSheet(): ReactNode {
  return (
    <Sheet place="Reference" title={title} isReference>
      {orFault(() => (
        <LessonBody parts={lessonOf('formulas')} />
      ))}
    </Sheet>
  );
}
