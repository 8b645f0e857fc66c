import { ZERO } from '@ledger17/kernel';
import type { Model } from '../events/policy';
import type { Rules } from '../rules/rules';
import { areAllZero, asLiability, NONE } from './by-kind';
import type { Closing } from './closing';
import type { Finance, Remaining } from './liability';
import { Margin } from './margin';
import type { Measured } from './measured';
import { acquisitionAmortisation } from './steps/acquisition';
import { gapsBetween } from './steps/actuals';
import { type Business, businessOf } from './steps/before-recognition';
import { changesInEstimates, rateChange, riseToAbsorb } from './steps/changes';
import { claimsFinance, type IncurredClaims, incurredClaims } from './steps/claims/incurred-claims';
import { csmRelease, csmReleaseBeforeChanges, warnIfNoUnits } from './steps/csm-release';
import { experience, experienceAfterCover, type Gaps, riseFromGaps } from './steps/experience';
import { accretion, interestAndRelease, type Unwinding, unwindingOf } from './steps/interest-and-release';
import { lossAllocation, lossRunOff } from './steps/loss-allocation';
import { newBusiness } from './steps/new-business';
import { bookYieldOci, claimsOci, lockedInOci } from './steps/oci';
import { initialLossRecovery, keptOf, laterLossRecovery, recoveriesOf } from './steps/reinsurance/loss-recovery';
import { allocatedValue } from './steps/systematic-allocation';
import { addedByReturns, underlyingReturn } from './steps/underlying-return';
import { type Change, valueChanges } from './steps/valued-changes';

// A model is a list of steps. Each is given what it relies on, so none can run before what it needs. Reinsurance held
// takes the same list: only a treaty with covers has losses to recover.

type ModelSteps = (
  closing: Closing,
  rules: Rules,
  business: Business,
  claims: IncurredClaims,
) => Omit<Measured, 'reserves'>;

/** What the period comes to for a group with a CSM, before any of it is booked. */
interface Valued {
  changes: Change[];
  unwinding: Unwinding;
  gaps: Gaps;
}

function valuePeriod(closing: Closing, rules: Rules, business: Business): Valued {
  const changes = valueChanges(closing);
  const unwinding = unwindingOf(closing, business.tranches, changes);
  const gaps = rules.settleGaps(closing, gapsBetween(closing, business.actuals, unwinding.due.of), business, changes);
  return { changes, unwinding, gaps };
}

/** From the period's interest to the liability on the current curve. `accrete` is the model's way with the CSM. */
function rollForward(
  closing: Closing,
  rules: Rules,
  recognised: Margin,
  { changes, unwinding, gaps }: Valued,
  accrete: (margin: Margin) => Margin,
): Remaining & { finance: Finance } {
  const carried = asLiability(gaps.carried).plus(addedByReturns(closing.period.opening.sinceEstimate));
  const unwound = interestAndRelease(closing, unwinding, carried.plus(asLiability(gaps.settled)));
  const allocated = lossAllocation(closing, rules.lossRunOff, accrete(recognised), unwinding);
  const beforeChanges = csmReleaseBeforeChanges(closing, allocated);
  const settled = experience(closing, { liability: unwound.liability, margin: beforeChanges }, gaps);
  const changed = changesInEstimates(closing, settled, changes);
  const current = rateChange(closing, changed, carried.plus(settled.waiting));
  const [interest, rates] = [unwound.finance, current.finance];
  return {
    ...current,
    finance: { exact: interest.exact.plus(rates.exact), booked: interest.booked.plus(rates.booked) },
  };
}

/** What is left once the margin has had every other adjustment. */
function release(
  closing: Closing,
  rules: Rules,
  adjusted: Remaining,
  business: Business,
  gaps: Gaps,
): Omit<Measured, 'reserves'> {
  const { margin } = experienceAfterCover(closing, adjusted, gaps);
  return {
    margin: lossRunOff(closing, rules.lossRunOff, csmRelease(closing, margin)),
    carried: gaps.carried,
    acquisition: acquisitionAmortisation(closing, business.acquisition, gaps.carried, 'revenue.acquisition'),
    kept: gaps.kept,
  };
}

