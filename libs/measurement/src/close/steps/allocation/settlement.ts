import { clamp, Decimal, within, ZERO } from '@ledger17/kernel';
import { type ByKind, byKind, NONE } from '../../by-kind';
import type { Closing } from '../../closing';
import { type Kept, stored } from '../../measured';
import { CARRIED_KINDS, type Refunds } from '../../record';
import type { GapsDue } from '../amounts-due';
import type { Gap } from '../gap';
import { refundsBefore } from '../refunds';
import { alongUnits, type Amounts, inStreams, type Stream } from './piece';
import type { Pieces } from './pieces';

/** Cash beyond all that was expected is no early payment, and counts from the start of the period. */
export function surplusOf(closing: Closing, gaps: GapsDue, before: ByKind): ByKind {
  return byKind((kind) => {
    const { beyondExpected, isConfirmed, refunds } = gaps.of[kind];
    const recoverable = kind === 'investment-component' ? 0 : (closing.period.opening.writtenOff?.[kind] ?? 0);
    const counted = Decimal.max(gaps.settled[kind].plus(refunds.price).minus(recoverable), 0);
    if (isConfirmed) return Decimal.min(Decimal.max(beyondExpected, before[kind]), counted);
    const more = beyondExpected.minus(before[kind]);
    if (closing.sheet.round(alongUnits(closing, { ...NONE, [kind]: more })[kind]).gt(0)) {
      closing.warn(
        'cash-beyond-expected',
        `The ${kind} flows are ${closing.money(beyondExpected)} above all that was expected, and count in the result from this period. If they were paid in advance, send amounts-due.`,
      );
    }
    return beyondExpected;
  });
}

/** The refunds of one stream that count in this period, paid or only stated. */
interface Refunded {
  counted: Decimal;
  /** What cancellations have earned or amortised, net of all refunds. */
  unrefunded: Decimal;
  kept?: Refunds;
}

/** A statement that settles a shortfall after a cancellation gives its refund. One that settles an excess takes that back. */
function refundedOf(closing: Closing, gaps: GapsDue, stream: Stream, settled: Decimal, cancelled: Decimal): Refunded {
  const { refunds, isConfirmed, carried }: Gap = gaps.of[stream];
  const [before, kept] = [refundsBefore(closing, stream), gaps.kept[stream === 'premium' ? 'refunds' : 'clawbacks']];
  if (!refunds.hasCancelled || !kept) return { counted: ZERO, unrefunded: ZERO, kept };
  const open = cancelled.plus(before?.earned ?? 0).minus(refunds.price);
  const toTakeBack = Decimal.max(refunds.price, 0).plus(before?.owed ?? 0);
  const limit = Decimal.max(open, carried.minus(refunds.owed), 0);
  const stated = isConfirmed ? clamp(settled.neg(), toTakeBack.neg(), limit) : ZERO;
  // Acquisition flows that are expensed leave nothing deferred, by which a refund could be told from a write-off.
  const isDeferred = stream === 'premium' || !closing.policy.expenseAcquisition;
  const owed = Decimal.min(kept.owed, isDeferred ? Decimal.max(refunds.owed.plus(stated), 0) : Infinity);
  const unrefunded = open.minus(stated);
  return {
    counted: refunds.price.plus(stated),
    unrefunded,
    kept: { ...kept, owed: stored(owed), earned: stored(unrefunded) },
  };
}

function warnOfRefunds(closing: Closing, gap: Gap, { counted, unrefunded }: Refunded, cancelled: Decimal): void {
  const [cancellation] = gap.refunds.cancellations;
  const earned = closing.sheet.round(cancelled.minus(counted));
  if (cancellation && earned.gt(0)) {
    closing.warn(
      'cancellation-earned',
      `"${cancellation.id}" states no price, and no refund is set against ${closing.money(earned)} of the unearned premium that it cancels, so that is earned. A later refund comes off revenue.`,
    );
  }
  const beyond = closing.sheet.round(within(earned, Decimal.min(unrefunded, 0))).neg();
  if (gap.isConfirmed || beyond.isZero()) return;
  closing.warn(
    'refund-beyond-cancelled',
    `Refunds are ${closing.money(beyond)} more than the unearned premium that was cancelled, and that comes off revenue. If it is a returned payment that is still due, send amounts-due.`,
  );
}

/** Takes refunds off revenue and amortisation at once, and shares the rest of what is settled among the pieces. */
export function settleGaps(closing: Closing, pieces: Pieces, gaps: GapsDue, surplus: ByKind, cancelled: Amounts): Kept {
  const beyondSurplus = byKind((kind) => gaps.settled[kind].minus(surplus[kind]));
  const refunded = (stream: Stream): Refunded =>
    refundedOf(closing, gaps, stream, beyondSurplus[stream].plus(gaps.of[stream].refunds.price), cancelled[stream]);
  const [premium, acquisition] = [refunded('premium'), refunded('acquisition')];
  const counted = { ...NONE, premium: premium.counted, acquisition: acquisition.counted };
  pieces.earnAtOnce(premium.counted.neg());
  pieces.settle(
    inStreams(
      alongUnits(
        closing,
        byKind((kind) => beyondSurplus[kind].plus(counted[kind])),
      ),
    ),
  );
  for (const kind of CARRIED_KINDS) if (gaps.of[kind].isConfirmed) pieces.confirmSurplus(kind);
  warnOfRefunds(closing, gaps.of.premium, premium, cancelled.premium);
  return { refunds: premium.kept, clawbacks: acquisition.kept };
}
