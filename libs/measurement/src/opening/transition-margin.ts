import { dec, Decimal, shareOf, ZERO } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import { growth } from '../close/library';
import { accretionCurve } from '../close/steps/interest-and-release';
import type { EventOf } from '../events/event';
import type { TransitionApproach } from '../events/opening-balance';
import { BEFORE_ALL, Estimate } from '../valuation/estimate';
import { Fulfilment } from '../valuation/fulfilment';
import { layOut } from '../valuation/rows';
import type { FlowKind } from '../events/flows';

export type OpeningBalance = EventOf<'opening-balance'>;
type Modified = NonNullable<OpeningBalance['modified']>;

/** What an opening balance is booked against. */
export const EQUITY = 'equity.transition';

export function approachOf({ fairValue, modified, approach }: OpeningBalance): TransitionApproach {
  if (fairValue !== undefined) return 'fair-value';
  return modified ? 'modified-retrospective' : (approach ?? 'full-retrospective');
}

function pastEstimate({ flows, recognised }: Modified): Estimate {
  const rows = layOut(flows);
  return new Estimate(
    [{ source: 'past', kinds: Object.keys(rows) as FlowKind[], first: recognised, last: recognised }],
    () => rows,
  );
}

function shareOfCoverageLeft({ coverage, date }: Closing, past: Estimate): Decimal {
  const future = coverage.latest.total('coverage-units', date);
  return shareOf(future, future.plus(past.total('coverage-units', BEFORE_ALL)));
}

/** The margin at recognition from past and future flows, then accreted and released, or allocated if a loss [C12-C16]. */
function modifiedGeneralMargin(closing: Closing, modified: Modified): Decimal {
  const { coverage, policy, lockedIn, date } = closing;
  const past = pastEstimate(modified);
  const atRecognition = { at: modified.recognised, curve: lockedIn.curve };
  const future = Fulfilment.value(policy, coverage.latest, { ...atRecognition, after: date });
  const whole = future.plus(Fulfilment.value(policy, past, { ...atRecognition, after: BEFORE_ALL }).of);
  const initial = whole.pv.plus(whole.ra).neg();
  if (initial.gte(0) || closing.terms.side === 'held') {
    return initial
      .times(growth(accretionCurve(closing).curve, modified.recognised, date))
      .times(shareOfCoverageLeft(closing, past));
  }
  const left = coverage.valueAtClose(coverage.latest, lockedIn);
  return initial.times(shareOf(left.serviceAndRisk, whole.serviceAndRisk));
}

/** Underlying items less fulfilment cash flows, plus what was charged and less what was paid or released [C17]. */
function modifiedVariableFeeMargin(closing: Closing, modified: Modified, fulfilment: Decimal): Decimal {
  const past = pastEstimate(modified);
  const spent = Fulfilment.from(closing.policy, (kind) => past.total(kind, BEFORE_ALL));
  const forAllServices = dec(modified.underlyingItems ?? 0)
    .minus(fulfilment)
    .plus(modified.charges ?? 0)
    .minus(spent.service.plus(spent.of.acquisition).plus(spent.ra));
  return Decimal.max(forAllServices, ZERO).times(shareOfCoverageLeft(closing, past));
}

/** The margin that an existing group starts with: given, from a fair value [C20], or by the modified approach. */
export function transitionMargin(closing: Closing, event: OpeningBalance, fulfilment: Decimal): Decimal {
  if (event.fairValue !== undefined) return dec(event.fairValue).minus(fulfilment);
  if (!event.modified) return dec(event.csm ?? 0).minus(event.lossComponent ?? 0);
  const isVariableFee = closing.terms.model === 'vfa';
  return isVariableFee
    ? modifiedVariableFeeMargin(closing, event.modified, fulfilment)
    : modifiedGeneralMargin(closing, event.modified);
}
