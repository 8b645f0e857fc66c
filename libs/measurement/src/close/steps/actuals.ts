import { type Decimal, type IsoDate, sumOf } from '@ledger17/kernel';
import { type ByKind, byKind } from '../by-kind';
import type { Closing } from '../closing';
import type { CarriedKind } from '../record';

/** An amount that was received or paid, and that an expected amount is to be set against. */
export interface Actual {
  kind: CarriedKind;
  date: IsoDate;
  amount: Decimal;
}

/** The premiums, acquisition flows and investment components among the period's cash events. */
export function cashActuals(closing: Closing): Actual[] {
  const as = (kind: CarriedKind, sign: number, postings: Omit<Actual, 'kind'>[]): Actual[] =>
    postings.map(({ date, amount }) => ({ kind, date, amount: amount.times(sign) }));
  return [
    ...as('premium', 1, closing.postings('premium', 'cash')),
    ...as('acquisition', -1, closing.postings('acquisition-paid', 'cash')),
    ...as('investment-component', 1, closing.postings('claim', closing.model.coverageAccount)),
  ];
}

export function totalOf(actuals: readonly Actual[], kind: CarriedKind, after: IsoDate = ''): Decimal {
  return sumOf(actuals, (each) => (each.kind === kind && each.date > after ? each.amount : 0));
}

/** What was carried in, plus the actual amounts, less those that were expected for the period. */
export function gapsBetween({ period }: Closing, actuals: readonly Actual[], expected: ByKind): ByKind {
  return byKind((kind) => totalOf(actuals, kind).plus(period.opening.carried[kind]).minus(expected[kind]));
}
