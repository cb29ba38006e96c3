import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { FIRST_MODEL } from '@/components/workbench/starters';
import { database } from '@/lib/server/database';
import { readLink } from '@/lib/server/model-file';
import { listSaved } from '@/lib/server/saved';
import { currentConvention, currentLearner } from '../visitor';
import { attempt } from './outcome';
import { previewOf } from './preview';
import { Workbench } from './workbench';

export const metadata: Metadata = { title: 'Workbench' };

export default async function SolvePage({
  searchParams,
}: {
  searchParams: Promise<{ m?: string | string[] }>;
}): Promise<ReactNode> {
  const [link = ''] = [(await searchParams).m ?? []].flat();
  const opened = await attempt(() => (link ? readLink(link) : FIRST_MODEL));
  const model = 'value' in opened ? opened.value : FIRST_MODEL;
  return (
    <>
      <header className="bench-head">
        <h1>Workbench</h1>
        <p className="quiet">
          Drag the parts of the beam, or type in the form: <code>12 kN</code>, <code>2.5 ft</code>{' '}
          or <code>2*L/3</code>.
        </p>
      </header>
      <Workbench
        link={link}
        model={model}
        preview={previewOf(model, await currentConvention())}
        refusal={'refusal' in opened ? `${opened.refusal} Here is a new beam instead.` : undefined}
        saved={await listSaved(database(), await currentLearner())}
      />
    </>
  );
}
