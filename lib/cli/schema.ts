import { problemJsonSchema } from '../problem/json-schema';
import type { Command } from './command';

export const schemaCommand: Command = {
  usage: 'schema',
  summary: 'Print the JSON Schema of a problem file, for an editor.',
  details: [],
  flags: {},
  run(_, __, { out }) {
    out(JSON.stringify(problemJsonSchema()));
    return 0;
  },
};
