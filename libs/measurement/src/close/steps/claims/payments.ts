import { type Decimal, type IsoDate, ZERO } from '@ledger17/kernel';
import type { Account } from '../../../journal/accounts';
import { isNil } from '../../../valuation/fixed-point';
import type { Closing } from '../../closing';
import type { NamedCurve } from '../../library';
import type { Reserve } from '../../record';
import { type Reserves, valueOf } from '../../reserves';
import { forClaims, openingCurve } from './values';

/** What a payment took out of its reserve. */
export interface Used {
  reserve: Reserve;
  value: Decimal;
  /** The part of that value which rates have added since the period began. */
  rateEffect: Decimal;
  valuedOn?: NamedCurve;
}

export interface PaymentRule {
  /** `after` has the payment added to its totals. */
  use(closing: Closing, reserves: Reserves, before: Reserve, after: Reserve, date: IsoDate): Used;
  /** The account that takes the unwinding of all reserves, and with it the rounding. */
  unwindsInto(interest: Decimal): Account;
}

/** Edition 1 uses a row up at face whenever it is paid, so paying early shows as interest. */
export const AT_FACE: PaymentRule = {
  use: (_closing, reserves, before, after) => ({
    reserve: after,
    value: reserves.totalLeft(before).amount.minus(reserves.totalLeft(after).amount),
    rateEffect: ZERO,
  }),
  unwindsInto: () => 'finance.interest',
};

export function curveOn(closing: Closing, date: IsoDate): NamedCurve {
  const { library, terms } = closing;
  return forClaims(closing, () =>
    library.inForce(terms.curve, library.firstWithCurve(terms.curve, date, closing.date)),
  );
}

/** A payment that leaves as much to pay as to recover has settled the reserve net. */
function settledIfNet(reserves: Reserves, { isSettledNet, ...reserve }: Reserve): Reserve {
  const isNet = reserves.totalLeft(reserve).amount.isZero() && reserves.outstanding(reserve).payments.length > 0;
  return isNet && (reserve.paid !== '0' || reserve.recovered !== '0') ? { ...reserve, isSettledNet: true } : reserve;
}

/** Paying before the schedule changes the flows, so what it costs is a service expense [42(b)]. */
export const AT_VALUE: PaymentRule = {
  use(closing, reserves, before, after, date) {
    const reserve = settledIfNet(reserves, after);
    const rows = reserves.usedBetween(before, reserve);
    if (rows.every((row) => row.date <= date)) return AT_FACE.use(closing, reserves, before, reserve, date);
    const valuedOn = curveOn(closing, date);
    const value = valueOf(rows, date, valuedOn.curve);
    return { reserve, value, valuedOn, rateEffect: value.minus(valueOf(rows, date, openingCurve(closing).curve)) };
  },
  unwindsInto: (interest) => (isNil(interest) ? 'expense.claims' : 'finance.interest'),
};
