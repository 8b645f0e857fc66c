import { compareBytewise, dec, Decimal, groupBy, type IsoDate, laterOf, sumOf } from '@ledger17/kernel';
import type { Estimate } from '../../valuation/estimate';
import { fromScaledAmount } from '../../valuation/fixed-point';
import type { Closing } from '../closing';
import type { Rolled } from '../coverage';
import { stored } from '../measured';
import type { CarriedKind, DatedAmount } from '../record';
import type { Actual } from './actuals';

/** Older amounts share the oldest date, so that a record does not grow with a group that is sent no cash. */
const MAX_DATES = 24;

/** What fell due in the period, as its changes left it. Nothing falls due before its business is recognised. */
export function fallenDue({ coverage, date }: Closing, tranches: readonly Rolled[], kind: CarriedKind): Actual[] {
  const rowsOf = (estimate: Estimate, after: IsoDate, start: IsoDate, sign = 1): Actual[] =>
    estimate
      .rows(kind)
      .filter((row) => row.date > after && row.date <= date)
      .map((row) => ({ kind, date: laterOf(row.date, start), amount: fromScaledAmount(row.amount).times(sign) }));
  return [
    ...tranches.flatMap(({ estimate, after, start, atOnce }) => [
      ...rowsOf(estimate, after, start),
      ...(atOnce[kind] ? [{ kind, date: start, amount: atOnce[kind] }] : []),
    ]),
    ...coverage.revisions.flatMap(({ on, before, after }) =>
      on < date ? [...rowsOf(after, on, on), ...rowsOf(before, on, on, -1)] : [],
    ),
  ];
}

/** The amounts that make up a shortfall, oldest first, on the footing that the oldest are paid first. */
export function stillUnpaid(
  closing: Closing,
  kind: CarriedKind,
  due: readonly Actual[],
  shortfall: Decimal,
): DatedAmount[] {
  const { period } = closing;
  const earlier = (period.opening.unpaid?.[kind] ?? []).map(({ date, amount }) => ({ date, amount: dec(amount) }));
  const newestFirst = [...groupBy([...earlier, ...due], ({ date }) => date)].sort(([a], [b]) => compareBytewise(b, a));
  const unpaid: { date: IsoDate; amount: Decimal }[] = [];
  let left = shortfall;
  for (const [date, rows] of newestFirst) {
    const amount = Decimal.min(
      sumOf(rows, (row) => row.amount),
      left,
    );
    if (amount.lte(0)) continue;
    const merged = unpaid.length === MAX_DATES ? unpaid.pop()?.amount : undefined;
    unpaid.push({ date, amount: amount.plus(merged ?? 0) });
    left = left.minus(amount);
  }
  // What no row explains was refunded in this period, or came in with an opening balance.
  const since = period.base?.event.type === 'opening-balance' ? period.base.effective : closing.date;
  if (!closing.sheet.round(left).isZero()) unpaid.push({ date: since, amount: left });
  return unpaid
    .sort((a, b) => compareBytewise(a.date, b.date))
    .map(({ date, amount }) => ({ date, amount: stored(amount) }));
}
