import { cookies } from 'next/headers';
import { SESSION_COOKIE } from '@/lib/server/accounts/auth';
import { answerTurn } from '@/lib/server/classes/turn-request';
import { database } from '@/lib/server/database';
import type { Props } from '../../../../outcome';
import { currentConvention } from '../../../../visitor';
import { doJob } from './job';

/** `serve` answers this itself, on marking threads. It comes here in development, and in the slow lane. */
export async function POST(
  request: Request,
  { params }: Pick<Props<'id' | 'number'>, 'params'>,
): Promise<Response> {
  const posted = {
    ...(await params),
    session: (await cookies()).get(SESSION_COOKIE)?.value,
    convention: (await currentConvention()).id,
    body: await request.text(),
  };
  const [status, text] = await answerTurn(database(), posted, doJob);
  return new Response(text, { status, headers: { 'cache-control': 'no-store' } });
}
