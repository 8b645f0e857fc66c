import { clamp, dec, Decimal, sumOf, ZERO } from '@ledger17/kernel';
import type { Closing } from '../closing';
import type { Revising } from '../revisions';

/** The period's refunds of premium, once they have been set against what they may be for. */
export interface CountedRefunds {
  /** The period's derecognitions that state no price. */
  cancellations: Revising[];
  /** Whether the group has ever had one. From then on a refund is no premium that falls due again. */
  hasCancelled: boolean;
  /** What counts as the price of those cancellations in this period. */
  price: Decimal;
  /** Refunded, and waiting for a cancellation. */
  paid: Decimal;
  /** Counted earlier, and still to be paid. */
  owed: Decimal;
}

/** Negative premiums, less the reversals of such. The reversal of a premium is no refund. */
function refundedInPeriod(closing: Closing): Decimal {
  const isHeld = closing.terms.side === 'held';
  const refunds = closing.postings('premium', 'cash').filter(({ movement }) => movement.isDebit === isHeld);
  return sumOf(refunds, ({ amount }) => amount).neg();
}

/** `beyondExpected` is how far the premiums, net of refunds, lie above all that were and are expected. */
export function countRefunds(closing: Closing, beyondExpected: Decimal): CountedRefunds {
  const { coverage, period } = closing;
  const before = period.opening.refunds;
  const cancellations = coverage.revisions
    .map(({ event }) => event)
    .filter((event) => event.type === 'derecognition' && event.price === undefined);
  const hasCancelled = before?.earned !== undefined || cancellations.length > 0;

  const refunded = refundedInPeriod(closing);
  const paidOff = clamp(refunded, ZERO, dec(before?.owed ?? 0));
  const owed = dec(before?.owed ?? 0).minus(paidOff);
  const unforeseen = refunded.minus(paidOff);
  const overpayment = clamp(beyondExpected.plus(unforeseen).minus(owed), ZERO, Decimal.max(unforeseen, 0));
  const open = unforeseen.minus(overpayment).plus(before?.paid ?? 0);
  const [price, paid] = hasCancelled ? [open, ZERO] : [ZERO, Decimal.max(open, 0)];
  return { cancellations, hasCancelled, price, paid, owed };
}
