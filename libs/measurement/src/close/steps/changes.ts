import { dec, Decimal, type IsoDate, sumOf, ZERO } from '@ledger17/kernel';
import type { EventOf } from '../../events/event';
import { isNil } from '../../valuation/fixed-point';
import { Fulfilment } from '../../valuation/fulfilment';
import type { Closing } from '../closing';
import { absorbRise, type Finance, type Remaining } from '../liability';
import { growth } from '../library';
import type { Margin } from '../margin';
import { isFinancial } from '../revisions';
import type { Posting } from '../worksheet';
import { accretionCurve, type Unwinding } from './interest-and-release';
import type { Change } from './valued-changes';

/** Books the price paid, or implied, for contracts that leave the group, and gives it [77]. */
export function payForDerecognition(closing: Closing, event: EventOf<'derecognition'>): Decimal {
  const price = dec(event.price ?? 0);
  closing.entryFor('consideration', event).post(closing.model.coverageAccount, 'cash', price).explain({ price });
  return price;
}

/** The interest that the CSM has gained or lost by the close, for a rise that it absorbed on an earlier date. */
function accretionSince(
  closing: Closing,
  margin: Margin,
  on: IsoDate,
  rise: Decimal,
): { csm: Decimal; signed: Decimal } {
  if (on >= closing.date || closing.model.adjustsOn === 'current') return { csm: ZERO, signed: ZERO };
  const factor = growth(accretionCurve(closing).curve, on, closing.date);
  const signed = rise.neg().times(factor.minus(1));
  if (margin.eitherSign) return { csm: signed, signed };
  const then = margin.csm.div(factor).minus(margin.loss).minus(rise);
  const now = then.gt(0) ? then.times(factor) : then;
  return { csm: now.minus(margin.value.minus(rise)), signed };
}

function derecognise(closing: Closing, entry: Posting, before: Remaining, change: Change, price: Decimal): Remaining {
  const rise = { pv: change.absorbed.pv.plus(price), ra: change.absorbed.ra };
  const total = rise.pv.plus(rise.ra);
  const accreted = accretionSince(closing, before.margin, change.revision.on, total);
  const accrete = (margin: Margin): Margin =>
    isNil(accreted.csm) ? margin : margin.accrete(entry.explain({ csmAccreted: accreted.csm }), accreted.csm);
  // Interest goes to a CSM that is there: before a rise takes it, or after a fall has made it.
  const margin = total.gt(0) ? accrete(before.margin) : before.margin;
  const liability = { ...before.liability, pv: before.liability.pv.minus(price) };
  const after = absorbRise(closing.sheet, entry.explain({ price }), { liability, margin }, rise);
  const settled = total.gt(0) ? after.margin : accrete(after.margin);
  return { ...after, margin: settled.noteGap({ derecognitionGap: accreted.csm.minus(accreted.signed) }) };
}

function absorbChange(closing: Closing, { liability, margin }: Remaining, change: Change): Remaining {
  const { absorbed, revision } = change;
  const { event } = revision;
  const entry = closing
    .entryForRevision(event)
    .explain(
      { changeInPv: absorbed.pv, changeInRiskAdjustment: absorbed.ra },
      { [closing.model.adjustsOn]: closing.lockedIn.refs },
    )
    .explainRates(() => {
      const valueOf = (estimate: typeof revision.after): Fulfilment =>
        closing.coverage.valueAtClose(estimate, closing.lockedIn);
      return valueOf(revision.after).factorsOver(Fulfilment.undiscounted(closing.policy, revision.after, closing.date));
    });
  if (event.type === 'derecognition') {
    return derecognise(closing, entry, { liability, margin }, change, payForDerecognition(closing, event));
  }
  // A change in the reinsurer's non-performance risk is not about future service [67].
  const nonPerformance = absorbed.of['non-performance'];
  const pv = liability.pv.minus(nonPerformance);
  if (!nonPerformance.isZero()) entry.explain({ nonPerformance }).bring('lrc.pv', pv, 'expense.non-performance');
  const rise = { pv: absorbed.pv.plus(nonPerformance), ra: absorbed.ra };
  return absorbRise(closing.sheet, entry, { liability: { ...liability, pv }, margin }, rise);
}

/** The margin absorbs each change for future service. A financial one is left to `rateChange` [B97(a)]. */
export function changesInEstimates(closing: Closing, before: Remaining, changes: readonly Change[]): Remaining {
  return changes
    .filter(({ revision }) => !isFinancial(revision))
    .reduce((remaining, change) => absorbChange(closing, remaining, change), before);
}

/** What `changesInEstimates` and `rateChange` will ask the margin to absorb. A treaty needs it beforehand. */
export function riseToAbsorb(closing: Closing, { atEnd }: Unwinding, changes: readonly Change[]): Decimal {
  const { coverage, current, policy } = closing;
  const ofChanges = sumOf(changes, ({ revision: { event }, absorbed }) =>
    absorbed.pv
      .plus(absorbed.ra)
      .plus(event.type === 'derecognition' ? (event.price ?? 0) : absorbed.of['non-performance']),
  );
  if (!policy.riskAdjustmentInService) return ofChanges;
  const riskBefore = atEnd.ra.plus(sumOf(changes, ({ absorbed }) => absorbed.ra));
  return ofChanges.plus(coverage.valueAtClose(coverage.latest, current).ra).minus(riskBefore);
}

/** Brings remaining coverage to its value on the current curve, plus what is `carried` at face. */
export function rateChange(closing: Closing, before: Remaining, carried: Decimal): Remaining & { finance: Finance } {
  const { coverage, current, policy, sheet, date } = closing;
  const value = coverage.valueAtClose(coverage.latest, current);
  const liability = { pv: value.pv.plus(carried), ra: value.ra };
  const entry = closing
    .entry(
      'rate-change',
      coverage.revisions.filter(isFinancial).map(({ event }) => event),
    )
    .explain(
      {
        pvBefore: before.liability.pv,
        pv: value.pv,
        carried,
        riskAdjustmentBefore: before.liability.ra,
        riskAdjustment: value.ra,
      },
      { current: current.refs },
    )
    .explainRates(() => value.factorsOver(Fulfilment.undiscounted(policy, coverage.latest, date)));
  // A risk adjustment that is not divided changes for future service, whatever moved it [81, B96(d)].
  const { margin, liability: reached } = policy.riskAdjustmentInService
    ? absorbRise(sheet, entry, before, { ra: value.ra.minus(before.liability.ra) })
    : before;
  entry.bring('lrc.pv', liability.pv, 'finance.rate-change').bring('lrc.ra', liability.ra, 'finance.rate-change');
  const exact = Decimal.sum(liability.pv, liability.ra, reached.pv.neg(), reached.ra.neg());
  return { liability, margin, finance: { exact, booked: entry.debited('finance.rate-change') } };
}
