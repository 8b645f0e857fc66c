import { clamp, dec, Decimal, type IsoDate, sumOf, ZERO } from '@ledger17/kernel';
import type { Closing } from '../closing';
import type { CarriedKind, Refunds } from '../record';
import type { Revising } from '../revisions';

// Premiums are refunded when contracts are cancelled, and their commission is clawed back. Neither falls due again.

/** The period's refunds of one kind, once they have been set against what they may be for. */
export interface CountedRefunds {
  /** The period's derecognitions that they may be for. */
  cancellations: Revising[];
  /** Whether the group has ever had one. */
  hasCancelled: boolean;
  /** What counts as the price of those cancellations in this period. */
  price: Decimal;
  /** Refunded, and waiting for a cancellation. */
  paid: Decimal;
  /** Counted earlier, and still to be paid. */
  owed: Decimal;
}

export function refundsBefore({ period: { opening } }: Closing, kind: CarriedKind): Refunds | undefined {
  return { premium: opening.refunds, acquisition: opening.clawbacks, 'investment-component': undefined }[kind];
}

/** Negative cash, less the reversals of such. The reversal of a payment is no refund. */
export function refundedAfter(closing: Closing, kind: CarriedKind, after: IsoDate = ''): Decimal {
  if (kind === 'investment-component') return ZERO;
  const isPremium = kind === 'premium';
  const refundIsDebit = isPremium === (closing.terms.side === 'held');
  const refunds = closing
    .postings(isPremium ? 'premium' : 'acquisition-paid', 'cash')
    .filter(({ movement, date }) => movement.isDebit === refundIsDebit && date > after);
  return sumOf(refunds, ({ amount }) => amount).times(isPremium ? -1 : 1);
}

/** A stated price is the refund of the premium. It says nothing of the commission. */
function cancellationsFor({ coverage }: Closing, kind: CarriedKind): Revising[] {
  return coverage.revisions
    .map(({ event }) => event)
    .filter((event) => event.type === 'derecognition' && (kind === 'premium' ? !event.price : kind === 'acquisition'));
}

/** `beyondExpected` is how far the cash, net of refunds, lies above all that was and is expected. */
export function countRefunds(closing: Closing, kind: CarriedKind, beyondExpected: Decimal): CountedRefunds {
  const [before, cancellations] = [refundsBefore(closing, kind), cancellationsFor(closing, kind)];
  const hasCancelled = before?.earned !== undefined || cancellations.length > 0;

  const refunded = refundedAfter(closing, kind);
  const paidOff = clamp(refunded, ZERO, dec(before?.owed ?? 0));
  const owed = dec(before?.owed ?? 0).minus(paidOff);
  const unforeseen = refunded.minus(paidOff);
  const overpayment = clamp(beyondExpected.plus(unforeseen).minus(owed), ZERO, Decimal.max(unforeseen, 0));
  const open = unforeseen.minus(overpayment).plus(before?.paid ?? 0);
  const [price, paid] = hasCancelled ? [open, ZERO] : [ZERO, Decimal.max(open, 0)];
  return { cancellations, hasCancelled, price, paid, owed };
}
