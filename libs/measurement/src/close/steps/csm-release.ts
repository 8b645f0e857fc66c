import { type Decimal, ONE, ZERO } from '@ledger17/kernel';
import type { Estimate } from '../../valuation/estimate';
import type { Closing } from '../closing';
import { periodShare } from '../coverage';
import type { Margin } from '../margin';

function futureUnits(closing: Closing, estimate: Estimate): Decimal {
  const { policy, date } = closing;
  const units = estimate.total('coverage-units', date);
  return policy.discountCoverageUnits && units.gt(0)
    ? estimate.value('coverage-units', date, date, closing.lockedIn.curve)
    : units;
}

function releaseOn(closing: Closing, margin: Margin, unitsProvided: Decimal, estimate: Estimate): Margin {
  const unitsToCome = futureUnits(closing, estimate);
  const shareOfUnits = periodShare(unitsProvided, unitsToCome);
  const entry = closing
    .entry('csm-release')
    .explain({ csm: margin.csm, unitsProvided, unitsToCome })
    .explainRates(() => ({ shareOfUnits }));
  return margin.release(entry, shareOfUnits);
}

/** Under the policy of the 2013 exposure draft, the margin is released on the old units, before any change. */
export function csmReleaseBeforeChanges(closing: Closing, margin: Margin): Margin {
  const { policy, coverage } = closing;
  if (policy.csmRelease !== 'before-changes') return margin;
  return releaseOn(closing, margin, coverage.unitsExpected(), coverage.expected);
}

/** `margin` is after every adjustment of the period [44(e)]. */
export function csmRelease(closing: Closing, margin: Margin): Margin {
  const { policy, coverage } = closing;
  if (policy.csmRelease !== 'before-changes')
    return releaseOn(closing, margin, coverage.unitsProvided(), coverage.latest);
  return margin.release(closing.entry('csm-release'), coverage.hasEnded ? ONE : ZERO);
}

export function warnIfNoUnits(closing: Closing): void {
  const { coverage } = closing;
  if (coverage.unitsProvided().gt(0) || coverage.hasEnded) return;
  closing.warn(
    'no-coverage-units',
    'The period has no coverage units, though later ones do. If it had cover, give the rows "from" or "spread".',
  );
}
