import { resolve, sep } from 'node:path';
import type { Restored } from '../server/host';
import { type Command, UsageError } from './command';
import { DATA_HELP, withHost } from './hosting';

const flags = { data: { type: 'string' } } as const;

const counted = (count: number, what: string): string =>
  `${count} ${what}${count === 1 ? '' : 's'}`;
const tally = ({ accounts, answers }: Restored): string =>
  `${counted(accounts, 'account')} and ${counted(answers, 'answer')}`;

export const backupCommand: Command = {
  usage: 'backup [FILE] [--data DIR]',
  summary: 'Copy the whole database to one file, and print its name. The server may be running.',
  details: ['FILE              a new file, or a folder; default DIR/backups/', DATA_HELP],
  flags,
  run([file, extra], given, output) {
    if (extra || file === '') throw new UsageError('Name one file, or none.');
    const target = file && resolve(file) + (/[/\\]$/.test(file) ? sep : '');
    return withHost(given, output, async ({ backUp }, site) =>
      output.out(await backUp(site, target)),
    );
  },
};

export const restoreCommand: Command = {
  usage: 'restore FILE [--data DIR]',
  summary: 'Verify a backup, and make it the database. What was there is set aside, not deleted.',
  details: [DATA_HELP],
  flags,
  run([file, extra], given, output) {
    if (!file || extra) throw new UsageError('Name one backup.');
    return withHost(given, output, async ({ placeOfSite, restore }, site) => {
      const restored = await restore(site, resolve(file));
      output.out(`Verified and restored ${tally(restored)} to ${placeOfSite(site)}.`);
      if (restored.aside) output.out(`What was there is now in ${restored.aside}.`);
    });
  },
};

export const moveCommand: Command = {
  usage: 'move-to-postgres [--data DIR]',
  summary: 'Copy the SQLite database in DIR, whole, to the empty one that DATABASE_URL names.',
  details: [DATA_HELP],
  flags,
  run(args, given, output) {
    if (args.length) throw new UsageError('move-to-postgres takes only flags. Set DATABASE_URL.');
    return withHost(given, output, async ({ moveToPostgres, placeOfSite }, site) => {
      const moved = await moveToPostgres(site);
      output.out(`Moved and verified everything, with ${tally(moved)}, to ${placeOfSite(site)}.`);
      output.out(
        `Serve with DATABASE_URL set from now on. The database in ${site.data} is unchanged.`,
      );
    });
  },
};
