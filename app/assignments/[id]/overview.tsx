import Link from 'next/link';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { Table } from '@/components/table';
import type { SetWork } from '@/lib/server/classes/assignments';
import { insightOn, type Tally } from '@/lib/server/classes/insight';
import { gradebookOf } from '@/lib/server/classes/marks';
import { timesFor } from '@/lib/server/classes/times';
import { database } from '@/lib/server/database';
import { describeSlip } from '@/lib/tutor/slips/describe';
import { MARK_KEY, markText } from '../../classes/[id]/mark-text';
import { clock } from '../../outcome';
import { changeSettings, removeAssignment } from '../actions';
import { SettingsFields } from '../settings';
import { termsOf } from './terms';

function Counts({
  title,
  tally,
  show,
}: {
  title: string;
  tally: Tally;
  show: (what: string) => ReactNode;
}): ReactNode {
  return (
    <div className="card tally">
      <h3>{title}</h3>
      {!tally.length && <p className="quiet">None so far.</p>}
      <ul className="rows">
        {tally.map(([what, students]) => (
          <li key={what}>
            <span>{show(what)}</span> <strong>{students}</strong>
          </li>
        ))}
      </ul>
    </div>
  );
}

async function ProblemInsight({ set, index }: { set: SetWork; index: number }): Promise<ReactNode> {
  const { started, firstWrong, slips, unrecognised } = await insightOn(
    database(),
    set,
    set.problems[index],
  );
  const slip = (id: string): ReactNode => (
    <>
      {describeSlip(id).name}. <span className="quiet">{describeSlip(id).meaning}</span>
    </>
  );
  return (
    <section>
      <h2>
        {index + 1}. {set.problems[index].title}
      </h2>
      <p className="quiet">
        {started ? `${started} started. Each count is of students.` : 'Nobody has started.'}
      </p>
      {started > 0 && (
        <div className="field-grid">
          <Counts title="Where they first go wrong" tally={firstWrong} show={(step) => step} />
          <Counts title="Commonest slips" tally={slips} show={slip} />
          <Counts
            title="Unrecognised answers"
            tally={unrecognised}
            show={(text) => <code>{text}</code>}
          />
        </div>
      )}
    </section>
  );
}

/** An assignment, as its instructor sees it. */
export async function Overview({ set }: { set: SetWork }): Promise<ReactNode> {
  const { id, problems } = set;
  const rows = (await gradebookOf(database(), set.class, id)).rows.map(
    ({ seat, marks: [marks] }) => [
      <a key={seat.id} href={`/assignments/${id}/students/${seat.id}`}>
        {seat.name}
      </a>,
      ...marks.map((mark) => markText([mark])),
      markText(marks),
    ],
  );
  return (
    <div className="page dashboard">
      <p className="eyebrow">
        <Link href="/classes">Classes</Link> /{' '}
        <Link href={`/classes/${set.classId}`}>{set.class.name}</Link>
      </p>
      <h1>{set.title}</h1>
      <p>{termsOf(set, timesFor(set, undefined, clock()))}</p>
      <p className="actions">
        <a href={`/assignments/${id}/sheet`}>Problem sheets</a>
        <a href={`/assignments/${id}/sheet?key=1`}>Keys</a>
        <Link href={`/classes/${set.classId}/marks`} prefetch={false}>
          All marks
        </Link>
      </p>
      <details className="fold">
        <summary>Change or delete it</summary>
        <ActionForm action={changeSettings.bind(null, id)} submit="Save">
          <SettingsFields set={set} timeZone={set.class.timeZone} now={clock()} />
        </ActionForm>
        <ActionForm
          action={removeAssignment.bind(null, id)}
          submit="Delete the assignment"
          tone="plain"
          confirm="Delete this assignment and its marks? This cannot be undone."
        />
      </details>
      {problems.map((problem, k) => (
        <ProblemInsight key={problem.id} set={set} index={k} />
      ))}
      {rows.length > 0 && (
        <section>
          <h2>Students</h2>
          <p className="quiet">
            {MARK_KEY} Open a student for their attempts, an extension or an override.
          </p>
          <Table
            label="Students"
            head={['Student', ...problems.map((_, k) => `Problem ${k + 1}`), 'Mark']}
            rows={rows}
          />
        </section>
      )}
    </div>
  );
}
