import { dec, type Decimal, Problem } from '@ledger17/kernel';

// Present values multiply and add millions of times, which scaled BigInt does twenty times faster than decimal.js.
// Amounts are scaled by a power of ten, so that they stay exact, and factors by a power of two, so that they shift.

const AMOUNT_DECIMALS = 24;
const POWERS_OF_TEN = Array.from({ length: AMOUNT_DECIMALS + 1 }, (_, power) => 10n ** BigInt(power));

export const FACTOR_BITS = 160n;
export const FACTOR_ONE = 1n << FACTOR_BITS;

/** Measured values are kept to this many decimals, far inside the precision of either kind of arithmetic. */
export const MEASURED_DECIMALS = 12;

const LARGEST_DIGITS = 22;
const LARGEST_EXPONENT = 150n << FACTOR_BITS;

export function outOfRange(): Problem {
  return new Problem('out-of-range', 'A measured value is beyond 10^22. Check the curve and the amounts.');
}

/** Beyond the range, 34 digits would no longer hold every minor unit. */
export function inRange(value: Decimal): Decimal {
  if (!value.isFinite() || value.e >= LARGEST_DIGITS) throw outOfRange();
  return value;
}

/** Whether an amount is only the noise of values that are kept to `MEASURED_DECIMALS`. */
export function isNil(amount: Decimal): boolean {
  return amount.abs().lt('1e-9');
}

export function measured(value: Decimal): Decimal {
  return inRange(value).toDecimalPlaces(MEASURED_DECIMALS);
}

/** Up to this length, an amount's digits make a safe integer, which becomes a BigInt far faster than text does. */
const SHORT_AMOUNT = 15;
const CODE_OF_ZERO = 48;

function digitsOf(text: string): number {
  let digits = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - CODE_OF_ZERO;
    if (digit >= 0) digits = digits * 10 + digit;
  }
  return text.startsWith('-') ? -digits : digits;
}

export function toScaledAmount(text: string): bigint {
  const point = text.indexOf('.');
  if (text.length <= SHORT_AMOUNT) {
    return BigInt(digitsOf(text)) * (POWERS_OF_TEN[AMOUNT_DECIMALS - (point < 0 ? 0 : text.length - point - 1)] ?? 1n);
  }
  const decimals = point < 0 ? '' : text.slice(point + 1, point + 1 + AMOUNT_DECIMALS);
  const digits = point < 0 ? text : text.slice(0, point) + decimals;
  return BigInt(digits) * (POWERS_OF_TEN[AMOUNT_DECIMALS - decimals.length] ?? 1n);
}

export function fromScaledAmount(amount: bigint): Decimal {
  return dec(`${amount}e-${AMOUNT_DECIMALS}`);
}

export function toFactor(value: Decimal): bigint {
  return (BigInt(value.toFixed(44).replace('.', '')) << FACTOR_BITS) / 10n ** 44n;
}

const HALVINGS = 8n;
const EXP_TERMS = 13;
const INVERSE_FACTORIALS = Array.from({ length: EXP_TERMS + 1 }, (_, index) => {
  let inverse = FACTOR_ONE;
  for (let factor = 2n; factor <= EXP_TERMS - index; factor++) inverse /= factor;
  return inverse;
});

/** e^x: halve x until a short Taylor series is exact to 40 digits, then square back. */
export function exp(exponent: bigint): bigint {
  if (exponent > LARGEST_EXPONENT) throw outOfRange();
  if (exponent < -LARGEST_EXPONENT) return 0n;
  let halvings = HALVINGS;
  for (let whole = (exponent < 0n ? -exponent : exponent) >> FACTOR_BITS; whole > 0n; whole >>= 1n) halvings++;
  const small = exponent >> halvings;
  let result = 0n;
  for (const coefficient of INVERSE_FACTORIALS) result = coefficient + ((result * small) >> FACTOR_BITS);
  for (; halvings > 0n; halvings--) result = (result * result) >> FACTOR_BITS;
  return result;
}
