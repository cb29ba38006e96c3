import { notFound } from 'next/navigation';
import { hasRole } from '@/lib/server/accounts/actor';
import { zipOf } from '@/lib/server/authoring';
import { database } from '@/lib/server/database';
import { fileStem } from '@/lib/server/file-names';
import { download } from '../../download';
import { currentUser } from '../../visitor';
import { ownDraft } from '../own-draft';

/** One draft, with `?id=`; else all of the visitor's. */
export async function GET(request: Request): Promise<Response> {
  const id = new URL(request.url).searchParams.get('id');
  if (id) {
    const { title, source } = await ownDraft(id);
    return download(
      source,
      `${fileStem(title, 'exercise')}.yaml`,
      'application/yaml; charset=utf-8',
    );
  }
  const user = await currentUser();
  if (!user || !hasRole(user, 'instructor')) notFound();
  const drafts = await database().exercise.findMany({
    where: { ownerId: user.id },
    orderBy: { id: 'asc' },
  });
  return download(zipOf(drafts), 'exercises.zip', 'application/zip');
}
