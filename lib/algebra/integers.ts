import { spend } from './budget';

const LARGE = 1n << 256n;
const MINUS_LARGE = -LARGE;
const WORD = 2 ** 31 - 1;

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function signOfInteger(n: bigint): number {
  return n > 0n ? 1 : n < 0n ? -1 : 0;
}

/** Rounded up to a multiple of four. */
export function bitLength(n: bigint): number {
  return abs(n).toString(16).length * 4;
}

/** What arithmetic on `n` costs, in units of the work budget. */
export function weight(n: bigint): number {
  return n < LARGE && n > MINUS_LARGE ? 1 : bitLength(n) >> 6;
}

/** In doubles, which need no memory for each remainder, and then in 32 bits, where a remainder is one instruction. */
function smallGcd(first: number, second: number): number {
  let a = first;
  let b = second;
  let count = 0;
  for (; b && (a > WORD || b > WORD); count++) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  for (; b; count++) {
    const rest = (a | 0) % (b | 0);
    a = b;
    b = rest;
  }
  spend(count);
  return a;
}

export function integerGcd(first: bigint, second: bigint): bigint {
  const x = Math.abs(Number(first));
  const y = Math.abs(Number(second));
  if (x === 1 || y === 1) return 1n;
  if (x <= Number.MAX_SAFE_INTEGER && y <= Number.MAX_SAFE_INTEGER) {
    const common = smallGcd(x, y);
    return common === 1 ? 1n : BigInt(common);
  }
  let [a, b] = [abs(first), abs(second)];
  const cost = Math.ceil(Math.min(weight(a), weight(b)) / 8);
  while (b !== 0n) {
    spend(cost);
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The greatest integer whose `index`th power does not exceed `n`. */
export function integerRoot(n: bigint, index: bigint): bigint {
  if (n < 2n) return n;
  let guess = 1n << (BigInt(bitLength(n)) / index + 1n);
  for (;;) {
    spend(weight(n));
    const next = ((index - 1n) * guess + n / guess ** (index - 1n)) / index;
    if (next >= guess) return guess;
    guess = next;
  }
}

const TRIAL_DIVISION_LIMIT = 2000n;

/** Writes n as outside² × the product of `inside`: its odd-power primes, and what resists trial division. */
export function splitSquare(n: bigint): { outside: bigint; inside: bigint[] } {
  let [rest, outside] = [n, 1n];
  const inside: bigint[] = [];
  const cost = weight(n);
  for (let p = 2n; p < TRIAL_DIVISION_LIMIT && p * p <= rest; p += p === 2n ? 1n : 2n) {
    spend(cost);
    for (; rest % (p * p) === 0n; rest /= p * p) outside *= p;
    if (rest % p === 0n) {
      inside.push(p);
      rest /= p;
    }
  }
  const root = integerRoot(rest, 2n);
  return root * root === rest
    ? { outside: outside * root, inside }
    : { outside, inside: [...inside, rest] };
}
