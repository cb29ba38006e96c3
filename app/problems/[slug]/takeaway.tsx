import '@/app/styles/takeaway.css';
import type { ReactNode } from 'react';
import type { View } from '@/components/method-picker';
import { PrintButton } from '@/components/print-button';
import { MOST_PACKED, packModel } from '@/lib/server/addresses';
import type { Entry } from '@/lib/server/entry';
import { modelToEdit } from '@/lib/server/model-file';
import { linkTo } from './entry';
import { EVERY_STEP } from './every-step';

const EXPORTS = {
  latex: 'LaTeX',
  markdown: 'Markdown',
  svg: 'Figure (SVG)',
  zip: 'All, with every figure (ZIP)',
};

/** The ways to take a problem elsewhere: to the workbench, to paper or to a file. */
export function Takeaway({
  entry,
  view,
  step,
}: {
  entry: Entry;
  view: View;
  step?: unknown;
}): ReactNode {
  const packed = packModel(modelToEdit(entry));
  const route = new URLSearchParams(Object.entries(view).filter(([, value]) => value));
  return (
    <div className="takeaway">
      {packed.length <= MOST_PACKED && <a href={`/solve?m=${packed}`}>Open in the workbench</a>}
      <details>
        <summary>Print or export</summary>
        <div className="choices">
          <PrintButton
            isWhole={Number(step) === EVERY_STEP}
            wholeHref={`${linkTo(entry)}?${route}&step=${EVERY_STEP}#solution`}
          />
          {Object.entries(EXPORTS).map(([format, name]) => (
            <a key={format} href={`${linkTo(entry, 'export')}?format=${format}&${route}`}>
              {name}
            </a>
          ))}
        </div>
      </details>
    </div>
  );
}
