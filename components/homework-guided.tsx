'use client';

import type { ReactNode } from 'react';
import { Guided, type GuideView } from './guided';
import { unpack } from './unpack';

interface Props {
  readonly initial: GuideView;
  readonly address: string;
  readonly method: string;
}

export function HomeworkGuided({ initial, address, method }: Props): ReactNode {
  async function post<Reply>(sent: object): Promise<Reply> {
    const body = JSON.stringify({ ...sent, method });
    const response = await fetch(address, { method: 'POST', body });
    if (!response.ok) throw new Error(await response.text());
    return unpack(await response.text());
  }
  return (
    <Guided
      initial={initial}
      send={(request, held) => post({ request, held })}
      preview={(preview) => post({ preview })}
    />
  );
}
