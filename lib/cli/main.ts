import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { quoted, suggest } from '../problem/validate';
import { demoCommand, resetCommand } from './accounts';
import { backupCommand, moveCommand, restoreCommand } from './backups';
import { checkCommand } from './check';
import { type Command, type Flags, type Output, UsageError } from './command';
import { lintCommand } from './lint';
import { rosterCommand } from './roster';
import { schemaCommand } from './schema';
import { serveCommand } from './serve';
import { solveCommand } from './solve';

const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({
    serve: serveCommand,
    solve: solveCommand,
    check: checkCommand,
    lint: lintCommand,
    schema: schemaCommand,
    roster: rosterCommand,
    demo: demoCommand,
    'reset-password': resetCommand,
    backup: backupCommand,
    restore: restoreCommand,
    'move-to-postgres': moveCommand,
  }),
);

const OVERVIEW = [
  'Flexure, a step-by-step tutor for beam deflection.',
  '',
  ...[...COMMANDS.values()].flatMap(({ usage, summary }) => [
    `  flexure ${usage}`,
    `      ${summary}`,
  ]),
  '',
  'Add --help to a command for its flags. The file format is in docs/problem-format.md.',
].join('\n');

function parse(
  command: Command,
  args: readonly string[],
): { positionals: string[]; values: Flags } {
  const options = { ...command.flags, help: { type: 'boolean', short: 'h' } } as const;
  const parsed = parseArgs({
    args: [...args],
    options,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  for (const token of parsed.tokens.filter((item) => item.kind === 'option')) {
    const known = Object.hasOwn(options, token.name)
      ? (command.flags[token.name] ?? options.help)
      : undefined;
    if (!known && token.rawName.startsWith('--')) {
      throw new UsageError(
        `There is no flag ${token.rawName}. ${suggest(
          token.rawName,
          Object.keys(options).map((name) => `--${name}`),
        )}`,
      );
    }
    if (!known)
      throw new UsageError(
        `${quoted(args[token.index])} is not a flag. Put -- before an answer that starts with a minus.`,
      );
    if ((known.type === 'string') !== (token.value !== undefined)) {
      throw new UsageError(
        `${token.rawName} ${known.type === 'string' ? 'needs a' : 'takes no'} value.`,
      );
    }
  }
  return { positionals: parsed.positionals, values: parsed.values as Flags };
}

/** Returns the exit code. */
export async function main(
  [name = 'help', ...args]: readonly string[],
  output: Output,
): Promise<number> {
  const command = COMMANDS.get(name);
  try {
    if (['help', '--help', '-h', '--version'].includes(name)) {
      output.out(name === '--version' ? version : OVERVIEW);
      return 0;
    }
    if (!command)
      throw new UsageError(
        `There is no command ${quoted(name)}. ${suggest(name, [...COMMANDS.keys()])}`,
      );
    const { positionals, values } = parse(command, args);
    if (!values.help) return await command.run(positionals, values, output);
    output.out(
      [
        `Usage: flexure ${command.usage}`,
        '',
        command.summary,
        '',
        ...command.details.map((line) => `  ${line}`),
      ].join('\n'),
    );
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    output.err(
      `${error.message}\n${command ? `Usage: flexure ${command.usage}` : 'Run flexure --help for the commands.'}`,
    );
    return 2;
  }
}
