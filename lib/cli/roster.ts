import { readRoster, ROSTER_LIMITS } from '../server/classes/roster-file';
import { type Command, UsageError } from './command';
import { asFault, loadBytes } from './files';
import { errorToJson } from './json';
import { errorToText, printable } from './terminal';

export const rosterCommand: Command = {
  usage: 'roster FILE [--json]',
  summary: 'Print the students in a class list, as an import would read them.',
  details: ['--json            one line of JSON for each student'],
  flags: { json: { type: 'boolean' } },
  run([file, extra], flags, { out, err }) {
    if (!file || extra) throw new UsageError('Name one CSV file.');
    try {
      const { students, unusable } = readRoster(loadBytes(file, ROSTER_LIMITS.bytes));
      for (const { name, email, id } of students)
        out(
          flags.json
            ? JSON.stringify({ name, email: email || null, id: id || null })
            : [name, email, id].join('\t'),
        );
      for (const { line, reason } of unusable)
        err(printable(`${file}:${line}: left out. ${reason}`));
      return unusable.length ? 1 : 0;
    } catch (error) {
      if (flags.json) out(JSON.stringify({ file, ok: false, error: errorToJson(asFault(error)) }));
      else err(errorToText(file, asFault(error)));
      return 1;
    }
  },
};
