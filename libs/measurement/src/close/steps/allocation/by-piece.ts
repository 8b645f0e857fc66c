import { dec, type Decimal, shareOf, ZERO } from '@ledger17/kernel';
import type { Estimate } from '../../../valuation/estimate';
import { type ByKind, byKind, recordedByKind } from '../../by-kind';
import type { Closing } from '../../closing';
import { growth } from '../../library';
import type { Acquisition } from '../../measured';
import type { CarriedKind } from '../../record';
import type { Revision } from '../../revisions';
import { acquisitionStillExpected, amortiseTo } from '../acquisition';
import { gapsBetween } from '../actuals';
import { type GapsDue, gapsStillDue } from '../amounts-due';
import type { Business } from '../before-recognition';
import { payForDerecognition } from '../changes';
import { unwindingOf } from '../interest-and-release';
import { warnOfDoubtfulTest } from './doubts';
import { lossByCause, unchangedAtClose } from './loss-by-cause';
import { alongUnits, type Amounts, inStreams, NOTHING } from './piece';
import { Pieces, piecesOf } from './pieces';
import { settleGaps, surplusOf } from './settlement';
import { type AllocatePremiums, bookEarning, deferredAcquisition, earningCurve, gainsInterest } from './unearned';

// Premium allocation under edition 2. Each piece of business earns and amortises by itself, and changes on their dates.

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

/** Earns through the period, and gives what cancellations with no price earned at once, and what any amortised. */
function earnThroughChanges(closing: Closing, pieces: Pieces): Amounts {
  const cancelled = { ...NOTHING };
  for (const batch of inBatches(closing.coverage.revisions)) {
    const [first] = batch;
    if (!first) continue;
    const { event, on } = first;
    pieces.earnThrough(on);
    if (event.type === 'assumption-change') {
      pieces.revise(batch.map((revision) => ({ revision, added: addedBy(closing, revision) })));
      continue;
    }
    const passed = pieces.derecognise(first, dec(event.share ?? 0), addedBy(closing, first));
    pieces.earnAtOnce(payForDerecognition(closing, event).neg());
    if (event.price === undefined) cancelled.premium = cancelled.premium.plus(passed.premium);
    cancelled.acquisition = cancelled.acquisition.plus(passed.acquisition);
  }
  pieces.earnThrough(closing.date);
  return cancelled;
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
  return gapsStillDue(closing, gapsBetween(closing, business.actuals, expected), business, []);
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
  const refunds = settleGaps(closing, pieces, gaps, surplus, cancelled);

  const [{ earned, toPass }, { carried }] = [pieces, gaps];
  const deferred = deferredBefore(closing, business.acquisition);
  const unearned = { stillToEarn: toPass.premium, gaps: carried, deferred };
  bookEarning(closing, earned, unearned, gainsInterest(closing), gaps.causes).explain({
    shareEarned: shareOf(earned, earned.plus(toPass.premium)),
  });
  const acquisition = acquisitionExpense(closing, business.acquisition, deferred, carried, toPass.acquisition);
  const [tested, { kept }] = [lossByCause(closing, margin, carried, unchanged, toPass), pieces];
  warnOfDoubtfulTest(closing, kept.pools ?? []);
  return {
    margin: tested,
    carried,
    surplus: byKind((kind) => (gaps.of[kind].isConfirmed ? ZERO : surplus[kind])),
    acquisition,
    kept: { ...gaps.kept, ...kept, ...refunds },
  };
};
