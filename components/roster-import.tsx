'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState, useTransition } from 'react';
import type { Roster, Student } from '@/lib/server/classes/roster-file';
import { Field } from './forms/fields';
import { UNREACHABLE } from './messages';
import { Table } from './table';

export interface RosterPreview extends Pick<Roster, 'unusable'> {
  readonly fault?: string;
  readonly students: readonly (Student & { readonly isNew: boolean })[];
}

interface Props {
  readonly mostBytes: number;
  readonly take: (bytes: Uint8Array, isConfirmed: boolean) => Promise<RosterPreview>;
}

/** Nothing is imported until the instructor has seen how the file was read. */
export function RosterImport({ mostBytes, take }: Props): ReactNode {
  const router = useRouter();
  const [read, setRead] = useState<RosterPreview & { bytes: Uint8Array; isImported: boolean }>();
  const [isBusy, start] = useTransition();

  function send(load: Promise<Uint8Array>, isConfirmed: boolean): void {
    start(async () => {
      const bytes = await load;
      const preview = await take(bytes, isConfirmed).catch((): RosterPreview => ({
        students: [],
        unusable: [],
        ...read,
        fault: UNREACHABLE,
      }));
      setRead({ ...preview, bytes, isImported: isConfirmed && !preview.fault });
      if (isConfirmed && !preview.fault) router.refresh();
    });
  }

  function choose(input: HTMLInputElement): void {
    // One byte over the limit is enough for the server to say so.
    const part = input.files?.[0]?.slice(0, mostBytes + 1);
    if (part)
      send(
        part.arrayBuffer().then((buffer) => new Uint8Array(buffer)),
        false,
      );
  }

  const { students = [], unusable = [], fault, isImported } = read ?? {};
  return (
    <div className="form">
      <Field
        label="Roster file"
        type="file"
        accept=".csv,.tsv,.txt"
        help="CSV from Canvas, Moodle or a spreadsheet, with names, addresses and perhaps ids."
        onClick={({ currentTarget }) => (currentTarget.value = '')}
        onChange={({ target }) => choose(target)}
      />
      <div role="status">
        {fault && <p className="fault-note">{fault}</p>}
        {isImported && <p>Imported.</p>}
        {unusable.map(({ line, reason }) => (
          <p key={line} className="fault-note">
            Line {line} is left out. {reason}
          </p>
        ))}
      </div>
      {read && !isImported && students.length > 0 && (
        <>
          <button
            className="button primary"
            aria-busy={isBusy}
            onClick={() => isBusy || send(Promise.resolve(read.bytes), true)}
          >
            Import {students.length} {students.length > 1 ? 'students' : 'student'}
          </button>
          <Table
            label="What was read"
            head={['Name', 'Email', 'ID', 'On the roster']}
            rows={students.map(({ name, email, id, isNew }) => [
              name,
              email,
              id,
              isNew ? 'New' : 'Already',
            ])}
          />
        </>
      )}
    </div>
  );
}
