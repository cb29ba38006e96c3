import type { Expr } from '../../../algebra/expr';
import { FlexureError } from '../../../errors';
import { plainDigits } from '../../../notation/characters';

const nested = (depth: number): string =>
  String.raw`\((?:[^()]${depth ? `|${nested(depth - 1)}` : ''})*\)`;
const LIMIT = String.raw`${nested(4)}|\{[^{}]*\}|[\p{L}\d._]+`;
/** ∫[0 to L], ∫_0^L, ∫₀⁴ and “int from 0 to L”. */
const OPENINGS = [
  String.raw`\[([^\]]+?)(?: to |, ?|\.\.)([^\]]+)\]`,
  String.raw`_?(${LIMIT}) *\^ *(${LIMIT})`,
  String.raw`([₀-₉]+)(?:\^ *(${LIMIT})|([⁰¹²³⁴-⁹ᴸᵃᵇʰ]+))`,
  String.raw`(?:from )?(\S+) to (\S+)(?: of)?`,
].map((limits) => new RegExp(`^ *${limits}`, 'u'));
const SIGN = /∫|\bint(?:egral)?(?![a-z])/u;
const DIFFERENTIAL = /d(x_?\d?|[syzθφ]|theta|phi)(?![\p{L}\d])/u;

/** Puts a name in the place of each definite integral. `lift` gives the name for it. */
export function liftIntegrals(
  text: string,
  read: (text: string, variable?: string) => Expr,
  lift: (expr: Expr) => string,
): string {
  const sign = SIGN.exec(text);
  if (!sign) return text;
  const rest = text.slice(sign.index + sign[0].length);
  const opening = OPENINGS.map((pattern) => pattern.exec(rest)).find(Boolean);
  const inside = rest.slice(opening?.[0].length);
  const differential = DIFFERENTIAL.exec(inside);
  if (!opening || !differential)
    throw new FlexureError('invalid', 'Write an integral with its limits, as ∫[0 to L] Px dx.');
  const [from, to] = opening
    .slice(1)
    .filter(Boolean)
    .map((limit) => read(plainDigits(limit.length > 1 ? limit : limit.normalize('NFKC'))));
  const variable = differential[1];
  const before = inside.slice(0, differential.index);
  const after = inside.slice(differential.index + differential[0].length);
  // In dθ/√(…), the differential comes first, and the integral runs to the end.
  const isOnTop = /^[\s)]*\//.test(after) && /^[\s(]*$/.test(before);
  const body = read(isOnTop ? `${before}1${after}` : before.replace(/\*\s*$/, ''), variable);
  const lifted = lift({ kind: 'integral', body, variable, limits: [from, to] });
  return text.slice(0, sign.index) + lifted + (isOnTop ? '' : liftIntegrals(after, read, lift));
}
