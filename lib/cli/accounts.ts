import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Command, UsageError } from './command';
import { DATA_HELP, withHost } from './hosting';

export const resetCommand: Command = {
  usage: 'reset-password EMAIL [--data DIR]',
  summary: 'Print a one-time link at which an account can choose a new password.',
  details: [DATA_HELP, '--url URL         the site’s address; default http://127.0.0.1:3000'],
  flags: { data: { type: 'string' }, url: { type: 'string' } },
  run([email, extra], flags, output) {
    if (!email || extra) throw new UsageError('Give one email address.');
    const address = `${flags.url ?? 'http://127.0.0.1:3000'}`.replace(/\/+$/, '');
    return withHost(flags, output, async ({ resetTicket, withSite }, site) =>
      output.out(address + (await withSite(site, (db) => resetTicket(db, email)))),
    );
  },
};

export const demoCommand: Command = {
  usage: 'demo [--data DIR]',
  summary: 'Fill a scratch data folder with a simulated class, for an instructor to look around.',
  details: ['--data DIR        a new or empty folder; default: a temporary one'],
  flags: { data: { type: 'string' } },
  run(args, flags, output) {
    if (args.length) throw new UsageError('demo takes only flags.');
    const data = flags.data ?? mkdtempSync(join(tmpdir(), 'flexure-demo-'));
    return withHost({ data }, output, async ({ makeDemo }, site) => {
      const { instructor, student, password } = await makeDemo(site);
      output.out(
        [
          'The class is simulated: no real person is in it. Serve it with',
          `  ${site.postgres ? 'DATABASE_URL= ' : ''}flexure serve --data "${site.data}"`,
          `and sign in as ${instructor} or ${student}, with the password ${password}`,
        ].join('\n'),
      );
    });
  },
};
