/** An exact number, in lowest terms and with a positive denominator. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Fraction = [0n, 1n];
export const ONE: Fraction = [1n, 1n];

/** Numerators and denominators stay near this many digits, so that no expression can make arithmetic slow. */
const MAX_DIGITS = 60;
const HUGE = 10n ** BigInt(MAX_DIGITS);

const size = (whole: bigint): bigint => (whole < 0n ? -whole : whole);

/** Divides to the nearest whole number, half away from zero. */
function nearestWhole(top: bigint, bottom: bigint): bigint {
  return (2n * top + (top < 0n ? -bottom : bottom)) / (2n * bottom);
}

/** Nothing for a division by zero, or a number too large for any form. */
export function fraction(top: bigint, bottom: bigint): Fraction | undefined {
  if (bottom < 0n) return fraction(-top, -bottom);
  if (!bottom || size(top / bottom) >= HUGE) return;
  let [divisor, rest] = [bottom, size(top)];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  if (bottom / divisor > HUGE) return fraction(nearestWhole(top * HUGE, bottom), HUGE);
  return [top / divisor, bottom / divisor];
}

const shifted = (digits: bigint, places: number): Fraction | undefined =>
  places < 0 ? fraction(digits * 10n ** BigInt(-places), 1n) : fraction(digits, 10n ** BigInt(places));

/** Reads `-12.5` or `1e-7`. */
export function readFraction(text: string): Fraction | undefined {
  if (text.length > 2 * MAX_DIGITS) return;
  const [, sign, whole, decimals = '', exponent = 0] =
    /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(text) ?? [];
  if (whole || decimals) return shifted(BigInt(sign! + whole + decimals), decimals.length - +exponent);
}

export const plus = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * d + c * b, b * d);
export const minus = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * d - c * b, b * d);
export const times = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * c, b * d);
export const over = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * d, b * c);
export const remainder = ([a, b]: Fraction, [c, d]: Fraction) => (c ? fraction((a * d) % (c * b), b * d) : undefined);
export const compare = ([a, b]: Fraction, [c, d]: Fraction): number => Math.sign(Number(a * d - c * b));

/** Rounds half away from zero. Negative `places` round to tens, hundreds and so on. */
export function rounded([top, bottom]: Fraction, places: number): Fraction | undefined {
  if (!Number.isInteger(places) || Math.abs(places) > MAX_DIGITS) return;
  const power = 10n ** BigInt(Math.abs(places));
  return shifted(places < 0 ? nearestWhole(top, bottom * power) : nearestWhole(top * power, bottom), places);
}

/** Writes exactly so many decimal places. */
export function fixed([top, bottom]: Fraction, places: number): string {
  const whole = nearestWhole(top * 10n ** BigInt(places), bottom);
  const digits = `${size(whole)}`.padStart(places + 1, '0');
  return (whole < 0n ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

/** Writes the 15 digits that a double is sure to hold, and at least `least` places, without closing zeros. */
export function decimal(amount: Fraction, least = 0): string {
  const whole = amount[0] / amount[1];
  const text = fixed(amount, Math.max(least, 15 - (whole ? `${size(whole)}`.length : 0)));
  return text.includes('.') ? text.replace(/\.?0{0,15}$/, '') : text;
}
