import { gradebookCsv, gradebookOf } from '@/lib/server/classes/marks';
import { database } from '@/lib/server/database';
import { fileStem } from '@/lib/server/file-names';
import { download } from '../../../download';
import type { Props } from '../../../outcome';
import { ownClass } from '../../own-class';

export async function GET(
  request: Request,
  { params }: Pick<Props<'id'>, 'params'>,
): Promise<Response> {
  const whole = await ownClass((await params).id);
  const hasDecimalComma = new URL(request.url).searchParams.get('decimal') === 'comma';
  const csv = gradebookCsv(await gradebookOf(database(), whole), hasDecimalComma);
  return download(csv, `${fileStem(`${whole.name} marks`)}.csv`, 'text/csv; charset=utf-8');
}
