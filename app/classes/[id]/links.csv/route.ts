import { shownCode } from '@/lib/server/classes/classes';
import { toCsv } from '@/lib/server/classes/marks';
import { database } from '@/lib/server/database';
import { download } from '../../../download';
import type { Props } from '../../../outcome';
import { siteAddress } from '../../../visitor';
import { ownClass } from '../../own-class';

export async function GET(_: Request, { params }: Pick<Props<'id'>, 'params'>): Promise<Response> {
  const { id: classId } = await ownClass((await params).id);
  const seats = await database().seat.findMany({
    where: { classId, code: { not: null } },
    orderBy: { name: 'asc' },
  });
  const site = await siteAddress();
  const rows = seats.map(({ name, email, studentId, code }) => [
    name,
    email,
    studentId,
    `${site}/join/${shownCode(code!)}`,
  ]);
  return download(
    toCsv([['Name', 'Email', 'Student ID', 'Link'], ...rows]),
    'links.csv',
    'text/csv; charset=utf-8',
  );
}
