import { dec, type Decimal, ZERO } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import type { Kept } from '../close/measured';
import type { Reserves } from '../close/reserves';
import { claimsInOci, coverageInOci, postOci } from '../close/steps/oci';
import { allocateFrom, allocatesSystematically, onLockedInCurve } from '../close/steps/systematic-allocation';
import type { Posting } from '../close/worksheet';
import type { Rules } from '../rules/rules';
import { EQUITY, type OpeningBalance } from './transition-margin';

interface Accumulated {
  amount: Decimal;
  kept?: Kept;
}

/** Accumulated OCI as the next close will measure it. Only the variable fee and B132 take it as given [C18-C19, C24]. */
function accumulatedOci(closing: Closing, event: OpeningBalance, reserves: Reserves, rules: Rules): Accumulated {
  const { coverage, model } = closing;
  const given = event.oci === undefined ? undefined : dec(event.oci);
  if (model.claimsLockIn === 'reserve') return { amount: claimsInOci(closing, reserves) };
  if (coverage.recognisedOn === undefined) {
    const claimsLockedIn = rules.lockInForClaims(closing, reserves);
    return { amount: claimsLockedIn ? claimsInOci(closing, reserves, claimsLockedIn) : ZERO, kept: { claimsLockedIn } };
  }
  if (model.claimsLockIn === 'none') return { amount: given ?? ZERO };
  const onClaims = claimsInOci(closing, reserves);
  const derived = coverageInOci(closing).plus(onClaims);
  if (!allocatesSystematically(closing)) return { amount: derived };
  if (event.noConstantRate) return { amount: derived, kept: { allocation: onLockedInCurve(closing) } };
  const lockedIn = coverage.valueAtClose(coverage.latest, closing.lockedIn).pv;
  const { allocation, value } = allocateFrom(closing, lockedIn.plus(derived).minus(given ?? derived));
  return { amount: coverageInOci(closing, value).plus(onClaims), kept: { allocation } };
}

export function openOci(
  closing: Closing,
  event: OpeningBalance,
  entry: Posting,
  reserves: Reserves,
  rules: Rules,
): Kept {
  if (!closing.policy.oci) return {};
  const { amount, kept = {} } = accumulatedOci(closing, event, reserves, rules);
  if (event.oci !== undefined && !closing.sheet.round(dec(event.oci)).eq(closing.sheet.round(amount))) {
    closing.warn(
      'oci-differs',
      `Accumulated OCI is booked as ${closing.money(amount)}, which the curves give, not ${closing.money(dec(event.oci))}.`,
    );
  }
  postOci(closing, entry, amount, EQUITY);
  return kept;
}
