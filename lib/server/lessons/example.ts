import { EXAMPLE, readSettings } from './settings';
import type { Fence } from './split';
import { work, type Worked } from './worked';

export interface WorkedExample extends Worked {
  readonly kind: 'example';
}

export function exampleOf({ settings, body }: Fence): WorkedExample {
  return { kind: 'example', ...work(body, readSettings(EXAMPLE, settings)) };
}
