import DecimalJs from 'decimal.js';

/** The one decimal type of the books. The exponent bounds keep `toString` and JSON free of `1e-8`. */
export const Decimal = DecimalJs.clone({
  precision: 34,
  rounding: DecimalJs.ROUND_HALF_EVEN,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = DecimalJs;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

export function dec(value: DecimalJs.Value): Decimal {
  return new Decimal(value);
}

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

export function sumOf<T>(items: Iterable<T>, valueOf: (item: T) => DecimalJs.Value): Decimal {
  let total = ZERO;
  for (const item of items) total = total.plus(valueOf(item));
  return total;
}

export function clamp(value: Decimal, low: Decimal, high: Decimal): Decimal {
  return Decimal.max(low, Decimal.min(high, value));
}

/** The part of an amount that lies between zero and a limit of either sign. */
export function within(amount: Decimal, limit: DecimalJs.Value): Decimal {
  return clamp(amount, Decimal.min(limit, 0), Decimal.max(limit, 0));
}

/** `part / whole`, or `ifEmpty` when there is no whole to take a share of. */
export function shareOf(part: Decimal, whole: Decimal, ifEmpty: Decimal = ZERO): Decimal {
  return whole.isZero() ? ifEmpty : part.div(whole);
}
