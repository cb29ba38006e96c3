import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Field } from '@/components/forms/fields';
import { AnswerKey, SetOut } from '@/components/set-out';
import { percent, Table } from '@/components/table';
import { timeName, toWallClock } from '@/lib/server/calendar';
import type { SetWork } from '@/lib/server/classes/assignments';
import { recordOf } from '@/lib/server/classes/insight';
import { marksOn } from '@/lib/server/classes/marks';
import { timesFor } from '@/lib/server/classes/times';
import { variantFor } from '@/lib/server/classes/variants';
import { database } from '@/lib/server/database';
import { conventionNamed } from '@/lib/problem/convention';
import { markText } from '../../../../classes/[id]/mark-text';
import { clock, idOf, type Props } from '../../../../outcome';
import { userAt } from '../../../../visitor';
import { ownAssignment } from '../../../access';
import { grantExtension, setMark } from '../../../actions';

export const metadata: Metadata = { title: 'A student’s work' };

interface Student {
  readonly set: SetWork;
  readonly seatId: number;
  readonly learnerId: number;
  readonly dueAt: Date;
}

async function Attempts({
  set,
  seatId,
  learnerId,
  dueAt,
  index,
}: Student & { index: number }): Promise<ReactNode> {
  const problem = set.problems[index];
  const work =
    (await database().work.findFirst({ where: { problemId: problem.id, learnerId } })) ?? undefined;
  const overrides = await database().override.findMany({
    where: { problemId: problem.id, seatId },
    orderBy: { id: 'asc' },
  });
  const solution = variantFor(problem, seatId, work?.seed).solution({
    convention: conventionNamed(work?.convention),
  });
  const when = (time: Date): string => timeName(time, set.class.timeZone);
  const rows = (await recordOf(database(), learnerId, problem)).map(
    ({ at, on, text, outcome }, k) => [on, <code key={k}>{text}</code>, outcome, when(at)],
  );
  return (
    <SetOut
      title={`${index + 1}. ${problem.title}: ${markText([marksOn(set, dueAt, work, overrides.at(-1))])}`}
      solution={solution}
    >
      <AnswerKey solution={solution} />
      {rows.length ? (
        <Table
          label={`Attempts at problem ${index + 1}`}
          head={['At', 'Typed', 'Outcome', 'When']}
          rows={rows}
        />
      ) : (
        <p>No attempts.</p>
      )}
      {overrides.map(({ id, share, author, reason, createdAt }) => (
        <p key={id} className="notice">
          {author}{' '}
          {share === null ? 'restored the computed mark' : `set the mark to ${percent(share)}`} on{' '}
          {when(createdAt)}: {reason}
        </p>
      ))}
      <ActionForm
        action={setMark.bind(null, set.id, seatId, problem.id)}
        submit="Override"
        label={`Override problem ${index + 1}`}
        className="form row"
      >
        <Field
          label="Mark out of 100"
          name="mark"
          inputMode="decimal"
          placeholder="Empty: as computed"
        />
        <Field label="Reason" name="reason" required />
      </ActionForm>
    </SetOut>
  );
}

export default async function StudentPage({ params }: Props<'id' | 'seat'>): Promise<ReactNode> {
  const [id, seatId] = [(await params).id, (await params).seat].map(idOf);
  await userAt(`/assignments/${id}/students/${seatId}`);
  const set = await ownAssignment(id);
  const include = {
    user: { include: { learner: true } },
    extensions: { where: { assignmentId: id } },
  };
  const seat =
    (await database().seat.findFirst({ where: { id: seatId, classId: set.classId }, include })) ??
    notFound();
  const [extension] = seat.extensions;
  const student = {
    set,
    seatId,
    learnerId: seat.user?.learner?.id ?? -1,
    dueAt: timesFor(set, extension, clock()).dueAt,
  };
  return (
    <div className="page narrow">
      <p className="eyebrow">
        <Link href={`/classes/${set.classId}`}>{set.class.name}</Link> /{' '}
        <Link href={`/assignments/${id}`}>{set.title}</Link>
      </p>
      <h1>{seat.name}</h1>
      <p className="quiet">
        {[seat.email, seat.studentId, !seat.user && 'has not joined'].filter(Boolean).join(' · ')}
      </p>
      <ActionForm
        action={grantExtension.bind(null, id, seatId)}
        submit="Save the extension"
        className="form row"
      >
        <Field
          label={`Extended to, in ${set.class.timeZone}`}
          name="until"
          type="datetime-local"
          defaultValue={extension && toWallClock(extension.dueAt, set.class.timeZone)}
        />
      </ActionForm>
      {set.problems.map((problem, index) => (
        <Attempts key={problem.id} {...student} index={index} />
      ))}
    </div>
  );
}
