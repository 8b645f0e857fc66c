import { clamp, dec, Decimal, shareOf, ZERO } from '@ledger17/kernel';
import type { Estimate } from '../../../valuation/estimate';
import { type ByKind, byKind, NONE, recordedByKind } from '../../by-kind';
import type { Closing } from '../../closing';
import { growth } from '../../library';
import { type Acquisition, type Kept, stored } from '../../measured';
import { CARRIED_KINDS, type CarriedKind } from '../../record';
import { catchesUp, type Revision } from '../../revisions';
import { acquisitionStillExpected, amortiseTo } from '../acquisition';
import { gapsBetween } from '../actuals';
import { type GapsDue, gapsStillDue } from '../amounts-due';
import type { Business } from '../before-recognition';
import { payForDerecognition } from '../changes';
import { revisionsListing } from '../experience';
import { unwindingOf } from '../interest-and-release';
import { lossByCause, unchangedAtClose } from './loss-by-cause';
import { type Amounts, inStreams } from './piece';
import { Pieces, piecesOf } from './pieces';
import { type AllocatePremiums, bookEarning, deferredAcquisition, earningCurve, gainsInterest } from './unearned';

// Premium allocation under edition 2. Each piece of business earns and amortises by itself, and changes on their dates.

/** Acquisition flows that are expensed by policy pass along no units. */
function alongUnits({ policy }: Closing, flows: ByKind): ByKind {
  return policy.expenseAcquisition ? { ...flows, acquisition: ZERO } : flows;
}

/** What a revision adds to the amounts after its date, with their interest up to the close. */
function addedBy(closing: Closing, { on, before, after }: Revision): Amounts {
  const { curve } = earningCurve(closing);
  const accreted = growth(curve, on, closing.date);
  const valueOf = (estimate: Estimate, kind: CarriedKind): Decimal =>
    kind === 'acquisition' ? estimate.total(kind, on) : estimate.value(kind, on, on, curve).times(accreted);
  return inStreams(
    alongUnits(
      closing,
      byKind((kind) => valueOf(after, kind).minus(valueOf(before, kind))),
    ),
  );
}

/** The changes of one date go together. A derecognition stands alone. */
function inBatches(revisions: readonly Revision[]): Revision[][] {
  const batches: Revision[][] = [];
  for (const revision of revisions) {
    const [batch, { type, date }] = [batches.at(-1), revision.event];
    const last = batch?.at(-1)?.event;
    if (batch && type === 'assumption-change' && last?.type === type && last.date === date) batch.push(revision);
    else batches.push([revision]);
  }
  return batches;
}

/** Earns through the period, and gives what cancellations with no price earned at once. */
function earnThroughChanges(closing: Closing, pieces: Pieces): Decimal {
  let cancelled = ZERO;
  for (const batch of inBatches(closing.coverage.revisions)) {
    const [first] = batch;
    if (!first) continue;
    const { event, on } = first;
    pieces.earnThrough(on);
    if (event.type === 'assumption-change') {
      pieces.revise(batch.map((revision) => ({ revision, added: addedBy(closing, revision) })));
      continue;
    }
    const earned = pieces.derecognise(first, dec(event.share ?? 0), addedBy(closing, first));
    pieces.earnAtOnce(payForDerecognition(closing, event).neg());
    if (event.price === undefined) cancelled = cancelled.plus(earned);
  }
  pieces.earnThrough(closing.date);
  return cancelled;
}

/** Cash beyond all that was expected is no early payment, and counts from the start of the period. */
function surplusOf(closing: Closing, gaps: GapsDue, before: ByKind): ByKind {
  return byKind((kind) => {
    const counted = Decimal.max(gaps.settled[kind].plus(kind === 'premium' ? gaps.refunds.price : 0), 0);
    if (gaps.isConfirmed[kind]) return Decimal.min(Decimal.max(gaps.beyondExpected[kind], before[kind]), counted);
    const more = gaps.beyondExpected[kind].minus(before[kind]);
    if (closing.sheet.round(alongUnits(closing, { ...NONE, [kind]: more })[kind]).gt(0)) {
      closing.warn(
        'cash-beyond-expected',
        `The ${kind} flows are ${closing.money(gaps.beyondExpected[kind])} above all that was expected, and count in the result from this period. If they were paid in advance, send amounts-due.`,
      );
    }
    return gaps.beyondExpected[kind];
  });
}

/** The part of a settled premium gap that a statement makes the refund of a cancellation, or takes back as one. */
function statedRefund(
  { period }: Closing,
  { refunds, isConfirmed }: GapsDue,
  settled: Decimal,
  unrefunded: Decimal,
): Decimal {
  if (!refunds.hasCancelled || !isConfirmed.premium) return ZERO;
  const counted = Decimal.max(refunds.price, 0).plus(period.opening.refunds?.owed ?? 0);
  return clamp(settled.neg(), counted.neg(), Decimal.max(unrefunded, refunds.owedAfter.minus(refunds.owed), 0));
}

