import { FlexureError } from '../errors';
import { LIMITS } from './limits';

/** Windows-1252 from 0x80 to 0x9f, which Node's decoder takes for control characters. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length > 1 && !bytes[0] !== !bytes[1]) return bytes[0] ? 'utf-16le' : 'utf-16be';
  return 'utf-8';
}

/** Western text has its accents one or two at a time. Other code pages run them together, as damaged UTF-8 does. */
function isWestern(bytes: Uint8Array): boolean {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return !/[\x80-\xff]{4}|[\xc2\xc3][\xa0-\xbf]|\xe2\x80|\xef\xbb\xbf/.test(text);
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8' || !isWestern(bytes)) {
      throw new FlexureError(
        'invalid',
        'This text is damaged, or in an encoding that cannot be told. Save it again as UTF-8.',
      );
    }
    return Array.from(
      bytes,
      (byte) => WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte),
    ).join('');
  }
}

/** The text of a file, however an editor saved it. `advice` is for one that is not text. */
export function decodeText(source: Uint8Array | string, advice: string): string {
  const isZip =
    typeof source !== 'string' && source[0] === 0x50 && source[1] === 0x4b && source[2] === 3;
  const text = typeof source === 'string' ? source : isZip ? '\0' : decodeBytes(source);
  if (text.includes('\0')) throw new FlexureError('invalid', `This is not a text file. ${advice}`);
  return text
    .replace(/\ufeff|\u200b/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/\cZ\s*$/, '')
    .normalize('NFC');
}

/** The text of a problem file, which may have been pasted with its Markdown fence. */
export function decode(source: Uint8Array | string): string {
  if (source.length > LIMITS.fileBytes) {
    throw new FlexureError('too-large', `A problem file may hold ${LIMITS.fileBytes / 1000} kB.`);
  }
  return decodeText(source, 'Save the problem as YAML or JSON.').replace(
    /^(\s*)```\w*$([^]*)^```\s*$/m,
    (all, before: string, body: string, at: number) => (at ? all : before + body),
  );
}
