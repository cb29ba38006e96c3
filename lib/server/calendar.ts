import { Temporal } from 'temporal-polyfill';
import { FlexureError } from '../errors';
import { quoted } from '../problem/validate';

// Instants are stored as such. Days and wall-clock times belong to a time zone.

function zoned(time: Date | number, timeZone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(+time).toZonedDateTimeISO(timeZone);
}

export function checkedZone(name: string): string {
  try {
    return zoned(
      0,
      new Intl.DateTimeFormat('en', { timeZone: name.trim() }).resolvedOptions().timeZone,
    ).timeZoneId;
  } catch {
    throw new FlexureError(
      'invalid',
      `${quoted(name)} is not a time zone. Use one such as Europe/London.`,
    );
  }
}

/** From today, in that zone, to a day written YYYY-MM-DD. */
export function daysUntil(day: string, timeZone: string, now: number): number {
  try {
    return zoned(now, timeZone).toPlainDate().until(Temporal.PlainDate.from(day)).days;
  } catch {
    throw new FlexureError('invalid', `${quoted(day)} is not a date. Write it as 2027-06-14.`);
  }
}

export function dayName(now: number, timeZone: string, ahead: number): string {
  const style = { weekday: 'short', day: 'numeric', month: 'short' } as const;
  return zoned(now, timeZone).toPlainDate().add({ days: ahead }).toLocaleString('en-GB', style);
}

/** Reads what a date-and-time box sends. Of an hour that comes twice, the later is kinder to a student. */
export function fromWallClock(text: string, timeZone: string, label: string): Date {
  const fault = (cause: string): FlexureError => new FlexureError('invalid', `${label}: ${cause}`);
  let wall: Temporal.PlainDateTime;
  try {
    wall = Temporal.PlainDateTime.from(text);
  } catch {
    throw fault('give a date and a time.');
  }
  if (wall.year < 2000 || wall.year > 2200) throw fault(`check the year, ${wall.year}.`);
  const time = wall.toZonedDateTime(timeZone, { disambiguation: 'later' });
  if (!time.toPlainDateTime().equals(wall))
    throw fault(`the clocks skip that time in ${timeZone}. Choose another.`);
  return new Date(time.epochMilliseconds);
}

export function toWallClock(time: Date | number, timeZone: string): string {
  return zoned(time, timeZone).toPlainDateTime().toString({ smallestUnit: 'minute' });
}

const formats = new Map<string, Intl.DateTimeFormat>();

export function timeName(time: Date | number, timeZone: string): string {
  const style = {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  } as const;
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { ...style, timeZone });
  formats.set(timeZone, format);
  return format.format(time);
}
