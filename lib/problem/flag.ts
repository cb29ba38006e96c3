import { FlexureError, type Path } from '../errors';
import { quoted } from './validate';

export function readFlag(text: string | undefined, path: Path): boolean {
  const word = text?.trim().toLowerCase() ?? 'false';
  if (['true', 'yes', 'false', 'no'].includes(word)) return word === 'true' || word === 'yes';
  throw new FlexureError('invalid', `Write true or false, not ${quoted(text)}.`, { path });
}