const generalModel: ModelSteps = (closing, rules, business, { reserves }) => {
  const valued = valuePeriod(closing, rules, business);
  const { changes, unwinding, gaps } = valued;
  const recoveries = recoveriesOf(closing, rules.followLosses, () => ({
    settlesGap: !areAllZero(gaps.settled),
    rise: riseToAbsorb(closing, unwinding, changes).plus(gaps.isAfterCover ? ZERO : riseFromGaps(closing, gaps)),
  }));
  const recognised = newBusiness(closing, Margin.atStartOf(closing), business.tranches);
  const recovered = initialLossRecovery(closing, recognised, recoveries);
  const { liability, margin } = rollForward(closing, rules, recovered, valued, (each) => accretion(closing, each));
  const followed = laterLossRecovery(closing, rules.recoveryRunOff, margin, recoveries);
  const released = release(closing, rules, { liability, margin: followed }, business, gaps);
  const allocated = allocatedValue(closing, changes);
  lockedInOci(closing, reserves, allocated?.value);
  return { ...released, kept: { ...released.kept, ...keptOf(recoveries), allocation: allocated?.allocation } };
};

const variableFee: ModelSteps = (closing, rules, business) => {
  const valued = valuePeriod(closing, rules, business);
  const recognised = newBusiness(closing, Margin.atStartOf(closing), business.tranches);
  const { finance, ...current } = rollForward(closing, rules, recognised, valued, (margin) => margin);
  const sinceEstimate = rules.returnsSinceEstimate(closing, finance.exact, business, valued.gaps);
  const added = addedByReturns(sinceEstimate).minus(addedByReturns(closing.period.opening.sinceEstimate));
  const withReturn = underlyingReturn(closing, current, finance, added);
  const released = release(closing, rules, withReturn, business, valued.gaps);
  bookYieldOci(closing);
  return { ...released, kept: { ...released.kept, sinceEstimate } };
};

const premiumAllocation: ModelSteps = (closing, rules, business, { reserves }) => {
  const allocated = rules.allocatePremiums(closing, business, Margin.atStartOf(closing));
  const own = { settlesGap: false, rise: allocated.margin.moved.flowsRose };
  const recoveries = recoveriesOf(closing, rules.followLosses, () => own);
  const recovered = initialLossRecovery(closing, allocated.margin, recoveries);
  const margin = laterLossRecovery(closing, rules.recoveryRunOff, recovered, recoveries);
  claimsOci(closing, reserves);
  return { ...allocated, margin, kept: { ...allocated.kept, ...keptOf(recoveries) } };
};

/** Until a group has business, a close measures only its incurred claims and its asset for acquisition cash flows. */
const beforeBusiness: ModelSteps = (closing, rules, { actuals, acquisition }, { reserves }) => {
  for (const { id } of closing.period.events('underlying-return', 'risk-mitigation', 'amounts-due')) {
    closing.warn('no-business', `"${id}" is ignored: no business was recognised by ${closing.date}.`);
  }
  const claimsLockedIn = rules.lockInForClaims(closing, reserves);
  if (claimsLockedIn || closing.model.claimsLockIn === 'reserve') claimsOci(closing, reserves, claimsLockedIn);
  const carried = gapsBetween(closing, actuals, NONE);
  return { margin: Margin.atStartOf(closing), carried, acquisition, kept: { claimsLockedIn } };
};

const STEPS: Record<Model, ModelSteps> = { gmm: generalModel, vfa: variableFee, paa: premiumAllocation };

export function measure(closing: Closing, rules: Rules): Measured {
  const claims = incurredClaims(closing, rules.claimPayments);
  const business = businessOf(closing, claims.repaid);
  const hasBusiness = closing.coverage.recognisedOn !== undefined;
  if (hasBusiness) warnIfNoUnits(closing);
  const measured = (hasBusiness ? STEPS[closing.terms.model] : beforeBusiness)(closing, rules, business, claims);
  claimsFinance(closing, rules.claimPayments, claims);
  rules.warnOfAssumptions(closing, business, claims.reserves);
  return { ...measured, reserves: claims.reserves };
}
