import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/forms/action-form';
import { type Options, Select } from '@/components/forms/fields';
import { RosterImport } from '@/components/roster-import';
import { Table } from '@/components/table';
import { type Seat, shownCode } from '@/lib/server/classes/classes';
import { ROSTER_LIMITS } from '@/lib/server/classes/roster-file';
import { database } from '@/lib/server/database';
import type { Props } from '../../../outcome';
import { matchStudent, removeStudent, takeRoster } from '../../actions';
import { classFor } from '../../own-class';
import { ClassFrame } from '../frame';

export const metadata: Metadata = { title: 'Students' };

const optionsOf = (seats: readonly Seat[]): Options =>
  seats.map(({ id, name, email }) => [id, `${name}, ${email}`]);

/** Each list of the roster is long, so those with no likely place are matched a few at a time. */
const MOST_UNLIKE = 10;

function Matches({ seats }: { seats: readonly Seat[] }): ReactNode {
  const empty = seats.filter(({ userId }) => !userId);
  let unlike = 0;
  const forms = seats
    .filter(({ isListed }) => !isListed)
    .flatMap((seat) => {
      const likely = empty.filter(({ email, name }) => email === seat.email || name === seat.name);
      if (!empty.length || (!likely.length && ++unlike > MOST_UNLIKE)) return [];
      return (
        <ActionForm
          key={seat.id}
          action={matchStudent.bind(null, seat.id)}
          submit="Confirm"
          label={`Confirm ${seat.name}`}
          className="form row"
        >
          <Select
            label={`${seat.name}, ${seat.email}, is`}
            name="seat"
            required
            options={likely.length ? optionsOf(likely) : [['', 'Choose'], ...optionsOf(empty)]}
          />
        </ActionForm>
      );
    });
  return (
    forms.length > 0 && (
      <section>
        <h2>Joined by code</h2>
        <p>
          Anyone can type any name or address. Give someone a place on the roster only if you know
          that it is theirs.
        </p>
        {forms}
      </section>
    )
  );
}

export default async function RosterPage(props: Props<'id'>): Promise<ReactNode> {
  const whole = await classFor(props);
  const seats = await database().seat.findMany({
    where: { classId: whole.id },
    orderBy: { name: 'asc' },
  });
  const rows = seats.map(({ name, email, studentId, code, isListed }) => [
    name,
    email,
    studentId,
    code ? (
      <>
        Not joined. Own code: <code>{shownCode(code)}</code>
      </>
    ) : isListed ? (
      'Joined'
    ) : (
      'Joined by code; not on the roster'
    ),
  ]);
  return (
    <ClassFrame whole={whole} tab="/roster">
      <RosterImport mostBytes={ROSTER_LIMITS.bytes} take={takeRoster.bind(null, whole.id)} />
      {seats.some(({ code }) => code) && (
        <p>
          Each student on the roster has a one-time link to their place.{' '}
          <a href={`/classes/${whole.id}/links.csv`} download>
            Download the links
          </a>{' '}
          for a mail merge.
        </p>
      )}
      <Matches seats={seats} />
      {rows.length > 0 && (
        <>
          <Table label="Students" head={['Name', 'Email', 'ID', 'State']} rows={rows} />
          <ActionForm
            action={removeStudent.bind(null, whole.id)}
            submit="Remove"
            className="form row"
            confirm="Remove this student, with their extensions and overrides? Their answers are kept."
          >
            <Select
              label="Remove a student"
              name="seat"
              required
              options={[['', 'Choose'], ...optionsOf(seats)]}
            />
          </ActionForm>
        </>
      )}
    </ClassFrame>
  );
}
