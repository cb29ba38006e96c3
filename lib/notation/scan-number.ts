import { MAX_DIGITS } from '../algebra/evaluate';
import { FlexureError } from '../errors';
import { plainDigits } from './characters';

export interface ScannedNumber {
  readonly digits: string;
  readonly length: number;
}

const COMMA_GROUPS = /^[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?:\.\d+)?|,\d{3}\.\d+)(?![\d,])/;
const SPACE_GROUPS = /^[1-9]\d{0,2}(?: \d{3})+(?:\.\d+)?(?![\d/])/;
const EITHER_COMMA = /^[1-9]\d{0,2},\d{3}(?![\d,])/;
const DECIMAL_COMMA = /^\d+,\d+/;
const PLAIN = /^(?:\d+\.?\d*|\.\d+)/;
const POWER_OF_TEN =
  /^(?:[eE]([-+]?\d+)|\s*[×xX]\s*10\s*(?:(?:\^|\*\*)\s*(?:[({]([-+]?\d+)[)}]|([-+]?\d+))|([⁻⁺]?[⁰¹²³⁴-⁹]+)))/u;

function scanMantissa(text: string, commaSeparates: boolean): ScannedNumber | undefined {
  const grouped = SPACE_GROUPS.exec(text) ?? (commaSeparates ? null : COMMA_GROUPS.exec(text));
  if (grouped) return { digits: grouped[0].replace(/[ ,]/g, ''), length: grouped[0].length };
  const [doubtful] = (!commaSeparates && EITHER_COMMA.exec(text)) || [];
  if (doubtful) {
    const [whole, decimal] = ['', '.'].map((mark) => doubtful.replace(',', mark));
    throw new FlexureError('invalid', `${doubtful} could be ${whole} or ${decimal}. Write one.`);
  }
  const match = (!commaSeparates && DECIMAL_COMMA.exec(text)) || PLAIN.exec(text);
  if (!match) return undefined;
  const digits = match[0].replace(',', '.').replace(/\.$/, '').replace(/^\./, '0.');
  return { digits: digits.replace(/^0+(?=\d)/, ''), length: match[0].length };
}

/** Reads the number that starts `text`: `2.5`, `2,5`, `29 000`, `3.33e7`, `5.19×10⁻³`. */
export function scanNumber(text: string, commaSeparates: boolean): ScannedNumber | undefined {
  if (!/^[\d.]/.test(text)) return undefined;
  const mantissa = scanMantissa(text, commaSeparates);
  if (!mantissa) return undefined;
  const power = POWER_OF_TEN.exec(text.slice(mantissa.length));
  const exponent = Number(plainDigits(power?.slice(1).find(Boolean) ?? '0'));
  if (mantissa.digits.length + Math.abs(exponent) > MAX_DIGITS / 3) {
    throw new FlexureError('too-large', `A number may run to ${MAX_DIGITS / 3} digits.`);
  }
  return {
    digits: exponent ? `${mantissa.digits}e${exponent}` : mantissa.digits,
    length: mantissa.length + (power?.[0].length ?? 0),
  };
}