/** Takes refunds off revenue at once, and shares the rest of what is settled among the pieces. */
function settle(closing: Closing, pieces: Pieces, gaps: GapsDue, surplus: ByKind, cancelled: Decimal): Kept {
  const { price, cancellations } = gaps.refunds;
  const rest = byKind((kind) => gaps.settled[kind].minus(surplus[kind]).plus(kind === 'premium' ? price : 0));
  const unrefunded = cancelled.plus(closing.period.opening.refunds?.earned ?? 0).minus(price);
  const stated = statedRefund(closing, gaps, rest.premium, unrefunded);
  pieces.earnAtOnce(price.plus(stated).neg());
  for (const kind of CARRIED_KINDS) {
    const settled = { ...NONE, [kind]: kind === 'premium' ? rest.premium.plus(stated) : rest[kind] };
    pieces.add(inStreams(alongUnits(closing, settled)), revisionsListing(closing, kind).some(catchesUp));
    if (gaps.isConfirmed[kind]) pieces.confirmSurplus(kind);
  }
  const [cancellation, earned] = [cancellations[0], cancelled.minus(price).minus(stated)];
  if (cancellation && !closing.sheet.round(earned).isZero()) {
    closing.warn(
      'cancellation-earned',
      `"${cancellation.id}" states no price, and ${closing.money(earned)} of the unearned premium that it cancels has not been refunded, so that is earned. A later refund comes off revenue.`,
    );
  }
  const { refunds } = gaps.kept;
  return refunds?.earned === undefined ? {} : { refunds: { ...refunds, earned: stored(unrefunded.minus(stated)) } };
}

/** Under `expenseAcquisition`, what was paid before it fell due is not expensed yet, and what is overdue is [59(a)]. */
export function prepaidAcquisition({ sheet }: Closing, carried: ByKind): Decimal {
  return sheet.round(carried.acquisition);
}

function acquisitionExpense(
  closing: Closing,
  before: Acquisition,
  deferred: Decimal,
  carried: ByKind,
  toAmortise: Decimal,
): Acquisition {
  const entry = closing.entry('acquisition');
  if (closing.policy.expenseAcquisition) {
    const prepaid = prepaidAcquisition(closing, carried);
    entry.explain({ stillDueBefore: deferred.neg(), stillDue: prepaid.neg() });
    entry.post('expense.acquisition', 'lrc.unearned', deferred.minus(prepaid));
    return before;
  }
  const stillExpected = acquisitionStillExpected(closing, carried);
  const amortised = before.paid.plus(stillExpected).minus(toAmortise);
  const ofPeriod = amortised.minus(before.amortised);
  entry.explain({ stillExpected, toAmortise, shareOfUnits: shareOf(ofPeriod, ofPeriod.plus(toAmortise)) });
  return amortiseTo(closing, before, amortised, 'lrc.unearned');
}

function gapsOf(closing: Closing, business: Business, surplusBefore: ByKind): GapsDue {
  const { due } = unwindingOf(closing, business.tranches, []);
  const expected = byKind((kind) =>
    due.of[kind].plus(closing.coverage.changedInPeriod(kind)).minus(surplusBefore[kind]),
  );
  return gapsStillDue(closing, gapsBetween(closing, business.actuals, expected), business);
}

function deferredBefore(closing: Closing, acquisition: Acquisition): Decimal {
  const { opening } = closing.period;
  const hasAccrued = closing.policy.expenseAcquisition && opening.recognisedOn !== undefined;
  return hasAccrued
    ? prepaidAcquisition(closing, recordedByKind(opening.carried))
    : deferredAcquisition(closing, acquisition);
}

export const allocateByPiece: AllocatePremiums = (closing, business, margin) => {
  const surplusBefore = recordedByKind(closing.period.opening.surplus);
  const gaps = gapsOf(closing, business, surplusBefore);
  const surplus = surplusOf(closing, gaps, surplusBefore);

  const byTranche = business.tranches.map((tranche) => ({ tranche, own: piecesOf(closing, tranche) }));
  const unchanged = byTranche.map(({ tranche, own }) => unchangedAtClose(closing, tranche, own));
  const pieces = new Pieces(
    closing,
    byTranche.flatMap(({ own }) => own),
  );
  pieces.moveSurplus(alongUnits(closing, surplusBefore), alongUnits(closing, surplus));
  const cancelled = earnThroughChanges(closing, pieces);
  const refunds = settle(closing, pieces, gaps, surplus, cancelled);

  const [{ earned, toPass }, { carried }] = [pieces, gaps];
  const deferred = deferredBefore(closing, business.acquisition);
  const unearned = { stillToEarn: toPass.premium, gaps: carried, deferred };
  bookEarning(closing, earned, unearned, gainsInterest(closing), gaps.causes).explain({
    shareEarned: shareOf(earned, earned.plus(toPass.premium)),
  });
  const acquisition = acquisitionExpense(closing, business.acquisition, deferred, carried, toPass.acquisition);
  return {
    margin: lossByCause(closing, margin, carried, unchanged, toPass),
    carried,
    surplus: byKind((kind) => (gaps.isConfirmed[kind] ? ZERO : surplus[kind])),
    acquisition,
    kept: { ...gaps.kept, ...pieces.kept, ...refunds },
  };
};
