import type { ReactNode } from 'react';
import { Field, Select } from '@/components/forms/fields';
import { toWallClock } from '@/lib/server/calendar';
import { MODES, type Settings, type SetWork } from '@/lib/server/classes/assignments';
import { DAY } from '@/lib/tutor/revision/mastery';
import { textOf } from '../outcome';

const KEYS = [
  'title',
  'mode',
  'opensAt',
  'dueAt',
  'solutionsAt',
  'attempts',
  'hintPenalty',
  'latePenalty',
] as const;

export function settingsOf(form: FormData): Settings {
  return Object.fromEntries(KEYS.map((key) => [key, textOf(form, key)])) as Settings;
}

/** A new assignment opens now, and is due at the end of this day next week. */
export function SettingsFields({
  set,
  timeZone,
  now,
}: {
  set?: SetWork;
  timeZone: string;
  now: number;
}): ReactNode {
  const wall = (time: Date | number | null): string => (time ? toWallClock(time, timeZone) : '');
  const endOfDay = (days: number): string => wall(now + days * DAY).replace(/T.*/, 'T23:59');
  const time = { type: 'datetime-local', help: `In ${timeZone}.` };
  return (
    <div className="field-grid">
      <Field label="Title" name="title" defaultValue={set?.title} required />
      <Select label="Mode" name="mode" defaultValue={set?.mode} options={Object.entries(MODES)} />
      <Field
        label="Attempts"
        name="attempts"
        inputMode="numeric"
        defaultValue={set ? (set.attempts ?? '') : 5}
        help="For each question, or each guided line. Empty: no limit."
      />
      <Field
        label="Opens"
        name="opensAt"
        {...time}
        defaultValue={wall(set?.opensAt ?? now)}
        required
      />
      <Field
        label="Due"
        name="dueAt"
        {...time}
        defaultValue={set ? wall(set.dueAt) : endOfDay(7)}
        required
      />
      <Field
        label="Solutions open"
        name="solutionsAt"
        {...time}
        help="Late work ends then. Empty: never."
        defaultValue={set ? wall(set.solutionsAt) : endOfDay(10)}
      />
      <Field
        label="Hint penalty"
        name="hintPenalty"
        inputMode="numeric"
        defaultValue={set?.hintPenalty ?? 10}
        help="Per cent of a guided line, for each hint."
      />
      <Field
        label="Late penalty"
        name="latePenalty"
        inputMode="numeric"
        defaultValue={set?.latePenalty ?? ''}
        help="Per cent of late credit, for each day. Empty: no late work."
      />
    </div>
  );
}
